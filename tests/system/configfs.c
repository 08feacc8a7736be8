// SPDX-License-Identifier: GPL-2.0-only
/* Displays that are described through configfs, on an adapter that can be unplugged. */
/* test-tree: ../tool/guest/attach.dts */
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board.h"
#include "failing.h"

#define ROOT		"/sys/kernel/config/nxp-seglcd"
#define ITEM		ROOT "/7-0038"
#define ADAPTER		"/sys/bus/i2c/devices/i2c-7"
#define SIM		"/sys/kernel/debug/seglcd-sim"
#define SIZE_LIMIT	(512 * 1024)

#define CHIP	"compatible = \"nxp,pcf85176\"\n"
#define DIGIT	"[lines]\n[lines/line@0]\nreg = 0\n[lines/line@0/digit@0]\nreg = 0\n" \
		"segments = 0 1  1 1  2 1  3 0  2 0  0 0  -1 -1\n"
#define BELL	"[leds]\n[leds/led@3,1]\nreg = 3 1\nlabel = \"bell\"\n"
#define GOOD	CHIP DIGIT BELL "end\n"

static struct board usb = {
	.name = "usb", .bus = "i2c", .device = "7-0038", .dir = "/sys/bus/i2c/devices/7-0038",
};

static void tell_simulator(const char *command)
{
	CHECK_INT(write_text(SIM "/control", command), 0);
}

static int attach_at(const char *item, const char *text)
{
	return write_text(format("%s/description", item), text) ?:
	       write_text(format("%s/live", item), "1");
}

static int attach(const char *text)
{
	return attach_at(ITEM, text);
}

/* Each test starts with a new chip and an empty item, whatever the previous one left. */
static void begin(void)
{
	if (!exists(ROOT)) {
		CHECK_INT(system("modprobe nxp-seglcd-configfs"), 0);
		mount("configfs", "/sys/kernel/config", "configfs", 0, NULL);
	}
	CHECK_INT(write_text("/sys/bus/i2c/drivers_autoprobe", "1"), 0);
	rmdir(ITEM);
	write_text(SIM "/control", "remove usb");
	tell_simulator("plug usb model=pcf85176 bus=7");
	CHECK_INT(mkdir(ITEM, 0755), 0);
}

static void end(void)
{
	CHECK_INT(rmdir(ITEM), 0);
	CHECK(!exists(usb.dir));
	CHECK(!first_match("/sys/kernel/software_nodes/*/lines"));
	check_no_violation(&usb);
}

static void check_shows_text(void)
{
	attr_set(&usb, "linedisp.0/message", "1");
	CHECK(sim_lit(&usb, 1, 1) && sim_lit(&usb, 2, 1) && !sim_lit(&usb, 0, 1));
}

static ino_t device_inode(void)
{
	struct stat status;

	CHECK_INT(stat(usb.dir, &status), 0);
	return status.st_ino;
}

/* The running display must be the very same device afterwards. */
static void check_rejected(const char *text, int error, const char *reason)
{
	ino_t inode = device_inode();

	context("%.200s", text);
	CHECK_INT(attach(text), error);
	context("%.200s gives %s", text, read_text(ITEM "/error"));
	CHECK(strstr(read_text(ITEM "/error"), reason));
	CHECK_INT(device_inode(), inode);
}

TEST(life, UNBOUND)
{
	begin();
	CHECK_TEXT(read_text(ITEM "/live"), "0");
	CHECK_INT(write_text(ITEM "/live", "maybe"), EINVAL);
	CHECK_INT(attach("# a comment\n\n  label = \"a \"b\" = c\" \r\n" GOOD), 0);
	CHECK_TEXT(read_text(ITEM "/live"), "1");
	CHECK_TEXT(read_text(ITEM "/label"), "a \"b\" = c");
	check_shows_text();
	CHECK(attr_exists(&usb, icon_attr(&usb, "bell", "brightness")));

	CHECK_INT(write_text(ITEM "/description", CHIP "nxp,bias = 2\nend"), 0);
	CHECK(strstr(read_text(ITEM "/live_description"), "bell"));
	CHECK_INT(write_text(ITEM "/live", "1"), 0);
	CHECK_TEXT(read_text(ITEM "/live_description"), CHIP "nxp,bias = 2\nend");
	CHECK_INT(sim_state(&usb, "bias"), 2);
	CHECK(!attr_exists(&usb, "linedisp.0"));

	CHECK_INT(write_text(ITEM "/live", "0"), 0);
	CHECK(!exists(usb.dir) && !sim_state(&usb, "enabled"));
	CHECK_TEXT(read_text(ITEM "/live_description"), "");
	end();
}

TEST(binds_without_autoprobe, UNBOUND)
{
	begin();
	CHECK_INT(write_text("/sys/bus/i2c/drivers_autoprobe", "0"), 0);
	CHECK_INT(attach(GOOD), 0);
	check_shows_text();
	end();
}

TEST(item_names, UNBOUND)
{
	static const char *const names[] = {
		"desk", "7", "7-38", "07-0038", "7-003A", "7-0038x", "-1-0038", "7-0007", "7-0078",
		"7-10038", "4294967303-0038",
	};

	begin();
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		context("%s", names[i]);
		CHECK_ERRNO(mkdir(format(ROOT "/%s", names[i]), 0755), EINVAL);
	}
	CHECK_INT(mkdir(ROOT "/99-0038", 0755), 0);
	CHECK_INT(attach_at(ROOT "/99-0038", GOOD), ENODEV);
	CHECK_TEXT(read_text(ROOT "/99-0038/error"), "there is no I2C bus 99");
	CHECK_INT(rmdir(ROOT "/99-0038"), 0);
	end();
}

TEST(bad_syntax, UNBOUND)
{
	static const char *const cases[][2] = {
		{ CHIP DIGIT, "the last line must be \"end\"" },
		{ GOOD "reg = 1\n", "line 12: text follows" },
		{ "end\n", "compatible must be" },
		{ "compatible = \"pcf85176\"\nend", "compatible must be" },
		{ CHIP CHIP "end", "line 2: duplicate property" },
		{ CHIP "label = 1 2\nend", "label must be a string" },
		{ CHIP "label = \"\nend", "label must be a string" },
		{ CHIP "label\nend", "label must be a string" },
		{ CHIP "reg = \"text\"\nend", "invalid number" },
		{ CHIP "nxp,bias =\nend", "invalid number" },
		{ CHIP "nxp,bias = 4294967296\nend", "invalid number" },
		{ CHIP "nxp,bias 2\nend", "unsupported property" },
		{ CHIP "= 2\nend", "unsupported property" },
		{ CHIP "vdd-supply = 1\nend", "unsupported property \"vdd-supply\"" },
		{ CHIP "reset-gpios = 1 2 3\nend", "unsupported property" },
		{ CHIP "[\nend", "unsupported property" },
		{ CHIP "[]\nend", "invalid node name" },
		{ CHIP "[..]\nend", "invalid node name" },
		{ CHIP "[7-0038]\nend", "invalid node name" },
		{ CHIP "[abcdefghijklmnopqrstuvwxyz123456]\nend", "invalid node name" },
		{ CHIP "[a]\n[a]\nend", "duplicate node" },
		{ CHIP "[a/b]\nend", "\"a\" is not defined yet" },
		{ CHIP "[a]\n[a/b]\n[a/b/c]\n[a/b/c/d]\nend", "line 5: more than 3 levels" },
	};

	begin();
	CHECK_INT(write_text(ITEM "/live", "1"), EINVAL);
	CHECK_TEXT(read_text(ITEM "/error"), "the description is empty");
	CHECK_INT(attach(GOOD), 0);
	CHECK_TEXT(read_text(ITEM "/error"), "");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		check_rejected(cases[i][0], EINVAL, cases[i][1]);

	CHECK_INT(write_bytes(ITEM "/description", GOOD, sizeof(GOOD)), 0);
	CHECK_INT(write_text(ITEM "/live", "1"), EINVAL);
	CHECK(strstr(read_text(ITEM "/error"), "NUL"));
	check_shows_text();
	end();
}

TEST(driver_gives_its_reason, UNBOUND)
{
	begin();
	log_allow("7-0038");
	CHECK_INT(attach(GOOD), 0);
	check_rejected("compatible = \"nxp,pcf9999\"\nend", ENODEV, "unknown chip");
	check_rejected(CHIP "nxp,backplanes = 5\nend", EINVAL, "nxp,backplanes");
	check_rejected(CHIP "nxp,bias\nend", EINVAL, "nxp,bias");
	check_rejected(CHIP "nxp,charge-pump-multiplier = 2\nend", EINVAL, "charge-pump");
	check_rejected(CHIP "nxp,backplanes = 2\n" DIGIT "end", EINVAL, "digit@0: segments");
	check_rejected(CHIP DIGIT "[leds]\n[leds/a]\nreg = 0 1\nend", EINVAL, "leds/a: reg");
	check_shows_text();
	end();
}

/* Returns CHIP, @head, @count rows made from @row and their number, and the last line. */
static char *repeat(const char *head, const char *row, int count)
{
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	fprintf(out, CHIP "%s", head);
	for (int i = 0; i < count; i++)
		fprintf(out, row, i);
	fputs("\nend\n", out);
	fclose(out);
	return text;
}

TEST(limits, UNBOUND)
{
	static const struct {
		const char *head, *row;
		int count;
		const char *reason;
	} limits[] = {
		{ "nxp,unused =", " %d", 512, "more than 512 numbers" },
		{ "", "nxp,unused-%d\n", 31, "more than 32 properties" },
		{ "", "[n%d]\n", 4095, "more than 4096 nodes" },
		{ "", "#%d\n", 32765, "more than 32768 lines" },
		{ "#", "x", SIZE_LIMIT - sizeof(CHIP "#\nend\n") + 1, NULL },
	};

	begin();
	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		const char *over = repeat(limits[i].head, limits[i].row, limits[i].count + 1);

		context("%s", limits[i].row);
		CHECK_INT(attach(repeat(limits[i].head, limits[i].row, limits[i].count)), 0);
		CHECK_INT(attach(GOOD), 0);
		if (limits[i].reason)
			check_rejected(over, EINVAL, limits[i].reason);
		else
			CHECK_INT(attach(over), EFBIG);
	}

	/* Neither the part that fitted nor an older description may be used by mistake. */
	CHECK_INT(write_text(ITEM "/live", "1"), EINVAL);
	check_shows_text();
	end();
}

TEST(damaged_descriptions, UNBOUND)
{
	static const char alphabet[] = "\n\n  =[]/\"-019ax,#\t\xff";
	int accepted = 0, rounds = 300;

	begin();
	log_allow("7-0038");
	for (int round = 0; round < rounds; round++) {
		char text[] = GOOD;
		int error;

		for (int n = 1 + random_below(2); n; n--)
			text[strlen(CHIP) + random_below(strlen(DIGIT BELL))] =
				alphabet[random_below(strlen(alphabet))];
		context("%s", text);
		error = attach(text);
		CHECK(!error || (error == EINVAL && *read_text(ITEM "/error")));
		accepted += !error;
	}
	CHECK(accepted > 0 && accepted < rounds / 2);
	end();
}

TEST(failed_probe_brings_the_old_device_back, UNBOUND)
{
	begin();
	log_allow("7-0038");
	CHECK_INT(attach(GOOD), 0);
	CHECK_INT(write_text(ADAPTER "/new_device", "other 0x39"), 0);
	CHECK_INT(attach(CHIP "nxp,subaddresses = 0 8\nend"), EBUSY);
	CHECK(log_count("Failed to register i2c client dummy"));
	CHECK(strstr(read_text(ITEM "/error"), "0x39"));
	CHECK_TEXT(format("%s\n", read_text(ITEM "/live_description")), GOOD);
	check_shows_text();

	sim_control(&usb, "unplug");
	CHECK_INT(attach(GOOD), ENXIO);
	CHECK(strstr(read_text(ITEM "/error"), "pcf85176"));
	CHECK_TEXT(read_text(ITEM "/live"), "0");
	end();
}

TEST(foreign_device_is_left_alone, UNBOUND)
{
	begin();
	log_allow("Failed to register i2c client");
	CHECK_INT(write_text(ADAPTER "/new_device", "other 0x38"), 0);
	CHECK_INT(attach(GOOD), EBUSY);
	CHECK_INT(rmdir(ITEM), 0);
	CHECK_TEXT(attr_get(&usb, "name"), "other");
}

TEST(delete_device_removes_it_too, UNBOUND)
{
	begin();
	CHECK_INT(attach(GOOD), 0);
	CHECK_INT(write_text(ADAPTER "/delete_device", "0x38"), 0);
	CHECK_TEXT(read_text(ITEM "/live"), "0");
	CHECK_INT(write_text(ITEM "/live", "1"), 0);
	check_shows_text();
	end();
}

static void await_unplugged(void)
{
	while (sim_number(&usb, "bus") >= 0)
		sleep_ms(10);
	CHECK(!exists(usb.dir));
	CHECK_TEXT(read_text(ITEM "/live"), "0");
}

/* The adapter goes in the middle of each transfer in turn, of a replacement and of two writes. */
TEST(adapter_vanishes, UNBOUND)
{
	bool survived = false;

	begin();
	log_allow("7-0038");
	for (int skip = 0; !survived; skip++) {
		context("after %d transfers", skip);
		CHECK_INT(attach(GOOD), 0);
		tell_simulator(format("unplug usb %d", skip));
		survived = !attach(GOOD) && !attr_try(&usb, "linedisp.0/message", "1") &&
			   !attr_try(&usb, "linedisp.0/message", "2");
		if (survived)
			tell_simulator("unplug usb");
		await_unplugged();
		CHECK(!survived || skip > 4);
		tell_simulator("plug usb bus=7");
	}
	CHECK_INT(write_text(ITEM "/live", "1"), 0);
	check_shows_text();
	end();
}

static atomic_bool stop;

static void *write_messages(void *unused)
{
	for (int i = 0; !stop; i++) {
		attr_try(&usb, "linedisp.0/message", i % 2 ? "12345" : "8");
		sleep_ms(1);
	}
	return unused;
}

TEST(replaced_while_mapped_and_written, UNBOUND)
{
	struct screen screens[4];
	unsigned char *maps[ARRAY_SIZE(screens)];
	pthread_t writer;

	begin();
	CHECK_INT(pthread_create(&writer, NULL, write_messages, NULL), 0);
	for (size_t i = 0; i < ARRAY_SIZE(screens); i++) {
		CHECK_INT(attach(GOOD), 0);
		screen_open(&screens[i], &usb);
		maps[i] = screen_map(&screens[i]);
		for (size_t old = 0; old <= i; old++)
			maps[old][1] ^= 0xff;
		sleep_ms(5);
	}
	CHECK_INT(attach(GOOD), 0);
	stop = true;
	pthread_join(writer, NULL);

	/* The old mappings no longer reach the glass. */
	for (size_t i = 0; i < ARRAY_SIZE(screens); i++) {
		maps[i][1] = 0xff;
		CHECK_INT(screen_write(&screens[i]), ENODEV);
	}
	sleep_ms(200);
	CHECK(!sim_lit(&usb, 0, 8));
	check_shows_text();
	end();
}

static void *attach_often(void *item)
{
	for (int i = 0; i < 8; i++) {
		int error = mkdir(item, 0755) && errno != EEXIST ? errno : attach_at(item, GOOD);

		/* Another thread may have removed the item, or made a new and empty one. */
		CHECK(!error || error == ENOENT || error == EINVAL || error == ENODEV ||
		      error == ENXIO || error == EAGAIN);
		if (i % 3 == 2)
			rmdir(item);
	}
	return NULL;
}

TEST(several_at_once_while_replugging, UNBOUND)
{
	static const char *const items[] = { ITEM, ITEM, ROOT "/7-0039" };
	pthread_t threads[ARRAY_SIZE(items)];

	begin();
	log_allow("7-003");
	for (size_t i = 0; i < ARRAY_SIZE(items); i++)
		CHECK_INT(pthread_create(&threads[i], NULL, attach_often, (void *)items[i]), 0);
	for (int i = 0; i < 8; i++) {
		sleep_ms(random_below(100));
		tell_simulator("unplug usb");
		tell_simulator("plug usb bus=7");
	}
	for (size_t i = 0; i < ARRAY_SIZE(items); i++)
		pthread_join(threads[i], NULL);

	CHECK_INT(rmdir(items[2]), 0);
	mkdir(ITEM, 0755);
	CHECK_INT(attach(GOOD), 0);
	check_shows_text();
	end();
}

TEST(each_allocation_fails, UNBOUND)
{
	int error, failures = 0;

	begin();
	prepare_failing();
	/* An asynchronous probe would allocate in another task. */
	CHECK_INT(write_text("/sys/bus/i2c/drivers_autoprobe", "0"), 0);
	CHECK_INT(write_text(ITEM "/description", CHIP "[lines]\nend\n"), 0);
	for (int nth = 1; write_failing(ITEM "/live", "1", nth, &error); nth++) {
		context("allocation %d", nth);
		CHECK_INT(exists(usb.dir), !error);
		failures += !!error;
		CHECK_INT(write_text(ITEM "/live", "0"), 0);
		CHECK_INT(log_count("WARNING") + log_count("BUG"), 0);
		log_count("");
	}
	CHECK(failures > 20);
	end();
}

TEST(module_unloads_only_without_items, UNBOUND)
{
	int fd;

	begin();
	CHECK_INT(attach(GOOD), 0);
	CHECK(system("rmmod nxp-seglcd-configfs 2>/dev/null"));

	CHECK_INT(system("rmmod nxp-seglcd-i2c"), 0);
	CHECK(!sim_state(&usb, "enabled"));
	CHECK_INT(attach(GOOD), ENODEV);
	CHECK(strstr(read_text(ITEM "/error"), "nxp-seglcd-i2c"));
	CHECK_INT(system("modprobe nxp-seglcd-i2c"), 0);
	CHECK_INT(attach(GOOD), 0);
	check_shows_text();

	fd = open(ITEM "/live", O_WRONLY);
	end();
	CHECK_ERRNO(write(fd, "1", 1), ENOENT);
	close(fd);
	CHECK_INT(system("rmmod nxp-seglcd-configfs"), 0);
	CHECK(!exists(ROOT));
}
