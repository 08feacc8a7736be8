/* SPDX-License-Identifier: GPL-2.0-only */
/* The interface between the bus modules and the core. */
#ifndef NXP_SEGLCD_BUS_H
#define NXP_SEGLCD_BUS_H

#include <linux/device.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "compat.h"

/*
 * The limits of a transfer, not counting the I2C address or the first byte on SPI.
 * The lower one comes from the two-byte commands.
 */
#define SEGLCD_MIN_WRITE	3
#define SEGLCD_MAX_WRITE	128

struct seglcd_bus {
	/* Sends one transfer. On I2C the address byte comes before @buf. */
	int (*write)(struct device *dev, const u8 *buf, size_t len);
	/* Like write(), but ignores a missing acknowledge. NULL if the bus cannot. */
	int (*write_ignoring_nak)(struct device *dev, const u8 *buf, size_t len);
	/* Sends @first, and then receives @len bytes. NULL if the bus cannot. */
	int (*read)(struct device *dev, u8 first, u8 *buf, size_t len);
	/* Receives one byte without sending any, and returns it. NULL if the bus cannot. */
	int (*receive)(struct device *dev);
	/* I2C only: returns the device for the next address, which is held until unbind. */
	struct device *(*claim_next_address)(struct device *dev);
	/* SPI only: sets the mode, and limits the clock to @max_hz. */
	int (*setup)(struct device *dev, u32 max_hz);
	size_t max_write;
	size_t max_read;
	/* A transfer must have at least two bytes. */
	bool needs_two;
	/* SPI has no address, so a transfer's first byte tells a read from a write. */
	bool is_spi;
	/* I2C only: the chip's address. */
	u16 address;
	/* The clock rate that the firmware specifies, or 0. */
	u32 hz;
};

/* @name is a part name from chip-list.h. */
int nxp_seglcd_probe(struct device *dev, const char *name, const struct seglcd_bus *bus);
/*
 * Validates the firmware node of @dev as a probe would, without touching a chip.
 * @dev need not be registered, and holds the memory used until it is released.
 */
int nxp_seglcd_check(struct device *dev, const char *name, const struct seglcd_bus *bus);
void nxp_seglcd_shutdown(struct device *dev);

extern const struct attribute_group *nxp_seglcd_groups[];
extern const struct dev_pm_ops nxp_seglcd_pm_ops;

#endif
