// SPDX-License-Identifier: GPL-2.0-only
/* --cell and --bar for a glass file. */
#include <string.h>

#include "amend/steps.h"
#include "amend/typed.h"

struct editor {
	struct panel *panel;
	struct panel original;	/* names refer to this, so that two edits can swap cells */
	struct item *items;
	int extras;
};

struct places {
	struct element *list;
	int count;
};

/* The second step of the bar graph "battery" is also called battery2 or battery#2. */
static bool has_own_name(const struct meaning *cell, const char *name)
{
	size_t length = strlen(cell->name);

	if (!meaning_has_name(cell) || strncmp(name, cell->name, length))
		return false;
	name += length;
	name += cell->step && *name == '#';
	return (!cell->step || scan_number(&name) == cell->step) && !*name;
}

static bool is_spelled(const struct meaning *cell, const struct meaning *typed)
{
	AUTO_FREE char *text = NULL, *other = NULL;

	if (cell->kind != typed->kind || cell->kind == MEANS_NOTHING)
		return false;
	text = meaning_text(cell);
	other = meaning_text(typed);
	return !strcmp(text, other);
}

/* Adds the cells of @panel that have this name, and returns whether there are any. */
static bool select_in(struct places *found, const struct panel *panel, const struct field *name)
{
	int before = found->count;
	struct meaning typed;

	panel_for_each(cell, panel)
		if (name->row ? cell->row == name->row && cell->column == name->column :
				has_own_name(cell, name->text))
			*PUSH(found->list, found->count) = panel_place(panel, cell);
	if (found->count > before || typed_parse(&typed, name->text))
		return found->count > before;
	panel_for_each(cell, panel)
		if (is_spelled(cell, &typed))
			*PUSH(found->list, found->count) = panel_place(panel, cell);
	return found->count > before;
}

static int select_cells(struct places *found, const struct editor *editor, const char *option,
			const struct edit *edit)
{
	panel_for_each(cell, &editor->original)
		if (has_own_name(cell, edit->cells.text))
			*PUSH(found->list, found->count) = panel_place(&editor->original, cell);
	for (int i = found->count ? edit->count : 0; i < edit->count; i++)
		if (edit->names[i].part || (!select_in(found, &editor->original, &edit->names[i]) &&
					    !select_in(found, editor->panel, &edit->names[i])))
			return fail("%s names \"%s\", but %s has no such element", option,
				    edit->names[i].text, editor->panel->path);
	return 0;
}

static void set_cell(struct meaning *cell, struct meaning meaning)
{
	meaning.row = cell->row;
	meaning.column = cell->column;
	*cell = meaning;
}

static int edit_cell(struct editor *editor, struct element place, const char *text)
{
	struct meaning *cell = panel_cell(editor->panel, place), meaning;
	struct item *item =
		&editor->items[place.segment * editor->panel->com_count + place.backplane];
	const char *objection;

	item->role = IS(text, "sign") ? ROLE_SIGN : IS(text, "half") ? ROLE_HALF : ROLE_NOTHING;
	editor->extras += !!item->role;
	if (!strcasecmp(text, "icon")) {
		*cell = *panel_cell(&editor->original, place);
		panel_make_icon(editor->panel, cell);
		return 0;
	}
	objection = typed_parse(&meaning, item->role ? "-" : text);
	if (objection) {
		fail("--cell has the invalid meaning \"%.80s\"", text);
		return hint("%s", objection);
	}
	set_cell(cell, meaning);
	return 0;
}

/* It replaces a bar graph of the same name, whose other steps become icons. */
static int set_bar(struct panel *panel, const char *name, const struct places *steps)
{
	panel_for_each(cell, panel)
		if (cell->kind == MEANS_STEP && !strcmp(cell->name, name))
			panel_make_icon(panel, cell);
	for (int i = 0; i < steps->count; i++) {
		struct meaning *cell = panel_cell(panel, steps->list[i]), step;
		const char *objection = meaning_set_name(&step, name, i + 1);

		if (objection)
			return fail("invalid --bar \"%.60s\": %s", name, objection);
		if (cell->kind == MEANS_STEP && !strcmp(cell->name, name))
			return panel_fail(panel, cell, "--bar names this cell twice");
		set_cell(cell, step);
	}
	return 0;
}

int amend_cells(struct panel *panel, const struct request *request, struct item *items)
{
	struct editor editor = { panel, *panel, items, 0 };

	editor.original.pins = pool_keep(panel_copy_pins(panel));
	for (int n = 0; n < request->edit_count; n++) {
		struct places cells = {};

		if (select_cells(&cells, &editor, "--cell", &request->edits[n]))
			return -1;
		for (int i = 0; i < cells.count; i++)
			if (edit_cell(&editor, cells.list[i], request->edits[n].meaning))
				return -1;
	}
	for (int n = 0; n < request->bar_count; n++) {
		struct places steps = {};

		if (select_cells(&steps, &editor, "--bar", &request->bars[n]) ||
		    set_bar(panel, request->bars[n].meaning, &steps))
			return -1;
	}
	return editor.extras;
}
