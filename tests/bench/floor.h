/* SPDX-License-Identifier: GPL-2.0-only */
/* The fewest bus bytes that can write some elements. It shares nothing with the driver. */
#ifndef FLOOR_H
#define FLOOR_H

#include <stdbool.h>

#define RAM_BITS_MAX	320

/* One bank of one chip. With the last two at 0, the floor is the plain one. */
struct ram {
	int backplanes;
	int columns;
	/* No bit may pass the last column. */
	bool closed_end;
	/* What a run costs on top if it takes the pointer past the last column. */
	int reselect;
};

/* @changed is indexed by column * backplanes + backplane. */
int floor_bytes(const struct ram *ram, const bool *changed);

#endif
