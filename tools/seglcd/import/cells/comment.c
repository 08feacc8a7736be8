// SPDX-License-Identifier: GPL-2.0-only
/* Takes a table out of the source comment or the box around it. No character changes column. */
#include <ctype.h>
#include <string.h>

#include "import/cells/forms.h"

const char *line_option(const char *line)
{
	line += strspn(line, " \t\",;");
	return !strncmp(line, "# --", 4) && isalpha((unsigned char)line[4]) ? line + 4 : NULL;
}

static char *unbox(const char *text)
{
	char *plain = must(malloc(strlen(text) + 1)), *out = plain;

	while (*text) {
		char wide[4] = "";

		if ((*text & 0xf0) == 0xe0)
			strncat(wide, text, 3);
		if (wide[2] && strstr("│┃║┆┇┊┋╎╏｜", wide)) {
			*out++ = '|';
		} else if (wide[2] && strcmp(wide, "\u2500") >= 0 && strcmp(wide, "\u257f") <= 0) {
			*out++ = '-';
		} else {
			*out++ = *text++;
			continue;
		}
		text += strlen(wide);
	}
	*out = '\0';
	return plain;
}

static void erase(char *start, char *end)
{
	memset(start, ' ', end - start);
}

static void strip_c_comment(char *start, char *end, bool has_separators)
{
	char *after = start + strspn(start, "/*"), before = ',';

	if (start[0] == '/' && after > start + 1)
		erase(start, after + (*after == '!'));
	else if (start[0] == '*' && (after == end || strchr(" \t|+", *after)))
		erase(start, after);
	else
		after = start;

	/* A frame of stars has one at the end of the line too. */
	while (end > start && (isblank((unsigned char)end[-1]) || end[-1] == '\\') && after > start)
		end--;
	if (after > start && end - after > 1 && end[-1] == '*' && isblank((unsigned char)end[-2]))
		end[-1] = ' ';

	for (char *c = after; c + 1 < end; c++) {
		bool closes = c[0] == '*' && c[1] == '/';
		bool opens = c[0] == '/' && (c[1] == '*' || c[1] == '/');

		if (closes && (after > start || (c > start && isblank((unsigned char)c[-1]))) &&
		    (!has_separators || strchr(",;|\t\n", c[2 + strspn(c + 2, " ")])))
			erase(c, c + 2);
		if (opens && c > start && strchr(" \t{", c[-1]) &&
		    (!has_separators || strchr(",;|\t{}", before)) &&
		    (c[2] == ' ' || (c[1] == '/' && isalpha((unsigned char)c[2]))))
			erase(c, c + 2);
		before = *c == ' ' ? before : *c;
	}
}

static bool has_marker(const char *start, const char *end, const char *marker)
{
	size_t length = strlen(marker);

	if (strncmp(start, marker, length))
		return false;
	start += length;
	if (*marker == ';' && memchr(start, ';', end - start))
		return false;
	return start == end || strchr(" \t|+", *start);
}

static bool mentions_com(const char *start, const char *end)
{
	for (; start + 3 <= end; start++)
		if (!strncasecmp(start, "COM", 3) && !isalpha((unsigned char)start[3]))
			return true;
	return false;
}

/* These can also begin a cell, so a marker counts only if it is on every line that names a COM. */
static const char *find_marker(const char *text)
{
	static const char *const markers[] = { "#", ";", "--", "%", "'", ">", NULL };
	const char *const *marker = NULL;

	for (const char *end; *text; text = end + !!*end) {
		text += strspn(text, " \t");
		end = strchrnul(text, '\n');
		if (!mentions_com(text, end))
			continue;
		if (!marker)
			for (marker = markers; *marker && !has_marker(text, end, *marker);)
				marker++;
		if (!*marker || !has_marker(text, end, *marker))
			return NULL;
	}
	return marker ? *marker : NULL;
}

/* Before numbers or COMs, "#" is the heading of the pins. Otherwise it begins a comment. */
static bool is_comment(const char *start, const char *end)
{
	const char *word;
	char first[16];

	if (!has_marker(start, end, "#"))
		return false;
	word = start + 1 + strspn(start + 1, " \t");
	snprintf(first, sizeof(first), "%.*s", (int)strcspn(word, " \t\n,;|"), word);
	return *first && !(text_flags(first) & F_NUMBER) &&
	       ((start[1] == ' ' && start[2] != ' ') || !(text_flags(first) & F_ANY_COM));
}

char *text_unwrap(const char *text, bool has_separators)
{
	char *plain = unbox(text);
	const char *marker = find_marker(plain);

	for (char *start = plain, *end; *start; start = end + !!*end) {
		bool is_marked;

		start += strspn(start, " \t");
		end = strchrnul(start, '\n');
		is_marked = marker && has_marker(start, end, marker);
		if (line_option(start) || (!is_marked && is_comment(start, end)))
			erase(start, end);
		else if (is_marked)
			erase(start, start + strlen(marker));
		else
			strip_c_comment(start, end, has_separators);
	}
	return plain;
}
