/* SPDX-License-Identifier: GPL-2.0-only */
/* Streams XML or HTML through libxml2. No tree is built, so memory use stays small. */
#ifndef SEGLCD_IMPORT_MARKUP_H
#define SEGLCD_IMPORT_MARKUP_H

#include <dlfcn.h>
#include <libxml/HTMLparser.h>

#include "import/grid.h"
#include "import/limits.h"

/*
 * libxml2 and libzip are slow to load and large, so they are loaded only when a file needs them.
 * This prints an error about the file at @path if the library is missing.
 */
int library_load(const char *soname, const char *path);

/* A function of a library that has been loaded */
#define LOADED(function) ((typeof(function) *)dlsym(RTLD_DEFAULT, #function))

struct markup {
	/* Set by the caller. The names have no namespace. */
	void (*open)(struct markup *markup, const char *name);
	void (*close)(struct markup *markup, const char *name);
	struct grid *grid;	/* records an exceeded limit, at this row */
	int row;
	bool is_html;

	/* While this is set, characters are added to the text. */
	bool collects;
	char text[CELL_SIZE_MAX];
	size_t size;

	xmlParserCtxt *parser;
	const unsigned char **attributes;
	int attribute_count, depth;
	bool is_refused;
};

/* Returns false if the XML is invalid, or its structure exceeds a limit. */
bool markup_parse(struct markup *markup, const char *data, size_t size);

/* For open(). A missing attribute gives an empty string. */
const char *markup_attribute(const struct markup *markup, const char *name, char value[16]);
/* Returns an attribute as a number from 1 to ROWS_MAX + 1. */
int markup_count(const struct markup *markup, const char *name);

void markup_append(struct markup *markup, const char *text, size_t size);
/* Returns the text that was collected, and clears it. */
struct field markup_take(struct markup *markup);

#endif
