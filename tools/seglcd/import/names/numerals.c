// SPDX-License-Identifier: GPL-2.0-only
/* Some tables number the strokes: A1 to A7 are one digit, or 11 to 17. Only a drawing shows how. */
#include <ctype.h>
#include <string.h>

#include "import/names/names.h"

#define STEMS_MAX 64

/* What the names of one digit have before the stroke's number */
struct stem {
	char text[8];
	unsigned int numerals;
};

/* Returns the number that ends the name, or -1. */
static int split_name(const struct item *item, struct stem *stem)
{
	const char *text = item->cell->text;
	size_t length = item->role && item->role != ROLE_STEP ? strlen(text) : 0;

	if (length < 2 || length > sizeof(stem->text) || item->is_given || item->piece.mark ||
	    !isdigit((unsigned char)text[length - 1]))
		return -1;
	*stem = (struct stem){};
	memcpy(stem->text, text, length - 1);
	return text[length - 1] - '0';
}

static int compare_stems(const void *first, const void *second)
{
	return strverscmp(((const struct stem *)first)->text, ((const struct stem *)second)->text);
}

/* Finds the stems that have all the numerals. One with many more is a series of icons. */
static int find_stems(const struct names *names, struct stem *stems, unsigned int wanted)
{
	int count = 0, kept = 0;

	for (const struct item *item = names->items; item->cell; item++) {
		struct stem stem;
		int numeral = split_name(item, &stem), i = 0;

		while (numeral >= 0 && i < count && strcmp(stems[i].text, stem.text))
			i++;
		if (numeral < 0 || i == STEMS_MAX)
			continue;
		if (i == count)
			stems[count++] = stem;
		stems[i].numerals |= BIT(numeral);
	}
	for (int i = 0; i < count; i++)
		if ((stems[i].numerals & wanted) == wanted &&
		    __builtin_popcount(stems[i].numerals) <= NARROW + 1)
			stems[kept++] = stems[i];
	qsort(stems, kept, sizeof(*stems), compare_stems);
	return kept;
}

void numerals_read(struct names *names)
{
	const char *numerals = names->request->numerals;
	struct stem stems[STEMS_MAX], stem;
	unsigned int wanted = 0;
	int count;

	for (const char *c = numerals; *c; c++)
		wanted |= BIT(*c - '0');
	count = wanted ? find_stems(names, stems, wanted) : 0;
	for (struct item *item = names->items; item->cell; item++) {
		int numeral = split_name(item, &stem);
		const char *place = strchr(numerals, '0' + numeral);
		const struct stem *found = NULL;

		if (numeral >= 0)
			found = bsearch(&stem, stems, count, sizeof(stem), compare_stems);
		if (found)
			item->piece = (struct piece){
				.letters = place ? BIT(place - numerals) : 0,
				.digit = found - stems + 1,
			};
	}
}
