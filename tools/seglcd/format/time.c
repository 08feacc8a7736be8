// SPDX-License-Identifier: GPL-2.0-only
/* Fits the time to a line of digits. */
#include <ctype.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <string.h>

#include "format/letters.h"
#include "format/time.h"
#include "util.h"

#define MINUTE	60
#define DAY	(24 * 60 * MINUTE)

/* Text that does not loop pauses for this many steps at each end. */
#define HOLD_STEPS	3

/* How poorly a mark is shown. The cost of a text is the sum over its marks. */
enum {
	COST_ITSELF = 0,
	COST_DOT_FOR_COLON = 2,
	COST_DASH = 3,
	COST_LEFT_OUT = 4,
	NO_FIT = INT_MAX,
};

struct attempt {
	const char *chars;
	int first;
	bool dashes;	/* a missing mark becomes a dash on its own digit, or is omitted */
	bool colons;	/* false for the off phase of a blink */
};

static bool is_mark(char c)
{
	return c && strchr(".,:", c);
}

/* Puts a mark after the digit before *place, or on that digit. Returns the cost. */
static int place_mark(const struct canvas *canvas, struct cell *cells, int *place, char wanted,
		      const struct attempt *attempt)
{
	bool lit = wanted != ':' || attempt->colons;
	int before = *place - 1;
	char mark = canvas_mark(canvas, before, wanted);
	char shown = mark ?: wanted == ':' ? canvas_mark(canvas, before, '.') : 0;

	if (shown) {
		cells[before].mark = lit ? shown : 0;
		return mark ? COST_ITSELF : COST_DOT_FOR_COLON;
	}
	if (!attempt->dashes)
		return COST_LEFT_OUT;
	if (!canvas_shows(canvas, *place, '-'))
		return NO_FIT;
	cells[(*place)++].c = lit ? '-' : ' ';
	return COST_DASH;
}

static int place_text(const struct canvas *canvas, struct cell *cells,
		      const struct attempt *attempt)
{
	int place = attempt->first, total = 0;

	cells_clear(canvas, cells);
	for (const char *c = attempt->chars; *c; c++) {
		int cost;

		if (!is_mark(*c) || c == attempt->chars || is_mark(c[-1])) {
			if (!canvas_shows(canvas, place, is_mark(*c) ? ' ' : *c))
				return NO_FIT;
			cells[place++].c = is_mark(*c) ? ' ' : *c;
		}
		cost = is_mark(*c) ? place_mark(canvas, cells, &place, *c, attempt) : 0;
		if (cost == NO_FIT)
			return NO_FIT;
		total += cost;
	}
	return total;
}

/* Fills the cells in the cheapest way, and returns its cost. */
static int place_best(const struct canvas *canvas, struct cell *cells, const char *chars,
		      bool colons)
{
	struct attempt best = {};
	int lowest = NO_FIT;

	for (int i = 0; i < 2 * canvas->line->digit_count; i++) {
		struct attempt attempt = { chars, canvas_place(canvas, i / 2), i % 2, colons };
		int cost = place_text(canvas, cells, &attempt);

		if (cost < lowest) {
			lowest = cost;
			best = attempt;
		}
	}
	return lowest == NO_FIT ? NO_FIT : place_text(canvas, cells, &best);
}

/* Returns NULL if it does not fit. The text is from time_text(). */
char *time_message(const struct canvas *canvas, const char *text, bool colons)
{
	AUTO_FREE struct cell *cells = cells_new(canvas);
	AUTO_FREE char *chars = layout_decode(text);

	if (place_best(canvas, cells, chars, colons) == NO_FIT)
		return NULL;
	return cells_message(canvas, cells);
}

/*
 * For text that time_message() cannot fit: returns how many scroll steps it takes to show all of
 * it, or 0 if scrolling would show a wrong time.
 */
int time_scroll_steps(const struct canvas *canvas, const char *text, bool loops)
{
	AUTO_FREE char *chars = layout_decode(text);
	int length = 0, places = 0, window = 0, steps;

	for (const char *c = chars; *c; c++)
		length += !is_mark(*c) || c == chars || is_mark(c[-1]);

	for (int place = 0; place < canvas->line->digit_count; place++) {
		places += !canvas_is_narrow(canvas, place) || canvas_shows(canvas, place, '1');
		if (canvas_is_narrow(canvas, place))
			continue;
		window++;
		for (const char *c = chars; *c; c++)
			if (isdigit((unsigned char)*c) && !canvas_shows(canvas, place, *c))
				return 0;
	}
	/* There is room for it, so a digit is missing strokes, as for 23:59 on 18:88. */
	if (length <= places || !window)
		return 0;

	/* The kernel's timers may be up to an eighth late. */
	steps = strlen(chars) - window + (loops ? window : 2 * HOLD_STEPS);
	return steps + steps / 8;
}

/* strftime() returns 0 for an empty result too, so this makes it write a space first. */
static char *spell(const char *format, const struct tm *tm)
{
	AUTO_FREE char *padded = format_text(" %s", format);

	for (size_t room = 64; room <= FILE_MAX; room *= 2) {
		AUTO_FREE char *text = must(malloc(room));

		if (strftime(text, room, padded, tm))
			return must(strdup(text + 1));
	}
	/* An absurd field width is treated like an unknown conversion. */
	return must(strdup(format));
}

/* These sixty times cover every hour, minute and second. */
static int cost_all_day(const struct canvas *canvas, const char *format, int first, bool dashes)
{
	AUTO_FREE struct cell *cells = cells_new(canvas);
	char text[16];
	int cost = 0;

	for (int i = 0; i < 60 && cost != NO_FIT; i++) {
		strftime(text, sizeof(text), format,
			 &(struct tm){ .tm_hour = i % 24, .tm_min = i, .tm_sec = i });
		cost = place_text(canvas, cells, &(struct attempt){ text, first, dashes, true });
	}
	return cost;
}

/* One position must suit all times: the hours may fit in one and the minutes only in another. */
static int format_cost(const struct canvas *canvas, const char *format)
{
	int lowest = NO_FIT;

	for (int i = 0; i < 2 * canvas->line->digit_count; i++) {
		int cost = cost_all_day(canvas, format, i / 2, i % 2);

		lowest = cost < lowest ? cost : lowest;
	}
	return lowest;
}

/* Returns the format that suits the glass all day, or NULL. */
const char *time_choose_format(const struct canvas *canvas, enum hours hours, bool seconds)
{
	/* On many clocks the first digit cannot show a 0, and a half digit not even a 2. */
	static const struct {
		enum hours hours;
		const char *format[2];
	} choices[] = {
		{ HOURS_24, { "%H:%M", "%H:%M:%S" } },
		{ HOURS_24, { "%k:%M", "%k:%M:%S" } },
		{ HOURS_12, { "%l:%M", "%l:%M:%S" } },
	};
	const char *best = NULL;
	int lowest = NO_FIT;

	for (size_t i = 0; i < ARRAY_SIZE(choices); i++) {
		const char *format = choices[i].format[seconds];
		int cost = format_cost(canvas, format);

		if (cost < lowest && (hours == HOURS_ANY || hours == choices[i].hours)) {
			lowest = cost;
			best = format;
		}
	}
	return best;
}

/* The length of the conversion, or else of the plain text, at the start of a format */
static size_t piece_length(const char *format)
{
	size_t length;

	if (*format != '%')
		return strcspn(format, "%");
	length = 1 + strspn(format + 1, "_-^#+0123456789EO");
	return length + !!format[length];
}

bool time_is_12_hour(const char *format)
{
	for (; *format; format += piece_length(format))
		if (*format == '%' && strchr("Ilr", format[piece_length(format) - 1]))
			return true;
	return false;
}

/* letters_convert() would misread any other character set as a Western one. */
static bool is_readable(const char *text)
{
	const char *codeset = nl_langinfo(_NL_TIME_CODESET);

	while (*text && isascii(*text))
		text++;
	return !*text || word_index("UTF-8 ISO-8859-1 ISO-8859-15", codeset) >= 0;
}

static char *spell_piece(const char *piece, const struct tm *tm, bool *replaced)
{
	AUTO_FREE char *text = spell(piece, tm);
	char complaint[COMPLAINT_SIZE];
	locale_t plain, old;
	char *letters;

	letters = letters_convert(text, strlen(text), complaint);
	if (!*complaint && (*piece != '%' || is_readable(text)))
		return letters;

	free(letters);
	free(text);
	plain = must(newlocale(LC_ALL_MASK, "C", NULL));
	old = uselocale(plain);
	text = spell(piece, tm);
	freelocale(uselocale(old));
	if (replaced)
		*replaced = true;
	return letters_convert(text, strlen(text), complaint);
}

/*
 * Returns the local time in characters that the driver accepts. A name that cannot be
 * transliterated is taken from the C locale, which sets *replaced unless that is NULL.
 */
char *time_text(const char *format, time_t when, bool *replaced)
{
	struct tm tm;
	size_t size;
	char *text;
	FILE *out = must(open_memstream(&text, &size));

	localtime_r(&when, &tm);
	for (; *format; format += piece_length(format)) {
		AUTO_FREE char *piece = must(strndup(format, piece_length(format)));
		AUTO_FREE char *letters = spell_piece(piece, &tm, replaced);

		fputs(letters, out);
	}
	fclose(out);
	return must(text);
}

/* Returns the first second at which the text differs, but at most about a day from now. */
time_t time_next_change(const char *format, time_t now)
{
	AUTO_FREE char *text = NULL, *later = NULL;
	time_t when = now;
	struct tm tm;

	text = spell(format, localtime_r(&now, &tm));
	do {
		/* Text that is unchanged for a minute contains no seconds. */
		when += when - now < MINUTE ? 1 : MINUTE - tm.tm_sec % MINUTE;
		free(later);
		later = spell(format, localtime_r(&when, &tm));
	} while (!strcmp(text, later) && when - now < DAY);
	return when;
}
