// SPDX-License-Identifier: GPL-2.0-only
/* seglcd map */
#include <string.h>

#include "commands/describe.h"
#include "mapping/review.h"
#include "mapping/survey.h"
#include "output/attachment.h"

enum {
	OPTION_DOUBTFUL = DESCRIBE_OWN,
};

/* The values of the options that describe the running display */
struct facts {
	char *chip, *address, *subaddresses;
};

/* Returns NULL if the display's description has none. */
static char *read_subaddresses(const struct display *display)
{
	AUTO_NODE struct node node;
	struct list list;
	size_t size;
	char *text;
	FILE *out;

	display_read_node(display, &node);
	list.count = node_cells(&node, "nxp,subaddresses", list.item, LIST_MAX);
	if (!list.count)
		return NULL;
	out = must(open_memstream(&text, &size));
	print_list(out, &list);
	fclose(out);
	return must(text);
}

/* Adds the display's chip and addresses to the arguments, unless the user gave them. */
static void add_facts(struct arguments *arguments, struct facts *facts,
		      const struct display *display)
{
	const char *device = basename(display->dir), *dot = strchr(device, '.');
	const char **option = arguments->option;

	facts->chip = display_chip(display);
	facts->address = format_text("0x%s", device + strlen(device) - 2);
	option[DESCRIBE_CHIP] = option[DESCRIBE_CHIP] ?: facts->chip;
	facts->subaddresses = read_subaddresses(display);
	option[DESCRIBE_SUBADDRESSES] = option[DESCRIBE_SUBADDRESSES] ?: facts->subaddresses;
	if (option[DESCRIBE_ADDRESS] || option[DESCRIBE_CHIP_SELECT] || option[DESCRIBE_BUS])
		return;
	if (dot)
		option[DESCRIBE_CHIP_SELECT] = dot + 1;
	else
		option[DESCRIBE_ADDRESS] = facts->address;
}

/* The command that puts the described glass on this display, without its file */
static char *next_command(const struct arguments *arguments, const struct display *display)
{
	char *command = display_is_attached(display) ? attachment_command(display) :
						       must(strdup("seglcd overlay"));
	struct choices choices = {};

	describe_choices(&choices, arguments);
	for (int i = 0; i < choices.count; i++) {
		AUTO_FREE char *option = choice_text(choices.list[i].name, choices.list[i].value);
		AUTO_FREE char *before = command;

		command = format_text("%s %s", before, option);
	}
	choices_free(&choices);
	return command;
}

static int survey(const struct borrowed *borrowed, struct arguments *arguments,
		  const struct list *segments)
{
	AUTO_FREE char *command = NULL;

	/* The file holds them. */
	arguments->option[DESCRIBE_SEGMENTS] = NULL;
	command = next_command(arguments, &borrowed->display);
	return survey_run(borrowed, command, arguments->file, segments);
}

static int review(const struct borrowed *borrowed, const struct arguments *arguments)
{
	AUTO_FREE char *command = next_command(arguments, &borrowed->display);
	struct description description;
	int error = describe_circuit(&description, arguments);

	if (!error && description.panel.wiring.rotate) {
		fail("--rotate cannot be combined with --doubtful");
		error = hint("omit it, and answer as the data sheet draws the glass");
	}
	if (!error) {
		description_print_summary(stdout, &description);
		description_print_checks(stdout, &description);
		error = review_run(borrowed, command, arguments->file, description.import,
				   &description.circuit);
	}
	description_free(&description);
	return error;
}

static int check_options(const struct arguments *arguments, struct list *segments)
{
	struct choices choices = {};
	int error = 0;

	if (arguments->option[DESCRIBE_GLASS])
		return fail("map does not accept --glass, because a known glass is already mapped");
	if (arguments->option[OPTION_DOUBTFUL] && !strcmp(arguments->file, "-"))
		return fail("the table must be a file, because standard input is for the answers");
	if (arguments->option[OPTION_DOUBTFUL])
		return 0;

	describe_choices(&choices, arguments);
	for (int i = 0; i < choices.count && !error; i++)
		error = strcmp(choices.list[i].name, "segments") ?
			fail("--%s requires --doubtful", choices.list[i].name) :
			parse_list("--segments", choices.list[i].value, segments);
	choices_free(&choices);
	return error;
}

static int run(const struct arguments *given)
{
	struct arguments arguments = *given;
	struct borrowed borrowed = {};
	struct list segments = {};
	struct facts facts;
	int error;

	if (check_options(given, &segments) ||
	    borrow_begin(&borrowed, given->option[OPTION_DISPLAY]))
		return -1;
	add_facts(&arguments, &facts, &borrowed.display);
	error = given->option[OPTION_DOUBTFUL] ? review(&borrowed, &arguments) :
		survey(&borrowed, &arguments, &segments);
	free(facts.chip);
	free(facts.address);
	free(facts.subaddresses);
	return borrow_end(&borrowed) ?: error;
}

static const struct argp_option options[] = {
	DESCRIBE_OPTIONS,

	{ NULL, 0, NULL, 0, "Mapping:", 5 },
	DISPLAY_OPTION,
	{ "doubtful", OPTION_DOUBTFUL, NULL, 0,
	  "FILE is a pin table: ask only about the elements that \"seglcd import\" had to guess. All options above except --segments require this",
	  0 },
	{}
};

const struct command map_command = {
	.name = "map",
	.file = "FILE",
	.summary = "Write the glass file of an unknown glass, by asking what is lit",
	.notes =
		"Each element is lit in turn, on the outputs that --segments lists (default: all). Every answer is saved in FILE at once. If FILE exists, only its \"?\" cells are asked about.\n\n"
		"With --doubtful, FILE is only read, and the answers become options for the next command.\n\n"
		"The display's picture is restored at the end, and after Ctrl-C.",
	.options = options,
	.first_repeatable = DESCRIBE_REPEATABLE,
	.run = run,
};
