/* SPDX-License-Identifier: GPL-2.0-only */
/* How a chip is described. No other code knows one chip from another. */
#ifndef NXP_SEGLCD_CHIP_H
#define NXP_SEGLCD_CHIP_H

#include <linux/bitops.h>
#include <linux/types.h>

#define SEGLCD_MAX_COLUMNS	60
#define SEGLCD_MAX_CASCADE	8
#define SEGLCD_MAX_BIAS		4
#define SEGLCD_NR_SLOPES	4

/* Commands are sent in this order: the display goes dark first, the pump starts late. */
enum seglcd_field_id {
	SEGLCD_ENABLE,
	SEGLCD_POWER_DOWN,
	SEGLCD_SWAP,
	SEGLCD_INVERSION,
	SEGLCD_CLOCK_EXTERNAL,
	SEGLCD_CLOCK_RANGE,
	SEGLCD_CLOCK_OUTPUT,
	SEGLCD_MUX,
	SEGLCD_BIAS,
	SEGLCD_FREQUENCY,
	SEGLCD_MEASURE,
	SEGLCD_COMPENSATION,
	SEGLCD_FILTER,
	SEGLCD_SLOPE_A,
	SEGLCD_SLOPE_B,
	SEGLCD_SLOPE_C,
	SEGLCD_SLOPE_D,
	SEGLCD_VPR_HIGH,
	SEGLCD_VPR_LOW,
	SEGLCD_PUMP,
	SEGLCD_PUMP_TRIPLE,
	SEGLCD_INPUT_BANK,
	SEGLCD_OUTPUT_BANK,
	SEGLCD_BLINK,
	SEGLCD_BLINK_BANKS,
	SEGLCD_NR_FIELDS
};

/* Some bits of a one-byte command. A chip lacks the field if the mask is 0. */
struct seglcd_field {
	u8 opcode;
	u8 mask;
};

/* What a write does at the end of the RAM. */
enum seglcd_ram_end {
	SEGLCD_END_DISCARDS,
	/* No bit may lie beyond it. */
	SEGLCD_END_UNKNOWN,
	/* The subaddress counter moves on, so the chip must be selected again. */
	SEGLCD_END_DESELECTS,
};

struct seglcd_mode {
	u8 backplanes;
	u8 columns;
	u8 banks;
	u8 code;
	/* Each byte fills three columns but for their last bit. */
	bool holes;
};

/* A source of the display's clock, and the frame frequencies at its nominal rate. */
struct seglcd_clock {
	u32 nominal_hz;
	u32 min_hz;
	u32 max_hz;
	const u32 *frame_millihz;
	u8 nr_steps;
	u8 first_step_code;
	u8 range_code;
};

struct seglcd_start_step {
	u8 bytes[2];
	u8 len;
	u8 wait_ms;
};

struct seglcd_stop_step {
	u8 field;
	u8 value;
};

struct seglcd_bias {
	bool valid;
	u8 code;
};

/* VLCD is base_uv + VPR * step_uv. */
struct seglcd_pump {
	u32 base_uv;
	u32 step_uv;
	u8 settle_ms;
};

/* The temperature is base_udeg + reading * step_udeg, in millionths of a degree. */
struct seglcd_sensor {
	s32 base_udeg;
	s32 step_udeg;
	u8 no_reading;
};

struct seglcd_chip {
	const char *name;
	u32 max_vlcd_uv;
	bool has_reset_pin;
	struct seglcd_field fields[SEGLCD_NR_FIELDS];

	/* In rising order of backplanes. */
	const struct seglcd_mode *modes;
	u8 nr_modes;
	/* Indexed by the denominator. */
	struct seglcd_bias biases[SEGLCD_MAX_BIAS + 1];

	/* The internal oscillator, then the ranges of an external clock. */
	const struct seglcd_clock *clocks;
	u8 nr_clocks;
	/* Clock cycles in the shortest blink period; each further code doubles it. */
	u16 blink_cycles;

	u8 ram_control;
	u8 pointer_opcode;
	/* 0 unless chips can share an address. */
	u8 select_opcode;
	enum seglcd_ram_end ram_end;
	/* The I2C status byte in test mode, less the address pin in bit 0; or 0. */
	u8 test_mode_status;

	const struct seglcd_start_step *start;
	u8 nr_start;
	const struct seglcd_stop_step *stop;
	u8 nr_stop;

	const struct seglcd_pump *pump;
	const struct seglcd_sensor *sensor;
};

static inline bool seglcd_has(const struct seglcd_chip *chip, enum seglcd_field_id id)
{
	return chip->fields[id].mask;
}

static inline unsigned int seglcd_field_max(const struct seglcd_chip *chip, enum seglcd_field_id id)
{
	return chip->fields[id].mask >> __ffs(chip->fields[id].mask);
}

extern const struct seglcd_chip nxp_seglcd_pcf8545;
extern const struct seglcd_chip nxp_seglcd_pca8546;
extern const struct seglcd_chip nxp_seglcd_pca8547;
extern const struct seglcd_chip nxp_seglcd_pcf85134;
extern const struct seglcd_chip nxp_seglcd_pca85134;

#endif
