// SPDX-License-Identifier: GPL-2.0-only
/* A libFuzzer target: any input gives an error, or a glass that the driver would accept. */
#include <assert.h>
#include <string.h>
#include <zip.h>

#include "fuzz-panel.h"
#include "import/import.h"
#include "import/matrix/matrix.h"

static bool is_at(const struct field *cell, const struct field *field)
{
	return cell && cell->row == field->row && cell->column == field->column;
}

static bool is_accounted_for(const struct matrix *matrix, const struct field *field)
{
	for (const struct guess *guess = matrix->guesses;
	     guess && guess < matrix->guesses + matrix->guess_count; guess++)
		if (is_at(guess->cell, field) || guess->kind == GUESS_NUMBERS)
			return true;
	for (int i = 0; i < matrix->pin_count; i++)
		for (int com = 0; com < matrix->com_count; com++)
			if (is_at(matrix->pins[i].cells[com], field))
				return true;
	return false;
}

/* The pins are in order, and each stroke such as 1A is either in the matrix or reported. */
static void check_matrix(const struct matrix *matrix)
{
	const struct grid *grid = matrix->document->grids;

	assert(matrix->com_count >= 1 && matrix->pin_count >= 1);
	for (int i = 1; i < matrix->pin_count; i++)
		assert(matrix->pins[i].number > matrix->pins[i - 1].number);
	while (grid->format != matrix->grid->format)
		grid++;
	/* Aligned text has several grids of one format. */
	for (int i = 0; i < grid->count && grid->columns != BY_POSITION; i++) {
		const struct field *field = &grid->fields[i];

		if (is(field, F_STROKE) && *field->text >= '1' && *field->text <= '9')
			assert(is_accounted_for(matrix, field));
	}
}

static void try_matrix(const char *data, size_t size)
{
	struct request request = {};
	struct document document;
	struct matrix matrix;

	diag_start("fuzz", &request.choices);
	if (!document_read(&document, "fuzz", data, size, &request.selection) &&
	    !matrix_find(&matrix, &document, &request))
		check_matrix(&matrix);
	diag_print_error(true);
	pool_free();
}

static void try_table(const char *data, size_t size)
{
	struct choices choices = {};
	struct panel panel;
	struct import *import;

	try_matrix(data, size);
	choices_add(&choices, "bias", "1/3");
	if (size % 8 == 7)
		choices_add(&choices, "rows", "2-9");
	import = import_table(&panel, "fuzz", data, size, &choices);
	if (import) {
		check_panel(&panel, size);
		import_print_checks(stderr, import);
		import_free(import);
	}
	panel_free(&panel);
	choices_free(&choices);
}

static void add_part(zip_t *zip, const char *name, const char *text)
{
	zip_source_t *source = zip_source_buffer(zip, text, strlen(text), 0);
	zip_int64_t index = zip_file_add(zip, name, source, 0);

	assert(index >= 0);
	zip_set_file_compression(zip, index, ZIP_CM_STORE, 0);
}

/* No mutation of an archive passes its checksums, so its parts are mutated, and packed here. */
static void try_workbook(const char *xml)
{
	AUTO_FREE char *first = must(strndup(xml, strcspn(xml, "\f")));
	static char archive[64 * 1024];
	zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, NULL);
	zip_t *zip = zip_open_from_source(source, ZIP_TRUNCATE, NULL);
	const char *second = strchr(xml, '\f');
	zip_int64_t size;

	add_part(zip, second ? "xl/worksheets/sheet1.xml" : "content.xml", first);
	if (second)
		add_part(zip, "xl/sharedStrings.xml", second + 1);
	zip_source_keep(source);
	zip_close(zip);
	zip_source_open(source);
	size = zip_source_read(source, archive, sizeof(archive));
	zip_source_close(source);
	zip_source_free(source);
	assert(size > 0);
	try_table(archive, size);
}

/* The build gives this the name that libFuzzer calls. */
int fuzz_one(const unsigned char *bytes, size_t size)
{
	AUTO_FREE char *data = must(calloc(size + 1, 1));
	struct picture picture;

	memcpy(data, bytes, size);
	if (!strncmp(data, "<?xml", 5))
		try_workbook(data);
	else
		try_table(data, size);
	if (!pbm_parse(&picture, "fuzz", data, size))
		draw_grid(stderr, &picture);
	return 0;
}
