// SPDX-License-Identifier: GPL-2.0-only
/* Finds the words of a line, their positions, and whether they are the heading of a table. */
#include <ctype.h>
#include <string.h>

#include "import/cells/line.h"

#define JOINED_MAX 96

/* Returns the size in bytes of the space at @c, or 0. */
static int space_size(const char *c)
{
	if (strchr(" \t|{}\f", *c))
		return 1;
	if (!strncmp(c, "\u00a0", 2))
		return 2;
	return !strncmp(c, "\u3000", 3) || !strncmp(c, "\u2003", 3) ? 3 : 0;
}

/* East Asian characters take two columns. */
static int advance(int column, unsigned char byte, int tab_width)
{
	if (byte == '\t')
		return column + tab_width - column % tab_width;
	return (byte & 0xc0) == 0x80 ? column : column + 1 + (byte >= 0xe3);
}

static void add_word(struct text_line *line, const char *text, int size, int start, int end)
{
	/* An array in C has a comma after each word. */
	struct field word = field_of(text, size - !!strchr(",;", text[size - 1]));

	word.x = start;
	word.end = end;
	line->is_too_long = line->count == LINE_WORDS_MAX;
	if (*word.text && !line->is_too_long)
		line->words[line->count++] = word;
}

bool line_join(struct text_line *line, int i)
{
	struct field *word = &line->words[i];
	char text[JOINED_MAX];

	if (snprintf(text, sizeof(text), "%s %s", word->text, word[1].text) >= JOINED_MAX)
		return false;
	field_set_text(word, text);
	word->end = word[1].end;
	memmove(word + 1, word + 2, (--line->count - i - 1) * sizeof(*word));
	return true;
}

static bool is_figure(const struct text_line *line, int i)
{
	return i < line->count && is(&line->words[i], F_NUMBER) &&
	       isdigit((unsigned char)*line->words[i].text);
}

/* Whether word @i continues in the next, as in "COM 1", "Pin No.", "LCD pin" and "COM1 (5)" */
static bool continues(const struct text_line *line, int i)
{
	const struct field *word = &line->words[i], *next = word + 1;

	if (next->x - word->end != 1)
		return false;
	if (strchr(word->text, '(') && !strchr(word->text, ')'))
		return true;
	if (*next->text == '(')
		return !strchr(next->text, '/') && !is(next, F_STROKE | F_ANY_COM);
	if (strpbrk(word->text, "0123456789"))
		return false;
	if (!is_figure(line, i + 1))
		return is(next, SAYS_PIN) && !is(word, SAYS_SEG) &&
		       isalpha((unsigned char)*word->text);
	if (is_figure(line, i + 2))
		return false;
	if (is(word, F_ANY_COM))
		return next->number <= COM_NUMBER_MAX && !is_figure(line, i - 1 + !i);
	return is(word, SAYS_PIN | SAYS_SEG);
}

/* "1D / 1E / 1G" is one cell of a list. In a COM's row or under a heading, "/" may mean empty. */
static void join_lists(struct text_line *line)
{
	struct span words = { line->words, line->words + line->count };

	if (span_find(words, F_ANY_COM) || !span_find(words, F_STROKE))
		return;
	for (int i = line->count - 2; i >= 0; i--) {
		const struct field *word = &line->words[i], *next = word + 1;

		if (next->x - word->end == 1 &&
		    (*next->text == '/' || word->text[strlen(word->text) - 1] == '/'))
			line_join(line, i);
	}
}

/* Returns the length of the longest run of pins that are written alike, and sets its start. */
static int find_pins(const struct text_line *line, int *first)
{
	int longest = 0, length = 0, start = 0, last = -1, last_kind = 0;

	for (int i = 0; i < line->count; i++) {
		const struct field *word = &line->words[i];
		int kind = is(word, F_SEG) + !!isalpha((unsigned char)*word->text);

		/* COM pins and unused pins do not end a run. */
		if (is(word, F_ANY_COM) || (length && is(word, F_NOTHING)))
			continue;
		if (!is(word, F_NUMBER)) {
			length = 0;
			start = i + 1;
			continue;
		}
		if (length && word->number == last && kind == last_kind && i == start + 1)
			return 0;
		if (length && kind != last_kind) {
			length = 0;
			start = i;
		}
		last = word->number;
		last_kind = kind;
		if (++length > longest) {
			longest = length;
			*first = start;
		}
	}
	return longest;
}

static void find_heading(struct text_line *line, enum heads under)
{
	int first_com = 0, first_pin = 0, pins = find_pins(line, &first_pin), coms;
	const struct field *lead = line->words;
	unsigned int seen = 0;

	for (int i = line->count - 1; i >= 0; i--) {
		if (is(&lead[i], F_HAS_STROKE))
			return;
		if (is(&lead[i], F_ANY_COM) && lead[i].com <= COM_NUMBER_MAX) {
			seen |= BIT(lead[i].com);
			first_com = i;
		}
	}
	coms = __builtin_popcount(seen);
	if (under == HEADS_COMS && is(lead, F_NUMBER))
		return;

	if (coms >= 2 && pins <= coms) {
		line->heads = HEADS_COMS;
		line->first_key = first_com;
	} else if (pins >= (is(lead, F_HEADING) || (!first_pin && !coms) ? 2 : 3) &&
		   (coms != 1 || first_com)) {
		line->heads = HEADS_PINS;
		line->first_key = first_pin;
	} else if (pins >= 2 && is(lead, F_BARE_COM)) {
		line->heads = HEADS_COMS;
		line->first_key = 1;
	}
}

/* Under a heading of COMs, words that are spread over columns are a row of icons. */
static bool is_prose(const struct text_line *line, enum heads under)
{
	const struct field *lead = line->words;
	int plain = 0, numbers = 0, gaps = 0;

	for (const struct field *word = lead; word < lead + line->count; word++) {
		if (is(word, F_COM) || (is(word, F_STROKE) && word->text[1]))
			return false;
		numbers += is(word, F_NUMBER);
		gaps += under == HEADS_COMS && word > lead && word->x - word[-1].end > 1;
		plain += isalpha((unsigned char)word->text[0]) &&
			 islower((unsigned char)word->text[1]) && !is(word, SAYS_PIN);
	}
	return (line->count > 1 && IS(lead->text, "Table", "Figure", "Fig.")) ||
	       (plain >= 3 && plain > numbers && gaps < 3 && !is(lead, F_NUMBER | SAYS_PIN));
}

const char *line_read(struct text_line *line, const char *text, int tab_width, enum heads under)
{
	const char *end = strchrnul(text, '\n'), *word = NULL;
	bool is_rule = text + strspn(text, " \t|:-+=_~") >= end;
	int column = 0, start = 0;

	line->count = 0;
	line->heads = HEADS_NOTHING;
	line->is_too_long = false;
	for (const char *c = text; c <= end && !is_rule && !line->is_too_long;) {
		int space = c == end ? 1 : space_size(c);

		if (space && word)
			add_word(line, word, c - word, start, column);
		if (!space && !word)
			start = column;
		word = space ? NULL : word ?: c;
		column = advance(column, *c, tab_width);
		c += space ?: 1;
	}
	for (int i = 0; i + 1 < line->count;)
		i += !continues(line, i) || !line_join(line, i);
	if (!under)
		join_lists(line);
	line->is_prose = is_prose(line, under);
	if (line->is_prose)
		line->count = 0;
	if (line->count)
		find_heading(line, under);
	return end + !!*end;
}

void line_account(const struct text_line *line, struct grid *grid, int row)
{
	grid->prose += line->is_prose;
	if (line->is_too_long && !line->is_prose)
		grid_exceed(grid, row, LINE_WORDS_MAX, "words in a line");
}
