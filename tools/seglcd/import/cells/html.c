// SPDX-License-Identifier: GPL-2.0-only
/* Reads the tables of an HTML page. Rows are counted through the page, plus one between tables. */
#include <string.h>

#include "import/cells/forms.h"
#include "import/cells/markup.h"

struct page {
	struct markup markup;
	int covered[LIST_MAX + 1];	/* for each column, the last row that a cell above spans */
	struct html_row {
		int row, column;
	} tables[NESTING_MAX + 1], *at;	/* where each of the open tables is */
	int width, height;		/* of the open cell */
	struct field *last;
	bool is_new_table;
};

static void open_element(struct markup *markup, const char *name)
{
	struct page *page = (struct page *)markup;

	if (IS(name, "table")) {
		/* A cell that holds a table is only a frame. */
		markup->collects = false;
		*++page->at = (struct html_row){ markup->row + 1, 1 };
		page->is_new_table = true;
	} else if (IS(name, "tr")) {
		if (page->is_new_table && markup->row) {
			memset(page->covered, 0, sizeof(page->covered));
			markup->row++;
		}
		page->is_new_table = false;
		page->last = NULL;
		*page->at = (struct html_row){ ++markup->row, 1 };
	} else if (IS(name, "td", "th")) {
		markup->collects = true;
		markup->size = 0;
		page->width = markup_count(markup, "colspan");
		page->height = markup_count(markup, "rowspan");
	} else if (IS(name, "br") && markup->collects) {
		markup_append(markup, " ", 1);
	}
}

static void add_cell(struct page *page)
{
	struct html_row *at = page->at;
	struct grid *grid = page->markup.grid;

	page->markup.collects = false;
	while (at->column <= LIST_MAX && page->covered[at->column] >= at->row)
		at->column++;
	if (at->column > LIST_MAX)
		grid_exceed(grid, at->row, LIST_MAX, "columns");
	page->last = grid_add(grid, markup_take(&page->markup), at->row, at->column);
	if (page->width > 1)
		page->last = NULL;
	for (; page->width-- && at->column <= LIST_MAX; at->column++)
		page->covered[at->column] = at->row + page->height - 1;
}

static void close_element(struct markup *markup, const char *name)
{
	struct page *page = (struct page *)markup;

	if (IS(name, "table") && page->at > page->tables) {
		page->at--;
		page->is_new_table = true;
	} else if (IS(name, "td", "th") && markup->collects) {
		add_cell(page);
	} else if (IS(name, "tr") && page->last) {
		page->last->ends_row = true;
	}
}

int form_html(struct grid *grid, const char *path, const char *text)
{
	struct page page = {
		.markup = { open_element, close_element, grid, .is_html = true },
		.tables = { { 1, 1 } },
		.at = page.tables,
	};

	if (library_load(LIBXML_SONAME, path))
		return -1;
	markup_parse(&page.markup, text, strlen(text));
	return 0;
}
