/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_COMMAND_H
#define SEGLCD_COMMAND_H

#include <argp.h>

#define EXIT_USAGE 2

/* An option's key is its index here, so that all commands share one parser. */
enum option_index {
	OPTION_ADDRESS = 1,
	OPTION_BACKPLANES,
	OPTION_BIAS,
	OPTION_BUS,
	OPTION_CHIP,
	OPTION_CHIP_SELECT,
	OPTION_DELAY,
	OPTION_ENCODING,
	OPTION_FROM_RIGHT,
	OPTION_LINE,
	OPTION_PREVIEW,
	OPTION_RAW,
	OPTION_SEGMENTS,
	OPTION_STROKES,
	OPTION_SUBADDRESSES,
	OPTION_WATCH,
	OPTION_DISPLAY = 'd',
	OPTIONS
};

#define DISPLAY_OPTION { "display", OPTION_DISPLAY, "NAME", 0, \
	"Which display, as \"seglcd list\" names it; needed only if there are several", 0 }

struct arguments {
	const char *option[OPTIONS];	/* NULL if not given, "" for a flag */
	const char **lines;		/* every --line */
	int line_count;
	const char *file;
};

struct command {
	const char *name;
	const char *file;	/* the name of its one argument, if it takes one */
	const char *summary;
	const char *notes;	/* below the options in --help, if any */
	const struct argp_option *options;
	int (*run)(const struct arguments *arguments);
};

extern const struct command overlay_command, map_command, list_command, show_command,
	test_command, image_command;

#endif
