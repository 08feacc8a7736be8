// SPDX-License-Identifier: GPL-2.0-only
/* The PCF85134's commands. All chips at an address hear them, so one model is a cascade. */
#include <linux/export.h>
#include <linux/math64.h>

#include "chip.h"

#define OSCILLATOR_HZ	1970

static const u8 mux_codes[] = { 4, 1, 2, 3 };

static bool command(struct sim_chip *chip, u8 byte)
{
	struct sim_settings *set = &chip->set;

	switch (byte) {
	case 0x00 ... 0x7f:
		return sim_load_pointer(chip, byte, SIM_COLUMNS);
	case 0xc0 ... 0xcf:
		set->enabled = byte & BIT(3);
		set->bias = byte & BIT(2) ? 2 : 3;
		sim_set_mux(chip, mux_codes[byte & 3]);
		return true;
	case 0xe0 ... 0xe7:
		chip->subaddress = byte & 7;
		chip->subaddress_known = true;
		return true;
	case 0xf0 ... 0xf7:
		set->blink_alternate = byte & BIT(2);
		set->blink = byte & 3;
		return true;
	case 0xf8 ... 0xfb:
		set->input_bank = byte & BIT(1);
		set->output_bank = byte & BIT(0);
		return true;
	default:
		return false;
	}
}

static bool switches_off(u8 byte)
{
	return (byte & 0xf8) == 0xc0;
}

static bool powered_down(const struct sim_settings *set)
{
	return !set->enabled;
}

static u32 frame_millihz(const struct sim_chip *chip)
{
	return div_u64(1000ULL * (chip->wiring.clock_hz ?: OSCILLATOR_HZ), 24);
}

static bool clock_fits(const struct sim_chip *chip)
{
	return chip->wiring.clock_hz >= 800 && chip->wiring.clock_hz <= 3600;
}

static void corrupt(struct sim_settings *set, u32 noise)
{
	set->backplanes = mux_codes[noise & 3];
	set->bias = noise & BIT(2) ? 2 : 3;
	set->input_bank = noise & BIT(3);
	set->output_bank = noise & BIT(4);
	set->blink_alternate = noise & BIT(5);
	set->blink = (noise >> 6) & 3;
}

const struct sim_model sim_pcf85134 = {
	.name = "pcf85134",
	.segments = SIM_COLUMNS,
	.outputs = 64,
	.bank_row = 2,
	.ram_end = SIM_END_CASCADES,
	.ram_select = 0x40,
	.reset_clears_pointer = true,
	.defaults = { .backplanes = 4, .bias = 3 },
	.command = command,
	.switches_off = switches_off,
	.powered_down = powered_down,
	.frame_millihz = frame_millihz,
	.clock_fits = clock_fits,
	.corrupt = corrupt,
};
EXPORT_SYMBOL_GPL(sim_pcf85134);
