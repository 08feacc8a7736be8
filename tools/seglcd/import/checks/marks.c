// SPDX-License-Identifier: GPL-2.0-only
/* Checks on the dots, colons and signs. A table cannot show where they are, but a face can. */
#include "import/checks/review.h"
#include "model/assemble.h"

static bool is_placed(const struct review *review, const struct item *item)
{
	return meaning_is_mark(item_meaning(review->panel, item));
}

/* Whether the table calls it a dot, and the result has it as @kind */
static bool is_dot_as(const struct review *review, const struct item *item, enum meaning_kind kind)
{
	return item->piece.mark == MARK_DOT && !item->is_given &&
	       item_meaning(review->panel, item)->kind == kind;
}

/* Whether a digit that has no dot has an icon where another digit has its dot or colon */
static bool is_wired_like_mark(const struct review *review, const struct item *icon)
{
	const struct names *names = review->names;
	int digit = item_wired_digit(names, icon);

	if (digit < 0 || review->digits[digit].parts[PART_DOT].exists ||
	    digit == LIST_MAX - 1 || !names->digits[digit + 1].strokes)
		return false;
	for (int i = icon->com; i < names->count; i += review->matrix->com_count)
		if (is_placed(review, &names->items[i]) &&
		    item_neighbours(names, &names->items[i], names->items[i].digit) ==
		    item_neighbours(names, icon, digit))
			return true;
	return false;
}

static bool may_be_mark(const struct review *review, const struct item *item)
{
	if (item->role == ROLE_MARK)
		return !is_placed(review, item) && review->panel->line_count;
	return item_is_leftover(item) && item->reason != BY_NAMESAKE && review->panel->line_count &&
	       (item_leading_name(item).mark || is_wired_like_mark(review, item));
}

static bool is_unused_symbol(const struct review *review, const struct item *item)
{
	return review->request->face && item->role == ROLE_MARK && item->piece.is_symbol &&
	       !is_placed(review, item);
}

static bool may_be_extra(const struct review *review, const struct item *item)
{
	const struct names *names = review->names;

	/* In a list of static glass, a "-" is rarely an empty cell. */
	return names->digit_count && (item == names->sign || item == names->half ||
				      (item == names->dash && review->matrix->com_count == 1));
}

static bool is_moved(const struct review *review, const struct item *item)
{
	return is_placed(review, item) && item->is_given && item->digit >= 0 &&
	       item->digit != item_meaning(review->panel, item)->digit;
}

/* The face does not tell which of two dots in one place is the colon, nor which style is. */
static bool is_unsure_colon(const struct review *review, const struct item *item)
{
	int digit = item_meaning(review->panel, item)->digit;

	if (!is_dot_as(review, item, MEANS_COLON))
		return false;
	for (const struct item *dot = review->names->items; dot->cell; dot++)
		if (is_dot_as(review, dot, MEANS_DOT) &&
		    (dot->piece.style != item->piece.style ||
		     (item_meaning(review->panel, dot)->digit == digit &&
		      dot->digit <= item->digit)))
			return true;
	return false;
}

/* Whether the dot's pin puts it on the wrong side of every other dot */
static bool is_out_of_order(const struct review *review, const struct item *item)
{
	int wired = item_wired_digit(review->names, item), others = 0;

	if (!is_dot_as(review, item, MEANS_DOT) || wired < 0 || review->matrix->is_map)
		return false;
	for (const struct item *dot = review->names->items; dot->cell; dot++) {
		int other = is_dot_as(review, dot, MEANS_DOT) ?
			    item_wired_digit(review->names, dot) : -1;

		if (other < 0 || dot == item)
			continue;
		if ((other - wired) * (item_meaning(review->panel, dot)->digit -
				       item_meaning(review->panel, item)->digit) >= 0)
			return false;
		others++;
	}
	return others;
}

/* No face is offered as an option, because pasting a wrong one would silence the checks. */
static void check_face(struct review *review)
{
	if (!review->panel->line_count)
		return;
	for (const struct item *item = review->names->items; item->cell; item++)
		if (is_placed(review, item) && !item->is_given)
			review->is_doubtful[item - review->names->items] = true;

	diag_check(review->name,
		   "a table shows neither where dots and colons are nor the direction of the digits; specify --face");
	diag_hint("it was read as %s; look at the real glass with everything lit",
		  (char *)pool_keep(panel_face(review->panel)));
	diag_hint(FACE_HELP);
	if (review->request->from_right || review->request->lines.line_count ||
	    review->names->digit_count < 2)
		return;
	diag_hint("if the digits are numbered from the right in the drawing");
	diag_option("from-right", "%s", "");
}

#define IF_IN_FACE "if it is, include it in the face"
#define IF_ELSEWHERE \
	"otherwise name each after the digit on its left, such as DP1 or COL2, with --cell"

const struct check mark_checks[] = {
	{ "letter-h", "face", .reason = BY_LETTER_H, .text = "taken as dots" },
	{ "possible-marks", "face", .test = may_be_mark, .hint = IF_IN_FACE,
	  .text = "left as an icon, but may be a dot or a colon" },
	{ "possible-sign", "face", .test = may_be_extra, .hint = IF_IN_FACE,
	  .text = "not used for text, but may be the minus sign or a half digit" },
	{ "unused-marks", .test = is_unused_symbol,
	  .text = "left as an icon, because the face has no place for it" },
	{ "moved-marks", .test = is_moved,
	  .text = "the face puts this after another digit than --cell does" },
	{ "which-colon", .test = is_unsure_colon, .hint = IF_ELSEWHERE,
	  .text = "named like a dot, but taken as a colon" },
	{ "dot-order", .test = is_out_of_order, .hint = IF_ELSEWHERE,
	  .text = "wired as if the dots were numbered from the other end" },
	{ "face", "face", .run = check_face },
	{}
};
