// SPDX-License-Identifier: GPL-2.0-only
/* Arranges a glass file's digits and marks with the code for tables, but from exact names. */
#include "amend/steps.h"
#include "import/panel/build.h"
#include "model/assemble.h"

/* Describes each cell as an item, and takes the marks off the panel. */
static void name_cells(struct names *names, struct panel *panel)
{
	const struct digit *digits = pool_keep(panel_digits(panel));

	panel_for_each(cell, panel) {
		struct element place = panel_place(panel, cell);
		struct item *item = &names->items[names->count++];
		struct named_digit *digit = &names->digits[cell->digit];
		struct field field = { .text = pool_keep(meaning_text(cell)),
				       .row = cell->row,
				       .column = cell->column };

		*item = (struct item){
			field_copy(&field), place.segment, place.backplane, .is_given = true,
			.role = item->role, .digit = cell->digit
		};
		if (cell->kind == MEANS_STROKES) {
			names->digit_count += !digit->size;
			digit->size = digits[cell->digit].strokes;
			item->role = ROLE_STROKE;
			item->strokes = meaning_strokes(cell, digit->size);
			digit->strokes |= item->strokes;
		} else if (meaning_is_mark(cell)) {
			item->role = ROLE_MARK;
			item->piece.mark = MARK_DOT + cell->kind - MEANS_DOT;
			cell->kind = MEANS_NOTHING;
		}
	}
}

/* The face of the glass, or NULL if --line gives it another shape */
static const char *present_face(const struct panel *panel, const struct panel *given)
{
	bool fits = !given->line_count || given->line_count == panel->line_count;

	for (int i = 0; i < given->line_count && fits; i++)
		fits = given->lines[i].digit_count == panel->lines[i].digit_count;
	return fits ? pool_keep(panel_face(panel)) : NULL;
}

/* The file's lines stand in for --line. If they have no labels, a face keeps only their order. */
static void take_lines(struct panel *panel, struct request *request, struct list *order)
{
	bool is_fixed = !request->face;

	for (int i = 0; i < panel->line_count; i++) {
		struct panel_line *line = &panel->lines[i];
		bool rises = true;

		for (int j = 1; j < line->digit_count; j++)
			rises &= line->digits[j] > line->digits[j - 1];
		/* A line that is already listed from the right is turned twice. */
		if (request->from_right && !rises)
			panel_reverse_line(line);
		for (int j = 0; j < line->digit_count && order->count < LIST_MAX; j++)
			order->item[order->count++] = line->digits[j];
		is_fixed |= !!line->label;
	}
	if (is_fixed && !request->lines.line_count) {
		request->lines = (struct panel){ .lines = panel->lines,
						 .line_count = panel->line_count };
		panel->lines = NULL;
		panel->line_count = 0;
	}
	panel_drop_lines(panel);
}

int amend_lines(struct panel *panel, struct request *request, struct item *items, bool keeps_face)
{
	struct matrix matrix = { .com_count = panel->com_count };
	struct names names = { &matrix, request, .items = items };
	struct panel before = *panel;
	struct list order = {};

	panel_default_lines(panel);
	if (keeps_face && !request->face)
		request->face = present_face(panel, &request->lines);
	take_lines(panel, request, &order);
	before.pins = pool_keep(panel_copy_pins(panel));
	name_cells(&names, panel);
	if (lines_arrange(panel, &names, &order) || marks_place(panel, &names))
		return -1;
	for (const struct item *item = items; item->cell; item++) {
		struct meaning *cell = item_meaning(panel, item);

		/* A face may have a mark before its first digit. */
		if (item->role == ROLE_MARK && !cell->kind) {
			*cell = *item_meaning(&before, item);
			panel_make_icon(panel, cell);
		}
		cell->row = item->cell->row;
		cell->column = item->cell->column;
	}
	return 0;
}
