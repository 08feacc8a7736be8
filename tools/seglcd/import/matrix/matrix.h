/* SPDX-License-Identifier: GPL-2.0-only */
/* Second stage of the import: from the cells of a file to one cell for each pin and COM. */
#ifndef SEGLCD_IMPORT_MATRIX_H
#define SEGLCD_IMPORT_MATRIX_H

#include "import/cells/document.h"

/* A pin of the glass that is not a COM. Any of the fields but @place can be NULL. */
struct column {
	const struct field *place;	/* its first cell, for messages */
	const struct field *heading;	/* its number */
	const struct field *seg;	/* its cell in the row of the chip's outputs */
	const struct field *alias;	/* such as SEG3, which may not be the chip's output */
	const struct field *cells[PANEL_COMS_MAX];
	int number;			/* from the heading, or else counted from 1 */
};

/* Where the pins' numbers come from */
enum numbering {
	NUMBERED_BY_ORDER,	/* nowhere: they count the rows or columns */
	NUMBERED_BY_PIN,
	NUMBERED_BY_ALIAS,
};

enum guess_kind {
	GUESS_COM_LABELS,	/* no cell reads COM; the COMs begin at @cell */
	GUESS_STATIC,		/* a list names no COM */
	GUESS_NAME_ORDER,	/* a cell has a name for each COM */
	GUESS_SHORT_LIST,	/* @cell lacks @number of these names */
	GUESS_UNUSED_COM,	/* @cell is the pin of a COM that has no elements */
	GUESS_PIN_ORDER,	/* the headings from @cell on are not pin numbers */
	GUESS_SCATTERED,	/* the pin numbers, from @cell up, are far apart and in no order */
	GUESS_STRAY_PIN,	/* @cell is out of order, and after the last stroke */
	GUESS_PIN_LABEL,	/* @cell labels the numbers that were taken as pins */
	GUESS_NUMBERS,		/* ignored numbers; @number is 1 if @cell could say PIN or SEG */
	GUESS_SHORT_ROW,	/* @cell ends its row early; @number is the row's last column */
	GUESS_DETACHED,		/* the pins from @cell on follow a gap after row @number */
	GUESS_IGNORED,		/* @cell may be an element; in column 0 it is a comment line */
};

struct guess {
	enum guess_kind kind;
	const struct field *cell;
	int number;
};

struct matrix {
	const struct document *document;
	const struct grid *grid;	/* in which it was found */
	bool is_list;			/* a list of pins or of elements, not rows by columns */
	bool is_map;			/* laid out exactly as "seglcd map" 1.x wrote its files */
	struct panel_com coms[PANEL_COMS_MAX];		/* by rising number */
	const struct field *labels[PANEL_COMS_MAX];	/* COM1, even if the file has none */
	const struct field *backplanes[PANEL_COMS_MAX];	/* "BP2" in the SEG row, or NULL */
	struct column *pins;		/* by rising number; at least one, at most LIST_MAX */
	enum numbering numbering;
	bool has_outputs;		/* it has a SEG row */
	int first_row, last_row;	/* of the cells that were used */
	int ignored;			/* how many cells were taken as titles or notes */
	struct guess *guesses;
	int com_count, pin_count, guess_count;
};

int matrix_find(struct matrix *matrix, const struct document *document,
		const struct request *request);

#endif
