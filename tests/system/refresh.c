// SPDX-License-Identifier: GPL-2.0-only
/* Noise and power cuts that give no error, and what "reset" and the refresh do about them. */
#include "kinds.h"
#include "restore.h"

/* These need no more than their settings after a power cut. */
#define ALWAYS_READY	"pcf85134_i2c pcf85176_i2c pcf8576_i2c shuffled shuffled_pcf8576"
#define UNCHECKED	PCF8545_LIKE " pca8561_spi mute_pcf8551"
#define CHECKED		READ_BACK " pca8553_i2c smbus_pcf8551 short_pcf8553 block_pcf8553 " \
			"short_reads"
#define FIVE_MINUTES	300000

static int reset(struct board *board)
{
	sim_control(board, "power-cycle");
	return attr_try(board, "reset", "1\n");
}

TEST(reset_restores_everything, PROTOCOLS " " WIRED)
{
	check_restored_after(board, reset);
}

/* The data sheets ask for 1 + 30 ms, and 15 ms for the pump. The rest is the RAM's. */
TEST(reset_is_dark_no_longer_than_it_must_be, "pcf8545_spi pca8547_spi")
{
	long needed = attr_exists(board, "vpr") ? 46000 : 31000;

	sim_control(board, "wire-time 0");
	sim_control(board, "clear");
	attr_set(board, "reset", "1");
	CHECK(sim_state(board, "dark_us") >= needed);
	CHECK(sim_state(board, "dark_us") <= needed + 3000);
	sim_control(board, "wire-time 1");
}

static int noise(struct board *board)
{
	sim_control(board, "corrupt %u", random_below(1000000));
	sleep_ms(150);
	return 0;
}

static int noise_without_blanking(struct board *board)
{
	noise(board);
	CHECK_INT(sim_state(board, "blankings"), 0);
	CHECK_INT(sim_state(board, "initializations"), 0);
	return 0;
}

static int power_cut(struct board *board)
{
	sim_control(board, "power-cycle");
	sleep_ms(150);
	return 0;
}

TEST(undoes_noise, ALWAYS_READY)
{
	attr_set(board, "refresh_interval_ms", "100");
	for (int round = 0; round < 8; round++)
		check_restored_after(board, noise_without_blanking);
}

/* The message has one rate limit for all boards, so it depends on the earlier tests. */
static void allow_lost_settings(void)
{
	log_allow("has lost its settings");
	log_allow("callbacks suppressed");
}

TEST(outlasts_a_power_cut, ALWAYS_READY " " CHECKED)
{
	allow_lost_settings();
	attr_set(board, "mux", "1:2");
	attr_set(board, "refresh_interval_ms", "100");
	check_restored_after(board, power_cut);
}

TEST(detects_and_undoes_noise, CHECKED)
{
	/* Let the rate limit expire. */
	sleep_ms(6000);
	attr_set(board, "refresh_interval_ms", "100");
	for (int round = 0; round < 8; round++)
		check_restored_after(board, noise);
	CHECK(log_count("has lost its settings") > 0);
	log_allow("callbacks suppressed");
}

TEST(writes_nothing_while_all_is_well, CHECKED)
{
	change_everything(board);
	attr_set(board, "refresh_interval_ms", "10000");
	sim_control(board, "clear");
	sleep_ms(2 * FIVE_MINUTES);
	CHECK(sim_number(board, "transfers") >= 55);
	CHECK_INT(sim_state(board, "writes"), 0);
}

/* With the power-on reset and the first settings, a dark chip loses only its RAM. */
TEST(rewrites_only_what_differs, "pca8553_i2c")
{
	struct screen screen;

	attr_set(board, "enable", "0");
	screen_open(&screen, board);
	screen_toggle(&screen, 9, 1);
	CHECK_INT(screen_write(&screen), 0);
	attr_set(board, "refresh_interval_ms", "100");
	sim_control(board, "clear");
	power_cut(board);
	CHECK_INT(sim_state(board, "writes"), 1);
	CHECK(strstr(sim_get(board, "log"), "\n76 0a 02"));
	check_chip_equals_driver(board);
}

TEST(notices_a_chip_that_is_gone, READ_BACK " short_pcf8553")
{
	allow_lost_settings();
	change_everything(board);
	attr_set(board, "refresh_interval_ms", "100");
	sim_control(board, "unplug");
	sleep_ms(3000);
	CHECK_INT(log_count("lost the chip"), 1);
	CHECK_INT(attr_try(board, "bias", "1/3"), ENXIO);

	sim_control(board, "heal");
	sleep_ms(1500);
	CHECK_INT(log_count("the chip is back"), 1);
	check_chip_equals_driver(board);
}

static int noise_for_long(struct board *board)
{
	const char *ram = strdup(sim_get(board, "ram0"));

	sim_control(board, "corrupt %u", random_below(1000000));
	sleep_ms(15000);
	CHECK_INT(sim_state(board, "blankings"), 0);
	CHECK_INT(sim_state(board, "initializations"), 0);
	/* A register chip has its mux beside the display switch. */
	if (!attr_exists(board, "blink_period_ms"))
		CHECK_TEXT(sim_get(board, "ram0"), ram);
	sleep_ms(FIVE_MINUTES);
	return 0;
}

TEST(undoes_noise_in_ram_at_once_and_the_rest_in_time, UNCHECKED)
{
	attr_set(board, "refresh_interval_ms", "10000");
	for (int round = 0; round < 3; round++) {
		attr_set(board, "reset", "1");
		check_restored_after(board, noise_for_long);
	}
}

static int long_power_cut(struct board *board)
{
	sim_control(board, "power-cycle");
	sleep_ms(FIVE_MINUTES - 20000);
	CHECK(sim_number(board, "transfers") && !sim_state(board, "initializations"));
	CHECK_INT(sim_state(board, "pump"), 0);
	/* A register chip may wake with its display on. */
	CHECK(!sim_state(board, "enabled") || attr_exists(board, "blink_period_ms"));
	CHECK(!strstr(sim_get(board, "log"), "\n02 "));
	CHECK(!strstr(sim_get(board, "log"), "\n70 02 "));
	sleep_ms(40000);
	/* On SPI, a register chip's reset is sent twice. */
	CHECK_INT(sim_state(board, "initializations"), strcmp(board->name, "pca8561_spi") ? 1 : 2);
	return 0;
}

TEST(switches_on_no_chip_that_was_not_initialized, UNCHECKED)
{
	attr_set(board, "refresh_interval_ms", "10000");
	check_restored_after(board, long_power_cut);
}

TEST(is_invisible_and_stops, PROTOCOLS)
{
	change_everything(board);
	attr_set(board, "refresh_interval_ms", "1000");
	CHECK_TEXT(attr_get(board, "refresh_interval_ms"), "1000");
	CHECK_INT(system_suspend(0), 0);
	sim_control(board, "clear");
	sleep_ms(500);
	CHECK_INT(sim_number(board, "transfers"), 0);
	sleep_ms(700);
	CHECK(sim_number(board, "transfers") && !sim_state(board, "toggles"));

	attr_set(board, "refresh_interval_ms", "0");
	sim_control(board, "clear");
	sleep_ms(5000);
	CHECK_INT(sim_number(board, "transfers"), 0);
}

static int refresh_in_test_mode(struct board *board)
{
	sim_control(board, "test-mode");
	sleep_ms(250);
	CHECK_INT(log_count("test mode"), 1);
	return 0;
}

TEST(ends_test_mode, "pcf8545_i2c smbus_block")
{
	attr_set(board, "refresh_interval_ms", "100");
	check_restored_after(board, refresh_in_test_mode);
}
