// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses the runs of RAM bytes that cover all changes in the fewest bus bytes.
 *
 * With its pointer, a run of n bytes costs 2 + 2n inside a transfer and 4 + n
 * at the end of one. That makes 4 for a lone byte, and 4 + n for any other run.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/math.h>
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

/* What it costs to take the pointer to the end: a device-select before the next run. */
static unsigned int seglcd_end_cost(enum seglcd_ram_end end)
{
	return end == SEGLCD_END_DESELECTS ? 64 * 2 : 0;
}

/* The cheapest way to finish from a column on: this run, and then go on at @next. */
struct seglcd_choice {
	u16 cost;
	u8 start;
	u8 n;
	u8 next;
};

static void seglcd_consider(const struct seglcd_plan *plan, const struct seglcd_mode *mode,
			    struct seglcd_choice *best, unsigned int column, unsigned int start,
			    unsigned int n, unsigned int extra)
{
	unsigned int bit = start * mode->backplanes + n * BITS_PER_BYTE;
	unsigned int next = bit / mode->backplanes, cost;

	/* A column that the run writes in part may be done with. */
	if (next >= mode->columns)
		next = mode->columns;
	else if (!(plan->dirty[next] >> (bit % mode->backplanes)))
		next++;

	cost = seglcd_run_cost(n) + extra + best[next].cost;
	if (next > column && cost < best[column].cost)
		best[column] = (struct seglcd_choice) { cost, start, n, next };
}

/* The RAM as one stream of bits, solved from the right. */
static void seglcd_plan_stream(struct seglcd_plan *plan, const struct seglcd_mode *mode,
			       enum seglcd_ram_end end, unsigned int max_run)
{
	unsigned int rows = mode->backplanes, bits = mode->columns * rows;
	/* How far a run can go with no harm. */
	unsigned int room = bits - (end == SEGLCD_END_DESELECTS);
	struct seglcd_choice best[SEGLCD_MAX_COLUMNS + 1] = { };
	unsigned int column, n;

	for (column = mode->columns; column--;) {
		best[column].next = column + 1;
		best[column].cost = plan->dirty[column] ? U16_MAX : best[column + 1].cost;
		if (!plan->dirty[column])
			continue;

		/* A run starts here, or as far to the left as it must to stay within the room. */
		for (n = 1; n <= min(max_run, room / BITS_PER_BYTE); n++)
			seglcd_consider(plan, mode, best, column,
					min(column, (room - n * BITS_PER_BYTE) / rows), n, 0);

		n = DIV_ROUND_UP(bits - column * rows, BITS_PER_BYTE);
		if (end != SEGLCD_END_UNKNOWN && n <= max_run)
			seglcd_consider(plan, mode, best, column, column, n, seglcd_end_cost(end));
	}

	for (column = 0; column < mode->columns; column = best[column].next)
		if (best[column].n)
			plan->run[best[column].start] = best[column].n;
}

/*
 * With holes, a byte spans three columns and misses the last bit of the third,
 * so runs may have to overlap. This walks the columns with a state of three
 * base-3 digits, one for each of the last three columns, the oldest highest:
 * no byte starts there (0), the first of a run (1), or a later one (2).
 */
#define SEGLCD_STATES	27
#define SEGLCD_HOLE	BIT(2)

static void seglcd_plan_column(u16 *cost, u64 *dropped, u8 dirty, unsigned int extra)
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
				total += seglcd_run_cost(oldest + 1) - seglcd_run_cost(oldest) +
					 extra;
			if (total < cost[state]) {
				cost[state] = total;
				best = oldest;
			}
		}
		*dropped |= (u64)best << (2 * state);
	}
}

static void seglcd_plan_holes(struct seglcd_plan *plan, const struct seglcd_mode *mode,
			      enum seglcd_ram_end end, unsigned int max_run)
{
	/* For each column and state, the digit that fell off on the cheapest way there. */
	u64 dropped[SEGLCD_MAX_COLUMNS];
	u16 cost[SEGLCD_STATES];
	unsigned int column, state = 0, i;

	memset(cost, 0xff, sizeof(cost));
	cost[0] = 0;
	for (column = 0; column < mode->columns; column++)
		seglcd_plan_column(cost, &dropped[column], plan->dirty[column],
				   column + 3 >= mode->columns ? seglcd_end_cost(end) : 0);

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

void seglcd_plan(struct seglcd_plan *plan, const struct seglcd_mode *mode, enum seglcd_ram_end end,
		 unsigned int max_run)
{
	memset(plan->run, 0, sizeof(plan->run));
	if (mode->holes)
		seglcd_plan_holes(plan, mode, end, max_run);
	else
		seglcd_plan_stream(plan, mode, end, max_run);
}
