// SPDX-License-Identifier: GPL-2.0-only
#include <linux/module.h>

#include "frame.c"
#include "recorder.h"

#define RAM	0x40

static int recorder_write(struct device *dev, const u8 *buf, size_t len)
{
	struct recorder *recorder = container_of(dev, struct recorder, dev);
	size_t used = strlen(recorder->log);

	snprintf(recorder->log + used, sizeof(recorder->log) - used, "%s%*ph", used ? "|" : "",
		 (int)len, buf);

	return ++recorder->transfers == recorder->failing ? -EIO : 0;
}

struct recorder *recorder_new(struct kunit *test, size_t max_write)
{
	struct recorder *recorder = kunit_kzalloc(test, sizeof(*recorder), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, recorder);
	recorder->frame.dev = &recorder->dev;
	recorder->frame.bus.write = recorder_write;
	recorder->frame.bus.max_write = max_write;

	return recorder;
}

void recorder_expect(struct kunit *test, struct recorder *recorder, const char *want)
{
	KUNIT_EXPECT_EQ(test, seglcd_frame_flush(&recorder->frame), 0);
	KUNIT_EXPECT_STREQ(test, recorder->log, want);
	recorder->log[0] = '\0';
}

static void add_run(struct recorder *recorder, u8 pointer, unsigned int n)
{
	static const u8 bytes[] = { 0xd1, 0xd2, 0xd3 };

	seglcd_frame_command(&recorder->frame, pointer);
	seglcd_frame_add(&recorder->frame, RAM, bytes, n);
}

static void nothing_sends_nothing(struct kunit *test)
{
	struct recorder *recorder = recorder_new(test, SEGLCD_MAX_WRITE);

	recorder_expect(test, recorder, "");
	KUNIT_EXPECT_FALSE(test, recorder->frame.answered);
}

static void short_runs_share_a_transfer(struct kunit *test)
{
	struct recorder *recorder = recorder_new(test, SEGLCD_MAX_WRITE);

	add_run(recorder, 1, 1);
	add_run(recorder, 2, 2);
	add_run(recorder, 3, 3);
	add_run(recorder, 4, 1);
	recorder_expect(test, recorder,
			"80 01 c0 d1 80 02 c0 d1 c0 d2 80 03 40 d1 d2 d3|80 04 40 d1");
}

static void three_commands_end_a_transfer(struct kunit *test)
{
	struct recorder *recorder = recorder_new(test, SEGLCD_MAX_WRITE);

	seglcd_frame_command(&recorder->frame, 1);
	seglcd_frame_command(&recorder->frame, 2);
	add_run(recorder, 3, 1);
	recorder_expect(test, recorder, "00 01 02 03|40 d1");
}

static void transfers_fit_the_bus(struct kunit *test)
{
	struct recorder *recorder = recorder_new(test, 3);

	seglcd_frame_command(&recorder->frame, 1);
	seglcd_frame_add(&recorder->frame, SEGLCD_COMMANDS, "\x3a\x04", 2);
	add_run(recorder, 3, 2);
	recorder_expect(test, recorder, "00 01|00 3a 04|00 03|40 d1 d2");

	recorder = recorder_new(test, 5);
	add_run(recorder, 1, 2);
	add_run(recorder, 2, 3);
	recorder_expect(test, recorder, "80 01 40 d1 d2|00 02|40 d1 d2 d3");
}

static void nothing_follows_an_error(struct kunit *test)
{
	struct recorder *recorder = recorder_new(test, SEGLCD_MAX_WRITE);

	recorder->failing = 1;
	add_run(recorder, 1, 3);
	add_run(recorder, 2, 3);
	KUNIT_EXPECT_EQ(test, seglcd_frame_flush(&recorder->frame), -EIO);
	KUNIT_EXPECT_FALSE(test, recorder->frame.answered);

	seglcd_frame_command(&recorder->frame, 9);
	recorder_expect(test, recorder, "80 01 40 d1 d2 d3|00 09");
	KUNIT_EXPECT_TRUE(test, recorder->frame.answered);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(nothing_sends_nothing),
	KUNIT_CASE(short_runs_share_a_transfer),
	KUNIT_CASE(three_commands_end_a_transfer),
	KUNIT_CASE(transfers_fit_the_bus),
	KUNIT_CASE(nothing_follows_an_error),
	{ }
};

static struct kunit_suite suite = { .name = "seglcd-frame", .test_cases = cases };
kunit_test_suite(suite);

MODULE_DESCRIPTION("Tests of the pure parts of nxp-seglcd");
MODULE_LICENSE("GPL");
