// SPDX-License-Identifier: GPL-2.0-only
/* Prints a display's chip, settings, lines and icons. */
#include <errno.h>
#include <string.h>

#include "device/display.h"
#include "device/settings.h"
#include "device/sysfs.h"
#include "util.h"

/* The size comes from sysfs, because opening the framebuffer requires permission. */
static void print_heading(const struct display *display)
{
	AUTO_FREE char *fb = format_text("/sys/class/graphics/%s", basename(display->node));
	AUTO_FREE char *size = sysfs_read(fb, "virtual_size");
	AUTO_FREE char *mux = sysfs_read(display->dir, "mux");
	AUTO_FREE char *chip = display_chip(display);
	int width, rows, backplanes;

	printf("%s: %s, %s", display->name, chip,
	       *display->node ? display->node : "no framebuffer");
	if (!mux || sscanf(mux, "1:%d", &backplanes) != 1)
		backplanes = 1;
	if (size && sscanf(size, "%d,%d", &width, &rows) == 2)
		printf(", %dx%d%s", width, backplanes, rows > backplanes ? ", two pages" : "");
	printf("\n  %-25s %s\n", "sysfs", display->dir);
	if (*display->kept_name)
		printf("  %-25s %s\n", "kept as", display->kept_name);
}

static const char *kinds_of_digits(const struct line *line)
{
	unsigned int kinds = 0;

	for (int i = 0; i < line->digit_count; i++)
		kinds |= BIT(line->digits[i].strokes);
	if (kinds & BIT(SPLIT))
		return kinds & BIT(WIDE) ? "14 and 16" : "16";
	return kinds & BIT(WIDE) ? "14" : "7";
}

/* The bar graphs are included, because scripts may read this line as the list of LEDs. */
static void print_icons(const struct glass *glass)
{
	for (int i = 0; i < glass->icon_count; i++) {
		fputs(i ? "\", \"" : "  icons: \"", stdout);
		print_text(stdout, glass->icons[i].name);
	}
	puts("\"");
}

static void print_bar(const struct icon *icon)
{
	fputs("  bar \"", stdout);
	print_text(stdout, icon->name);
	printf("\": %d steps\n", icon_steps(icon));
}

static void print_line(const struct display *display, const struct line *line)
{
	AUTO_FREE char *dir = format_text("%s/linedisp.%d", display->dir, line->number);
	AUTO_FREE char *message = sysfs_read(dir, "message");

	fputs("  ", stdout);
	line_print_title(stdout, line);
	printf(": %d digit%s of %s segments, message \"", line->digit_count,
	       plural(line->digit_count), kinds_of_digits(line));
	print_text(stdout, message ?: "");
	puts("\"");
}

void display_describe(const struct display *display)
{
	struct glass glass;

	print_heading(display);
	for (const struct setting *setting = settings; setting->name; setting++) {
		AUTO_FREE char *value = sysfs_read(display->dir, setting->name);

		if (value)
			printf("  %-25s %s\n", setting->name, value);
		else if (errno != ENOENT)
			printf("  %-25s (%s)\n", setting->name, strerror(errno));
	}

	display_read_glass(display, &glass);
	for (int i = 0; i < glass.line_count; i++)
		print_line(display, &glass.lines[i]);
	if (glass.icon_count)
		print_icons(&glass);
	for (int i = 0; i < glass.icon_count; i++)
		if (glass.icons[i].bar_count)
			print_bar(&glass.icons[i]);
	glass_free(&glass);
}
