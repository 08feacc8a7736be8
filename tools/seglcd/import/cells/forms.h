/* SPDX-License-Identifier: GPL-2.0-only */
/* The readers of the file formats. Each adds cells to a grid. */
#ifndef SEGLCD_IMPORT_FORMS_H
#define SEGLCD_IMPORT_FORMS_H

#include "import/grid.h"
#include "import/limits.h"
#include "import/request.h"

/*
 * Returns a copy of the text without comment markers and comment lines, and with ASCII for the
 * characters of boxes. With @has_separators, a marker in the middle of a cell is part of the cell.
 */
char *text_unwrap(const char *text, bool has_separators);
/* Returns what follows "# --" if the line gives an option, or NULL. */
const char *line_option(const char *line);

/* Appends the options in the text to the list. Prints an error if there are too many. */
int option_lines_find(struct option_line **list, int *count, const char *path, const char *text,
		      const struct selection *selection);

void form_csv(struct grid *grid, const char *text, char separator);
void form_bars(struct grid *grid, const char *text);
void form_aligned(struct grid *grid, const char *text, int tab_width);
void form_ordered(struct grid *grid, const char *text);

/* These print an error and return -1 on failure. */
int form_html(struct grid *grid, const char *path, const char *text);

struct workbook {
	const char *path;
	int only;		/* the one sheet to read, from 1; or 0 for all */
	struct grid *sheets;
	int count;
};

int form_workbook(struct workbook *book, const char *data, size_t size);

#endif
