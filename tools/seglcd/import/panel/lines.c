// SPDX-License-Identifier: GPL-2.0-only
/* Groups the digits into lines of text, and adds the signs and half digits. */
#include <string.h>

#include "import/panel/build.h"
#include "model/assemble.h"

#define STROKE_G BIT(NARROW - 1)

struct arrangement {
	struct panel *panel;
	const struct names *names;
	unsigned int strokes[LIST_MAX];	/* of each digit, the new ones too */
	struct list queue;		/* the digits that wait for a place in the line */
	int next;
};

static void add_digit(struct panel_line *line, int number)
{
	*APPEND(line->digits, line->digit_count) = number;
}

/* If every number is taken, panel_check() reports the last one as a duplicate. */
static int new_digit(struct arrangement *state, unsigned int strokes)
{
	int number = 0;

	while (number < LIST_MAX - 1 && state->strokes[number])
		number++;
	state->strokes[number] = strokes;
	return number;
}

static void make_extra(struct meaning *cell, int number, enum role role)
{
	*cell = (struct meaning){
		.kind = MEANS_STROKES, .digit = number, .size = NARROW,
		.strokes = role == ROLE_SIGN ? STROKE_G : STROKES_OF_HALF,
	};
}

static bool is_free(const struct arrangement *state, const struct item *item)
{
	return item && item_meaning(state->panel, item)->kind == MEANS_NOTHING;
}

static const struct item *find_given(const struct arrangement *state, enum role role)
{
	for (const struct item *item = state->names->items; item->cell; item++)
		if (item->role == role && is_free(state, item))
			return item;
	return NULL;
}

static void add_extra(struct arrangement *state, struct panel_line *line, const struct item *item,
		      enum role role)
{
	int number = new_digit(state, role == ROLE_SIGN ? STROKE_G : STROKES_OF_HALF);

	make_extra(item_meaning(state->panel, item), number, role);
	add_digit(line, number);
}

/* Uses the next digit as the face's sign or half digit, or a part of it if it is both. */
static bool take_extra(struct arrangement *state, struct panel_line *line, enum role role)
{
	int *next = &state->queue.item[state->next], number = *next, sign, count = 0;
	unsigned int wanted = role == ROLE_SIGN ? STROKES_OF_MINUS : STROKES_OF_HALF;
	unsigned int strokes = state->strokes[number];
	struct meaning *last = NULL;

	panel_for_each(cell, state->panel) {
		if (cell->kind == MEANS_STROKES && cell->digit == number) {
			last = cell;
			count++;
		}
	}
	if (count == 1 && !(wanted & STROKES_OF_MINUS) == !(strokes & STROKES_OF_MINUS)) {
		make_extra(last, number, role);
	} else if (count == 1 || (strokes & ~(STROKES_OF_HALF | STROKES_OF_MINUS)) ||
		   !(strokes & wanted)) {
		return false;
	} else if (strokes & ~wanted) {
		sign = new_digit(state, strokes & STROKES_OF_MINUS);
		state->strokes[number] &= STROKES_OF_HALF;
		panel_for_each(cell, state->panel)
			if (cell->kind == MEANS_STROKES && cell->digit == number &&
			    !(cell->strokes & STROKES_OF_HALF))
				cell->digit = sign;
		add_digit(line, role == ROLE_SIGN ? sign : number);
		*next = role == ROLE_SIGN ? number : sign;
		return true;
	}
	add_digit(line, number);
	state->next++;
	return true;
}

static int place_extra(struct arrangement *state, struct panel_line *line, enum role role)
{
	const struct item *item;

	if (state->next < state->queue.count && take_extra(state, line, role))
		return 0;
	item = find_given(state, role);
	item = item ?: role == ROLE_SIGN ? state->names->sign : state->names->half;
	if (!is_free(state, item) && role == ROLE_SIGN)
		item = state->names->dash;
	if (is_free(state, item)) {
		add_extra(state, line, item, role);
		return 0;
	}
	diag_error(NULL, "the face has a %s, but no cell is known to be one",
		   role == ROLE_SIGN ? "sign" : "half digit");
	return diag_hint("find its cell in the drawing, and give it the meaning \"%s\" with --cell",
			 role == ROLE_SIGN ? "sign" : "half");
}

static int refuse_count(const struct arrangement *state)
{
	int count = 0;

	for (const char *c = state->names->request->face; *c; c++)
		count += !!strchr(FACE_DIGITS, *c);
	diag_error(NULL,
		   "the face has %d digit%s, including half digits and signs, but the table has %d",
		   count, plural(count), state->names->digit_count);
	return diag_hint("to see how the table is read, leave out the face");
}

/* The digits' numbers rise from the left of the face, or with --from-right, from its right. */
static int fill_from_face(struct arrangement *state, struct panel_line *line, const char *face,
			  int length)
{
	for (int i = 0; i < length; i++) {
		char kind = face[state->names->request->from_right ? length - 1 - i : i];

		if (kind == '8' && state->next == state->queue.count)
			return refuse_count(state);
		if (kind == '8')
			add_digit(line, state->queue.item[state->next++]);
		else if (strchr(FACE_DIGITS, kind) &&
			 place_extra(state, line, kind == '-' ? ROLE_SIGN : ROLE_HALF))
			return -1;
	}
	return 0;
}

/* Adds a line for each --line, or for each line of the face. If both are given, they must agree. */
static int add_lines(struct arrangement *state)
{
	const struct request *request = state->names->request;
	const char *face = request->face ? request->face + strspn(request->face, " ") : "";

	for (int i = 0; *face || i < request->lines.line_count; i++) {
		const struct panel_line *given =
			i < request->lines.line_count ? &request->lines.lines[i] : NULL;
		struct panel_line *line = panel_add_line(state->panel, given ? given->label : NULL);
		int length = strcspn(face, " ");

		if (request->face && request->lines.line_count && (!given || !length))
			return diag_error(NULL,
					  "--line and the face differ in the number of lines");
		if (given) {
			memcpy(state->queue.item, given->digits, given->digit_count * sizeof(int));
			state->queue.count = given->digit_count;
			state->next = 0;
		}
		if (fill_from_face(state, line, face, length))
			return -1;
		while (!request->face && state->next < state->queue.count)
			add_digit(line, state->queue.item[state->next++]);
		if (given && state->next < state->queue.count)
			return diag_error(NULL,
					  "line %d has more digits in --line than in the face", i);
		face += length + strspn(face + length, " ");
	}
	return state->next < state->queue.count ? refuse_count(state) : 0;
}

/* Without a face, what --cell calls a sign or a half digit goes before the first line. */
static int lead_with(struct arrangement *state, enum role role)
{
	for (const struct item *item = state->names->items; item->cell; item++) {
		struct panel_line *line;

		if (item->role != role || !is_free(state, item))
			continue;
		if (state->names->request->face)
			return diag_error(item->cell, "the face has no place for this %s",
					  role == ROLE_SIGN ? "sign" : "half digit");
		line = state->panel->lines ?: panel_add_line(state->panel, NULL);
		panel_reverse_line(line);
		add_extra(state, line, item, role);
		panel_reverse_line(line);
	}
	return 0;
}

int lines_arrange(struct panel *panel, const struct names *names, const struct list *order)
{
	struct arrangement state = { .panel = panel, .names = names };
	const struct request *request = names->request;

	for (const struct item *item = names->items; item->cell; item++)
		if (item->role == ROLE_STROKE)
			*item_meaning(panel, item) = (struct meaning){
				.kind = MEANS_STROKES, .digit = item->digit,
				.strokes = item->strokes, .size = names->digits[item->digit].size,
			};
	for (int i = 0; i < order->count + LIST_MAX; i++) {
		int number = i < order->count ? order->item[i] : i - order->count;

		if (names->digits[number].strokes && !state.strokes[number])
			state.queue.item[state.queue.count++] = number;
		state.strokes[number] = names->digits[number].strokes;
	}

	if (!request->face && !request->lines.line_count)
		panel_default_lines(panel);
	else if (add_lines(&state))
		return -1;
	for (int i = 0; i < panel->line_count && request->from_right; i++)
		panel_reverse_line(&panel->lines[i]);
	return lead_with(&state, ROLE_HALF) ?: lead_with(&state, ROLE_SIGN);
}
