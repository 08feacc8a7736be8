// SPDX-License-Identifier: GPL-2.0-only
#include <limits.h>

#include "import/grid.h"
#include "import/limits.h"

void grid_exceed(struct grid *grid, int row, int limit, const char *what)
{
	if (grid->excess)
		return;
	grid->excess = pool_text("%d %s", limit, what);
	grid->excess_row = row;
}

struct field *grid_add(struct grid *grid, struct field field, int row, int column)
{
	if (!*field.text)
		return NULL;
	if (grid->count == CELLS_MAX)
		grid_exceed(grid, row, CELLS_MAX, "cells");
	if (row > ROWS_MAX)
		grid_exceed(grid, row, ROWS_MAX, "rows");
	if (column > COLUMNS_MAX)
		grid_exceed(grid, row, COLUMNS_MAX, "columns");
	if (grid->excess)
		return NULL;
	field.row = row;
	field.column = column;
	field.y = row;
	field.x = column;
	*PUSH(grid->fields, grid->count) = field;
	return &grid->fields[grid->count - 1];
}

static int compare_fields(const void *first, const void *second)
{
	const struct field *a = first, *b = second;

	return a->y - b->y ?: a->x - b->x;
}

static void sort_fields(struct grid *grid)
{
	grid->fields = grid->fields ?: pool_alloc(sizeof(struct field));
	qsort(grid->fields, grid->count, sizeof(struct field), compare_fields);
}

void grid_finish(struct grid *grid)
{
	sort_fields(grid);
	for (int i = 0; i < grid->count; i++)
		grid->fields[i].id = i;
}

struct grid grid_copy(const struct grid *grid)
{
	struct grid copy = *grid;

	copy.fields = NULL;
	copy.count = 0;
	for (int i = 0; i < grid->count; i++)
		*PUSH(copy.fields, copy.count) = grid->fields[i];
	return copy;
}

const struct grid *grid_pair(struct grid *grid)
{
	struct grid *pair = pool_alloc(2 * sizeof(*pair));

	grid_finish(grid);
	pair[0] = *grid;
	pair[1] = grid_copy(grid);
	pair[1].transposed = true;
	for (int i = 0; i < grid->count; i++) {
		pair[1].fields[i].x = grid->fields[i].y;
		pair[1].fields[i].y = grid->fields[i].x;
	}
	sort_fields(&pair[1]);
	pair[0].across = &pair[1];
	pair[1].across = &pair[0];
	return pair;
}

/* Returns the first field that is not before that place. */
static const struct field *seek(struct span span, int y, long long x)
{
	while (span_size(span)) {
		const struct field *middle = span.first + span_size(span) / 2;

		if (middle->y < y || (middle->y == y && middle->x < x))
			span.first = middle + 1;
		else
			span.end = middle;
	}
	return span.first;
}

struct span grid_all(const struct grid *grid)
{
	return (struct span){ grid->fields, grid->fields + grid->count };
}

struct span grid_span(const struct grid *grid, int y, int left, int right)
{
	const struct field *first = seek(grid_all(grid), y, left);

	return (struct span){ first, right < left ? first : seek(grid_all(grid), y, right + 1LL) };
}

struct span grid_row(const struct grid *grid, int y)
{
	return grid_span(grid, y, INT_MIN, INT_MAX);
}

struct span grid_next(const struct grid *grid, int y, int step)
{
	struct span row = grid_row(grid, y), all = grid_all(grid);

	if (step < 0)
		return grid_row(grid, row.first > all.first ? row.first[-1].y : -1);
	return grid_row(grid, row.end < all.end ? row.end->y : -1);
}

bool grid_step(const struct grid *grid, struct span *row)
{
	*row = grid_next(grid, span_y(*row), 1);
	return span_size(*row);
}

static const struct field *find_at(struct span span, int y, int x)
{
	const struct field *field = seek(span, y, x);

	return field != span.end && field->y == y && field->x == x ? field : NULL;
}

const struct field *span_at(struct span row, int x)
{
	return find_at(row, span_y(row), x);
}

const struct field *grid_at(const struct grid *grid, int y, int x)
{
	return find_at(grid_all(grid), y, x);
}

int span_count(struct span span, unsigned int flags)
{
	int count = 0;

	for (; span.first < span.end; span.first++)
		count += is(span.first, flags);
	return count;
}

const struct field *span_find(struct span span, unsigned int flags)
{
	for (; span.first < span.end; span.first++)
		if (is(span.first, flags))
			return span.first;
	return NULL;
}
