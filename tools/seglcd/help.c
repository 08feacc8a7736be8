// SPDX-License-Identifier: GPL-2.0-only
/* The list of commands, and the manual page. Both are generated from the commands' tables. */
#include <ctype.h>
#include <string.h>

#include "help.h"
#include "model/chip.h"
#include "util.h"

#define GENERAL_HELP \
	"\"seglcd COMMAND --help\" describes a command. Instead of a command, use --chips\n" \
	"to list the chips, --manual for the man page's source, or --version.\n" \
	"The exit status is 0 on success, 1 on an error, and 2 for an unknown command or\n" \
	"option or a missing argument.\n"

static const char *const group_headings[GROUPS] = {
	[GROUP_DESCRIBE] = "Set up a display",
	[GROUP_USE] = "Show something",
	[GROUP_KEEP] = "Save the settings",
	[GROUP_INSPECT] = "Check a display",
};

void help_print(FILE *out, const struct command *const *commands, size_t count)
{
	fputs("Usage: seglcd COMMAND [OPTION...] [ARGUMENT]\n"
	      "Set up, use and inspect segment LCDs on NXP controllers.\n", out);
	for (enum group group = 0; group < GROUPS; group++) {
		fprintf(out, "\n%s:\n", group_headings[group]);
		for (size_t i = 0; i < count; i++)
			if (commands[i]->group == group)
				fprintf(out, "  %-8s %-9s %s\n", commands[i]->name,
					commands[i]->file ?: "", commands[i]->summary);
	}
	fputs("\n" GENERAL_HELP, out);
}

/* A line of plain text. Non-ASCII characters are written as codes, for any groff. */
static void print_escaped(const char *text, size_t size)
{
	const unsigned char *c = (const unsigned char *)text, *end = c + size;

	fputs("\\&", stdout);
	while (c < end) {
		unsigned int code = *c++;

		if (code >= 0xc0)
			code &= code >= 0xe0 ? 0x0f : 0x1f;
		for (; c < end && (*c & 0xc0) == 0x80; c++)
			code = code << 6 | (*c & 0x3f);
		if (code > '~')
			printf("\\[u%04X]", code);
		else if (code == '-' || code == '\\')
			fputs(code == '-' ? "\\-" : "\\e", stdout);
		else
			putchar(code);
	}
}

static void print_words(const char *before, const char *text, const char *after)
{
	fputs(before, stdout);
	print_escaped(text, strlen(text));
	fputs(after, stdout);
}

/* An empty line starts a paragraph, and a line indented by two spaces is kept verbatim. */
static void print_paragraphs(const char *text)
{
	bool verbatim = false;

	puts(".PP");
	for (size_t length; *text; text += length + !!text[length]) {
		length = strcspn(text, "\n");
		if (verbatim != !strncmp(text, "  ", 2)) {
			verbatim = !verbatim;
			puts(verbatim ? ".nf" : ".fi");
		}
		if (length)
			print_escaped(text, length);
		puts(length ? "" : ".PP");
	}
	if (verbatim)
		puts(".fi");
}

static void print_option(const struct argp_option *option)
{
	if (!option->name) {
		print_paragraphs(option->doc);
		return;
	}
	puts(".TP");
	if (option->key < OPTION_FIRST)
		printf("\\fB\\-%c\\fP, ", option->key);
	print_words("\\fB\\-\\-", option->name, "\\fP");
	if (option->arg)
		print_words(" \\fI", option->arg, "\\fP");
	print_words("\n", option->doc ?: "Same as above", ".\n");
}

static void print_command(const struct command *command)
{
	const struct argp_option *option = command->options;

	printf(".SS \"seglcd %s%s%s%s\"\n", command->name, option ? " [OPTION...]" : "",
	       command->file ? " " : "", command->file ?: "");
	print_words("", command->summary, ".\n");
	for (; option && (option->name || option->doc); option++)
		print_option(option);
	if (command->notes)
		print_paragraphs(command->notes);
}

void help_print_manual(const struct command *const *commands, size_t count)
{
	puts(".TH SEGLCD 1 \"\" \"nxp-seglcd " VERSION "\" \"User Commands\"\n.nh\n.ad l\n"
	     ".SH NAME\nseglcd \\- set up, use and inspect segment LCDs on NXP controllers\n"
	     ".SH SYNOPSIS\n.B seglcd\n.I COMMAND\n[\\fIOPTION\\fP...] [\\fIARGUMENT\\fP]\n"
	     ".SH DESCRIPTION\n.B seglcd\nis the tool of the nxp\\-seglcd driver, which supports these chips:");
	for (int i = 0; chip_at(i); i++)
		printf("%s%s\n", chip_at(i)->name, chip_at(i + 1) ? "," : ".");
	print_paragraphs("Members of the video group can use a display without sudo. A display's\n"
			 "NAME is, for example, i2c-1-0038, 1-0038 or fb1, a path that ends in one\n"
			 "of these, or the name given to attach --keep.\n"
			 "A LIST contains numbers and ranges, such as 0-3,9,7-5.");
	print_paragraphs(GENERAL_HELP);

	for (enum group group = 0; group < GROUPS; group++) {
		fputs(".SH ", stdout);
		for (const char *c = group_headings[group]; *c; c++)
			putchar(toupper(*c));
		putchar('\n');
		for (size_t i = 0; i < count; i++)
			if (commands[i]->group == group)
				print_command(commands[i]);
	}
	puts(".SH SEE ALSO\n.BR dtc (1),\n.BR pbm (5),\n.BR strftime (3),\n"
	     "and the full manual in");
	print_words("", MANUAL_DIR, ".\n");
}
