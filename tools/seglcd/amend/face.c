// SPDX-License-Identifier: GPL-2.0-only
/* --face for a glass file: it says where the lines break and which digits the marks follow. */
#include <string.h>

#include "amend/steps.h"
#include "model/assemble.h"

#define MARK_KINDS	3

/* Steps over one line of the face, and returns its number of digits, or -1 at the end. */
static int scan_line(const char **face)
{
	int count = 0;

	*face += strspn(*face, " ");
	if (!**face)
		return -1;
	for (; **face && **face != ' '; (*face)++)
		count += !!strchr(FACE_DIGITS, **face);
	return count;
}

bool face_has_shape(const struct panel *panel, const char *face)
{
	for (int i = 0; i < panel->line_count; i++)
		if (scan_line(&face) != panel->lines[i].digit_count)
			return false;
	return scan_line(&face) < 0;
}

static int refuse(const struct panel *panel, const char *face, const char *what)
{
	AUTO_FREE char *present = NULL;
	struct glass glass;

	panel_arrange(&glass, panel);
	present = glass_face(&glass);
	glass_free(&glass);
	panel_fail(panel, NULL, "the glass is \"%.100s\", but --face \"%.100s\" has other %s",
		   present, face, what);
	return hint("a glass file needs no --face; to change the glass, edit its cells or lines");
}

int face_split(struct panel *panel, const char *face, bool is_fixed)
{
	struct list digits = {};
	const char *rest = face;
	int count, next = 0;

	if (face_has_shape(panel, face))
		return 0;

	for (int i = 0; i < panel->line_count; i++) {
		is_fixed |= !!panel->lines[i].label;
		for (int j = 0; j < panel->lines[i].digit_count; j++)
			digits.item[digits.count++] = panel->lines[i].digits[j];
	}
	while ((count = scan_line(&rest)) > 0)
		next += count;
	if (next != digits.count)
		return refuse(panel, face, "digits");
	if (is_fixed)
		return refuse(panel, face, "lines");

	panel_drop_lines(panel);
	for (next = 0; (count = scan_line(&face)) > 0;) {
		struct panel_line *line = panel_add_line(panel, NULL);

		while (count--)
			*APPEND(line->digits, line->digit_count) = digits.item[next++];
	}
	return 0;
}

/* Sets a bit for each mark that the face has after a digit. Returns what differs, or NULL. */
static const char *read_marks(unsigned char *marks, const struct panel *panel,
			      const struct digit *digits, const char *face)
{
	for (int i = 0; i < panel->line_count; i++) {
		const struct digit *digit = NULL;
		int place = 0;

		for (face += strspn(face, " "); *face && *face != ' '; face++) {
			const char *mark = strchr(FACE_MARKS, *face);
			unsigned int bit = mark ? BIT(strlen(FACE_MARKS) - strlen(mark)) : 0;

			if (!mark)
				digit = &digits[panel->lines[i].digits[place++]];
			if (!digit)
				return "marks";
			if ((*face == '1' && !digit_is_half(digit)) ||
			    (*face == '-' && !digit_is_minus(digit)))
				return "digits";
			marks[digit->number] |= bit;
		}
	}
	return NULL;
}

int face_place_marks(struct panel *panel, const char *face)
{
	AUTO_FREE struct digit *digits = panel_digits(panel);
	unsigned char marks[LIST_MAX] = {};
	int moves[MARK_KINDS][LIST_MAX];
	const char *difference = read_marks(marks, panel, digits, face);

	if (difference)
		return refuse(panel, face, difference);
	for (int kind = 0; kind < MARK_KINDS; kind++) {
		for (int from = 0, to = 0;; moves[kind][from++] = to++) {
			while (from < LIST_MAX && !digits[from].parts[PART_DOT + kind].exists)
				from++;
			while (to < LIST_MAX && !(marks[to] & BIT(kind)))
				to++;
			if (from == LIST_MAX && to == LIST_MAX)
				break;
			if (from == LIST_MAX || to == LIST_MAX)
				return refuse(panel, face, "marks");
		}
	}
	panel_for_each(cell, panel)
		if (meaning_is_mark(cell))
			cell->digit = moves[cell->kind - MEANS_DOT][cell->digit];
	return 0;
}
