/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NXP_SEGLCD_RAM_H
#define NXP_SEGLCD_RAM_H

#include <linux/types.h>

#include "chip.h"
#include "image.h"

struct seglcd_cache;
struct seglcd_frame;

/* The display RAM of a chip or a cascade, and the way there. */
struct seglcd_ram {
	struct seglcd_cache *cache;
	struct seglcd_frame *frame;
	/* From left to right. */
	u8 subaddress[SEGLCD_MAX_CASCADE];
	u8 nr_chips;
	/* The subaddress counter, or SEGLCD_UNKNOWN. */
	u8 selected;
	/* @sent is what the RAM holds. */
	bool known;
	struct seglcd_image sent;
};

void seglcd_ram_forget(struct seglcd_ram *ram);
void seglcd_ram_send(struct seglcd_ram *ram, const struct seglcd_mode *mode,
		     const struct seglcd_image *image);

#endif
