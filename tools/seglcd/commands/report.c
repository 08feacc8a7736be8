// SPDX-License-Identifier: GPL-2.0-only
/* seglcd report */
#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/display.h"
#include "device/kept.h"
#include "device/sysfs.h"
#include "model/chip.h"
#include "util.h"

/* From syslog(2). No header defines them. */
#define KLOG_READ_ALL	3
#define KLOG_SIZE	10

#define LOG_LINES_MAX	100

#define QUESTIONS \
	"\n## Please add\n" \
	"  The marking on the chip:\n" \
	"  The glass and the board:\n" \
	"  VDD and VLCD, as measured:\n" \
	"  The room temperature, if the chip has a sensor:\n" \
	"  What \"seglcd test\" lit, and what it did not:\n"

struct chips {
	struct display *list;
	int count;
};

static void print_row(const char *text)
{
	fputs("  ", stdout);
	print_text(stdout, text);
	putchar('\n');
}

static void print_fact(const char *name, const char *value)
{
	AUTO_FREE char *row = format_text("%-25s %s", name, value);

	print_row(row);
}

static void print_file(const char *name, const char *dir, const char *file)
{
	AUTO_FREE char *value = sysfs_read(dir, file);

	if (value)
		print_fact(name, value);
}

/* Prints the lines that start with one of the words. Returns whether the file exists. */
static bool print_matching(const char *dir, const char *file, const char *const *words)
{
	AUTO_FREE char *text = sysfs_read(dir, file);
	char *rest = text, *row;

	while ((row = strsep(&rest, "\r\n")))
		for (const char *const *word = words; *word; word++)
			if (!strncmp(row + strspn(row, " \t"), *word, strlen(*word)))
				print_row(row);
	return text;
}

/* The modules may lack a version, but DKMS has links to VERSION/KERNEL/ARCHITECTURE. */
static void print_dkms_builds(void)
{
	AUTO_GLOB glob_t links;

	sysfs_find(&links, "/var/lib/dkms/nxp-seglcd", "kernel-*");
	for (size_t i = 0; i < links.gl_pathc; i++) {
		char target[PATH_MAX] = "";

		if (readlink(links.gl_pathv[i], target, sizeof(target) - 1) > 0)
			print_fact("built by DKMS", target);
	}
}

static void print_system(void)
{
	static const char *const system_name[] = { "PRETTY_NAME=", NULL };
	static const char *const boot_lines[] = { "dtoverlay", "dtparam", "include", "[", NULL };
	struct utsname kernel;
	glob_t modules;

	puts("## System");
	print_fact("seglcd", VERSION);
	uname(&kernel);
	print_fact("kernel", kernel.release);
	print_fact("architecture", kernel.machine);
	print_file("board", "/sys/firmware/devicetree/base", "model");
	sysfs_find(&modules, "/sys/module", "nxp_seglcd*");
	for (size_t i = 0; i < modules.gl_pathc; i++) {
		AUTO_FREE char *version = sysfs_read(modules.gl_pathv[i], "version") ?:
					  sysfs_read(modules.gl_pathv[i], "srcversion");

		print_fact(basename(modules.gl_pathv[i]), version ?: "loaded");
	}
	if (!modules.gl_pathc)
		print_fact("nxp_seglcd", "not loaded");
	globfree(&modules);
	print_dkms_builds();
	print_matching("/etc", "os-release", system_name);

	puts("\n## config.txt");
	if (!print_matching("/boot/firmware", "config.txt", boot_lines) &&
	    !print_matching("/boot", "config.txt", boot_lines))
		print_row("(not found)");
}

/* A devicetree does not record the type of a property. */
static bool is_strings(const char *data, size_t size)
{
	for (size_t i = 0; i < size; i++)
		if (data[i] ? !isprint((unsigned char)data[i]) : !i || !data[i - 1])
			return false;
	return size && !data[size - 1];
}

static void print_property(const struct property *property)
{
	const char *data = property->value;
	bool strings = is_strings(data, property->size);

	if (*property->name == '#' || word_index("name phandle", property->name) >= 0)
		return;
	printf("  %s%s", property->name, property->size ? " =" : "");
	for (size_t i = 0; strings && i < property->size; i += strlen(data + i) + 1)
		printf(" \"%s\"", data + i);
	for (size_t i = 0; !strings && i < property->size / 4; i++)
		printf(" %u", be32toh(((unsigned int *)data)[i]));
	putchar('\n');
}

static void print_hardware(const struct display *display)
{
	AUTO_FREE char *bus_dir = format_text("%s/of_node/..", display->dir);
	struct node node, bus;

	display_read_node(display, &node);
	node_list_properties(&node);
	node_open_devicetree(&bus, bus_dir);
	node_list_properties(&bus);

	puts(display_is_attached(display) ? "attached with:" : "its devicetree node:");
	for (int i = 0; i < node.property_count; i++)
		print_property(&node.properties[i]);
	puts("its bus:");
	print_file("adapter", display->dir, "../name");
	for (int i = 0; i < bus.property_count; i++)
		if (word_index("compatible clock-frequency", bus.properties[i].name) >= 0)
			print_property(&bus.properties[i]);
	node_free(&node);
	node_free(&bus);
}

static void print_attachments(void)
{
	AUTO_FREE struct adapter *adapters = NULL;
	int count = adapter_list(&adapters);
	struct kept_list kept;

	puts("\n## I2C adapters");
	for (int i = 0; i < count; i++) {
		AUTO_FREE char *name = format_text("i2c-%d", adapters[i].number);

		print_fact(name, adapters[i].name);
	}
	if (!count)
		print_row("(none)");

	kept_load(&kept, true);
	if (kept.count)
		puts("\n## Kept displays");
	for (int i = 0; i < kept.count; i++) {
		AUTO_FREE char *place = format_text("0x%02x on \"%s\"", kept.items[i].address,
						    kept.items[i].pattern);

		print_fact(kept.items[i].name, place);
	}
	kept_list_free(&kept);
}

static void print_picture(struct display *display)
{
	struct picture picture;

	display->fd = open(display->node, O_RDONLY);
	if (display->fd < 0)
		return;
	puts("what it should show:");
	if (!display_read(display, &picture))
		draw_grid(stdout, &picture);
	display_close(display);
}

static void print_chip(struct display *display)
{
	AUTO_FREE char *chip = display_chip(display);

	printf("\n## %s\n", display->name);
	if (display_is_bound(display))
		display_describe(display);
	else
		printf("%s: %s, without a driver; see the kernel's log\n", display->name, chip);
	print_hardware(display);
	print_picture(display);
}

/* This includes chips whose probe failed, which have no driver. */
static bool is_ours(const struct display *display)
{
	AUTO_FREE char *chip = display_chip(display);

	return chip_find(chip) || display_is_bound(display);
}

static bool concerns(const struct chips *chips, const char *row)
{
	for (int i = 0; i < chips->count; i++)
		if (strstr(row, basename(chips->list[i].dir)))
			return true;
	return strstr(row, "seglcd");
}

static void print_log(const struct chips *chips)
{
	int size = klogctl(KLOG_SIZE, NULL, 0), count = 0;
	AUTO_FREE char *text = must(calloc(size > 0 ? 2 * size : 1, 1));
	AUTO_FREE char **rows = NULL;
	char *rest = text, *row;

	puts("\n## The kernel's log");
	if (size < 0 || klogctl(KLOG_READ_ALL, text, 2 * size - 1) < 0) {
		printf("  (%s; run \"sudo seglcd report\")\n", strerror(errno));
		return;
	}
	while ((row = strsep(&rest, "\n")))
		if (concerns(chips, row))
			*APPEND(rows, count) = row;

	/* Keep the start, which has the probe, and the end, which has the latest errors. */
	for (int i = 0; i < count; i++) {
		if (i < LOG_LINES_MAX / 2 || i >= count - LOG_LINES_MAX / 2)
			print_row(rows[i]);
		else if (i == LOG_LINES_MAX / 2)
			printf("  (%d more)\n", count - LOG_LINES_MAX);
	}
	if (!count)
		print_row("(no messages from the driver)");
}

static int run([[gnu::unused]] const struct arguments *arguments)
{
	struct chips chips = {};

	print_system();
	print_attachments();
	chips.count = display_search(&chips.list, is_ours);
	for (int i = 0; i < chips.count; i++)
		print_chip(&chips.list[i]);
	if (!chips.count)
		puts("\n## No chip is described to the kernel");
	print_log(&chips);
	fputs(QUESTIONS, stdout);
	free(chips.list);
	return 0;
}

const struct command report_command = {
	.name = "report",
	.group = GROUP_INSPECT,
	.summary = "Print the information for a bug report or a test report",
	.notes =
		"The report contains the versions, the board, the overlays in config.txt, the I2C adapters, the kept displays, the description, settings and picture of each chip, and the driver's messages in the kernel log. Chips that failed to probe are included. Reading the log may require sudo. Nothing is changed or sent anywhere.",
	.run = run,
};
