// SPDX-License-Identifier: GPL-2.0-only
/* Summarises a circuit, so that the user can compare it with the glass before booting. */
#include <string.h>

#include "output/preview.h"
#include "output/summary.h"

static void print_chip(FILE *out, const struct circuit *circuit, int coms)
{
	fprintf(out, circuit->spi ? "%s on SPI, chip select %d" : "%s on I2C at %#x",
		circuit->chip->name, circuit->address);
	fprintf(out, circuit->backplanes == 1 ? ", static" : ", mux 1:%d", circuit->backplanes);
	if (circuit->bias)
		fprintf(out, ", bias 1/%d", circuit->bias);
	fprintf(out, "%s%s\n", circuit->boost ? ", boost" : "",
		circuit->power_saving ? ", power saving" : "");
	if (coms < circuit->backplanes)
		fprintf(out, "  note: the glass has only %d COM%s, so its contrast will be lower\n",
			coms, plural(coms));
	if (circuit->chip->vlcd_is_low_rail)
		fputs("  note: on this chip VLCD is the low rail; the glass gets VDD minus VLCD\n",
		      out);
}

static void print_coms(FILE *out, const struct panel *panel, const struct circuit *circuit)
{
	const char *gap = "\n";

	for (int i = 0; i < panel->com_count; i++) {
		AUTO_FREE char *name = panel_com_name(panel, i);

		fprintf(out, "%s%s on BP%d", i ? ", " : "", name, circuit->com_outputs.item[i]);
	}
	for (int i = 0; i < panel->com_count; i++) {
		AUTO_FREE char *name = panel_com_name(panel, i);
		const struct panel_com *com = &panel->coms[i];

		if (!com->pin_count)
			continue;
		fprintf(out, "%s%s is pin %d", gap, name, com->pins[0]);
		for (int j = 1; j < com->pin_count; j++)
			fprintf(out, " and %d", com->pins[j]);
		gap = ", ";
	}
	putc('\n', out);
}

static void print_pins(FILE *out, const struct panel *panel, const struct circuit *circuit)
{
	bool has_segments = panel->wiring.segments.count;
	struct list pins = {}, outputs = {}, unused = {};

	for (int i = 0; i < panel->pin_count; i++) {
		const struct panel_pin *pin = &panel->pins[i];

		if (panel_pin_is_used(pin)) {
			pins.item[pins.count++] = pin->number;
			outputs.item[outputs.count++] = circuit->pin_outputs.item[i];
		} else if (!panel->has_outputs && !has_segments) {
			unused.item[unused.count++] = pin->number;
		}
	}
	fprintf(out, "%s ", panel->pin_title ?: panel->has_numbers ? "pins" : "rows");
	print_list(out, &pins);
	fputs(" on segments ", out);
	print_list(out, &outputs);
	putc('\n', out);
	if (panel->has_outputs && has_segments)
		fputs("  note: --segments replaces the file's SEG numbers\n", out);
	if (unused.count) {
		fputs("  note: each empty pin (", out);
		print_list(out, &unused);
		fputs(") takes a segment too; if it is not wired, give --segments\n", out);
	}
}

static void print_sizes(FILE *out, const struct line *line)
{
	int fewest = SPLIT, most = NARROW;

	for (int i = 0; i < line->digit_count; i++) {
		fewest = line->digits[i].strokes < fewest ? line->digits[i].strokes : fewest;
		most = line->digits[i].strokes > most ? line->digits[i].strokes : most;
	}
	if (fewest < most)
		fprintf(out, "%d- and ", fewest);
	fprintf(out, "%d-segment digit%s ", most, plural(line->digit_count));
}

static void print_line(FILE *out, const struct line *line, bool is_rotated)
{
	AUTO_FREE char *face = line_face(line);
	struct list numbers = {};

	for (; numbers.count < line->digit_count; numbers.count++)
		numbers.item[numbers.count] = line->digits[numbers.count].number;
	line_print_title(out, line);
	fprintf(out, ": %s (", face);
	print_sizes(out, line);
	print_list(out, &numbers);
	fputs(is_rotated ? ", from the left as mounted)\n" : ", from the left)\n", out);
	preview_all_lit(out, line);

	if (is_rotated && strpbrk(face, ".,"))
		fputs("  note: upside down, the dots are at the top\n", out);
	for (int i = 0; i < line->digit_count; i++) {
		const struct digit *digit = &line->digits[i];
		AUTO_FREE char *missing = digit_missing_strokes(digit);

		if (*missing && !digit_is_half(digit) && !digit_is_minus(digit))
			fprintf(out, "  note: digit %d lacks%s\n", digit->number, missing);
	}
}

static void print_icons(FILE *out, const struct glass *glass)
{
	int count = 0;

	for (int i = 0; i < glass->icon_count; i++)
		if (!glass->icons[i].bar_count)
			fprintf(out, "%s \"%s\"", count++ ? "," : "icons:", glass->icons[i].name);
	if (count)
		putc('\n', out);
	for (int i = 0; i < glass->icon_count; i++)
		if (glass->icons[i].bar_count)
			fprintf(out, "bar \"%s\": %d steps\n", glass->icons[i].name,
				icon_steps(&glass->icons[i]));
}

void summary_write(FILE *out, const struct panel *panel, const struct circuit *circuit)
{
	print_chip(out, circuit, panel->com_count);
	print_coms(out, panel, circuit);
	print_pins(out, panel, circuit);
	for (int i = 0; i < circuit->glass.line_count; i++)
		print_line(out, &circuit->glass.lines[i], panel->wiring.rotate);
	print_icons(out, &circuit->glass);
}
