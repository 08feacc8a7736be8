// SPDX-License-Identifier: GPL-2.0-only
/*
 * glass [--raw | --svg COMMAND...]: draws what the simulated chip shows.
 * glass --faces: prints each line's number and face, such as "0 -88.8".
 */
#include <string.h>

#include "device/display.h"
#include "svg.h"
#include "util.h"

#define SIMULATED	"/sys/kernel/debug/seglcd-sim/demo/glass"

static void print_faces(const struct glass *glass)
{
	for (int i = 0; i < glass->line_count; i++) {
		AUTO_FREE char *face = line_face(&glass->lines[i]);

		printf("%d %s\n", glass->lines[i].number, face);
	}
}

int main(int argc, char **argv)
{
	FILE *file = fopen(SIMULATED, "r");
	char row[PICTURE_WIDTH_MAX + 2];
	struct picture picture = {};
	struct glass glass = {};
	struct display display;

	if (!file) {
		perror(SIMULATED);
		return 1;
	}
	for (; fgets(row, sizeof(row), file); picture.height++) {
		picture.width = strcspn(row, "\n");
		for (int x = 0; x < picture.width; x++)
			picture.lit[picture.height][x] = row[x] == '#';
	}

	if (argc > 1 && !strcmp(argv[1], "--raw")) {
		draw_grid(stdout, &picture);
		return 0;
	}
	if (display_find(&display, NULL))
		return 1;
	display_read_glass(&display, &glass);
	if (argc > 1 && !strcmp(argv[1], "--svg"))
		svg_print(&picture, &glass, argv + 2, argc - 2);
	else if (argc > 1 && !strcmp(argv[1], "--faces"))
		print_faces(&glass);
	else
		draw_glass(stdout, &picture, &glass);
	return 0;
}
