// SPDX-License-Identifier: GPL-2.0-only
/* Questions about the named cells that several stages ask. */
#include <string.h>

#include "import/names/item.h"

#define KEY_MAX 24

unsigned int item_neighbours(const struct names *names, const struct item *item, int digit)
{
	int coms = names->matrix->com_count, reach = coms == 1;
	unsigned int strokes = 0;

	for (int i = (item->pin - reach) * coms; i < (item->pin + reach + 1) * coms; i++)
		if (i >= 0 && i < names->count && &names->items[i] != item &&
		    names->items[i].digit == digit)
			strokes |= names->items[i].strokes;
	return strokes;
}

int item_wired_digit(const struct names *names, const struct item *item)
{
	const struct item *first = item - item->com;

	for (int com = names->matrix->com_count - 1; com >= 0; com--)
		if (com != item->com && first[com].role == ROLE_STROKE)
			return first[com].digit;
	return -1;
}

struct piece item_leading_name(const struct item *item)
{
	char word[16] = "";
	struct piece piece;

	if (item->piece.letters || item->piece.mark || item->piece.is_word ||
	    sscanf(item->cell->text, "%15[0-9A-Za-z]", word) != 1)
		return item->piece;
	name_as_one(&piece, word);
	return piece;
}

/* A text is not used if --cell could take it for a list, a range or a place. */
const char *item_key(const struct item *item)
{
	const char *text = field_original(item->cell);

	if (item->is_unique && !label_objection(text) && strlen(text) <= KEY_MAX &&
	    !strpbrk(text, "=,-") && !field_named(text).row)
		return text;
	return field_address(item->cell);
}

int item_option(const struct item *item, const char *format, ...)
{
	AUTO_FREE char *meaning = FORMAT_ARGUMENTS();

	return diag_option("cell", "%s=%s", item_key(item), meaning);
}
