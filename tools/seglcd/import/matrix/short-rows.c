// SPDX-License-Identifier: GPL-2.0-only
/*
 * A row of the file that ends early has either lost only its last cells, which were empty, or lost
 * all its empty cells when it was copied. The position of its strokes tells which.
 */
#include "import/matrix/blocks.h"

enum verdict {
	UNSURE,
	IN_PLACE,
	AT_HOME,	/* among its digit's strokes, but it could belong further on too */
	SLIPPED,
};

/* A row of the file. Its slots are the pins of a COM or, if transposed, the COMs of a pin. */
struct file_row {
	struct slot {
		const struct column *column;
		int com;
		int at;		/* its position along the row */
	} slots[LIST_MAX];
	int count;
};

int short_rows_fail(struct attempt *attempt, const struct field *last, const char *problem)
{
	attempt->is_final = true;
	diag_error(last, "%s", problem);
	return diag_hint("if empty cells were lost in copying, put a - in each");
}

/* A stroke that has slipped left stands among those of another digit, with its own further on. */
static enum verdict judge_by_pin(const struct attempt *attempt, const struct slot *slot,
				 const int *last_column)
{
	const struct field *const *cells = slot->column->cells;
	int digit = cells[slot->com]->digit, mates = 0, strangers = 0;
	bool later = last_column[digit] > slot->column - attempt->columns;

	for (int i = 0; i < PANEL_COMS_MAX; i++) {
		if (i == slot->com || !is(cells[i], F_STROKE))
			continue;
		mates += cells[i]->digit == digit;
		strangers += cells[i]->digit != digit;
	}
	/* With two COMs, a stroke may be its digit's only one on the next pin. */
	if (mates)
		return later || attempt->matrix.com_count == 2 ? AT_HOME : IN_PLACE;
	return strangers && later ? SLIPPED : UNSURE;
}

static unsigned int letters_of(const struct column *column)
{
	unsigned int letters = 0;

	for (int i = 0; i < PANEL_COMS_MAX; i++)
		letters |= column->cells[i] ? column->cells[i]->letters : 0;
	return letters;
}

/* Digits are wired alike, so a stroke is on the same COM as in the rows that are complete. */
static enum verdict judge_by_com(const struct attempt *attempt, const struct slot *slot,
				 int last_com)
{
	unsigned int own = slot->column->cells[slot->com]->letters, all = letters_of(slot->column);
	int same = 0, other = 0;

	for (const struct column *column = attempt->columns; column->place; column++) {
		if (!column->cells[last_com] || letters_of(column) != all)
			continue;
		for (int i = 0; i < PANEL_COMS_MAX; i++)
			if (column->cells[i] && column->cells[i]->letters == own)
				*(i == slot->com ? &same : &other) += 1;
	}
	return same && !other ? IN_PLACE : other && !same ? SLIPPED : UNSURE;
}

/* @end is the last slot of the row. Returns the verdict on the field @last. */
static enum verdict judge(const struct attempt *attempt, const struct file_row *row,
			  const struct slot *end, const struct field *last)
{
	bool transposed = attempt->grid->transposed, slipped = false;
	enum verdict verdict = UNSURE;
	int last_column[LIST_MAX] = {};

	for (int n = 0; n < attempt->count && !transposed; n++)
		for (int i = 0; i < PANEL_COMS_MAX; i++)
			if (i != end->com && is(attempt->columns[n].cells[i], F_STROKE))
				last_column[attempt->columns[n].cells[i]->digit] = n;
	for (const struct slot *slot = row->slots; slot < row->slots + row->count; slot++) {
		const struct field *field = slot->column->cells[slot->com];
		enum verdict own;

		if (!is(field, F_STROKE))
			continue;
		own = transposed ? judge_by_com(attempt, slot, end->com) :
		      judge_by_pin(attempt, slot, last_column);
		/* What comes before a stroke that is in place cannot have slipped. */
		slipped = own == UNSURE ? slipped : own == SLIPPED;
		verdict = field == last ? own : verdict;
	}
	return slipped ? SLIPPED : verdict;
}

/* @has_trailer means that most rows have another cell after their slots, such as a host's pin. */
static int check_row(struct attempt *attempt, const struct file_row *row, bool has_trailer)
{
	enum columns columns = attempt->lost_empty_cells ? BY_ORDER : attempt->grid->columns;
	const struct slot *end = row->slots, *filled = NULL;
	const struct field *last = NULL;
	int count = 0, dashes = 0, column;
	enum verdict verdict;

	for (const struct slot *slot = row->slots; slot < row->slots + row->count; slot++) {
		const struct field *field = slot->column->cells[slot->com];

		end = slot->at > end->at ? slot : end;
		count += !!field;
		dashes += is(field, F_NOTHING);
		if (field && (!filled || slot->at > filled->at)) {
			filled = slot;
			last = field;
		}
	}
	if (count == dashes || !last->ends_row)
		return 0;
	if (count == row->count && has_trailer && !last->printed && !is(last, F_STROKE | F_NOTHING))
		attempt_guess(attempt, GUESS_SHORT_ROW, last, last->column + 1);
	if (filled == end || (dashes && columns != BY_ORDER))
		return 0;

	verdict = judge(attempt, row, end, last);
	column = last->column + (columns == BY_POSITION ? 1 : end->at - filled->at);
	if (verdict == IN_PLACE)
		return 0;
	if (verdict != SLIPPED && columns == BY_SEPARATOR) {
		attempt_guess(attempt, GUESS_SHORT_ROW, last, column);
		return 0;
	}
	short_rows_fail(attempt, last,
			pool_text("the row has only %d of %d cells", count, row->count));
	/* The other strokes show that this would give a wrong result. */
	if (verdict == SLIPPED)
		return -1;
	return diag_offer("if only the last cells of the row are empty",
			  &(struct field){ .row = last->row, .column = column }, "-");
}

static int check_block(struct attempt *attempt, const struct block *block, bool is_only)
{
	AUTO_FREE struct file_row *row = must(malloc(sizeof(*row)));
	const struct column *first = attempt->columns + block->first_column;
	const struct grid *grid = attempt->grid;
	const struct field *const *labels = block->coms + attempt->first_com;
	int pins = block->end_column - block->first_column, coms = attempt->matrix.com_count;
	int trailers = 0;

	/* A part of a wrapped table may be padded with unused pins. */
	while (!is_only && pins && !column_has(first + pins - 1, F_ANY))
		pins--;
	for (int n = 0; n < pins && grid->transposed && grid->columns != BY_POSITION; n++)
		trailers += !!grid_at(grid, block->bottom + 1, first[n].place->x);

	for (int i = 0; i < (grid->transposed ? pins : coms); i++) {
		row->count = 0;
		for (int j = 0; j < (grid->transposed ? coms : pins); j++) {
			if (!grid->transposed)
				row->slots[row->count++] =
					(struct slot){ first + j, i, first[j].place->x };
			else if (labels[j])
				row->slots[row->count++] =
					(struct slot){ first + i, j, labels[j]->y };
		}
		if (check_row(attempt, row, 2 * trailers >= pins))
			return -1;
	}
	return 0;
}

/* An empty cell before an element, anywhere in the table, shows that none were dropped. */
static bool keeps_empty_cells(const struct attempt *attempt)
{
	const struct grid *grid = attempt->grid;

	for (int n = 0; n < attempt->count; n++) {
		for (int i = 0; i < PANEL_COMS_MAX; i++) {
			const struct field *field = attempt->columns[n].cells[i];

			if (is(field, F_SOMETHING) && field->column > 1 &&
			    !grid_at(grid, field->y - grid->transposed,
				     field->x - !grid->transposed))
				return true;
		}
	}
	return false;
}

int short_rows_check(struct attempt *attempt, const struct block *blocks, int count)
{
	if (attempt->grid->columns == BY_SEPARATOR && !attempt->lost_empty_cells &&
	    keeps_empty_cells(attempt))
		return 0;
	for (int i = 0; i < count; i++)
		if (check_block(attempt, &blocks[i], count == 1))
			return -1;
	return 0;
}
