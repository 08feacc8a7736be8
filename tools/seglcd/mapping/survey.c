// SPDX-License-Identifier: GPL-2.0-only
/* Finds the cells of an unknown glass by asking about every element. */
#include <string.h>

#include "mapping/answers.h"
#include "mapping/ask.h"
#include "mapping/survey.h"
#include "model/assemble.h"

#define ANSWERS \
	"Number the digits from the left, starting at 1. Type what is lit:\n\n" \
	ASK_FIGURES \
	"           BAT#1    the lowest step of the bar graph BAT\n" \
	"  h i j    Enter    nothing\n" \
	"  g1 g2    <        go back\n" \
	"  k l m    >        skip the rest of this segment\n" \
	"           quit     stop; the same command continues from here\n\n" \
	ASK_WIDE_DIGITS

static const struct meaning unknown = { .kind = MEANS_UNKNOWN };

struct survey {
	const struct borrowed *borrowed;
	struct answers answers;
	int index;		/* of the cell that is being asked about */
	int last;		/* of the last answer, or -1 */
	unsigned int skipped;	/* a bit for each cell from there that it skipped */
	int disputed;		/* of the cell that the last answer clashed with, or -1 */
};

static bool is_unknown(const struct answers *answers, int index)
{
	return answers_cell(answers, index)->kind == MEANS_UNKNOWN;
}

/* Returns the next unknown cell, wrapping around at the end, or else -1. */
static int next_unknown(const struct answers *answers, int from)
{
	for (int i = 0; i < answers->count; i++)
		if (is_unknown(answers, (from + i) % answers->count))
			return (from + i) % answers->count;
	return -1;
}

static void go_back(struct survey *survey)
{
	struct answers *answers = &survey->answers;
	int index = survey->last >= 0 ? survey->last : survey->index - 1;

	while (index >= 0 && answers_element(answers, index).segment < 0)
		index--;
	if (index < 0) {
		puts("This is the first element.");
		return;
	}
	if (!is_unknown(answers, index)) {
		AUTO_FREE char *text = meaning_text(answers_cell(answers, index));

		printf("This one was %s\n", *text ? text : "-");
	}
	for (int i = 0; i < answers->panel.com_count; i++)
		if (!i || (survey->skipped & BIT(i)))
			*answers_cell(answers, index + i) = unknown;
	survey->index = index;
	survey->last = -1;
	survey->skipped = 0;
}

static void skip_segment(struct survey *survey)
{
	struct answers *answers = &survey->answers;

	survey->last = survey->index;
	survey->skipped = 0;
	for (int i = 0; !i || (survey->index + i) % answers->panel.com_count; i++) {
		if (!is_unknown(answers, survey->index + i))
			continue;
		*answers_cell(answers, survey->index + i) = (struct meaning){};
		survey->skipped |= BIT(i);
	}
}

static void set_answer(struct survey *survey, const char *answer, int disputed)
{
	struct answers *answers = &survey->answers;
	struct meaning meaning;
	const char *objection = ask_parse(&meaning, answer);
	int other;

	if (objection) {
		printf("Invalid answer: %s.\n", objection);
		return;
	}
	if (disputed >= 0 && answers_find_clash(answers, &meaning) == disputed)
		*answers_cell(answers, disputed) = unknown;
	other = answers_find_clash(answers, &meaning);
	if (other >= 0) {
		struct element element = answers_element(answers, other);

		printf("Segment %d, backplane %d has that name.\n", element.segment,
		       element.backplane);
		puts("Type it again if that one was wrong.");
		survey->disputed = other;
		return;
	}
	*answers_cell(answers, survey->index) = meaning;
	survey->last = survey->index;
	survey->skipped = 0;
}

/* A finished glass file cannot have a mark without a digit, or a bar graph with a gap. */
static void settle(struct panel *panel)
{
	AUTO_FREE struct panel_pin *pins = panel_copy_pins(panel);

	panel_settle(panel);
	panel_for_each(cell, panel) {
		struct element place = panel_place(panel, cell);
		const struct meaning *before = &pins[place.segment].cells[place.backplane];
		AUTO_FREE char *text = meaning_text(before);

		if (before->kind != cell->kind)
			warning("%s is saved as icon:%s, because %s", text, cell->name,
				before->step ? "its bar graph lacks a step" :
					       "there is no such digit");
	}
}

/* An answer that contradicts the file's "# line:" headers is taken back. */
static void take_answer(struct survey *survey, const char *answer)
{
	struct panel *panel = &survey->answers.panel;
	AUTO_FREE struct panel_pin *before = panel_copy_pins(panel);
	int disputed = survey->disputed;

	survey->disputed = -1;
	if (word_index("? help", answer) >= 0)
		fputs(ANSWERS, stdout);
	else if (word_index("< back", answer) >= 0)
		go_back(survey);
	else if (word_index("> skip", answer) >= 0)
		skip_segment(survey);
	else
		set_answer(survey, answer, disputed);

	if (!panel_unknown_cell(panel))
		settle(panel);
	if (panel_check(panel)) {
		memcpy(panel->pins, before, panel->pin_count * sizeof(*before));
		survey->last = -1;
		survey->skipped = 0;
	}
}

static int ask(struct survey *survey)
{
	struct element element = answers_element(&survey->answers, survey->index);

	if (ask_light(survey->borrowed, element))
		return -1;
	printf("[%d/%d] segment %d, backplane %d> ", survey->index + 1, survey->answers.count,
	       element.segment, element.backplane);
	return 0;
}

static int ask_all(struct survey *survey)
{
	struct answers *answers = &survey->answers;

	if (next_unknown(answers, 0) < 0)
		return 0;
	if (answers->panel.wiring.rotate)
		warning("the glass is upside down; name each element as if it were upright");
	puts(ANSWERS);
	while (!answers_save(answers)) {
		AUTO_FREE char *answer = NULL;

		survey->index = next_unknown(answers, survey->index);
		if (survey->index < 0)
			return 0;
		if (ask(survey))
			return -1;
		answer = ask_read(survey->borrowed);
		if (!answer || !strcasecmp(answer, "quit"))
			return 0;
		take_answer(survey, answer);
	}
	return -1;
}

/* In an old file, the steps BAT#1 and BAT#2 are icons unless --bar gathers them. */
static void print_bars(const struct answers *answers)
{
	panel_for_each(cell, &answers->panel) {
		AUTO_FREE char *bar = NULL;
		struct meaning last = *cell;

		if (cell->step != 1 || strpbrk(cell->name, ",="))
			continue;
		while (answers_find_clash(answers, &last) >= 0 && last.step <= BAR_STEPS_MAX)
			last.step++;
		bar = format_text("%s=%s#1-%d", cell->name, cell->name, last.step - 1);
		if (last.step > 2)
			ask_print_option("bar", bar);
	}
}

/* The file declares these digits partial, so no later command reports them. */
static void warn_of_missing_strokes(const struct panel *panel)
{
	AUTO_FREE struct digit *digits = panel_digits(panel);
	bool any = false;

	for (const struct digit *digit = digits; digit < digits + LIST_MAX; digit++) {
		AUTO_FREE char *missing = digit_missing_strokes(digit);

		if (!*missing || digit_is_half(digit) || digit_is_minus(digit))
			continue;
		warning("digit %d lacks%s", digit->number, missing);
		any = true;
	}
	if (any)
		hint("to look for those strokes, write ? in the empty cells and run this again");
}

static void print_next_step(const struct answers *answers, const char *command)
{
	const char *path = answers->panel.path;

	if (next_unknown(answers, 0) >= 0) {
		printf("\nSaved in %s. The same command continues from here.\n", path);
		return;
	}
	warn_of_missing_strokes(&answers->panel);
	printf("\n%s is complete. To be asked again, write ? in a cell.\n", path);
	printf("Next: %s", command);
	if (answers->is_old)
		print_bars(answers);
	ask_print_path(path);
}

int survey_run(const struct borrowed *borrowed, const char *command, const char *path,
	       const struct list *segments)
{
	struct survey survey = { .borrowed = borrowed, .last = -1, .disputed = -1 };
	int error = answers_open(&survey.answers, path, segments, &borrowed->picture) ?:
		    ask_all(&survey);

	if (!error)
		print_next_step(&survey.answers, command);
	answers_free(&survey.answers);
	return error;
}
