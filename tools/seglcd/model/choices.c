// SPDX-License-Identifier: GPL-2.0-only
/* The options that describe a chip, its wiring and a glass. */
#include <ctype.h>
#include <string.h>

#include "model/choices.h"
#include "util.h"

void choices_add(struct choices *choices, const char *name, const char *value)
{
	*APPEND(choices->list, choices->count) = (struct choice){ name, must(strdup(value)) };
}

/* Returns the first value, so the command line overrides the table. */
const char *choices_get(const struct choices *choices, const char *name)
{
	for (int i = 0; i < choices->count; i++)
		if (!strcmp(choices->list[i].name, name))
			return choices->list[i].value;
	return NULL;
}

void choices_free(struct choices *choices)
{
	for (int i = 0; i < choices->count; i++)
		free(choices->list[i].value);
	free(choices->list);
}

/* Quotes the text only if a shell would change it. */
char *shell_quote(const char *text)
{
	char *word = must(calloc(4 * strlen(text) + 3, 1)), *out = word;
	bool plain = *text && *text != '=';

	for (const char *c = text; *c; c++)
		plain &= isalnum((unsigned char)*c) || strchr("-_.,:=/+", *c);
	if (plain)
		return memcpy(word, text, strlen(text));

	*out++ = '\'';
	for (; *text; *out++ = *text++)
		if (*text == '\'')
			out = stpcpy(out, "'\\'");
	*out = '\'';
	return word;
}

/* Returns "--name value", or "--name" for an empty value. */
char *choice_text(const char *name, const char *value)
{
	AUTO_FREE char *word = shell_quote(value);

	return *value ? format_text("--%s %s", name, word) : format_text("--%s", name);
}
