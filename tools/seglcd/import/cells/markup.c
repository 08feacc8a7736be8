// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <string.h>

#include "import/cells/markup.h"

int library_load(const char *soname, const char *path)
{
	if (dlopen(soname, RTLD_NOW | RTLD_GLOBAL))
		return 0;
	fail("%s: cannot read this format without %s", path, soname);
	hint("%s", dlerror());
	return hint("install the package that provides %s, or save the table as CSV", soname);
}

static struct markup *markup_of(void *parser)
{
	return ((xmlParserCtxt *)parser)->_private;
}

static void refuse(struct markup *markup)
{
	markup->is_refused = true;
	LOADED(xmlStopParser)(markup->parser);
}

static void open_html(void *parser, const xmlChar *name, const xmlChar **attributes)
{
	struct markup *markup = markup_of(parser);

	markup->attributes = attributes;
	if (markup->depth == NESTING_MAX) {
		grid_exceed(markup->grid, markup->row, NESTING_MAX, "nested elements");
		markup->is_refused = true;
	}
	if (markup->is_refused)
		return refuse(markup);
	markup->depth++;
	markup->open(markup, (const char *)name);
}

static void close_html(void *parser, const xmlChar *name)
{
	struct markup *markup = markup_of(parser);

	if (markup->is_refused || !markup->depth)
		return;
	markup->depth--;
	markup->close(markup, (const char *)name);
}

static void open_xml(void *parser, const xmlChar *name, [[gnu::unused]] const xmlChar *prefix,
		     [[gnu::unused]] const xmlChar *uri, [[gnu::unused]] int space_count,
		     [[gnu::unused]] const xmlChar **spaces, int count,
		     [[gnu::unused]] int defaulted, const xmlChar **attributes)
{
	markup_of(parser)->attribute_count = count;
	open_html(parser, name, attributes);
}

static void close_xml(void *parser, const xmlChar *name, [[gnu::unused]] const xmlChar *prefix,
		      [[gnu::unused]] const xmlChar *uri)
{
	close_html(parser, name);
}

/* No workbook has a DTD, and its entities could expand without bound. */
static void refuse_dtd(void *parser, [[gnu::unused]] const xmlChar *name,
		       [[gnu::unused]] const xmlChar *external,
		       [[gnu::unused]] const xmlChar *system)
{
	refuse(markup_of(parser));
}

static void collect(void *parser, const xmlChar *text, int size)
{
	if (markup_of(parser)->collects)
		markup_append(markup_of(parser), (const char *)text, size);
}

void markup_append(struct markup *markup, const char *text, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		bool is_space = isspace((unsigned char)text[i]);
		bool continues = (text[i] & 0xc0) == 0x80;

		/* A long text is cut between two characters. */
		if (markup->size + (continues ? 0 : 4) >= sizeof(markup->text))
			return;
		if (!is_space || (markup->size && markup->text[markup->size - 1] != ' '))
			markup->text[markup->size++] = is_space ? ' ' : text[i];
	}
}

struct field markup_take(struct markup *markup)
{
	struct field field = { .text = "" };

	if (markup->size && !markup->grid->excess)
		field = field_of(markup->text, markup->size);
	markup->size = 0;
	return field;
}

const char *markup_attribute(const struct markup *markup, const char *name, char value[16])
{
	/* HTML has a name and a value for each. XML has a name, prefix, URI, value and end. */
	const char *const *at = (const char *const *)markup->attributes;

	*value = '\0';
	for (; markup->is_html && at && *at; at += 2)
		if (!strcmp(*at, name) && at[1])
			snprintf(value, 16, "%.15s", at[1]);
	for (int i = 0; i < markup->attribute_count; i++, at += 5)
		if (!strcmp(*at, name))
			snprintf(value, 16, "%.*s", (int)(at[4] - at[3]), at[3]);
	return value;
}

int markup_count(const struct markup *markup, const char *name)
{
	char value[16];
	long count = strtol(markup_attribute(markup, name, value), NULL, 10);

	return count < 1 ? 1 : count > ROWS_MAX ? ROWS_MAX + 1 : count;
}

/* libxml2 compares each attribute of a tag with all the others, so they are counted first. */
static bool has_too_many_attributes(const char *data, size_t size)
{
	char quote = 0, before = 0;
	int count = -1;

	for (const char *c = data; c + 1 < data + size && count <= ATTRIBUTES_MAX; c++) {
		bool is_gap = isspace((unsigned char)*c);

		if (count < 0)
			count = *c == '<' && !strchr("!?/ ", c[1]) ? 0 : -1;
		else if (quote)
			quote = *c == quote ? 0 : quote;
		else if (*c == '>')
			count = -1;
		else if (before == '=' && (*c == '"' || *c == '\''))
			quote = *c;
		else if (!is_gap && *c != '=')
			count += isspace((unsigned char)c[-1]) || strchr("\"'/", c[-1]);
		before = is_gap ? before : *c;
	}
	return count > ATTRIBUTES_MAX;
}

bool markup_parse(struct markup *markup, const char *data, size_t size)
{
	int options = XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING;
	xmlSAXHandler events = {
		.characters = collect, .ignorableWhitespace = collect, .cdataBlock = collect
	};
	bool is_valid;

	if (has_too_many_attributes(data, size)) {
		grid_exceed(markup->grid, 0, ATTRIBUTES_MAX, "attributes in a tag");
		return false;
	}
	/* That count does not work for UTF-16, which no spreadsheet program writes. */
	if (memchr(data, 0, size))
		return false;
	markup->parser = must(markup->is_html ? LOADED(htmlNewParserCtxt)() :
						 LOADED(xmlNewParserCtxt)());
	markup->parser->_private = markup;
	if (markup->is_html) {
		events.startElement = open_html;
		events.endElement = close_html;
		*markup->parser->sax = events;
		LOADED(htmlCtxtReadMemory)(markup->parser, data, size, NULL, "UTF-8",
					   options | HTML_PARSE_RECOVER | HTML_PARSE_IGNORE_ENC);
	} else {
		events.initialized = XML_SAX2_MAGIC;
		events.startElementNs = open_xml;
		events.endElementNs = close_xml;
		events.internalSubset = refuse_dtd;
		*markup->parser->sax = events;
		LOADED(xmlCtxtReadMemory)(markup->parser, data, size, NULL, NULL, options);
	}
	is_valid = !markup->is_refused && (markup->is_html || markup->parser->wellFormed);
	LOADED(xmlFreeParserCtxt)(markup->parser);
	return is_valid;
}
