/* SPDX-License-Identifier: GPL-2.0-only */
/* Which chip drives a glass and how the two are connected, as far as the user has said. */
#ifndef SEGLCD_WIRING_H
#define SEGLCD_WIRING_H

#include "model/chip.h"
#include "util.h"

enum bus {
	BUS_UNSET,
	BUS_I2C,
	BUS_SPI,
};

/* Zero, or an empty list, means that the value was not given. */
struct wiring {
	const struct chip *chip;
	enum bus bus;
	int address;
	bool has_chip_select;
	int chip_select;
	int bias;			/* 3 for 1/3 */
	struct list subaddresses;
	struct list segments;		/* for every pin, or for every pin that has an element */
	struct list backplanes;		/* for every COM */
	bool rotate, boost, power_saving;
};

/* Whether wiring_set() takes this name: that of an option, without the dashes */
bool wiring_has_key(const char *key);

/*
 * Sets one value from its text. A flag takes "", "yes" or "no". An error message begins with
 * @where, which is "--" for an option, or a place such as "glass.csv:3:1: ".
 */
int wiring_set(struct wiring *wiring, const char *key, const char *value, const char *where);

/* The bus that is given, or else the one that is implied */
enum bus wiring_bus(const struct wiring *wiring);

/* Replaces each value that @other gives. A change of bus drops the address or chip select. */
void wiring_override(struct wiring *wiring, const struct wiring *other);

#endif
