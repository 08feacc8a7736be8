/* SPDX-License-Identifier: GPL-2.0-only */
/* The options that say how to read a table, from the command line and from the table itself. */
#ifndef SEGLCD_IMPORT_REQUEST_H
#define SEGLCD_IMPORT_REQUEST_H

#include "import/lettering.h"
#include "model/panel.h"

#define FACE_DIGITS	"81-"
#define FACE_MARKS	".,:"	/* in the order of enum mark */
#define FACE_HELP \
	"type 8 for a digit and 1 for a half digit, with each dot, colon or sign, and a space between lines"

/* --encoding, --rows and --sheet. Zero means that the option was not given. */
struct selection {
	const char *encoding;
	int first_row, last_row;
	int sheet;
};

static inline bool selection_has_row(const struct selection *selection, int row)
{
	return !selection->last_row || (row >= selection->first_row && row <= selection->last_row);
}

/* A line such as "# --face 88:88" */
struct option_line {
	const char *text;	/* "face 88:88", without a spreadsheet's padding and quotes */
	const char *path;
	int row;
	bool is_foreign;	/* it belongs to another table than the one that --rows selects */
};

/* --cell CELLS=MEANING, or --bar MEANING=CELLS. Each name is for field_has_name(). */
struct edit {
	const char *meaning;
	struct field cells;	/* as one name, because the text of a cell may look like a list */
	struct field *names;	/* as a list, with its ranges expanded */
	int count;
};

struct request {
	struct choices choices;		/* those of the command line come first */
	struct selection selection;
	struct wiring wiring;		/* only what the table's own options say */
	const char *face;
	bool from_right;
	struct lettering narrow, wide;	/* @wide is empty unless it was given */
	char numerals[NARROW + 1];	/* the numbers of a to g, if the strokes are numbered */
	bool is_partial[LIST_MAX];
	struct panel lines;		/* has only those of --line; needs panel_drop_lines() */
	struct edit *edits, *bars;	/* if two edits name one cell, the later one wins */
	int edit_count, bar_count, name_count;
};

/* Both print their errors. The request starts as {}. */
int request_select(struct selection *selection, const struct choices *given);
int request_read(struct request *request, const struct choices *given,
		 const struct option_line *lines, int count);

#endif
