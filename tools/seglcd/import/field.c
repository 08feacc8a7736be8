// SPDX-License-Identifier: GPL-2.0-only
/* Classifies the text of a cell. Each distinct text is examined once. */
#include <ctype.h>
#include <search.h>
#include <string.h>

#include "import/field.h"
#include "import/limits.h"
#include "text/encoding.h"

#define LABEL_MAX	32
#define DIGITS		"0123456789"

/* Steps over the next word. C0M with a zero is a common OCR error. */
static bool next_word(const char **text, char word[LABEL_MAX + 1])
{
	int length = 0;

	while (**text && !isalpha((unsigned char)**text))
		++*text;
	if (!strncasecmp(*text, "C0M", 3)) {
		length = sprintf(word, "COM");
		*text += 3;
	}
	for (; isalpha((unsigned char)**text); ++*text)
		if (length < LABEL_MAX)
			word[length++] = **text;
	word[length] = '\0';
	return length;
}

static const char *skip_gap(const char *text)
{
	return text + (*text && strchr(" -_.#[(", *text));
}

static bool is_com_word(const char *word)
{
	return IS(word, "COM", "COMMON", "BP", "BACKPLANE");
}

static bool is_bare_com(const char *text)
{
	char word[LABEL_MAX + 1];

	return IS(text, "B.P.", "B.P", "B/P", "back plane", "COM.") ||
	       (isalpha((unsigned char)*text) && next_word(&text, word) && is_com_word(word) &&
		(!*text || !strcmp(text, ":")));
}

/* Returns the number in "COM1", "10 - COM1", "COM1 (pin 10)" or "PD4 COM1", or -1. */
static int read_com(const char *text)
{
	char word[LABEL_MAX + 1];
	bool is_backplane = false;
	int value = -1, end = 0, found;

	if (strnlen(text, LABEL_MAX + 1) > LABEL_MAX || name_of_icon(text) != text)
		return -1;
	if (!strncasecmp(text, "COM", 3) && isdigit((unsigned char)text[3]) &&
	    sscanf(text + 3, "%2d (%*[a-zA-Z -])%n", &found, &end) == 1 && end && !text[3 + end])
		return found;

	for (const char *rest = text; next_word(&rest, word);) {
		const char *start = rest - strlen(word);

		rest = skip_gap(rest);
		if (!is_com_word(word)) {
			if (!IS(word, "LCD", "pin", "glass") &&
			    (!isdigit((unsigned char)*rest) || strlen(word) > 4))
				return -1;
			continue;
		}
		found = scan_number(&rest);
		if (found < 0 || isalpha((unsigned char)*rest) ||
		    (start > text && isalnum((unsigned char)start[-1])) ||
		    (value >= 0 && is_backplane == (toupper(*word) == 'B')))
			return -1;
		/* In "COM1/BP0", the COM counts. */
		if (value < 0 || is_backplane)
			value = found;
		is_backplane = toupper(*word) == 'B';
	}
	return value;
}

/* Returns the number in "7", "Pin 7", "S7", "SEG[7]", "7 (SEG2)" or "7.0", or -1. */
static int read_number(const char *text, bool *is_seg)
{
	/* A spreadsheet keeps the star of a comment that was pasted into it. */
	const char *rest = text + (strncmp(text, "* ", 2) ? strspn(text, "#(['\"") : 2);
	bool is_lcd = !strncasecmp(rest, "LCD", 3);
	char word[LABEL_MAX + 1] = "";
	int value;

	if (is_lcd)
		rest += 3 + (rest[3] == '_' || rest[3] == ' ');
	if (isalpha((unsigned char)*rest) && next_word(&rest, word))
		rest = skip_gap(rest);
	if (!IS(word, "", "P", "PIN", "S", "SEG", "SEGMENT", "FP"))
		return -1;
	*is_seg = (*word && toupper(*word) != 'P') || (is_lcd && !IS(word, "PIN"));

	value = scan_number(&rest);
	if (*rest == '.' || *rest == ',')
		rest += 1 + strspn(rest + 1, "0");
	rest += strspn(rest, ")]:'\"");
	if (!*rest)
		return value;

	/* A second name may follow, but not that of a COM or a stroke, and no second number. */
	if (!strchr(" (/-", *rest) || read_com(text) >= 0)
		return -1;
	if (rest[*rest == ' '] == '(')
		return value;
	rest += strspn(rest, " /-");
	return isalpha((unsigned char)*rest) && strpbrk(rest, DIGITS) && strlen(rest) < 12 &&
	       !name_is_stroke(rest) ? value : -1;
}

static int read_alias(const char *text)
{
	const char *rest = strcasestr(text, "SEG");
	int number;

	if (!rest || (rest > text && isalpha((unsigned char)rest[-1])) || strlen(text) > LABEL_MAX)
		return -1;
	rest = skip_gap(rest + 3);
	number = scan_number(&rest);
	return rest[strspn(rest, ")]")] ? -1 : number;
}

static unsigned int read_heading(const char *text)
{
	bool pin = strstr(text, "脚"), seg = false, com = false, host = false, chip = false;
	bool memory = strstr(text, "地址"), digit = false;
	char word[LABEL_MAX + 1];

	if (strlen(text) > CELL_SIZE_MAX / 4)
		return 0;
	for (const char *rest = text, *remark = strchrnul(text, '('); next_word(&rest, word);) {
		const char *inner = strcasestr(word, "pin");

		/* After "Pin", a remark can only say whose pins they are. */
		if (!pin || rest < remark)
			memory |= IS(word, "addr", "address", "RAM", "bit", "bits", "byte", "mem",
				     "memory", "reg", "register", "LCDM", "LCDMEM", "nibble",
				     "offset");
		digit |= IS(word, "digit");
		pin |= (inner && strncasecmp(inner, "ping", 4)) || IS(word, "pad");
		seg |= IS(word, "SEG", "SEGS", "SEGMENT", "SEGMENTS");
		com |= IS(word, "COM", "COMMON", "BP");
		host |= IS(word, "MCU", "CPU", "GPIO", "port", "Arduino", "board", "header", "HT",
			   "STM", "MSP", "PIC", "AVR", "ESP", "FR", "connector");
		chip |= IS(word, "IC", "chip", "driver", "controller", "output", "outputs", "PCF",
			   "PCA");
	}
	if (memory || (digit && !pin))
		return SAYS_MEMORY;
	if (host || chip)
		return host || pin ? SAYS_HOST : SAYS_SEG;
	if (pin || IS(text, "#", "No", "No.", "Nr", "Nr.", "N°"))
		return SAYS_PIN;
	if (seg && com)
		return SAYS_CORNER;
	return IS(text, "SEG", "SEGS", "SEGMENT", "SEGMENTS", "SEG:", "SEG#", "SEG #", "SEG No.") ?
	       SAYS_SEG : 0;
}

static void read_range(struct field *field)
{
	const char *rest = field->text;
	int first = scan_number(&rest), last;

	rest += *rest == ' ';
	if (first < 0 || (*rest != '-' && *rest != '~' && strncmp(rest, "–", 3)))
		return;
	rest += *rest & 0x80 ? 3 : 1;
	rest += *rest == ' ';
	last = scan_number(&rest);
	if (last > first && !*rest) {
		field->number = first;
		field->last = last;
		field->flags |= F_RANGE;
	}
}

int text_count_elements(const char *text, size_t size)
{
	int count = 0;

	for (size_t at = 0, length; at < size && count < ELEMENTS_ENOUGH; at += length + 1) {
		struct piece piece;
		char word[12];

		for (length = 0; at + length < size; length++)
			if (!isalnum((unsigned char)text[at + length]) && text[at + length] != '_')
				break;
		if (length < 2 || length >= sizeof(word))
			continue;
		*(char *)mempcpy(word, text + at, length) = '\0';
		/* P1 is as often a pin or a port as a dot. */
		if (strpbrk(word, DIGITS) && word[strspn(word, DIGITS)] && *word != '0' &&
		    name_as_one(&piece, word) && !*piece.prefix)
			count += (piece.letters & (LETTERS_A_TO_G | HALVES)) ||
				 (piece.letters && piece.style == NUMBER_FIRST && piece.digit &&
				  length == size) ||
				 (piece.mark && !piece.letters);
	}
	return count;
}

static void read_stroke(struct field *field)
{
	struct piece piece;

	if (name_is_stroke(field->text) && name_as_one(&piece, field->text)) {
		field->flags |= F_STROKE | F_HAS_STROKE | F_NAME;
		field->digit = piece.digit < 0 ? 0 : piece.digit;
		field->letters = piece.letters;
		field->style = piece.style;
		for (const char *c = piece.prefix; *c; c++)
			field->style = (field->style * 31 + *c) % 32749 + NO_NUMBER;
	} else if (name_has_stroke(field->text)) {
		field->flags |= F_HAS_STROKE;
	}
	if ((is(field, F_HAS_STROKE) && strpbrk(field->text, DIGITS)) ||
	    text_count_elements(field->text, strlen(field->text)))
		field->flags |= F_SUSPECT;
}

static void classify(struct field *field)
{
	const char *text = field->text;
	bool is_seg = false, is_bare = is_bare_com(text);

	field->flags = read_heading(text);
	field->com = is_bare ? 1 : read_com(text);
	field->number = read_number(text, &is_seg);
	field->alias = is_seg && field->number >= 0 ? field->number : read_alias(text);
	if (field->com >= 0)
		field->flags |= is_bare ? F_BARE_COM : F_COM;
	if (field->number >= 0)
		field->flags |= F_NUMBER | (is_seg ? F_SEG : 0) | (*text <= '9' ? F_DIGITS : 0);
	else
		read_range(field);

	field->flags |= name_is_nothing(text) ? F_NOTHING : F_SOMETHING;
	if (is(field, F_NOTHING))
		return;
	read_stroke(field);
	if (field->number >= 0 || field->alias >= 0 || !text[strspn(text, DIGITS)] ||
	    !strncasecmp(text, "0x", 2))
		field->flags |= F_NUMERAL;
	if (!is(field, F_HEADING | F_ANY_COM))
		field->flags |= F_NAME;
	if (isalpha((unsigned char)*text) && !strpbrk(text, DIGITS) &&
	    !is(field, F_STROKE | F_ANY_COM))
		field->flags |= F_WORD;
}

/* Chinese and Japanese data sheets may use full-width characters. Icons keep theirs. */
static struct field narrowed(const struct field *field)
{
	struct field plain = { .text = text_narrow(field->text) };
	struct piece piece;

	if (!plain.text)
		return *field;
	pool_keep((char *)plain.text);
	classify(&plain);
	return name_as_one(&piece, plain.text) &&
	       (piece.letters || piece.mark || is(&plain, F_ANY_COM | F_HEADING | F_NUMBER)) ?
	       plain : *field;
}

static int compare_printed(const void *a, const void *b)
{
	return strcmp(((const struct field *)a)->printed, ((const struct field *)b)->printed);
}

struct field field_of(const char *text, size_t size)
{
	AUTO_FREE char *tidy = text_tidy(text, size);
	struct field field = { .printed = tidy };
	struct field **known = must(tsearch(&field, &pool_cache, compare_printed));

	if (*known == &field) {
		field.text = pool_keep(strdup(tidy));
		classify(&field);
		*known = must(malloc(sizeof(field)));
		**known = narrowed(&field);
		(*known)->printed = field.text;
	}
	field = **known;
	field.printed = NULL;
	return field;
}

void field_set_text(struct field *field, const char *text)
{
	struct field fresh = field_of(text, strlen(text));

	fresh.printed = field->printed;
	memcpy(field, &fresh, offsetof(struct field, row));
}

unsigned int text_flags(const char *text)
{
	return field_of(text, strlen(text)).flags;
}

struct field *field_set_com(struct field *field, int number)
{
	field_set_text(field, pool_text("COM%d", number));
	return field;
}

struct field *field_copy(const struct field *field)
{
	return memcpy(pool_alloc(sizeof(*field)), field, sizeof(*field));
}

const char *field_address(const struct field *field)
{
	return pool_text(field->part ? "R%dC%d.%d" : "R%dC%d", field->row, field->column,
			 field->part);
}

struct field field_named(const char *name)
{
	struct field place = { .text = name };
	int end = 0;

	if (name[0] == 'R' && isdigit((unsigned char)name[1]))
		sscanf(name, "R%7dC%6d%n.%1d%n", &place.row, &place.column, &end, &place.part,
		       &end);
	return !name[end] && place.row > 0 && place.column > 0 ? place :
								 (struct field){ .text = name };
}

bool field_has_name(const struct field *field, const struct field *name)
{
	if (!name->row)
		return !strcmp(field_original(field), name->text);
	return field->row == name->row && field->column == name->column &&
	       field->part == name->part;
}
