// SPDX-License-Identifier: GPL-2.0-only
/* Turns the letters of each digit into strokes. */
#include <string.h>

#include "import/names/names.h"

/* If a digit has fewer letters after G than this, names such as K1 and L1 are icons. */
#define WIDE_LETTERS_MIN	4
#define LETTER_BITS		32

static int size_of(const struct names *names, unsigned int letters)
{
	unsigned int outer = names->request->narrow.letters;
	unsigned int inner = (names->wide.letters ?: LETTERS_H_TO_N) & ~outer;

	if (!(letters & HALVES_G) &&
	    (!(letters & outer) || __builtin_popcount(letters & inner) < WIDE_LETTERS_MIN))
		return NARROW;
	return names->wide.count == SPLIT || (letters & (HALVES_A | HALVES_D)) ? SPLIT : WIDE;
}

/* The letters that at least half of the wide digits have, so that a misprint does not count */
static unsigned int usual_letters(const struct names *names)
{
	int counts[LETTER_BITS] = {}, wide = 0;
	unsigned int letters = 0;

	for (int i = 0; i < LIST_MAX; i++) {
		if (size_of(names, names->digits[i].letters) == NARROW)
			continue;
		wide++;
		for (int bit = 0; bit < LETTER_BITS; bit++)
			counts[bit] += !!(names->digits[i].letters & BIT(bit));
	}
	if (!wide)
		return 0;
	for (int bit = 0; bit < LETTER_BITS; bit++)
		letters |= 2 * counts[bit] >= wide ? BIT(bit) : 0;
	return letters | LETTER('A');
}

static int choose_lettering(struct names *names)
{
	unsigned int letters = usual_letters(names);
	struct lettering found[LETTERINGS];
	const struct item *inner = NULL;
	int count = lettering_find(found, letters);

	if (!letters || names->wide.count)
		return 0;
	for (const struct item *item = names->items; item->cell; item++)
		if (!inner && item->role == ROLE_STROKE &&
		    (item->piece.letters & letters & ~LETTERS_A_TO_G) &&
		    size_of(names, names->digits[item->digit].letters) != NARROW)
			inner = item;
	if (!inner)
		lettering_parse(found, "linux");
	if (!inner || count == 1) {
		names->wide = found[0];
		return 0;
	}
	diag_error(inner->cell,
		   "cannot tell which stroke \"%.40s\" is, because makers use the letters differently",
		   inner->cell->text);
	for (int i = 0; i < count; i++)
		lettering_offer(&found[i]);
	diag_hint("%s the drawing's letters with --strokes, separated by commas, in this order:",
		  count ? "otherwise, list" : "list");
	diag_hint("the outer six, clockwise from the top;");
	diag_hint("then from the left, the middle two, the upper three and the lower three;");
	return diag_hint("for a split top and bottom, left halves first and right ones last");
}

/* Some makers call the dot H. It is one if most digits have it, and there are no other dots. */
static void find_dots_called_h(struct names *names)
{
	int digits = 0, count = 0;

	for (const struct item *item = names->items; item->cell; item++)
		if (item->piece.mark == MARK_DOT && item->role != ROLE_ICON)
			return;
	for (const struct named_digit *digit = names->digits; digit < names->digits + LIST_MAX;
	     digit++) {
		if (!(digit->letters & LETTERS_A_TO_G) || digit->size != NARROW)
			continue;
		digits++;
		count += (digit->letters & LETTERS_H_TO_N) == LETTER('H');
	}
	if (count < 2 || 2 * count < digits || (names->request->narrow.letters & LETTER('H')) ||
	    names->matrix->is_map)
		return;
	for (struct item *item = names->items; item->cell; item++) {
		if (item->role == ROLE_STROKE && item->piece.letters == LETTER('H') &&
		    names->digits[item->digit].size == NARROW) {
			item->piece.mark = MARK_DOT;
			item->reason = BY_LETTER_H;
		}
	}
}

static int add_strokes(struct names *names, struct item *item)
{
	struct named_digit *digit = &names->digits[item->digit];

	item->strokes = names_strokes(names, digit->size, item->piece.letters);
	names->digit_count += item->strokes && !digit->strokes;
	digit->strokes |= item->strokes;
	if (item->strokes)
		return 0;
	if (item->is_given && !item->piece.mark)
		return diag_error(item->cell,
				  "digit %d has no stroke \"%.40s\"; the name of such an icon is icon:%.40s",
				  item->digit, item->cell->text, item->cell->text);
	item->role = item->piece.mark ? ROLE_MARK : ROLE_ICON;
	item->is_mixed = __builtin_popcount(item->piece.letters) > 1;
	return 0;
}

static int refuse_double(const struct names *names, const struct item *item)
{
	const struct digit digit = { .strokes = names->digits[item->digit].size };
	const struct item *first = names->items;

	while (first->digit != item->digit || !(first->strokes & item->strokes))
		first++;
	diag_error(item->cell, "stroke %s of digit %d is also in row %d, column %d, as \"%.24s\"",
		   part_name(&digit, __builtin_ctz(first->strokes & item->strokes)), item->digit,
		   first->cell->row, first->cell->column, first->cell->text);
	return misprint_offer_either(names, first, item);
}

static int require_single(const struct names *names)
{
	unsigned int seen[LIST_MAX] = {};

	for (const struct item *item = names->items; item->cell; item++) {
		if (!item->strokes)
			continue;
		if (seen[item->digit] & item->strokes)
			return refuse_double(names, item);
		seen[item->digit] |= item->strokes;
	}
	return 0;
}

/* Such as 3R, if digit 3 lacks just the stroke that two or more other digits have there */
static void correct_misprints(struct names *names)
{
	for (struct item *item = names->items; item->cell; item++) {
		struct correction correction;

		if (!item_is_leftover(item) || item->digit < 0 || names->matrix->is_map)
			continue;
		correction = misprint_find(names, item);
		if (correction.witnesses < 2 || correction.digit != item->digit)
			continue;
		item->role = ROLE_STROKE;
		item->reason = BY_MISPRINT;
		item->piece.letters = correction.letter;
		add_strokes(names, item);
	}
}

/* The driver cannot light an element for two purposes. */
static int require_unmixed(const struct names *names, const struct item *item)
{
	const char *text = item->cell->text;
	struct name name;

	name_parse(&name, text);
	for (const struct piece *piece = name.pieces; piece < name.pieces + name.count; piece++) {
		int size = piece->digit < 0 ? 0 : names->digits[piece->digit].size;
		bool is_own = piece_same_style(piece, &names->style) || item->is_given;

		if (!size ||
		    !(piece->mark || (is_own && names_strokes(names, size, piece->letters))))
			continue;
		diag_error(item->cell,
			   "\"%.40s\" has several names, but only strokes of one digit can share an element",
			   text);
		diag_hint("to use only one of the names, give it as the meaning with --cell");
		diag_hint("to make it an icon");
		return item_option(item, "icon");
	}
	return 0;
}

int strokes_read(struct names *names)
{
	for (const struct item *item = names->items; item->cell; item++)
		if (item->role == ROLE_STROKE)
			names->digits[item->digit].letters |= item->piece.letters;
	if (choose_lettering(names))
		return -1;
	for (int i = 0; i < LIST_MAX; i++)
		names->digits[i].size = size_of(names, names->digits[i].letters);
	find_dots_called_h(names);

	for (struct item *item = names->items; item->cell; item++)
		if (item->role == ROLE_STROKE && add_strokes(names, item))
			return -1;
	if (require_single(names))
		return -1;
	correct_misprints(names);
	for (const struct item *item = names->items; item->cell; item++)
		if (item->is_mixed && item->role == ROLE_ICON && require_unmixed(names, item))
			return -1;
	for (int i = 0; i < LIST_MAX; i++)
		if (names->request->is_partial[i] && !names->digits[i].strokes)
			return diag_error(NULL,
					  "--partial has digit %d, but the table does not", i);
	return 0;
}
