// SPDX-License-Identifier: GPL-2.0-only
/* Every kind of writer at once, for SEGLCD_SECONDS, among unbinding, suspend and bus faults. */
/* test-time: real */
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "board.h"
#include "log.h"

static struct board *boards[5];
static atomic_bool stopping;

/*
 * At 1:3 a power cut, or two faults in a row, can look like the expected NAK: see overrun.c.
 * This keeps such faults and that mode apart.
 */
static pthread_mutex_t mux_lock = PTHREAD_MUTEX_INITIALIZER;

struct actor {
	/* Returns whether the driver accepted the action. */
	bool (*act)(struct board *board);
	unsigned int pause_ms;
	pthread_t thread;
	unsigned int number, successes;
};

static bool write_pictures(struct board *board)
{
	struct screen screen;
	int error;

	if (!screen_try_open(&screen, board))
		return false;
	screen_scatter(&screen, 1 + random_below(50));
	error = screen_write(&screen);
	screen_pan(&screen, random_below(2) * screen.var.yres);
	ioctl(screen.fd, FBIOBLANK, random_below(8) ? FB_BLANK_UNBLANK : FB_BLANK_NORMAL);
	screen_close(&screen);
	return !error;
}

static bool write_mapping(struct board *board)
{
	struct screen screen;
	unsigned char *map;

	if (!screen_try_open(&screen, board))
		return false;
	map = screen_map(&screen);
	screen_close(&screen);
	if (!map)
		return false;
	for (int i = 0; i < 5; i++) {
		map[random_below(screen.fix.smem_len)] = random_below(256);
		sleep_ms(random_below(12));
	}
	return !munmap(map, screen.fix.smem_len);
}

static bool write_line(struct board *board)
{
	static const char *const messages[] = { "1", "12.5°", "this one scrolls...", "\n" };

	attr_try(board, "linedisp.0/scroll_step_ms", format("%u", random_below(30)));
	attr_try(board, "linedisp.0/expire_ms", format("%u", random_below(3)));
	attr_try(board, "linedisp.0/align", random_below(2) ? "left" : "right");
	return !attr_try(board, "linedisp.0/message", messages[random_below(ARRAY_SIZE(messages))]);
}

static bool write_icons(struct board *board)
{
	static const char *const triggers[] = { "none", "timer", "heartbeat" };

	attr_try(board, icon_attr(board, "lamp", "trigger"),
		 triggers[random_below(ARRAY_SIZE(triggers))]);
	attr_try(board, icon_attr(board, "lamp", "delay_on"), "5");
	attr_try(board, icon_attr(board, "lamp", "delay_off"), "5");
	return !attr_try(board, icon_attr(board, "bell", "brightness"),
			 random_below(2) ? "1" : "0");
}

static bool choose_three_backplanes(struct board *board)
{
	int error;

	pthread_mutex_lock(&mux_lock);
	sim_control(board, "heal");
	error = attr_try(board, "mux", "1:3");
	pthread_mutex_unlock(&mux_lock);
	return !error;
}

static bool write_settings(struct board *board)
{
	static const char *const settings[][4] = {
		{ "mux", "1:4", "1:6", "1:8" }, { "mux", "static", "1:2", "1:3" },
		{ "bias", "2", "3", "4" }, { "frame_frequency", "60", "150", "300" },
		{ "inversion", "line", "frame", "line" }, { "enable", "0", "1", "1" },
		{ "vpr", "15", "112", "200" }, { "temperature_slope_c", "0", "3", "7" },
		{ "blink_period_ms", "0", "390", "1559" },
		{ "blink_mode", "page", "display", "page" },
		{ "refresh_interval_ms", "0", "100", "150" }, { "reset", "1", "1", "1" },
	};
	const char *const *chosen = settings[random_below(ARRAY_SIZE(settings))];
	const char *value = chosen[1 + random_below(3)];

	attr_get(board, "temperature");
	if (!strcmp(value, "1:3"))
		return choose_three_backplanes(board);
	return !attr_try(board, chosen[0], value);
}

static bool break_bus(struct board *board)
{
	const char *mux;
	bool mild;

	pthread_mutex_lock(&mux_lock);
	mux = attr_get(board, "mux");
	mild = !mux || strstr(mux, "1:3");
	sim_control(board, "fail %u %u %u %s", random_below(8), mild ? 1 : 1 + random_below(2),
		    random_below(12), !mild && random_below(2) ? "power-loss" : "");
	pthread_mutex_unlock(&mux_lock);
	return true;
}

static bool rebind(struct board *board)
{
	board_unbind(board);
	sleep_ms(random_below(20));
	return !board_bind(board);
}

static bool suspend([[maybe_unused]] struct board *board)
{
	return !system_suspend(0);
}

static void *keep_acting(void *data)
{
	struct actor *actor = data;

	random_seed(actor->number);
	while (!stopping || !actor->successes) {
		actor->successes += actor->act(boards[random_below(ARRAY_SIZE(boards))]);
		sleep_ms(random_below(actor->pause_ms));
	}
	return NULL;
}

static void settle(struct board *board)
{
	sim_control(board, "heal");
	if (!board_is_bound(board))
		CHECK_INT(board_bind(board), 0);
	attr_set(board, "linedisp.0/scroll_step_ms", "0");
	attr_set(board, "linedisp.0/expire_ms", "0");
	attr_set(board, icon_attr(board, "lamp", "trigger"), "none");
	attr_set(board, "refresh_interval_ms", "0");
}

TEST(everything_at_once, UNBOUND)
{
	static const char *const names[] = {
		"stress_pcf8545", "stress_pca8547", "stress_pcf85134", "stress_pcf85176",
		"stress_pcf8553",
	};
	static const char *const expected[] = {
		"lost the chip", "answers", "cannot switch the display off", ": mux: ",
		"only one page", "check nxp,subaddresses", "callbacks suppressed",
		"compensation could raise VLCD",
		/* In real time, a guest can miss three timers in a row. The kernel says so once. */
		"hrtimer: interrupt took",
	};
	struct actor actors[] = {
		{ .act = write_pictures, .pause_ms = 20 },
		{ .act = write_pictures, .pause_ms = 40 },
		{ .act = write_mapping, .pause_ms = 60 }, { .act = write_line, .pause_ms = 30 },
		{ .act = write_icons, .pause_ms = 30 }, { .act = write_settings, .pause_ms = 20 },
		{ .act = break_bus, .pause_ms = 300 }, { .act = rebind, .pause_ms = 600 },
		{ .act = suspend, .pause_ms = 2000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(expected); i++)
		log_allow(expected[i]);
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		boards[i] = board_open(names[i]);
		CHECK_INT(board_bind(boards[i]), 0);
	}

	for (size_t i = 0; i < ARRAY_SIZE(actors); i++) {
		actors[i].number = i + 1;
		CHECK(!pthread_create(&actors[i].thread, NULL, keep_acting, &actors[i]));
	}
	for (long second = setting("SEGLCD_SECONDS", 10); second > 0; second--) {
		sleep_ms(1000);
		log_check();
	}
	stopping = true;
	for (size_t i = 0; i < ARRAY_SIZE(actors); i++)
		CHECK(!pthread_join(actors[i].thread, NULL));

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		settle(boards[i]);
	sleep_ms(4000);
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		context("%s", names[i]);
		check_chip_equals_driver(boards[i]);
	}
}
