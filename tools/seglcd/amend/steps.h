/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of amend_panel() */
#ifndef SEGLCD_AMEND_STEPS_H
#define SEGLCD_AMEND_STEPS_H

#include "import/names/item.h"

/*
 * Applies --cell and --bar. A new sign or half digit is left empty, with its role in @items, which
 * are by pin and COM. Returns how many of those there may be, or -1.
 */
int amend_cells(struct panel *panel, const struct request *request, struct item *items);

/*
 * Places those, and applies --line, --from-right and --face. With @keeps_face, the marks stay where
 * they are when only the order of the digits changes.
 */
int amend_lines(struct panel *panel, struct request *request, struct item *items, bool keeps_face);

#endif
