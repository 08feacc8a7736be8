// SPDX-License-Identifier: GPL-2.0-only
/* Checks on how the table was found: its sheet, COMs, pins and outputs, and what was ignored. */
#include "import/checks/review.h"
#include "import/limits.h"

#define FEW_CELLS 6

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

static void offer_rows(const char *condition, const struct matrix *matrix, int last_row)
{
	diag_hint("%s", condition);
	diag_option("rows", "%d-%d", matrix->first_row, last_row);
}

static void offer_end(struct review *review)
{
	offer_rows("if they are not part of the table", review->matrix, review->guess->number);
	offer_rows("if they are pins of the glass", review->matrix, review->matrix->last_row);
}

/* @side is -1 for the cells above the table, 0 for those in its rows, and 1 for those below. */
static void report_ignored(struct review *review, int side)
{
	const struct matrix *matrix = review->matrix;
	const struct field **cells = NULL;
	int count = 0, first = ROWS_MAX, last = 0;
	struct phrase list = {};
	bool has_places = true;

	for (int i = 0; i < matrix->guess_count; i++) {
		const struct field *cell = matrix->guesses[i].cell;
		int own_side = cell->row < matrix->first_row ? -1 : cell->row > matrix->last_row;

		if (matrix->guesses[i].kind != GUESS_IGNORED || own_side != side)
			continue;
		*PUSH(cells, count) = cell;
		phrase_add(&list, cell->text);
		first = cell->row < first ? cell->row : first;
		last = cell->row > last ? cell->row : last;
		has_places &= cell->column > 0;
	}
	if (!count)
		return;
	diag_check(review->name, "%s in %s: ignored for lack of a pin or a COM", list.text,
		   first == last ? pool_text("row %d", first) :
				   pool_text("rows %d-%d", first, last));
	if (side && count > FEW_CELLS)
		diag_hint("if the pin table is there instead, select its rows with --rows");
	if (side && (count > FEW_CELLS || !has_places))
		return offer_rows("if that is only a note", matrix, matrix->last_row);
	diag_hint(has_places ? "if that is only a note" : "if a comment is only a note, delete it");
	for (int i = 0; i < count && has_places; i++)
		diag_option("cell", "%s=-", field_address(cells[i]));
}

static void check_ignored(struct review *review)
{
	for (int side = -1; side <= 1; side++)
		report_ignored(review, side);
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
	{ "detached", "rows", BIT(GUESS_DETACHED), .run = offer_end,
	  .text = "the rows from here on are set apart, and may be a note or another table" },
	{ "ignored", .run = check_ignored },
	{ "scattered-pins", "segments", BIT(GUESS_SCATTERED),
	  .text = "the pin numbers are in no order, and may be a processor's",
	  .hint = "list the chip's output for each pin, from the lowest up, with --segments" },
	{ "stray-pin", "segments", BIT(GUESS_STRAY_PIN),
	  .text = "taken as a pin, but it is out of order and may be a numbered note",
	  .hint = "delete a note from the table; for a pin, list the outputs with --segments" },
	{ "outputs", "segments", .run = check_outputs },
	{}
};
