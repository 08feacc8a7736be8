// SPDX-License-Identifier: GPL-2.0-only
/* Splits a file into cells, in each way that could be the right one. */
#include <string.h>

#include "glassfile/glassfile.h"
#include "import/cells/document.h"
#include "import/cells/forms.h"
#include "text/encoding.h"

#define TABLE_STROKES_MIN	5
#define CELL_ENDS		",;\t\n"

static struct grid *add_grid(struct document *document, const char *format, bool is_exact)
{
	struct grid *grid = PUSH(document->grids, document->grid_count);

	*grid = (struct grid){ .format = format, .is_exact = is_exact };
	return grid;
}

static int add_options(struct document *document, const char *text, const struct selection *rows)
{
	return option_lines_find(&document->options, &document->option_count, document->path, text,
				 rows);
}

/* For a sheet or a page: moves its options to the document, and its selected rows to a grid. */
static int add_sheet(struct document *document, const struct grid *sheet)
{
	AUTO_FREE char *text = NULL;
	struct grid *grid = add_grid(document, sheet->format, true);
	const struct field *last = &(struct field){ .row = 1 };
	bool is_option = false;
	size_t size;
	FILE *out = must(open_memstream(&text, &size));

	for (const struct field *field = sheet->fields; field < grid_all(sheet).end; field++) {
		for (int row = last->row; row < field->row; row++)
			putc('\n', out);
		if (!last->text || last->row != field->row)
			is_option = line_option(field->text);
		/* A spreadsheet splits an option at its commas when it loads a CSV file. */
		fprintf(out, is_option ? "%s," : "%.32s,", field->text);
		if (!is_option && selection_has_row(document->selection, field->row))
			grid_add(grid, *field, field->row, field->column);
		last = field;
	}
	fclose(out);
	grid->excess = sheet->excess;
	grid->excess_row = sheet->excess_row;
	if (!glassfile_detect(must(text), size))
		return add_options(document, text, document->selection);
	fail("%s: this is a glass file, which cannot be read in %s format", document->path,
	     sheet->format);
	return hint("save it as CSV");
}

/* A sheet with a font has strokes too, but no digits and no COMs. */
static int rate_sheet(const struct grid *sheet)
{
	struct span all = grid_all(sheet);
	int strokes = span_count(all, F_HAS_STROKE) + 10 * span_count(all, F_SUSPECT);

	if (sheet->excess)
		return 0;
	return span_find(all, F_ANY_COM) ? 4 * strokes + 2 : strokes + !!sheet->count;
}

static int read_workbook(struct document *document, const char *data, size_t size)
{
	struct workbook book = { document->path, document->selection->sheet, NULL, 0 };
	int best = book.only ? book.only - 1 : 0;

	if (form_workbook(&book, data, size))
		return -1;
	if (book.only > book.count)
		return fail("%s has no sheet %d", book.path, book.only);
	for (int i = 0; i < book.count && !book.only; i++)
		if (rate_sheet(&book.sheets[i]) > rate_sheet(&book.sheets[best]))
			best = i;
	for (int i = book.count - 1; i >= 0; i--)
		if (i != best &&
		    span_count(grid_all(&book.sheets[i]), F_HAS_STROKE) >= TABLE_STROKES_MIN)
			document->other_sheet = i + 1;
	document->encoding = "UTF-8";
	document->sheet = best + 1;
	return add_sheet(document, &book.sheets[best]);
}

/* Returns the size of the quoted CSV cell that begins here, or 0. */
static size_t quoted_size(const char *cell)
{
	const char *end = *cell == '"' ? strchr(cell + 1, '"') : NULL;

	while (end && end[1] == '"')
		end = strchr(end + 2, '"');
	return end && strchr(CELL_ENDS, end[1]) ? end + 1 - cell : 0;
}

/*
 * Text outside the rows must not even be split, because it may be long or open a quote. In CSV, a
 * line break in a quoted cell does not end the row.
 */
static char *select_rows(const char *text, const struct selection *selection, bool is_csv)
{
	char *selected = pool_alloc(strlen(text) + 1), *out = selected;
	bool starts_cell = true;

	for (int row = 1; *text; row += text[-1] == '\n') {
		size_t size = (is_csv && starts_cell ? quoted_size(text) : 0) ?: 1;

		if (*text == '\n' || selection_has_row(selection, row))
			out = mempcpy(out, text, size);
		starts_cell = strchr(CELL_ENDS, *text);
		text += size;
	}
	return selected;
}

/* A row of the table may have been commented out. @plain has spaces in place of such a line. */
static void find_comments(struct document *document, const char *text, const char *plain)
{
	for (int row = 1; *text && document->comment_count < LIST_MAX; row++) {
		size_t size = strcspn(text, "\n"), plain_size = strcspn(plain, "\n");

		if (strspn(plain, " \t") >= plain_size && !line_option(text) &&
		    text_count_elements(text, size) == ELEMENTS_ENOUGH) {
			struct field *comment = PUSH(document->comments, document->comment_count);

			*comment = field_of(text, size);
			comment->row = row;
		}
		text += size + !!text[size];
		plain += plain_size + !!plain[plain_size];
	}
}

/* Returns the row at which the text has too many words to be split at its spaces, or 0. */
static int find_excess_words(const char *text)
{
	bool was_word = false;

	for (int row = 1, words = 0; *text; row += *text++ == '\n') {
		bool is_word = !strchr(" \t\n\f|{}\xa0\x80\x83", *text);

		words += is_word && !was_word;
		if (words > TEXT_WORDS_MAX)
			return row;
		was_word = is_word;
	}
	return 0;
}

static void split_text(struct document *document, const char *text)
{
	const char *rows = select_rows(text, document->selection, true);
	AUTO_FREE char *cells = text_unwrap(rows, true);
	AUTO_FREE char *words = text_unwrap(select_rows(text, document->selection, false), false);
	int excess = find_excess_words(words);
	bool has_tabs = strchr(cells, '\t');

	find_comments(document, rows, cells);
	form_csv(add_grid(document, "comma-separated", true), cells, ',');
	if (strchr(cells, ';'))
		form_csv(add_grid(document, "semicolon-separated", true), cells, ';');
	if (has_tabs)
		form_csv(add_grid(document, "tab-separated", false), cells, '\t');
	if (strchr(cells, '|'))
		form_bars(add_grid(document, "separated by bars", false), cells);
	if (excess) {
		grid_exceed(add_grid(document, "text", false), excess, TEXT_WORDS_MAX, "words");
		return;
	}
	for (int width = 8; width >= (has_tabs ? 2 : 8); width /= 2)
		form_aligned(add_grid(document, "aligned with spaces", false), words, width);
	form_ordered(add_grid(document, "separated by spaces", false), words);
}

static int read_text(struct document *document, const char *data, size_t size)
{
	AUTO_FREE char *text = text_decode(document->path, data, size, &document->encoding);
	struct grid page = { .format = "HTML" };
	bool is_html = text && strcasestr(text, "<td");

	/* In HTML, --rows does not count the lines of the text. */
	if (!text ||
	    add_options(document, text, is_html ? &(struct selection){} : document->selection))
		return -1;
	if (document->selection->sheet)
		return fail("%s is not a workbook, so it has no sheet %d", document->path,
			    document->selection->sheet);
	document->encoding_is_guess = text_is_guess(document->encoding);
	if (is_html) {
		if (form_html(&page, document->path, text))
			return -1;
		grid_finish(&page);
		if (add_sheet(document, &page))
			return -1;
		if (page.excess)
			return 0;
	}
	split_text(document, text);
	return 0;
}

int document_read(struct document *document, const char *path, const char *data, size_t size,
		  const struct selection *selection)
{
	bool is_zip = size >= 4 && !memcmp(data, "PK\3\4", 4);

	*document = (struct document){ path, selection, .encoding = selection->encoding };
	if ((is_zip ? read_workbook : read_text)(document, data, size))
		return -1;
	for (int i = 0; i < document->grid_count; i++)
		grid_finish(&document->grids[i]);
	return 0;
}
