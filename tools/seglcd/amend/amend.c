// SPDX-License-Identifier: GPL-2.0-only
#include "amend/amend.h"
#include "amend/steps.h"
#include "model/assemble.h"

static int require_whole_file(const struct panel *panel, const struct selection *selection)
{
	if (selection->sheet)
		return panel_fail(panel, NULL, "--sheet is for a workbook, not a glass file");
	panel_for_each(cell, panel)
		if (cell->kind && !selection_has_row(selection, cell->row))
			return panel_fail(panel, cell,
					  "--rows cannot leave out part of a glass file");
	return 0;
}

/* Reads the letters of the strokes again, in the lettering of --strokes. */
static int reletter(struct panel *panel, const struct request *request)
{
	const struct digit *digits = pool_keep(panel_digits(panel));

	panel_for_each(cell, panel) {
		const char *text = pool_keep(meaning_text(cell));
		int size = digits[cell->digit].strokes;
		const struct lettering *lettering = size == NARROW ? &request->narrow :
								     &request->wide;
		struct piece piece;

		if (cell->kind != MEANS_STROKES || !lettering->count)
			continue;
		name_as_one(&piece, text);
		cell->size = size > lettering->count ? size : lettering->count;
		cell->strokes = lettering_strokes(lettering, cell->size, piece.letters);
		if (!cell->strokes)
			return panel_fail(panel, cell, "--strokes does not list \"%s\"", text);
	}
	return 0;
}

static int apply(struct panel *panel, struct request *request, bool is_known)
{
	struct item *items = pool_alloc((panel->pin_count * panel->com_count + 1) * sizeof(*items));
	bool was_unfinished = panel_unknown_cell(panel);
	int extras = amend_cells(panel, request, items);

	if (extras < 0 || require_whole_file(panel, &request->selection) ||
	    (choices_get(&request->choices, "strokes") && reletter(panel, request)))
		return -1;
	if (was_unfinished && !panel_unknown_cell(panel))
		panel_settle(panel);
	if (!extras && !request->face && !request->lines.line_count && !request->from_right)
		return panel_check(panel);
	return amend_lines(panel, request, items, is_known && !extras) ?: panel_check(panel);
}

int amend_panel(struct panel *panel, const struct choices *choices, bool is_known)
{
	struct request request = {};
	int error;

	diag_start(panel->path, choices);
	error = request_select(&request.selection, choices) ?:
		request_read(&request, choices, NULL, 0) ?: apply(panel, &request, is_known);
	diag_print_error(false);
	panel_drop_lines(&request.lines);
	pool_free();
	return error;
}
