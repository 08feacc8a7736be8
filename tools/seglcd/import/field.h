/* SPDX-License-Identifier: GPL-2.0-only */
/* A piece of text in a file, with its position and everything that the text alone can mean. */
#ifndef SEGLCD_IMPORT_FIELD_H
#define SEGLCD_IMPORT_FIELD_H

#include "import/name.h"
#include "import/pool.h"

enum {
	F_NOTHING	= BIT(0),	/* -, NC */
	F_STROKE	= BIT(1),	/* 1A, A1, A */
	F_HAS_STROKE	= BIT(2),	/* the same, or 1D/1E/DP1 */
	F_SUSPECT	= BIT(3),	/* has a word such as 1A or DP1, so is never just ignored */
	F_NAME		= BIT(4),	/* could be an element */
	F_WORD		= BIT(5),	/* could be one word of an icon's name */
	F_COM		= BIT(6),	/* COM1 */
	F_BARE_COM	= BIT(7),	/* COM, which counts as COM1 */
	F_NUMBER	= BIT(8),	/* 7, Pin 7, SEG7 */
	F_DIGITS	= BIT(9),	/* a number that does not begin with a letter */
	F_SEG		= BIT(10),	/* a number that is written as SEG7, S7 or LCD7 */
	F_RANGE		= BIT(11),	/* 4-6 */
	F_NUMERAL	= BIT(12),	/* any of these, or 0101, 0x09 */

	/* What a heading says that its numbers are */
	SAYS_PIN	= BIT(13),	/* the glass's pins */
	SAYS_SEG	= BIT(14),	/* the chip's outputs */
	SAYS_CORNER	= BIT(15),	/* it names both axes, as "COM\SEG" does */
	SAYS_HOST	= BIT(16),	/* the pins of something else */
	SAYS_MEMORY	= BIT(17),	/* addresses, bits or digits */

	F_SOMETHING	= BIT(18),	/* not F_NOTHING */
	F_ANY		= F_NOTHING | F_SOMETHING,
	F_ANY_COM	= F_COM | F_BARE_COM,
	F_HEADING	= SAYS_PIN | SAYS_SEG | SAYS_CORNER | SAYS_HOST | SAYS_MEMORY,
};

struct field {
	const char *text;		/* UTF-8, trimmed, with --cell applied */
	const char *printed;		/* what the file says, if --cell replaced that; or NULL */
	unsigned int flags;
	short com, number;		/* or -1 */
	short last;			/* of a range */
	short alias;			/* the 9 of SEG9 or "0x09 (SEG9)", or -1 */
	short digit, style;		/* of a stroke; equal styles are written alike */
	unsigned int letters;

	int row, column;		/* in the file, from 1, as --cell R2C3 counts them */
	int part;			/* from 1 in a cell that has a name for each COM; or 0 */
	int y, x;			/* in the grid; some values may be skipped */
	int end;			/* of a word in aligned text, which begins at x */
	int id;				/* the same in a grid and in its transpose */
	bool ends_row;			/* nothing follows it, not even an empty cell */
	bool adrift;			/* it stands between two columns, or shares one */
};

static inline bool is(const struct field *field, unsigned int flags)
{
	return field && (field->flags & flags);
}

static inline const char *field_original(const struct field *field)
{
	return field->printed ?: field->text;
}

/* Trims the text and classifies it. The field has no position, and its text may be empty. */
struct field field_of(const char *text, size_t size);
void field_set_text(struct field *field, const char *text);
unsigned int text_flags(const char *text);
struct field *field_set_com(struct field *field, int number);
struct field *field_copy(const struct field *field);

/* Its place as --cell names it: R5C2, or R5C2.3 for the third name in that cell */
const char *field_address(const struct field *field);

/* Reads a name from --cell. The result has a row only if the name is a place. */
struct field field_named(const char *name);
bool field_has_name(const struct field *field, const struct field *name);

/* Counts the words such as 1A and DP1, up to ELEMENTS_ENOUGH. */
#define ELEMENTS_ENOUGH 3
int text_count_elements(const char *text, size_t size);

#endif
