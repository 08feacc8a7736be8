// SPDX-License-Identifier: GPL-2.0-only
/* --line and --from-right for a glass file. */
#include <string.h>

#include "amend/steps.h"
#include "model/assemble.h"

static void reverse(int *digits, int count)
{
	for (int left = 0, right = count - 1; left < right; left++, right--) {
		int digit = digits[left];

		digits[left] = digits[right];
		digits[right] = digit;
	}
}

static bool is_rising(const int *digits, int count)
{
	for (int i = 1; i < count; i++)
		if (digits[i] < digits[i - 1])
			return false;
	return true;
}

static void remove_digit(struct panel_line *line, int number)
{
	int count = 0;

	for (int i = 0; i < line->digit_count; i++)
		if (line->digits[i] != number)
			line->digits[count++] = line->digits[i];
	line->digit_count = count;
}

/* The default lines may have such a digit already, in the place of its number. */
static void lead_with(struct panel *panel, int number)
{
	struct panel_line *line = panel->lines;

	for (int i = panel->line_count - 1; i >= 0; i--) {
		remove_digit(&line[i], number);
		if (!i || line[i].digit_count)
			continue;
		free(line[i].label);
		free(line[i].digits);
		memmove(line + i, line + i + 1, (--panel->line_count - i) * sizeof(*line));
	}
	reverse(line->digits, line->digit_count);
	*APPEND(line->digits, line->digit_count) = number;
	reverse(line->digits, line->digit_count);
}

/* Returns NULL if --line changes the number of lines. */
static char *present_face(const struct panel *panel, int line_count)
{
	struct glass glass;
	char *face = NULL;

	panel_arrange(&glass, panel);
	if (!line_count || line_count == glass.line_count)
		face = glass_face(&glass);
	glass_free(&glass);
	return face;
}

/* A line that the file already lists from the right stays as it is. */
static void count_from_right(struct panel *panel, int leaders, bool has_given_lines)
{
	for (int i = 0; i < panel->line_count; i++) {
		int skip = i || leaders > panel->lines->digit_count ? 0 : leaders;
		int *digits = panel->lines[i].digits + skip;
		int count = panel->lines[i].digit_count - skip;

		if (has_given_lines || is_rising(digits, count))
			reverse(digits, count);
	}
}

int amend_lines(struct panel *panel, const struct request *request, bool keeps_face,
		const struct list *leaders)
{
	AUTO_FREE char *kept = NULL;
	const char *face = request->face;
	int line_count = request->lines.line_count;

	if (!face && !line_count && !request->from_right && !leaders->count)
		return 0;
	if (keeps_face && !face && !leaders->count)
		kept = present_face(panel, line_count);

	if (line_count)
		panel_drop_lines(panel);
	for (int i = 0; i < line_count; i++) {
		const struct panel_line *given = &request->lines.lines[i];
		struct panel_line *line = panel_add_line(panel, given->label);

		for (int j = 0; j < given->digit_count; j++)
			*APPEND(line->digits, line->digit_count) = given->digits[j];
	}
	panel_default_lines(panel);
	for (int i = leaders->count - 1; i >= 0 && panel->line_count; i--)
		lead_with(panel, leaders->item[i]);

	if (panel_check(panel) || (face && face_split(panel, face, line_count)))
		return -1;
	if (request->from_right)
		count_from_right(panel, leaders->count, line_count);
	if (kept && face_has_shape(panel, kept))
		face = kept;
	return face ? face_place_marks(panel, face) : 0;
}
