// SPDX-License-Identifier: GPL-2.0-only
#include <search.h>
#include <string.h>

#include "import/panel/build.h"
#include "model/words.h"

/* A name that an icon or a bar has, and the last number that was added to tell another from it */
struct taken {
	char name[ICON_NAME_MAX + 1];
	int number;
};

static void add_pins(struct panel *panel, const struct matrix *matrix)
{
	panel->com_count = matrix->com_count;
	memcpy(panel->coms, matrix->coms, sizeof(panel->coms));
	panel->pin_count = matrix->pin_count;
	panel->pins = must(calloc(matrix->pin_count, sizeof(*panel->pins)));
	for (int i = 0; i < matrix->pin_count; i++) {
		const struct column *pin = &matrix->pins[i];

		panel->pins[i].number = pin->number;
		panel->pins[i].output = is(pin->seg, F_NUMBER) ? pin->seg->number : -1;
	}
	panel->has_outputs = matrix->has_outputs;
	panel->has_numbers = matrix->numbering != NUMBERED_BY_ORDER;
	if (matrix->numbering == NUMBERED_BY_ORDER)
		panel->pin_title = matrix->grid->transposed ? "rows" : "columns";
	else if (matrix->numbering == NUMBERED_BY_ALIAS)
		panel->pin_title = "the table's SEG";
}

/* The SEG row may continue under the COM pins, with BP0, BP1 and so on. */
static int read_backplanes(struct list *backplanes, const struct matrix *matrix)
{
	bool any = false;

	for (int i = 0; i < matrix->com_count; i++)
		any |= !!matrix->backplanes[i];
	for (int i = 0; i < matrix->com_count && any; i++) {
		const struct field *cell = matrix->backplanes[i];
		bool is_valid = cell && cell->com >= 0;

		for (int j = 0; j < i && is_valid; j++)
			is_valid = backplanes->item[j] != cell->com;
		if (!is_valid) {
			diag_error(cell ?: matrix->labels[i],
				   "the SEG row gives %.24s no backplane of its own",
				   matrix->labels[i]->text);
			return diag_hint("list them in the order of the COMs with --backplanes");
		}
		backplanes->item[backplanes->count++] = cell->com;
	}
	return 0;
}

static int require_outputs(const struct panel *panel, const struct matrix *matrix)
{
	const struct field *owners[LIST_MAX] = {};

	for (int i = 0; i < matrix->pin_count; i++) {
		const struct field *cell = matrix->pins[i].seg ?: matrix->pins[i].place;
		const struct panel_pin *pin = &panel->pins[i];

		if (pin->output < 0 && !panel_pin_is_used(pin))
			continue;
		if (pin->output >= 0 && !owners[pin->output]) {
			owners[pin->output] = cell;
			continue;
		}
		if (pin->output < 0)
			diag_error(cell, "this pin has no SEG number");
		else
			diag_error(cell,
				   "segment %d is also in row %d, column %d", pin->output,
				   owners[pin->output]->row, owners[pin->output]->column);
		return diag_hint("correct the table, or list each pin's output with --segments");
	}
	return 0;
}

static int compare_taken(const void *first, const void *second)
{
	return icon_name_compare(first, second);
}

/* Gives the cell the name, or if that is taken, the name with a number. Returns an objection. */
static const char *name_cell(struct meaning *cell, const char *name, int step, void **tree)
{
	const char *objection = meaning_set_name(cell, name, step);
	struct taken **first = objection ? NULL : tfind(name, tree, compare_taken), *taken;

	while (first && !step && !objection && tfind(cell->name, tree, compare_taken)) {
		AUTO_FREE char *numbered = format_text("%s-%d", name, ++(*first)->number);

		objection = meaning_set_name(cell, numbered, 0);
	}
	if (objection || (first && step))
		return objection;
	taken = must(malloc(sizeof(*taken)));
	memcpy(taken->name, cell->name, sizeof(taken->name));
	taken->number = 1;
	must(tsearch(taken, tree, compare_taken));
	return NULL;
}

static int add_steps(struct panel *panel, const struct names *names, void **tree)
{
	for (const struct item *item = names->items; item->cell; item++) {
		const char *objection = NULL;

		if (item->bar)
			objection = name_cell(item_meaning(panel, item), item->bar, item->step,
					      tree);
		if (objection)
			return diag_error(item->cell, "%s", objection);
	}
	return 0;
}

/* Every element that is left is an icon. */
static int add_icons(struct panel *panel, const struct names *names, void **tree)
{
	bool is_first[256] = {};

	for (const struct item *item = names->items; item->cell; item++)
		if (item->role != ROLE_STEP && item_meaning(panel, item)->kind)
			is_first[(unsigned char)*item->cell->text] = true;
	for (const struct item *item = names->items; item->cell; item++) {
		struct meaning *cell = item_meaning(panel, item);
		const char *text = item->cell->text, *objection;

		if (item->role == ROLE_NOTHING || cell->kind)
			continue;
		/* If the strokes are in quotes, the quotes are not part of an icon's name. */
		text = strchr("'\"`", *text) && is_first[(unsigned char)*text] ?
		       pool_keep(name_unquote(text)) : name_of_icon(text);
		objection = name_cell(cell, pool_keep(text_trim(text, strlen(text))), 0, tree);
		if (!objection)
			continue;
		diag_error(item->cell, "invalid icon name: %s", objection);
		if (!names->digit_count && names->count >= NARROW)
			return diag_hint("no digit was found either; select the table with --rows");
		diag_hint("to name it after its place");
		return item_option(item, NAME_ICON_PREFIX "%s", field_address(item->cell));
	}
	return 0;
}

int panel_build(struct panel *panel, const struct names *names)
{
	const struct choices *choices = &names->request->choices;
	void *tree = NULL;
	int error;

	panel->wiring = names->request->wiring;
	add_pins(panel, names->matrix);
	error = lines_arrange(panel, names, &(struct list){}) ?: marks_place(panel, names) ?:
		add_steps(panel, names, &tree) ?: add_icons(panel, names, &tree);
	tdestroy(tree, free);
	if (!error && !choices_get(choices, "backplanes"))
		error = read_backplanes(&panel->wiring.backplanes, names->matrix);
	if (!error && panel->has_outputs && !choices_get(choices, "segments"))
		error = require_outputs(panel, names->matrix);

	for (const struct item *item = names->items; item->cell; item++) {
		struct meaning *cell = item_meaning(panel, item);

		cell->row = item->cell->row;
		cell->column = item->cell->column;
		/* --rotate may turn a mark into an icon, which then needs a name. */
		if (meaning_is_mark(cell))
			snprintf(cell->name, sizeof(cell->name), "%s", item->cell->text);
	}
	return error;
}
