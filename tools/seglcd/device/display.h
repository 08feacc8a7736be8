/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_DISPLAY_H
#define SEGLCD_DISPLAY_H

#include <stdbool.h>

#include "device/node.h"
#include "model/glass.h"
#include "model/picture.h"

/* Displays that "seglcd attach" created have a directory here, named like their I2C device. */
#define CONFIGFS_DIRECTORY	"/sys/kernel/config/nxp-seglcd"

#define KEPT_NAME_MAX		32

struct display {
	char name[64];	/* BUS-DEVICE, as in /dev/seglcd */
	char kept_name[KEPT_NAME_MAX + 1];	/* from "attach --keep", or empty */
	char node[32];	/* /dev/fbN, or empty if the driver has no framebuffer */
	char dir[64];	/* the bus device in sysfs */
	int fd;		/* of the node, while it is open */
};

bool is_kept_name(const char *name);
bool display_is_bound(const struct display *display);
int display_search(struct display **displays, bool (*wanted)(const struct display *));
int display_list(struct display **displays);
/* Finds any device on I2C or SPI, with or without a driver, and reports nothing. */
bool display_lookup(struct display *display, const char *name);
int display_find(struct display *display, const char *name);
/* The name that survives a reboot and a new bus number: kept_name if there is one, else name */
const char *display_stable_name(const struct display *display);
char *display_chip(const struct display *display);
int display_open(struct display *display, int flags);
void display_close(struct display *display);
int display_read(const struct display *display, struct picture *picture);
int display_write(const struct display *display, const struct picture *picture);

void display_describe(const struct display *display);

/* Whether "seglcd attach" created it */
bool display_is_attached(const struct display *display);
/* The node is empty if nothing describes the display. */
void display_read_node(const struct display *display, struct node *node);
/* Whether the chip's node has this property, in the devicetree or as attached */
bool display_has_property(const struct display *display, const char *name);
void display_read_glass(const struct display *display, struct glass *glass);
/* Adds the digits to a line that has only its number. */
void display_read_digits(const struct display *display, struct line *line);

#endif
