/* SPDX-License-Identifier: GPL-2.0-only */
/* What the importer reads at most. Documentation/table-formats.rst lists these. */
#ifndef SEGLCD_IMPORT_LIMITS_H
#define SEGLCD_IMPORT_LIMITS_H

#define COM_NUMBER_MAX		8
#define ROWS_MAX		1048576
#define COLUMNS_MAX		16384
#define CELLS_MAX		16384		/* that are not empty, in a file or sheet */
#define CELL_SIZE_MAX		1024		/* bytes that are kept of a cell in markup */
#define LINE_WORDS_MAX		1024
#define TEXT_WORDS_MAX		65536
#define SHEETS_MAX		64
#define WORKBOOK_CELLS_MAX	65536
#define WORKBOOK_SIZE_MAX	(16 << 20)	/* bytes of XML, once unpacked */
#define STRINGS_MAX		262144		/* shared by the sheets of an .xlsx file */
#define NESTING_MAX		256
#define ATTRIBUTES_MAX		256		/* of one tag */
#define OPTION_LINES_MAX	1000
#define EDITS_MAX		2000		/* cells that --cell and --bar name */

#endif
