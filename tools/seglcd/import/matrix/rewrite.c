// SPDX-License-Identifier: GPL-2.0-only
/* Applies --cell. */
#include <string.h>

#include "import/matrix/attempt.h"

static struct field *rewrite_field(struct field *field, const char *meaning)
{
	field->printed = field_original(field);
	if (IS(meaning, "icon"))
		meaning = pool_text(NAME_ICON_PREFIX "%s", name_of_icon(field->printed));
	field_set_text(field, meaning);
	field->adrift = false;
	return field;
}

/* An empty place gets a field, if its row has any. */
static void rewrite_place(struct grid *grid, const struct field *place, const char *meaning)
{
	struct field *last = NULL, added = { .text = "", .row = place->row };

	for (struct field *field = grid->fields; field < grid->fields + grid->count; field++) {
		if (field->row != place->row)
			continue;
		if (field->column == place->column) {
			rewrite_field(field, meaning);
			return;
		}
		last = last && last->column > field->column ? last : field;
	}
	if (!last || grid->count == CELLS_MAX || place->column > COLUMNS_MAX)
		return;
	added.column = place->column;
	added.y = last->y;
	added.x = last->x + place->column - last->column;
	/* In aligned text, an empty place has no position. It only shows that the row goes on. */
	if (grid->columns == BY_POSITION)
		added.x += FILE_MAX;
	last->ends_row &= place->column < last->column;
	*PUSH(grid->fields, grid->count) = *rewrite_field(&added, meaning);
}

const struct grid *rewrite_grid(const struct grid *grid, const struct request *request)
{
	struct grid copy = grid_copy(grid);

	for (int n = 0; n < request->edit_count; n++) {
		const struct edit *edit = &request->edits[n];
		unsigned int flags = text_flags(edit->meaning) | text_flags(edit->cells.text);
		bool is_label = IS(edit->meaning, "PIN", "SEG") || (flags & F_ANY_COM);

		for (int i = 0; i < edit->count; i++)
			if (edit->names[i].row && !edit->names[i].part)
				rewrite_place(&copy, &edit->names[i], edit->meaning);
		for (int i = 0; i < copy.count && is_label; i++)
			if (field_has_name(&copy.fields[i], &edit->cells))
				rewrite_field(&copy.fields[i], edit->meaning);
	}
	return grid_pair(&copy);
}

/* Returns whether the name matches an element, or a field that was edited in the grid. */
static bool choose(const struct matrix *matrix, const char **meanings, const struct field *name,
		   const char *meaning)
{
	/* The hints of one run may dismiss a cell, and also leave out its row. */
	bool found = name->row && !selection_has_row(matrix->document->selection, name->row) &&
		     name_is_nothing(meaning);

	for (int i = 0; i < matrix->pin_count * matrix->com_count; i++) {
		const struct column *pin = &matrix->pins[i / matrix->com_count];
		const struct field *cell = pin->cells[i % matrix->com_count];

		if (cell && field_has_name(cell, name)) {
			meanings[i] = meaning;
			found = true;
		}
	}
	for (struct span all = grid_all(matrix->grid); span_size(all) && !found; all.first++)
		found = all.first->printed && field_has_name(all.first, name);
	return found;
}

int rewrite_matrix(struct matrix *matrix, const struct request *request)
{
	int coms = matrix->com_count;
	const char **meanings = pool_alloc(matrix->pin_count * coms * sizeof(*meanings));

	for (int n = 0; n < request->edit_count; n++) {
		const struct edit *edit = &request->edits[n];

		if (choose(matrix, meanings, &edit->cells, edit->meaning))
			continue;
		for (int i = 0; i < edit->count; i++)
			if (!choose(matrix, meanings, &edit->names[i], edit->meaning))
				return diag_error(NULL,
						  "--cell names \"%.40s\", but the table has no such element",
						  edit->names[i].text);
	}
	for (int i = 0; i < matrix->pin_count * coms; i++) {
		const struct field **cell = &matrix->pins[i / coms].cells[i % coms];

		if (meanings[i])
			*cell = rewrite_field(field_copy(*cell), meanings[i]);
	}
	return 0;
}
