/* SPDX-License-Identifier: GPL-2.0-only */
/* The cells of a file in rows and columns, whatever its format. */
#ifndef SEGLCD_IMPORT_GRID_H
#define SEGLCD_IMPORT_GRID_H

#include "import/field.h"

/* How the column of a cell is known, the most reliable first */
enum columns {
	BY_SEPARATOR,
	BY_POSITION,
	BY_ORDER,	/* an empty cell has left no trace */
};

struct grid {
	struct field *fields;	/* those that are not empty, by y and then x */
	int count;
	const char *format;
	enum columns columns;
	bool is_exact;		/* spaces in it cannot be what separates the columns */
	bool transposed;
	const struct grid *across;	/* its transpose, if it comes from grid_pair() */
	bool guessed_coms;	/* its labels such as COM1 are not from the file */
	int prose;		/* lines of running text, which have no cells */
	int quote_row, quote_column;	/* where a quote opens that is never closed */
	const char *excess;	/* the first limit that the file exceeds, such as "64 sheets" */
	int excess_row;
};

/* Adjacent fields of one row */
struct span {
	const struct field *first, *end;
};

/* Returns NULL if the field is empty or the grid is full. The next call moves the fields. */
struct field *grid_add(struct grid *grid, struct field field, int row, int column);
void grid_exceed(struct grid *grid, int row, int limit, const char *what);
/* Sorts and numbers the fields. */
void grid_finish(struct grid *grid);
/* Returns a copy that can be changed, and then needs grid_finish() or grid_pair(). */
struct grid grid_copy(const struct grid *grid);
/* Finishes the grid, and returns it linked to its transpose. */
const struct grid *grid_pair(struct grid *grid);

/* Returns the one of a pair whose rows are those of the file. */
static inline const struct grid *grid_of_file(const struct grid *grid)
{
	return grid->transposed ? grid->across : grid;
}

struct span grid_all(const struct grid *grid);
struct span grid_span(const struct grid *grid, int y, int left, int right);
struct span grid_row(const struct grid *grid, int y);
/* Returns the next row that has a field, upward if @step is -1. At the end, the span is empty. */
struct span grid_next(const struct grid *grid, int y, int step);

/* For a loop over the rows that have a field. @row starts as {}. */
bool grid_step(const struct grid *grid, struct span *row);
const struct field *span_at(struct span row, int x);
const struct field *grid_at(const struct grid *grid, int y, int x);

static inline int span_size(struct span span)
{
	return span.end - span.first;
}

/* Returns the row's y, or -1 if it is empty. */
static inline int span_y(struct span span)
{
	return span_size(span) ? span.first->y : -1;
}

/* These look for fields that have any of the flags. */
int span_count(struct span span, unsigned int flags);
const struct field *span_find(struct span span, unsigned int flags);

#endif
