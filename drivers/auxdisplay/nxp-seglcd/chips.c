// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip tables. Not every value is from the chip's own data sheet, and
 * Documentation/hardware.rst grades those that are not. "Sibling" marks a value
 * from a related chip's data sheet, "digest" one from a third party's summary,
 * and "unconfirmed" one that was found in no source.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"

/*
 * A 9.6 kHz clock, which bypasses the prescaler. The data sheets give no lower
 * limit for either external clock, so the ranges are those that reach 60 to 300 Hz.
 */
static const u32 slow_clock_frames[] = { 200000 };

#define SLOW_CLOCK {							\
	.nominal_hz = 9600, .min_hz = 2880, .max_hz = 14400,		\
	.frame_millihz = slow_clock_frames, .nr_steps = 1,		\
	.first_step_code = 14,						\
}

#define PCF8545_FAMILY							\
	.protocol = SEGLCD_CONTROL_BYTE,				\
	.address = 0x38, .nr_addresses = 2, .max_i2c_hz = 400000,	\
	.max_spi_hz = 5000000,						\
	.has_reset_pin = true,						\
	.min_vlcd_uv = 2500000, .vlcd_above_vdd = true,			\
	.biases = { [2] = { true, 2 }, [3] = { true, 3 }, [4] = { true, 0 } }, \
	.min_frame_hz = 60, .max_frame_hz = 300, .default_frame_hz = 200, \
	.pointer_opcode = 0x80

/* PCF8545 and PCA8546 */

#define PRESCALED(q) (230000000 / 48 / (q))

static const u32 pcf8545_frames[] = {
	PRESCALED(80), PRESCALED(68), PRESCALED(60), PRESCALED(53), PRESCALED(48),
	PRESCALED(44), PRESCALED(40), PRESCALED(37), PRESCALED(34), PRESCALED(32),
	PRESCALED(30), PRESCALED(28), PRESCALED(27), PRESCALED(25), PRESCALED(24),
	PRESCALED(23), PRESCALED(22), PRESCALED(21), PRESCALED(20), PRESCALED(19),
	PRESCALED(18), PRESCALED(17), PRESCALED(16),
};

static const struct seglcd_clock pcf8545_clocks[] = {
	{
		.nominal_hz = 230000,
		.frame_millihz = pcf8545_frames, .nr_steps = ARRAY_SIZE(pcf8545_frames),
	},
	SLOW_CLOCK,
	{
		.nominal_hz = 230000, .min_hz = 46080, .max_hz = 250000,
		.frame_millihz = pcf8545_frames, .nr_steps = ARRAY_SIZE(pcf8545_frames),
		.range_code = 1,
	},
};

#define PCF8545_SHARED_FIELDS						\
	[SEGLCD_ENABLE]		= { 0x50, BIT(0) },			\
	[SEGLCD_POWER_DOWN]	= { 0x50, BIT(1) },			\
	[SEGLCD_INVERSION]	= { 0x50, BIT(2) },			\
	[SEGLCD_SWAP]		= { 0x50, BIT(3) },			\
	[SEGLCD_CLOCK_EXTERNAL]	= { 0x18, BIT(0) },			\
	[SEGLCD_CLOCK_OUTPUT]	= { 0x18, BIT(1) },			\
	[SEGLCD_CLOCK_RANGE]	= { 0x18, BIT(2) },			\
	[SEGLCD_BIAS]		= { 0x04, GENMASK(1, 0) },		\
	[SEGLCD_FREQUENCY]	= { 0x20, GENMASK(4, 0) }

static const struct seglcd_mode pcf8545_modes[] = {
	{ .backplanes = 4, .columns = 44, .banks = 1, .code = 3 },
	{ .backplanes = 6, .columns = 42, .banks = 1, .code = 2 },
	{ .backplanes = 8, .columns = 40, .banks = 1, .code = 0 },
};

static const struct seglcd_start_step pcf8545_start[] = {
	{ .bytes = { 0x16 }, .len = 1, .wait_ms = 1 },		/* initialize */
	{ .bytes = { 0xf0 }, .len = 1, .wait_ms = 30 },		/* OTP refresh */
};

static const struct seglcd_stop_step pcf8545_stop[] = {
	{ SEGLCD_ENABLE, 0 },
	{ SEGLCD_POWER_DOWN, 1 },
};

static const struct seglcd_chip pcf8545 = {
	.max_vlcd_uv = 5500000,
	PCF8545_FAMILY,
	.fields = {
		PCF8545_SHARED_FIELDS,
		[SEGLCD_MUX] = { 0x00, GENMASK(1, 0) },
	},
	.modes = pcf8545_modes,
	.nr_modes = ARRAY_SIZE(pcf8545_modes),
	.clocks = pcf8545_clocks,
	.nr_clocks = ARRAY_SIZE(pcf8545_clocks),
	.ram_control = 0x20,
	.test_mode_status = 0xf0,
	.start = pcf8545_start,
	.nr_start = ARRAY_SIZE(pcf8545_start),
	.stop = pcf8545_stop,
	.nr_stop = ARRAY_SIZE(pcf8545_stop),
};

static const struct seglcd_mode pca8546_modes[] = {
	{ .backplanes = 4, .columns = 44, .banks = 1 },
};

static const struct seglcd_start_step pca8546_start[] = {
	{ .bytes = { 0x16, 0x03 }, .len = 2, .wait_ms = 1 },	/* initialize */
	{ .bytes = { 0xf0 }, .len = 1, .wait_ms = 30 },		/* OTP refresh */
};

static const struct seglcd_chip pca8546 = {
	.max_vlcd_uv = 9000000,
	PCF8545_FAMILY,
	.fields = { PCF8545_SHARED_FIELDS },
	.modes = pca8546_modes,
	.nr_modes = ARRAY_SIZE(pca8546_modes),
	.clocks = pcf8545_clocks,
	.nr_clocks = ARRAY_SIZE(pcf8545_clocks),
	.ram_control = 0x20,					/* sibling */
	.ram_end = SEGLCD_END_UNKNOWN,
	.start = pca8546_start,
	.nr_start = ARRAY_SIZE(pca8546_start),
	.stop = pcf8545_stop,
	.nr_stop = ARRAY_SIZE(pcf8545_stop),
};

/* PCA8547 */

static const u32 pca8547_frames[] = {
	60000, 70000, 80000, 91000, 100000, 109000, 120000, 129700, 141200, 150000,
	160000, 171400, 177800, 192000, 200000, 208700, 218200, 228600, 240000, 252600,
	266700, 266700, 282400, 282400, 300000,
};

static const struct seglcd_clock pca8547_clocks[] = {
	{
		.nominal_hz = 9600,
		.frame_millihz = pca8547_frames, .nr_steps = ARRAY_SIZE(pca8547_frames),
	},
	SLOW_CLOCK,
};

/* Sibling: that every mode has both banks. */
static const struct seglcd_mode pca8547_modes[] = {
	{ .backplanes = 1, .columns = 44, .banks = 2, .code = 1 },
	{ .backplanes = 2, .columns = 44, .banks = 2, .code = 2 },
	{ .backplanes = 4, .columns = 44, .banks = 2, .code = 4 },
};

/* Sibling: the waits. */
static const struct seglcd_start_step pca8547_start[] = {
	{ .bytes = { 0x3a, 0x04 }, .len = 2, .wait_ms = 1 },	/* initialize */
	{ .bytes = { 0xd0 }, .len = 1, .wait_ms = 30 },		/* OTP refresh */
};

/* Unconfirmed: the order. */
static const struct seglcd_stop_step pca8547_stop[] = {
	{ SEGLCD_ENABLE, 0 },
	{ SEGLCD_PUMP, 0 },
	{ SEGLCD_MEASURE, 0 },
};

static const struct seglcd_pump pca8547_pump = {
	.base_uv = 3000000,
	.step_uv = 30000,
	.settle_ms = 15,
	.slope_mv = { 0, -4, -8, -16, -40, 4, 8, 16 },		/* unconfirmed */
	.edges = { -40, -10, 20, 50, 95 },			/* unconfirmed, except the ends */
};

/* Unconfirmed: all of it. */
static const struct seglcd_sensor pca8547_sensor = {
	.base_udeg = -40000000,
	.step_udeg = 937500,
	.no_reading = 0xff,
};

static const struct seglcd_chip pca8547 = {
	.max_vlcd_uv = 9000000,
	PCF8545_FAMILY,
	.fields = {
		[SEGLCD_ENABLE]		= { 0x38, BIT(0) },
		[SEGLCD_INVERSION]	= { 0xd4, BIT(1) },
		[SEGLCD_CLOCK_EXTERNAL]	= { 0xcc, BIT(0) },
		[SEGLCD_CLOCK_OUTPUT]	= { 0xcc, BIT(1) },
		[SEGLCD_MUX]		= { 0x00, GENMASK(2, 0) },
		[SEGLCD_BIAS]		= { 0xc4, GENMASK(1, 0) },
		[SEGLCD_FREQUENCY]	= { 0x60, GENMASK(4, 0) },
		[SEGLCD_MEASURE]	= { 0xc8, BIT(0) },
		[SEGLCD_COMPENSATION]	= { 0xc8, BIT(1) },
		[SEGLCD_FILTER]		= { 0xd2, BIT(0) },
		[SEGLCD_SLOPE_A]	= { 0x18, GENMASK(2, 0) },
		[SEGLCD_SLOPE_B]	= { 0x20, GENMASK(2, 0) },
		[SEGLCD_SLOPE_C]	= { 0x28, GENMASK(2, 0) },
		[SEGLCD_SLOPE_D]	= { 0x30, GENMASK(2, 0) },
		[SEGLCD_VPR_HIGH]	= { 0x40, GENMASK(3, 0) },
		[SEGLCD_VPR_LOW]	= { 0x50, GENMASK(3, 0) },
		[SEGLCD_PUMP]		= { 0xc0, BIT(1) },
		[SEGLCD_PUMP_TRIPLE]	= { 0xc0, BIT(0) },
		[SEGLCD_INPUT_BANK]	= { 0x08, BIT(1) },
		[SEGLCD_OUTPUT_BANK]	= { 0x08, BIT(0) },
	},
	.modes = pca8547_modes,
	.nr_modes = ARRAY_SIZE(pca8547_modes),
	.clocks = pca8547_clocks,
	.nr_clocks = ARRAY_SIZE(pca8547_clocks),
	.ram_control = 0x40,					/* unconfirmed */
	.ram_end = SEGLCD_END_UNKNOWN,
	.start = pca8547_start,
	.nr_start = ARRAY_SIZE(pca8547_start),
	.stop = pca8547_stop,
	.nr_stop = ARRAY_SIZE(pca8547_stop),
	.readable = true,
	.pump = &pca8547_pump,
	.sensor = &pca8547_sensor,
};

/*
 * The PCF8576 family, which has the same commands in two framings. The PCF85134,
 * PCF8576 and PCF8576D follow their own data sheets. Most values of the other
 * chips are digest or sibling.
 */

#define PCF8576_STATIC	.backplanes = 1, .banks = 2, .code = 1
#define PCF8576_1_2	.backplanes = 2, .banks = 2, .code = 2
#define PCF8576_1_3	.backplanes = 3, .banks = 1, .code = 3, .holes = true
#define PCF8576_1_4	.backplanes = 4, .banks = 1, .code = 0

static const struct seglcd_mode pcf85134_modes[] = {
	{ PCF8576_STATIC, .columns = 60 }, { PCF8576_1_2, .columns = 60 },
	{ PCF8576_1_3, .columns = 60 }, { PCF8576_1_4, .columns = 60 },
};

static const struct seglcd_mode pcf8576_modes[] = {
	{ PCF8576_STATIC, .columns = 40 }, { PCF8576_1_2, .columns = 40 },
	{ PCF8576_1_3, .columns = 40 }, { PCF8576_1_4, .columns = 40 },
};

static const struct seglcd_mode pcf8562_modes[] = {
	{ PCF8576_STATIC, .columns = 32 }, { PCF8576_1_2, .columns = 32 },
	{ PCF8576_1_3, .columns = 32 }, { PCF8576_1_4, .columns = 32 },
};

static const struct seglcd_mode pcf8566_modes[] = {
	{ PCF8576_STATIC, .columns = 24 }, { PCF8576_1_2, .columns = 24 },
	{ PCF8576_1_3, .columns = 24 }, { PCF8576_1_4, .columns = 24 },
};

/* The OSC pin chooses the clock, and no command changes the frame frequency. */
static const u32 pcf85134_frames[] = { 1970000 / 24 };

static const struct seglcd_clock pcf85134_clocks[] = {
	{ .nominal_hz = 1970, .frame_millihz = pcf85134_frames, .nr_steps = 1 },
	{ .nominal_hz = 1970, .frame_millihz = pcf85134_frames, .nr_steps = 1,
	  .min_hz = 800, .max_hz = 3600 },
};

static const u32 pcf8576_frames[] = { 184320000 / 2880 };

static const struct seglcd_clock pcf8576_clocks[] = {
	{ .nominal_hz = 184320, .frame_millihz = pcf8576_frames, .nr_steps = 1 },
	{ .nominal_hz = 184320, .frame_millihz = pcf8576_frames, .nr_steps = 1,
	  .min_hz = 125000, .max_hz = 288000 },
};

/* NXP's selection table gives 69 Hz. Sibling: the divider and the range. */
static const u32 pcf8566_frames[] = { 200000000 / 2880 };

static const struct seglcd_clock pcf8566_clocks[] = {
	{ .nominal_hz = 200000, .frame_millihz = pcf8566_frames, .nr_steps = 1 },
	{ .nominal_hz = 200000, .frame_millihz = pcf8566_frames, .nr_steps = 1,
	  .min_hz = 125000, .max_hz = 288000 },
};

/* The PCF8576D's figures. The PCA85176T runs at 110 Hz, but cannot be told from the H. */
static const u32 pcf85176_frames[] = { 1850000 / 24 };

/* Existing devicetrees may use any rate in the PCF85134's wider range. */
#define PCF8576D_EXTERNAL_CLOCK {					\
	.nominal_hz = 1850, .min_hz = 800, .max_hz = 3600,		\
	.rated_min_hz = 960, .rated_max_hz = 2640,			\
	.frame_millihz = pcf85176_frames, .nr_steps = 1,		\
}

static const struct seglcd_clock pcf85176_clocks[] = {
	{ .nominal_hz = 1850, .frame_millihz = pcf85176_frames, .nr_steps = 1 },
	PCF8576D_EXTERNAL_CLOCK,
};

/* NXP's selection table gives 110 Hz. Sibling: the divider. */
static const u32 pca85162_frames[] = { 2640000 / 24 };

static const struct seglcd_clock pca85162_clocks[] = {
	{ .nominal_hz = 2640, .frame_millihz = pca85162_frames, .nr_steps = 1 },
	PCF8576D_EXTERNAL_CLOCK,
};

static const struct seglcd_stop_step display_off[] = {
	{ SEGLCD_ENABLE, 0 },
};

/* After a control byte, bit 7 is part of the opcode. The other framing replaces it. */
#define PCF8576_COMMANDS(power_saving_mask)				\
	.fields = {							\
		[SEGLCD_ENABLE]		= { 0xc0, BIT(3) },		\
		[SEGLCD_POWER_SAVING]	= { 0xc0, (power_saving_mask) }, \
		[SEGLCD_BIAS]		= { 0xc0, BIT(2) },		\
		[SEGLCD_MUX]		= { 0xc0, GENMASK(1, 0) },	\
		[SEGLCD_INPUT_BANK]	= { 0xf8, BIT(1) },		\
		[SEGLCD_OUTPUT_BANK]	= { 0xf8, BIT(0) },		\
		[SEGLCD_BLINK]		= { 0xf0, GENMASK(1, 0) },	\
		[SEGLCD_BLINK_BANKS]	= { 0xf0, BIT(2) },		\
	},								\
	.select_opcode = 0xe0,						\
	.pointer_opcode = 0x00,						\
	.ram_end = SEGLCD_END_DESELECTS,				\
	.nr_addresses = 2,						\
	.nr_modes = ARRAY_SIZE(pcf8576_modes),				\
	.nr_clocks = ARRAY_SIZE(pcf8576_clocks),			\
	.stop = display_off,						\
	.nr_stop = ARRAY_SIZE(display_off)

#define PCF85134_FAMILY							\
	PCF8576_COMMANDS(0),						\
	.protocol = SEGLCD_CONTROL_BYTE, .ram_control = 0x40,		\
	.address = 0x38, .max_i2c_hz = 400000,				\
	.min_vlcd_uv = 2500000,						\
	.biases = { [2] = { true, 1 }, [3] = { true, 0 } },		\
	.modes = pcf85134_modes,					\
	.clocks = pcf85134_clocks,					\
	.blink_cycles = { 768, 1536, 3072 }

static const struct seglcd_chip pcf85134 = { PCF85134_FAMILY, .max_vlcd_uv = 6500000 };
static const struct seglcd_chip pca85134 = { PCF85134_FAMILY, .max_vlcd_uv = 8000000 };

#define PCF8576_FAMILY							\
	PCF8576_COMMANDS(BIT(4)),					\
	.protocol = SEGLCD_CONTINUATION_BIT,				\
	.max_i2c_hz = 100000,						\
	.biases = { [2] = { true, 1 }, [3] = { true, 0 } },		\
	.blink_cycles = { 92160, 184320, 368640 }

static const struct seglcd_chip pcf8576 = {
	PCF8576_FAMILY, .modes = pcf8576_modes, .clocks = pcf8576_clocks, .address = 0x38,
};

static const struct seglcd_chip pcf8566 = {
	PCF8576_FAMILY, .modes = pcf8566_modes, .clocks = pcf8566_clocks, .address = 0x3e,
};

#define PCF85176_FAMILY							\
	PCF8576_COMMANDS(0),						\
	.protocol = SEGLCD_CONTINUATION_BIT,				\
	.address = 0x38, .max_i2c_hz = 400000,				\
	.min_vlcd_uv = 2500000,						\
	.biases = { [2] = { true, 1 }, [3] = { true, 0, 3000000 } },	\
	.blink_cycles = { 768, 1536, 3072 }

static const struct seglcd_chip pcf85176 = {
	PCF85176_FAMILY, .modes = pcf8576_modes, .clocks = pcf85176_clocks, .max_vlcd_uv = 6500000,
};

static const struct seglcd_chip pca85176 = {
	PCF85176_FAMILY, .modes = pcf8576_modes, .clocks = pcf85176_clocks, .max_vlcd_uv = 8000000,
};

static const struct seglcd_chip pcf85162 = {
	PCF85176_FAMILY, .modes = pcf8562_modes, .clocks = pcf85176_clocks, .max_vlcd_uv = 6500000,
};

static const struct seglcd_chip pca85162 = {
	PCF85176_FAMILY, .modes = pcf8562_modes, .clocks = pca85162_clocks, .max_vlcd_uv = 8000000,
};

/* The PCF8551 family, which has registers. The PCF8553's data sheet is the main source. */

#define PCF8551_STATIC	.backplanes = 1, .banks = 1, .code = 3
#define PCF8551_1_2	.backplanes = 2, .banks = 1, .code = 2
#define PCF8551_1_3	.backplanes = 3, .banks = 1, .code = 1
#define PCF8551_1_4	.backplanes = 4, .banks = 1, .code = 0

static const struct seglcd_mode pcf8551_modes[] = {
	{ PCF8551_STATIC, .columns = 36 }, { PCF8551_1_2, .columns = 36 },
	{ PCF8551_1_3, .columns = 36 }, { PCF8551_1_4, .columns = 36 },
};

static const struct seglcd_mode pcf8553_modes[] = {
	{ PCF8551_STATIC, .columns = 40 }, { PCF8551_1_2, .columns = 40 },
	{ PCF8551_1_3, .columns = 40 }, { PCF8551_1_4, .columns = 40 },
};

static const struct seglcd_mode pca8561_modes[] = {
	{ PCF8551_STATIC, .columns = 18 }, { PCF8551_1_2, .columns = 18 },
	{ PCF8551_1_3, .columns = 18 }, { PCF8551_1_4, .columns = 18 },
};

static const u32 pcf8551_frames[] = {
	32000, 64000, 96000, 128000, 160000, 192000, 224000, 256000,
};

/* The clock rate depends on the settings, so blink periods are counted in milliseconds. */
#define PCF8551_CLOCK	.nominal_hz = 1000, .frame_millihz = pcf8551_frames

/* Existing devicetrees may use any rate. */
#define PCF8551_EXTERNAL						\
	.min_hz = 1, .max_hz = ~0U, .rated_min_hz = 1, .rated_max_hz = 4096, \
	.cycles_per_backplane = 2

static const struct seglcd_clock pcf8551_clocks[] = {
	{ PCF8551_CLOCK, .nr_steps = 4 },
	{ PCF8551_CLOCK, .nr_steps = 4, PCF8551_EXTERNAL },
};

static const struct seglcd_clock pca8553_clocks[] = {
	{ PCF8551_CLOCK, .nr_steps = 8 },
	{ PCF8551_CLOCK, .nr_steps = 8, PCF8551_EXTERNAL },
};

/*
 * SCL must stay low for 150 ns, which limits a symmetric SPI clock to 3.3 MHz, not 5 MHz.
 * A bit that is read takes as long to appear, and the host needs a margin after that.
 */
#define PCF8551_FAMILY(frequency_mask, max_hz)				\
	.protocol = SEGLCD_REGISTERS,					\
	.address = 0x38, .max_i2c_hz = 400000,				\
	.max_spi_hz = 3300000, .max_spi_read_hz = 2000000,		\
	.readable = true,						\
	.min_vlcd_uv = 1800000, .max_vlcd_uv = 5500000,			\
	.fields = {							\
		[SEGLCD_CLOCK_OUTPUT]	= { 0x01, BIT(0) },		\
		[SEGLCD_CLOCK_EXTERNAL]	= { 0x01, BIT(1) },		\
		[SEGLCD_FREQUENCY]	= { 0x01, (frequency_mask) },	\
		[SEGLCD_ENABLE]		= { 0x02, BIT(0) },		\
		[SEGLCD_BIAS]		= { 0x02, BIT(1) },		\
		[SEGLCD_MUX]		= { 0x02, GENMASK(3, 2) },	\
		[SEGLCD_BOOST]		= { 0x02, BIT(4) },		\
		[SEGLCD_INVERSION]	= { 0x03, BIT(0) },		\
		[SEGLCD_BLINK]		= { 0x03, GENMASK(2, 1) },	\
	},								\
	.nr_modes = ARRAY_SIZE(pcf8551_modes),				\
	.biases = { [2] = { true, 1 }, [3] = { true, 0 } },		\
	.nr_clocks = ARRAY_SIZE(pcf8551_clocks),			\
	.min_frame_hz = 32, .max_frame_hz = (max_hz),			\
	.default_frame_hz = 64,						\
	.blink_cycles = { 2000, 1000, 500 },				\
	.stop = display_off,						\
	.nr_stop = ARRAY_SIZE(display_off)

static const struct seglcd_chip pcf8551 = {
	PCF8551_FAMILY(GENMASK(3, 2), 128),
	.modes = pcf8551_modes, .clocks = pcf8551_clocks, .nr_addresses = 1,
};

static const struct seglcd_chip pca8551 = {
	PCF8551_FAMILY(GENMASK(4, 2), 256),
	.modes = pcf8551_modes, .clocks = pca8553_clocks, .nr_addresses = 1,
	.has_reset_pin = true,
};

static const struct seglcd_chip pcf8553 = {
	PCF8551_FAMILY(GENMASK(3, 2), 128),
	.modes = pcf8553_modes, .clocks = pcf8551_clocks, .nr_addresses = 4,
	.has_reset_pin = true,
};

static const struct seglcd_chip pca8553 = {
	PCF8551_FAMILY(GENMASK(4, 2), 256),
	.modes = pcf8553_modes, .clocks = pca8553_clocks, .nr_addresses = 4,
	.has_reset_pin = true,
};

static const struct seglcd_chip pca8561 = {
	PCF8551_FAMILY(GENMASK(4, 2), 256),
	.modes = pca8561_modes, .clocks = pca8553_clocks, .nr_addresses = 1,
	.has_reset_pin = true,					/* sibling */
};

static const struct {
	const char *name;
	const struct seglcd_chip *chip;
} seglcd_parts[] = {
#define SEGLCD_I2C_CHIP(part, table) { #part, &(table) },
#define SEGLCD_I2C_SPI_CHIP SEGLCD_I2C_CHIP
#include "chip-list.h"
};

const struct seglcd_chip *seglcd_find_chip(const char *name)
{
	unsigned int i;

	for (i = 0; name && i < ARRAY_SIZE(seglcd_parts); i++)
		if (!strcmp(name, seglcd_parts[i].name))
			return seglcd_parts[i].chip;

	return NULL;
}
