// SPDX-License-Identifier: GPL-2.0-only
/* Runs the tables of checks. */
#include <string.h>

#include "import/checks/review.h"
#include "model/assemble.h"

/* The cell of such a guess only shows where the table begins. */
#define GUESSES_ABOUT_ALL (BIT(GUESS_COM_LABELS) | BIT(GUESS_STATIC) | BIT(GUESS_NAME_ORDER))

static void advise(struct review *review, const struct check *check)
{
	if (check->run)
		check->run(review);
	if (check->hint)
		diag_hint("%s", check->hint);
}

static void report_guess(struct review *review, const struct check *check)
{
	const struct field *cell = review->guess->cell;

	if (!(check->guesses & GUESSES_ABOUT_ALL))
		diag_check(review->name, "\"%.30s\" in row %d, column %d: %s", cell->text,
			   cell->row, cell->column, check->text);
	else
		diag_check(review->name, "from row %d, column %d: %s", cell->row, cell->column,
			   check->text);
	advise(review, check);
}

/* What --cell must say to give the item the meaning that it has in the result */
static const char *present_meaning(const struct review *review, const struct item *item)
{
	const struct meaning *cell = item_meaning(review->panel, item);

	if (item->strokes)
		return pool_text("%d%s", item->digit, letter_to_word(item->piece.letters));
	if (cell->kind == MEANS_ICON && !strcmp(cell->name, field_original(item->cell)))
		return "icon";
	return cell->kind ? pool_keep(meaning_text(cell)) : "-";
}

static void report_items(struct review *review, const struct check *check)
{
	const struct item **found = NULL;
	struct phrase list = {};
	int count = 0;

	for (const struct item *item = review->names->items; item->cell; item++) {
		if (check->test ? !check->test(review, item) : item->reason != check->reason)
			continue;
		*PUSH(found, count) = item;
		phrase_add(&list, field_original(item->cell));
		review->is_doubtful[item - review->names->items] = true;
	}
	if (!count)
		return;
	diag_check(review->name, "%s: %s", list.text, check->text);
	advise(review, check);
	if (check->settled_by)
		return;
	diag_hint("if the drawing confirms this reading");
	for (int i = 0; i < count; i++)
		item_option(found[i], "%s", present_meaning(review, found[i]));
}

static void run_check(struct review *review, const struct check *check)
{
	if (check->settled_by && choices_get(&review->request->choices, check->settled_by))
		return;
	review->name = check->name;
	for (int i = 0; i < review->matrix->guess_count; i++) {
		review->guess = &review->matrix->guesses[i];
		if (check->guesses & BIT(review->guess->kind))
			report_guess(review, check);
	}
	if (!check->guesses)
		(check->text ? report_items : advise)(review, check);
}

const bool *checks_run(const struct names *names, const struct panel *panel)
{
	const struct check *const tables[] = { layout_checks, name_checks, mark_checks };
	struct review review = {
		names, names->matrix, names->request, panel, pool_keep(panel_digits(panel)),
		.is_doubtful = pool_alloc(names->count * sizeof(bool))
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++)
		for (const struct check *check = tables[i]; check->name; check++)
			run_check(&review, check);
	return review.is_doubtful;
}
