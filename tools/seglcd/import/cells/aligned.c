// SPDX-License-Identifier: GPL-2.0-only
/* Splits a table whose columns are aligned with spaces, by the position of each word. */
#include <string.h>

#include "import/cells/forms.h"
#include "import/cells/line.h"

#define DRIFT_MAX 3	/* characters */

/* The start of a column is the x of its cells. */
struct column {
	int start, end;
};

struct ruler {
	struct column keys[LINE_WORDS_MAX];	/* the heading's pins or COMs, and what follows */
	struct column others[LINE_WORDS_MAX];	/* where words have stood beside those */
	int key_count, other_count;
};

/* From the middle of the column to that of the word, in half characters */
static int offset(const struct column *column, const struct field *word)
{
	return word->x + word->end - column->start - column->end;
}

static int distance(const struct column *column, const struct field *word)
{
	return abs(offset(column, word));
}

static bool overlaps(const struct column *column, const struct field *word)
{
	return word->x < column->end && column->start < word->end;
}

/* Returns the first key that ends after @x, or the last key. */
static const struct column *key_from(const struct ruler *ruler, int x)
{
	int low = 0, high = ruler->key_count - 1;

	while (low < high) {
		int middle = (low + high) / 2;

		if (ruler->keys[middle].end <= x)
			low = middle + 1;
		else
			high = middle;
	}
	return &ruler->keys[low];
}

/* Returns the key that the word overlaps, if there is exactly one. */
static const struct column *key_above(const struct ruler *ruler, const struct field *word)
{
	const struct column *key = key_from(ruler, word->x), *end = ruler->keys + ruler->key_count;

	return key < end && overlaps(key, word) && (key + 1 == end || !overlaps(key + 1, word)) ?
	       key : NULL;
}

/* Returns the nearest key, or NULL if the word is beside them all. */
static const struct column *find_key(const struct ruler *ruler, struct field *word)
{
	const struct column *first = ruler->keys, *key = key_above(ruler, word), *last, *other;

	word->adrift = false;
	if (key || ruler->key_count < 2)
		return key;
	last = first + ruler->key_count - 1;
	key = key_from(ruler, word->x);
	for (key -= key > first; key < last && distance(key + 1, word) < distance(key, word);)
		key++;

	if (key == (offset(key, word) < 0 ? first : last)) {
		other = key == first ? key + 1 : key - 1;
		return 3 * distance(key, word) < distance(other, word) ? key : NULL;
	}
	other = offset(key, word) < 0 ? key - 1 : key + 1;
	if (key->start == word->x || other->start == word->x)
		return key->start == word->x ? key : other;
	word->adrift = 4 * distance(key, word) > 3 * distance(other, word);
	return key;
}

/* Whether no other word of the line is nearer to the column */
static bool is_nearest(const struct column *column, const struct text_line *line, int i)
{
	const struct field *word = &line->words[i];

	return (!i || distance(column, word - 1) >= distance(column, word)) &&
	       (i + 1 == line->count || distance(column, word + 1) >= distance(column, word));
}

/* The heading may have no word for a column, as for the pins in the second half of a table. */
static int find_x(struct ruler *ruler, struct text_line *line, int i)
{
	struct field *word = &line->words[i];
	const struct column *key = find_key(ruler, word), *best = NULL;

	if (key && overlaps(key, word))
		return key->start;
	for (const struct column *other = ruler->others; other < ruler->others + ruler->other_count;
	     other++)
		if ((overlaps(other, word) || distance(other, word) <= 2 * DRIFT_MAX) &&
		    is_nearest(other, line, i) &&
		    (!best || distance(other, word) < distance(best, word)))
			best = other;
	if (key && is_nearest(key, line, i) &&
	    (!best || distance(key, word) < distance(best, word)))
		return key->start;

	word->adrift = key && is(word, F_STROKE);
	if (!best && ruler->other_count < LINE_WORDS_MAX)
		ruler->others[ruler->other_count++] = (struct column){ word->x, word->end };
	return best ? best->start : word->x;
}

/* A second heading, such as a SEG row under a PIN row, uses the columns of the first. */
static bool ruler_fits(const struct ruler *ruler, const struct text_line *line)
{
	const struct column *last = NULL;

	for (int i = line->first_key; i < line->count; i++) {
		struct field word = line->words[i];
		const struct column *key = find_key(ruler, &word);

		if (!key || key == last || word.adrift || word.x > key->end + 1 ||
		    key->start > word.end + 1)
			return false;
		last = key;
	}
	return true;
}

static void set_ruler(struct ruler *ruler, const struct text_line *line)
{
	ruler->key_count = 0;
	ruler->other_count = 0;
	for (int i = line->first_key; i < line->count; i++)
		ruler->keys[ruler->key_count++] =
			(struct column){ line->words[i].x, line->words[i].end };
}

/* "LOW BAT" and "1B/ 1C" are one cell, unless each word is under a key of its own. */
static void join_names(const struct ruler *ruler, struct text_line *line)
{
	for (int i = line->count - 2; i >= 0 && !line->heads; i--) {
		const struct field *word = &line->words[i], *next = word + 1;
		const struct column *key = key_above(ruler, word);
		const struct column *next_key = key_above(ruler, next);
		bool tied = strchr("/+&", *next->text) ||
			    strchr("/+&", word->text[strlen(word->text) - 1]);

		if (next->x - word->end != 1 || (key && next_key && key != next_key) ||
		    (next_key && next_key->start == next->x && is(next, F_WORD) && i &&
		     word->x - word[-1].end == 1 && is(word - 1, F_WORD)))
			continue;
		if ((is(word, F_WORD) && is(next, F_WORD) && (key || word->text[1])) ||
		    (tied && key && strlen(word->text) + strlen(next->text) > 2 &&
		     (is(word, F_STROKE) || is(next, F_STROKE))))
			line_join(line, i);
	}
}

/* Two words in one column are one name, unless one of them has slipped there. */
static void crowd(struct field *cell, const struct field *word)
{
	AUTO_FREE char *text = format_text("%s %s", cell->text, word->text);

	cell->adrift |= word->x - word[-1].end > 1 || is(word - 1, F_STROKE | F_NOTHING) ||
			is(word, F_STROKE | F_NOTHING | F_ANY_COM);
	if (strlen(text) < CELL_SIZE_MAX / 8)
		field_set_text(cell, text);
	else
		cell->flags |= word->flags & F_SUSPECT;
}

/* An empty cell takes room, so a single space cannot stand for a whole column. */
static bool skips_key(const struct ruler *ruler, int from, int to)
{
	const struct column *key = key_from(ruler, from);

	key += key->start <= from;
	return key < ruler->keys + ruler->key_count && key->start < to;
}

/* Returns 1 for a row of strokes that has wide gaps, -1 for one that has none, and otherwise 0. */
static int add_row(struct grid *grid, struct ruler *ruler, struct text_line *line, int row)
{
	bool is_spread = false, has_stroke = false, slipped = false;
	struct field *cell = NULL;

	for (int i = 0, column = 1; i < line->count; i++) {
		const struct field *word = &line->words[i];
		int x = find_x(ruler, line, i);

		has_stroke |= is(word, F_STROKE);
		if (cell && x <= cell->x) {
			crowd(cell, word);
			continue;
		}
		if (cell && word->x - word[-1].end > 1)
			is_spread = true;
		else if (cell && !line->heads)
			slipped |= skips_key(ruler, cell->x, x);
		cell = grid_add(grid, *word, row, column++);
		if (!cell)
			return 0;
		cell->x = x;
		cell->adrift |= slipped;
	}
	/* Single spaces are also what is left when copying has dropped the empty cells. */
	if (cell)
		cell->ends_row = !is_spread;
	return has_stroke ? 2 * is_spread - 1 : 0;
}

void form_aligned(struct grid *grid, const char *text, int tab_width)
{
	AUTO_FREE struct text_line *line = must(malloc(sizeof(*line)));
	AUTO_FREE struct ruler *ruler = must(calloc(1, sizeof(*ruler)));
	enum heads under = HEADS_NOTHING;
	bool follows_heading = false;
	int spread = 0;

	grid->columns = BY_POSITION;
	for (int row = 1; *text && !grid->excess; row++) {
		text = line_read(line, text, tab_width, under);
		line_account(line, grid, row);
		if (!line->count)
			continue;
		if (line->heads && !(follows_heading && ruler_fits(ruler, line)))
			set_ruler(ruler, line);
		else if (!under && is(line->words, SAYS_PIN))
			ruler->other_count = 0;
		follows_heading = line->heads;
		under = line->heads ?: under;
		join_names(ruler, line);
		spread += add_row(grid, ruler, line, row);
		/* The words of a title do not define columns. */
		if (!under && !span_find((struct span){ line->words, line->words + line->count },
					 F_NUMBER | F_ANY_COM | F_HEADING))
			ruler->other_count = 0;
	}
	for (int i = 0; i < grid->count && spread > 0; i++)
		grid->fields[i].ends_row = false;
}
