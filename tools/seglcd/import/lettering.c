// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "import/lettering.h"

#define LOWER_LEFT	11
#define LOWER_RIGHT	13

/* P may be the dot, and a letter after Q is more often an icon than a stroke. */
#define USUAL_STROKES	((LETTER('R') - 1 - LETTER('P')) | HALVES)

static const struct {
	const char *name, *strokes;
} known[LETTERINGS] = {
	{ "linux", "a,b,c,d,e,f,g1,g2,h,i,j,k,l,m" },
	{ "no-i", "a,b,c,d,e,f,g1,g2,h,j,k,l,m,n" },
	{ "st", "a,b,c,d,e,f,g,m,h,j,k,q,p,n" },
	{ "varitronix", "a,b,c,d,e,f,g,k,h,i,j,n,m,l" },
	{ "rows", "a,b,c,d,e,f,g,h,i,j,k,l,m,n" },
	{ "rows-no-i", "a,b,c,d,e,f,g,h,j,k,l,m,n,p" },
	{ "clockwise", "a,b,c,d,e,f,n,j,p,g,h,m,l,k" },
	{ "sixteen", "a,c,d,f,g,h,u,p,k,m,n,t,s,r,b,e" },
};

bool lettering_parse(struct lettering *lettering, const char *text)
{
	for (int i = 0; i < LETTERINGS; i++)
		if (!strcasecmp(text, known[i].name))
			text = known[i].strokes;

	*lettering = (struct lettering){};
	while (*text && lettering->count < SPLIT) {
		AUTO_FREE char *word = must(strndup(text, strcspn(text, ", ")));
		size_t length = strlen(word);
		unsigned int letter = letter_from_word(word);

		if (!letter)
			return false;
		lettering->strokes[lettering->count++] = letter;
		lettering->letters |= letter;
		text += length + strspn(text + length, ", ");
	}
	return !*text && (lettering->count == NARROW || lettering->count == WIDE ||
			  lettering->count == SPLIT);
}

const char *lettering_text(const struct lettering *lettering)
{
	char list[SPLIT * sizeof(",g1")] = "", *end = list;

	for (int i = 0; i < lettering->count; i++)
		end += sprintf(end, "%s%s", i ? "," : "", letter_to_word(lettering->strokes[i]));
	for (char *c = list; *c; c++)
		*c = tolower(*c);
	for (int i = 0; i < LETTERINGS; i++)
		if (!strcmp(list, known[i].strokes))
			return known[i].name;
	return pool_text("%s", list);
}

/* A plain G stands for both of its halves, and A1 and A2 are parts of a listed A. */
static unsigned int as_listed(const struct lettering *lettering, unsigned int letters)
{
	if ((lettering->letters & HALVES_G) && (letters & LETTER('G')))
		letters = (letters & ~LETTER('G')) | HALVES_G;
	if (letters & HALVES_A & ~lettering->letters)
		letters = (letters & ~HALVES_A) | LETTER('A');
	if (letters & HALVES_D & ~lettering->letters)
		letters = (letters & ~HALVES_D) | LETTER('D');
	return letters;
}

/* On a digit of 16 strokes, a lettering of 14 has one letter for both halves of a stroke. */
static unsigned int split(unsigned int strokes, int left, int right, unsigned int names,
			  int first_half)
{
	if (!(strokes & BIT(left)) || names == BIT(first_half))
		return strokes;
	return (names == BIT(first_half + 1) ? strokes & ~BIT(left) : strokes) | BIT(right);
}

unsigned int lettering_strokes(const struct lettering *lettering, int size, unsigned int letters)
{
	unsigned int listed = size == NARROW ? letters : as_listed(lettering, letters);
	unsigned int strokes = 0;

	if (listed & ~lettering->letters)
		return 0;
	for (int i = 0; i < lettering->count; i++)
		strokes |= listed & lettering->strokes[i] ? BIT(i) : 0;
	if (size != SPLIT || lettering->count == SPLIT)
		return strokes;
	strokes = split(strokes, 0, PART_RIGHT_A, letters & (HALVES_A | LETTER('A')), HALF_A1);
	return split(strokes, 3, PART_RIGHT_D, letters & (HALVES_D | LETTER('D')), HALF_D1);
}

int lettering_find(struct lettering found[LETTERINGS], unsigned int letters)
{
	/* Without I or N, the letters J to M do not tell the first two letterings apart. */
	bool may_lack = (letters & HALVES_G) && ((letters & (LETTER('I') | LETTER('N'))) ||
						 !(letters & (LETTER('N') - LETTER('J'))));
	int count = 0, best = 0;

	for (int i = 0; i < LETTERINGS; i++) {
		struct lettering lettering;
		unsigned int listed;
		int score;

		lettering_parse(&lettering, known[i].strokes);
		listed = as_listed(&lettering, letters);
		if (listed & USUAL_STROKES & ~lettering.letters)
			continue;
		if (lettering.letters & ~listed & ~(LETTER('G') - 1))
			score = may_lack && !count;
		else
			score = 2 + __builtin_popcount(listed & lettering.letters) -
				((lettering.letters & HALVES_G) && !(letters & HALVES_G));
		if (score > best) {
			best = score;
			count = 0;
		}
		if (score && score == best)
			found[count++] = lettering;
	}
	return count;
}

static void offer(const struct lettering *lettering)
{
	const char *words[WIDE];

	for (int i = 0; i < WIDE; i++)
		words[i] = letter_to_word(lettering->strokes[i]);
	diag_hint("if from the left, the middle is %s %s, with %s %s %s above and %s %s %s below",
		  words[6], words[7], words[8], words[9], words[10], words[11], words[12],
		  words[13]);
	diag_option("strokes", "%s", lettering_text(lettering));
}

void lettering_offer(const struct lettering *lettering)
{
	struct lettering reversed = *lettering;

	reversed.strokes[LOWER_LEFT] = lettering->strokes[LOWER_RIGHT];
	reversed.strokes[LOWER_RIGHT] = lettering->strokes[LOWER_LEFT];
	offer(lettering);
	offer(&reversed);
}
