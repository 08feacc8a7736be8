// SPDX-License-Identifier: GPL-2.0-only
/* Computing takes none of the guest's virtual time, so this reads the host CPU's counter. */
#include <limits.h>
#include <unistd.h>
#include <x86intrin.h>

#include "bench.h"

#define TRIES	1000

/* The way into User-mode Linux and back, which is no part of an update. */
static void enter_kernel([[maybe_unused]] struct display *display)
{
	getppid();
}

static void keep_fastest(unsigned long *least, struct display *display, change_fn *change)
{
	unsigned long start = __rdtsc(), ticks;

	change(display);
	display_settle(display);
	ticks = __rdtsc() - start;
	if (ticks < *least)
		*least = ticks;
}

/* The fastest of each counts, since the host's other work only ever adds. */
double cpu_us(struct display *display, change_fn *change)
{
	unsigned long update = ULONG_MAX, entry = ULONG_MAX;
	long khz = setting("TSC_KHZ", 0);

	CHECK(khz > 0);
	for (int i = 0; i < TRIES; i++) {
		keep_fastest(&update, display, change);
		keep_fastest(&entry, display, enter_kernel);
	}
	return ((double)update - entry) * 1000 / khz;
}
