/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_GLASS_H
#define SEGLCD_GLASS_H

#include <stdbool.h>
#include <stdio.h>

#define NARROW	7
#define WIDE	14
#define SPLIT	16	/* WIDE, with a and d in halves */

#define STROKES_OF_HALF		0x06U	/* b and c */
#define STROKES_OF_MINUS	0xc0U	/* g, or g1 and g2 */

/* A digit's strokes come first, in the order of the kernel's fonts. */
enum part {
	PART_RIGHT_A = WIDE,	/* on a SPLIT digit, a and d are the left halves */
	PART_RIGHT_D,
	PART_DOT,
	PART_COMMA,
	PART_COLON,
	PART_COLON_2,
	PARTS
};

struct element {
	bool exists;
	int backplane, segment;
};

struct digit {
	int number;
	int strokes;	/* NARROW, WIDE or SPLIT */
	struct element parts[PARTS];
};

struct line {
	int number;
	char *label;
	struct digit *digits;	/* from the left */
	int digit_count;
};

struct icon {
	char *name;
	struct element element;
	struct element *bar;	/* the further steps of a bar graph */
	int bar_count;
};

struct glass {
	struct line *lines;
	struct icon *icons;
	int line_count, icon_count;
};

/* The devicetree's names for the parts that are not strokes */
struct part_property {
	const char *name;
	enum part first;
	int count;
};

extern const struct part_property part_properties[];

const char *part_name(const struct digit *digit, int part);
unsigned int digit_stroke_mask(const struct digit *digit);
bool digit_is_half(const struct digit *digit);
bool digit_is_minus(const struct digit *digit);
char *digit_missing_strokes(const struct digit *digit);
char *line_face(const struct line *line);
char *glass_face(const struct glass *glass);
int icon_steps(const struct icon *icon);
struct element icon_step(const struct icon *icon, int step);
const struct line *glass_find_line(const struct glass *glass, const char *name);
char *line_title(const struct line *line);
void line_print_title(FILE *out, const struct line *line);
struct icon *glass_add_icon(struct glass *glass, const char *name, struct element element);
void glass_free(struct glass *glass);

#endif
