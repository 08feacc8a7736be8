/* SPDX-License-Identifier: GPL-2.0-only */
/* Third stage of the import: from the matrix to what each of its cells names. */
#ifndef SEGLCD_IMPORT_NAMES_H
#define SEGLCD_IMPORT_NAMES_H

#include "import/names/item.h"

int names_read(struct names *names, const struct matrix *matrix, const struct request *request);

/* Its steps, in order. If --strokes lists numbers, the first reads those as 1A, 1B and so on. */
void numerals_read(struct names *names);

/* Decides which items are strokes and marks, and of which digit. */
void convention_find(struct names *names);

/* Turns letters into strokes. An item whose letter is not a stroke becomes a dot or an icon. */
int strokes_read(struct names *names);

#endif
