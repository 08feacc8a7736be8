// SPDX-License-Identifier: GPL-2.0-only
/* Reads the sheets of an .xlsx or .ods file. */
#include <ctype.h>
#include <string.h>
#include <zip.h>

#include "import/cells/forms.h"
#include "import/cells/markup.h"
#include "text/encoding.h"

struct reader {
	struct markup markup;
	struct workbook *book;
	zip_t *zip;
	size_t room;		/* for more XML */
	int cells;		/* of all finished sheets */
	struct grid sheet;	/* the open one */
	bool in_sheet;
	int hidden;		/* how many comments or phonetic readings are open */
	int column, columns, rows;	/* the place and the repeats of the open cell and row */
	int row_start;		/* the index of the open row's first field */
	char type[16];		/* of the open .xlsx cell */
	char **strings;
	int string_count;
};

static void open_sheet(struct reader *reader, const char *format)
{
	struct workbook *book = reader->book;

	reader->sheet = (struct grid){ .format = format, .is_exact = true };
	reader->markup.row = 0;
	reader->row_start = 0;
	reader->in_sheet = (!book->only || book->only == book->count + 1) &&
			   reader->cells <= WORKBOOK_CELLS_MAX && book->count < SHEETS_MAX;
}

static void close_sheet(struct reader *reader)
{
	reader->cells += reader->sheet.count;
	grid_finish(&reader->sheet);
	*PUSH(reader->book->sheets, reader->book->count) = reader->sheet;
	reader->sheet = (struct grid){};
	reader->in_sheet = false;
}

/* Stops a little beyond the limit, so that no number of repeats overflows. */
static int add_capped(int a, int b)
{
	return a > ROWS_MAX ? a : a + b;
}

static void open_ods(struct markup *markup, const char *name)
{
	struct reader *reader = (struct reader *)markup;

	if (!strcmp(name, "annotation") || (!strcmp(name, "table") && reader->sheet.format) ||
	    reader->hidden) {
		reader->hidden++;
		markup->collects = false;
	} else if (!strcmp(name, "table") && reader->book->count <= SHEETS_MAX) {
		open_sheet(reader, "OpenDocument");
	} else if (!strcmp(name, "table-row")) {
		markup->row = add_capped(markup->row, 1);
		reader->rows = markup_count(markup, "number-rows-repeated");
		reader->row_start = reader->sheet.count;
		reader->column = 1;
	} else if (!strcmp(name, "table-cell") || !strcmp(name, "covered-table-cell")) {
		reader->columns = markup_count(markup, "number-columns-repeated");
	} else if (!strcmp(name, "p") || !strcmp(name, "s") || !strcmp(name, "line-break")) {
		markup->collects = reader->in_sheet;
		markup_append(markup, " ", 1);
	}
}

static void close_ods(struct markup *markup, const char *name)
{
	struct reader *reader = (struct reader *)markup;
	struct grid *sheet = &reader->sheet;

	if (reader->hidden) {
		reader->hidden--;
	} else if (!strcmp(name, "table") && sheet->format) {
		close_sheet(reader);
	} else if (!strcmp(name, "p")) {
		markup->collects = false;
	} else if (!strcmp(name, "table-cell") || !strcmp(name, "covered-table-cell")) {
		struct field field = markup_take(markup);

		for (int i = 0; i < reader->columns && reader->in_sheet; i++)
			if (!grid_add(sheet, field, markup->row, reader->column + i))
				break;
		reader->column = add_capped(reader->column, reader->columns);
	} else if (!strcmp(name, "table-row")) {
		int size = sheet->count - reader->row_start;

		/* Each field is copied from the row above it. */
		for (long long i = 0; i < (reader->rows - 1LL) * size && !sheet->excess; i++) {
			struct field above = sheet->fields[reader->row_start + i];

			grid_add(sheet, above, above.row + 1, above.column);
		}
		markup->row = add_capped(markup->row, reader->rows - 1);
		reader->row_start = sheet->count;
	}
}

static void open_xlsx(struct markup *markup, const char *name)
{
	struct reader *reader = (struct reader *)markup;
	char place[16];
	int named = 0;

	if (!strcmp(name, "rPh") || reader->hidden) {
		reader->hidden++;
	} else if (!strcmp(name, "row")) {
		named = markup_count(markup, "r");
		markup->row = named > markup->row ? named : add_capped(markup->row, 1);
		reader->column = 0;
	} else if (!strcmp(name, "c")) {
		markup_attribute(markup, "t", reader->type);
		markup_attribute(markup, "r", place);
		for (int i = 0; i < 3 && isupper((unsigned char)place[i]); i++)
			named = 26 * named + place[i] - 'A' + 1;
		reader->column = named > reader->column ? named : reader->column + 1;
	} else if (!strcmp(name, "t") || !strcmp(name, "v")) {
		markup->collects = *name == 't' || strcmp(reader->type, "inlineStr");
	}
}

static void close_xlsx(struct markup *markup, const char *name)
{
	struct reader *reader = (struct reader *)markup;

	markup->collects = false;
	markup->text[markup->size] = '\0';
	if (reader->hidden) {
		reader->hidden--;
	} else if (!strcmp(name, "si") && reader->string_count == STRINGS_MAX) {
		grid_exceed(&reader->sheet, 0, STRINGS_MAX, "different texts");
		markup->is_refused = true;
	} else if (!strcmp(name, "si")) {
		*PUSH(reader->strings, reader->string_count) =
			pool_keep(text_tidy(markup->text, markup->size));
		markup->size = 0;
	} else if (!strcmp(name, "c") && reader->in_sheet) {
		if (!strcmp(reader->type, "s") && markup->size) {
			unsigned long index = strtoul(markup->text, NULL, 10);

			markup->size = 0;
			markup->is_refused = index >= (unsigned long)reader->string_count;
			if (!markup->is_refused && !reader->sheet.excess)
				markup_append(markup, reader->strings[index],
					      strlen(reader->strings[index]));
		}
		grid_add(&reader->sheet, markup_take(markup), markup->row, reader->column);
	}
}

static int fail_invalid(const struct workbook *book)
{
	fail("%s: not a valid .xlsx or .ods file", book->path);
	return hint("save the table as CSV");
}

static int fail_limit(const struct workbook *book, const char *limit)
{
	fail("%s: the workbook has more than %s", book->path, limit);
	return hint("copy the table to a new workbook, or save it as CSV");
}

static int read_part(struct reader *reader, const char *name, bool is_ods)
{
	AUTO_FREE char *data = must(malloc(reader->room + 1));
	zip_file_t *file = LOADED(zip_fopen)(reader->zip, name, 0);
	zip_int64_t size = file ? LOADED(zip_fread)(file, data, reader->room + 1) : -1;
	bool fits = size <= (zip_int64_t)reader->room;

	/* The checksum is verified at the end of the part. */
	if (size > 0 && fits && LOADED(zip_fread)(file, data + size, 1))
		size = -1;
	if (file)
		LOADED(zip_fclose)(file);
	if (!fits)
		return fail_limit(reader->book,
				  pool_text("%d MiB of XML", WORKBOOK_SIZE_MAX >> 20));
	if (size <= 0)
		return fail_invalid(reader->book);

	reader->room -= size;
	reader->markup = (struct markup){
		is_ods ? open_ods : open_xlsx, is_ods ? close_ods : close_xlsx,
		.grid = &reader->sheet
	};
	if (markup_parse(&reader->markup, data, size))
		return 0;
	if (reader->sheet.excess)
		return fail_limit(reader->book, reader->sheet.excess);
	return fail_invalid(reader->book);
}

static bool has_part(const struct reader *reader, const char *name)
{
	return LOADED(zip_name_locate)(reader->zip, name, 0) >= 0;
}

static int read_parts(struct reader *reader)
{
	if (has_part(reader, "content.xml"))
		return read_part(reader, "content.xml", true);
	if (has_part(reader, "xl/sharedStrings.xml") &&
	    read_part(reader, "xl/sharedStrings.xml", false))
		return -1;
	for (int number = 1; number <= SHEETS_MAX + 1; number++) {
		const char *name = pool_text("xl/worksheets/sheet%d.xml", number);

		if (!has_part(reader, name))
			continue;
		open_sheet(reader, "Excel");
		if (reader->in_sheet && read_part(reader, name, false))
			return -1;
		close_sheet(reader);
	}
	return 0;
}

int form_workbook(struct workbook *book, const char *data, size_t size)
{
	struct reader reader = { .book = book, .room = WORKBOOK_SIZE_MAX };
	zip_source_t *source;
	int error;

	if (library_load(LIBZIP_SONAME, book->path) || library_load(LIBXML_SONAME, book->path))
		return -1;
	source = must(LOADED(zip_source_buffer_create)(data, size, 0, NULL));
	reader.zip = LOADED(zip_open_from_source)(source, ZIP_RDONLY, NULL);
	if (!reader.zip) {
		LOADED(zip_source_free)(source);
		return fail_invalid(book);
	}
	error = read_parts(&reader);
	LOADED(zip_discard)(reader.zip);
	if (error)
		return -1;
	if (book->count > SHEETS_MAX)
		return fail_limit(book, pool_text("%d sheets", SHEETS_MAX));
	if (reader.cells > WORKBOOK_CELLS_MAX)
		return fail_limit(book, pool_text("%d cells", WORKBOOK_CELLS_MAX));
	return book->count ? 0 : fail_invalid(book);
}
