/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of shape_rows */
#ifndef SEGLCD_IMPORT_BLOCKS_H
#define SEGLCD_IMPORT_BLOCKS_H

#include "import/matrix/attempt.h"

/* A row for each COM. Data sheets wrap a wide table into several of these. */
struct block {
	const struct field *coms[COM_NUMBER_MAX + 1];	/* the labels, by their numbers */
	const struct field *first;			/* the top label */
	const struct field *excess;			/* a label with too high a number */
	int count;
	int top, bottom, left, right;			/* of the elements */
	int strokes, evidence;
	bool is_diagonal;		/* each COM is named only under its own pin */
	int first_column, end_column;	/* its pins in the attempt, once it is read */
};

/* The rows that number a block's columns. A missing row is an empty span. */
struct headings {
	struct span pin, seg, alias;
	const struct field *seg_label;
};

struct blocks {
	struct block *list;
	int count;
};

/* Returns them in the order of the file. */
struct blocks blocks_find(const struct grid *grid);
struct span block_cells(const struct grid *grid, const struct block *block, int com);

int headings_read(struct attempt *attempt, const struct block *block, struct headings *headings);
void headings_resolve_aliases(struct attempt *attempt);

int short_rows_check(struct attempt *attempt, const struct block *blocks, int count);
int short_rows_fail(struct attempt *attempt, const struct field *last, const char *problem);

#endif
