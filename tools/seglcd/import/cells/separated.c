// SPDX-License-Identifier: GPL-2.0-only
/* Splits CSV, and tables with vertical bars such as Markdown's. */
#include <csv.h>
#include <ctype.h>
#include <string.h>

#include "import/cells/forms.h"
#include "text/encoding.h"

struct splitter {
	struct grid *grid;
	int row, column;
	struct field *last;	/* NULL if the last cell was empty */
};

static void add_cell(void *text, size_t size, void *context)
{
	struct splitter *at = context;

	at->last = NULL;
	if (size && !at->grid->excess)
		at->last = grid_add(at->grid, field_of(text, size), at->row, at->column);
	at->column++;
}

static void end_row([[gnu::unused]] int terminator, void *context)
{
	struct splitter *at = context;

	if (at->last)
		at->last->ends_row = true;
	*at = (struct splitter){ at->grid, at->row + 1, 1, NULL };
}

void form_csv(struct grid *grid, const char *text, char separator)
{
	struct splitter at = { grid, 1, 1, NULL };
	size_t size = strlen(text);
	struct csv_parser parser;

	csv_init(&parser, CSV_REPALL_NL);
	csv_set_delim(&parser, separator);
	csv_set_blk_size(&parser, size + 1);
	if (csv_parse(&parser, text, size, add_cell, end_row, &at) != size)
		must(NULL);

	/* Quotes inside a cell are common and harmless. One that is never closed is an error. */
	csv_set_opts(&parser, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
	if (csv_fini(&parser, add_cell, end_row, &at)) {
		grid->quote_row = at.row;
		grid->quote_column = at.column;
	}
	csv_free(&parser);
}

static void add_markdown_cell(struct splitter *at, const char *source, size_t size)
{
	AUTO_FREE char *tidy = text_tidy(source, size);
	char *start = tidy, *end = tidy + strlen(tidy), *out = tidy;

	while (end - start > 2 && strchr("*_`", *start) && end[-1] == *start) {
		start++;
		end--;
	}
	for (; start < end; start++) {
		if (!strncmp(start, "&nbsp;", 6) || !strncasecmp(start, "<br", 3)) {
			start += strcspn(start, ";>");
			*out++ = ' ';
			continue;
		}
		if (*start == '\\' && start + 1 < end && ispunct((unsigned char)start[1]))
			start++;
		*out++ = *start;
	}
	add_cell(tidy, out - tidy, at);
}

static void split_row(struct splitter *at, const char *text, const char *end)
{
	text += strspn(text, " \t");
	text += *text == '|';
	/* A horizontal rule has no cells. */
	if (text + strspn(text, " \t|:-+=") >= end)
		return;
	while (isblank((unsigned char)end[-1]))
		end--;
	end -= end[-1] == '|' && end[-2] != '\\';

	for (const char *start = text; text <= end; text++) {
		if (*text == '\\' && text + 1 < end) {
			text++;
		} else if (*text == '|' || text == end) {
			add_markdown_cell(at, start, text - start);
			start = text + 1;
		}
	}
}

void form_bars(struct grid *grid, const char *text)
{
	struct splitter at = { grid, 1, 1, NULL };

	for (const char *end; *text; text = end + !!*end) {
		end = strchrnul(text, '\n');
		split_row(&at, text, end);
		end_row(*end, &at);
	}
}
