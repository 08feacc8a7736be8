// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips. Values are from each chip's data sheet unless marked "sibling"
 * (from a close relative's) or "unconfirmed" (seen in no source).
 */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/kernel.h>

#include "chip.h"

/*
 * A 9.6 kHz clock, which bypasses the prescaler. The data sheets give neither
 * external clock a lower limit: the ranges are those that reach 60 to 300 Hz.
 */
static const u32 slow_clock_frames[] = { 200000 };

#define SLOW_CLOCK {							\
	.nominal_hz = 9600, .min_hz = 2880, .max_hz = 14400,		\
	.frame_millihz = slow_clock_frames, .nr_steps = 1,		\
	.first_step_code = 14,						\
}

#define THREE_BIASES { [2] = { true, 2 }, [3] = { true, 3 }, [4] = { true, 0 } }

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

const struct seglcd_chip nxp_seglcd_pcf8545 = {
	.name = "pcf8545",
	.max_vlcd_uv = 5500000,
	.has_reset_pin = true,
	.fields = {
		PCF8545_SHARED_FIELDS,
		[SEGLCD_MUX] = { 0x00, GENMASK(1, 0) },
	},
	.modes = pcf8545_modes,
	.nr_modes = ARRAY_SIZE(pcf8545_modes),
	.biases = THREE_BIASES,
	.clocks = pcf8545_clocks,
	.nr_clocks = ARRAY_SIZE(pcf8545_clocks),
	.ram_control = 0x20,
	.pointer_opcode = 0x80,
	.test_mode_status = 0xf0,
	.start = pcf8545_start,
	.nr_start = ARRAY_SIZE(pcf8545_start),
	.stop = pcf8545_stop,
	.nr_stop = ARRAY_SIZE(pcf8545_stop),
};
EXPORT_SYMBOL_GPL(nxp_seglcd_pcf8545);

static const struct seglcd_mode pca8546_modes[] = {
	{ .backplanes = 4, .columns = 44, .banks = 1 },
};

static const struct seglcd_start_step pca8546_start[] = {
	{ .bytes = { 0x16, 0x03 }, .len = 2, .wait_ms = 1 },	/* initialize */
	{ .bytes = { 0xf0 }, .len = 1, .wait_ms = 30 },		/* OTP refresh */
};

const struct seglcd_chip nxp_seglcd_pca8546 = {
	.name = "pca8546",
	.max_vlcd_uv = 9000000,
	.has_reset_pin = true,
	.fields = { PCF8545_SHARED_FIELDS },
	.modes = pca8546_modes,
	.nr_modes = ARRAY_SIZE(pca8546_modes),
	.biases = THREE_BIASES,
	.clocks = pcf8545_clocks,
	.nr_clocks = ARRAY_SIZE(pcf8545_clocks),
	.ram_control = 0x20,					/* sibling */
	.pointer_opcode = 0x80,
	.ram_end = SEGLCD_END_UNKNOWN,
	.start = pca8546_start,
	.nr_start = ARRAY_SIZE(pca8546_start),
	.stop = pcf8545_stop,
	.nr_stop = ARRAY_SIZE(pcf8545_stop),
};
EXPORT_SYMBOL_GPL(nxp_seglcd_pca8546);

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
};

/* Unconfirmed: all of it. */
static const struct seglcd_sensor pca8547_sensor = {
	.base_udeg = -40000000,
	.step_udeg = 937500,
	.no_reading = 0xff,
};

const struct seglcd_chip nxp_seglcd_pca8547 = {
	.name = "pca8547",
	.max_vlcd_uv = 9000000,
	.has_reset_pin = true,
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
	.biases = THREE_BIASES,
	.clocks = pca8547_clocks,
	.nr_clocks = ARRAY_SIZE(pca8547_clocks),
	.ram_control = 0x40,					/* unconfirmed */
	.pointer_opcode = 0x80,
	.ram_end = SEGLCD_END_UNKNOWN,
	.start = pca8547_start,
	.nr_start = ARRAY_SIZE(pca8547_start),
	.stop = pca8547_stop,
	.nr_stop = ARRAY_SIZE(pca8547_stop),
	.pump = &pca8547_pump,
	.sensor = &pca8547_sensor,
};
EXPORT_SYMBOL_GPL(nxp_seglcd_pca8547);

/* PCF85134 */

static const u32 pcf85134_frames[] = { 1970000 / 24 };

static const struct seglcd_clock pcf85134_clocks[] = {
	{
		.nominal_hz = 1970,
		.frame_millihz = pcf85134_frames, .nr_steps = 1,
	},
	{
		.nominal_hz = 1970, .min_hz = 800, .max_hz = 3600,
		.frame_millihz = pcf85134_frames, .nr_steps = 1,
	},
};

static const struct seglcd_mode pcf85134_modes[] = {
	{ .backplanes = 1, .columns = 60, .banks = 2, .code = 1 },
	{ .backplanes = 2, .columns = 60, .banks = 2, .code = 2 },
	{ .backplanes = 3, .columns = 60, .banks = 1, .code = 3, .holes = true },
	{ .backplanes = 4, .columns = 60, .banks = 1, .code = 0 },
};

static const struct seglcd_stop_step pcf85134_stop[] = {
	{ SEGLCD_ENABLE, 0 },
};

#define PCF85134_FAMILY							\
	.fields = {							\
		[SEGLCD_ENABLE]		= { 0xc0, BIT(3) },		\
		[SEGLCD_BIAS]		= { 0xc0, BIT(2) },		\
		[SEGLCD_MUX]		= { 0xc0, GENMASK(1, 0) },	\
		[SEGLCD_INPUT_BANK]	= { 0xf8, BIT(1) },		\
		[SEGLCD_OUTPUT_BANK]	= { 0xf8, BIT(0) },		\
		[SEGLCD_BLINK]		= { 0xf0, GENMASK(1, 0) },	\
		[SEGLCD_BLINK_BANKS]	= { 0xf0, BIT(2) },		\
	},								\
	.modes = pcf85134_modes,					\
	.nr_modes = ARRAY_SIZE(pcf85134_modes),				\
	.biases = { [2] = { true, 1 }, [3] = { true, 0 } },		\
	.clocks = pcf85134_clocks,					\
	.nr_clocks = ARRAY_SIZE(pcf85134_clocks),			\
	.blink_cycles = 768,						\
	.ram_control = 0x40,						\
	.pointer_opcode = 0x00,						\
	.ram_end = SEGLCD_END_DESELECTS,				\
	.select_opcode = 0xe0,						\
	.stop = pcf85134_stop,						\
	.nr_stop = ARRAY_SIZE(pcf85134_stop)

const struct seglcd_chip nxp_seglcd_pcf85134 = {
	.name = "pcf85134",
	.max_vlcd_uv = 6500000,
	PCF85134_FAMILY,
};
EXPORT_SYMBOL_GPL(nxp_seglcd_pcf85134);

/* Sibling: all but its VLCD. */
const struct seglcd_chip nxp_seglcd_pca85134 = {
	.name = "pca85134",
	.max_vlcd_uv = 8000000,
	PCF85134_FAMILY,
};
EXPORT_SYMBOL_GPL(nxp_seglcd_pca85134);
