// SPDX-License-Identifier: GPL-2.0-only
/* Finds the groups of rows that are labelled with COMs. */
#include <limits.h>

#include "import/matrix/blocks.h"

#define BLOCKS_MAX	1024	/* further labels are left over, and their strokes are reported */
#define LABEL_GAP_MAX	6	/* rows */
#define HEADING_ROWS	4

struct span block_cells(const struct grid *grid, const struct block *block, int com)
{
	return grid_span(grid, block->coms[com] ? block->coms[com]->y : -1, block->left,
			 block->right);
}

static int count_strokes(const struct grid *grid, struct block *block)
{
	block->strokes = 0;
	block->evidence = 0;
	for (int com = 0; com <= COM_NUMBER_MAX; com++) {
		block->strokes += span_count(block_cells(grid, block, com), F_STROKE);
		block->evidence += span_evidence(block_cells(grid, block, com));
	}
	return block->strokes;
}

/* Starts a new block if there is none, or if it already has this COM. */
static struct block *add_label(struct blocks *blocks, struct block *block,
			       const struct field *label)
{
	if (!block || (label->com <= COM_NUMBER_MAX && block->coms[label->com])) {
		block = PUSH(blocks->list, blocks->count);
		*block = (struct block){
			.first = label, .top = label->y, .left = label->x + 1, .right = INT_MAX,
		};
	}
	if (label->com > COM_NUMBER_MAX)
		block->excess = block->excess ?: label;
	else
		block->coms[label->com] = label;
	block->bottom = label->y;
	block->count++;
	return block;
}

/* Labels in one column belong together until a number repeats. */
static void find_runs(struct blocks *runs, const struct grid *grid)
{
	for (const struct field *field = grid->fields; field < grid_all(grid).end; field++) {
		struct block *run = NULL;

		if (!is(field, F_ANY_COM) || runs->count == BLOCKS_MAX)
			continue;
		for (int i = runs->count - 1; i >= 0 && !run; i--)
			if (runs->list[i].first->x == field->x)
				run = &runs->list[i];
		if (run && (is(field, F_BARE_COM) || is(run->first, F_BARE_COM) ||
			    (!grid->transposed && field->y > run->bottom + LABEL_GAP_MAX)))
			run = NULL;
		add_label(runs, run, field);
	}
}

static bool share_rows(const struct block *a, const struct block *b)
{
	return a->top <= b->bottom && b->top <= a->bottom;
}

/* A COM under a pin number is that pin, and not the label of a row. */
static bool holds_pins(const struct grid *grid, const struct blocks *runs, const struct block *run)
{
	bool is_numbered = is(span_at(grid_next(grid, run->top, -1), run->first->x), F_NUMBER);

	for (const struct block *other = runs->list; other < runs->list + runs->count; other++)
		if (other->first->x < run->first->x && share_rows(run, other) &&
		    other->count + is_numbered > run->count)
			return true;
	return run->count == 1 &&
	       (is_numbered || is(span_at(grid_next(grid, run->top, 1), run->first->x), F_NUMBER));
}

/* Whether one of the rows above the block has a number in this column */
static bool is_numbered(const struct grid *grid, const int *above, int x)
{
	for (int i = 0; i < HEADING_ROWS; i++)
		if (is(grid_at(grid, above[i], x), F_NUMBER))
			return true;
	return false;
}

/* With the COMs in columns, a table ends where other text follows it after an empty line. */
static void find_end(const struct grid *grid, const struct grid *file, struct block *block)
{
	int above[HEADING_ROWS], last = -1;

	for (int i = 0; i < HEADING_ROWS; i++)
		above[i] = span_y(grid_next(grid, i ? above[i - 1] : block->top, -1));
	for (int com = 0; com <= COM_NUMBER_MAX; com++) {
		struct span row = block_cells(grid, block, com);

		for (const struct field *field = row.first; field < row.end; field++)
			if (field->x > last && is(field, F_STROKE) &&
			    is_numbered(grid, above, field->x))
				last = field->x;
	}
	for (int next; last >= 0 && last <= block->right; last = next) {
		next = span_y(grid_next(file, last, 1));
		if (next > last + 1 && next <= block->right && !is_numbered(grid, above, next))
			block->right = next - 1;
	}
}

static void set_bounds(const struct grid *grid, const struct blocks *blocks, struct block *block)
{
	struct block before = *block;
	bool is_first = true;
	int x = block->first->x;

	for (const struct block *other = blocks->list; other < blocks->list + blocks->count;
	     other++) {
		if (other == block || !(grid->transposed || share_rows(block, other)))
			continue;
		is_first &= other->first->x >= x;
		if (other->first->x > x && other->first->x <= block->right)
			block->right = other->first->x - 1;
	}
	if (grid->transposed)
		find_end(grid, grid->across, block);
	if (count_strokes(grid, block) || !is_first || block->right < INT_MAX || block->count == 1)
		return;

	/* The labels may come last, as in "1A, 1B, 1C  // COM0". */
	before.left = 0;
	before.right = x - 1;
	if (count_strokes(grid, &before) >= 5)
		*block = before;
}

/* Returns the row's COM label if it has exactly one. A row that names several is a heading. */
static const struct field *only_com(struct span row)
{
	const struct field *label = span_find(row, F_COM);

	for (const struct field *field = label; label && field < row.end; field++)
		if (is(field, F_COM) && field->com != label->com)
			return NULL;
	return label;
}

/* Returns how many strokes there are if each COM is named only under its own pin. */
static int find_diagonal(struct blocks *blocks, const struct grid *grid)
{
	struct block *block = NULL;
	int strokes = 0;

	for (struct span row = {}; grid_step(grid, &row) && blocks->count < BLOCKS_MAX;)
		if (only_com(row))
			block = add_label(blocks, block, only_com(row));
	for (int i = 0; i < blocks->count; i++) {
		block = &blocks->list[i];
		if (block->count < 2)
			return 0;
		block->left = 0;
		block->is_diagonal = true;
		strokes += count_strokes(grid, block);
	}
	return strokes;
}

static int compare_blocks(const void *first, const void *second)
{
	const struct block *a = first, *b = second;

	return a->first->row - b->first->row ?: a->first->column - b->first->column;
}

struct blocks blocks_find(const struct grid *grid)
{
	struct blocks runs = {}, blocks = {}, diagonal = {};
	bool has_several = false;
	int strokes = 0;

	find_runs(&runs, grid);
	for (int i = 0; i < runs.count; i++) {
		const struct block *run = &runs.list[i];

		if (holds_pins(grid, &runs, run) || (has_several && run->count == 1))
			continue;
		/* Beside blocks of several COMs, a single one is a word in a note or a drawing. */
		if (!has_several && run->count > 1)
			blocks.count = 0;
		has_several = run->count > 1;
		*PUSH(blocks.list, blocks.count) = *run;
	}
	for (int i = 0; i < blocks.count; i++) {
		set_bounds(grid, &blocks, &blocks.list[i]);
		strokes += blocks.list[i].strokes;
	}

	if (!has_several && find_diagonal(&diagonal, grid) >= (strokes ?: 1))
		blocks = diagonal;
	if (blocks.count)
		qsort(blocks.list, blocks.count, sizeof(*blocks.list), compare_blocks);
	return blocks;
}
