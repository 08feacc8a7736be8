// SPDX-License-Identifier: GPL-2.0-only
/* Checks on which names were read as strokes and which as icons. A face settles none of them. */
#include <string.h>

#include "import/checks/review.h"

static bool is_icon(const struct review *review, const struct item *item)
{
	return item_is_leftover(item) && item_meaning(review->panel, item)->kind == MEANS_ICON &&
	       !review->matrix->is_map;
}

/* A table in which nothing is a digit was more likely misread than all icons. */
static bool is_among_icons(const struct review *review, const struct item *item)
{
	return is_icon(review, item) && !review->panel->line_count &&
	       review->names->count >= NARROW;
}

/* The letters narrow down the lettering, but only a drawing shows where the strokes are. */
static void check_lettering(struct review *review)
{
	if (!review->names->wide.count || review->request->wide.count || review->matrix->is_map)
		return;
	diag_check(review->name, "the inner strokes were read with the lettering \"%s\"",
		   lettering_text(&review->names->wide));
	diag_hint("compare it with the drawing; a single G stands for both G1 and G2");
	lettering_offer(&review->names->wide);
}

static bool is_unlisted(const struct review *review, const struct item *item)
{
	unsigned int letters = item->piece.letters;

	return is_icon(review, item) && item->digit >= 0 && item->reason != BY_NAMESAKE &&
	       review->names->digits[item->digit].size != NARROW &&
	       (item->piece.style == NUMBER_FIRST || letters < LETTER('R') || (letters & HALVES));
}

/* With 14 letters, an extra one may be the right half of the top or the bottom stroke. */
static void offer_halves(struct review *review)
{
	unsigned int letters = 0, halves = 0;

	for (const struct item *item = review->names->items; item->cell; item++) {
		letters |= is_unlisted(review, item) ? item->piece.letters : 0;
		halves |= item->strokes ? item->piece.letters & (HALVES_A | HALVES_D) : 0;
	}
	for (; letters && !halves && review->names->wide.count == WIDE; letters &= letters - 1) {
		for (int right = PART_RIGHT_A; right <= PART_RIGHT_D; right++) {
			struct lettering split = review->names->wide;

			split.count = SPLIT;
			split.strokes[PART_RIGHT_A] = split.strokes[0];
			split.strokes[PART_RIGHT_D] = split.strokes[3];
			split.strokes[right] = letters & -letters;
			diag_hint("if %s is the right half of the %s stroke",
				  letter_to_word(letters),
				  right == PART_RIGHT_A ? "top" : "bottom");
			diag_option("strokes", "%s", lettering_text(&split));
		}
	}
}

static bool is_like_stroke(const struct review *review, const struct item *item)
{
	struct piece piece;

	if (!is_icon(review, item) || item->reason == BY_NAMESAKE || is_unlisted(review, item))
		return false;
	piece = item_leading_name(item);
	return review->panel->line_count && piece.style != NO_NUMBER &&
	       piece_same_style(&piece, &review->names->style) &&
	       ((piece.letters & LETTERS_A_TO_G) ||
		(item->digit >= 0 && piece.style == NUMBER_FIRST));
}

/* A sign and a half digit are expected at the start of a line, and wherever a face has them. */
static bool is_incomplete(const struct review *review, const struct panel_line *line, int place)
{
	const struct digit *digit = &review->digits[line->digits[place]];
	bool leads = !place || (place == 1 && digit_is_minus(&review->digits[line->digits[0]]));

	if ((leads || review->request->face) && (digit_is_half(digit) || digit_is_minus(digit)))
		return false;
	return review->names->digits[digit->number].strokes &&
	       !review->request->is_partial[digit->number] &&
	       digit_stroke_mask(digit) != BIT(digit->strokes) - 1;
}

/* A digit may lack strokes on the glass, or because a row of the table was lost or misprinted. */
static void check_missing_strokes(struct review *review)
{
	bool is_listed[LIST_MAX] = {};
	struct phrase missing = {};
	struct list digits = {};

	for (int n = 0; n < review->panel->line_count; n++)
		for (int i = 0; i < review->panel->lines[n].digit_count; i++)
			if (is_incomplete(review, &review->panel->lines[n], i))
				digits.item[digits.count++] = review->panel->lines[n].digits[i];
	for (int i = 0; i < digits.count; i++) {
		AUTO_FREE char *strokes = digit_missing_strokes(&review->digits[digits.item[i]]);

		phrase_add(&missing, pool_text("digit %d lacks%s", digits.item[i], strokes));
		is_listed[digits.item[i]] = true;
	}
	if (!digits.count)
		return;
	diag_check(review->name, "%s; a row may be missing, or these may be icons", missing.text);
	for (const struct item *item = review->names->items; item->cell; item++) {
		struct correction found = misprint_find(review->names, item);
		bool is_suspect = item->role == ROLE_ICON ||
				  (item->role == ROLE_MARK && found.witnesses);

		if (item->strokes ?
			    is_listed[item->digit] :
			    is_suspect && is_listed[found.digit] && misprint_offer(item, found))
			review->is_doubtful[item - review->names->items] = true;
	}
	if (digits.count == NARROW && review->names->style.style == LETTER_FIRST)
		diag_hint("if A1 to A7 are one digit, give their order from a to g in --strokes");
	diag_hint("if the drawing does not have these strokes either");
	diag_list("partial", &digits);
}

static bool is_renamed(const struct review *review, const struct item *item)
{
	const struct meaning *cell = item_meaning(review->panel, item);

	return cell->kind == MEANS_ICON && !strstr(item->cell->text, cell->name);
}

#define IF_ICON "if one is an icon, give it the meaning \"icon\" with --cell"
#define IF_PART "if one is part of a digit, give it a meaning such as 1A or DP1 or COL1 with --cell"

const struct check name_checks[] = {
	{ "no-digits", .test = is_among_icons, .hint = IF_PART,
	  .text = "all are icons, because no names make a digit" },
	{ "digit-order", "line", .reason = BY_PIN_ORDER,
	  .text = "no digit numbers, so the digits were numbered along the pins",
	  .hint = "look at the drawing, and list the digits from the left with --line" },
	{ "lettering", .run = check_lettering },
	{ "unlisted", .test = is_unlisted, .run = offer_halves,
	  .text = "left as icons, because the lettering does not have these letters" },
	{ "misprint", .reason = BY_MISPRINT, .hint = IF_ICON,
	  .text = "taken as a misprint for the stroke that its digit lacks" },
	{ "missing-strokes", .run = check_missing_strokes },
	{ "like-strokes", .test = is_like_stroke, .hint = IF_PART,
	  .text = "named like strokes, but left as icons" },
	{ "namesakes", .reason = BY_NAMESAKE, .hint = IF_PART,
	  .text = "left as icons, because the dots have other names" },
	{ "fillers", .reason = BY_FILLER, .hint = IF_ICON, .text = "taken as empty cells" },
	{ "same-names", .test = is_renamed,
	  .text = "another icon has the same name, so a number was added" },
	{}
};
