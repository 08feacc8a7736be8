// SPDX-License-Identifier: GPL-2.0-only
/* Checks on how the table was found: its sheet, COMs, pins and outputs, and what was ignored. */
#include "import/checks/review.h"

static void check_sheet(struct review *review)
{
	const struct document *document = review->matrix->document;

	if (!document->other_sheet)
		return;
	diag_check(review->name, "sheet %d was read, but sheet %d also has a table",
		   document->sheet, document->other_sheet);
	diag_hint("if this is the right one");
	diag_option("sheet", "%d", document->sheet);
	diag_hint("to read the other");
	diag_option("sheet", "%d", document->other_sheet);
}

static void offer_order(const char *option, const char *what, int count)
{
	for (int reverse = 0; reverse <= (count > 1); reverse++) {
		diag_hint("if there %s exactly %d %s%s, wired in %s order from output 0",
			  count == 1 ? "is" : "are", count, what, plural(count),
			  reverse ? "the opposite" : "this");
		diag_option(option, count == 1 ? "%d" : reverse ? "%d-0" : "0-%d", count - 1);
	}
}

static void offer_backplanes(struct review *review)
{
	offer_order("backplanes", "COM", review->matrix->com_count);
}

static void offer_segments(struct review *review)
{
	offer_order("segments", "pin", review->matrix->pin_count);
}

static void offer_dashes(struct review *review)
{
	const char *names = pool_keep(name_unquote(review->guess->cell->text));

	diag_offer("if they are", review->guess->cell,
		   pool_text("%s%.*s", names, 2 * review->guess->number, ",-,-,-,-,-,-,-"));
}

static void offer_labels(struct review *review)
{
	const struct guess *guess = review->guess;
	bool is_used = guess->kind == GUESS_PIN_LABEL;

	if (is_used || (guess->number && review->matrix->numbering != NUMBERED_BY_PIN))
		diag_offer("if they are the pins of the glass", guess->cell, "PIN");
	if (is_used || (guess->number && !review->matrix->has_outputs))
		diag_offer("if they are the chip's outputs", guess->cell, "SEG");
	if (!is_used)
		diag_offer("if they do not matter", guess->cell, "-");
}

static void offer_row_end(struct review *review)
{
	struct field last = { .row = review->guess->cell->row, .column = review->guess->number };

	diag_offer("if no cell before that has been lost", &last, "-");
}

static bool continues_row(const struct matrix *matrix, const struct guess *guess)
{
	return guess > matrix->guesses && guess < matrix->guesses + matrix->guess_count &&
	       guess->kind == guess[-1].kind && guess->cell->row == guess[-1].cell->row;
}

static void check_ignored(struct review *review)
{
	const struct guess *first = review->guess, *end = first;
	struct phrase list = {};

	if (continues_row(review->matrix, first))
		return;
	do {
		phrase_add(&list, end->cell->text);
	} while (continues_row(review->matrix, ++end));
	diag_check(review->name, "%s in row %d: ignored for lack of a pin or a COM", list.text,
		   first->cell->row);
	diag_hint("if that is only a note");
	if (!first->cell->column)
		diag_option("rows", "%d-%d", review->matrix->first_row,
			    review->matrix->last_row);
	for (; first < end && first->cell->column; first++)
		diag_option("cell", "%s=-", field_address(first->cell));
}

/* A SEG row without a 0 may count from 1. Names such as SEG4 may or may not be the outputs. */
static void check_outputs(struct review *review)
{
	const struct matrix *matrix = review->matrix;
	bool has_row = matrix->has_outputs;
	struct list numbers = {}, others = {};
	int lowest = LIST_MAX;
	bool differ = false;

	for (int i = 0; i < matrix->pin_count; i++) {
		const struct field *alias = matrix->pins[i].alias;
		int number = !alias ? -1 : alias->alias >= 0 ? alias->alias : alias->number;

		number = has_row ? review->panel->pins[i].output : number;
		lowest = number >= 0 && number < lowest ? number : lowest;
		if (!panel_pin_is_used(&review->panel->pins[i]))
			continue;
		if (number < 0)
			return;
		numbers.item[numbers.count++] = number;
		others.item[others.count++] = has_row ? number - 1 : i;
		differ |= number - i > 1 || number - i != *numbers.item - *others.item;
	}
	if (has_row ? lowest != 1 || matrix->is_map : !differ)
		return;
	diag_check(review->name, "%s",
		   has_row ? "the SEG numbers start at 1, which leaves S0 unused" :
			"the pins have names such as SEG4, which were not taken as the chip's outputs");
	diag_hint("if the numbers are the outputs");
	diag_list("segments", &numbers);
	diag_hint(has_row ? "if number 1 is S0" : "if the pins are in order from S0");
	diag_list("segments", &others);
}

const struct check layout_checks[] = {
	{ "sheet", "sheet", .run = check_sheet },
	{ "com-labels", "backplanes", BIT(GUESS_COM_LABELS), .run = offer_backplanes,
	  .text = "no cell says COM, so the COMs were taken to start here",
	  .hint = "otherwise label the COMs as COM0, COM1 and so on in the table" },
	{ "static", "backplanes", BIT(GUESS_STATIC), .run = offer_backplanes,
	  .text = "no pin is called COM or BP, so the glass was taken as static",
	  .hint = "if the common pin is in the list, give it the meaning COM with --cell" },
	{ "name-order", "backplanes", BIT(GUESS_NAME_ORDER), .run = offer_backplanes,
	  .text = "the names in each cell were taken to be in the order of the COMs" },
	{ "short-list", NULL, BIT(GUESS_SHORT_LIST), .run = offer_dashes,
	  .text = "too few names, so the last COMs were taken as empty",
	  .hint = "if another COM is the empty one, put a - in its place" },
	{ "unused-com", "backplanes", BIT(GUESS_UNUSED_COM), .run = offer_backplanes,
	  .text = "this COM has a pin, but no elements; a row may be missing" },
	{ "pin-order", "segments", BIT(GUESS_PIN_ORDER), .run = offer_segments,
	  .text = "these are not pin numbers, so the pins are in the file's order" },
	{ "pin-label", "segments", BIT(GUESS_PIN_LABEL), .run = offer_labels,
	  .text = "these numbers were taken as the pins of the glass" },
	{ "numbers", NULL, BIT(GUESS_NUMBERS), .run = offer_labels,
	  .text = "these numbers were ignored" },
	{ "short-row", NULL, BIT(GUESS_SHORT_ROW), .run = offer_row_end,
	  .text = "the row ends early, so its last cells were taken as empty" },
	{ "ignored", NULL, BIT(GUESS_IGNORED), .run = check_ignored },
	{ "scattered-pins", "segments", BIT(GUESS_SCATTERED),
	  .text = "the pin numbers are in no order, and may be a processor's",
	  .hint = "list the chip's output for each pin, from the lowest up, with --segments" },
	{ "outputs", "segments", .run = check_outputs },
	{}
};
