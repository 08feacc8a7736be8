/* SPDX-License-Identifier: GPL-2.0-only */
/* What each chip can drive, from the driver's own tables. */
#ifndef SEGLCD_CHIP_H
#define SEGLCD_CHIP_H

#include <stdbool.h>
#include <stddef.h>

#define CASCADE_MAX	16	/* chips: eight at each of two addresses */
#define MODES_MAX	4

struct mode {
	int backplanes, segments;
};

struct chip {
	const char *name;			/* the compatible, without "nxp," */
	struct mode modes[MODES_MAX + 1];	/* by rising backplanes, then an empty one */
	int bias_max;				/* from 1/2 to 1/bias_max */
	int address, address_count;		/* on I2C: the first, and how many there are */
	int max_i2c_hz;
	bool has_spi;
	bool has_reset_pin;
	bool vlcd_is_low_rail;
	bool cascades;
	bool has_boost, has_power_saving;
};

/* Returns NULL after the last chip. */
const struct chip *chip_at(size_t index);
/* Ignores case, and accepts a compatible string. Returns NULL for an unknown name. */
const struct chip *chip_find(const char *name);
/* Returns "pcf85176" for "PCF85176T/1", or NULL. */
const char *chip_name_before_suffix(const char *marking);
/* All names, with commas between them. */
const char *chip_names(void);

#endif
