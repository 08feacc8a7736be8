// SPDX-License-Identifier: GPL-2.0-only
/* Random changes, beside their floor. */
#include <string.h>

#include "bench.h"
#include "floor.h"

#define LONE_BYTE	5
/* A command and its control byte */
#define DEVICE_SELECT	2

static struct ram with_extras(struct ram ram, const char *board)
{
	ram.closed_end = strstr(board, "pca8546") || strstr(board, "pca8547");
	ram.reselect = strstr(board, "pcf85134") ? DEVICE_SELECT : 0;
	return ram;
}

static void change_some(struct screen *screen, bool *changed, unsigned int percent)
{
	unsigned int rows = screen->var.yres, bits = rows * screen->var.xres;

	CHECK(bits <= RAM_BITS_MAX);
	do {
		for (unsigned int bit = 0; bit < bits; bit++)
			changed[bit] = random_below(100) < percent;
	} while (!memchr(changed, true, bits));

	for (unsigned int bit = 0; bit < bits; bit++)
		if (changed[bit])
			screen_toggle(screen, bit / rows, bit % rows);
	CHECK_INT(screen_write(screen), 0);
}

double percent_over(long bytes, long floor)
{
	return 100.0 * (bytes - floor) / floor;
}

static void keep_worst(double *worst, long bytes, long floor)
{
	if (percent_over(bytes, floor) > *worst)
		*worst = percent_over(bytes, floor);
}

void scatter_add(struct scatter *scatter, struct display *display, int percent, int updates)
{
	struct screen *screen = &display->screen;
	struct ram plain = { .backplanes = screen->var.yres, .columns = screen->var.xres };
	struct ram real = with_extras(plain, display->board->name);

	CHECK_INT(bytes_of(display, change_element), LONE_BYTE);
	while (updates--) {
		bool changed[RAM_BITS_MAX];
		long bytes, floor, reachable;

		change_some(screen, changed, percent);
		CHECK_TEXT(sim_get(display->board, "ram0"), screen_text(screen, 0));

		/* A device-select that is left to the next update is this one's debt. */
		change_element(display);
		bytes = display_sent(display) - LONE_BYTE;

		floor = floor_bytes(&plain, changed);
		reachable = floor_bytes(&real, changed);
		if (bytes < reachable)
			fail("%ld bytes did what the floor says takes %ld", bytes, reachable);

		scatter->updates++;
		scatter->bytes += bytes;
		scatter->floor += floor;
		scatter->reachable += reachable;
		keep_worst(&scatter->over_floor, bytes, floor);
		keep_worst(&scatter->over_reachable, bytes, reachable);
		if (bytes - reachable > scatter->wasted)
			scatter->wasted = bytes - reachable;
	}
}
