// SPDX-License-Identifier: GPL-2.0-only
/* Finds the options in a file, and the table to which each belongs. */
#include <string.h>

#include "import/cells/forms.h"
#include "text/encoding.h"

#define PADDING ",; \t"

/* A spreadsheet pads the line with separators, and quotes it if it contains one. */
static char *unpad(const char *line, const char *option)
{
	bool is_quoted = option - line > 4 && option[-5] == '"';
	char *text = text_tidy(option, strcspn(option, "\n")), *out = text;

	for (const char *c = text; *c; c++) {
		if (is_quoted && *c == '"' && *++c != '"')
			is_quoted = false;
		if (!*c)
			break;
		*out++ = *c;
	}
	while (out > text && (strchr(PADDING, out[-1]) ||
			      (out - text > 2 && !strncmp(out - 2, "\"\"", 2) &&
			       strchr(PADDING, out[-3]))))
		out -= out[-1] == '"' ? 2 : 1;
	*out = '\0';
	return text;
}

/* Assigns the options from @first on to the table that has this row. Returns @count. */
static int assign(struct option_line *list, int first, int count,
		  const struct selection *selection, int table_row)
{
	for (int i = first; i < count && table_row; i++)
		list[i].is_foreign = !selection_has_row(selection, list[i].row) &&
				     !selection_has_row(selection, table_row);
	return count;
}

/*
 * An option belongs to the next table. But if it directly follows a table, and an empty row comes
 * before the next one, or there is no next one, it belongs to the table above.
 */
int option_lines_find(struct option_line **list, int *count, const char *path, const char *text,
		      const struct selection *selection)
{
	int pending = *count, table_row = 0;
	bool touches_table = false;

	if (!strstr(text, "# --"))
		return 0;
	for (int row = 1; *text; row++) {
		const char *end = strchrnul(text, '\n'), *option = line_option(text);

		if (option && *count == OPTION_LINES_MAX)
			return fail("%s:%d: more than %d options", path, row, OPTION_LINES_MAX);
		if (option) {
			*PUSH(*list, *count) = (struct option_line){
				pool_keep(unpad(text, option)), path, row, false
			};
		} else if (text + strspn(text, PADDING "\"") >= end) {
			if (touches_table)
				pending = assign(*list, pending, *count, selection, table_row);
			touches_table = false;
		} else if (selection->last_row && text_count_elements(text, end - text)) {
			table_row = row;
			touches_table = true;
			pending = assign(*list, pending, *count, selection, table_row);
		}
		text = end + !!*end;
	}
	assign(*list, pending, *count, selection, table_row);
	return 0;
}
