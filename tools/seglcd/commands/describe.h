/* SPDX-License-Identifier: GPL-2.0-only */
/* The arguments that describe a chip, its wiring and a glass, for all commands that take them. */
#ifndef SEGLCD_DESCRIBE_H
#define SEGLCD_DESCRIBE_H

#include "commands/command.h"
#include "model/choices.h"
#include "model/circuit.h"

/*
 * A command numbers its own options from DESCRIBE_OWN, and its own repeatable ones from
 * DESCRIBE_OWN_REPEATABLE. Its first_repeatable is DESCRIBE_REPEATABLE.
 */
enum {
	DESCRIBE_CHIP = OPTION_FIRST,
	DESCRIBE_BUS,
	DESCRIBE_ADDRESS,
	DESCRIBE_CHIP_SELECT,
	DESCRIBE_BIAS,
	DESCRIBE_SUBADDRESSES,
	DESCRIBE_BOOST,
	DESCRIBE_POWER_SAVING,
	DESCRIBE_SEGMENTS,
	DESCRIBE_BACKPLANES,
	DESCRIBE_ROTATE,
	DESCRIBE_GLASS,
	DESCRIBE_FACE,
	DESCRIBE_FROM_RIGHT,
	DESCRIBE_STROKES,
	DESCRIBE_ROWS,
	DESCRIBE_SHEET,
	DESCRIBE_ENCODING,
	DESCRIBE_OWN,

	DESCRIBE_REPEATABLE = DESCRIBE_OWN + 16,
	DESCRIBE_LINE = DESCRIBE_REPEATABLE,
	DESCRIBE_CELL,
	DESCRIBE_BAR,
	DESCRIBE_PARTIAL,
	DESCRIBE_OWN_REPEATABLE,
};

/* The first entries of a command's option table, in groups 1 to 4. Its own groups start at 5. */
#define DESCRIBE_OPTIONS \
	[0] = { NULL, 0, NULL, 0, "The chip:", 1 }, \
	{ "chip", DESCRIBE_CHIP, "NAME", 0, \
	  "The chip, such as pcf85176; omit it to see a list", 0 }, \
	{ "bus", DESCRIBE_BUS, "i2c|spi", 0, "The bus (default: i2c)", 0 }, \
	{ "address", DESCRIBE_ADDRESS, "ADDRESS", 0, \
	  "The I2C address, such as 0x39 (default: the chip's lowest)", 0 }, \
	{ "chip-select", DESCRIBE_CHIP_SELECT, "N", 0, "The SPI chip select (default: 0)", 0 }, \
	{ "bias", DESCRIBE_BIAS, "1/2|1/3|1/4", 0, "The bias, from the glass's data sheet", 0 }, \
	{ "subaddresses", DESCRIBE_SUBADDRESSES, "LIST", 0, \
	  "The chips of a cascade, in segment order; 8 to 15 are at the next I2C address", 0 }, \
	{ "boost", DESCRIBE_BOOST, NULL, 0, "More drive for large glass (PCF8551 family)", 0 }, \
	{ "power-saving", DESCRIBE_POWER_SAVING, NULL, 0, \
	  "Use the power-saving mode (PCF8566, PCF8576, PCF8576C)", 0 }, \
	\
	{ NULL, 0, NULL, 0, "The wiring:", 2 }, \
	{ "segments", DESCRIBE_SEGMENTS, "LIST", 0, \
	  "The chip's segment outputs, in the order of the glass's pins (default: the file's " \
	  "SEG numbers, or from 0)", 0 }, \
	{ "backplanes", DESCRIBE_BACKPLANES, "LIST", 0, \
	  "The chip's backplanes, in the order of the glass's COMs (default: from 0)", 0 }, \
	{ "rotate", DESCRIBE_ROTATE, NULL, 0, "The glass is mounted upside down", 0 }, \
	\
	{ NULL, 0, NULL, 0, "The glass:", 3 }, \
	{ "glass", DESCRIBE_GLASS, "NAME", 0, \
	  "Use a glass that \"seglcd glasses\" lists, instead of a file", 0 }, \
	{ "face", DESCRIBE_FACE, "FACE", 0, \
	  "The glass with everything lit, such as -1.8:88: 8 is a digit, 1 a half digit, " \
	  "- a sign, and a space starts the next line", 0 }, \
	{ "line", DESCRIBE_LINE, "[LABEL=]LIST", 0, \
	  "The digits of one line of text, from the left; repeat it for each line", 0 }, \
	{ "from-right", DESCRIBE_FROM_RIGHT, NULL, 0, "Digits are numbered from the right", 0 }, \
	{ "strokes", DESCRIBE_STROKES, "NAMES", 0, \
	  "How a pin table names 14 or 16 strokes: linux, no-i, st, varitronix, rows, " \
	  "rows-no-i, clockwise or sixteen. Or list its letters for a to f, g1, g2 and h to m, " \
	  "then for the right halves of a and d. Seven letters stand for a to g", 0 }, \
	{ "partial", DESCRIBE_PARTIAL, "LIST", 0, \
	  "Digits that really lack some strokes; may be repeated", 0 }, \
	{ "bar", DESCRIBE_BAR, "NAME=CELLS", 0, \
	  "A bar graph, lowest step first, such as battery=B1-B4; may be repeated", 0 }, \
	{ "cell", DESCRIBE_CELL, "CELLS=MEANING", 0, \
	  "Correct some cells. MEANING is a name such as 3E, DP2 or COL2, or sign, half, icon, " \
	  "icon:NAME, or - for nothing; may be repeated", 0 }, \
	\
	{ NULL, 0, NULL, 0, "Reading a pin table:", 4 }, \
	{ "rows", DESCRIBE_ROWS, "FIRST-LAST", 0, "Read only these rows", 0 }, \
	{ "sheet", DESCRIBE_SHEET, "N", 0, "Read this sheet of a workbook, from 1", 0 }, \
	{ "encoding", DESCRIBE_ENCODING, "NAME", 0, \
	  "The file's code page, if it is neither Unicode nor CP1252", 0 }

struct import;

struct description {
	struct choices choices;	/* the options above that were given */
	struct panel panel;	/* its wiring includes the options */
	struct import *import;	/* how a pin table was read; NULL for a glass file */
	struct circuit circuit;
};

/*
 * Each reads the pin table, glass file or --glass that the arguments name, and exits with
 * EXIT_USAGE unless there is exactly one. Call description_free() after a failure too.
 * describe_panel() needs no chip, and leaves the circuit empty.
 */
int describe_panel(struct description *description, const struct arguments *arguments);
int describe_circuit(struct description *description, const struct arguments *arguments);

/* Adds the options above that were given. */
void describe_choices(struct choices *choices, const struct arguments *arguments);

/* Only the chip and wiring options, as for circuit_build_bare() */
int describe_wiring(struct wiring *wiring, const struct arguments *arguments);

/* What was understood, after describe_circuit(); and the "check:" lines, which come last */
void description_print_summary(FILE *out, const struct description *description);
void description_print_checks(FILE *out, const struct description *description);
void description_free(struct description *description);

#endif
