// SPDX-License-Identifier: GPL-2.0-only
/* The usual shape: a row for each COM, and a column for each pin. */
#include <limits.h>
#include <string.h>

#include "import/matrix/blocks.h"

/* A block that is being read, from left to right */
struct cursor {
	struct headings headings;
	struct span rows[PANEL_COMS_MAX];
	int shift_from;		/* where the COM pins are if they were run together, or INT_MAX */
	int coms;
	bool has_pins;
	bool is_shifted;	/* the rows count the COMs from 0, but their pins count from 1 */
};

/* Several labels are better evidence than one, and those in a line are the best. */
static int score(const struct grid *grid)
{
	struct blocks blocks = blocks_find(grid);
	int total = blocks.count > 0;

	for (int i = 0; i < blocks.count; i++)
		total += blocks.list[i].evidence *
			 (blocks.list[i].is_diagonal ? 7 : blocks.list[i].count > 1 ? 8 : 6) / 6;
	return total;
}

static const struct field *something(const struct field *field)
{
	return is(field, F_NOTHING) ? NULL : field;
}

static int add_com_pin(struct attempt *attempt, const struct cursor *cursor,
		       const struct column *column, const struct field *com)
{
	bool is_backplane = column->seg && !strncasecmp(column->seg->text, "BP", 2);
	int index = com->com - attempt->first_com;

	for (int i = 0; i < cursor->coms; i++) {
		const struct field *field = column->cells[i];

		if (something(field) && !is(field, F_ANY_COM)) {
			diag_error(field, "\"%.30s\" is on the same pin as \"%.30s\"", field->text,
				   com->text);
			if (com == column->heading || com == column->seg || com == column->alias)
				return -1;
			return diag_offer("if the latter is an icon", com, "icon");
		}
		attempt_use(attempt, field);
	}
	if (cursor->is_shifted && index >= 1 && index <= cursor->coms &&
	    com == column->cells[index - 1])
		index--;
	/* BP1 in the SEG row names an output, and does not say which COM is on it. */
	if (com == column->seg && is_backplane)
		attempt_use(attempt, column->heading);
	else
		attempt_add_com_pin(attempt, attempt->first_com + index, column->heading);
	if (index < 0 || index >= cursor->coms) {
		if (com != column->seg && com != column->alias && is(com, F_COM))
			attempt_guess(attempt, GUESS_UNUSED_COM, com, 0);
	} else if (is_backplane && column->seg != com) {
		attempt->matrix.backplanes[index] = column->seg;
	}
	return 0;
}

/* A column without a number may be a note. If it has strokes, leftovers_check() objects. */
static int skip_column(struct attempt *attempt, const struct column *column)
{
	const struct field *heading = column->heading ?: column->seg;
	bool has_element = column_has(column, F_SOMETHING);

	if (!heading)
		return 0;
	/* A range of unused pins takes no segment outputs. */
	attempt->used[heading->id] = is(column->heading, F_RANGE) && !has_element;
	if (!has_element || !strpbrk(heading->text, "0123456789") || strlen(heading->text) > 12 ||
	    is(heading, SAYS_MEMORY))
		return 0;
	attempt->is_adrift = heading->adrift;
	diag_error(heading, "\"%s\" is not a pin number", heading->text);
	return attempt_suggest_number(attempt, heading);
}

static int add_column(struct attempt *attempt, const struct cursor *cursor, struct column *column)
{
	const struct field *com = NULL, *key = cursor->has_pins ? column->heading : column->seg;

	/* In a multiplexed table, a bare COM heads the numbers of the COM pins. */
	if (is(column->heading, cursor->coms == 1 ? F_ANY_COM : F_COM))
		com = column->heading;
	for (int i = 0; i < cursor->coms; i++)
		com = is(column->cells[i], F_ANY_COM) ? column->cells[i] : com;
	if (!com && (is(column->alias, F_ANY_COM) || is(column->seg, F_ANY_COM)))
		com = is(column->alias, F_ANY_COM) ? column->alias : column->seg;
	if (com)
		return add_com_pin(attempt, cursor, column, com);

	if ((cursor->has_pins || cursor->headings.seg_label) && !is(key, F_NUMBER))
		return skip_column(attempt, column);
	column->number = cursor->has_pins ? key->number : attempt->count + 1;
	if (!column->alias && column->heading && column->heading->alias >= 0 &&
	    !is(column->heading, F_SEG))
		column->alias = column->heading;
	return attempt_add_column(attempt, column);
}

/*
 * Copying can drop the empty cells around the COM pins. Their names then all stand in one column,
 * although the heading still has a column for each.
 */
static int find_shift(struct attempt *attempt, struct cursor *cursor)
{
	struct span heading = cursor->has_pins ? cursor->headings.pin : cursor->headings.seg;
	int more = cursor->coms - 1, x = -1;
	bool is_full = false;

	if (!span_size(heading) || attempt->grid->columns == BY_POSITION || !more)
		return 0;
	for (int i = 0; i <= more; i++) {
		struct span row = cursor->rows[i];
		const struct field *com = span_find(row, F_ANY_COM);

		if (!com || (i && com->x != x) || row.end[-1].x + more > heading.end[-1].x ||
		    !row.end[-1].ends_row || row.end != grid_row(attempt->grid, com->y).end)
			return 0;
		x = com->x;
		is_full |= row.end[-1].x + more == heading.end[-1].x;
	}
	cursor->shift_from = x;
	attempt->lost_empty_cells = true;
	/* Unless some row is full, it is not known which pins are the COM pins. */
	return is_full ? 0 : short_rows_fail(attempt, cursor->rows->end - 1,
					     "every row has fewer cells than the heading");
}

/* Returns the column of the next field in a row. @com is -1 for a heading. */
static int next_x(const struct cursor *cursor, const struct span *row, int com)
{
	int x = span_size(*row) ? row->first->x : INT_MAX;

	if (com < 0 || x < cursor->shift_from || x == INT_MAX)
		return x;
	return x + (x == cursor->shift_from ? com : cursor->coms - 1);
}

/* Steps over the leftmost column. Returns false if there is none. */
static bool next_column(struct cursor *cursor, struct column *column)
{
	struct span *rows[3 + PANEL_COMS_MAX] = {
		&cursor->headings.pin, &cursor->headings.seg, &cursor->headings.alias
	};
	const struct field *fields[ARRAY_SIZE(rows)] = {};
	int x = INT_MAX;

	*column = (struct column){};
	for (int com = -3; com < cursor->coms; com++) {
		if (com >= 0)
			rows[3 + com] = &cursor->rows[com];
		if (next_x(cursor, rows[3 + com], com) < x) {
			x = next_x(cursor, rows[3 + com], com);
			column->place = rows[3 + com]->first;
		}
	}
	for (int com = -3; com < cursor->coms && column->place; com++)
		if (next_x(cursor, rows[3 + com], com) == x)
			fields[3 + com] = rows[3 + com]->first++;
	column->heading = something(fields[0]);
	column->seg = something(fields[1]);
	column->alias = something(fields[2]);
	memcpy(column->cells, fields + 3, sizeof(column->cells));
	return column->place;
}

static int fail_part(struct attempt *attempt, const struct block *block, const char *problem)
{
	diag_error(block->first, "this part of the table %s", problem);
	return attempt_suggest_rows(attempt, block->first);
}

/* @cursor is left from the previous block, if there was one. */
static int add_block(struct attempt *attempt, struct block *block, struct cursor *cursor)
{
	struct matrix *matrix = &attempt->matrix;
	const struct headings *headings = &cursor->headings;
	bool is_first = !cursor->coms, had_pins = cursor->has_pins;
	struct column column;

	*cursor = (struct cursor){ .shift_from = INT_MAX, .coms = matrix->com_count };
	for (int com = 0; com <= COM_NUMBER_MAX; com++) {
		if (block->coms[com] &&
		    (com < attempt->first_com || com >= attempt->first_com + cursor->coms))
			return fail_part(attempt, block, "has other COMs than the rest");
		attempt_use(attempt, block->coms[com]);
	}
	if (headings_read(attempt, block, &cursor->headings))
		return -1;
	cursor->has_pins = headings->pin.first;
	if (!is_first &&
	    (cursor->has_pins != had_pins || !headings->seg_label != !matrix->has_outputs))
		return fail_part(attempt, block, "has other PIN or SEG headings than the first");
	if (!is_first && !had_pins && !headings->seg_label && cursor->coms == 1) {
		diag_error(block->first, "the COM is repeated, and no pin has a number");
		return diag_hint("add pin numbers above each row of names");
	}
	matrix->has_outputs = headings->seg_label;

	for (int i = 0; i < cursor->coms; i++)
		cursor->rows[i] = block_cells(attempt->grid, block, attempt->first_com + i);
	for (struct span last = cursor->rows[cursor->coms - 1]; span_size(last); last.first++)
		cursor->is_shifted |= !attempt->first_com && last.first->com == cursor->coms;
	if (find_shift(attempt, cursor))
		return -1;

	block->first_column = attempt->count;
	while (next_column(cursor, &column))
		if (add_column(attempt, cursor, &column))
			return -1;
	block->end_column = attempt->count;
	attempt->parts_end = matrix->last_row;
	return 0;
}

static bool same_cells(const struct grid *grid, const struct block *a, const struct block *b)
{
	for (int com = 0; com <= COM_NUMBER_MAX && a->strokes == b->strokes; com++) {
		struct span one = block_cells(grid, a, com), other = block_cells(grid, b, com);

		if (span_size(one) != span_size(other))
			return false;
		for (; one.first < one.end; one.first++, other.first++)
			if (strcmp(one.first->text, other.first->text))
				return false;
	}
	return a->strokes == b->strokes;
}

/* Icons have names of their own, while the cells of a waveform or a bit map repeat. */
static bool holds_icons(const struct grid *grid, const struct block *block)
{
	const char *names[64];
	int count = 0, repeats = 0;

	for (int com = 0; com <= COM_NUMBER_MAX; com++) {
		struct span row = block_cells(grid, block, com);

		for (; row.first < row.end && count < (int)ARRAY_SIZE(names); row.first++) {
			if (!is(row.first, F_NAME))
				continue;
			for (int i = 0; i < count; i++)
				repeats += !strcmp(names[i], row.first->text);
			names[count++] = row.first->text;
		}
	}
	return count && repeats <= count;
}

/* A block under a row of pins or outputs may be a part of the table after all. */
static void report_block(struct attempt *attempt, const struct block *block)
{
	struct span above = grid_next(attempt->grid, block->top, -1);

	if (!is(span_at(above, block->first->x), SAYS_PIN | SAYS_SEG))
		return;
	for (int com = 0; com <= COM_NUMBER_MAX; com++)
		for (struct span row = block_cells(attempt->grid, block, com); span_size(row);
		     row.first++)
			if (is(row.first, F_NAME) && !is(row.first, F_NUMERAL | F_SUSPECT))
				attempt_guess(attempt, GUESS_IGNORED, row.first, 0);
}

/* Drops the blocks that are not part of the table: labels at both ends, a copy, a waveform. */
static int keep_parts(struct attempt *attempt, struct block *blocks, int count)
{
	const struct grid *grid = attempt->grid;
	int strokes = 0, kept = 0;

	for (int i = 0; i < count; i++)
		strokes += blocks[i].strokes;
	for (int i = 0; i < count; i++) {
		bool keep = blocks[i].strokes || holds_icons(grid, &blocks[i]) ||
			    (!strokes && (!i || blocks[i].evidence));

		for (int j = 0; j < kept && keep && blocks[i].strokes; j++)
			keep = !same_cells(grid, &blocks[i], &blocks[j]);
		if (keep)
			blocks[kept++] = blocks[i];
		else if (!blocks[i].strokes)
			report_block(attempt, &blocks[i]);
	}
	return kept;
}

static int read_rows(struct attempt *attempt)
{
	const struct grid *grid = attempt->grid;
	struct blocks found = blocks_find(grid);
	struct block *blocks = found.list;
	int count = keep_parts(attempt, blocks, found.count), most = 0;
	struct cursor cursor = {};

	for (int i = 0; i < count; i++) {
		if (blocks[i].excess)
			return refuse_com(blocks[i].excess);
		most = blocks[i].count > blocks[most].count ? i : most;
	}
	if (attempt_set_coms(attempt, blocks[most].coms))
		return -1;
	for (int i = 0; i < count; i++)
		if (add_block(attempt, &blocks[i], &cursor))
			return -1;
	if (!attempt->count)
		return diag_error(blocks->first, "found no segment pins for \"%.40s\"",
				  blocks->first->text);
	headings_resolve_aliases(attempt);
	if (grid->guessed_coms)
		attempt_guess(attempt, GUESS_COM_LABELS, blocks->first, 0);
	return short_rows_check(attempt, blocks, count) ?: leftovers_check(attempt);
}

const struct shape shape_rows = { score, read_rows };
