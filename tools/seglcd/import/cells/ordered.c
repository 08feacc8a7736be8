// SPDX-License-Identifier: GPL-2.0-only
/* Splits a table whose cells are separated by spaces but not aligned, by counting them. */
#include <string.h>

#include "import/cells/forms.h"
#include "import/cells/line.h"

#define ROWS_AHEAD 8

/* Returns how many words precede those that belong under the heading's keys. */
static int count_lead(const struct text_line *line, enum heads under)
{
	const struct field *words = line->words;
	int lead = 0;

	if (under == HEADS_PINS) {
		while (lead < line->count && !is(&words[lead], F_ANY_COM))
			lead++;
		return lead < line->count && lead < 4 ? lead + 1 : 1;
	}
	while (++lead < line->count && is(&words[lead], F_NUMBER))
		if (!is(&words[lead], F_DIGITS) && strncasecmp(words[lead].text, "SEG", 3))
			break;
	return lead;
}

/* A row that has a stroke for each COM shows at which word the elements begin. Returns it, or 0. */
static int find_lead(const struct text_line *heading, struct text_line *line, const char *text)
{
	int coms = span_count((struct span){ heading->words + heading->first_key,
					     heading->words + heading->count }, F_ANY_COM);

	for (int rows = 0; *text && rows < ROWS_AHEAD && coms > 1; rows++) {
		struct span words;

		text = line_read(line, text, 8, HEADS_COMS);
		words = (struct span){ line->words, line->words + line->count };
		if (line->heads)
			break;
		if (span_count(words, F_STROKE) == coms)
			return span_find(words, F_STROKE) - line->words;
	}
	return 0;
}

static bool may_be_one_name(const struct text_line *line, int i)
{
	return is(&line->words[i], F_WORD) && is(&line->words[i + 1], F_WORD);
}

/*
 * A row that has too many words may have names of two words. Joins them if there is only one way
 * to do that. Otherwise returns the first word that may be half of a name, or -1.
 */
static int shorten(struct text_line *line, int lead, int places)
{
	int pairs = 0, excess = line->count - lead - places;

	for (int i = lead; i + 1 < line->count; i++)
		pairs += may_be_one_name(line, i);
	for (int i = line->count - 2; i >= lead && pairs == excess; i--)
		if (may_be_one_name(line, i))
			line_join(line, i);
	for (int i = lead; i + 1 < lead + places && line->count > lead + places; i++)
		if (may_be_one_name(line, i))
			return i;
	return -1;
}

void form_ordered(struct grid *grid, const char *text)
{
	AUTO_FREE struct text_line *line = must(malloc(2 * sizeof(*line)));
	enum heads under = HEADS_NOTHING;
	int full = 0, key = 0, known = 0;

	grid->columns = BY_ORDER;
	for (int row = 1; *text && !grid->excess; row++) {
		int lead, gap = 0, half = -1;

		text = line_read(line, text, 8, under);
		line_account(line, grid, row);
		if (line->heads) {
			under = line->heads;
			full = line->count;
			key = line->first_key;
			known = under == HEADS_COMS ? find_lead(line, line + 1, text) : 0;
		}
		lead = under ? count_lead(line, under) : 0;
		if (!line->heads && known > lead && known < key && line->count > known + 1 &&
		    is(line->words, F_NUMBER)) {
			/* The heading has too many words, and its first ones label the lead. */
			lead = known;
			gap = key - known;
		} else if (line->heads || (key && line->count == full && lead != known)) {
			lead = key;
		} else if (known > lead && line->count >= known + full - key) {
			lead = known;
		}
		if (under && !line->heads)
			half = shorten(line, lead, full - key);

		for (int i = 0; i < line->count; i++) {
			struct field *cell = grid_add(grid, line->words[i], row, i + 1);

			if (!cell)
				return;
			cell->x = LINE_WORDS_MAX + i - lead - (i < lead ? gap : 0);
			cell->adrift = i == half;
			cell->ends_row = i == line->count - 1;
		}
	}
}
