// SPDX-License-Identifier: GPL-2.0-only
/* What the name of one element can mean. The table as a whole decides what it does mean. */
#include <ctype.h>
#include <string.h>

#include "import/name.h"

#define TIES		"/,+&"
#define GAPS		" -_."
#define PIECE_SIZE	32

static const char *const letter_words[] = {
	"A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O", "P", "Q", "R",
	"S", "T", "U", "V", "W", "X", "Y", "Z", "A1", "A2", "D1", "D2", "G1", "G2",
};

bool is_one_of(const char *word, const char *const *choices)
{
	while (*choices && strcasecmp(word, *choices))
		choices++;
	return *choices;
}

unsigned int letter_from_word(const char *word)
{
	if (isalpha((unsigned char)word[0]) && !word[1])
		return LETTER(toupper(*word));
	for (size_t i = HALF_A1; i < ARRAY_SIZE(letter_words); i++)
		if (!strcasecmp(word, letter_words[i]))
			return BIT(i);
	return 0;
}

const char *letter_to_word(unsigned int letter)
{
	return letter_words[__builtin_ctz(letter)];
}

static const char *skip_gap(const char *text)
{
	return text + (*text && strchr(GAPS, *text) && text[1]);
}

/* Reads what stands beside the digit's number, and returns whether that is a part of a digit. */
static bool read_word(struct piece *piece, const char *word)
{
	piece->letters = letter_from_word(word);
	piece->is_symbol = IS(word, ".", ":", "：", ",");
	if (IS(word, "P", "DP", "DOT", "D.P", "D.P.", "POINT", "."))
		piece->mark = MARK_DOT;
	else if (IS(word, "COMMA", ","))
		piece->mark = MARK_COMMA;
	else if (IS(word, "COL", "COL.", "COLON", ":", "："))
		piece->mark = MARK_COLON;
	if (piece->letters || piece->mark)
		return true;

	for (; *word; word++) {
		int letter = toupper((unsigned char)*word);

		if (letter < 'A' || letter > 'G' || (piece->letters & LETTER(letter))) {
			piece->letters = 0;
			return false;
		}
		piece->letters |= LETTER(letter);
	}
	piece->is_word = true;
	return piece->letters;
}

static bool read_number_first(struct piece *piece, const char *text)
{
	const char *number = text;
	char word[PIECE_SIZE] = "";
	int length = 0, digits;

	piece->style = NUMBER_FIRST;
	piece->digit = scan_number(&text);
	digits = text - number;
	if (piece->digit < 0)
		return false;

	/* "1B1C" is "1BC". */
	for (text = skip_gap(text); *text; text++) {
		if (length && !strncmp(text, number, digits) &&
		    isalpha((unsigned char)text[digits]))
			text += digits;
		word[length++] = *text;
	}
	return read_word(piece, word);
}

static bool read_letter_first(struct piece *piece, const char *text)
{
	size_t length = strcspn(text, "0123456789");
	const char *rest = text + length, *other;
	char word[PIECE_SIZE];

	if (!*rest) {
		piece->style = NO_NUMBER;
		piece->digit = -1;
		return read_word(piece, text);
	}
	length -= length > 1 && strchr(GAPS, rest[-1]);
	snprintf(word, sizeof(word), "%.*s", (int)length, text);
	piece->style = LETTER_FIRST;
	if (!read_word(piece, word))
		return false;

	other = skip_gap(rest + 1);
	snprintf(word + length, sizeof(word) - length, "%c", *rest);
	piece->half_digit = scan_number(&other);
	piece->half = piece->half_digit >= 0 && !*other ? letter_from_word(word) : 0;

	piece->digit = scan_number(&rest);
	if (piece->digit >= 0 && !*rest)
		return true;
	piece->letters = piece->half;
	piece->digit = piece->half_digit;
	piece->half = 0;
	return piece->letters && !piece->mark;
}

static bool read_plain(struct piece *piece, const char *text)
{
	*piece = (struct piece){};
	return (isdigit((unsigned char)*text) ? read_number_first : read_letter_first)(piece, text);
}

/* As in A1A, A1-a, DIG1_A and SEG_A1, and in 2.1A with the number of a line */
static bool read_prefixed(struct piece *piece, const char *text)
{
	size_t length = 0;

	while (isalpha((unsigned char)text[length]))
		length++;
	if (isdigit((unsigned char)*text) && text[1] && strchr(".-_", text[1]) &&
	    isdigit((unsigned char)text[2]))
		length = 1;
	if (!length || length >= sizeof(piece->prefix) || !text[length] ||
	    !read_plain(piece, skip_gap(text + length)))
		return false;
	for (size_t i = 0; i < length; i++)
		piece->prefix[i] = toupper(text[i]);
	return true;
}

/* A piece without a number, as in "1B/C", belongs to the digit of the one before. */
static struct piece parse_piece(const char *text, const struct piece *before)
{
	struct piece piece = {};

	if (before && before->letters && (before->style != LETTER_FIRST || !strpbrk(text, "12")) &&
	    read_word(&piece, text)) {
		struct piece same = *before;

		same.letters = piece.letters;
		same.mark = piece.mark;
		same.half = 0;
		return same;
	}
	if (read_plain(&piece, text + (*text == '_')) || read_prefixed(&piece, text))
		return piece;
	return (struct piece){};
}

/* Returns whether every piece has the form of a part of a digit. */
static bool split(struct name *name, const char *text, const char *ties)
{
	const struct piece *before = NULL;
	bool all = true;

	for (name->count = 0; *text; text += strspn(text, " " TIES)) {
		size_t length = strcspn(text, ties), trimmed = length;
		char piece[PIECE_SIZE];

		if (name->count == NAME_PIECES_MAX) {
			name->pieces[name->count - 1] = (struct piece){};
			return false;
		}
		while (trimmed && text[trimmed - 1] == ' ')
			trimmed--;
		snprintf(piece, sizeof(piece), "%.*s", (int)trimmed, text);
		name->pieces[name->count] = parse_piece(piece, before);
		before = &name->pieces[name->count++];
		all &= before->letters || before->mark;
		text += length;
	}
	return all;
}

char *name_unquote(const char *text)
{
	static const char *const quotes[][2] = {
		{ "'", "'" }, { "\"", "\"" }, { "`", "`" }, { "‘", "’" }, { "“", "”" },
		{ "(", ")" }, { "[", "]" },
	};
	size_t size = strlen(text);

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		size_t length = strlen(quotes[i][0]);

		if (size > 2 * length && !strncmp(text, quotes[i][0], length) &&
		    !strcmp(text + size - length, quotes[i][1]))
			return must(strndup(text + length, size - 2 * length));
	}
	return must(strdup(text));
}

/*
 * Removes the remark from "3H (separator)" or "1P (dot after digit 1)". After a bare letter, or in
 * "P1 (program 1)", it more likely explains an icon, and in "1A (1B)" it may be another name.
 */
static void drop_remark(char *text)
{
	char *remark = strstr(text, " (");

	if (!remark || !strpbrk(text, "0123456789") || strpbrk(remark, TIES) ||
	    text[strlen(text) - 1] != ')')
		return;
	if (!strpbrk(remark, "0123456789") ||
	    (isdigit((unsigned char)*text) && strcspn(remark + 2, "0123456789") > 3))
		*remark = '\0';
}

void name_parse(struct name *name, const char *quoted)
{
	AUTO_FREE char *text = name_unquote(quoted);
	struct name spaced;

	drop_remark(text);
	name->count = 1;
	name->pieces[0] = (struct piece){};
	if (name_of_icon(text) != text || split(name, text, strcmp(text, ",") ? TIES : ""))
		return;
	if (strchr(text, ' ') && split(&spaced, text, " " TIES))
		*name = spaced;
}

bool piece_same_style(const struct piece *a, const struct piece *b)
{
	return a->style == b->style && !strcmp(a->prefix, b->prefix);
}

/* In "B1/G11" and "G11/G21", the other piece shows that a half is meant. */
static void settle_half(struct piece *piece, const struct piece *other)
{
	if (piece->half && piece->digit != other->digit &&
	    piece->half_digit == (other->half ? other->half_digit : other->digit)) {
		piece->letters = piece->half;
		piece->digit = piece->half_digit;
		piece->half = 0;
	}
}

/*
 * The driver lets only the strokes of one digit share an element. Any other name of several
 * pieces returns false, and gives an icon's piece.
 */
bool name_as_one(struct piece *whole, const char *text)
{
	struct name name;

	name_parse(&name, text);
	*whole = name.pieces[0];
	for (struct piece *piece = name.pieces + 1; piece < name.pieces + name.count; piece++) {
		settle_half(whole, piece);
		settle_half(piece, whole);
		if (whole->style == NO_NUMBER && piece->style == LETTER_FIRST) {
			whole->style = LETTER_FIRST;
			whole->digit = piece->digit;
		}
		if (!whole->letters || !piece->letters || piece->digit != whole->digit) {
			*whole = (struct piece){};
			return false;
		}
		whole->letters |= piece->letters;
		whole->mark = MARK_NONE;
		whole->is_word = false;
		whole->half = 0;
	}
	return true;
}

/* Whether it surely has the form of a stroke, whatever the table's convention */
bool name_is_stroke(const char *text)
{
	struct piece piece;

	return strnlen(text, 80) < 80 && name_as_one(&piece, text) &&
	       (piece.letters & (LETTERS_A_TO_G | HALVES)) &&
	       !(piece.is_word && (piece.style == NO_NUMBER || *piece.prefix));
}

/* Whether it has several names, and one is a stroke, as in "4A/4B/COL" */
bool name_has_stroke(const char *text)
{
	struct name name;

	if (!strpbrk(text, "/,") || strlen(text) > 80)
		return false;
	name_parse(&name, text);
	for (int i = 0; i < name.count; i++)
		if ((name.pieces[i].letters & LETTERS_A_TO_G) && name.pieces[i].digit >= 0)
			return true;
	return false;
}

static int dash_size(const char *text)
{
	static const char *const dashes[] = {
		"\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2015", "\u2212", "\u2500",
		"\uff0d", "\uff0f",
	};

	for (size_t i = 0; i < ARRAY_SIZE(dashes) && (*text & 0x80); i++)
		if (!strncmp(text, dashes[i], 3))
			return 3;
	return *text && strchr(" -_/\\", *text);
}

bool name_is_nothing(const char *text)
{
	if (IS(text, "NC", "N/C", "N.C", "N.C.", "N/A", "N.A.", "(NC)", "''", "NULL", "unused",
	       "not used", "not connected", "no connection", "no connect"))
		return true;
	while (dash_size(text))
		text += dash_size(text);
	return !*text;
}

/* The one kind of nothing that may also be a sign */
bool name_is_minus(const char *text)
{
	return IS(text, "-", "\u2212", "\u2013");
}

const char *name_of_icon(const char *text)
{
	if (strncasecmp(text, NAME_ICON_PREFIX, strlen(NAME_ICON_PREFIX)))
		return text;
	text += strlen(NAME_ICON_PREFIX);
	return text + (*text == ' ');
}
