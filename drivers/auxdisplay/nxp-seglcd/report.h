/* SPDX-License-Identifier: GPL-2.0-only */
/* How the creator of a device learns why the driver rejected it. */
#ifndef NXP_SEGLCD_REPORT_H
#define NXP_SEGLCD_REPORT_H

#include <linux/compiler_attributes.h>

struct device;

/* The optional platform data of a device. The driver writes it while it probes. */
struct seglcd_report {
	int error;
	char reason[256];
};

/* Like dev_err_probe(), but it also fills in the device's report. Advice follows "; ". */
__printf(3, 4) int seglcd_err_probe(struct device *dev, int error, const char *format, ...);

#endif
