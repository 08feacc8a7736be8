/* SPDX-License-Identifier: GPL-2.0-only */
/* An exact description of a glass, pin by pin: what a glass file holds. */
#ifndef SEGLCD_PANEL_H
#define SEGLCD_PANEL_H

#include "model/meaning.h"
#include "model/wiring.h"

#define PANEL_COMS_MAX		8
#define PANEL_COM_PINS_MAX	2

struct panel_com {
	int number;			/* 1 for COM1; -1 for a single, plain COM */
	int pins[PANEL_COM_PINS_MAX];
	int pin_count;			/* 0 if its pins are not known */
};

/* A pin that is not a COM. It need not have an element. */
struct panel_pin {
	int number;			/* counted from 1, unless the panel has_numbers */
	int output;			/* if the panel has_outputs: the chip's, or -1 for none */
	struct meaning cells[PANEL_COMS_MAX];
};

struct panel_line {
	char *label;			/* or NULL */
	int *digits;			/* their numbers, from the left in the data sheet */
	int digit_count;
};

/*
 * A minus sign is a digit that has only stroke g, and a half digit has only b and c. A line may
 * mix sizes. All pointers but the constant ones belong to the panel.
 */
struct panel {
	const char *path;		/* for messages */
	const char *pin_title;		/* for the summary, if not "pins": "rows" or "columns" */
	char **notes;			/* "description: ...", "check: ..." or a plain comment */
	int note_count;
	struct wiring wiring;

	struct panel_com coms[PANEL_COMS_MAX];	/* by rising number */
	int com_count;
	struct panel_pin *pins;		/* by rising number */
	int pin_count;
	bool has_numbers, has_outputs;	/* a PIN column, a SEG column */

	struct panel_line *lines;	/* if there are none, see panel_default_lines() */
	int line_count;
};

struct panel_walk {
	const struct panel *panel;
	struct meaning *cell;
	bool in_body;		/* still set after a break, which ends the walk */
};

/* Runs the body once, with a variable for the walk's cell. */
#define panel_with_cell(name) \
	for (struct meaning *(name) = walk.cell; walk.in_body; walk.in_body = false)

/* Loops over all cells, pin by pin. */
#define panel_for_each(name, of) \
	for (struct panel_walk walk = { .panel = (of) }; panel_step(&walk);) \
		panel_with_cell(name)

bool panel_step(struct panel_walk *walk);
/* Where a cell is: the index of its COM as the backplane, and that of its pin as the segment */
struct element panel_place(const struct panel *panel, const struct meaning *cell);
struct meaning *panel_cell(const struct panel *panel, struct element place);
struct panel_pin *panel_copy_pins(const struct panel *panel);
/* Makes the cell an icon named after itself, with a number added if that name is taken. */
void panel_make_icon(struct panel *panel, struct meaning *cell);
bool panel_pin_is_used(const struct panel_pin *pin);
/* Returns the first cell that is not known yet, or NULL. */
const struct meaning *panel_unknown_cell(const struct panel *panel);
/* "COM1", or "COM"; the caller frees it */
char *panel_com_name(const struct panel *panel, int com);

/* Prints an error that begins with the file, and the cell's place if it has one. Returns -1. */
[[gnu::format(printf, 3, 4)]]
int panel_fail(const struct panel *panel, const struct meaning *cell, const char *format, ...);

/* Adds "KEY: text" or a comment, on one line and without control characters. */
[[gnu::format(printf, 2, 3)]] void panel_add_note(struct panel *panel, const char *format, ...);
/* The text of the first note with this key, or NULL */
const char *panel_note(const struct panel *panel, const char *key);

/* The line is valid until the next one is added. */
struct panel_line *panel_add_line(struct panel *panel, const char *label);
/* Adds a line from a value of --line, such as time=1-4. @option begins an error message. */
int panel_parse_line(struct panel *panel, const char *option, const char *value);
void panel_reverse_line(struct panel_line *line);
void panel_drop_lines(struct panel *panel);
void panel_free(struct panel *panel);

#endif
