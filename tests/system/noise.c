// SPDX-License-Identifier: GPL-2.0-only
/* Random bytes for every sysfs file and random arguments for the ioctls, SEGLCD_ROUNDS times. */
#define _GNU_SOURCE
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "board.h"
#include "log.h"

#define BOARDS	"stress_pcf8545 stress_pca8547 stress_pcf85134 stress_pcf85176 stress_pcf8553 starburst"

static void allow_explanations(void)
{
	log_allow(": mux: ");
	log_allow("VLCD must be");
	log_allow("compensation could raise VLCD");
	log_allow("only one page");
	log_allow("callbacks suppressed");
}

/* Half of the inputs are near enough to valid ones to get past the parsers. */
static size_t random_input(char *input)
{
	static const char near[] = "0123456789011x-+:/., \r\n\xc2\xb0yn";
	static const size_t sizes[] = { 1, 1, 2, 2, 3, 3, 4, 5, 12, 128, 256, 1024, 4096 };
	size_t size = sizes[random_below(ARRAY_SIZE(sizes))];
	bool wild = random_below(2);

	for (size_t i = 0; i < size; i++)
		input[i] = wild ? (char)random_below(256) : near[random_below(strlen(near))];
	return size;
}

static bool changes_by_itself(struct board *board, const char *path)
{
	if (strstr(path, "/message") || strstr(path, "/expire_ms"))
		return atoi(attr_get(board, "linedisp.0/expire_ms"));
	return strstr(path, "/temperature");
}

TEST(sysfs, BOARDS)
{
	char input[4096];
	glob_t files;

	allow_explanations();
	/* Not the bus's own files: driver_override, modalias, name, uevent and the directories. */
	CHECK(!glob(attr_path(board, "{[befit]*,mux*,re*,v*,linedisp.0/[aelmn]*,linedisp.0/s*}"),
		    GLOB_BRACE, NULL, &files));
	CHECK(files.gl_pathc >= 15);

	for (long round = setting("SEGLCD_ROUNDS", 1000); round > 0; round--) {
		const char *path = files.gl_pathv[random_below(files.gl_pathc)];
		const char *before = changes_by_itself(board, path) ? NULL : read_text(path);
		int error = write_bytes(path, input, random_input(input));

		context("%s", path);
		CHECK(!error || error == EINVAL || error == ERANGE || error == EILSEQ ||
		      error == E2BIG || error == EBUSY || error == EACCES);
		if (error && before)
			CHECK_TEXT(read_text(path), before);
		if (round % 100 == 0)
			log_check();
	}
	attr_set(board, "linedisp.0/scroll_step_ms", "0");
	attr_set(board, "linedisp.0/expire_ms", "0");
	attr_set(board, "refresh_interval_ms", "0");
	check_chip_equals_driver(board);
}

TEST(ioctls, BOARDS)
{
	static const unsigned long requests[] = {
		FBIOGET_VSCREENINFO, FBIOPUT_VSCREENINFO, FBIOGET_FSCREENINFO, FBIOGETCMAP,
		FBIOPUTCMAP, FBIOPAN_DISPLAY, FBIOPAN_DISPLAY, FBIO_CURSOR, FBIOGET_VBLANK,
		FBIO_WAITFORVSYNC,
	};
	struct screen screen, after;

	screen_open(&screen, board);
	screen_scatter(&screen, 50);
	CHECK_INT(screen_write(&screen), 0);

	for (long round = setting("SEGLCD_ROUNDS", 1000); round > 0; round--) {
		unsigned int words[64] = { };

		memcpy(words, &screen.var, sizeof(screen.var));
		for (int changes = random_below(20); changes; changes--)
			words[random_below(40)] = random_below(2) ? random_below(10) :
						  random_below(UINT32_MAX) | 1U << 31;
		ioctl(screen.fd, requests[random_below(ARRAY_SIZE(requests))], words);
		ioctl(screen.fd, FBIOBLANK, (long)random_below(8) - 1);
	}

	screen_open(&after, board);
	CHECK(after.var.xres == screen.var.xres && after.var.yres == screen.var.yres);
	CHECK(!memcmp(after.bytes, screen.bytes, PICTURE_MAX));
	check_chip_equals_driver(board);
}
