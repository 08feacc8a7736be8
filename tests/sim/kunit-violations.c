// SPDX-License-Identifier: GPL-2.0-only
/* Each violation fires, alone, and the nearest correct conduct raises none. */
#include <linux/array_size.h>
#include <linux/spi/spi.h>
#include <linux/vmalloc.h>

#include "kunit-host.h"

#define FINE		0
#define ONLY(kind)	BIT(SIM_##kind)

#define PCF8545_ON	PCF8545_READY "[70 00 51] "
#define PUMP_ON		PCA8547_READY "[70 00 c3] 15ms [70 00 39] "
#define EXTERNAL_ON	"+clock " PCF8545_READY "[70 00 19 51] "
#define STATIC_READY	"[70 80 c1 40 00x8] [70 00 e0] "

static const struct conduct {
	const char *name;
	const struct sim_model *model;
	u32 kinds;
	const char *script;
	struct sim_wiring wiring;
} conducts[] = {
	{ "PCF8545 up and down", &sim_pcf8545, FINE, PCF8545_ON "[70 00 50 52] -vlcd -vdd" },
	{ "PCA8546 up and down", &sim_pca8546, FINE, PCA8546_READY "[70 00 51 50 52] -vdd" },
	{ "PCA8547 up and down", &sim_pca8547, FINE, PUMP_ON "[70 00 38 c0 c8] -vdd",
	  { .charge_pump = true } },
	{ "PCF85134 up and down", &sim_pcf85134, FINE, PCF85134_READY "[70 00 c8 c0] -vdd" },

	{ "unused prescaler", &sim_pcf8545, ONLY(UNDEFINED), PCF8545_READY "[70 00 37]" },
	{ "pointer 40 at 1:8", &sim_pcf8545, ONLY(UNDEFINED), PCF8545_READY "[70 00 a8]" },
	{ "pointer 43 at 1:4", &sim_pcf8545, FINE, PCF8545_READY "[70 00 03 ab]" },
	{ "pointer 60", &sim_pcf85134, ONLY(UNDEFINED), "[70 00 3c]" },
	{ "mux on a PCA8546", &sim_pca8546, ONLY(UNDEFINED), PCA8546_READY "[70 00 03]" },
	{ "1:3 on a PCA8547", &sim_pca8547, ONLY(UNDEFINED), PCA8547_READY "[70 00 03]" },
	{ "another chip's RAM select", &sim_pcf85134, ONLY(UNDEFINED), "[70 20 00]" },
	{ "SPI subaddress", &sim_pcf8545, ONLY(UNDEFINED), "[40 00 16]" },
	{ "half an initialize", &sim_pca8546, ONLY(UNDEFINED), "[70 00 16] [70 00 16 03]" },
	{ "aborted initialize", &sim_pca8546, FINE, "!3 [70 00 16 03] [70 00 16 03]" },

	{ "command first", &sim_pcf8545, ONLY(UNINITIALIZED), "[70 00 50]" },
	{ "data first", &sim_pca8546, ONLY(UNINITIALIZED), "[70 20 00]" },
	{ "command after RESET", &sim_pcf8545, ONLY(UNINITIALIZED),
	  PCF8545_READY "+reset 1us -reset 1ms [70 00 07]" },

	{ "early after VDD", &sim_pcf85134, ONLY(WAIT), "-vdd +vdd 999us [70 00 c0]" },
	{ "in time after VDD", &sim_pcf85134, FINE, "-vdd +vdd 1ms [70 00 c0]" },
	{ "early after RESET", &sim_pcf8545, ONLY(WAIT), "+reset 1us -reset 999us [70 00 16]" },
	{ "short RESET", &sim_pcf8545, ONLY(WAIT), "+reset -reset" },
	{ "early after initialize", &sim_pcf8545, ONLY(WAIT), "[70 00 16] 999us [70 00 f0]" },
	{ "together with initialize", &sim_pca8547, ONLY(WAIT), "[70 00 3a 04 d0]" },
	{ "early after OTP", &sim_pcf8545, ONLY(WAIT),
	  "[70 00 16] 1ms [70 00 f0] 29999us [70 00 07]" },
	{ "early after the pump", &sim_pca8547, ONLY(WAIT),
	  PCA8547_READY "[70 00 c3] 14999us [70 00 39]", { .charge_pump = true } },
	{ "pump restated", &sim_pca8547, FINE, PUMP_ON "[70 00 c3 39]", { .charge_pump = true } },

	{ "no OTP refresh", &sim_pcf8545, ONLY(UNCALIBRATED),
	  "[70 00 16] 1ms [70 20 00x40] [70 00 51]" },
	{ "OTP refresh without a clock", &sim_pcf8545, ONLY(UNCALIBRATED),
	  "[70 00 16] 1ms [70 00 19 f0] 30ms [70 20 00x40] +clock [70 00 51]",
	  { .clock_hz = 9600 } },

	{ "one column unwritten", &sim_pca8546, ONLY(UNWRITTEN),
	  "[70 00 16 03] 1ms [70 00 f0] 30ms [70 80 81 20 00x22] [70 00 51]" },
	{ "flip to unwritten", &sim_pca8547, ONLY(UNWRITTEN), PCA8547_READY "[70 00 39 09]" },
	{ "blink", &sim_pcf85134, FINE, STATIC_READY "[70 00 c9 f1]" },
	{ "blink to unwritten", &sim_pcf85134, ONLY(UNWRITTEN), STATIC_READY "[70 00 c9 f5]" },
	{ "mux to unwritten", &sim_pcf8545, ONLY(UNWRITTEN), PCF8545_ON "[70 00 03]" },
	{ "second chip unwritten", &sim_pcf85134, ONLY(UNWRITTEN), PCF85134_READY "[70 00 c8]",
	  { .chips = 2, .subaddress = { 0, 1 } } },
	{ "VDD loses the RAM", &sim_pcf85134, ONLY(UNWRITTEN),
	  PCF85134_READY "-vdd +vdd 1ms [70 00 c8]" },

	{ "PCA8547 pointer after reset", &sim_pca8547, ONLY(POINTER),
	  "[70 00 3a 04] 1ms [70 40 00]" },
	{ "pointer after a failure", &sim_pcf8545, ONLY(POINTER),
	  PCF8545_READY "!3 [70 20 00 00] [70 20 00]" },
	{ "subaddress after a failure", &sim_pcf85134, ONLY(POINTER),
	  "!3 [70 40 00 00] [70 80 00 40 00]" },
	{ "half a byte too far", &sim_pca8547, ONLY(OVERRUN), PCA8547_READY "[70 80 ab 40 00]" },

	{ "pump against VLCD", &sim_pca8547, ONLY(PUMP), PCA8547_READY "[70 00 c2]" },
	{ "no pump", &sim_pca8547, ONLY(VLCD), PCA8547_READY "[70 00 39]",
	  { .charge_pump = true } },
	{ "pump off first", &sim_pca8547, ONLY(VLCD), PUMP_ON "[70 00 c0 38]",
	  { .charge_pump = true } },
	{ "VPR 191 to 200, low half first", &sim_pca8547, FINE,
	  PCA8547_READY "[70 00 4b 5f 58 4c]" },
	{ "VPR 191 to 200, high half first", &sim_pca8547, ONLY(VPR),
	  PCA8547_READY "[70 00 4b 5f 4c 58]" },

	{ "clock off last", &sim_pcf8545, FINE, EXTERNAL_ON "[70 00 50] -clock",
	  { .clock_hz = 9600 } },
	{ "clock off first", &sim_pcf8545, ONLY(CLOCK), EXTERNAL_ON "-clock",
	  { .clock_hz = 9600 } },
	{ "strapped clock never on", &sim_pcf85134, ONLY(CLOCK), PCF85134_READY "[70 00 c8]",
	  { .clock_hz = 1536 } },
	{ "two clocks on a pin", &sim_pcf8545, ONLY(CLOCK), "+clock " PCF8545_READY "[70 00 1a]",
	  { .clock_hz = 9600 } },
	{ "230 kHz with EFR", &sim_pcf8545, FINE, "+clock " PCF8545_READY "[70 00 1d 51]",
	  { .clock_hz = 230000 } },
	{ "230 kHz without EFR", &sim_pcf8545, ONLY(CLOCK_RANGE), EXTERNAL_ON,
	  { .clock_hz = 230000 } },
	{ "9.6 kHz with EFR", &sim_pcf8545, ONLY(CLOCK_RANGE),
	  "+clock " PCF8545_READY "[70 00 1d 51]", { .clock_hz = 9600 } },
	{ "9.6 kHz on a PCF85134", &sim_pcf85134, ONLY(CLOCK_RANGE),
	  "+clock " PCF85134_READY "[70 00 c8]", { .clock_hz = 9600 } },

	{ "VDD cut when only blank", &sim_pcf8545, ONLY(SUPPLY), PCF8545_READY "-vdd" },
	{ "VLCD cut when only blank", &sim_pcf8545, ONLY(SUPPLY), PCF8545_READY "-vlcd" },
	{ "cut while measuring", &sim_pca8547, ONLY(SUPPLY), PCA8547_READY "-vdd" },
	{ "cut after only RESET", &sim_pcf8545, ONLY(SUPPLY), PCF8545_ON "+reset -vdd" },
	{ "suspend while on", &sim_pcf8545, ONLY(SUPPLY), PCF8545_ON "suspend" },
	{ "off and power-down at once", &sim_pcf8545, ONLY(POWER_DOWN), PCF8545_ON "[70 00 52]" },
	{ "on in power-down", &sim_pcf8545, ONLY(POWER_DOWN), PCF8545_READY "[70 00 53]" },
	{ "traffic without VDD", &sim_pcf8545, ONLY(UNPOWERED), "-vdd [70 00 16]" },
	{ "traffic in reset", &sim_pcf8545, ONLY(UNPOWERED), "+reset [20 00 16]" },
	{ "reading a PCF85134", &sim_pcf85134, ONLY(READ), "[71 00]" },

	{ "unseen power cycle", &sim_pcf8545, FINE,
	  PCF8545_ON "cycle [70 80 ab 20 ff] [70 00 51]" },
	{ "unseen power cycle, bad opcode", &sim_pcf8545, ONLY(UNDEFINED), "cycle [70 00 ff]" },
	{ "power cycle, then a failure", &sim_pcf8545, ONLY(UNINITIALIZED),
	  PCF8545_ON "cycle !0 [70 00 07] [70 00 07]" },
	{ "power cycle, then all restored", &sim_pcf85134, ONLY(SUPPLY),
	  "cycle " PCF85134_READY "[70 00 c8] -vdd" },
	{ "no initialize after suspend", &sim_pcf8545, ONLY(UNINITIALIZED), "suspend [70 00 50]" },
	{ "recovery", &sim_pcf8545, FINE, PCF8545_ON "!2 [70 00 07] loss " PCF8545_ON },
	{ "retry within a failed wait", &sim_pcf8545, FINE,
	  "[70 00 16] 1ms !3 [70 00 f0] [70 00 16]" },
	{ "power-down after a loss", &sim_pca8547, FINE,
	  PCA8547_READY "!0 [70 00 c7] loss [70 00 38 c0 c8] -vdd" },
	{ "failed power-down", &sim_pcf8545, FINE, EXTERNAL_ON "!1 [70 00 50 52] -clock -vlcd -vdd",
	  { .clock_hz = 9600 } },
	{ "dead bus", &sim_pcf8545, FINE, PCF8545_ON "!0 [70 00 07] !0 [70 00 16] -vdd" },
	{ "power-down not tried", &sim_pcf8545, ONLY(SUPPLY), PCF8545_ON "!0 [70 00 07] -vdd" },
	{ "refresh after noise", &sim_pca8547, FINE,
	  PCA8547_READY "[70 00 39] corrupt [70 80 80 40 00x22] [70 00 04 08 4c 58 39]" },
};

KUNIT_ARRAY_PARAM_DESC(conducts, conducts, name);

static void conduct_is_judged(struct kunit *test)
{
	const struct conduct *conduct = test->param_value;
	struct sim_chip *chip = host_chip(test, conduct->model, conduct->wiring);

	host_run(test, chip, conduct->script);
	KUNIT_EXPECT_EQ_MSG(test, chip->kinds, conduct->kinds, "%s", chip->violation[0]);
}

static u32 judge_spi(struct kunit *test, enum sim_sdio sdio, struct sim_spi_piece piece)
{
	struct sim_chip *chip = host_chip(test, &sim_pca8547, (struct sim_wiring){ .sdio = sdio });

	piece.hz = piece.hz ?: 5000000;
	piece.bits = piece.bits ?: 8;
	sim_check_spi(chip, &piece);
	return chip->kinds;
}

#define EXPECT_SPI(kinds, sdio, ...) \
	KUNIT_EXPECT_EQ(test, judge_spi(test, SIM_SDIO_##sdio, \
					(struct sim_spi_piece){ __VA_ARGS__ }), kinds)

static void spi_is_judged(struct kunit *test)
{
	u8 *heap = kunit_kzalloc(test, 1, GFP_KERNEL);
	u8 *mapped = vzalloc(1);
	static u8 in_module;
	u8 on_stack = 0;

	EXPECT_SPI(FINE, NONE, .tx = heap);
	EXPECT_SPI(ONLY(SPI), NONE, .hz = 5000001);
	EXPECT_SPI(ONLY(SPI), NONE, .bits = 16);
	EXPECT_SPI(ONLY(SPI), NONE, .mode = SPI_CPOL);
	EXPECT_SPI(ONLY(SPI), NONE, .mode = SPI_CPHA);
	EXPECT_SPI(ONLY(SPI), NONE, .mode = SPI_LSB_FIRST);
	EXPECT_SPI(ONLY(SPI), NONE, .mode = SPI_CS_HIGH);

	EXPECT_SPI(ONLY(DMA), NONE, .tx = &on_stack);
	EXPECT_SPI(ONLY(DMA), NONE, .tx = &in_module);
	EXPECT_SPI(ONLY(DMA), MISO, .rx = mapped);

	EXPECT_SPI(FINE, MISO, .rx = heap, .tx = heap, .chip_drives = true);
	EXPECT_SPI(FINE, 3WIRE, .rx = heap, .mode = SPI_3WIRE, .chip_drives = true);
	EXPECT_SPI(ONLY(READ), NONE, .rx = heap);
	EXPECT_SPI(ONLY(READ), 3WIRE, .rx = heap);
	EXPECT_SPI(ONLY(READ), 3WIRE, .tx = heap, .mode = SPI_3WIRE, .chip_drives = true);
	vfree(mapped);
}

static void every_kind_has_a_case(struct kunit *test)
{
	u32 kinds = ONLY(SPI) | ONLY(DMA);

	for (unsigned int i = 0; i < ARRAY_SIZE(conducts); i++)
		kinds |= conducts[i].kinds;
	KUNIT_EXPECT_EQ(test, kinds, BIT(SIM_KINDS) - 1);
}

static struct kunit_case violation_cases[] = {
	KUNIT_CASE_PARAM(conduct_is_judged, conducts_gen_params),
	KUNIT_CASE(spi_is_judged),
	KUNIT_CASE(every_kind_has_a_case),
	{ }
};

static struct kunit_suite violation_suite = {
	.name = "seglcd-sim-violations",
	.test_cases = violation_cases,
};

kunit_test_suite(violation_suite);
