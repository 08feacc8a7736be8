/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Errors and checks, with their hints. They are collected and printed later, so a stage can try
 * several ways to read a table and keep the messages of one. Functions that return int return -1.
 */
#ifndef SEGLCD_IMPORT_DIAG_H
#define SEGLCD_IMPORT_DIAG_H

#include "import/field.h"
#include "model/choices.h"

#define AT_ROW(number) (&(struct field){ .row = (number) })

void diag_start(const char *path, const struct choices *given);

/* Without @at, the error is about an option, and not about the table. */
[[gnu::format(printf, 2, 3)]] int diag_error(const struct field *at, const char *format, ...);
[[gnu::format(printf, 2, 3)]] void diag_check(const char *name, const char *format, ...);
[[gnu::format(printf, 1, 2)]] int diag_hint(const char *format, ...);

/*
 * Adds an option to the last hint, as in "hint: if it is a dot, add: --cell P=DP1". This is the
 * only way to suggest an option with a value, which must be a real one and not a placeholder.
 */
[[gnu::format(printf, 2, 3)]] int diag_option(const char *name, const char *format, ...);
void diag_list(const char *name, const struct list *list);

/* A hint, with the --cell that gives this place the meaning */
int diag_offer(const char *condition, const struct field *place, const char *meaning);

/* Removes the messages so far and returns their lines, which diag_put() can add again. */
char *diag_take(void);
int diag_put(const char *lines);

/* Removes and prints the error, if any. For a table, also shows how to type a glass file. */
void diag_print_error(bool is_table);

/* A short list of names for a message, such as "P1, P2 and 7 more". Starts as {}. */
struct phrase {
	char text[80];
	int length, count, more;
};

void phrase_add(struct phrase *list, const char *name);

#endif
