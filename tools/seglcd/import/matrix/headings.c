// SPDX-License-Identifier: GPL-2.0-only
/* Finds the rows that give a block's columns their pin numbers and the chip's outputs. */
#include <string.h>

#include "import/matrix/blocks.h"

#define ROWS_ABOVE	8
#define ROWS_BELOW	3

/* How sure it is that a row holds the glass's pins */
enum rank {
	RANK_NONE,
	RANK_UNKNOWN,	/* numbers with a label that is not recognised */
	RANK_HOST,
	RANK_COUNTING,	/* an unrecognised label, but the numbers count up */
	RANK_ALIAS,	/* SEG1, SEG2 */
	RANK_NAMED_PIN,	/* such names, labelled as pins */
	RANK_UNLABELLED,
	RANK_PIN,
};

struct row {
	struct span cells;
	const struct field *label;
	int numbers, segs, aliases, others;	/* in the columns that have elements */
	enum rank rank;
};

struct search {
	struct attempt *attempt;
	const struct block *block;
	struct headings *found;
	struct row best;
	bool is_over;	/* further up, only a label from --cell counts */
};

static bool has_elements(const struct grid *grid, const struct block *block, int x)
{
	for (int com = 0; com <= COM_NUMBER_MAX; com++) {
		const struct field *label = block->coms[com];
		const struct field *field = label ? grid_at(grid, label->y, x) : NULL;

		if (field && !is(field, F_ANY_COM | F_NOTHING))
			return true;
	}
	return false;
}

/* The label is in line with those of the COMs, or is a known heading just before the numbers. */
static const struct field *find_label(const struct search *search, struct span *cells, int y)
{
	const struct grid *grid = search->attempt->grid;
	const struct block *block = search->block;
	struct span before = grid_span(grid, y, 0, block->left - 1);
	const struct field *last = span_size(before) ? before.end - 1 : NULL;
	int x = block->first->x;

	for (struct span row = grid_span(grid, y, 0, block->right); span_size(row); row.first++) {
		if (!row.first->printed || !is(row.first, SAYS_PIN | SAYS_SEG))
			continue;
		cells->first += row.first == cells->first;
		return row.first;
	}
	if (x >= block->left && span_size(*cells) && is(cells->first, F_HEADING))
		return cells->first++;
	if (x >= block->left)
		return x > block->right ? grid_at(grid, y, x) : NULL;
	if (is(last, F_HEADING) && !attempt_has_used(search->attempt, last) &&
	    (!grid->transposed || last->x >= x - 2))
		return last;
	return grid_at(grid, y, x);
}

static enum rank rank_row(const struct row *row, bool counts_up, bool repeats)
{
	if (is(row->label, SAYS_PIN))
		return 2 * row->segs > row->numbers ? RANK_NAMED_PIN : RANK_PIN;
	if (row->numbers <= row->others || repeats || is(row->label, SAYS_MEMORY))
		return RANK_NONE;
	if (2 * row->segs > row->numbers)
		return RANK_ALIAS;
	if (is(row->label, SAYS_HOST))
		return RANK_HOST;
	if (!row->label || is(row->label, SAYS_CORNER))
		return RANK_UNLABELLED;
	return counts_up ? RANK_COUNTING : RANK_UNKNOWN;
}

static struct row read_row(const struct search *search, int y)
{
	const struct block *block = search->block;
	const struct grid *grid = search->attempt->grid;
	struct row row = { .cells = grid_span(grid, y, block->left, block->right) };
	bool counts_up = true, repeats = false;
	int last = -1;

	row.label = find_label(search, &row.cells, y);
	if (is(row.label, F_NOTHING))
		row.label = NULL;
	for (const struct field *field = row.cells.first; field < row.cells.end; field++) {
		if (is(field, F_NUMBER)) {
			counts_up &= last < 0 ? field->number <= 1 || search->attempt->count :
				     field->number == last + 1;
			repeats |= field->number == last;
			last = field->number;
		}
		if (is(field, F_NOTHING) || !has_elements(grid, block, field->x))
			continue;
		row.numbers += is(field, F_NUMBER);
		row.segs += is(field, F_SEG);
		row.aliases += field->alias >= 0;
		row.others += !is(field, F_NUMBER);
	}
	row.rank = rank_row(&row, counts_up, repeats);
	return row;
}

static void use_row(struct attempt *attempt, struct span cells, const struct field *label)
{
	for (; cells.first < cells.end; cells.first++)
		attempt_use(attempt, cells.first);
	attempt_use(attempt, label);
}

/* Returns whether to look further. */
static bool consider(struct search *search, int y, bool is_below)
{
	struct row row = read_row(search, y), *best = &search->best;
	struct headings *found = search->found;

	for (int com = 0; com <= COM_NUMBER_MAX; com++)
		if (search->block->coms[com] && search->block->coms[com]->y == y)
			return false;
	if (is(row.label, F_ANY_COM) ||
	    (span_size(row.cells) && attempt_has_used(search->attempt, row.cells.first)))
		return false;
	if (!span_size(row.cells) || span_is_dismissed(grid_row(search->attempt->grid, y)) ||
	    (search->is_over && !is_below && !(row.label && row.label->printed)))
		return true;
	if (is(row.label, SAYS_SEG) && !found->seg_label && (row.numbers || !row.others)) {
		found->seg = row.cells;
		found->seg_label = row.label;
		return true;
	}
	/* Names such as "0x09 (SEG9)" do not order the pins, but may give the outputs. */
	if (!row.rank && !is_below && !found->alias.first &&
	    row.aliases >= (row.numbers + row.others ?: 1))
		found->alias = row.cells;
	if (!row.numbers && !(is(row.label, SAYS_PIN) && !row.others))
		return true;

	/* A second row of such names belongs to a block that lists their pins. */
	if (row.rank == RANK_ALIAS && is(found->alias.first, F_NUMBER | F_ANY_COM | F_NOTHING)) {
		search->is_over = true;
		return !is_below;
	}
	if (is_below && best->rank >= RANK_COUNTING)
		return row.rank < RANK_UNLABELLED;
	if (row.rank == RANK_ALIAS || row.rank == RANK_NAMED_PIN)
		found->alias = row.cells;
	if (row.rank > best->rank || (row.rank == best->rank && row.rank >= RANK_UNLABELLED &&
				      span_counts_better(row.cells, best->cells)))
		*best = row;
	return true;
}

static void look_around(struct search *search)
{
	const struct grid *grid = search->attempt->grid;
	const struct block *block = search->block;
	int y = block->top;

	for (int i = 0; i < ROWS_ABOVE; i++) {
		y = span_y(grid_next(grid, y, -1));
		if (y < 0 || !consider(search, y, false))
			break;
	}
	for (y = block->top; y < block->bottom; y = span_y(grid_next(grid, y, 1)))
		consider(search, y, true);
	for (int i = 0; i < ROWS_BELOW; i++) {
		y = span_y(grid_next(grid, y, 1));
		if (y < 0 || (!grid->transposed && y > block->bottom + 2 * ROWS_BELOW) ||
		    !consider(search, y, true))
			break;
	}
}

/* As in SEG(n+1) or SEGx */
static bool is_formula(const char *text)
{
	if (strncasecmp(text, "SEG", 3))
		return false;
	text += 3 + strspn(text + 3, " ([_0123456789*");
	return *text && strchr("nixNIX", *text) && strchr(" +-)]", text[1]);
}

/* Without numbers the pins are in the order of the file, which other headings may contradict. */
static int check_unnumbered(const struct search *search)
{
	struct attempt *attempt = search->attempt;
	const struct grid *grid = attempt->grid;
	struct span above = grid_next(grid, search->block->top, -1);
	struct row row = read_row(search, span_y(above));

	for (int i = 0; i < ROWS_ABOVE; i++, above = grid_next(grid, span_y(above), -1))
		for (const struct field *field = above.first; field < above.end; field++)
			if (field->x >= search->block->left && field->x <= search->block->right &&
			    is_formula(field->text)) {
				diag_error(field, "\"%.40s\" is a formula, not a pin", field->text);
				return diag_hint("write out every pin");
			}
	if (row.others >= 2 && !attempt_has_used(attempt, row.cells.first) &&
	    2 * row.others > span_size(block_cells(grid, search->block, attempt->first_com)) &&
	    2 * span_count(row.cells, F_NUMERAL) <= span_size(row.cells))
		attempt_guess(attempt, GUESS_PIN_ORDER, row.cells.first, 0);
	return 0;
}

int headings_read(struct attempt *attempt, const struct block *block, struct headings *found)
{
	struct search search = { attempt, block, found, {}, false };
	const struct row *best = &search.best;

	*found = (struct headings){};
	look_around(&search);
	use_row(attempt, found->seg, found->seg_label);
	if (found->seg_label && (best->rank < RANK_COUNTING || best->rank == RANK_ALIAS))
		return 0;
	use_row(attempt, found->alias, NULL);
	if (!best->rank)
		return check_unnumbered(&search);
	if (best->rank <= RANK_HOST)
		attempt_guess(attempt, GUESS_PIN_LABEL, best->label, 0);
	attempt->is_weak |= best->rank == RANK_UNKNOWN;
	found->pin = best->cells;
	use_row(attempt, best->cells, best->label);
	return 0;
}

struct pair {
	const struct field *name, *pin;
};

/* Notes each unused name such as SEG1 or COM1 that is next to a number in a row of pins. */
static void list_pins(const struct attempt *attempt, const struct grid *grid,
		      struct pair *of_alias, const struct field **of_com)
{
	const struct field *label = NULL;

	for (const struct field *pin = grid->fields; pin < grid_all(grid).end; pin++) {
		bool is_pin = label && label->y == pin->y && is(pin, F_NUMBER) && !is(pin, F_SEG);

		for (int step = 1; step >= -1 && is_pin; step -= 2) {
			const struct field *name = span_at(grid_next(grid, pin->y, step), pin->x);

			if (attempt_has_used(attempt, name))
				continue;
			if (is(name, F_SEG) && !of_alias[name->alias].pin)
				of_alias[name->alias] = (struct pair){ name, pin };
			if (is(name, F_COM) && name->com <= COM_NUMBER_MAX)
				of_com[name->com] = of_com[name->com] ?: pin;
		}
		label = is(pin, SAYS_PIN) ? pin : label;
	}
}

/* One block may give the pins names such as SEG1, which the others then use. */
void headings_resolve_aliases(struct attempt *attempt)
{
	struct pair of_alias[LIST_MAX] = {};
	const struct field *of_com[COM_NUMBER_MAX + 1] = {};
	bool is_taken[LIST_MAX] = {};

	list_pins(attempt, attempt->grid, of_alias, of_com);
	list_pins(attempt, attempt->grid->across, of_alias, of_com);
	for (const struct column *column = attempt->columns; column->place; column++) {
		const struct field *name = column->alias ?: column->seg;
		const struct field *pin = is(name, F_SEG) ? of_alias[name->alias].pin : NULL;

		if (!pin || is_taken[pin->number] || (column->heading && column->heading != name))
			return;
		is_taken[pin->number] = true;
	}
	for (struct column *column = attempt->columns; column->place; column++) {
		column->alias = column->alias ?: column->seg;
		column->seg = NULL;
		column->heading = of_alias[column->alias->alias].pin;
		attempt_use(attempt, of_alias[column->alias->alias].name);
		column->number = column->heading->number;
		attempt_use(attempt, column->heading);
	}
	for (int com = 0; com <= COM_NUMBER_MAX; com++)
		attempt_add_com_pin(attempt, com, of_com[com]);
	attempt->matrix.has_outputs = false;
}
