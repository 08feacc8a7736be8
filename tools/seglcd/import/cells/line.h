/* SPDX-License-Identifier: GPL-2.0-only */
/* One line of a text whose cells are separated by spaces */
#ifndef SEGLCD_IMPORT_LINE_H
#define SEGLCD_IMPORT_LINE_H

#include "import/grid.h"
#include "import/limits.h"

/* What a line is the heading of */
enum heads {
	HEADS_NOTHING,
	HEADS_PINS,
	HEADS_COMS,
};

struct text_line {
	struct field words[LINE_WORDS_MAX];	/* x and end are columns on the screen */
	int count;
	bool is_prose;		/* a title or a note, whose words are left out */
	bool is_too_long;
	enum heads heads;
	int first_key;		/* the word at which the heading's pins or COMs begin */
};

/* Returns the next line. @under is what the last heading above this line heads. */
const char *line_read(struct text_line *line, const char *text, int tab_width, enum heads under);
/* Joins word @i and the next, unless the result would be too long for a cell. */
bool line_join(struct text_line *line, int i);
/* Records in the grid whether the line was prose or too long. */
void line_account(const struct text_line *line, struct grid *grid, int row);

#endif
