// SPDX-License-Identifier: GPL-2.0-only
/* The digits of a glass are wired alike, so the others show what a misprinted cell should say. */
#include "import/names/item.h"

static struct correction find_in_digit(const struct names *names, const struct item *item,
				       int number)
{
	const struct named_digit *digit = &names->digits[number];
	int coms = names->matrix->com_count, witnesses = 0;
	unsigned int beside = coms > 1 ? item_neighbours(names, item, number) : 0;
	unsigned int on_com = 0, alike = 0;

	if (!digit->strokes || digit->strokes == BIT(digit->size) - 1)
		return (struct correction){};
	for (int i = item->com; i < names->count; i += coms) {
		const struct item *other = &names->items[i];

		if (!other->strokes || (other->strokes & digit->strokes) ||
		    __builtin_popcount(other->piece.letters) != 1 ||
		    names->digits[other->digit].size != digit->size)
			continue;
		on_com |= other->piece.letters;
		if (beside && item_neighbours(names, other, other->digit) == beside) {
			alike |= other->piece.letters;
			witnesses++;
		}
	}
	if (__builtin_popcount(alike) == 1)
		return (struct correction){ number, alike, witnesses };
	return (struct correction){ number, __builtin_popcount(on_com) == 1 ? on_com : 0, 0 };
}

/* The misprint may be in the letter, or in the digit's number. */
struct correction misprint_find(const struct names *names, const struct item *item)
{
	struct correction own = {};
	int wired = item_wired_digit(names, item);

	if (item->is_given)
		return own;
	if (item->digit >= 0)
		own = find_in_digit(names, item, item->digit);
	return own.witnesses || wired < 0 || wired == item->digit ? own :
	       find_in_digit(names, item, wired);
}

bool misprint_offer(const struct item *item, struct correction correction)
{
	if (!correction.letter)
		return false;
	diag_hint("if \"%.24s\" in row %d, column %d is a misprint for the missing stroke %d%s",
		  item->cell->text, item->cell->row, item->cell->column, correction.digit,
		  letter_to_word(correction.letter));
	item_option(item, "%d%s", correction.digit, letter_to_word(correction.letter));
	return true;
}

int misprint_offer_either(const struct names *names, const struct item *first,
			  const struct item *second)
{
	struct correction a = misprint_find(names, first), b = misprint_find(names, second);
	bool offered = a.witnesses >= b.witnesses && misprint_offer(first, a);

	if ((b.witnesses >= a.witnesses && misprint_offer(second, b)) || offered)
		return -1;
	return diag_hint("correct one of them with --cell, or select one table with --rows");
}
