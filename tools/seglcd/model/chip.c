// SPDX-License-Identifier: GPL-2.0-only
/* What each chip can drive, from the driver's own tables. */
#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "model/chip.h"
#include "nxp-seglcd/chip.h"
#include "util.h"

static_assert(CASCADE_MAX == SEGLCD_MAX_CHIPS);

static struct chip chips[] = {
#define SEGLCD_I2C_CHIP(part, ...) { .name = #part },
#define SEGLCD_I2C_SPI_CHIP(part, ...) { .name = #part, .has_spi = true },
#include "nxp-seglcd/chip-list.h"
};

static void describe(struct chip *chip)
{
	const struct seglcd_chip *table = seglcd_find_chip(chip->name);

	assert(table->nr_modes <= MODES_MAX);
	for (int i = 0; i < table->nr_modes; i++) {
		chip->modes[i].backplanes = table->modes[i].backplanes;
		chip->modes[i].segments = table->modes[i].columns;
	}
	for (int bias = 0; bias <= SEGLCD_MAX_BIAS; bias++)
		if (table->biases[bias].valid)
			chip->bias_max = bias;
	chip->address = table->address;
	chip->address_count = table->nr_addresses;
	chip->max_i2c_hz = table->max_i2c_hz;
	chip->has_reset_pin = table->has_reset_pin;
	chip->vlcd_is_low_rail = !table->max_vlcd_uv;
	chip->cascades = table->select_opcode;
	chip->has_boost = seglcd_has(table, SEGLCD_BOOST);
	chip->has_power_saving = seglcd_has(table, SEGLCD_POWER_SAVING);
}

const struct chip *chip_at(size_t index)
{
	if (index >= ARRAY_SIZE(chips))
		return NULL;
	describe(&chips[index]);
	return &chips[index];
}

const struct chip *chip_find(const char *name)
{
	if (!strncasecmp(name, "nxp,", 4))
		name += 4;
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcasecmp(name, chips[i].name))
			return chip_at(i);
	return NULL;
}

const char *chip_name_before_suffix(const char *marking)
{
	const char *longest = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		size_t length = strlen(chips[i].name);

		if (!strncasecmp(marking, chips[i].name, length) &&
		    !isdigit((unsigned char)marking[length]) && length > strlen(longest ?: ""))
			longest = chips[i].name;
	}
	return longest;
}

const char *chip_names(void)
{
	static const char names[] =
#define SEGLCD_I2C_CHIP(part, ...) ", " #part
#define SEGLCD_I2C_SPI_CHIP SEGLCD_I2C_CHIP
#include "nxp-seglcd/chip-list.h"
		;

	return names + strlen(", ");
}
