// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shape of static glass: a row of pins, and a row with the name of each. For multiplexed
 * glass, a cell has a name for each COM, as in "1D/1E/1G/1F".
 */
#include <string.h>

#include "import/matrix/attempt.h"

#define ROWS_AWAY	6
#define DRIFT_MAX	8	/* characters */
#define NAME_GAPS	"/,"

/* The entries of the list that are COMs */
struct commons {
	const struct field *labels[COM_NUMBER_MAX + 1];	/* by their numbers */
	const struct field *bare;			/* one without a number */
	struct {
		const struct field *name, *number;
	} pins[PANEL_COMS_MAX * PANEL_COM_PINS_MAX];
	int count;
};

/* Returns 3 for a row of pins, less for other numbers, and 0 if it does not number the names. */
static int rank_numbers(struct span names, struct span row)
{
	int balance = 0, aliases = 0;
	const struct field *label = NULL;
	bool is_pins;

	for (const struct field *name = names.first; name < names.end; name++) {
		const struct field *field = span_at(row, name->x);

		if (!is(name, F_HAS_STROKE))
			continue;
		balance += is(field, F_NUMBER) ? 1 : -1;
		aliases += field && *field->text > '9' && strncasecmp(field->text, "pin", 3);
	}
	if (balance <= 0 || span_is_dismissed(row))
		return 0;
	for (const struct field *field = row.first; !is(field, F_NUMBER); field++)
		label = is(field, F_HEADING) ? field : label;
	/* Among strokes such as 1A, S1 and S2 are icons. */
	for (const struct field *field = row.first; field < row.end && aliases; field++)
		if (is(field, F_STROKE) && *field->text <= '9')
			return 0;
	is_pins = !label || is(label, SAYS_PIN);
	return is(label, SAYS_MEMORY) ? 0 : 1 + is_pins + (is_pins && !aliases);
}

/* Returns the row that numbers these names, or an empty one. */
static struct span find_numbers(const struct grid *grid, struct span names)
{
	struct span found = {};
	int best = 0;

	for (int step = -1; step <= 1 && best < 3; step += 2) {
		struct span row = grid_next(grid, span_y(names), step);

		for (int i = 0; i < ROWS_AWAY && span_size(row) &&
		     span_evidence(row) < 3 * STROKE_SCORE; i++) {
			int rank = rank_numbers(names, row);

			if (rank > best ||
			    (rank && rank == best && step < 0 && span_counts_better(row, found))) {
				best = rank;
				found = row;
			}
			row = grid_next(grid, span_y(row), step);
		}
	}
	return found;
}

/* A COM that has a pin number is an entry of the list, and not the label of a row. */
static bool lists_com(const struct grid *grid, struct span names, int y)
{
	bool any = false;

	for (const struct field *name = names.first; name < names.end; name++) {
		if (!is(name, F_ANY_COM) || is(grid_at(grid, y, name->x), F_HEADING))
			continue;
		if (!is(grid_at(grid, y, name->x), F_NUMBER | F_RANGE))
			return false;
		any = true;
	}
	return any;
}

static int score(const struct grid *grid)
{
	int total = 0, lost = 0, last = -1;

	for (struct span names = {}; grid_step(grid, &names);) {
		int count = span_count(names, F_HAS_STROKE);
		int y = count ? span_y(find_numbers(grid, names)) : -1;

		/* Rows that share their numbers are those of COMs that were not recognised. */
		if (y >= 0 && y == last)
			return 0;
		if (y >= 0)
			total += count * (lists_com(grid, names, y) ? 2 : 1);
		else if (count >= 2)
			lost += count;
		last = y >= 0 ? y : last;
	}
	return total > 2 * lost ? total * STROKE_SCORE : 0;
}

static int add_com(struct attempt *attempt, struct commons *commons, const struct field *name,
		   const struct field *number)
{
	const struct field **label;

	if (name->com > COM_NUMBER_MAX)
		return refuse_com(name);
	label = is(name, F_COM) ? &commons->labels[name->com] : &commons->bare;
	*label = *label ?: name;
	if (commons->count < (int)ARRAY_SIZE(commons->pins))
		commons->pins[commons->count++] = (typeof(*commons->pins)){ name, number };
	attempt_use(attempt, name);
	attempt_use(attempt, number);
	return 0;
}

static bool are_consecutive(const struct field *a, const struct field *b)
{
	return is(a, F_NUMBER) && is(b, F_NUMBER) && abs(a->number - b->number) == 1;
}

/* In aligned text, a pin's name may be out of line with the others. Another grid may find it. */
static void check_nameless(struct attempt *attempt, const struct field *pin, struct span names)
{
	const struct grid *grid = attempt->grid;
	struct span near = grid_span(grid->across, pin->x, span_y(names) - DRIFT_MAX,
				     span_y(names) + DRIFT_MAX);

	for (; near.first < near.end && grid->columns == BY_POSITION; near.first++) {
		if (!is(near.first, F_NAME) || is(near.first, F_NUMBER | F_SUSPECT) ||
		    (2 * span_size(grid_row(grid, near.first->x)) > span_size(names) &&
		     !grid_row(grid->across, pin->x).end[-1].ends_row))
			continue;
		attempt->is_weak = true;
		attempt_guess(attempt, GUESS_IGNORED, near.first, 0);
	}
}

/* @name is NULL for an unused pin. */
static int add_pin(struct attempt *attempt, const struct field *pin, const struct field *name)
{
	/* A range of unused pins takes no segment outputs. */
	if (is(pin, F_RANGE) && is(name, F_NOTHING))
		attempt_use(attempt, pin);
	if (!is(pin, F_NUMBER) || (is(pin, F_SEG) && is(name, F_HEADING)))
		return 0;
	return attempt_add_column(attempt, &(struct column){
		pin, pin, NULL, pin->alias >= 0 ? pin : NULL, { name }, pin->number
	});
}

static int add_row(struct attempt *attempt, struct commons *commons, struct span names,
		   struct span numbers)
{
	const struct grid *grid = attempt->grid;
	int y = span_y(names), beside[2];

	/* Where the names have a word before them, that of a COM may be in the row beside them. */
	for (int i = 0; i < 2; i++) {
		struct span row = grid_next(grid, y, 2 * i - 1);

		beside[i] = span_find(row, F_HAS_STROKE) ? -1 : span_y(row);
	}
	for (const struct field *pin = numbers.first; pin < numbers.end; pin++) {
		const struct field *name = grid_at(grid, y, pin->x), *com = name;
		/* Without a name, a number is a pin only if it continues the list. */
		bool continues = pin == numbers.first ?
				 pin + 1 < numbers.end && are_consecutive(pin, pin + 1) :
				 pin->x < names.end[-1].x ||
				 (attempt_has_used(attempt, pin - 1) &&
				  are_consecutive(pin, pin - 1));

		for (int i = 0; i < 2 && is(pin, F_NUMBER) && !is(com, F_HAS_STROKE | F_COM); i++)
			if (is(grid_at(grid, beside[i], pin->x), F_COM))
				com = grid_at(grid, beside[i], pin->x);
		if (is(com, F_ANY_COM) && !is(pin, F_HEADING)) {
			attempt_use(attempt, name);
			if (add_com(attempt, commons, com, pin))
				return -1;
		} else if (name || (continues && pin->x > names.first->x &&
				    !attempt_has_used(attempt, pin))) {
			if (add_pin(attempt, pin, name))
				return -1;
			if (!name)
				check_nameless(attempt, pin, names);
		}
	}
	for (const struct field *name = names.first; name < names.end; name++)
		if (is(name, F_ANY_COM) && !span_at(numbers, name->x) &&
		    add_com(attempt, commons, name, NULL))
			return -1;
	attempt->parts_end = attempt->matrix.last_row;
	return 0;
}

/* The last part of a list may have no stroke at all. Returns its row of pins, or an empty one. */
static struct span find_pins_above(const struct attempt *attempt, struct span names)
{
	struct span row = grid_next(attempt->grid, span_y(names), -1);

	if (is(span_at(row, names.first->x), SAYS_PIN) &&
	    span_size(names) > 1 && !attempt_has_used(attempt, row.end - 1) &&
	    !is(names.end - 1, F_NUMBER))
		return row;
	return (struct span){};
}

static int count_names(const struct field *field)
{
	int count = 1;

	for (const char *c = field->text; *c; c++)
		count += !!strchr(NAME_GAPS, *c);
	return count;
}

static int split_names(struct attempt *attempt, struct column *column)
{
	const struct field *whole = column->cells[0];
	int count = count_names(whole), coms = attempt->matrix.com_count;
	const char *text = pool_keep(name_unquote(whole->text));

	if (count > coms)
		return diag_error(whole, "\"%.40s\" has %d names, but there are %d COMs",
				  whole->text, count, coms);
	if (count < coms) {
		attempt_guess(attempt, GUESS_SHORT_LIST, whole, coms - count);
		attempt->is_weak = true;
	}
	for (int i = 0; i < count; i++, text += strcspn(text, NAME_GAPS) + 1) {
		struct field *part = field_copy(whole);

		part->printed = NULL;
		field_set_text(part, pool_keep(strndup(text, strcspn(text, NAME_GAPS))));
		part->part = i + 1;
		column->cells[i] = *part->text ? part : NULL;
	}
	return 0;
}

/* Without COMs in the list, there are as many as every cell with strokes has names, or else 1. */
static int count_coms(const struct attempt *attempt)
{
	int count = 0;

	for (int i = 0; i < attempt->count; i++) {
		const struct field *field = attempt->columns[i].cells[0];

		if (!is(field, F_HAS_STROKE))
			continue;
		if (count && count_names(field) != count)
			return 1;
		count = count_names(field);
	}
	return count > PANEL_COMS_MAX ? 1 : count ?: 1;
}

static int set_coms(struct attempt *attempt, struct commons *commons)
{
	const struct field *first = attempt->columns->place;
	int count = count_coms(attempt);

	for (int i = 0; i <= COM_NUMBER_MAX; i++)
		count = commons->labels[i] ? 0 : count;
	for (int i = 0; i < count; i++) {
		struct field *label = field_copy(&(struct field){
			.text = "COM", .row = first->row, .column = 1
		});

		commons->labels[i + 1] = count > 1 ? field_set_com(label, i + 1) :
						     commons->bare ?: label;
	}
	if (count == 1 && !commons->bare)
		attempt_guess(attempt, GUESS_STATIC, first, 0);
	if (attempt_set_coms(attempt, commons->labels))
		return -1;
	for (int i = 0; i < commons->count; i++)
		attempt_add_com_pin(attempt, commons->pins[i].name->com, commons->pins[i].number);
	if (attempt->matrix.com_count == 1)
		return 0;

	attempt_guess(attempt, GUESS_NAME_ORDER, first, 0);
	for (struct column *column = attempt->columns; column->place; column++)
		if (column->cells[0] && !is(column->cells[0], F_NOTHING) &&
		    split_names(attempt, column))
			return -1;
	return 0;
}

static int read_list(struct attempt *attempt)
{
	const struct grid *grid = attempt->grid;
	struct commons commons = {};

	attempt->matrix.is_list = true;
	for (int with_strokes = 1; with_strokes >= 0; with_strokes--) {
		for (struct span names = {}; grid_step(grid, &names);) {
			struct span numbers;

			if (attempt_has_used(attempt, names.first) ||
			    !!span_find(names, F_HAS_STROKE) != with_strokes)
				continue;
			numbers = with_strokes ? find_numbers(grid, names) :
				  find_pins_above(attempt, names);
			if (span_size(numbers) && add_row(attempt, &commons, names, numbers))
				return -1;
		}
	}
	if (!attempt->count)
		return diag_error(grid->fields, "found no pin with a number and a name");
	return leftovers_check(attempt) ?: set_coms(attempt, &commons);
}

const struct shape shape_list = { score, read_list };
