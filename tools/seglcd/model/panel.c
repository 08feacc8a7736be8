// SPDX-License-Identifier: GPL-2.0-only
/* An exact description of a glass, pin by pin: what a glass file holds. */
#include <string.h>

#include "model/panel.h"
#include "model/words.h"

struct element panel_place(const struct panel *panel, const struct meaning *cell)
{
	int pin = ((const char *)cell - (const char *)panel->pins) / sizeof(*panel->pins);

	return (struct element){ true, cell - panel->pins[pin].cells, pin };
}

bool panel_step(struct panel_walk *walk)
{
	const struct panel *panel = walk->panel;
	struct element place = { .backplane = -1 };

	if (walk->cell)
		place = panel_place(panel, walk->cell);
	if (++place.backplane >= panel->com_count) {
		place.backplane = 0;
		place.segment++;
	}
	if (walk->in_body || place.segment >= panel->pin_count)
		return false;
	walk->cell = panel_cell(panel, place);
	walk->in_body = true;
	return true;
}

struct meaning *panel_cell(const struct panel *panel, struct element place)
{
	return &panel->pins[place.segment].cells[place.backplane];
}

struct panel_pin *panel_copy_pins(const struct panel *panel)
{
	struct panel_pin *pins = must(calloc(panel->pin_count + 1, sizeof(*pins)));

	for (int i = 0; i < panel->pin_count; i++)
		pins[i] = panel->pins[i];
	return pins;
}

static bool is_taken(const struct panel *panel, const struct meaning *icon)
{
	panel_for_each(cell, panel)
		if (meanings_clash(cell, icon))
			return true;
	return false;
}

void panel_make_icon(struct panel *panel, struct meaning *cell)
{
	AUTO_FREE char *name = cell->step ? format_text("%s%d", cell->name, cell->step) :
			       *cell->name ? must(strdup(cell->name)) : meaning_text(cell);
	struct meaning icon;

	cell->kind = MEANS_NOTHING;
	for (int number = 1; number == 1 || is_taken(panel, &icon); number++) {
		AUTO_FREE char *numbered = format_text(number > 1 ? "%s-%d" : "%s", name, number);
		AUTO_FREE char *fallback = format_text("icon-%d", number);

		if (meaning_set_name(&icon, numbered, 0))
			meaning_set_name(&icon, fallback, 0);
	}
	icon.row = cell->row;
	icon.column = cell->column;
	*cell = icon;
}

bool panel_pin_is_used(const struct panel_pin *pin)
{
	for (int com = 0; com < PANEL_COMS_MAX; com++)
		if (pin->cells[com].kind != MEANS_NOTHING)
			return true;
	return false;
}

const struct meaning *panel_unknown_cell(const struct panel *panel)
{
	panel_for_each(cell, panel)
		if (cell->kind == MEANS_UNKNOWN)
			return cell;
	return NULL;
}

char *panel_com_name(const struct panel *panel, int com)
{
	int number = panel->coms[com].number;

	return number < 0 ? must(strdup("COM")) : format_text("COM%d", number);
}

int panel_fail(const struct panel *panel, const struct meaning *cell, const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();

	if (cell && cell->row)
		return fail("%s:%d:%d: %s", panel->path, cell->row, cell->column, text);
	return fail("%s: %s", panel->path, text);
}

void panel_add_note(struct panel *panel, const char *format, ...)
{
	AUTO_FREE char *text = FORMAT_ARGUMENTS();
	size_t length = 0;

	for (const char *in = text; *in;) {
		size_t size = utf8_length(in);

		if (size && !control_length(in)) {
			memmove(text + length, in, size);
			length += size;
		} else {
			text[length++] = ' ';
		}
		in += size ?: 1;
	}
	/* A spreadsheet pads a line with separators, so a note cannot end in one. */
	while (length && (strchr(",; ", text[length - 1]) ||
			  (length > 1 && space_length(text + length - 2) == 2)))
		length -= strchr(",; ", text[length - 1]) ? 1 : 2;
	*APPEND(panel->notes, panel->note_count) = text_trim(text, length);
}

const char *panel_note(const struct panel *panel, const char *key)
{
	size_t length = strlen(key);

	for (int i = 0; i < panel->note_count; i++) {
		const char *note = panel->notes[i];

		if (!strncasecmp(note, key, length) && note[length] == ':')
			return note + length + 1 + strspn(note + length + 1, " ");
	}
	return NULL;
}

struct panel_line *panel_add_line(struct panel *panel, const char *label)
{
	struct panel_line *line = APPEND(panel->lines, panel->line_count);

	line->label = label ? must(strdup(label)) : NULL;
	return line;
}

int panel_parse_line(struct panel *panel, const char *option, const char *value)
{
	AUTO_FREE char *label = NULL;
	const char *equals = strrchr(value, '=');
	struct panel_line *line;
	struct list digits;

	if (parse_list(option, equals ? equals + 1 : value, &digits))
		return -1;
	if (equals && equals > value)
		label = must(strndup(value, equals - value));
	line = panel_add_line(panel, label);
	for (int i = 0; i < digits.count; i++)
		*APPEND(line->digits, line->digit_count) = digits.item[i];
	return 0;
}

void panel_reverse_line(struct panel_line *line)
{
	for (int left = 0, right = line->digit_count - 1; left < right; left++, right--) {
		int number = line->digits[left];

		line->digits[left] = line->digits[right];
		line->digits[right] = number;
	}
}

void panel_drop_lines(struct panel *panel)
{
	for (int i = 0; i < panel->line_count; i++) {
		free(panel->lines[i].label);
		free(panel->lines[i].digits);
	}
	free(panel->lines);
	panel->lines = NULL;
	panel->line_count = 0;
}

void panel_free(struct panel *panel)
{
	panel_drop_lines(panel);
	for (int i = 0; i < panel->note_count; i++)
		free(panel->notes[i]);
	free(panel->notes);
	free(panel->pins);
	*panel = (struct panel){};
}
