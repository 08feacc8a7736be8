// SPDX-License-Identifier: GPL-2.0-only
/* The steps that all shapes share. */
#include "import/matrix/attempt.h"

void attempt_use(struct attempt *attempt, const struct field *field)
{
	struct matrix *matrix = &attempt->matrix;

	if (!field)
		return;
	attempt->used[field->id] = true;
	if (!matrix->first_row || field->row < matrix->first_row)
		matrix->first_row = field->row;
	if (field->row > matrix->last_row)
		matrix->last_row = field->row;
}

bool attempt_has_used(const struct attempt *attempt, const struct field *field)
{
	return field && attempt->used[field->id];
}

void attempt_guess(struct attempt *attempt, enum guess_kind kind, const struct field *field,
		   int number)
{
	*PUSH(attempt->matrix.guesses, attempt->matrix.guess_count) =
		(struct guess){ kind, field, number };
}

/* Offers the number that continues the two pins before it. */
int attempt_suggest_number(struct attempt *attempt, const struct field *heading)
{
	const struct column *end = attempt->columns + attempt->count;
	int step = attempt->count >= 2 ? end[-1].number - end[-2].number : 0;
	int next = abs(step) == 1 && end[-1].heading ? end[-1].number + step : -1;

	if (next < 0 || attempt->by_number[next])
		return diag_hint("check the pin numbers in the file");
	return diag_offer(pool_text("if this is pin %d", next), heading, pool_text("%d", next));
}

int attempt_suggest_rows(struct attempt *attempt, const struct field *second)
{
	if (!attempt->parts_end || attempt->parts_end >= second->row)
		return -1;
	diag_hint("if the file has several tables, to read only the one above");
	return diag_option("rows", "%d-%d", attempt->matrix.first_row, attempt->parts_end);
}

int refuse_com(const struct field *label)
{
	return diag_error(label, "found \"%.40s\", but no chip has more than %d COMs", label->text,
			  PANEL_COMS_MAX);
}

int attempt_set_coms(struct attempt *attempt, const struct field *const *labels)
{
	struct matrix *matrix = &attempt->matrix;

	attempt->first_com = !labels[0];
	for (int number = 0; number <= COM_NUMBER_MAX; number++) {
		int next = attempt->first_com + matrix->com_count;

		if (!labels[number])
			continue;
		if (number != next)
			return diag_error(labels[number], "found \"%.40s\", but no COM%d",
					  labels[number]->text, next);
		if (matrix->com_count == PANEL_COMS_MAX)
			return refuse_com(labels[number]);
		matrix->labels[matrix->com_count] = labels[number];
		matrix->coms[matrix->com_count++].number = number;
	}
	if (matrix->com_count == 1 && is(labels[attempt->first_com], F_BARE_COM))
		matrix->coms->number = -1;
	return 0;
}

void attempt_add_com_pin(struct attempt *attempt, int number, const struct field *heading)
{
	struct panel_com *com;

	number -= attempt->first_com;
	if (number < 0 || number >= attempt->matrix.com_count || !is(heading, F_NUMBER | F_RANGE))
		return;
	attempt_use(attempt, heading);
	com = &attempt->matrix.coms[number];
	com->pin_count += com->pin_count < PANEL_COM_PINS_MAX;
	com->pins[com->pin_count - 1] = heading->number;
	if (is(heading, F_RANGE)) {
		com->pin_count = PANEL_COM_PINS_MAX;
		com->pins[PANEL_COM_PINS_MAX - 1] = heading->last;
	}
}

int attempt_check_aligned(struct attempt *attempt, const struct field *field)
{
	if (!field || !field->adrift)
		return 0;
	attempt->is_adrift = true;
	return diag_error(field, "cannot tell which column \"%.40s\" is in", field->text);
}

int attempt_add_column(struct attempt *attempt, const struct column *column)
{
	const struct column *other;

	if (attempt->count == LIST_MAX)
		return diag_error(column->place, "more than %d pins", LIST_MAX);
	if (attempt_check_aligned(attempt, column->heading))
		return -1;
	for (int i = 0; i < PANEL_COMS_MAX; i++)
		if (attempt_check_aligned(attempt, column->cells[i]))
			return -1;

	other = attempt->by_number[column->number];
	if (other) {
		diag_error(column->place, "pin %d is also at row %d, column %d", column->number,
			   other->place->row, other->place->column);
		/* If the numbers start again, a misprint is unlikely. */
		if (other > attempt->columns || attempt->count == 1)
			attempt_suggest_number(attempt, column->place);
		return attempt_suggest_rows(attempt, column->place);
	}
	attempt_use(attempt, column->heading);
	for (int i = 0; i < PANEL_COMS_MAX; i++)
		attempt_use(attempt, column->cells[i]);
	attempt->by_number[column->number] = &attempt->columns[attempt->count];
	attempt->columns[attempt->count++] = *column;
	return 0;
}

bool column_has(const struct column *column, unsigned int flags)
{
	for (int i = 0; i < PANEL_COMS_MAX; i++)
		if (is(column->cells[i], flags))
			return true;
	return false;
}

int span_evidence(struct span span)
{
	return (STROKE_SCORE - 1) * span_count(span, F_STROKE) + span_count(span, F_NAME);
}

/* The glass's pins are listed in order from 1. The pins of a host are scattered. */
static int rate_counting(struct span row)
{
	int steps = 0, last = -2, lowest = LIST_MAX;

	for (const struct field *field = row.first; field < row.end; field++) {
		if (!is(field, F_NUMBER))
			continue;
		steps += abs(field->number - last) == 1;
		last = field->number;
		lowest = last < lowest ? last : lowest;
	}
	return steps * (LIST_MAX + 1) - lowest;
}

bool span_counts_better(struct span row, struct span other)
{
	return rate_counting(row) > rate_counting(other);
}

bool span_is_dismissed(struct span row)
{
	const struct field *first = span_find(row, F_NUMERAL);

	return first && first > row.first && first[-1].printed && is(first - 1, F_NOTHING) &&
	       !span_find((struct span){ row.first, first }, SAYS_PIN | SAYS_SEG);
}
