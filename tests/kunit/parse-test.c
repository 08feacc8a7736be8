// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>

#include "parse.c"

struct example {
	const char *text;
	int want;
};

static void check(struct kunit *test, int (*parse)(const char *buf, size_t count),
		  const struct example *examples)
{
	for (; examples->text; examples++)
		KUNIT_EXPECT_EQ_MSG(test, parse(examples->text, strlen(examples->text)),
				    examples->want, "\"%s\"", examples->text);
}

static void numbers(struct kunit *test)
{
	static const struct example examples[] = {
		{ "0", 0 }, { "010", 10 }, { "089\n", 89 }, { " \t0x1F \r\n", 31 }, { "0Xa", 10 },
		{ "+7", 7 }, { "2147483647", INT_MAX }, { "000000000000000000000000000000001", 1 },
		{ "-1", -ERANGE }, { "-0x1", -ERANGE }, { "2147483648", -ERANGE },
		{ "99999999999999999999999999999999999999", -ERANGE },
		{ "", -EINVAL }, { "\n", -EINVAL }, { "0x", -EINVAL }, { "1f", -EINVAL },
		{ "1 2", -EINVAL }, { "1.0", -EINVAL }, { "--1", -EINVAL }, { "1\n2", -EINVAL },
		{ }
	};

	check(test, seglcd_parse_number, examples);
	KUNIT_EXPECT_EQ(test, seglcd_parse_number("1\0x", 3), -EINVAL);
	KUNIT_EXPECT_EQ(test, seglcd_parse_number("123", 2), 12);
}

static void ratios(struct kunit *test)
{
	static const struct example examples[] = {
		{ "4", 4 }, { "1:4", 4 }, { " 1/3\r\n", 3 }, { "1", 1 },
		{ "1:", -EINVAL }, { "2:4", -EINVAL }, { "1:-4", -EINVAL }, { "1:1:4", -EINVAL },
		{ "99999999999", -EINVAL },
		{ }
	};

	check(test, seglcd_parse_ratio, examples);
}

static void switches(struct kunit *test)
{
	static const struct example examples[] = {
		{ "1", 1 }, { " On\r\n", 1 }, { "y", 1 }, { "0\n", 0 }, { "\tOFF", 0 }, { "no", 0 },
		{ "2", -EINVAL }, { "", -EINVAL }, { "o", -EINVAL },
		{ }
	};

	check(test, seglcd_parse_switch, examples);
}

static int parse_side(const char *buf, size_t count)
{
	static const char *const names[] = { "left", "right" };

	return seglcd_parse_choice(buf, count, names, ARRAY_SIZE(names));
}

static void choices(struct kunit *test)
{
	static const struct example examples[] = {
		{ "left", 0 }, { " RiGhT\r\n", 1 }, { "lef", -EINVAL }, { "lefty", -EINVAL },
		{ "", -EINVAL },
		{ }
	};

	check(test, parse_side, examples);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(numbers),
	KUNIT_CASE(ratios),
	KUNIT_CASE(switches),
	KUNIT_CASE(choices),
	{ }
};

static struct kunit_suite suite = { .name = "seglcd-parse", .test_cases = cases };
kunit_test_suite(suite);
