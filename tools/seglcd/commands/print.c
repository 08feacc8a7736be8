// SPDX-License-Identifier: GPL-2.0-only
/* seglcd print */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/share.h"
#include "device/sysfs.h"
#include "format/duration.h"
#include "format/letters.h"
#include "format/number.h"
#include "format/rows.h"
#include "text/encoding.h"
#include "util.h"

enum {
	OPTION_LINE = 'l',
	OPTION_NUMBER = 'n',
	OPTION_SCALE = OPTION_FIRST,
	OPTION_OFFSET,
	OPTION_DECIMALS,
	OPTION_UNIT,
	OPTION_ALIGN,
	OPTION_SCROLL,
	OPTION_TIMEOUT,
	OPTION_FOR,
};

struct printer {
	struct live_line live;
	struct rows rows;
	bool numbers;
	struct decimal scale, offset;
	int decimals;
	char *unit;
	int timeout_ms, hold_ms;
	bool failed;

	/* The newest input. It is fitted to the line only if and when it is shown. */
	char *text;
	long long expires;
	bool pending;
};

static void complain(struct printer *printer, const char *complaint)
{
	if (printer->rows.number)
		fail("line %lld: %s", printer->rows.number, complaint);
	else
		fail("%s", complaint);
	printer->failed = true;
}

/* Invalid input becomes "", which shows as dashes, so that the last reading does not stay. */
static char *check_number(struct printer *printer, const char *input, size_t size)
{
	AUTO_FREE char *utf8 = letters_decode(input, size);
	AUTO_FREE char *tidy = utf8 ? text_tidy(utf8, strlen(utf8)) : NULL;
	AUTO_FREE char *chars = tidy ? layout_decode(tidy) : NULL;
	AUTO_FREE char *complaint = NULL;
	struct decimal number;

	if (chars && decimal_parse(&number, chars))
		return must(strdup(chars));
	complaint = format_text("\"%.40s\" is not a number", tidy ?: input);
	complain(printer, complaint);
	return must(strdup(""));
}

/* Rejects a bad argument. For piped input, keeps as much as can be shown. */
static char *check_text(struct printer *printer, const char *input, size_t size)
{
	char complaint[COMPLAINT_SIZE];
	AUTO_FREE char *text = letters_convert(input, size, complaint);

	if (size > ROW_MAX || strlen(text) > MESSAGE_MAX) {
		snprintf(complaint, sizeof(complaint), "the text has more than %d bytes",
			 MESSAGE_MAX);
		complain(printer, complaint);
		return NULL;
	}
	if (*complaint)
		complain(printer, complaint);
	return *complaint && !printer->rows.number ? NULL : must(strdup(text));
}

static void take_input(void *context, const char *input, size_t size)
{
	struct printer *printer = context;
	char *text = (printer->numbers ? check_number : check_text)(printer, input, size);

	if (!text)
		return;
	free(printer->text);
	printer->text = text;
	printer->expires = printer->timeout_ms ? now_ms() + printer->timeout_ms : EXPIRES_NEVER;
	printer->pending = true;
}

static char *fit_to_line(const struct printer *printer)
{
	struct canvas canvas = { .line = printer->live.line };
	struct decimal number;

	if (!printer->numbers)
		return must(strdup(printer->text));

	line_read_style(printer->live.dir, canvas.line, &canvas.style);
	if (!decimal_parse(&number, printer->text))
		return canvas_dashes(&canvas);
	number = decimal_product(&number, &printer->scale);
	if (!decimal_is_zero(&printer->offset))
		number = decimal_sum(&number, &printer->offset);
	return number_message(&canvas, &number, printer->decimals, printer->unit);
}

static int print_now(struct printer *printer)
{
	AUTO_FREE char *message = fit_to_line(printer);
	int error = live_line_write(&printer->live, message, printer->expires);

	if (error == LINE_REPLACED)
		return live_line_follow(&printer->live) < 0 ? -1 : print_now(printer);
	return error;
}

static int print_in_turn(struct printer *printer, struct share *share)
{
	enum turn turn = share_take_turn(share);
	AUTO_FREE char *message = NULL;
	int error;

	if (turn != TURN_TAKEN)
		return turn == TURN_ERROR ? -1 : 0;

	message = fit_to_line(printer);
	share_extend_hold(share);
	error = share_write(share, message, printer->expires);
	printer->pending = share->retry;
	printer->failed |= printer->live.lost;
	return error;
}

/* Runs until the input has ended, its last text has been shown, and any hold is over. */
static int print_shared(struct printer *printer)
{
	struct rows *rows = &printer->rows;
	int event = SHARE_WOKEN;
	struct share share;

	share_begin(&share, &printer->live, OWNER_LASTING, printer->hold_ms);
	while (event >= 0 && event != SHARE_SIGNAL) {
		printer->pending |= share.redraw && printer->text;
		if ((event == SHARE_INPUT && rows_read(rows)) ||
		    (printer->pending && print_in_turn(printer, &share)))
			event = -1;
		if (event < 0 || (rows->ended && !printer->pending && !share.holding))
			break;
		rows_before_wait(rows);
		event = share_wait(&share, rows->ended ? -1 : STDIN_FILENO, 0);
	}
	return share_end(&share) || event < 0 ? -1 : 0;
}

static bool wants_number(const struct arguments *arguments)
{
	const char *const *option = arguments->option;

	return option[OPTION_NUMBER] || option[OPTION_SCALE] || option[OPTION_OFFSET] ||
	       option[OPTION_DECIMALS] || option[OPTION_UNIT];
}

static int parse_number_options(struct printer *printer, const char *const *option)
{
	const char *scale = option[OPTION_SCALE] ?: "1", *offset = option[OPTION_OFFSET] ?: "0";
	const char *unit = option[OPTION_UNIT] ?: "";
	char complaint[COMPLAINT_SIZE];
	AUTO_FREE char *letters = letters_convert(unit, strlen(unit), complaint);

	printer->unit = layout_decode(letters);
	if (*complaint)
		return fail("--unit: %s", complaint);
	if (!decimal_parse(&printer->scale, scale) || decimal_is_zero(&printer->scale))
		return fail("--scale requires a non-zero factor such as 0.001, not \"%s\"", scale);
	if (!decimal_parse(&printer->offset, offset))
		return fail("--offset requires a number such as -273.15, not \"%s\"", offset);
	printer->decimals = DECIMALS_AS_WRITTEN;
	if (!option[OPTION_DECIMALS])
		return 0;
	return parse_number("--decimals", option[OPTION_DECIMALS], 0, DECIMAL_DIGITS,
			    &printer->decimals);
}

static int check_choice(const char *option, const char *value, const char *choices)
{
	if (!value || word_index(choices, value) >= 0)
		return 0;
	fail("%s: invalid value \"%s\"", option, value);
	return hint("the choices are: %s", choices);
}

static int check_timeout(const struct printer *printer)
{
	if (!printer->timeout_ms || live_line_can_expire(&printer->live))
		return 0;
	if (errno != ENOENT)
		return fail_access("write expire_ms in", printer->live.dir);
	fail("--timeout requires version 1.2.0 or later of the driver");
	return hint("after an upgrade, reboot to load the new driver");
}

static int set(const struct printer *printer, const char *name, const char *value)
{
	return value ? sysfs_write(printer->live.dir, name, value) : 0;
}

static int print(struct printer *printer, const char *const *option, const char *text)
{
	bool piped = !strcmp(text, "-");

	/* A rejected text must not change the settings, so check it first. */
	printer->rows.ended = !piped;
	if (!piped)
		take_input(printer, text, strlen(text));
	if (!piped && !printer->text)
		return -1;

	return set(printer, "align", option[OPTION_ALIGN]) ?:
	       set(printer, "scroll_mode", option[OPTION_SCROLL]) ?:
	       piped || printer->hold_ms ? print_shared(printer) : print_now(printer);
}

static int run(const struct arguments *arguments)
{
	const char *const *option = arguments->option;
	struct printer printer = {
		.live.fd = -1,
		.rows = { .take = take_input, .context = &printer },
		.numbers = wants_number(arguments),
	};
	int error;

	/* Otherwise the first file to be opened would be read as the input. */
	if (!strcmp(arguments->file, "-") && !isatty(STDIN_FILENO) && errno == EBADF)
		return fail("cannot read standard input: %s", strerror(errno));

	error = parse_number_options(&printer, option) ?:
		parse_seconds("--timeout", option[OPTION_TIMEOUT], 1, &printer.timeout_ms) ?:
		parse_seconds("--for", option[OPTION_FOR], 1, &printer.hold_ms) ?:
		check_choice("--align", option[OPTION_ALIGN], "left right") ?:
		check_choice("--scroll", option[OPTION_SCROLL], "loop restart once none") ?:
		live_line_open(&printer.live, option[OPTION_DISPLAY], option[OPTION_LINE],
			       printer.numbers) ?:
		check_timeout(&printer) ?: print(&printer, option, arguments->file);

	live_line_close(&printer.live);
	free(printer.text);
	free(printer.unit);
	return error || printer.failed || printer.live.lost;
}

static const struct argp_option options[] = {
	DISPLAY_OPTION,
	LINE_OPTION(OPTION_LINE),
	{ "align", OPTION_ALIGN, "left|right", 0, "Change the line's alignment", 0 },
	{ "scroll", OPTION_SCROLL, "loop|restart|once|none", 0,
	  "Change how the line shows text that is too long", 0 },
	{ "timeout", OPTION_TIMEOUT, "SECONDS", 0,
	  "Replace each text with dashes after this time, even if seglcd has exited", 1 },
	{ "for", OPTION_FOR, "SECONDS", 0,
	  "Show the text for this time, then return the line to what it showed before", 1 },
	{ "number", OPTION_NUMBER, NULL, 0,
	  "Round a number to fit the line; show dashes if it cannot fit", 2 },
	{ "scale", OPTION_SCALE, "FACTOR", 0,
	  "Multiply the number by FACTOR, such as 0.001 for a value in thousandths", 2 },
	{ "offset", OPTION_OFFSET, "N", 0, "Add N to the number, after --scale", 2 },
	{ "decimals", OPTION_DECIMALS, "N", 0,
	  "Show N decimals if they fit (default: as many as the number has)", 2 },
	{ "unit", OPTION_UNIT, "UNIT", 0, "Show UNIT after the number, such as °C", 2 },
	{}
};

const struct command print_command = {
	.name = "print",
	.file = "TEXT",
	.wants_number = wants_number,
	.group = GROUP_USE,
	.summary = "Show text or a number on a line of digits",
	.notes =
		"If TEXT is -, each line of standard input is shown as it arrives. Letters outside ASCII are transliterated: Café becomes Cafe. Put -- before text that begins with a dash and is not a number.\n\n"
		"--scale, --offset, --decimals and --unit imply --number. A number may have a decimal comma and an exponent, but no thousands separator. Input that is not a number is an error, and shows as dashes.\n\n"
		"While --for holds a line, a running clock or piped print waits, and continues afterwards.\n\n"
		"  seglcd print --line 1 HELLO\n"
		"  seglcd print --for 10 door\n"
		"  sensor | seglcd print --timeout 30 --scale 0.001 --unit °C -",
	.options = options,
	.run = run,
};
