// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>

#include "image.c"

static void outside_is_dark(struct kunit *test)
{
	struct seglcd_image image = { .shape = { .width = 42, .height = 6, .pages = 1 } };

	memset(image.bits, 0xff, sizeof(image.bits));
	KUNIT_EXPECT_TRUE(test, seglcd_image_get(&image, 0, 41, 5));
	KUNIT_EXPECT_FALSE(test, seglcd_image_get(&image, 0, 42, 5));
	KUNIT_EXPECT_FALSE(test, seglcd_image_get(&image, 0, 41, 6));
	KUNIT_EXPECT_FALSE(test, seglcd_image_get(&image, 1, 0, 0));
}

static void reshaping_moves_rows_and_drops_padding(struct kunit *test)
{
	static const struct seglcd_shape wide = { .width = 12, .height = 1, .pages = 2 };
	static const struct seglcd_shape tall = { .width = 6, .height = 2, .pages = 2 };
	struct seglcd_image image = { .shape = wide, .bits = { 0xe1, 0xff, 0x02, 0xff } };

	seglcd_image_reshape(&image, &tall);
	KUNIT_EXPECT_MEMEQ(test, image.bits, "\x21\x00\x02\x00", 4);
	seglcd_image_reshape(&image, &wide);
	KUNIT_EXPECT_MEMEQ(test, image.bits, "\x21\x00\x02\x00", 4);
	KUNIT_EXPECT_TRUE(test, seglcd_image_get(&image, 1, 1, 0));
}

static void the_visible_page_survives(struct kunit *test)
{
	static const struct seglcd_shape single = { .width = 8, .height = 3, .pages = 1 };
	struct seglcd_image image = {
		.shape = { .width = 8, .height = 2, .pages = 2, .visible = 1 },
		.bits = { 1, 2, 3, 4 },
	};

	seglcd_image_reshape(&image, &single);
	KUNIT_EXPECT_MEMEQ(test, image.bits, "\3\4\0\0", 4);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(outside_is_dark),
	KUNIT_CASE(reshaping_moves_rows_and_drops_padding),
	KUNIT_CASE(the_visible_page_survives),
	{ }
};

static struct kunit_suite suite = { .name = "seglcd-image", .test_cases = cases };
kunit_test_suite(suite);
