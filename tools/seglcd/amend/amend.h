/* SPDX-License-Identifier: GPL-2.0-only */
/* Applies options such as --cell and --line to a glass file. */
#ifndef SEGLCD_AMEND_H
#define SEGLCD_AMEND_H

#include "model/choices.h"
#include "model/panel.h"

/* @is_known says that the glass is from the library, where the user has seen only its face. */
int amend_panel(struct panel *panel, const struct choices *choices, bool is_known);

#endif
