// SPDX-License-Identifier: GPL-2.0-only
/* Probe, removal, and the properties that they act on. */
#include <string.h>

#include "board.h"
#include "kinds.h"

static char *zeros(int count)
{
	char *text = "";

	while (count--)
		text = format("%s 00", text);
	return text;
}

TEST(comes_up_blank_and_on, VARIANTS)
{
	CHECK_INT(sim_state(board, "enabled"), 1);
	CHECK_INT(sim_state(board, "toggles"), 0);
	CHECK(!strpbrk(sim_get(board, "ram0"), "#?") && !strpbrk(sim_get(board, "ram1"), "#?"));
	check_chip_equals_driver(board);
}

TEST(pcf8545_bytes, "pcf8545_i2c")
{
	CHECK_TEXT(sim_get(board, "log"),
		   format("70 00 16\n70 00 f0\n70 00 50 18 00 04 2e\n70 80 80 20%s\n70 00 51",
			  zeros(40)));
	sim_control(board, "clear");
	CHECK_INT(board_unbind(board), 0);
	CHECK_TEXT(sim_get(board, "log"), "70 00 50 52");
}

TEST(pca8546_bytes, "pca8546_spi")
{
	CHECK_TEXT(sim_get(board, "log"),
		   format("20 00 16 03\n20 00 f0\n20 00 50 18 07 2e\n20 80 80 20%s\n20 00 51",
			  zeros(22)));
}

TEST(pca8547_bytes, "pca8547_spi")
{
	CHECK_TEXT(sim_get(board, "log"),
		   format("20 00 3a 04\n20 00 d0\n"
			  "20 00 38 d4 cc 04 c7 6e cb d2 18 20 28 30 40 50 c3 08\n"
			  "20 80 80 40%s\n20 80 0a 80 80 40%s\n20 00 39", zeros(22), zeros(22)));
	sim_control(board, "clear");
	CHECK_INT(board_unbind(board), 0);
	CHECK_TEXT(sim_get(board, "log"), "20 00 38 c1 ca");
}

TEST(pcf85134_bytes, "pcf85134_i2c")
{
	CHECK_TEXT(sim_get(board, "log"),
		   format("70 00 c0 f8 f0\n70 80 e0 80 00 40%s\n70 00 c8", zeros(30)));
}

TEST(pcf85176_bytes, "pcf85176_i2c")
{
	CHECK_TEXT(sim_get(board, "log"), format("70 c0 f8 70\n70 e0 00%s\n70 48", zeros(20)));
	sim_control(board, "clear");
	CHECK_INT(board_unbind(board), 0);
	CHECK_TEXT(sim_get(board, "log"), "70 40");
}

TEST(pca8561_bytes, "pca8561_spi")
{
	CHECK_TEXT(sim_get(board, "log"),
		   format("00 2c\n00 2c\n01 04 00 00\n04%s\n02 01", zeros(12)));
	sim_control(board, "clear");
	CHECK_INT(board_unbind(board), 0);
	CHECK_TEXT(sim_get(board, "log"), "02 00");
}

TEST(removal_powers_down, VARIANTS)
{
	CHECK_INT(board_unbind(board), 0);
	CHECK_INT(sim_state(board, "enabled"), 0);
	CHECK_INT(sim_state(board, "power_down"), 1);
	CHECK(!attr_exists(board, "mux") && !screen_path(board));
}

TEST(idle_display_is_left_alone, VARIANTS)
{
	sim_control(board, "clear");
	sleep_ms(60000);
	CHECK_INT(sim_number(board, "transfers"), 0);
}

TEST(pcf8545_properties, "tuned_pcf8545")
{
	CHECK_INT(sim_state(board, "backplanes"), 6);
	CHECK_INT(sim_state(board, "bias"), 2);
	CHECK_INT(sim_state(board, "frame_millihz"), 230000000 / 48 / 53);
	CHECK_INT(sim_state(board, "inversion"), 1);
	CHECK_INT(sim_state(board, "backplane_swap"), 1);
	CHECK_INT(sim_state(board, "clock_output"), 1);
	check_chip_equals_driver(board);
}

TEST(pca8547_properties, "tuned_pca8547")
{
	CHECK_INT(sim_state(board, "backplanes"), 2);
	CHECK_INT(sim_state(board, "inversion"), 1);
	CHECK_INT(sim_state(board, "clock_output"), 1);
	CHECK_INT(sim_state(board, "pump"), 2);
	CHECK_INT(sim_state(board, "vpr"), 50);
	CHECK_INT(sim_state(board, "vpr_peak"), 50);
	CHECK_INT(sim_state(board, "slope_a"), 1);
	CHECK_INT(sim_state(board, "slope_b"), 2);
	CHECK_INT(sim_state(board, "slope_c"), 6);
	CHECK_INT(sim_state(board, "slope_d"), 5);
	CHECK_INT(sim_state(board, "compensation"), 1);
	check_chip_equals_driver(board);
}

TEST(pca8553_properties, "tuned_pca8553")
{
	CHECK_INT(sim_state(board, "backplanes"), 3);
	CHECK_INT(sim_state(board, "bias"), 2);
	CHECK_INT(sim_state(board, "frame_millihz"), 224000);
	CHECK_INT(sim_state(board, "inversion"), 1);
	CHECK_INT(sim_state(board, "clock_output"), 1);
	check_chip_equals_driver(board);
}

TEST(relatives_work, RELATIVES)
{
	struct screen screen;

	CHECK_TEXT(attr_get(board, "mux_available"), "static 1:2 1:3 1:4");
	screen_open(&screen, board);
	screen_scatter(&screen, 50);
	CHECK_INT(screen_write(&screen), 0);
	check_chip_equals_driver(board);
}

TEST(new_device_gets_the_defaults, "-undescribed -undescribed_pcf8576 -undescribed_pcf8551")
{
	const char *chip = strdup(read_text(format("/sys/firmware/devicetree/base/%s/model",
						   board->name)));
	const char *adapter = strdup(first_match(format("/sys/devices/platform/%s/i2c-*",
							board->name)));

	CHECK_INT(write_text("/sys/bus/i2c/drivers_autoprobe", "1"), 0);
	CHECK_INT(write_text(format("%s/new_device", adapter), format("%s 0x38\n", chip)), 0);
	CHECK_INT(write_text("/sys/bus/i2c/drivers_autoprobe", "0"), 0);
	sleep_ms(500);

	board_find_device(board);
	CHECK_TEXT(attr_get(board, "mux"), strcmp(chip, "pcf8545") ? "1:4" : "1:8");
	check_chip_equals_driver(board);
	CHECK_INT(write_text(format("%s/delete_device", adapter), "0x38\n"), 0);
	CHECK_INT(sim_state(board, "power_down"), 1);
}

TEST(address_that_the_chip_cannot_have_gets_a_warning, "misplaced")
{
	CHECK_INT(log_count("reg: this chip's addresses are from 0x3e to 0x3f"), 1);
}

TEST(bus_that_is_too_fast_gets_a_warning, "hasty muxed")
{
	CHECK_INT(log_count("clock-frequency is above this chip's 100000 Hz"), 1);
	CHECK_INT(board_unbind(board), 0);
	CHECK(strstr(sim_get(board, "violations"), "speed"));
	sim_control(board, "clear");
}

TEST(absent_chip_fails_with_one_line, UNBOUND "absent")
{
	CHECK(board_bind(board) && !board_is_bound(board));
	CHECK_INT(log_count("no pcf8545 answers"), 1);
}

TEST(late_chip_is_waited_for, UNBOUND "pcf8545_i2c")
{
	long long start = now_ms();

	sim_control(board, "fail 0 3 0");
	CHECK_INT(board_bind(board), 0);
	CHECK(now_ms() - start >= 300);
	check_chip_equals_driver(board);
}

TEST(missing_cascade_member_gets_a_hint, "one_missing")
{
	CHECK_INT(log_count("); check nxp,subaddresses"), 1);
	CHECK_INT(log_count("lost the chip"), 1);
	CHECK_INT(sim_state(board, "enabled"), 0);
}

TEST(useless_adapter_is_refused, UNBOUND "too_short")
{
	CHECK_INT(board_bind(board), EOPNOTSUPP);
	CHECK_INT(log_count("cannot write 3 bytes at once"), 1);
	log_allow("failed with error -95");
	CHECK_INT(sim_number(board, "transfers"), 0);
}

TEST(spi_clock_is_capped, "fast_spi pca8561_spi pcf8553_spi")
{
	int hz = strstr(board->name, "fast") ? 5000000 :
		 strstr(board->name, "pca8561") ? 3300000 : 2000000;

	CHECK_INT(log_count(format("limiting the SPI clock to %d Hz", hz)), 1);
	check_chip_equals_driver(board);
}

TEST(spi_clock_within_the_limit_is_not_mentioned, "pcf8545_spi")
{
	CHECK_INT(log_count("SPI clock"), 0);
}
