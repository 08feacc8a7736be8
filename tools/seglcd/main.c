// SPDX-License-Identifier: GPL-2.0-only
/* The command line. */
#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "commands/command.h"
#include "help.h"
#include "model/chip.h"
#include "util.h"

const char *argp_program_version = "seglcd " VERSION;

static const struct command *const commands[] = { COMMAND_ADDRESSES };

static const struct command *command;

/* Arguments such as -5.5 and -nan, whose dash is masked while argp runs */
static char **masked;
static int masked_count;

static bool is_option(const char *argument)
{
	if (argument[1] == '-')
		return !argument[2] || isalpha((unsigned char)argument[2]);
	for (const char *c = argument + 1; *c; c++) {
		const struct argp_option *option = command->options;

		while (option->name && option->key != *c)
			option++;
		if (!option->name)
			return !strcmp(argument, "-?") || !strcmp(argument, "-V");
		if (option->arg)
			break;
	}
	return true;
}

static void mask_dashes(int argc, char **argv)
{
	for (int i = 1; i < argc && strcmp(argv[i], "--"); i++) {
		if (*argv[i] == '-' && !is_option(argv[i])) {
			*argv[i] = ' ';
			*APPEND(masked, masked_count) = argv[i];
		}
	}
}

static bool unmask(const char *argument)
{
	for (int i = 0; i < masked_count; i++) {
		if (masked[i] == argument) {
			*masked[i] = '-';
			return true;
		}
	}
	return false;
}

/* A masked argument that does not start like a number may be a mistyped option. */
static bool is_doubtful(const char *argument)
{
	return unmask(argument) && !strchr("0123456789.,", argument[1]);
}

static void take_argument(struct argp_state *state, char *value)
{
	struct arguments *arguments = state->input;

	/* argp passes on all options before any argument. */
	if (is_doubtful(value) && (state->next < state->argc || arguments->file ||
				   !command->wants_number(arguments)))
		argp_error(state, "invalid option \"%s\"", value);
	if (!command->file || arguments->file)
		argp_error(state, "unexpected argument \"%s\"", value);
	arguments->file = value;
}

static error_t parse_argument(int key, char *value, struct argp_state *state)
{
	struct arguments *arguments = state->input;

	unmask(value);
	if (key == ARGP_KEY_ARG) {
		take_argument(state, value);
	} else if (key == ARGP_KEY_END) {
		if (command->file && *command->file != '[' && !arguments->file)
			argp_error(state, "%s is missing", command->file);
	} else if (key >= OPTIONS) {
		return ARGP_ERR_UNKNOWN;
	} else if (command->first_repeatable && key >= command->first_repeatable) {
		*APPEND(arguments->repeated, arguments->repeated_count) =
			(struct given_option) { key, value };
	} else {
		if (arguments->option[key] && value)
			argp_error(state, "an option was given two values, \"%s\" and \"%s\"",
				   arguments->option[key], value);
		arguments->option[key] = value ?: "";
	}
	return 0;
}

static int run_command(int argc, char **argv)
{
	AUTO_FREE char *help = format_text("%s\v%s", command->summary, command->notes ?: "");
	const struct argp argp = {
		.options = command->options,
		.parser = parse_argument,
		.args_doc = command->file,
		.doc = help,
	};
	static struct arguments arguments;
	static char name[32];

	snprintf(name, sizeof(name), "seglcd %s", command->name);
	argv[0] = name;
	if (command->wants_number)
		mask_dashes(argc, argv);
	argp_err_exit_status = EXIT_USAGE;
	if (argp_parse(&argp, argc, argv, 0, NULL, &arguments))
		return EXIT_USAGE;
	return command->run(&arguments) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run(int argc, char **argv)
{
	if (argc < 2) {
		help_print(stderr, commands, ARRAY_SIZE(commands));
		return EXIT_USAGE;
	}
	if (argc == 3 && !strcmp(argv[1], "help"))
		return run(argc, (char *[]){ argv[0], argv[2], "--help", NULL });
	if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help")) {
		help_print(stdout, commands, ARRAY_SIZE(commands));
		return EXIT_SUCCESS;
	}
	if (!strcmp(argv[1], "--version") || !strcmp(argv[1], "-V")) {
		puts(argp_program_version);
		return EXIT_SUCCESS;
	}
	if (!strcmp(argv[1], "--manual")) {
		help_print_manual(commands, ARRAY_SIZE(commands));
		return EXIT_SUCCESS;
	}
	if (!strcmp(argv[1], "--chips")) {
		for (int i = 0; chip_at(i); i++)
			puts(chip_at(i)->name);
		return EXIT_SUCCESS;
	}
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		command = commands[i];
		if (!strcmp(argv[1], command->name))
			return run_command(argc - 1, argv + 1);
	}
	fail("unknown command \"%s\"", argv[1]);
	hint("see \"seglcd --help\" for a list of commands");
	return EXIT_USAGE;
}

int main(int argc, char **argv)
{
	int status;

	/* If our parent ignored this signal, waitpid() could not return a child's status. */
	signal(SIGCHLD, SIG_DFL);
	/* Messages are printed character by character, which would cost a system call for each. */
	setlinebuf(stderr);
	status = run(argc, argv);
	if (fflush(stdout) || ferror(stdout)) {
		fail("cannot write the output: %s", strerror(errno));
		return EXIT_FAILURE;
	}
	return status;
}
