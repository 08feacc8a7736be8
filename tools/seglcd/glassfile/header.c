// SPDX-License-Identifier: GPL-2.0-only
/* Reads the lines of a glass file that begin with "#". */
#include <ctype.h>
#include <string.h>

#include "glassfile/header.h"
#include "model/words.h"
#include "text/encoding.h"

#define KEY_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

/* These hold text for people, and may be repeated. */
#define NOTE_KEYS "description source checked check hint SPDX-License-Identifier"

#define GLASS_KEYS	"description, source, checked, check, line, partial, com-pins and bias"
#define WIRING_KEYS \
	"chip, bus, address, chip-select, subaddresses, backplanes, rotate, boost and power-saving"

/* The list starts at the first word that begins with a digit, or after the last "=". */
static int read_line(struct panel *panel, const char *where, const char *value)
{
	AUTO_FREE char *name = format_text("%sline", where), *label = NULL;
	const char *equals = strrchr(value, '='), *list = equals ? equals + 1 : value;
	struct panel_line *line;
	struct list digits;

	while (!equals && *list && !isdigit((unsigned char)*list)) {
		list += strcspn(list, " ");
		list += strspn(list, " ");
	}
	label = text_trim(value, (equals ?: list) - value);
	if (*label && label_objection(label))
		return fail("%sinvalid label \"%.60s\": %s", where, label, label_objection(label));
	if (!*list)
		return fail("%sthe line has no digits, such as 1-4", where);
	if (parse_spaced_list(name, list, &digits))
		return -1;
	for (int i = 0; i < panel->line_count; i++)
		for (int j = 0; j < panel->lines[i].digit_count; j++)
			for (int k = 0; k < digits.count; k++)
				if (panel->lines[i].digits[j] == digits.item[k])
					return fail("%sdigit %d is in two lines", where,
						    digits.item[k]);

	line = panel_add_line(panel, *label ? label : NULL);
	for (int i = 0; i < digits.count; i++)
		*APPEND(line->digits, line->digit_count) = digits.item[i];
	return 0;
}

static int read_partial(struct header *header, const char *where, int row, const char *value)
{
	AUTO_FREE char *name = format_text("%spartial", where);
	struct list digits;

	if (parse_spaced_list(name, value, &digits))
		return -1;
	for (int i = 0; i < digits.count; i++)
		header->partial_rows[digits.item[i]] = row;
	return 0;
}

/* Takes "17", "1/40" or "?", and returns whether it was one of those. */
static bool scan_com_pins(struct panel_com *com, const char **text)
{
	if (**text == '?')
		return *(*text)++;
	for (;; (*text)++) {
		int pin = scan_number(text);

		if (pin < 0 || com->pin_count == PANEL_COM_PINS_MAX)
			return false;
		com->pins[com->pin_count++] = pin;
		if (**text != '/')
			return true;
	}
}

static int read_com_pins(struct header *header, const char *where, int row, const char *value)
{
	const char *next = value;

	header->com_row = row;
	for (; *next; next += strspn(next, " ")) {
		struct panel_com com = {};
		int last;

		if (!scan_com_pins(&com, &next))
			break;
		last = com.pins[0];
		if (*next == '-' && com.pin_count == 1) {
			next++;
			last = scan_number(&next);
		}
		if (last < 0 || header->com_count + abs(last - com.pins[0]) >= PANEL_COMS_MAX ||
		    (*next && *next != ' '))
			break;
		header->coms[header->com_count++] = com;
		while (com.pins[0] != last) {
			com.pins[0] += com.pins[0] < last ? 1 : -1;
			header->coms[header->com_count++] = com;
		}
		if (!*next)
			return 0;
	}
	return fail("%scom-pins takes a pin for each COM, such as 1-4 or 1/40, not \"%.60s\"",
		    where, value);
}

static int read_key(struct header *header, struct panel *panel, int row, const char *key,
		    const char *value)
{
	AUTO_FREE char *where = format_text("%s:%d:1: ", panel->path, row);
	bool is_com_pins = !strcasecmp(key, "com-pins");

	if (!strcasecmp(key, "line"))
		return read_line(panel, where, value);
	if (!strcasecmp(key, "partial"))
		return read_partial(header, where, row, value);
	/* The SEG column is the one way to give the segments. */
	if ((!wiring_has_key(key) && !is_com_pins) || !strcasecmp(key, "segments")) {
		fail("%sunknown key \"%.60s\"", where, key);
		hint("the keys for the glass are " GLASS_KEYS);
		hint("those for the wiring are " WIRING_KEYS);
		return hint("a comment cannot begin with one word and a colon");
	}

	for (int i = 0; i < header->key_count; i++)
		if (!strcasecmp(header->keys[i], key))
			return fail("%s\"%s\" is given twice", where, key);
	*APPEND(header->keys, header->key_count) = must(strdup(key));
	if (!*value)
		return fail("%s\"%s\" has no value", where, key);
	if (is_com_pins)
		return read_com_pins(header, where, row, value);
	return wiring_set(&panel->wiring, key, value, where);
}

static bool begins_with_key(const char *text, const char *word)
{
	return wiring_has_key(word) || word_index("line partial com-pins", word) >= 0 ||
	       !strncasecmp(text, "com pins", strlen("com pins")) ||
	       !strncasecmp(text, "power saving", strlen("power saving"));
}

/* As in "--rotate", which works in a pin table, "bias=1/3", "bias 1/3" or "chip select: 1" */
static bool looks_like_setting(const char *text, const char *word, const char *rest)
{
	const char *space = strrchr(rest, ' ');

	if (!strncmp(text, "--", 2) && isalpha((unsigned char)text[2]))
		return true;
	return begins_with_key(text, word) &&
	       (*rest == '=' || !space || isdigit((unsigned char)space[1]) ||
		word_index("yes no", space + 1) >= 0);
}

/* Pasted text may have direction marks or unusual spaces, which must not hide a key. */
static const char *skip_invisible(const char *text)
{
	for (; *text; text += utf8_length(text)) {
		AUTO_FREE char *visible = text_tidy(text, utf8_length(text));

		if (!utf8_length(text) || (*visible && !control_length(text)))
			break;
	}
	return text;
}

int header_read(struct header *header, struct panel *panel, int row, const char *line)
{
	AUTO_FREE char *key = NULL, *value = NULL;
	const char *text = skip_invisible(line);
	size_t length = isalpha((unsigned char)*text) ? strspn(text, KEY_CHARACTERS) : 0;
	const char *colon = skip_invisible(text + length);

	key = must(strndup(text, length));
	if (length && *colon == ':' && strncmp(colon, "://", 3) && word_index(NOTE_KEYS, key) < 0) {
		value = text_trim(colon + 1, strlen(colon + 1));
		return read_key(header, panel, row, key, value);
	}

	if (looks_like_setting(text, key, colon))
		warning("%s:%d:1: \"%.60s\" is only a comment; a header line is \"# key: value\"",
			panel->path, row, text);
	panel_add_note(panel, "%s", text);
	return 0;
}

void header_free(struct header *header)
{
	for (int i = 0; i < header->key_count; i++)
		free(header->keys[i]);
	free(header->keys);
}
