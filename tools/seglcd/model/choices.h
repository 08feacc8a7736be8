/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_MODEL_CHOICES_H
#define SEGLCD_MODEL_CHOICES_H

#include <stdbool.h>

/* An option from the command line, or from a line such as "# --face 88:88" in a pin table */
struct choice {
	const char *name;	/* without the dashes; not copied */
	char *value;		/* empty for a flag */
};

struct choices {
	struct choice *list;
	int count;
};

void choices_add(struct choices *choices, const char *name, const char *value);
const char *choices_get(const struct choices *choices, const char *name);
void choices_free(struct choices *choices);

/* For suggestions that the user will paste into a shell. The caller frees the result. */
char *shell_quote(const char *text);
char *choice_text(const char *name, const char *value);

#endif
