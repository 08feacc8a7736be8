/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a published pin table. This is the importer's only entry point. */
#ifndef SEGLCD_IMPORT_H
#define SEGLCD_IMPORT_H

#include "model/choices.h"
#include "model/panel.h"

/* An element that a check is about */
struct doubt {
	struct element element;	/* as from panel_place() */
	const char *printed;	/* its text in the table */
	const char *taken;	/* what it was read as; a valid answer for import_answer() */
};

struct import;

/*
 * @given has every option of the command line, and must outlive the result. The panel gets the
 * checks as notes, and only the wiring that the table itself gives. It needs panel_free() after
 * a failure too. Prints an error and returns NULL on failure.
 */
struct import *import_table(struct panel *panel, const char *path, const char *data, size_t size,
			    const struct choices *given);
void import_free(struct import *import);

/* The first line of the summary, with its notes; and the "check:" lines */
void import_print_source(FILE *out, const struct import *import);
void import_print_checks(FILE *out, const struct import *import);

/* Returns their number. They are ordered by pin and COM. */
int import_doubts(const struct import *import, const struct doubt **doubts);

/*
 * Returns the value for --cell that gives an element the meaning @answer: 3E in the driver's
 * lettering, DP2, icon:NAME, sign, half or "-". The value is not quoted. The caller frees it.
 */
char *import_answer(const struct import *import, const struct doubt *doubt, const char *answer);

#endif
