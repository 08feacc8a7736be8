// SPDX-License-Identifier: GPL-2.0-only
/* Turns a message into the lit parts of a row of digits. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "text.h"

#define SEGLCD_DEGREE	0xb0

#define SEGLCD_POINT	(BIT(SEGLCD_DOT) | BIT(SEGLCD_COMMA))
#define SEGLCD_COLONS	(BIT(SEGLCD_COLON) | BIT(SEGLCD_COLON_2))

/* The two fonts number the strokes a to f alike. */
#define SEGLCD_ONE	(BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C))
#define SEGLCD_BOTTOM	BIT(BIT_SEG7_D)
#define SEGLCD_MIDDLE	(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define SEGLCD_RING	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | SEGLCD_MIDDLE)

void seglcd_text_default_font(struct seglcd_text *text)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	if (text->nr_strokes == 7)
		text->font.seg7 = seg7;
	else
		text->font.seg14 = seg14;
}

/* Returns the length of @prefix if @buf begins with it, or else 0. */
static size_t seglcd_prefix(const char *buf, size_t count, const char *prefix)
{
	size_t len = strlen(prefix);

	return len <= count && !memcmp(buf, prefix, len) ? len : 0;
}

/* Drops a byte order mark and a line end, and returns the length of the rest. */
size_t seglcd_text_trim(const char **buf, size_t count)
{
	size_t mark = seglcd_prefix(*buf, count, "\xef\xbb\xbf");

	*buf += mark;
	count -= mark;
	if (count && (*buf)[count - 1] == '\n') {
		count--;
		if (count && (*buf)[count - 1] == '\r')
			count--;
	}

	return count;
}

/* Stores at most @count characters, and returns their number or an error. */
int seglcd_text_decode(const char *buf, size_t count, u8 *chars)
{
	static const struct {
		char bytes[4];
		u8 means;
	} known[] = {
		{ "\xc2\xb0", SEGLCD_DEGREE }, { "\xb0", SEGLCD_DEGREE },
		{ "\xc2\xa0", ' ' }, { "\xa0", ' ' },
		{ "\xe2\x88\x92", '-' },
	};
	size_t used, i;
	int len;

	for (len = 0; count; len++, buf += used, count -= used) {
		chars[len] = *buf;
		used = chars[len] >= ' ' && chars[len] <= '~';
		for (i = 0; !used && i < ARRAY_SIZE(known); i++) {
			chars[len] = known[i].means;
			used = seglcd_prefix(buf, count, known[i].bytes);
		}
		if (!used)
			return -EILSEQ;
	}

	return len;
}

static u32 seglcd_glyph(struct seglcd_text *text, u8 c)
{
	u32 strokes;

	if (c == SEGLCD_DEGREE)
		strokes = SEGLCD_RING;
	else if (text->nr_strokes == 7)
		strokes = map_to_seg7(&text->font.seg7, c);
	else
		strokes = map_to_seg14(&text->font.seg14, c);

	return strokes & GENMASK(text->nr_strokes - 1, 0);
}

/* The parts beside @digit that show @c, if it is punctuation. */
static u32 seglcd_mark(const struct seglcd_digit *digit, u8 c)
{
	switch (c) {
	case '.':
		return digit->parts & BIT(SEGLCD_DOT);
	case ',':
		return digit->parts & SEGLCD_POINT;
	case ':':
		return digit->parts & SEGLCD_COLONS;
	default:
		return 0;
	}
}

/* A half digit or a sign would show any other character as a wrong one. */
static bool seglcd_is_narrow(const struct seglcd_digit *digit)
{
	return !(digit->parts & GENMASK(SEGLCD_DOT - 1, 0) & ~(SEGLCD_ONE | SEGLCD_MIDDLE));
}

/* Gives @c a cell of its own, unless @digit cannot show it. */
static bool seglcd_place(struct seglcd_text *text, struct seglcd_digit *digit, u8 c)
{
	digit->lit = seglcd_mark(digit, c);
	if (digit->lit)
		return true;

	if (c == '.' || c == ',') {
		digit->lit = digit->parts & SEGLCD_BOTTOM;
		return digit->lit;
	}

	if (seglcd_is_narrow(digit) && c != ' ' &&
	    !(c == '1' && (digit->parts & SEGLCD_ONE)) &&
	    !(c == '-' && (digit->parts & SEGLCD_MIDDLE)))
		return false;

	digit->lit = digit->parts & seglcd_glyph(text, c);

	return true;
}

/* Fills @digit from character @i on, and returns the first character left over. */
static unsigned int seglcd_fill(struct seglcd_text *text, struct seglcd_digit *digit,
				unsigned int i)
{
	if (!seglcd_place(text, digit, text->chars[i]))
		return i;

	for (i++; i < text->len; i++) {
		u32 mark = seglcd_mark(digit, text->chars[i]);

		if (!mark || (mark & digit->lit))
			break;
		digit->lit |= mark;
	}

	return i;
}

/* Lays the text out from digit @first on, and returns whether it all fits. */
static bool seglcd_fits(struct seglcd_text *text, unsigned int first)
{
	unsigned int place, i = 0;

	for (place = 0; place < text->nr_digits; place++) {
		text->digits[place].lit = 0;
		if (place >= first && i < text->len)
			i = seglcd_fill(text, &text->digits[place], i);
	}

	return i == text->len;
}

static void seglcd_lay_out_window(struct seglcd_text *text)
{
	unsigned int place, i = text->position;
	bool first = true;

	text->next = (i + 1) % text->len;
	for (place = 0; place < text->nr_digits; place++) {
		struct seglcd_digit *digit = &text->digits[place];
		unsigned int end;

		digit->lit = 0;
		if (seglcd_is_narrow(digit))
			continue;

		end = seglcd_fill(text, digit, i);
		if (first && end != i) {
			text->next = end % text->len;
			first = false;
		}
		i = end % text->len;
	}
}

/*
 * Sets each digit's lit parts, and returns whether the text has to scroll. How
 * many cells a text takes depends on where its points fall, so each start is tried.
 */
bool seglcd_text_lay_out(struct seglcd_text *text)
{
	unsigned int i;

	for (i = 0; i < text->nr_digits; i++)
		if (seglcd_fits(text, text->align_right ? text->nr_digits - 1 - i : i))
			return false;

	seglcd_lay_out_window(text);

	return true;
}
