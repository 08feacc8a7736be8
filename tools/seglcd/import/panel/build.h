/* SPDX-License-Identifier: GPL-2.0-only */
/* Last stage of the import: from the names to the glass. */
#ifndef SEGLCD_IMPORT_BUILD_H
#define SEGLCD_IMPORT_BUILD_H

#include "import/names/names.h"

/* The panel needs panel_free() after a failure too. */
int panel_build(struct panel *panel, const struct names *names);

/*
 * Its first two steps, which also apply the options to a glass file. One adds the strokes, signs,
 * half digits and lines; without --line, the digits in @order come first. The other adds each dot,
 * comma and colon that follows a digit.
 */
int lines_arrange(struct panel *panel, const struct names *names, const struct list *order);
int marks_place(struct panel *panel, const struct names *names);

#endif
