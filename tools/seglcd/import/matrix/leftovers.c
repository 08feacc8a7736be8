// SPDX-License-Identifier: GPL-2.0-only
/* Cells that the table does not use are titles and notes. Those that could matter are reported. */
#include <string.h>

#include "import/matrix/attempt.h"

#define ROWS_NEAR	8
#define DIGIT_STROKES	7

struct survey {
	struct attempt *attempt;
	int style, strokes;		/* how most strokes are written, and how many there are */
	int used_pins;
	unsigned int placed[LIST_MAX];	/* the letters that each digit has in that style */
	bool is_pin[LIST_MAX + 1];
	bool is_element[CELLS_MAX];	/* by id */
	bool is_numeral[CELLS_MAX];	/* by id: it is in a row of numbers */
};

static void take_stock(struct survey *survey)
{
	const struct field **strokes = NULL;
	int count = 0, lead = 0;

	for (const struct column *column = survey->attempt->columns; column->place; column++) {
		for (int i = 0; i < PANEL_COMS_MAX; i++) {
			const struct field *field = column->cells[i];

			if (field)
				survey->is_element[field->id] = true;
			if (is(field, F_STROKE))
				*PUSH(strokes, count) = field;
			survey->strokes += is(field, F_HAS_STROKE);
		}
		survey->is_pin[column->number] = true;
		survey->used_pins += column_has(column, F_SOMETHING);
	}
	/* Boyer and Moore's majority vote */
	for (int i = 0; i < count; i++) {
		survey->style = lead ? survey->style : strokes[i]->style;
		lead += strokes[i]->style == survey->style ? 1 : -1;
	}
	for (int i = 0; i < count; i++)
		if (strokes[i]->style == survey->style)
			survey->placed[strokes[i]->digit] |= strokes[i]->letters;
}

/* A drawing beside the table repeats its names, and D0 to D7 are bits as often as strokes. */
static bool is_missing_stroke(const struct survey *survey, const struct field *field)
{
	unsigned int placed = survey->placed[field->digit];

	return is(field, F_STROKE) && field->style == survey->style && (field->letters & ~placed) &&
	       (placed || field->style != LETTER_FIRST || field->letters != LETTER('D'));
}

static bool is_near_table(const struct attempt *attempt, const struct field *field, int rows)
{
	return field->row >= attempt->matrix.first_row - rows &&
	       field->row <= attempt->matrix.last_row + rows;
}

/* A row of different numbers along the pins could be the pins, or the chip's outputs. */
static void check_numbers(struct survey *survey, struct span row, bool is_column)
{
	struct attempt *attempt = survey->attempt;
	const struct field *first = NULL, *label;
	unsigned int flags = F_NUMERAL | (span_is_dismissed(row) ? F_STROKE : 0);
	bool varies = false, has_stroke = false;
	bool is_usable = !attempt->matrix.is_list, seen[LIST_MAX] = {};
	int count = 0, reach = is_column ? 0 : ROWS_NEAR;

	for (const struct field *field = row.first; field < row.end; field++) {
		/* Hexadecimal addresses look like strokes. */
		flags |= is(field, SAYS_MEMORY) && !first ? F_STROKE : 0;
		if (!is(field, flags) || attempt_has_used(attempt, field) ||
		    !is_near_table(attempt, field, reach))
			continue;
		first = first ?: field;
		varies |= strcmp(field->text, first->text);
		has_stroke |= is(field, F_STROKE);
		is_usable &= is(field, F_NUMBER) && !seen[field->number];
		seen[is_usable ? field->number : 0] = true;
		count++;
	}
	if (!has_stroke && (!varies || (count < 3 && count < attempt->count)))
		return;
	for (const struct field *field = first; field < row.end; field++)
		survey->is_numeral[field->id] =
			is(field, flags) && is_near_table(attempt, field, reach);
	label = first > row.first && !attempt_has_used(attempt, first - 1) ? first - 1 : NULL;
	if (label && label->printed && is(label, F_NOTHING))
		return;
	label = is(label, F_NOTHING) ? NULL : label;
	is_usable &= count >= survey->used_pins && !is(label, F_ANY_COM) &&
		     !(label && label->printed);
	attempt_guess(attempt, GUESS_NUMBERS, label ?: first, label && is_usable);
}

/* Whether the next field along the row, or else across it, is an element of the table */
static bool touches_element(const struct survey *survey, const struct field *field, bool in_row,
			    int step)
{
	const struct grid *grid = survey->attempt->grid;
	struct span row = grid_row(grid, field->y);
	const struct field *next = field == (step < 0 ? row.first : row.end - 1) ? NULL :
				   field + step;

	if (!in_row)
		next = span_at(grid_next(grid, field->y, step), field->x);
	if (!next || !survey->is_element[next->id])
		return false;
	/* Outside the table, an empty row sets a note apart. */
	return abs(next->row - field->row) <= (grid->transposed ? 1 : 2) ||
	       (in_row && is_near_table(survey->attempt, field, 0));
}

/* Whether its row or column begins with a word, such as "Comment", that says what it holds */
static bool has_title(const struct span line, const struct field *field)
{
	return line.first->id != field->id && is(line.first, F_WORD | F_HEADING);
}

/* A line of the file that begins with the next pin number is more likely a pin than a note. */
static bool is_pin_line(const struct survey *survey, const struct field *field)
{
	struct span row = grid_row(grid_of_file(survey->attempt->grid), field->row);
	const char *rest = field->text;
	int number = scan_number(&rest);

	return number >= 0 && (*rest == ' ' || (!*rest && !field->ends_row)) && span_size(row) &&
	       row.first->id == field->id && is_near_table(survey->attempt, field, 1) &&
	       !survey->is_pin[number] &&
	       (survey->is_pin[number + 1] || (number && survey->is_pin[number - 1]));
}

/* Other tables often have names such as A4 and D2. */
static bool is_own_stroke(const struct field *field, int style)
{
	return is(field, F_STROKE) ? field->style == style :
				     is(field, F_HAS_STROKE) && is(field, F_SUSPECT);
}

/* Rows without a stroke or a COM, which are set apart from the rest, may be another table. */
static void check_detached(struct attempt *attempt, int style)
{
	const struct field *first = NULL;
	int row = 0, step = 0, end = 0;

	for (struct span all = grid_all(grid_of_file(attempt->grid)); span_size(all); all.first++) {
		int gap = all.first->row - row;

		if (!attempt_has_used(attempt, all.first))
			continue;
		if (!first && step && gap > step) {
			first = all.first;
			end = row;
		}
		step = gap && row ? gap : step;
		row = all.first->row;
		if (is(all.first, F_ANY_COM) || is_own_stroke(all.first, style))
			first = NULL;
	}
	if (first)
		attempt_guess(attempt, GUESS_DETACHED, first, end);
}

static int fail_stroke(struct attempt *attempt, const struct field *field, bool has_com)
{
	const struct field *label = grid_row(attempt->grid, field->y).first;
	const char *com = pool_text("COM%d", attempt->first_com + attempt->matrix.com_count);

	attempt->is_adrift = attempt->grid->columns == BY_POSITION;
	diag_error(field, "found no %s for \"%.40s\"", has_com ? "pin number" : "COM label",
		   field->text);
	if (has_com)
		diag_hint("check the pin numbers in the file");
	else if (!is(label, F_STROKE | F_ANY_COM | F_NOTHING) &&
		 !attempt_has_used(attempt, label) && is_near_table(attempt, label, 2))
		diag_offer(pool_text("if \"%.40s\" is %s", label->text, com), label, com);
	return diag_offer("if it is not an element of the glass", field, "-");
}

static int check_field(struct survey *survey, const struct field *field)
{
	struct attempt *attempt = survey->attempt;
	const struct grid *grid = attempt->grid;
	bool is_list = attempt->matrix.is_list, is_missing = is_missing_stroke(survey, field);
	bool follows = touches_element(survey, field, true, -1);
	bool in_row = follows || touches_element(survey, field, true, 1);
	bool below = touches_element(survey, field, false, -1);

	if (is_missing && !attempt->pins_run_across &&
	    (in_row || (!is_list && (below || touches_element(survey, field, false, 1)))))
		return fail_stroke(attempt, field, in_row);
	attempt->is_weak |= is_missing;
	if (is(field, F_NAME) && !is(field, F_DIGITS)) {
		/* In aligned text, the name may have been put in the wrong column. */
		attempt->is_weak |= is_list && follows && touches_element(survey, field, true, 1);
		is_missing |= (follows || (in_row && !is_list && !grid->transposed)) &&
			      !has_title(grid_row(grid->across, field->x), field);
		is_missing |= below && !has_title(grid_row(grid, field->y), field);
	}
	/* In a list of elements, each row that names a COM should have been one. */
	if (attempt->pins_run_across && (is(field, F_COM) || field->adrift) &&
	    span_size(grid_row(grid, field->y)) + field->adrift > 2) {
		attempt->is_weak = true;
		is_missing = true;
	}
	if (is_missing || is(field, F_SUSPECT) || is_pin_line(survey, field))
		attempt_guess(attempt, GUESS_IGNORED, field, 0);
	return 0;
}

int leftovers_check(struct attempt *attempt)
{
	AUTO_FREE struct survey *survey = must(calloc(1, sizeof(*survey)));
	const struct grid *grid = attempt->grid;
	const struct grid *along = attempt->pins_run_across ? grid->across : grid;
	struct span all = grid_all(grid);
	const struct field *stroke = span_find(grid_all(grid_of_file(grid)), F_STROKE);

	survey->attempt = attempt;
	take_stock(survey);
	/* COMs that label no stroke, in a file that has many, are not those of the table. */
	if (!survey->strokes && span_count(all, F_STROKE) >= DIGIT_STROKES)
		return diag_error(stroke, "found no COM label for \"%.40s\"", stroke->text);

	for (struct span row = {}; grid_step(along, &row);)
		check_numbers(survey, row, along->transposed);
	if (survey->strokes && grid->transposed)
		check_detached(attempt, survey->style);
	attempt->matrix.ignored = grid->prose;
	for (const struct field *field = all.first; field < all.end; field++) {
		/* A stroke may also have been taken as part of a heading. */
		if (attempt_has_used(attempt, field) && is(field, F_STROKE) &&
		    is(field, F_SUSPECT) && !survey->is_element[field->id])
			attempt_guess(attempt, GUESS_IGNORED, field, 0);
		if (attempt_has_used(attempt, field) || is(field, F_NOTHING))
			continue;
		attempt->matrix.ignored++;
		if (!survey->is_numeral[field->id] && check_field(survey, field))
			return -1;
	}
	return 0;
}
