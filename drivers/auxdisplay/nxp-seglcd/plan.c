// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the runs of RAM bytes that cover all changes in the fewest bus bytes.
 *
 * With its pointer, a run of n bytes costs 2 + 2n inside a transfer and 4 + n
 * at the end of one. That makes 4 for a lone byte, and 4 + n for any other run.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

/*
 * In 64ths of a byte. The odd one settles a tie for fewer runs, since lone bytes
 * with no longer run to end their transfer cost one byte more.
 */
static unsigned int seglcd_run_cost(unsigned int n)
{
	return n ? 64 * (n == 1 ? 4 : 4 + n) + 1 : 0;
}

/* The column from which to go on once all bits before @bit are written. */
static unsigned int seglcd_resume_at(const struct seglcd_plan *plan,
				     const struct seglcd_mode *mode, unsigned int bit)
{
	unsigned int column = bit / mode->backplanes;

	if (column >= mode->columns)
		return mode->columns;

	return plan->dirty[column] >> (bit % mode->backplanes) ? column : column + 1;
}

/* RAM as one stream of bits: from the right, the cheapest way to finish from each column. */
static void seglcd_plan_stream(struct seglcd_plan *plan, const struct seglcd_mode *mode,
			       bool strict_end, unsigned int max_run)
{
	unsigned int rows = mode->backplanes, bits = mode->columns * rows;
	u16 cost[SEGLCD_MAX_COLUMNS + 1];
	u8 first_run[SEGLCD_MAX_COLUMNS];
	unsigned int column, next, n;

	if (strict_end)
		max_run = min(max_run, bits / BITS_PER_BYTE);

	cost[mode->columns] = 0;
	for (column = mode->columns; column--;) {
		first_run[column] = 0;
		cost[column] = plan->dirty[column] ? U16_MAX : cost[column + 1];
		if (!plan->dirty[column])
			continue;

		for (n = 1, next = 0; n <= max_run && next < mode->columns; n++) {
			next = seglcd_resume_at(plan, mode, column * rows + n * BITS_PER_BYTE);
			if (seglcd_run_cost(n) + cost[next] < cost[column]) {
				cost[column] = seglcd_run_cost(n) + cost[next];
				first_run[column] = n;
			}
		}
	}

	for (column = 0; column < mode->columns; column = next) {
		n = first_run[column];
		next = column + 1;
		if (!n)
			continue;

		next = seglcd_resume_at(plan, mode, column * rows + n * BITS_PER_BYTE);
		if (strict_end)
			column = min(column, (bits - n * BITS_PER_BYTE) / rows);
		plan->run[column] = n;
	}
}

/*
 * With holes, a byte spans three columns and misses the last bit of the third,
 * so runs may have to overlap. This walks the columns with a state of three
 * base-3 digits, one for each of the last three columns, the oldest highest:
 * no byte starts there (0), the first of a run (1), or a later one (2).
 */
#define SEGLCD_STATES	27
#define SEGLCD_HOLE	BIT(2)

static void seglcd_plan_column(u16 *cost, u64 *dropped, u8 dirty)
{
	u16 old[SEGLCD_STATES];
	unsigned int state, oldest;

	memcpy(old, cost, sizeof(old));
	*dropped = 0;

	for (state = 0; state < SEGLCD_STATES; state++) {
		unsigned int here = state % 3, best = 0;

		cost[state] = U16_MAX;
		/* Some byte must reach the column; one from two columns back misses its hole. */
		if (dirty && !(dirty & SEGLCD_HOLE ? state % 9 : state))
			continue;

		for (oldest = 0; oldest < 3; oldest++) {
			unsigned int total = old[oldest * 9 + state / 3];

			if (here && here != (oldest ? 2 : 1))
				continue;
			if (here)
				total += seglcd_run_cost(oldest + 1) - seglcd_run_cost(oldest);
			if (total < cost[state]) {
				cost[state] = total;
				best = oldest;
			}
		}
		*dropped |= (u64)best << (2 * state);
	}
}

static void seglcd_plan_holes(struct seglcd_plan *plan, const struct seglcd_mode *mode,
			      unsigned int max_run)
{
	/* For each column and state, the digit that fell off on the cheapest way there. */
	u64 dropped[SEGLCD_MAX_COLUMNS];
	u16 cost[SEGLCD_STATES];
	unsigned int column, state = 0, i;

	memset(cost, 0xff, sizeof(cost));
	cost[0] = 0;
	for (column = 0; column < mode->columns; column++)
		seglcd_plan_column(cost, &dropped[column], plan->dirty[column]);

	for (i = 1; i < SEGLCD_STATES; i++)
		if (cost[i] < cost[state])
			state = i;

	for (column = mode->columns; column--;) {
		if (state % 3) {
			plan->run[column] = 1;
			if (column + 3 < mode->columns && plan->run[column + 3] < max_run) {
				plan->run[column] += plan->run[column + 3];
				plan->run[column + 3] = 0;
			}
		}
		state = (dropped[column] >> (2 * state) & 3) * 9 + state / 3;
	}
}

void seglcd_plan(struct seglcd_plan *plan, const struct seglcd_mode *mode, bool strict_end,
		 unsigned int max_run)
{
	memset(plan->run, 0, sizeof(plan->run));
	if (mode->holes)
		seglcd_plan_holes(plan, mode, max_run);
	else
		seglcd_plan_stream(plan, mode, strict_end, max_run);
}
