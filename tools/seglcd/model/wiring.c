// SPDX-License-Identifier: GPL-2.0-only
/* Reads the chip and the wiring from options or header lines. circuit.c checks that they fit. */
#include <string.h>

#include "model/wiring.h"
#include "model/words.h"

#define CHIP_SELECT_MAX	15
#define I2C_ADDRESS_MAX	0xff	/* so that circuit.c can explain an 8-bit address */

/* In the order of KEYS */
enum key {
	KEY_CHIP,
	KEY_BUS,
	KEY_ADDRESS,
	KEY_CHIP_SELECT,
	KEY_BIAS,
	KEY_SUBADDRESSES,
	KEY_SEGMENTS,
	KEY_BACKPLANES,
	KEY_ROTATE,
	KEY_BOOST,
	KEY_POWER_SAVING,
};

#define KEYS "chip bus address chip-select bias subaddresses segments backplanes rotate boost " \
	"power-saving"

bool wiring_has_key(const char *key)
{
	return word_index(KEYS, key) >= 0;
}

static int set_chip(struct wiring *wiring, const char *name, const char *value)
{
	const char *known = chip_name_before_suffix(value);

	wiring->chip = chip_find(value);
	if (wiring->chip)
		return 0;
	fail("%s: unknown chip \"%.40s\"", name, value);
	/* Only a hint, because a letter can also mean another chip, as in PCF8576E. */
	if (known)
		hint("if \"%.20s\" is the package suffix, the chip is %s", value + strlen(known),
		     known);
	return hint("the chips are %s", chip_names());
}

static int set_bus(struct wiring *wiring, const char *name, const char *value)
{
	int index = word_index("i2c spi", value);

	if (index < 0)
		return fail("%s takes i2c or spi, not \"%s\"", name, value);
	wiring->bus = BUS_I2C + index;
	return 0;
}

static int set_address(struct wiring *wiring, const char *name, const char *value)
{
	char *end;
	long address = strtol(value, &end, 16);

	if (strncasecmp(value, "0x", 2) || *end || address < 1 || address > I2C_ADDRESS_MAX)
		return fail("%s takes a hexadecimal address such as 0x38, not \"%s\"", name, value);
	wiring->address = address;
	return 0;
}

static int set_bias(struct wiring *wiring, const char *name, const char *value)
{
	const char *rest = value + (!strncmp(value, "1/", 2) || !strncmp(value, "1:", 2) ? 2 : 0);

	wiring->bias = scan_number(&rest);
	if (*rest || wiring->bias < 2 || wiring->bias > 4)
		return fail("%s takes 1/2, 1/3 or 1/4, not \"%s\"", name, value);
	return 0;
}

static int set_flag(bool *flag, const char *name, const char *value)
{
	int index = *value ? word_index("no yes", value) : 1;

	if (index < 0)
		return fail("%s takes yes or no, not \"%s\"", name, value);
	*flag = index;
	return 0;
}

int wiring_set(struct wiring *wiring, const char *key, const char *value, const char *where)
{
	AUTO_FREE char *name = format_text("%s%s", where, key);

	switch (word_index(KEYS, key)) {
	case KEY_CHIP:
		return set_chip(wiring, name, value);
	case KEY_BUS:
		return set_bus(wiring, name, value);
	case KEY_ADDRESS:
		return set_address(wiring, name, value);
	case KEY_CHIP_SELECT:
		wiring->has_chip_select = true;
		return parse_number(name, value, 0, CHIP_SELECT_MAX, &wiring->chip_select);
	case KEY_BIAS:
		return set_bias(wiring, name, value);
	case KEY_SUBADDRESSES:
		return parse_spaced_list(name, value, &wiring->subaddresses);
	case KEY_SEGMENTS:
		return parse_spaced_list(name, value, &wiring->segments);
	case KEY_BACKPLANES:
		return parse_spaced_list(name, value, &wiring->backplanes);
	case KEY_ROTATE:
		return set_flag(&wiring->rotate, name, value);
	case KEY_BOOST:
		return set_flag(&wiring->boost, name, value);
	case KEY_POWER_SAVING:
		return set_flag(&wiring->power_saving, name, value);
	}
	return fail("%s is unknown", name);
}

enum bus wiring_bus(const struct wiring *wiring)
{
	return wiring->bus ?: wiring->has_chip_select ? BUS_SPI : BUS_I2C;
}

void wiring_override(struct wiring *wiring, const struct wiring *other)
{
	wiring->chip = other->chip ?: wiring->chip;
	if (other->address || other->has_chip_select ||
	    (other->bus && other->bus != wiring_bus(wiring))) {
		wiring->bus = BUS_UNSET;
		wiring->address = other->address;
		wiring->has_chip_select = other->has_chip_select;
		wiring->chip_select = other->chip_select;
	}
	wiring->bus = other->bus ?: wiring->bus;
	wiring->bias = other->bias ?: wiring->bias;
	if (other->subaddresses.count)
		wiring->subaddresses = other->subaddresses;
	if (other->segments.count)
		wiring->segments = other->segments;
	if (other->backplanes.count)
		wiring->backplanes = other->backplanes;
	wiring->rotate |= other->rotate;
	wiring->boost |= other->boost;
	wiring->power_saving |= other->power_saving;
}
