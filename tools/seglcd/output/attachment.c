// SPDX-License-Identifier: GPL-2.0-only
/* Writes a circuit in the syntax of Documentation/ABI/testing/configfs-nxp-seglcd. */
#include <limits.h>
#include <string.h>

#include "output/attachment.h"

#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

static const struct {
	const char *parameter, *property;
	bool is_flag;
} extra_properties[EXTRA_PROPERTIES] = {
	{ "frame_frequency", "nxp,frame-frequency-hz", false },
	{ "frame_inversion", "nxp,frame-inversion", true },
	{ "backplane_swap", "nxp,backplane-swap", true },
	{ "clock_output", "nxp,clock-output", true },
	{ "pump", "nxp,charge-pump-multiplier", false },
	{ "vlcd_uv", "nxp,vlcd-microvolt", false },
	{ "vlcd_max_uv", "nxp,vlcd-max-microvolt", false },
};

static int parse_flag(const char *name, const char *value, bool *flag)
{
	int index = value ? word_index("0 1 n y no yes off on false true", value) : 1;

	if (index < 0)
		return fail("%s takes on or off, not \"%s\"", name, value);
	*flag = index % 2;
	return 0;
}

static int parse_value(const char *name, const char *value, int min, int max, int *number)
{
	if (!value)
		return fail("the parameter %s requires a value", name);
	return parse_number(name, value, min, max, number);
}

/* As in an overlay, the places before it that are not given are 0. */
static int set_subaddress(struct list *list, int place, const char *name, const char *value)
{
	while (list->count <= place)
		list->item[list->count++] = 0;
	return parse_value(name, value, 0, CASCADE_MAX - 1, &list->item[place]);
}

static int set_parameter(struct circuit *circuit, struct extras *extras, const char *name,
			 const char *value)
{
	const char *digits = strncmp(name, "sub", strlen("sub")) ? "" : name + strlen("sub");
	int place = scan_number(&digits);

	for (int i = 0; i < EXTRA_PROPERTIES; i++) {
		if (strcmp(name, extra_properties[i].parameter))
			continue;
		if (extra_properties[i].is_flag)
			return parse_flag(name, value, &extras->given[i]);
		extras->given[i] = true;
		return parse_value(name, value, 0, INT_MAX, &extras->value[i]);
	}
	if (!strcmp(name, "addr"))
		return parse_value(name, value, FIRST_ADDRESS, LAST_ADDRESS, &circuit->address);
	if (!strcmp(name, "backplanes"))
		return parse_value(name, value, 1, PANEL_COMS_MAX, &circuit->backplanes);
	if (!strcmp(name, "bias"))
		return parse_value(name, value, 2, 4, &circuit->bias);
	if (!strcmp(name, "boost"))
		return parse_flag(name, value, &circuit->boost);
	if (!strcmp(name, "power_saving"))
		return parse_flag(name, value, &circuit->power_saving);
	if (place >= 0 && place < CASCADE_MAX && !*digits)
		return set_subaddress(&circuit->subaddresses, place, name, value);

	if (word_index("reset_pin speed i2c-path", name) >= 0)
		return fail("the parameter %s involves another device, so it requires an overlay",
			    name);
	fail("unknown parameter \"%s\"", name);
	return hint("\"seglcd attach --help\" lists the parameters");
}

int attachment_set_parameters(struct circuit *circuit, struct extras *extras, const char *text)
{
	AUTO_FREE char *copy = must(strdup(text));

	for (char *rest = copy, *value; (value = strsep(&rest, ","));) {
		const char *name = strsep(&value, "=");

		if (set_parameter(circuit, extras, name, value))
			return -1;
	}
	return 0;
}

static void print_parameter(FILE *out, struct node *node, const char *parameter,
			    const char *property)
{
	int value;

	if (node_property(node, property))
		fprintf(out, " --param %s", parameter);
	if (node_cells(node, property, &value, 1))
		fprintf(out, "=%d", value);
}

char *attachment_command(const struct display *display)
{
	AUTO_NODE struct node node;
	size_t size;
	char *text;
	FILE *out = must(open_memstream(&text, &size));

	display_read_node(display, &node);
	fprintf(out, "sudo seglcd attach --adapter %d", atoi(basename(display->dir)));
	if (*display->kept_name)
		fprintf(out, " --keep %s", display->kept_name);
	print_parameter(out, &node, "bias", "nxp,bias");
	print_parameter(out, &node, "boost", "nxp,boost");
	print_parameter(out, &node, "power_saving", "nxp,power-saving");
	for (int i = 0; i < EXTRA_PROPERTIES; i++)
		print_parameter(out, &node, extra_properties[i].parameter,
				extra_properties[i].property);
	fclose(out);
	return must(text);
}

static void put_label(FILE *out, const char *label)
{
	fputs("label = \"", out);
	print_text(out, label);
	fputs("\"\n", out);
}

static void put_pairs(FILE *out, const char *name, const struct element *pairs, int count)
{
	if (!count)
		return;
	fprintf(out, "%s =", name);
	for (const struct element *pair = pairs; pair < pairs + count; pair++)
		fprintf(out, "%s%d %d", pair == pairs ? " " : "  ",
			pair->exists ? pair->backplane : -1, pair->exists ? pair->segment : -1);
	putc('\n', out);
}

static void put_line(FILE *out, const struct line *line)
{
	fprintf(out, "[lines/line@%x]\nreg = %d\n", line->number, line->number);
	if (line->label)
		put_label(out, line->label);
	for (int i = 0; i < line->digit_count; i++) {
		const struct digit *digit = &line->digits[i];

		fprintf(out, "[lines/line@%x/digit@%x]\nreg = %d\n", line->number, i, i);
		put_pairs(out, "segments", digit->parts, digit->strokes);
		for (const struct part_property *mark = part_properties; mark->name; mark++) {
			const struct element *pairs = &digit->parts[mark->first];

			if (pairs->exists)
				put_pairs(out, mark->name, pairs,
					  pairs[mark->count - 1].exists ? mark->count : 1);
		}
	}
}

static void put_icon(FILE *out, const struct icon *icon)
{
	fprintf(out, "[leds/led@%x,%x]\n", icon->element.backplane, icon->element.segment);
	put_pairs(out, "reg", &icon->element, 1);
	put_pairs(out, "bar-segments", icon->bar, icon->bar_count);
	put_label(out, icon->name);
}

static void put_chip(FILE *out, const struct circuit *circuit, const struct extras *extras)
{
	const struct list *subaddresses = &circuit->subaddresses;

	fprintf(out, "compatible = \"nxp,%s\"\n", circuit->chip->name);
	if (circuit->backplanes)
		fprintf(out, "nxp,backplanes = %d\n", circuit->backplanes);
	if (circuit->bias)
		fprintf(out, "nxp,bias = %d\n", circuit->bias);
	for (int i = 0; i < subaddresses->count; i++)
		fprintf(out, "%s %d%s", i ? "" : "nxp,subaddresses =", subaddresses->item[i],
			i + 1 < subaddresses->count ? "" : "\n");
	if (circuit->boost)
		fputs("nxp,boost\n", out);
	if (circuit->power_saving)
		fputs("nxp,power-saving\n", out);

	for (int i = 0; i < EXTRA_PROPERTIES; i++) {
		if (!extras->given[i])
			continue;
		fputs(extra_properties[i].property, out);
		if (!extra_properties[i].is_flag)
			fprintf(out, " = %d", extras->value[i]);
		putc('\n', out);
	}
}

char *attachment_describe(const struct circuit *circuit, const struct extras *extras)
{
	const struct glass *glass = &circuit->glass;
	size_t size;
	char *text;
	FILE *out = must(open_memstream(&text, &size));

	put_chip(out, circuit, extras);
	if (glass->line_count)
		fputs("[lines]\n", out);
	for (int i = 0; i < glass->line_count; i++)
		put_line(out, &glass->lines[i]);
	if (glass->icon_count)
		fputs("[leds]\n", out);
	for (int i = 0; i < glass->icon_count; i++)
		put_icon(out, &glass->icons[i]);
	fputs("end\n", out);
	fclose(out);
	return must(text);
}
