// SPDX-License-Identifier: GPL-2.0-only
/* A shape that is common in firmware: a row for each element, with its name, COM and pin. */
#include <string.h>

#include "import/matrix/attempt.h"

#define STROKES_MIN 7

struct triple {
	const struct field *name, *com, *pin;
	bool pin_is_seg;
};

/* The columns, from the last heading. Rows such as "1A, COM0, SEG3" need no heading. */
struct layout {
	const struct field *com, *pin;
	int name_x;
};

static bool read_heading(struct layout *layout, struct span row)
{
	struct layout found = { .name_x = -1 };

	for (const struct field *field = row.first; field < row.end; field++) {
		if (is(field, F_BARE_COM) || IS(field->text, "COM#", "COM No.", "COM line"))
			found.com = field;
		/* Of "Segment" and "SEG", the first heads the names. */
		else if (is(field, SAYS_PIN) ||
			 (is(field, SAYS_SEG) &&
			  (!found.pin || (is(found.pin, SAYS_SEG) && strlen(field->text) <= 4))))
			found.pin = field;
	}
	if (found.com && found.pin)
		*layout = found;
	return found.com && found.pin;
}

static bool read_triple(struct triple *triple, struct layout *layout, struct span row)
{
	int coms = 0, strokes = 0;

	*triple = (struct triple){};
	for (const struct field *field = row.first; field < row.end; field++) {
		bool is_number = is(field, F_NUMBER);

		if (is(field, F_ANY_COM) ||
		    (is_number && layout->com && field->x == layout->com->x)) {
			triple->com = field;
			coms++;
		} else if (is_number && (layout->pin ? field->x == layout->pin->x :
					 !strncasecmp(field->text, "SEG", 3))) {
			triple->pin = field;
			triple->pin_is_seg = is(field, F_SEG) || is(layout->pin, SAYS_SEG);
		} else if (is(field, F_STROKE)) {
			triple->name = field;
			strokes++;
		} else if (!strokes && (field->x == layout->name_x || !triple->name)) {
			triple->name = field;
		}
	}
	if (strokes == 1)
		layout->name_x = triple->name->x;
	return coms == 1 && strokes <= 1 && triple->name && triple->pin;
}

/* Returns how many there are.  */
static int find_triples(const struct grid *grid, struct triple **list)
{
	struct layout layout = { .name_x = -1 };
	struct triple triple;
	int count = 0;

	for (struct span row = {}; grid_step(grid, &row);)
		if ((span_find(row, F_STROKE | F_NUMBER) || !read_heading(&layout, row)) &&
		    read_triple(&triple, &layout, row))
			*PUSH(*list, count) = triple;
	return count;
}

/* This has to beat shape_rows, which would take each row for that of a COM. */
static int score(const struct grid *grid)
{
	struct triple *triples = NULL;
	int count = find_triples(grid, &triples), strokes = 0;

	for (int i = 0; i < count; i++)
		strokes += is(triples[i].name, F_STROKE);
	return strokes >= STROKES_MIN ? strokes * 2 * STROKE_SCORE : 0;
}

static int com_number(const struct triple *triple)
{
	return is(triple->com, F_ANY_COM) ? triple->com->com : triple->com->number;
}

static int add_triple(struct attempt *attempt, const struct triple *triple)
{
	const struct field *pin = triple->pin, *name = triple->name, **cell;
	struct column added = {
		pin, pin, .alias = triple->pin_is_seg ? pin : NULL, .number = pin->number
	};

	if (!attempt->by_number[pin->number] && attempt_add_column(attempt, &added))
		return -1;
	cell = &attempt->by_number[pin->number]->cells[com_number(triple) - attempt->first_com];
	if (*cell && !is(*cell, F_NOTHING) && !is(name, F_NOTHING))
		return diag_error(name, "\"%.30s\" has the same pin and COM as \"%.30s\" in row %d",
				  name->text, (*cell)->text, (*cell)->row);
	if (!*cell || !is(name, F_NOTHING))
		*cell = name;
	attempt_use(attempt, name);
	attempt_use(attempt, pin);
	attempt_use(attempt, triple->com);
	return attempt_check_aligned(attempt, name);
}

static int read_triples(struct attempt *attempt)
{
	const struct grid *grid = attempt->grid;
	const struct field *labels[COM_NUMBER_MAX + 1] = {};
	struct triple *triples = NULL;
	int count = find_triples(grid, &triples);

	attempt->matrix.is_list = true;
	attempt->pins_run_across = true;
	for (int i = count - 1; i >= 0; i--) {
		int number = com_number(&triples[i]);

		if (number > COM_NUMBER_MAX)
			return refuse_com(triples[i].com);
		labels[number] = is(triples[i].com, F_ANY_COM) ? triples[i].com :
				 field_set_com(field_copy(triples[i].com), number);
	}
	if (attempt_set_coms(attempt, labels))
		return -1;
	for (int i = 0; i < count; i++)
		if (add_triple(attempt, &triples[i]))
			return -1;
	return leftovers_check(attempt);
}

const struct shape shape_triples = { score, read_triples };
