/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NXP_SEGLCD_PLAN_H
#define NXP_SEGLCD_PLAN_H

#include <linux/types.h>

#include "chip.h"

/* An update of one bank of one chip. */
struct seglcd_plan {
	/* In: for each column, a bit for each backplane that has changed. */
	u8 dirty[SEGLCD_MAX_COLUMNS];
	/* Out: the length in bytes of the run that starts at each column, or 0. */
	u8 run[SEGLCD_MAX_COLUMNS];
};

void seglcd_plan(struct seglcd_plan *plan, const struct seglcd_mode *mode, enum seglcd_ram_end end,
		 unsigned int max_run);

#endif
