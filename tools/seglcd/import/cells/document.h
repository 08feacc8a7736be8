/* SPDX-License-Identifier: GPL-2.0-only */
/* First stage of the import: from the bytes of a file to cells. */
#ifndef SEGLCD_IMPORT_DOCUMENT_H
#define SEGLCD_IMPORT_DOCUMENT_H

#include "import/grid.h"
#include "import/request.h"

struct document {
	const char *path;
	const struct selection *selection;
	const char *encoding;
	bool encoding_is_guess;
	int sheet;			/* the one that was read, from 1; 0 if not a workbook */
	int other_sheet;		/* has a table too, and --sheet was not given; or 0 */
	struct option_line *options;	/* of that sheet */
	struct field *comments;		/* comment lines that seem to hold elements */
	struct grid *grids;		/* each way to split the text, the most reliable first */
	int option_count, comment_count, grid_count;
};

/* Prints its errors. */
int document_read(struct document *document, const char *path, const char *data, size_t size,
		  const struct selection *selection);

#endif
