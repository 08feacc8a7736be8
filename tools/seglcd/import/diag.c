// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "import/diag.h"

#define PHRASE_WIDTH 44

static struct {
	const char *path;
	const struct choices *given;
	FILE *out;
	char *text;
	size_t size;
	bool hint_has_option, is_about_option;
} messages;

void diag_start(const char *path, const struct choices *given)
{
	messages = (typeof(messages)){ .path = path, .given = given };
}

int diag_put(const char *lines)
{
	if (messages.out)
		putc('\n', messages.out);
	else
		messages.out = must(open_memstream(&messages.text, &messages.size));
	fputs(lines, messages.out);
	messages.hint_has_option = false;
	return -1;
}

char *diag_take(void)
{
	if (!messages.out)
		return pool_alloc(1);
	fclose(messages.out);
	messages.out = NULL;
	return pool_keep(messages.text);
}

int diag_error(const struct field *at, const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();

	diag_put(ERROR_PREFIX);
	print_text(messages.out, messages.path);
	if (at && at->row)
		fprintf(messages.out, at->column ? ":%d:%d" : ":%d", at->row, at->column);
	fputs(": ", messages.out);
	print_text(messages.out, text);
	messages.is_about_option = !at;
	return -1;
}

void diag_check(const char *name, const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();

	diag_put("check: ");
	print_text(messages.out, text);
	fprintf(messages.out, " [%s]", name);
}

int diag_hint(const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();

	diag_put(HINT_PREFIX);
	print_text(messages.out, text);
	return -1;
}

int diag_option(const char *name, const char *format, ...)
{
	AUTO_FREE char *value = FORMAT_ARGUMENTS(), *words = choice_text(name, value);
	bool conflicts = choices_get(messages.given, name) && !IS(name, "cell", "bar", "partial");

	if (!messages.hint_has_option)
		fprintf(messages.out, conflicts ? ", replace --%s with:" : ", add:", name);
	messages.hint_has_option = true;
	putc(' ', messages.out);
	print_text(messages.out, words);
	return -1;
}

void diag_list(const char *name, const struct list *list)
{
	diag_option(name, "%s", "");
	putc(' ', messages.out);
	print_list(messages.out, list);
}

int diag_offer(const char *condition, const struct field *place, const char *meaning)
{
	diag_hint("%s", condition);
	return diag_option("cell", "%s=%s", field_address(place), meaning);
}

void diag_print_error(bool is_table)
{
	if (!messages.out)
		return;
	fprintf(stderr, "%s\n", diag_take());
	if (!is_table || messages.is_about_option)
		return;
	hint("or type a glass file like this, with a row for each pin (see the manual):");
	hint("    # seglcd-glass 1");
	hint("    PIN,COM0,COM1,COM2,COM3");
	hint("    5,1F,1G,1E,1D");
	hint("    6,1A,1B,1C,DP1");
}

void phrase_add(struct phrase *list, const char *name)
{
	char *end = list->text + list->length;

	if (list->count++ && (list->more || list->length + strlen(name) > PHRASE_WIDTH))
		sprintf(end, " and %d more", ++list->more);
	else
		list->length += sprintf(end, "%s%.*s", list->length ? ", " : "", PHRASE_WIDTH,
					name);
}
