// SPDX-License-Identifier: GPL-2.0-only
/* Reads a display's glass from its description. */
#include <string.h>

#include "device/display.h"
#include "util.h"

static int read_pairs(struct node *node, const char *name, struct element *pairs, int room)
{
	AUTO_FREE int *cells = must(calloc(room, 2 * sizeof(*cells)));
	int count = node_cells(node, name, cells, 2 * room) / 2;

	for (int i = 0; i < count; i++) {
		int backplane = cells[2 * i], segment = cells[2 * i + 1];

		pairs[i] = (struct element){ backplane >= 0 && segment >= 0, backplane, segment };
	}
	return count;
}

static int compare_digits(const void *a, const void *b)
{
	return ((const struct digit *)a)->number - ((const struct digit *)b)->number;
}

static int compare_lines(const void *a, const void *b)
{
	return ((const struct line *)a)->number - ((const struct line *)b)->number;
}

static void read_digit(struct node *node, struct digit *digit)
{
	node_cells(node, "reg", &digit->number, 1);
	digit->strokes = read_pairs(node, "segments", digit->parts, SPLIT);
	for (const struct part_property *property = part_properties; property->name; property++)
		read_pairs(node, property->name, &digit->parts[property->first], property->count);
}

static void read_digits(struct node *node, struct line *line)
{
	node_list_children(node);
	for (int i = 0; i < node->child_count; i++)
		read_digit(&node->children[i], APPEND(line->digits, line->digit_count));
	if (line->digits)
		qsort(line->digits, line->digit_count, sizeof(*line->digits), compare_digits);
}

static void read_line(struct node *node, struct line *line)
{
	const char *label = node_string(node, "label");

	node_cells(node, "reg", &line->number, 1);
	line->label = label ? must(strdup(label)) : NULL;
	read_digits(node, line);
}

static char *read_icon_name(struct node *node, struct element element)
{
	const char *function = node_string(node, "function");
	const char *label = node_string(node, "label");
	int number;

	if (label)
		return must(strdup(label));
	if (!function)
		return format_text("icon-%d-%d", element.backplane, element.segment);
	if (node_cells(node, "function-enumerator", &number, 1))
		return format_text("%s-%d", function, number);
	return must(strdup(function));
}

static void read_icon(struct node *node, struct icon *icon)
{
	int room = PICTURE_WIDTH_MAX * PICTURE_HEIGHT_MAX;
	AUTO_FREE struct element *steps = must(calloc(room, sizeof(*steps)));
	int count = read_pairs(node, "bar-segments", steps, room);

	read_pairs(node, "reg", &icon->element, 1);
	for (int i = 0; i < count; i++)
		*APPEND(icon->bar, icon->bar_count) = steps[i];
	icon->name = read_icon_name(node, icon->element);
}

/* Returns the node "lines" or "leds" with its children, or NULL. */
static struct node *find_group(struct node *chip, const char *name)
{
	struct node *group = node_child(chip, name);

	if (group)
		node_list_children(group);
	return group;
}

void display_read_digits(const struct display *display, struct line *line)
{
	AUTO_NODE struct node node;
	struct node *lines;
	int number;

	display_read_node(display, &node);
	lines = find_group(&node, "lines");
	for (int i = 0; lines && i < lines->child_count; i++)
		if (node_cells(&lines->children[i], "reg", &number, 1) && number == line->number)
			read_digits(&lines->children[i], line);
}

void display_read_glass(const struct display *display, struct glass *glass)
{
	AUTO_NODE struct node node;
	struct node *lines, *leds;

	display_read_node(display, &node);
	lines = find_group(&node, "lines");
	leds = find_group(&node, "leds");

	*glass = (struct glass){};
	for (int i = 0; lines && i < lines->child_count; i++)
		read_line(&lines->children[i], APPEND(glass->lines, glass->line_count));
	if (glass->lines)
		qsort(glass->lines, glass->line_count, sizeof(*glass->lines), compare_lines);
	for (int i = 0; leds && i < leds->child_count; i++)
		read_icon(&leds->children[i], APPEND(glass->icons, glass->icon_count));
}
