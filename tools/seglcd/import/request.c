// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "import/limits.h"
#include "import/request.h"

#define RANGE_STEM_MAX 256

/* In each of these functions, @name is the option's name, after its place if it is in a table. */
static int read_face(struct request *request, const char *name, const char *face)
{
	if (face[strspn(face, FACE_DIGITS FACE_MARKS " ")] || !strpbrk(face, FACE_DIGITS) ||
	    strlen(face) >= LIST_MAX) {
		fail("%s: \"%.60s\" is not a valid face", name, face);
		return hint(FACE_HELP);
	}
	for (const char *c = face; *c; c++) {
		if (strchr(FACE_MARKS, *c) && memchr(c + 1, *c, strspn(c + 1, FACE_MARKS)))
			return fail("%s has \"%c\" twice in one place", name, *c);
		if (*c != ' ' && (c == face || c[-1] == ' ') &&
		    strspn(c, FACE_MARKS) == strcspn(c, " "))
			return fail("%s has a line without a digit", name);
	}
	request->face = face;
	return 0;
}

static int read_from_right(struct request *request, const char *name, const char *value)
{
	if (!IS(value, "", "yes", "no"))
		return fail("%s takes yes or no, not \"%s\"", name, value);
	request->from_right = !IS(value, "no");
	return 0;
}

static bool read_numerals(char *numerals, const char *text)
{
	char found[NARROW + 1] = "";
	int count = 0;

	for (; *text; text += 1 + strspn(text + 1, ", ")) {
		if (strspn(text, "0123456789") != 1 || count == NARROW || strchr(found, *text))
			return false;
		found[count++] = *text;
	}
	if (count == NARROW)
		memcpy(numerals, found, sizeof(found));
	return count == NARROW;
}

static int read_strokes(struct request *request, const char *name, const char *value)
{
	struct lettering lettering;

	if (read_numerals(request->numerals, value))
		return 0;
	if (!lettering_parse(&lettering, value)) {
		fail("%s takes a lettering's name, or a list of 7, 14 or 16 letters, not \"%s\"",
		     name, value);
		return hint("the letterings are " LETTERING_NAMES);
	}
	*(lettering.count == NARROW ? &request->narrow : &request->wide) = lettering;
	return 0;
}

static int read_line(struct request *request, const char *name, const char *value)
{
	return panel_parse_line(&request->lines, name, value);
}

static int read_partial(struct request *request, const char *name, const char *value)
{
	struct list digits;

	if (parse_list(name, value, &digits))
		return -1;
	for (int i = 0; i < digits.count; i++)
		request->is_partial[digits.item[i]] = true;
	return 0;
}

/* Adds S3, S4 and S5 for "S3-S5" or "S3-5", and returns whether the name is such a range. */
static bool add_range(struct edit *edit, const char *name)
{
	const char *rest = strrchr(name, '-') ?: name;
	int length, first, last;

	while (rest > name && isdigit((unsigned char)rest[-1]))
		rest--;
	length = rest - name;
	first = scan_number(&rest);
	if (first < 0 || !length || length > RANGE_STEM_MAX || *rest++ != '-')
		return false;
	if (!strncmp(rest, name, length))
		rest += length;
	last = scan_number(&rest);
	if (last < 0 || *rest)
		return false;
	for (int step = first < last ? 1 : -1; first != last + step; first += step)
		*PUSH(edit->names, edit->count) =
			field_named(pool_text("%.*s%d", length, name, first));
	return true;
}

static int read_edit(struct request *request, struct edit *edit, const char *name,
		     const char *cells, const char *meaning)
{
	char *rest = pool_text("%s", cells);

	*edit = (struct edit){ .meaning = meaning, .cells = field_named(cells) };
	while (rest && edit->count <= EDITS_MAX) {
		const char *one = strsep(&rest, ",");

		one += strspn(one, " ");
		if (!add_range(edit, one))
			*PUSH(edit->names, edit->count) = field_named(one);
	}
	request->name_count += edit->count;
	return request->name_count > EDITS_MAX ?
	       fail("%s names more than %d cells", name, EDITS_MAX) : 0;
}

static int read_cell(struct request *request, const char *name, const char *value)
{
	const char *equals = *value ? strchr(value + 1, '=') : NULL;

	if (!equals)
		return fail("%s takes CELLS=MEANING, such as S1=DP2, not \"%s\"", name, value);
	return read_edit(request, PUSH(request->edits, request->edit_count), name,
			 pool_keep(strndup(value, equals - value)), equals[1] ? equals + 1 : "-");
}

static int read_bar(struct request *request, const char *name, const char *value)
{
	char *cells = pool_text("%s", value), *label = strsep(&cells, "=");

	if (!cells)
		return fail("%s takes NAME=CELLS, such as battery=B1-B4, not \"%s\"", name, value);
	if (icon_name_objection(label))
		return fail("%s: %s", name, icon_name_objection(label));
	for (int i = 0; i < request->bar_count; i++)
		if (!icon_name_compare(label, request->bars[i].meaning))
			return fail("%s: two bars are called \"%s\"", name, label);
	return read_edit(request, PUSH(request->bars, request->bar_count), name, cells, label);
}

/* A table may come from anywhere, so it can give only these options and those of the wiring. */
static const struct glass_option {
	const char *name;
	int (*read)(struct request *request, const char *name, const char *value);
} glass_options[] = {
	{ "face", read_face },
	{ "from-right", read_from_right },
	{ "strokes", read_strokes },
	{ "line", read_line },
	{ "partial", read_partial },
	{ "cell", read_cell },
	{ "bar", read_bar },
};

static const struct glass_option *find_option(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(glass_options); i++)
		if (!strcmp(glass_options[i].name, name))
			return &glass_options[i];
	return NULL;
}

/* The command line replaces an option of the table, but adds to --cell, --partial and --bar. */
static bool is_overridden(const struct choices *given, const char *name, const char *value)
{
	for (int i = 0; i < given->count && !IS(name, "cell", "partial"); i++)
		if (!strcmp(given->list[i].name, name) &&
		    (!IS(name, "bar") ||
		     !strncmp(given->list[i].value, value, strcspn(value, "=") + 1)))
			return true;
	return false;
}

static int read_option_line(struct request *request, const struct choices *given,
			    const struct option_line *line)
{
	size_t length = strcspn(line->text, " =\t");
	const char *rest = line->text + length + strspn(line->text + length, " =\t"), *earlier;
	char *name = pool_keep(strndup(line->text, length));
	char *value = pool_keep(strchr("'\"", *rest) ? name_unquote(rest) : strdup(rest));
	const char *where = pool_text("%s:%d: --", line->path, line->row);
	const char *title = pool_text("%s%.40s", where, name);
	const struct glass_option *option = find_option(name);
	struct choices *choices = &request->choices;

	earlier = IS(name, "line", "partial", "cell", "bar") ? NULL : choices_get(choices, name);
	*PUSH(choices->list, choices->count) = (struct choice){ name, value };
	if (!option && !wiring_has_key(name))
		return fail("%s is not allowed in a table", title);
	if (strstr(line->text, " --"))
		return fail("%s:%d: a table can have only one option on each line", line->path,
			    line->row);
	if (is_overridden(given, name, value))
		return 0;
	if (earlier && strcmp(earlier, value))
		return fail("%s has two values, \"%.40s\" and \"%.40s\"", title, earlier, value);
	return option ? option->read(request, title, value) :
			wiring_set(&request->wiring, name, value, where);
}

int request_read(struct request *request, const struct choices *given,
		 const struct option_line *lines, int count)
{
	lettering_parse(&request->narrow, "a,b,c,d,e,f,g");
	for (int i = 0; i < given->count; i++)
		*PUSH(request->choices.list, request->choices.count) = given->list[i];
	/* The table's options come first, because the last edit of a cell wins. */
	for (int i = 0; i < count; i++)
		if (!lines[i].is_foreign && read_option_line(request, given, &lines[i]))
			return -1;
	for (int i = 0; i < given->count; i++) {
		const struct choice *choice = &given->list[i];
		const struct glass_option *option = find_option(choice->name);

		if (option && option->read(request, pool_text("--%s", choice->name), choice->value))
			return -1;
	}
	return 0;
}

int request_select(struct selection *selection, const struct choices *given)
{
	const char *rows = choices_get(given, "rows"), *sheet = choices_get(given, "sheet");
	int first = 0, last = 0, end = 0;

	if (rows && (sscanf(rows, "%7d-%7d%n", &first, &last, &end) != 2 || rows[end] ||
		     first < 1 || last < first))
		return fail("--rows takes the first and the last row, such as 12-20, not \"%s\"",
			    rows);
	*selection = (struct selection){ choices_get(given, "encoding"), first, last, 0 };
	return sheet ? parse_number("--sheet", sheet, 1, LIST_MAX, &selection->sheet) : 0;
}
