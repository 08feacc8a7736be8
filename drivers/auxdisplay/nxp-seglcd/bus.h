/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bus modules and the core know of each other. */
#ifndef NXP_SEGLCD_BUS_H
#define NXP_SEGLCD_BUS_H

#include <linux/device.h>
#include <linux/pm.h>
#include <linux/types.h>

/* Bounds of a transfer, less its address byte. Two-byte commands set the lower. */
#define SEGLCD_MIN_WRITE	3
#define SEGLCD_MAX_WRITE	128

struct seglcd_chip;

struct seglcd_bus {
	/* Sends one transfer, of which @buf[0] is a control byte. */
	int (*write)(struct device *dev, const u8 *buf, size_t len);
	/* Returns one byte from the chip or an error; NULL if the bus cannot read. */
	int (*read)(struct device *dev);
	size_t max_write;
	/* A chip without a sensor answers a read with its status. */
	bool has_status;
};

int nxp_seglcd_probe(struct device *dev, const struct seglcd_chip *chip,
		     const struct seglcd_bus *bus);
void nxp_seglcd_shutdown(struct device *dev);

extern const struct attribute_group *nxp_seglcd_groups[];
extern const struct dev_pm_ops nxp_seglcd_pm_ops;

#endif
