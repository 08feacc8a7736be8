/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of amend_panel() */
#ifndef SEGLCD_AMEND_STEPS_H
#define SEGLCD_AMEND_STEPS_H

#include "import/request.h"

/* Applies --cell and --bar. @leaders gets the new signs and half digits, from the left. */
int amend_cells(struct panel *panel, const struct request *request, struct list *leaders);

/*
 * Applies --line, --from-right and --face. With @keeps_face, the marks stay where they are when
 * only the order of the digits changes. @leaders are digits that go before the first line.
 */
int amend_lines(struct panel *panel, const struct request *request, bool keeps_face,
		const struct list *leaders);

/* Whether the face has as many lines as the panel, and as many digits in each */
bool face_has_shape(const struct panel *panel, const char *face);

/* Breaks the lines where the face does, unless they are fixed or have labels. */
int face_split(struct panel *panel, const char *face, bool is_fixed);

/* Moves the marks of each kind to those of the face, in the order of their digits' numbers. */
int face_place_marks(struct panel *panel, const char *face);

#endif
