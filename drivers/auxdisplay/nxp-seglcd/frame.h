/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NXP_SEGLCD_FRAME_H
#define NXP_SEGLCD_FRAME_H

#include <linux/types.h>

#include "bus.h"

/* The control byte that announces commands. */
#define SEGLCD_COMMANDS	0x00

/* The transfer being gathered. */
struct seglcd_frame {
	struct device *dev;
	struct seglcd_bus bus;
	u8 buf[SEGLCD_MAX_WRITE];
	unsigned int len;
	/* Index of the last control byte. */
	unsigned int tail;
	/* Once set, nothing more is sent until the flush that reports it. */
	int error;
	/* Some transfer has succeeded. */
	bool answered;
};

void seglcd_frame_add(struct seglcd_frame *frame, u8 control, const u8 *bytes, unsigned int n);
int seglcd_frame_flush(struct seglcd_frame *frame);

static inline void seglcd_frame_command(struct seglcd_frame *frame, u8 command)
{
	seglcd_frame_add(frame, SEGLCD_COMMANDS, &command, 1);
}

#endif
