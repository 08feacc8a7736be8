/* SPDX-License-Identifier: GPL-2.0-only */
/* The link to the chip: a few operations, implemented once for each kind of chip. */
#ifndef NXP_SEGLCD_LINK_H
#define NXP_SEGLCD_LINK_H

#include <linux/errno.h>
#include <linux/types.h>

#include "bus.h"
#include "chip.h"
#include "image.h"
#include "ram.h"

/* From refresh(): the chip must be brought up again. */
#define SEGLCD_NEEDS_RESET	1
/* From initialize(): it is another chip. Not -ENODEV, which an unplugged adapter returns. */
#define SEGLCD_WRONG_CHIP	(-EMEDIUMTYPE)

struct seglcd_link;

/*
 * set() and draw() send only what has changed, immediately or at the next flush().
 * After an error they send nothing more, and flush() returns it.
 */
struct seglcd_link_ops {
	/* Allocates the link's private data. Sends nothing. */
	int (*attach)(struct seglcd_link *link);
	/* Initializes the chip from any state, and forgets all that was sent to it. */
	int (*initialize)(struct seglcd_link *link);
	void (*set)(struct seglcd_link *link, const struct seglcd_settings *settings);
	/* The chip has been set to @mode. */
	void (*draw)(struct seglcd_link *link, const struct seglcd_mode *mode,
		     const struct seglcd_image *image);
	/* Makes the next draw() send the whole picture. */
	void (*forget_picture)(struct seglcd_link *link);
	int (*flush)(struct seglcd_link *link);
	/* Repairs what noise has changed. Never turns on a chip that may be uninitialized. */
	int (*refresh)(struct seglcd_link *link, const struct seglcd_settings *settings,
		       const struct seglcd_mode *mode, const struct seglcd_image *image);
	/* Returns the sensor's reading. Needs a chip with a sensor and a bus that can read. */
	int (*read_sensor)(struct seglcd_link *link);
};

struct seglcd_link {
	const struct seglcd_link_ops *ops;
	struct device *dev;
	const struct seglcd_chip *chip;
	struct seglcd_bus bus;
	struct seglcd_cascade cascade;
	/* The chip has responded. On a bus without acknowledge, any transfer counts. */
	bool answered;
	/* refresh() cannot detect a power cut, so it does not turn the display on. */
	bool refresh_is_partial;
	void *data;
};

extern const struct seglcd_link_ops seglcd_command_ops;
extern const struct seglcd_link_ops seglcd_register_ops;

void seglcd_sleep_us(unsigned int us);
int seglcd_call_without_signals(int (*function)(void *data), void *data);
int seglcd_link_attach(struct seglcd_link *link);

/* Whether a transfer failed because the calling task has a signal pending. */
static inline bool seglcd_interrupted(int error)
{
	return error == -ERESTARTSYS || error == -EINTR;
}

/* Whether the bus can read the status or sensor byte of a chip that takes commands. */
static inline bool seglcd_link_receives(const struct seglcd_link *link)
{
	return link->bus.is_spi ? !!link->bus.read : !!link->bus.receive;
}

#endif
