// SPDX-License-Identifier: GPL-2.0-only
/* The lines, digits and icons of a glass. */
#include <string.h>

#include "model/glass.h"
#include "util.h"

const struct part_property part_properties[] = {
	{ "dot-segment", PART_DOT, 1 },
	{ "comma-segment", PART_COMMA, 1 },
	{ "colon-segments", PART_COLON, 2 },
	{}
};

const char *part_name(const struct digit *digit, int part)
{
	static const char *const names[PARTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		"a2", "d2", "dot", "comma", "colon", "colon"
	};

	return digit->strokes == NARROW && part == NARROW - 1 ? "g" : names[part];
}

/* A bit for each stroke that the digit has */
unsigned int digit_stroke_mask(const struct digit *digit)
{
	unsigned int strokes = 0;

	for (int part = 0; part < SPLIT; part++)
		strokes |= digit->parts[part].exists ? BIT(part) : 0;
	return strokes;
}

/* It has only strokes b and c, and can only show a 1. */
bool digit_is_half(const struct digit *digit)
{
	return digit_stroke_mask(digit) == STROKES_OF_HALF;
}

/* It has only the middle bar. */
bool digit_is_minus(const struct digit *digit)
{
	return digit_stroke_mask(digit) && !(digit_stroke_mask(digit) & ~STROKES_OF_MINUS);
}

/* Returns their names, each after a space, for the caller to free. */
char *digit_missing_strokes(const struct digit *digit)
{
	char *names = must(calloc(SPLIT, sizeof(" g1"))), *end = names;

	for (int part = 0; part < digit->strokes; part++)
		if (!digit->parts[part].exists)
			end += sprintf(end, " %s", part_name(digit, part));
	return names;
}

/* The line with everything lit, such as -1.8:88, for the caller to free */
char *line_face(const struct line *line)
{
	char *face = must(calloc(line->digit_count + 1, sizeof("8.,:"))), *end = face;

	for (int i = 0; i < line->digit_count; i++) {
		const struct digit *digit = &line->digits[i];

		*end++ = digit_is_half(digit) ? '1' : digit_is_minus(digit) ? '-' : '8';
		for (int part = PART_DOT; part <= PART_COLON; part++)
			if (digit->parts[part].exists)
				*end++ = ".,:"[part - PART_DOT];
	}
	return face;
}

char *glass_face(const struct glass *glass)
{
	char *face = must(strdup(""));

	for (int i = 0; i < glass->line_count; i++) {
		AUTO_FREE char *before = face, *line = line_face(&glass->lines[i]);

		face = format_text("%s%s%s", before, i ? " " : "", line);
	}
	return face;
}

/* A plain icon has one step. */
int icon_steps(const struct icon *icon)
{
	return 1 + icon->bar_count;
}

struct element icon_step(const struct icon *icon, int step)
{
	return step ? icon->bar[step - 1] : icon->element;
}

/* Numbers are matched before labels, so that no label can hide a line. */
const struct line *glass_find_line(const struct glass *glass, const char *name)
{
	const struct line *labelled = NULL;
	int matches = 0;

	for (int i = 0; i < glass->line_count; i++) {
		AUTO_FREE char *number = format_text("%d", glass->lines[i].number);
		const struct line *line = &glass->lines[i];

		if (!strcmp(name, number))
			return line;
		if (line->label && !strcasecmp(name, line->label)) {
			labelled = line;
			matches++;
		}
	}
	return matches == 1 ? labelled : NULL;
}

char *line_title(const struct line *line)
{
	if (line->label)
		return format_text("line %d \"%s\"", line->number, line->label);
	return format_text("line %d", line->number);
}

void line_print_title(FILE *out, const struct line *line)
{
	AUTO_FREE char *title = line_title(line);

	print_text(out, title);
}

struct icon *glass_add_icon(struct glass *glass, const char *name, struct element element)
{
	struct icon *icon = APPEND(glass->icons, glass->icon_count);

	icon->name = must(strdup(name));
	icon->element = element;
	return icon;
}

void glass_free(struct glass *glass)
{
	for (int i = 0; i < glass->line_count; i++) {
		free(glass->lines[i].label);
		free(glass->lines[i].digits);
	}
	for (int i = 0; i < glass->icon_count; i++) {
		free(glass->icons[i].name);
		free(glass->icons[i].bar);
	}
	free(glass->lines);
	free(glass->icons);
	*glass = (struct glass){};
}
