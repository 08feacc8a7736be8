// SPDX-License-Identifier: GPL-2.0-only
/* Runs the stages of an import: bytes, cells, matrix, names, glass, and then the checks. */
#include <string.h>

#include "import/checks/review.h"
#include "import/import.h"
#include "import/panel/build.h"
#include "model/assemble.h"

struct import {
	struct document document;
	struct request request;
	struct matrix matrix;
	struct names names;
	const char *checks;
	struct doubt *doubts;
	int doubt_count;
};

static int run_stages(struct import *import, struct panel *panel, const char *data, size_t size,
		      const struct choices *given)
{
	struct document *document = &import->document;
	struct request *request = &import->request;

	return request_select(&request->selection, given) ?:
	       document_read(document, panel->path, data, size, &request->selection) ?:
	       request_read(request, given, document->options, document->option_count) ?:
	       matrix_find(&import->matrix, document, request) ?:
	       names_read(&import->names, &import->matrix, request) ?:
	       panel_build(panel, &import->names) ?: panel_check(panel);
}

static void review(struct import *import, struct panel *panel)
{
	const bool *is_doubtful = checks_run(&import->names, panel);
	char *lines;

	for (int i = 0; i < import->names.count; i++) {
		const struct item *item = &import->names.items[i];
		const struct meaning *cell = item_meaning(panel, item);

		if (is_doubtful[i])
			*PUSH(import->doubts, import->doubt_count) = (struct doubt){
				panel_place(panel, cell), field_original(item->cell),
				cell->kind ? pool_keep(meaning_text(cell)) : "-"
			};
	}
	import->checks = diag_take();
	for (lines = pool_text("%s", import->checks); lines && *lines;)
		panel_add_note(panel, "%s", strsep(&lines, "\n"));
}

struct import *import_table(struct panel *panel, const char *path, const char *data, size_t size,
			    const struct choices *given)
{
	struct import *import = pool_alloc(sizeof(*import));

	*panel = (struct panel){ .path = path };
	diag_start(path, given);
	if (!run_stages(import, panel, data, size, given)) {
		review(import, panel);
		return import;
	}
	diag_print_error(true);
	import_free(import);
	return NULL;
}

void import_free(struct import *import)
{
	panel_drop_lines(&import->request.lines);
	pool_free();
}

void import_print_source(FILE *out, const struct import *import)
{
	const struct document *document = &import->document;
	const struct matrix *matrix = &import->matrix;

	print_text(out, document->path);
	fprintf(out, ": %s, %s%s", matrix->grid->format, document->encoding,
		matrix->is_list ? ", a list" : matrix->grid->transposed ? ", COMs in columns" : "");
	if (matrix->ignored)
		fprintf(out, "; %d cell%s of titles or notes ignored", matrix->ignored,
			plural(matrix->ignored));
	putc('\n', out);
	if (document->encoding_is_guess)
		fputs("  note: if a name looks wrong, specify the code page with --encoding\n",
		      out);
	for (int i = 0; i < document->option_count; i++)
		if (document->options[i].is_foreign)
			fprintf(out,
				"  note: the option in row %d belongs to another table, and was ignored\n",
				document->options[i].row);
}

void import_print_checks(FILE *out, const struct import *import)
{
	if (*import->checks)
		fprintf(out, "%s\n", import->checks);
}

int import_doubts(const struct import *import, const struct doubt **doubts)
{
	*doubts = import->doubts;
	return import->doubt_count;
}

/* Spells the strokes in the table's lettering. Returns NULL if it cannot. */
static const char *spell_strokes(const struct names *names, const struct meaning *meaning)
{
	int size = names->digits[meaning->digit].size;
	unsigned int strokes = meaning_strokes(meaning, size);
	const char *text = "";

	for (int bit = 0; bit <= HALF_G2 && meaning->size <= size; bit++) {
		unsigned int named = names_strokes(names, size, BIT(bit));

		if (!named || (named & ~strokes))
			continue;
		strokes &= ~named;
		text = pool_text("%s/%d%s", text, meaning->digit, letter_to_word(BIT(bit)));
	}
	return *text ? text + 1 : NULL;
}

char *import_answer(const struct import *import, const struct doubt *doubt, const char *answer)
{
	int index = doubt->element.segment * import->matrix.com_count + doubt->element.backplane;
	struct meaning meaning;

	if (!meaning_parse(&meaning, answer) && meaning.kind == MEANS_STROKES)
		answer = spell_strokes(&import->names, &meaning) ?: answer;
	return format_text("%s=%s", item_key(&import->names.items[index]), answer);
}
