// SPDX-License-Identifier: GPL-2.0-only
/* Reads a glass file. It is lenient about how the file was saved, and about nothing else. */
#include <ctype.h>
#include <string.h>

#include "glassfile/glassfile.h"
#include "glassfile/header.h"
#include "glassfile/hints.h"
#include "glassfile/row.h"
#include "model/assemble.h"
#include "model/words.h"
#include "text/encoding.h"

#define PADDING		" \"" SEPARATORS
#define FIRST_LINE	"# " GLASSFILE_MAGIC " " GLASSFILE_VERSION
#define HOW_HEADINGS	"the headings are PIN, SEG or both, then the COMs, with commas: PIN,COM0,COM1"

struct reader {
	struct panel *panel;
	struct header header;
	char separator;
	int row;
	int pin_column, seg_column;	/* from 1; 0 if there is none */
	int first_com_column;
	int coms[PANEL_COMS_MAX];	/* for each COM column, its index in the panel */
	int pin_rows[LIST_MAX], seg_rows[LIST_MAX];	/* where each number was seen */
};

[[gnu::format(printf, 3, 4)]]
static int refuse(const struct reader *reader, int column, const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();

	return fail("%s:%d:%d: %s", reader->panel->path, reader->row, column, text);
}

static const char *skip_padding(const char *text, const char *padding)
{
	while (space_length(text) || (*text && strchr(padding, *text)))
		text += space_length(text) ?: 1;
	return text;
}

/* Returns what follows "# WORD", or NULL if the text does not begin with that. */
static const char *after_word(const char *text, const char *word)
{
	text = skip_padding(text, PADDING);
	if (*text != '#')
		return NULL;
	text = skip_padding(text + 1, "");
	return strncasecmp(text, word, strlen(word)) ? NULL : text + strlen(word);
}

static bool has_header(const char *data, size_t size, const char *word)
{
	AUTO_FREE char *text = text_if_any(data, size);

	for (const char *line = text ?: data; *line; line += *line == '\n') {
		if (after_word(line, word))
			return true;
		line = strchrnul(line, '\n');
	}
	return false;
}

/*
 * Any line counts, and so does a misspelt name. Otherwise a title or a typo would send the file
 * to the importer, which ignores header lines.
 */
bool glassfile_detect(const char *data, size_t size)
{
	return has_header(data, size, "seglcd-gl");
}

void glassfile_warn_if_similar(const char *path, const char *data, size_t size)
{
	static const char *const keys[] = {
		"line:", "partial:", "com-pins:", "bias:", "backplanes:", "rotate:", "bus:",
		"address:", "chip-select:", "subaddresses:", "boost:", "power-saving:"
	};

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		if (!has_header(data, size, keys[i]))
			continue;
		warning("%s: this is read as a pin table, so \"# %s\" is ignored", path, keys[i]);
		hint("if it is a glass file, its first line must be \"" FIRST_LINE "\"");
		return;
	}
}

/* The first separator in the heading row is the file's. */
static char find_separator(const char *text)
{
	while (*text) {
		const char *start = skip_padding(text, PADDING);

		if (*start != '#' && *start != '\n') {
			start += strcspn(start, SEPARATORS "\n");
			return *start && *start != '\n' ? *start : ',';
		}
		text = strchrnul(start, '\n');
		text += !!*text;
	}
	return ',';
}

static int read_version(const struct reader *reader, const char *line)
{
	AUTO_FREE char *version = NULL;
	const char *start = after_word(line, GLASSFILE_MAGIC);

	start = start ? skip_padding(start, "") : "";
	if (!isdigit((unsigned char)*start))
		return refuse(reader, 1, "the first line must be \"" FIRST_LINE "\", not \"%.60s\"",
			      line);
	version = text_trim(start, strcspn(start, "\"" SEPARATORS));
	if (!strcmp(version, GLASSFILE_VERSION) && !*skip_padding(start + strlen(version), PADDING))
		return 0;
	refuse(reader, 1, "this seglcd reads \"" GLASSFILE_MAGIC " " GLASSFILE_VERSION
	       "\", not \"" GLASSFILE_MAGIC " %.40s\"",
	       strcmp(version, GLASSFILE_VERSION) ? version : start);
	return hint("a later version of the format needs a newer seglcd");
}

/*
 * A spreadsheet may have split the line at its commas, quoted the pieces and padded it. A line
 * that was typed is taken as it is, even with a stray quote.
 */
static int read_header_line(struct reader *reader, const char *line)
{
	AUTO_FREE char *joined = must(malloc(strlen(line) + 1)), *text = NULL;
	char *end = joined;
	struct row row;

	if (row_split(&row, line, reader->separator)) {
		end = stpcpy(end, line);
	} else {
		for (int i = 0; i < row.count; i++)
			end = stpcpy(stpcpy(end, i ? "," : ""), row.cells[i]);
	}
	row_free(&row);
	while (end > joined && strchr(" " SEPARATORS, end[-1]))
		*--end = '\0';
	text = text_trim(strchr(joined, '#') + 1, end - joined);
	return header_read(&reader->header, reader->panel, reader->row, text);
}

static int add_com(struct reader *reader, int column, const char *text)
{
	struct panel *panel = reader->panel;
	const char *rest = text + strnlen(text, strlen("COM"));
	int number = scan_number(&rest), at = 0;

	if (strncasecmp(text, "COM", strlen("COM")) || *rest ||
	    (!reader->pin_column && !reader->seg_column)) {
		refuse(reader, column, "unexpected heading \"%.60s\"", text);
		return hint(HOW_HEADINGS);
	}
	if (panel->com_count == PANEL_COMS_MAX)
		return refuse(reader, column, "\"%s\": no chip drives more than %d COMs", text,
			      PANEL_COMS_MAX);
	for (int i = 0; i < panel->com_count; i++) {
		if (panel->coms[i].number == number || panel->coms[i].number < 0 || number < 0)
			return refuse(reader, column, "\"%s\": each COM needs a number of its own",
				      text);
		at += panel->coms[i].number < number;
	}

	/* The panel has its COMs by number, whatever the order of the columns. */
	memmove(panel->coms + at + 1, panel->coms + at,
		(panel->com_count - at) * sizeof(*panel->coms));
	panel->coms[at].number = number;
	for (int i = 0; i < panel->com_count; i++)
		reader->coms[i] += reader->coms[i] >= at;
	reader->coms[panel->com_count++] = at;
	reader->first_com_column = reader->first_com_column ?: column;
	return 0;
}

static int read_headings(struct reader *reader, const struct row *row)
{
	struct panel *panel = reader->panel;

	for (int column = 1; column <= row->count; column++) {
		const char *cell = row->cells[column - 1];
		AUTO_FREE char *text = text_trim(cell, strlen(cell));

		if (!panel->com_count && !reader->pin_column && !strcasecmp(text, "PIN"))
			reader->pin_column = column;
		else if (!panel->com_count && !reader->seg_column && !strcasecmp(text, "SEG"))
			reader->seg_column = column;
		else if (add_com(reader, column, text))
			return -1;
	}
	panel->has_numbers = reader->pin_column;
	panel->has_outputs = reader->seg_column;
	if (panel->com_count)
		return 0;
	refuse(reader, row->count + 1, "the heading row has no COM");
	return hint(HOW_HEADINGS);
}

static int read_number(struct reader *reader, int column, const char *text, int *number)
{
	bool is_pin = column == reader->pin_column;
	int *rows = is_pin ? reader->pin_rows : reader->seg_rows;
	const char *rest = text, *heading = is_pin ? "PIN" : "SEG";

	/* A pin need not be wired. */
	if (!is_pin && reader->pin_column && (!*text || !strcmp(text, "-")))
		return 0;
	*number = scan_number(&rest);
	if (*number < 0 || *rest)
		return refuse(reader, column, "%s takes a number from 0 to %d, not \"%.60s\"",
			      heading, LIST_MAX - 1, text);
	if (rows[*number])
		return refuse(reader, column, "%s \"%s\" is also in row %d", heading, text,
			      rows[*number]);
	rows[*number] = reader->row;
	return 0;
}

static int read_cell(struct reader *reader, int column, const char *text, struct meaning *cell)
{
	const char *objection = meaning_parse(cell, text);

	cell->row = reader->row;
	cell->column = column;
	if (!objection)
		return 0;
	refuse(reader, column, "unknown cell \"%.80s\"", text);
	return hint_cell(text, objection);
}

static int read_pin(struct reader *reader, const struct row *row)
{
	struct panel *panel = reader->panel;
	int columns = reader->first_com_column - 1 + panel->com_count;
	struct panel_pin pin = { .number = panel->pin_count + 1, .output = -1 };

	for (int column = 1; column <= columns || column <= row->count; column++) {
		const char *cell = column <= row->count ? row->cells[column - 1] : "";
		AUTO_FREE char *text = text_trim(cell, strlen(cell));
		int com = column - reader->first_com_column, error = 0;

		if (column == reader->pin_column)
			error = read_number(reader, column, text, &pin.number);
		else if (column == reader->seg_column)
			error = read_number(reader, column, text, &pin.output);
		else if (column <= columns)
			error = read_cell(reader, column, text, &pin.cells[reader->coms[com]]);
		else if (*text)
			error = refuse(reader, column, "cell \"%.60s\" is under no heading", text);
		if (error)
			return -1;
	}
	*APPEND(panel->pins, panel->pin_count) = pin;
	return 0;
}

/* In the first column, such a cell must not turn its row into a comment. */
static bool is_formula_error(const char *text)
{
	AUTO_FREE char *cell = text_trim(text, strcspn(text, "\"" SEPARATORS));

	return word_index("#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL!", cell) >= 0;
}

static int read_row(struct reader *reader, const char *line)
{
	const char *start = skip_padding(line, "\"");
	struct row row;
	int column, error;

	if (*start == '#' && !is_formula_error(start))
		return read_header_line(reader, line);
	column = row_split(&row, line, reader->separator);
	if (column)
		error = refuse(reader, column, "the quote is not closed in its row");
	else
		error = reader->panel->com_count ? read_pin(reader, &row) :
			read_headings(reader, &row);
	row_free(&row);
	return error;
}

static int read_rows(struct reader *reader, char *text)
{
	bool has_version = false;

	reader->separator = find_separator(text);
	for (char *line; (line = strsep(&text, "\n"));) {
		reader->row++;
		if (!*skip_padding(line, PADDING))
			continue;
		if (has_version ? read_row(reader, line) : read_version(reader, line))
			return -1;
		has_version = true;
	}
	if (reader->panel->pin_count)
		return 0;
	panel_fail(reader->panel, NULL, "the file has no row for a pin");
	return reader->panel->com_count ? -1 : hint(HOW_HEADINGS);
}

static int apply_com_pins(struct reader *reader)
{
	const struct header *header = &reader->header;
	struct panel *panel = reader->panel;

	reader->row = header->com_row;
	if (header->com_row && header->com_count != panel->com_count)
		return refuse(reader, 1, "com-pins lists %d COM%s, but the heading row has %d",
			      header->com_count, plural(header->com_count), panel->com_count);
	for (int i = 0; i < header->com_count; i++) {
		int number = panel->coms[i].number;

		panel->coms[i] = header->coms[i];
		panel->coms[i].number = number;
		for (int j = 0; j < panel->coms[i].pin_count; j++) {
			int pin = panel->coms[i].pins[j];

			if (reader->pin_rows[pin])
				warning("%s:%d:1: com-pins has pin %d, which is also row %d",
					panel->path, reader->row, pin, reader->pin_rows[pin]);
		}
	}
	return 0;
}

static int check_strokes(struct reader *reader)
{
	const struct panel *panel = reader->panel;
	AUTO_FREE struct digit *digits = panel_digits(panel);

	/* The missing ones may be among those. */
	if (panel_unknown_cell(panel))
		return 0;
	for (int number = 0; number < LIST_MAX; number++) {
		const struct digit *digit = &digits[number];
		AUTO_FREE char *missing = digit_missing_strokes(digit);
		struct element first;

		reader->row = reader->header.partial_rows[number];
		if (reader->row && !digit->strokes)
			return refuse(reader, 1, "partial has digit %d, which has no strokes",
				      number);
		if (reader->row || !*missing)
			continue;
		first = digit->parts[__builtin_ctz(digit_stroke_mask(digit))];
		panel_fail(panel, &panel->pins[first.segment].cells[first.backplane],
			   "digit %d lacks%s", number, missing);
		hint("check for a missing row or cell");
		return hint("if the glass has no such stroke, add the line \"# partial: %d\"",
			    number);
	}
	return 0;
}

static int compare_pins(const void *a, const void *b)
{
	return ((const struct panel_pin *)a)->number - ((const struct panel_pin *)b)->number;
}

int glassfile_read(struct panel *panel, const char *path, const char *data, size_t size)
{
	AUTO_FREE struct reader *reader = must(calloc(1, sizeof(*reader)));
	const char *encoding = "UTF-8";
	AUTO_FREE char *text = text_decode(path, data, size, &encoding);
	int error;

	*panel = (struct panel){ .path = path };
	reader->panel = panel;
	if (!text)
		return -1;
	error = read_rows(reader, text);
	if (!error) {
		qsort(panel->pins, panel->pin_count, sizeof(*panel->pins), compare_pins);
		error = apply_com_pins(reader) ?: panel_check(panel) ?: check_strokes(reader);
	}
	header_free(&reader->header);
	return error;
}
