/* SPDX-License-Identifier: GPL-2.0-only */
/* Puts a panel's cells together as digits, lines and icons. Elements are panel_place()s. */
#ifndef SEGLCD_ASSEMBLE_H
#define SEGLCD_ASSEMBLE_H

#include "model/panel.h"

/* Returns LIST_MAX digits, indexed by number, for the caller to free. An unused one has no size. */
struct digit *panel_digits(const struct panel *panel);

/*
 * Adds the lines that a panel without any has: the digits by rising number, with a new line where
 * the size changes between 7 and more strokes, or where the numbers jump to another hundred.
 */
void panel_default_lines(struct panel *panel);

/* Reports the first contradiction. While a cell is unknown, things may still be missing. */
int panel_check(const struct panel *panel);

/*
 * For a panel whose last unknown cell has just gone: each mark that follows no digit, and each
 * step of a bar graph with a gap, becomes an icon.
 */
void panel_settle(struct panel *panel);

/* The face of its lines, without any check. The caller frees it. */
char *panel_face(const struct panel *panel);

/* Checks the panel too, and rejects unknown cells. The glass needs glass_free() in any case. */
int panel_assemble(struct glass *glass, const struct panel *panel);

#endif
