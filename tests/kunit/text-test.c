// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>
#include <linux/prandom.h>

#include "text.c"

#define FULL		GENMASK(6, 0)
#define DOT_BIT		BIT(SEGLCD_DOT)
#define COMMA_BIT	BIT(SEGLCD_COMMA)
#define COLON_BIT	BIT(SEGLCD_COLON)
#define MAX_DIGITS	8

/* In a layout, a letter for each digit. */
static u32 parts_of(char kind)
{
	switch (kind) {
	case '.':
		return FULL | DOT_BIT;
	case ',':
		return FULL | DOT_BIT | COMMA_BIT;
	case ':':
		return FULL | DOT_BIT | COLON_BIT;
	case '1':
		return BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C);
	case '-':
		return BIT(BIT_SEG7_G);
	default:
		return FULL;
	}
}

/* The digits are allocated exactly, so that KASAN sees an overrun. */
static struct seglcd_text *line_of(struct kunit *test, const char *layout)
{
	struct seglcd_text *text = kunit_kzalloc(test, sizeof(*text), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	text->nr_digits = strlen(layout);
	text->digits = kunit_kcalloc(test, text->nr_digits, sizeof(*text->digits), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, text->digits);
	for (i = 0; i < text->nr_digits; i++)
		text->digits[i].parts = parts_of(layout[i]);
	text->nr_strokes = 7;
	seglcd_text_default_font(text);

	return text;
}

/* Reads @digit as a person would, with "_" for the bottom stroke. */
static char *read_digit(struct seglcd_text *text, const struct seglcd_digit *digit, char *out)
{
	const char *c = " 0123456789-_:";

	while (*c && map_to_seg7(&text->font.seg7, *c) != (digit->lit & FULL))
		c++;
	*out++ = *c ?: '?';
	if (digit->lit & DOT_BIT)
		*out++ = digit->lit & COMMA_BIT ? ',' : '.';
	if (digit->lit & COLON_BIT)
		*out++ = ':';
	*out = '\0';

	return out;
}

static bool show(struct seglcd_text *text, const char *message, char *out)
{
	unsigned int i;
	bool scrolls;

	text->chars = message;
	text->len = strlen(message);
	scrolls = seglcd_text_lay_out(text);
	for (i = 0; i < text->nr_digits; i++)
		out = read_digit(text, &text->digits[i], out);

	return scrolls;
}

static void layouts(struct kunit *test)
{
	static const char *const examples[][4] = {
		/* The glass, the message, and unless it scrolls, how it looks left and right. */
		{ "....", "12.5", "12.5 ", " 12.5" },
		{ "8888", "12.5", "12_5", "12_5" },
		{ "8.88", "1.5", "1 .5 ", " 1.5 " },
		{ "8.8", "1.25", NULL, NULL },
		{ "....", ".5", " .5  ", "   .5" },
		{ "...", "1..", "1. . ", " 1. ." },
		{ ",,.", "1,2.3,", "1,2.3.", "1,2.3." },
		{ ".:..", "9:30", "9 :30", " 9:30" },
		{ "....", "9:30", "9:30", "9:30" },
		{ "1888", "123", "123 ", " 123" },
		{ "1888", "234", " 234", " 234" },
		{ "-888", "-12", "-12 ", " -12" },
		{ "-888", "123", " 123", " 123" },
		{ "88", "", "  ", "  " },
	};
	char shown[3 * MAX_DIGITS + 1];
	unsigned int i, right;

	for (i = 0; i < ARRAY_SIZE(examples); i++) {
		struct seglcd_text *text = line_of(test, examples[i][0]);

		for (right = 0; right < 2; right++) {
			text->align_right = right;
			KUNIT_EXPECT_EQ(test, show(text, examples[i][1], shown), !examples[i][3]);
			if (examples[i][3])
				KUNIT_EXPECT_STREQ(test, shown, examples[i][2 + right]);
		}
	}
}

/* Leaves what a reader takes from the glass: no blanks, and each point as a dot. */
static char *meaning(char *text)
{
	char *in, *out = text;

	for (in = text; *in; in++)
		if (*in != ' ')
			*out++ = *in == '_' || *in == ',' ? '.' : *in;
	*out = '\0';

	return text;
}

static void pick(struct rnd_state *random, const char *from, char *out, unsigned int len)
{
	while (len--)
		*out++ = from[prandom_u32_state(random) % strlen(from)];
	*out = '\0';
}

/* Each step shows a true piece of the text, and each character comes first in its turn. */
static void check_scrolling(struct kunit *test, struct seglcd_text *text, const char *message)
{
	char shown[3 * MAX_DIGITS + 1], want[80];
	unsigned int passed;

	for (passed = 0; passed < strlen(message); passed = text->next ?: strlen(message)) {
		text->position = passed;
		show(text, message, shown);
		snprintf(want, sizeof(want), "%s%s%s", message + passed, message, message);
		KUNIT_ASSERT_TRUE_MSG(test, strstarts(meaning(want), meaning(shown)), "%s on %s",
				      message, shown);
		KUNIT_ASSERT_TRUE(test, !text->next || text->next > passed);
		KUNIT_ASSERT_LE(test, (text->next ?: strlen(message)) - passed, strlen(shown));
	}
}

static void no_digit_or_point_is_lost(struct kunit *test)
{
	char layout[MAX_DIGITS + 1], message[16], shown[3 * MAX_DIGITS + 1];
	unsigned int round, still = 0;
	struct rnd_state random;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 4000; round++) {
		struct seglcd_text *text;

		pick(&random, "88..,:1-", layout, 1 + round % MAX_DIGITS);
		layout[strlen(layout) - 1] = "8.,"[round % 3];
		pick(&random, "0123456789-1....,:", message, prandom_u32_state(&random) % 12);
		/* A digit's dot and colon are read in that order, whichever came first. */
		if (strstr(message, ":.") || strstr(message, ":,"))
			continue;
		text = line_of(test, layout);
		text->align_right = round & 8;

		if (show(text, message, shown)) {
			check_scrolling(test, text, message);
		} else {
			KUNIT_ASSERT_STREQ_MSG(test, meaning(shown), meaning(message), "%s",
					       layout);
			still++;
		}
		kunit_kfree(test, text->digits);
		kunit_kfree(test, text);
	}
	KUNIT_EXPECT_TRUE(test, still > 1000 && still < 3000);
}

static void decoding(struct kunit *test)
{
	static const char message[] = "\xef\xbb\xbf\xe2\x88\x92~\xc2\xa0\xa0\xc2\xb0\xb0\r\n";
	const char *buf = message;
	size_t count = seglcd_text_trim(&buf, strlen(buf));
	u8 chars[sizeof(message)];
	unsigned int c;

	KUNIT_ASSERT_EQ(test, seglcd_text_decode(buf, count, chars), 6);
	KUNIT_EXPECT_MEMEQ(test, chars, "-~  \xb0\xb0", 6);
	KUNIT_EXPECT_EQ(test, seglcd_text_decode("\xc2\xb0", 1, chars), -EILSEQ);

	for (c = 0; c < 256; c++) {
		bool known = (c >= 32 && c < 127) || c == 0xa0 || c == 0xb0;
		char byte = c;

		KUNIT_EXPECT_EQ(test, seglcd_text_decode(&byte, 1, chars), known ? 1 : -EILSEQ);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(layouts),
	KUNIT_CASE(no_digit_or_point_is_lost),
	KUNIT_CASE(decoding),
	{ }
};

static struct kunit_suite suite = { .name = "seglcd-text", .test_cases = cases };
kunit_test_suite(suite);
