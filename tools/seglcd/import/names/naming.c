// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "import/names/names.h"

/* A table's own word for an empty cell, if it occurs more than once */
#define FILLERS		"X XX * ** 0 NA NONE NIL EMPTY BLANK × 空"
#define FILLER_COUNT	12

static void add_items(struct names *names)
{
	static const struct field empty = { .text = "", .flags = F_NOTHING };
	const struct matrix *matrix = names->matrix;

	names->count = matrix->pin_count * matrix->com_count;
	names->items = pool_alloc((names->count + 1) * sizeof(*names->items));
	for (int i = 0; i < names->count; i++) {
		struct item *item = &names->items[i];

		item->pin = i / matrix->com_count;
		item->com = i % matrix->com_count;
		item->cell = matrix->pins[item->pin].cells[item->com] ?: &empty;
		item->is_given = item->cell->printed;
		item->digit = -1;
		if (is(item->cell, F_NOTHING))
			continue;
		item->role = ROLE_ICON;
		item->is_mixed = !name_as_one(&item->piece, item->cell->text);
		if (item->is_given && IS(item->cell->text, "sign", "half"))
			item->role = IS(item->cell->text, "sign") ? ROLE_SIGN : ROLE_HALF;
	}
}

static int compare_texts(const void *first, const void *second)
{
	const struct item *a = *(struct item *const *)first, *b = *(struct item *const *)second;

	return strcmp(field_original(a->cell), field_original(b->cell));
}

static void find_unique(struct names *names)
{
	AUTO_FREE struct item **sorted = must(calloc(names->count, sizeof(*sorted)));

	for (int i = 0; i < names->count; i++)
		sorted[i] = &names->items[i];
	qsort(sorted, names->count, sizeof(*sorted), compare_texts);
	for (int i = 0; i < names->count; i++)
		sorted[i]->is_unique = (!i || compare_texts(&sorted[i - 1], &sorted[i])) &&
				       (i + 1 == names->count ||
					compare_texts(&sorted[i], &sorted[i + 1]));
}

/* A step is named as in the file, or else as --cell has renamed it. */
static int claim_step(struct names *names, const char *bar, int step, const struct field *name)
{
	struct item *found = NULL;

	for (struct item *item = names->items; item->cell; item++)
		if (!found && item->role && field_has_name(item->cell, name))
			found = item;
	for (struct item *item = names->items; item->cell; item++)
		if (!found && item->role && !strcmp(name_of_icon(item->cell->text), name->text))
			found = item;
	if (!found)
		return diag_error(NULL, "--bar names \"%s\", but there is no such element",
				  name->text);
	if (found->role == ROLE_STEP)
		return diag_error(found->cell, "--bar names \"%s\" twice; use places such as %s",
				  name->text, field_address(found->cell));
	found->role = ROLE_STEP;
	found->piece = (struct piece){};
	found->bar = bar;
	found->step = step;
	return 0;
}

static bool is_dot_called_p(const struct item *item)
{
	return item->role == ROLE_MARK && item->piece.letters && !item->is_given;
}

/* In a table that has DP1, the name P1 is not a dot, and then neither is P2. */
static void drop_namesakes(struct names *names)
{
	bool has_dot[LIST_MAX] = {}, clash = false;

	for (const struct item *item = names->items; item->cell; item++)
		if (item->role == ROLE_MARK && item->piece.mark == MARK_DOT &&
		    !item->piece.letters && item->digit >= 0)
			has_dot[item->digit] = true;
	for (const struct item *item = names->items; item->cell; item++)
		clash |= is_dot_called_p(item) && has_dot[item->digit];
	for (struct item *item = names->items; item->cell; item++) {
		if (clash && is_dot_called_p(item)) {
			item->role = ROLE_ICON;
			item->reason = BY_NAMESAKE;
		}
	}
}

static int filler_of(const struct item *item)
{
	return item_is_leftover(item) ? word_index(FILLERS, item->cell->text) : -1;
}

static void drop_fillers(struct names *names)
{
	int counts[FILLER_COUNT] = {};

	for (const struct item *item = names->items; item->cell; item++)
		if (filler_of(item) >= 0)
			counts[filler_of(item)] += !item->is_unique;
	for (struct item *item = names->items; item->cell; item++) {
		if (filler_of(item) >= 0 && counts[filler_of(item)] > 1) {
			item->role = ROLE_NOTHING;
			item->reason = BY_FILLER;
		}
	}
}

/* Returns the icon that has the earliest of these words as its name, or NULL. */
static const struct item *find_icon(const struct names *names, const char *words)
{
	const struct item *found = NULL;
	int best = LIST_MAX;

	for (const struct item *item = names->items; item->cell; item++) {
		AUTO_FREE char *name = name_unquote(item_is_leftover(item) ? item->cell->text : "");
		int index = word_index(words, name);

		if (index >= 0 && index < best) {
			found = item;
			best = index;
		}
	}
	return found;
}

static void find_extras(struct names *names)
{
	int dashes = 0;

	names->half = find_icon(names, "K 1 BC B/C B,C ONE");
	names->sign = find_icon(names, "NEG MINUS SIGN NEGATIVE POL - 负号");
	/* MIN is a minimum beside MAX, and minutes beside SEC. */
	if (!names->sign && !find_icon(names, "MAX SEC HOUR"))
		names->sign = find_icon(names, "MIN");
	for (const struct item *item = names->items; item->cell; item++)
		if (!item->is_given && name_is_minus(item->cell->text))
			names->dash = dashes++ ? NULL : item;
}

static int require_elements(const struct names *names)
{
	bool any = false;

	for (const struct item *item = names->items; item->cell; item++) {
		any |= item->role != ROLE_NOTHING;
		if (item->role != ROLE_ICON || strcmp(item->cell->text, NAME_UNKNOWN))
			continue;
		diag_error(item->cell, "this element is not known yet");
		diag_hint("finish the file with \"seglcd map\", or to ignore all such cells");
		return diag_option("cell", "%s=-", field_original(item->cell));
	}
	return any ? 0 : diag_error(names->matrix->labels[0], "no stroke or icon follows the COMs");
}

int names_read(struct names *names, const struct matrix *matrix, const struct request *request)
{
	*names = (struct names){ .matrix = matrix, .request = request, .wide = request->wide };
	add_items(names);
	find_unique(names);
	/* This comes first, because the names of steps may look like strokes or dots. */
	for (int n = 0; n < request->bar_count; n++)
		for (int i = 0; i < request->bars[n].count; i++)
			if (claim_step(names, request->bars[n].meaning, i + 1,
				       &request->bars[n].names[i]))
				return -1;
	numerals_read(names);
	convention_find(names);
	if (strokes_read(names))
		return -1;
	drop_namesakes(names);
	drop_fillers(names);
	find_extras(names);
	return require_elements(names);
}
