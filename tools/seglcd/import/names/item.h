/* SPDX-License-Identifier: GPL-2.0-only */
/* The result of the third stage of the import: what each cell of the matrix names. */
#ifndef SEGLCD_IMPORT_ITEM_H
#define SEGLCD_IMPORT_ITEM_H

#include "import/matrix/matrix.h"

enum role {
	ROLE_NOTHING,
	ROLE_ICON,
	ROLE_STROKE,
	ROLE_MARK,	/* of the kind piece.mark */
	ROLE_SIGN,
	ROLE_HALF,
	ROLE_STEP,	/* of a bar graph */
};

/* Why an item has its role. The checks report each reason but the first. */
enum reason {
	AS_WRITTEN,
	BY_PIN_ORDER,	/* a stroke without a digit's number */
	BY_MISPRINT,	/* the one stroke that its digit lacks */
	BY_LETTER_H,	/* a dot called H */
	BY_NAMESAKE,	/* P1, where the dot is called DP1 */
	BY_FILLER,	/* the table's word for an empty cell */
};

struct item {
	const struct field *cell;
	int pin, com;		/* indexes into the matrix */
	bool is_unique;		/* no other cell has its text */
	bool is_given;		/* --cell says what it is */
	bool is_mixed;		/* it has several names, which are not strokes of one digit */
	struct piece piece;
	enum role role;
	enum reason reason;
	int digit;		/* in the name of a stroke, a mark or an unknown letter; or -1 */
	unsigned int strokes;	/* a bit for each enum part */
	const char *bar;
	int step;		/* from 1 */
};

struct named_digit {
	unsigned int letters;
	unsigned int strokes;	/* none if the table has no such digit */
	int size;		/* NARROW, WIDE or SPLIT */
};

struct names {
	const struct matrix *matrix;
	const struct request *request;
	struct item *items;	/* by pin and COM; then one without a cell */
	struct piece style;	/* of the names of most digits */
	struct lettering wide;	/* empty if it was neither given nor needed */
	struct named_digit digits[LIST_MAX];
	int count, digit_count;
	/* Icons whose names suggest a sign and a half digit, and the only "-"; or NULL */
	const struct item *sign, *half, *dash;
};

/* The cell that the item becomes */
static inline struct meaning *item_meaning(const struct panel *panel, const struct item *item)
{
	return &panel->pins[item->pin].cells[item->com];
}

/* Whether it is an icon only because it was not recognised as anything else */
static inline bool item_is_leftover(const struct item *item)
{
	return item->role == ROLE_ICON && !item->is_given;
}

/* The strokes that these letters stand for on a digit of @size, or 0 */
static inline unsigned int names_strokes(const struct names *names, int size, unsigned int letters)
{
	return lettering_strokes(size == NARROW ? &names->request->narrow : &names->wide, size,
				 letters);
}

/* The strokes of the digit that are on the item's pin, or on static glass, next to it */
unsigned int item_neighbours(const struct names *names, const struct item *item, int digit);

/* The digit of the last other stroke on the item's pin, or -1 */
int item_wired_digit(const struct names *names, const struct item *item);

/* Its piece, or else the name before a remark or a footnote mark, as in "1A*" */
struct piece item_leading_name(const struct item *item);

/* The name for just this item in --cell */
const char *item_key(const struct item *item);

/* Adds --cell with this meaning to the last hint, and returns -1. */
[[gnu::format(printf, 2, 3)]] int item_option(const struct item *item, const char *format, ...);

/* misprint.c: a stroke that a digit lacks. Without a letter, there is none. */
struct correction {
	int digit;
	unsigned int letter;
	int witnesses;	/* how many digits have it on that COM, with the same strokes on its pin */
};

struct correction misprint_find(const struct names *names, const struct item *item);

/* Adds a hint if there is a correction, and returns whether there is. */
bool misprint_offer(const struct item *item, struct correction correction);

/* Adds advice for two items that have one meaning, and returns -1. */
int misprint_offer_either(const struct names *names, const struct item *first,
			  const struct item *second);

#endif
