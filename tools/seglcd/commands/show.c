// SPDX-License-Identifier: GPL-2.0-only
/* seglcd show */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/display.h"
#include "device/sysfs.h"
#include "util.h"

enum {
	OPTION_WATCH = OPTION_FIRST,
	OPTION_RAW,
};

#define WATCH_INTERVAL_US	50000
#define CLEAR_SCREEN		"\033[H\033[J"

/* The framebuffer is opened only briefly, because mux cannot be changed while it is open. */
static char *render(struct display *display, const struct glass *glass)
{
	AUTO_FREE char *enable = sysfs_read(display->dir, "enable");
	struct picture picture;
	size_t size;
	char *text;
	FILE *out;
	int error;

	if (display_open(display, O_RDONLY))
		return NULL;
	error = display_read(display, &picture);
	display_close(display);
	if (error)
		return NULL;

	out = must(open_memstream(&text, &size));
	if (glass->line_count || glass->icon_count)
		draw_glass(out, &picture, glass);
	else
		draw_grid(out, &picture);
	if (enable && !strcmp(enable, "0"))
		fprintf(out, "the display is off; write 1 to %s/enable\n", display->dir);
	fclose(out);
	return must(text);
}

static int watch(struct display *display, const struct glass *glass)
{
	AUTO_FREE char *shown = NULL;

	for (;;) {
		char *text = render(display, glass);

		if (!text)
			return -1;
		if (!shown || strcmp(text, shown))
			printf(isatty(STDOUT_FILENO) ? CLEAR_SCREEN "%s" : "%s\n", text);
		free(shown);
		shown = text;
		if (fflush(stdout))
			return -1;
		usleep(WATCH_INTERVAL_US);
	}
}

static int show(struct display *display, const struct glass *glass)
{
	AUTO_FREE char *text = render(display, glass);

	return text && fputs(text, stdout) >= 0 ? 0 : -1;
}

static int run(const struct arguments *arguments)
{
	struct display display;
	struct glass glass = {};
	int error;

	if (display_find(&display, arguments->option[OPTION_DISPLAY]))
		return -1;
	if (!arguments->option[OPTION_RAW])
		display_read_glass(&display, &glass);
	error = (arguments->option[OPTION_WATCH] ? watch : show)(&display, &glass);
	glass_free(&glass);
	return error;
}

static const struct argp_option options[] = {
	DISPLAY_OPTION,
	{ "watch", OPTION_WATCH, NULL, 0, "Redraw whenever the picture changes, until Ctrl-C", 0 },
	{ "raw", OPTION_RAW, NULL, 0, "Draw a grid of backplanes and segment outputs", 0 },
	{}
};

const struct command show_command = {
	.name = "show",
	.group = GROUP_INSPECT,
	.summary = "Draw the display's picture in the terminal",
	.notes = "This command requires the framebuffer.",
	.options = options,
	.run = run,
};
