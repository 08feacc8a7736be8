/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks on the finished result. Each reports one kind of guess. */
#ifndef SEGLCD_IMPORT_REVIEW_H
#define SEGLCD_IMPORT_REVIEW_H

#include "import/names/item.h"

struct review {
	const struct names *names;
	const struct matrix *matrix;
	const struct request *request;
	const struct panel *panel;
	const struct digit *digits;	/* the panel's, by number */
	const char *name;		/* of the check that is running */
	const struct guess *guess;	/* the one that is being reported, if any */
	bool *is_doubtful;		/* for each item: whether a check is about it */
};

/*
 * A check with a @text is reported for each of the matrix's @guesses, or once for all items that
 * have the @reason or pass the @test. Then @run adds hints. Without a text, @run does everything.
 */
struct check {
	const char *name;
	const char *settled_by;		/* an option that makes it unnecessary */
	unsigned int guesses;		/* a bit for each enum guess_kind */
	enum reason reason;
	bool (*test)(const struct review *review, const struct item *item);
	const char *text, *hint;
	void (*run)(struct review *review);
};

/* Each table ends with an empty entry. */
extern const struct check layout_checks[], name_checks[], mark_checks[];

/* Adds a message for each guess. Returns, for each item, whether one is about it. */
const bool *checks_run(const struct names *names, const struct panel *panel);

#endif
