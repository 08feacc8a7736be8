// SPDX-License-Identifier: GPL-2.0-only
/* Gives each dot, comma and colon to the digit on its left: by the face, or else by its number. */
#include <string.h>

#include "import/panel/build.h"

#define STROKES_LEFT	(BIT(4) | BIT(5))
#define HINTS_MAX	6

static const char *const mark_nouns[MARKS] = { "mark", "dot", "comma", "colon" };
static const char *const mark_words[MARKS] = { "", "DP", "COMMA", "COL" };

/* A mark in the face */
struct slot {
	int digit;		/* -1 before the first digit of a line */
	enum mark mark;
	int rank, order;	/* marks are numbered in the same direction as their digits */
};

/* A mark in the table. The two dots of a colon have one name. */
struct named {
	const struct item *items[2];
	enum mark mark;
};

struct placement {
	struct panel *panel;
	const struct names *names;
	const struct item *placed[LIST_MAX][MARKS + 1];	/* the last is a colon's second dot */
	struct slot slots[LIST_MAX];
	struct named *named;
	int slot_count, named_count;
	int counts[MARKS];	/* of @named */
};

static int place(struct placement *state, const struct item *item, int digit, enum mark mark)
{
	const struct item **owner = &state->placed[digit][mark];

	owner += mark == MARK_COLON && *owner;
	if (*owner) {
		diag_error(item->cell, "the %s of digit %d is also in row %d, column %d",
			   mark_nouns[mark], digit, (*owner)->cell->row, (*owner)->cell->column);
		return misprint_offer_either(state->names, *owner, item);
	}
	*owner = item;
	*item_meaning(state->panel, item) =
		(struct meaning){ .kind = MEANS_DOT + mark - MARK_DOT, .digit = digit };
	return 0;
}

/* Whether the dot is wired only with strokes that would put it after the digit at @place */
static bool is_wired_right(const struct names *names, const struct item *dot,
			   const struct panel_line *line, int place)
{
	unsigned int own = item_neighbours(names, dot, line->digits[place]);

	if ((own & STROKES_LEFT) || item_neighbours(names, dot, line->digits[place - 1]))
		return false;
	return (own & STROKES_OF_HALF) || (place + 1 < line->digit_count &&
					   item_neighbours(names, dot, line->digits[place + 1]));
}

/* If every digit but the first has a dot, each dot is on the left of its digit. */
static bool has_dots_on_left(const struct names *names, const struct item *const *dots,
			     const struct panel_line *line)
{
	if (line->digit_count < 3 || dots[line->digits[0]] || names->matrix->is_map)
		return false;
	for (int i = 1; i < line->digit_count; i++) {
		const struct item *dot = dots[line->digits[i]];

		if (!dot || dot->is_given || is_wired_right(names, dot, line, i))
			return false;
	}
	return true;
}

static int place_by_number(struct placement *state)
{
	const struct names *names = state->names;
	const struct item *dots[LIST_MAX] = {};
	int dot_follows[LIST_MAX], only = -1;

	memset(dot_follows, -1, sizeof(dot_follows));
	for (const struct item *item = names->items; item->cell; item++)
		if (item->role == ROLE_MARK && item->piece.mark == MARK_DOT && item->digit >= 0)
			dots[item->digit] = item;
	for (int n = 0; n < state->panel->line_count; n++) {
		const struct panel_line *line = &state->panel->lines[n];
		bool shift = has_dots_on_left(names, dots, line);

		for (int i = 0; i < line->digit_count; i++) {
			dot_follows[line->digits[i]] = line->digits[i - (shift && i)];
			if (names->digit_count == 1 && names->digits[line->digits[i]].strokes)
				only = line->digits[i];
		}
	}

	for (const struct item *item = names->items; item->cell; item++) {
		bool is_dot = item->piece.mark == MARK_DOT;
		int digit = item->digit;

		if (item->role != ROLE_MARK)
			continue;
		if (digit < 0 && is_dot && !item->piece.is_symbol && only >= 0 && !dots[only]) {
			digit = only;
			dots[only] = item;
		}
		if (digit >= 0 && dot_follows[digit] < 0 && item->is_given)
			return diag_error(item->cell, "the table has no digit %d", digit);
		if (digit >= 0 && dot_follows[digit] >= 0 &&
		    place(state, item, is_dot ? dot_follows[digit] : digit, item->piece.mark))
			return -1;
	}
	return 0;
}

static int compare_slots(const void *first, const void *second)
{
	const struct slot *a = first, *b = second;

	return a->rank - b->rank ?: a->order - b->order;
}

/* A sign or half digit that has no number in the table ranks with the digit after it. */
static int rank_of(const struct names *names, const struct panel_line *line, int place)
{
	while (place < line->digit_count - 1 && !names->digits[line->digits[place]].strokes)
		place++;
	return line->digits[place];
}

static void read_slots(struct placement *state)
{
	const struct request *request = state->names->request;
	const struct panel_line *line = state->panel->lines;
	int place = -1;

	for (const char *c = request->face; *c; c++) {
		if (strchr(FACE_DIGITS, *c)) {
			place++;
		} else if (*c != ' ') {
			state->slots[state->slot_count++] = (struct slot){
				.digit = place < 0 ? -1 : line->digits[place],
				.mark = MARK_DOT + (strchr(FACE_MARKS, *c) - FACE_MARKS),
				.rank = rank_of(state->names, line, place < 0 ? 0 : place),
				.order = (c - request->face) * (request->from_right ? -1 : 1),
			};
		} else if (place >= 0) {
			line++;
			place = -1;
		}
	}
	qsort(state->slots, state->slot_count, sizeof(struct slot), compare_slots);
}

static int compare_named(const void *first, const void *second)
{
	const struct item *a = *((const struct named *)first)->items;
	const struct item *b = *((const struct named *)second)->items;

	return a->digit - b->digit ?: a - b;
}

static bool is_free_mark(const struct placement *state, const struct item *item)
{
	return item->role == ROLE_MARK && item_meaning(state->panel, item)->kind == MEANS_NOTHING;
}

static void read_named(struct placement *state)
{
	int wanted[MARKS] = {}, words[MARKS] = {}, symbols[MARKS] = {}, styles[NO_NUMBER + 1] = {};
	int dots = 0, open[LIST_MAX + 1] = {};	/* the colon of each number that has one dot */
	bool all_dots = true;

	for (int i = 0; i < state->slot_count; i++)
		wanted[state->slots[i].mark]++;
	for (const struct item *item = state->names->items; item->cell; item++) {
		if (!is_free_mark(state, item))
			continue;
		(item->piece.is_symbol ? symbols : words)[item->piece.mark]++;
		styles[item->piece.style]++;
		all_dots &= item->piece.mark == MARK_DOT;
		dots++;
	}
	for (const struct item *item = state->names->items; item->cell; item++) {
		enum mark mark = item->piece.mark;
		bool needs_symbols = words[mark] < wanted[mark];
		int *pair = &open[item->digit + 1];

		/* A ":" may be part of a plus sign, so it counts only if the face needs it. */
		if (!is_free_mark(state, item) ||
		    (item->piece.is_symbol && item->digit < 0 && !needs_symbols))
			continue;
		if (mark == MARK_COLON && *pair &&
		    words[mark] + needs_symbols * symbols[mark] > wanted[mark]) {
			state->named[*pair - 1].items[1] = item;
			*pair = 0;
			continue;
		}
		if (mark == MARK_COLON)
			*pair = state->named_count + 1;
		/* If all are called dots, those in a style of their own are colons: P1 among 2P. */
		if (all_dots && 2 * wanted[MARK_COLON] < dots && !item->is_given &&
		    styles[item->piece.style] == wanted[MARK_COLON])
			mark = MARK_COLON;
		state->named[state->named_count++] = (struct named){ { item }, mark };
		state->counts[mark]++;
	}
	qsort(state->named, state->named_count, sizeof(struct named), compare_named);
}

/* A kind of mark that the table never names is counted among its dots. */
static enum mark series_of(const struct placement *state, const struct slot *slot)
{
	return state->counts[slot->mark] ? slot->mark : MARK_DOT;
}

/* Offers the icons that share a pin with a digit that the face gives a mark, but the table none. */
static void advise_too_few(const struct placement *state, enum mark series)
{
	enum mark missing[LIST_MAX] = {};
	int hints = 0;

	for (const struct slot *slot = state->slots; slot < state->slots + state->slot_count;
	     slot++)
		if (series_of(state, slot) == series && slot->digit >= 0)
			missing[slot->digit] = slot->mark;
	for (const struct named *one = state->named; one < state->named + state->named_count; one++)
		if (one->items[0]->digit >= 0 && missing[one->items[0]->digit] == one->mark)
			missing[one->items[0]->digit] = MARK_NONE;
	for (const struct item *item = state->names->items; item->cell; item++) {
		int digit = item_is_leftover(item) ? item_wired_digit(state->names, item) : -1;

		if (digit < 0 || !missing[digit] || hints++ >= HINTS_MAX)
			continue;
		diag_hint("if \"%.40s\" is the %s after digit %d", item->cell->text,
			  mark_nouns[missing[digit]], digit);
		item_option(item, "%s%d", mark_words[missing[digit]], digit);
	}
	diag_hint("any icon can be given a meaning such as DP2 or COL2 with --cell");
}

static void advise_too_many(const struct placement *state, enum mark series)
{
	for (int i = 0, hints = 0; i < state->named_count && hints < HINTS_MAX; i++) {
		const struct item *item = state->named[i].items[0];
		struct correction correction = misprint_find(state->names, item);

		if (state->named[i].mark == series && correction.witnesses)
			hints += misprint_offer(item, correction);
	}
	diag_hint("with --cell, give each extra one the meaning \"icon\"");
	diag_hint("or give both dots of a colon the meaning COL");
}

static int compare_counts(const struct placement *state, enum mark series)
{
	int in_face = 0, in_table = state->counts[series];
	enum mark noun = series;
	struct phrase list = {};

	for (int i = 0; i < state->slot_count; i++) {
		if (series_of(state, &state->slots[i]) != series)
			continue;
		in_face++;
		noun = state->slots[i].mark == series ? noun : MARK_NONE;
	}
	if (in_face == in_table)
		return 0;
	for (int i = 0; i < state->named_count; i++)
		if (state->named[i].mark == series)
			phrase_add(&list, field_original(state->named[i].items[0]->cell));
	diag_error(NULL, "the face has %d %s%s, but the table has %d%s%s", in_face,
		   mark_nouns[noun], plural(in_face), in_table, in_table ? ": " : "", list.text);
	(in_face > in_table ? advise_too_few : advise_too_many)(state, series);
	return -1;
}

/* The table's marks go to those of the face in the order of their numbers. */
static int place_series(struct placement *state, enum mark series)
{
	const struct named *one = state->named;

	if (compare_counts(state, series))
		return -1;
	for (const struct slot *slot = state->slots; slot < state->slots + state->slot_count;
	     slot++) {
		if (series_of(state, slot) != series)
			continue;
		while (one->mark != series)
			one++;
		for (int i = 0; i < 2 && one->items[i] && slot->digit >= 0; i++)
			if (place(state, one->items[i], slot->digit, slot->mark))
				return -1;
		one++;
	}
	return 0;
}

int marks_place(struct panel *panel, const struct names *names)
{
	struct placement *state = pool_alloc(sizeof(*state));

	state->panel = panel;
	state->names = names;
	state->named = pool_alloc(names->count * sizeof(*state->named));
	if (!names->request->face)
		return place_by_number(state);
	read_slots(state);
	read_named(state);
	return place_series(state, MARK_DOT) ?: place_series(state, MARK_COMMA) ?:
	       place_series(state, MARK_COLON);
}
