/* SPDX-License-Identifier: GPL-2.0-only */
/* The letters that makers give to the strokes of a digit. */
#ifndef SEGLCD_IMPORT_LETTERING_H
#define SEGLCD_IMPORT_LETTERING_H

#include "import/diag.h"
#include "model/glass.h"

#define LETTERING_NAMES "linux, no-i, st, varitronix, rows, rows-no-i, clockwise and sixteen"

/* Letters are bits, as in name.h. */
struct lettering {
	unsigned int strokes[SPLIT];	/* the letter of each stroke, in the order of enum part */
	int count;
	unsigned int letters;		/* all of them */
};

/* Reads the value of --strokes, and returns whether it is valid. */
bool lettering_parse(struct lettering *lettering, const char *text);
/* The opposite */
const char *lettering_text(const struct lettering *lettering);

/* The strokes that the letters stand for on a digit of @size, or 0 if one is not listed */
unsigned int lettering_strokes(const struct lettering *lettering, int size, unsigned int letters);

/* Finds the known letterings that fit the letters of a table. Returns their number. */
#define LETTERINGS 8
int lettering_find(struct lettering found[LETTERINGS], unsigned int letters);
/* Adds hints that offer the lettering, and the same with its lower strokes in reverse order. */
void lettering_offer(const struct lettering *lettering);

#endif
