// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds which names are parts of digits. The style that makes the most whole digits is the
 * table's own. Among 1A to 1G, the name B1 is then an icon, although it has the form of a stroke.
 */
#include <ctype.h>
#include <string.h>

#include "import/names/names.h"

/* A digit with this many of its outer strokes cannot be a few icons. */
#define WHOLE_STROKES	5
/* If two styles both count from 1, the digits of the second are 101, 102 and so on. */
#define STYLE_STEP	100

#define SIDES (LETTER('B') | LETTER('C') | LETTER('E') | LETTER('F'))

/* The names that have one style and one number */
struct cluster {
	struct piece key;
	unsigned int letters;
	unsigned int plain;	/* the letters of names that are not words, such as CA1 */
	int outer_cells;
	int number;
	bool is_digit;
	struct cluster *style;	/* the first cluster of this style, which also has: */
	struct cluster *end;
	int whole_count, cell_count;
	bool is_claimed;
};

struct survey {
	struct names *names;
	unsigned int outer;		/* the letters that every digit has */
	struct cluster *clusters;	/* by style and number */
	int count;
	unsigned int claimed[LIST_MAX];	/* the outer letters of each digit so far */
};

/* The first cluster of the style that has a number */
static struct cluster *numbered(struct cluster *style)
{
	return style + (style->key.digit < 0);
}

static bool is_open(const struct item *item)
{
	return item->role == ROLE_ICON && item->piece.letters;
}

static int compare_clusters(const void *first, const void *second)
{
	const struct piece *a = first, *b = second;

	return strcmp(a->prefix, b->prefix) ?: (int)a->style - (int)b->style ?: a->digit - b->digit;
}

static struct cluster *find_cluster(const struct survey *survey, const struct piece *style,
				    int digit)
{
	struct piece key = *style;

	key.digit = digit;
	return bsearch(&key, survey->clusters, survey->count, sizeof(struct cluster),
		       compare_clusters);
}

static unsigned int sure_letters(const struct cluster *cluster)
{
	return cluster->key.style == NUMBER_FIRST ? cluster->letters : cluster->plain;
}

static bool is_whole(const struct survey *survey, const struct cluster *cluster)
{
	return cluster->key.digit >= 0 && cluster->outer_cells >= 3 &&
	       __builtin_popcount(sure_letters(cluster) & survey->outer) >= WHOLE_STROKES;
}

static void gather(struct survey *survey, bool with_halves)
{
	struct cluster *all = survey->clusters, *last = NULL;
	int count = 0;

	for (const struct item *item = survey->names->items; item->cell; item++)
		if (is_open(item) && (with_halves || !item->piece.half))
			all[count++] = (struct cluster){ .key = item->piece };
	qsort(all, count, sizeof(*all), compare_clusters);

	survey->count = 0;
	for (int i = 0; i < count; i++) {
		struct piece piece = all[i].key;

		if (!last || compare_clusters(last, &piece)) {
			struct cluster *next = &all[survey->count++];

			*next = (struct cluster){ .key = piece, .number = piece.digit };
			next->style = next;
			if (last && piece_same_style(&last->key, &piece))
				next->style = last->style;
			next->style->end = next + 1;
			last = next;
		}
		last->letters |= piece.letters;
		last->plain |= piece.is_word ? 0 : piece.letters;
		last->outer_cells += !!(piece.letters & survey->outer);
	}
	for (struct cluster *cluster = all; cluster < all + survey->count; cluster++) {
		cluster->style->whole_count += is_whole(survey, cluster);
		cluster->style->cell_count += cluster->outer_cells;
	}
}

/* CA1 is not two tied strokes if the table also has C1 or A1. */
static void drop_words(struct survey *survey)
{
	gather(survey, true);
	for (struct item *item = survey->names->items; item->cell; item++) {
		struct piece *piece = &item->piece;

		if (is_open(item) && piece->is_word && !item->is_given &&
		    (piece->style == NO_NUMBER ||
		     (find_cluster(survey, piece, piece->digit)->plain & piece->letters)))
			piece->letters = 0;
	}
}

static bool is_bare(const struct item *item)
{
	return item->role == ROLE_ICON && item->piece.style == NO_NUMBER && !item->piece.is_word &&
	       (item->piece.letters || item->piece.mark);
}

static unsigned int bare_letters(const struct survey *survey, const struct item *item, int count)
{
	unsigned int letters = 0;

	for (; count--; item++)
		letters |= is_bare(item) ? item->piece.letters & survey->outer : 0;
	return letters;
}

/* Digits without numbers are counted along the pins. A repeated letter starts the next digit. */
static void number_bare_digits(struct survey *survey)
{
	struct names *names = survey->names;
	unsigned int seen = bare_letters(survey, names->items, names->count);
	bool has_e1 = false;
	int number = 1;

	if (__builtin_popcount(seen) < WHOLE_STROKES && (seen & SIDES) != SIDES)
		return;
	/* Among bare letters, G1 is half of the middle bar, unless there are names such as E1. */
	for (const struct item *item = names->items; item->cell; item++)
		has_e1 |= item->piece.style == LETTER_FIRST && item->piece.letters == LETTER('E');
	for (struct item *item = names->items; item->cell; item++)
		if (!has_e1 && is_open(item) && (letter_from_word(item->cell->text) & HALVES))
			item->piece = (struct piece){
				.letters = letter_from_word(item->cell->text), .style = NO_NUMBER
			};

	seen = 0;
	for (struct item *item = names->items; item->cell; item++) {
		unsigned int letters =
			item->com ? 0 : bare_letters(survey, item, names->matrix->com_count);

		if ((letters & seen) && number < STYLE_STEP - 1) {
			number++;
			seen = 0;
		}
		seen |= letters;
		if (is_bare(item) && item->piece.mark != MARK_COLON && !item->piece.is_symbol) {
			item->piece.digit = number;
			item->reason = number > 1 && item->piece.letters ? BY_PIN_ORDER :
									   AS_WRITTEN;
		}
	}
}

static unsigned int letters_of(const struct survey *survey, const struct piece *style, int digit)
{
	const struct cluster *cluster = find_cluster(survey, style, digit);

	return cluster ? cluster->letters : 0;
}

static bool is_wide(unsigned int letters)
{
	return __builtin_popcount(letters & LETTERS_H_TO_N) >= 4;
}

/* G12 may be stroke G of digit 12, or half G1 of digit 2. */
static void settle_halves(struct survey *survey)
{
	gather(survey, false);
	for (struct item *item = survey->names->items; item->cell; item++) {
		struct piece *piece = &item->piece;
		unsigned int own, other;

		if (!is_open(item) || !piece->half)
			continue;
		own = letters_of(survey, piece, piece->digit);
		other = letters_of(survey, piece, piece->half_digit);
		if (is_wide(other) && !(other & piece->letters) &&
		    (!(own & SIDES) || is_wide(own))) {
			piece->letters = piece->half;
			piece->digit = piece->half_digit;
		}
	}
}

static bool is_plain(const struct piece *piece)
{
	return !*piece->prefix && piece->style != NO_NUMBER;
}

/* The user's own names need no convention: those in --cell, and the answers to "seglcd map". */
static void take_as_written(struct survey *survey)
{
	unsigned int seen[LIST_MAX] = {};
	bool all = survey->names->matrix->is_map;

	for (const struct item *item = survey->names->items; item->cell; item++) {
		if (!is_open(item) || !is_plain(&item->piece) || item->piece.half)
			continue;
		all &= !(seen[item->piece.digit] & item->piece.letters & survey->outer);
		seen[item->piece.digit] |= item->piece.letters;
	}
	for (struct item *item = survey->names->items; item->cell; item++) {
		if (is_open(item) && is_plain(&item->piece) && (all || item->is_given)) {
			item->role = ROLE_STROKE;
			item->digit = item->piece.digit;
		}
	}
}

static void claim(struct survey *survey, struct cluster *cluster)
{
	cluster->is_digit = cluster->number < LIST_MAX;
	if (cluster->is_digit)
		survey->claimed[cluster->number] |= cluster->letters & survey->outer;
}

/* After the digits A1 to G4, the names B5, B6 and B7 are a series of icons. */
static bool is_in_series(const struct survey *survey, const struct cluster *one)
{
	if (one->key.style == NUMBER_FIRST || one->outer_cells != 1 || !one->style->whole_count)
		return false;
	for (struct cluster *other = numbered(one->style); other < one->style->end; other++)
		if (other != one && other->outer_cells == 1 &&
		    !((other->letters ^ one->letters) & survey->outer))
			return true;
	return false;
}

static bool clashes(const struct survey *survey, struct cluster *style, int offset)
{
	for (struct cluster *cluster = numbered(style); cluster < style->end; cluster++)
		if (cluster->outer_cells && cluster->number + offset < LIST_MAX &&
		    survey->claimed[cluster->number + offset])
			return true;
	return false;
}

static void claim_style(struct survey *survey, struct cluster *style)
{
	int offset = 0;

	while (clashes(survey, style, offset))
		offset += STYLE_STEP;
	for (struct cluster *cluster = numbered(style); cluster < style->end; cluster++) {
		cluster->number += offset;
		if (cluster->outer_cells && !is_in_series(survey, cluster) &&
		    (style->key.style != NO_NUMBER || is_whole(survey, cluster)))
			claim(survey, cluster);
	}
	style->is_claimed = true;
}

/* A few names in the other plain style may still complete a digit, or be a half digit. */
static void claim_strays(struct survey *survey, struct cluster *style, bool has_whole)
{
	unsigned int icons = 0;

	for (struct cluster *cluster = numbered(style); cluster < style->end; cluster++)
		icons |= has_whole ? cluster->letters & survey->claimed[cluster->number] : 0;
	for (struct cluster *cluster = numbered(style); cluster < style->end; cluster++)
		if (cluster->outer_cells && !(cluster->letters & icons) &&
		    ((survey->claimed[cluster->number] && sure_letters(cluster)) ||
		     cluster->outer_cells > 1 || cluster->letters == (LETTER('B') | LETTER('C'))))
			claim(survey, cluster);
}

static bool is_better(const struct cluster *style, const struct cluster *best)
{
	if (!style->cell_count || (!style->whole_count && !is_plain(&style->key)))
		return false;
	if (!best || style->whole_count != best->whole_count)
		return !best || style->whole_count > best->whole_count;
	if (style->cell_count != best->cell_count)
		return style->cell_count > best->cell_count;
	return style->key.style == NUMBER_FIRST && best->key.style != NUMBER_FIRST;
}

static void claim_all(struct survey *survey)
{
	struct cluster *end = survey->clusters + survey->count, *best = NULL;

	for (struct cluster *style = survey->clusters; style < end; style = style->end)
		best = is_better(style, best) ? style : best;
	if (!best)
		return;
	survey->names->style = best->key;
	claim_style(survey, best);
	for (const struct item *item = survey->names->items; item->cell; item++) {
		struct cluster *style = NULL;

		if (is_open(item))
			style = find_cluster(survey, &item->piece, item->piece.digit)->style;
		if (style && style->whole_count && !style->is_claimed)
			claim_style(survey, style);
	}
	for (struct cluster *style = survey->clusters; style < end; style = style->end)
		if (is_plain(&style->key) && !style->is_claimed)
			claim_strays(survey, style, best->whole_count);
}

/* A mark with a prefix belongs to the digits that have that prefix. */
static void read_mark(const struct survey *survey, struct item *item)
{
	const struct cluster *end = survey->clusters + survey->count;
	const struct piece *piece = &item->piece;
	int offset = *piece->prefix ? -1 : 0;

	for (struct cluster *style = survey->clusters; style < end; style = style->end)
		if (style->is_claimed && !strcmp(style->key.prefix, piece->prefix) &&
		    (*piece->prefix ||
		     (piece->style == NO_NUMBER && style->key.style == NO_NUMBER)))
			offset = style->end[-1].number - style->end[-1].key.digit;
	if (offset < 0 || piece->digit + offset >= LIST_MAX || (piece->digit < 0 && piece->letters))
		return;
	item->role = ROLE_MARK;
	item->digit = piece->digit < 0 ? -1 : piece->digit + offset;
	/* Among names such as 2.1A, the 2 in 2.COL is the number of a line. */
	if (isdigit((unsigned char)*survey->names->style.prefix) && !*piece->prefix &&
	    !item->is_given)
		item->digit = -1;
}

void convention_find(struct names *names)
{
	struct survey survey = {
		.names = names,
		.outer = names->request->narrow.letters | HALVES,
		.clusters = pool_alloc(names->count * sizeof(struct cluster)),
	};

	drop_words(&survey);
	number_bare_digits(&survey);
	settle_halves(&survey);
	take_as_written(&survey);
	gather(&survey, true);
	claim_all(&survey);

	for (struct item *item = names->items; item->cell; item++) {
		const struct cluster *cluster =
			find_cluster(&survey, &item->piece, item->piece.digit);

		if (is_open(item) && cluster->is_digit) {
			item->role = ROLE_STROKE;
			item->digit = cluster->number;
		} else if (item->role == ROLE_ICON && item->piece.mark) {
			read_mark(&survey, item);
		}
	}
}
