// SPDX-License-Identifier: GPL-2.0-only
/* Gives the COMs labels such as COM1, in a table that names them otherwise or not at all. */
#include <string.h>

#include "import/matrix/attempt.h"

#define TRIES_MAX	8
#define LABELS_PINS	(SAYS_PIN | SAYS_SEG | SAYS_CORNER)

/* The grid that is read, and the copy that gets the labels. A field's id is its index in both. */
struct labelling {
	const struct grid *grid;
	struct grid copy;
};

static int number_after(const struct field *field, const char *prefix)
{
	const char *text = field ? field->text : "";
	int number;

	if (strncasecmp(text, prefix, strlen(prefix)))
		return -1;
	text += strlen(prefix);
	number = scan_number(&text);
	return *text ? -1 : number;
}

/* Returns the next field to the right, or in one of the next two rows. */
static const struct field *next_field(const struct grid *grid, const struct field *field, bool down)
{
	struct span row = field ? grid_next(grid, field->y, 1) : (struct span){};

	if (field && !down)
		return field + 1 < grid_row(grid, field->y).end ? field + 1 : NULL;
	return !span_size(row) ? NULL : span_at(row, field->x) ?:
	       span_at(grid_next(grid, span_y(row), 1), field->x);
}

/* Whether the fields from this one on count up from 0 or 1, or down to it. If so, labels them. */
static bool label_series(struct labelling *job, const struct field *field, bool down,
			 const char *prefix)
{
	int first = number_after(field, prefix), count = 0;
	int step = first > 1 || !number_after(next_field(job->grid, field, down), prefix) ? -1 : 1;
	const struct field *series[PANEL_COMS_MAX + 1];

	for (; count <= PANEL_COMS_MAX && first + count * step >= 0 &&
	     number_after(field, prefix) == first + count * step;
	     field = next_field(job->grid, field, down))
		series[count++] = field;
	if (count < 2 || count > PANEL_COMS_MAX || (step < 0 && first > count))
		return false;
	for (int i = 0; i < count; i++)
		field_set_com(&job->copy.fields[series[i]->id], first + i * step);
	return true;
}

static bool label_beside(struct labelling *job, const struct field *label, const char *prefix)
{
	const struct field *right = next_field(job->grid, label, false);
	const struct field *below = next_field(job->grid, label, true);
	/* "COM\SEG" names the rows first. */
	bool down = is(label, F_HEADING) && !strncasecmp(label->text, "COM", 3);

	/* The last two are for a heading of two levels. */
	return label_series(job, down ? below : right, down, prefix) ||
	       label_series(job, down ? right : below, !down, prefix) ||
	       label_series(job, below, false, prefix) || label_series(job, right, true, prefix);
}

/* In the list of static glass, the COM is in line with the strokes, and the numbers are pins. */
static bool is_static_pin(const struct grid *grid, const struct field *com)
{
	int in_line = span_count(grid_row(grid, com->y), F_STROKE) +
		      span_count(grid_row(grid->across, com->x), F_STROKE);

	return 2 * in_line > span_count(grid_all(grid), F_STROKE) ||
	       (com > grid_row(grid, com->y).first && is(com - 1, F_NUMBER));
}

/* The word COM once, and then numbers. Returns whether the file has that word. */
static bool label_numbers(struct labelling *job)
{
	struct span all = grid_all(job->grid);
	bool any = false;

	for (int tries = 0; all.first < all.end && tries < TRIES_MAX; all.first++) {
		const struct field *field = all.first;
		bool is_com = is(field, F_BARE_COM);

		if (!is_com && !(is(field, F_HEADING) && strcasestr(field->text, "COM")))
			continue;
		tries++;
		any |= is_com;
		if ((is_com && is_static_pin(job->grid, field)) || !label_beside(job, field, ""))
			continue;
		any = true;
		if (is_com)
			field_set_text(&job->copy.fields[field->id], "");
	}
	return any;
}

/* C0, D0 or Bit 0 and so on, which start at @first. @label is the heading next to that, if any. */
static bool label_prefixed(struct labelling *job, const struct field *label,
			   const struct field *first)
{
	char prefix[8];

	if (!first || is(first, F_NUMBER))
		return false;
	snprintf(prefix, sizeof(prefix), "%.*s", (int)strcspn(first->text, "0123456789"),
		 first->text);
	if (!*prefix || IS(prefix, "COM") ||
	    !(label ? label_beside(job, label, prefix) : label_series(job, first, false, prefix) ||
	      label_series(job, first, true, prefix)))
		return false;

	/* The COM pins have the same names, unless those could be elements. */
	for (int i = 0; i < job->grid->count && prefix[1]; i++)
		if (number_after(&job->grid->fields[i], prefix) >= 0)
			field_set_com(&job->copy.fields[i],
				      number_after(&job->grid->fields[i], prefix));
	job->copy.guessed_coms |= !IS(prefix, "C");
	return true;
}

static bool label_beside_pins(struct labelling *job)
{
	struct span all = grid_all(job->grid);
	bool any = false;

	for (int tries = 0; all.first < all.end && tries < TRIES_MAX; all.first++) {
		if (!is(all.first, LABELS_PINS))
			continue;
		tries++;
		any |= label_prefixed(job, all.first, next_field(job->grid, all.first, false)) ||
		       label_prefixed(job, all.first, next_field(job->grid, all.first, true));
	}
	return any;
}

/* A map of the chip's RAM has a bit for each COM. */
static void label_bits(struct labelling *job)
{
	for (struct span all = grid_all(job->grid); span_size(all); all.first++)
		if (!strncasecmp(all.first->text, "bit", 3) && label_prefixed(job, NULL, all.first))
			return;
}

/* Returns how many elements follow a pin number in this row, or 0 if it is not such a row. */
static int count_after_pin(struct span row)
{
	if (!is(row.first, F_NUMBER) || span_count(row, F_STROKE) < 2)
		return 0;
	for (const struct field *field = row.first + 1; field < row.end; field++)
		if (is(field, F_NUMERAL) && *field->text <= '9')
			return 0;
	return span_size(row) - 1;
}

/* Rows of a pin and its elements, all of one length, with no heading: adds one. */
static bool add_heading(struct labelling *job, const struct grid *grid)
{
	struct span first = {}, above;
	int count = 0, rows = 0;

	for (struct span row = {}; grid_step(grid, &row);) {
		int length = count_after_pin(row);

		if (length && count && length != count)
			return false;
		first = count ? first : row;
		count = count ?: length;
		rows += length > 0;
	}
	above = grid_row(grid, span_y(first) - 1);
	if (rows < 2 || count > PANEL_COMS_MAX || grid->count + count > CELLS_MAX ||
	    (span_size(above) == count + 1 && is(above.first, LABELS_PINS)))
		return false;

	for (const struct field *field = first.first; field < grid_all(grid).end; field++)
		*(grid->transposed ? &job->copy.fields[field->id].x :
				     &job->copy.fields[field->id].y) += 1;
	for (int i = 1; i <= count; i++) {
		struct field *label = PUSH(job->copy.fields, job->copy.count);

		*label = job->grid->fields[first.first[i].id];
		label->printed = NULL;
		label->ends_row = false;
		label->adrift = false;
		field_set_com(label, i);
	}
	job->copy.guessed_coms = true;
	return true;
}

const struct grid *grid_label_coms(const struct grid *grid)
{
	struct labelling job = { .grid = grid };

	/* In a list of elements, the numbers under COM are data. */
	if (span_find(grid_all(grid), F_COM) || shape_triples.score(grid) ||
	    shape_triples.score(grid->across))
		return grid;
	job.copy = grid_copy(grid);
	if (!label_numbers(&job) && !label_beside_pins(&job) && !add_heading(&job, grid) &&
	    !add_heading(&job, grid->across))
		label_bits(&job);
	return grid_pair(&job.copy);
}
