// SPDX-License-Identifier: GPL-2.0-only
/*
 * A run starts at any column. Its n bytes cost 2 + 2n inside a transfer, or
 * 4 + n as a transfer's end, and an update has at least one end.
 *
 * The search visits each bit of the RAM at which a byte can begin, and tries
 * all that can begin there: nothing, or a byte of either kind of run. The rest
 * depends only on the choices within the last byte's length and on whether
 * there is an end yet, so only the cheapest way to each such state is kept.
 */
#include <string.h>

#include "floor.h"

enum choice { NOTHING, INSIDE, END, CHOICES };

/* Eight choices, in static mode */
#define HISTORIES_MAX	6561
#define UNREACHED	255

struct search {
	const struct ram *ram;
	const bool *changed;
	int bits;
	/* From a byte to the next of its run */
	int stride;
	/* Between the bits at which a byte can begin */
	int grain;
	/* A history is a number in base CHOICES, with the latest choice last. */
	int histories;
};

static int price(const struct search *search, int bit, enum choice choice, enum choice before)
{
	static const int first[] = { [INSIDE] = 4, [END] = 5 };
	static const int further[] = { [INSIDE] = 2, [END] = 1 };
	const struct ram *ram = search->ram;
	int extra = bit + search->stride >= search->bits ? ram->reselect : 0;

	if (choice == NOTHING)
		return 0;
	if (ram->closed_end && bit + 8 > search->bits)
		return UNREACHED;
	if (choice == before)
		return further[choice] + extra;
	return bit % ram->backplanes ? UNREACHED : first[choice] + extra;
}

/* Whether the changes that no later byte can reach are written. */
static bool leaves_nothing(const struct search *search, int bit, int history)
{
	int reach = history ? bit + 8 : 0;

	for (; history && history % CHOICES == NOTHING; history /= CHOICES)
		reach -= search->grain;
	for (int at = bit; at < bit + search->grain; at++)
		if (search->changed[at] && at >= reach)
			return false;
	return true;
}

static int cheapest_within(const struct search *search, int budget)
{
	/* By history, and by whether there is an end */
	unsigned char cost[2 * HISTORIES_MAX], next[2 * HISTORIES_MAX];
	int states = 2 * search->histories, oldest = search->histories / CHOICES;
	int least = UNREACHED;

	memset(cost, UNREACHED, states);
	cost[0] = 0;
	for (int bit = 0; bit < search->bits; bit += search->grain) {
		memset(next, UNREACHED, states);
		for (int from = 0; from < states; from++) {
			for (int choice = 0; cost[from] <= budget && choice < CHOICES; choice++) {
				enum choice before = from / 2 / oldest;
				int sum = cost[from] + price(search, bit, choice, before);
				int history = from / 2 % oldest * CHOICES + choice;
				int to = 2 * history + (from % 2 || choice == END);

				if (sum <= budget && sum < next[to] &&
				    leaves_nothing(search, bit, history))
					next[to] = sum;
			}
		}
		memcpy(cost, next, states);
	}

	for (int ended = 1; ended < states; ended += 2)
		if (cost[ended] < least)
			least = cost[ended];
	return least;
}

int floor_bytes(const struct ram *ram, const bool *changed)
{
	struct search search = {
		.ram = ram,
		.changed = changed,
		.bits = ram->backplanes * ram->columns,
		/* At 1:3 a byte takes three columns, and skips their last bit. */
		.stride = ram->backplanes == 3 ? 9 : 8,
		.grain = ram->backplanes,
		.histories = 1,
	};
	int least = UNREACHED;

	if (!memchr(changed, true, search.bits))
		return 0;

	while (search.stride % search.grain || ram->backplanes % search.grain)
		search.grain--;
	for (int bit = 0; bit < search.stride; bit += search.grain)
		search.histories *= CHOICES;

	/* A small budget only saves time: most states are dearer than the answer. */
	for (int budget = 16; least == UNREACHED && budget < UNREACHED; budget *= 2)
		least = cheapest_within(&search, budget);
	return least;
}
