// SPDX-License-Identifier: GPL-2.0-only
/* Puts a panel's cells together as digits, lines and icons, and finds contradictions. */
#include <string.h>

#include "model/assemble.h"

/* The icons and steps of a panel, by name and step */
struct named {
	const struct meaning **cells;
	int count;
};

/* A bit for each part of the digit that the cell is. A second colon follows the first. */
static unsigned int parts_of(const struct meaning *cell, const struct digit *digit)
{
	if (cell->kind == MEANS_STROKES)
		return meaning_strokes(cell, digit->strokes);
	if (cell->kind == MEANS_COLON && digit->parts[PART_COLON].exists)
		return BIT(PART_COLON_2);
	return meaning_is_mark(cell) ? BIT(PART_DOT + cell->kind - MEANS_DOT) : 0;
}

/* Where two cells claim one part, the first keeps it. */
struct digit *panel_digits(const struct panel *panel)
{
	struct digit *digits = must(calloc(LIST_MAX, sizeof(*digits)));

	for (int number = 0; number < LIST_MAX; number++)
		digits[number].number = number;
	panel_for_each(cell, panel)
		if (cell->kind == MEANS_STROKES && cell->size > digits[cell->digit].strokes)
			digits[cell->digit].strokes = cell->size;
	panel_for_each(cell, panel) {
		struct digit *digit;
		unsigned int parts;

		if (cell->kind != MEANS_STROKES && !meaning_is_mark(cell))
			continue;
		digit = &digits[cell->digit];
		parts = parts_of(cell, digit);
		for (int part = 0; part < PARTS; part++)
			if ((parts & BIT(part)) && !digit->parts[part].exists)
				digit->parts[part] = panel_place(panel, cell);
	}
	return digits;
}

static bool is_narrow(int size)
{
	return size == NARROW;
}

void panel_default_lines(struct panel *panel)
{
	AUTO_FREE struct digit *digits = NULL;
	struct panel_line *line = NULL;
	int last = 0, size = 0;

	if (panel->line_count)
		return;
	digits = panel_digits(panel);
	for (int number = 0; number < LIST_MAX; number++) {
		const struct digit *digit = &digits[number];
		bool fits_any = digit_is_half(digit) || digit_is_minus(digit);

		if (!digit->strokes)
			continue;
		if (!line || (number / 100 != last / 100 && number > last + 1) ||
		    (size && !fits_any && is_narrow(size) != is_narrow(digit->strokes))) {
			line = panel_add_line(panel, NULL);
			size = 0;
		}
		*APPEND(line->digits, line->digit_count) = number;
		size = fits_any ? size : digit->strokes;
		last = number;
	}
}

static int refuse_clash(const struct panel *panel, const struct meaning *cell,
			const struct meaning *other)
{
	AUTO_FREE char *text = meaning_text(cell), *other_text = meaning_text(other);

	return panel_fail(panel, cell, "\"%s\" conflicts with \"%s\" in row %d, column %d", text,
			  other_text, other->row, other->column);
}

static int check_part(const struct panel *panel, const struct meaning *cell,
		      const struct digit *digit, bool is_finished)
{
	AUTO_FREE char *text = NULL;
	unsigned int parts = parts_of(cell, digit);

	if (cell->kind == MEANS_COLON && panel_cell(panel, digit->parts[PART_COLON]) == cell)
		parts = 0;
	for (int part = 0; part < PARTS; part++)
		if ((parts & BIT(part)) && panel_cell(panel, digit->parts[part]) != cell)
			return refuse_clash(panel, cell, panel_cell(panel, digit->parts[part]));
	if (digit->strokes || !is_finished)
		return 0;
	text = meaning_text(cell);
	panel_fail(panel, cell, "\"%s\" follows digit %d, but there is no such digit", text,
		   digit->number);
	return hint("a mark that follows no digit is an icon, such as icon:%s", text);
}

static int check_lines(const struct panel *panel, const struct digit *digits, bool is_finished)
{
	bool is_placed[LIST_MAX] = {};

	for (int i = 0; i < panel->line_count; i++) {
		const struct panel_line *line = &panel->lines[i];
		const char *objection = line->label ? label_objection(line->label) : NULL;

		if (objection)
			return panel_fail(panel, NULL, "the label of line %d is invalid: %s", i,
					  objection);
		for (int j = 0; j < line->digit_count; j++) {
			int number = line->digits[j];

			if (is_placed[number])
				return panel_fail(panel, NULL, "digit %d is in two lines", number);
			if (!digits[number].strokes && is_finished)
				return panel_fail(panel, NULL,
						  "line %d has digit %d, but no cell is a stroke of it",
						  i, number);
			is_placed[number] = true;
		}
	}
	panel_for_each(cell, panel)
		if (panel->line_count && cell->kind == MEANS_STROKES && !is_placed[cell->digit])
			return panel_fail(panel, cell, "digit %d is in no line", cell->digit);
	return 0;
}

static int compare_named(const void *first, const void *second)
{
	const struct meaning *a = *(const struct meaning *const *)first;
	const struct meaning *b = *(const struct meaning *const *)second;

	return icon_name_compare(a->name, b->name) ?: a->step - b->step ?: (a > b) - (a < b);
}

static struct named sort_named(const struct panel *panel)
{
	struct named named = {
		.cells = must(calloc(panel->pin_count * PANEL_COMS_MAX + 1, sizeof(*named.cells))),
	};

	panel_for_each(cell, panel)
		if (meaning_has_name(cell))
			named.cells[named.count++] = cell;
	qsort(named.cells, named.count, sizeof(*named.cells), compare_named);
	return named;
}

static int check_names(const struct panel *panel, bool is_finished)
{
	struct named named = sort_named(panel);
	AUTO_FREE const struct meaning **cells = named.cells;

	for (int i = 0; i < named.count; i++) {
		bool continues = i && !icon_name_compare(cells[i]->name, cells[i - 1]->name);
		int step = continues ? cells[i - 1]->step + 1 : 1;

		if (continues && meanings_clash(cells[i], cells[i - 1]))
			return refuse_clash(panel, cells[i], cells[i - 1]);
		if (is_finished && cells[i]->kind == MEANS_STEP && cells[i]->step != step)
			return panel_fail(panel, cells[i],
					  "\"bar:%s:%d\" is here, but step %d is missing",
					  cells[i]->name, cells[i]->step, step);
	}
	return 0;
}

int panel_check(const struct panel *panel)
{
	AUTO_FREE struct digit *digits = panel_digits(panel);
	bool is_finished = !panel_unknown_cell(panel);

	panel_for_each(cell, panel)
		if ((cell->kind == MEANS_STROKES || meaning_is_mark(cell)) &&
		    check_part(panel, cell, &digits[cell->digit], is_finished))
			return -1;
	return check_names(panel, is_finished) ?: check_lines(panel, digits, is_finished);
}

void panel_settle(struct panel *panel)
{
	AUTO_FREE struct digit *digits = panel_digits(panel);
	struct named named = sort_named(panel);
	AUTO_FREE const struct meaning **cells = named.cells;

	/* A bar graph has a gap if its last step is higher than its number of steps. */
	for (int first = 0, end; first < named.count; first = end) {
		for (end = first + 1; end < named.count; end++)
			if (strcmp(cells[end]->name, cells[first]->name))
				break;
		if (cells[end - 1]->step <= end - first)
			continue;
		for (int i = first; i < end; i++)
			panel_make_icon(panel, (struct meaning *)cells[i]);
	}
	panel_for_each(cell, panel)
		if (meaning_is_mark(cell) && !digits[cell->digit].strokes)
			panel_make_icon(panel, cell);
}

/* A line has one font. Among wider digits, the middle bar of a narrow one is both halves. */
static void widen(struct line *line)
{
	bool is_wide = false;

	for (int i = 0; i < line->digit_count; i++)
		is_wide |= line->digits[i].strokes != NARROW;
	for (int i = 0; i < line->digit_count && is_wide; i++) {
		struct digit *digit = &line->digits[i];

		if (digit->strokes == NARROW) {
			digit->strokes = WIDE;
			digit->parts[NARROW] = digit->parts[NARROW - 1];
		}
	}
}

static void add_lines(struct glass *glass, const struct panel *panel)
{
	AUTO_FREE struct digit *digits = panel_digits(panel);

	for (int i = 0; i < panel->line_count; i++) {
		const struct panel_line *from = &panel->lines[i];
		struct line *line = APPEND(glass->lines, glass->line_count);

		line->number = i;
		line->label = from->label ? must(strdup(from->label)) : NULL;
		for (int j = 0; j < from->digit_count; j++)
			*APPEND(line->digits, line->digit_count) = digits[from->digits[j]];
		widen(line);
	}
}

/* Bar graphs come first, and then icons, each in the order of their pins. */
static void add_icons(struct glass *glass, const struct panel *panel)
{
	struct named named = sort_named(panel);
	AUTO_FREE const struct meaning **cells = named.cells;

	panel_for_each(cell, panel) {
		const struct meaning **step;
		struct icon *bar;

		if (cell->kind != MEANS_STEP || cell->step != 1)
			continue;
		bar = glass_add_icon(glass, cell->name, panel_place(panel, cell));
		step = bsearch(&cell, cells, named.count, sizeof(*cells), compare_named);
		while (++step < cells + named.count && (*step)->step > 1)
			*APPEND(bar->bar, bar->bar_count) = panel_place(panel, *step);
	}
	panel_for_each(cell, panel)
		if (cell->kind == MEANS_ICON)
			glass_add_icon(glass, cell->name, panel_place(panel, cell));
}

static void panel_arrange(struct glass *glass, const struct panel *panel)
{
	struct panel lined = *panel;

	*glass = (struct glass){};
	panel_default_lines(&lined);
	add_lines(glass, &lined);
	if (!panel->line_count)
		panel_drop_lines(&lined);
}

char *panel_face(const struct panel *panel)
{
	struct glass glass;
	char *face;

	panel_arrange(&glass, panel);
	face = glass_face(&glass);
	glass_free(&glass);
	return face;
}

int panel_assemble(struct glass *glass, const struct panel *panel)
{
	const struct meaning *unknown = panel_unknown_cell(panel);

	*glass = (struct glass){};
	if (unknown) {
		panel_fail(panel, unknown, "this element is not known yet");
		return hint("finish the file with \"seglcd map\", or add: --cell '?=-'");
	}
	if (panel_check(panel))
		return -1;
	panel_arrange(glass, panel);
	add_icons(glass, panel);
	return 0;
}
