// SPDX-License-Identifier: GPL-2.0-only
/* From a command's arguments to a circuit. This file is not a command. */
#include <string.h>
#include <unistd.h>

#include "amend/amend.h"
#include "commands/describe.h"
#include "glassfile/glassfile.h"
#include "glassfile/library.h"
#include "import/import.h"
#include "model/rotate.h"
#include "output/summary.h"
#include "text/encoding.h"

static const struct argp_option options[] = { DESCRIBE_OPTIONS };

void describe_choices(struct choices *choices, const struct arguments *arguments)
{
	for (size_t n = 0; n < ARRAY_SIZE(options); n++) {
		const struct argp_option *option = &options[n];

		if (option->name && arguments->option[option->key])
			choices_add(choices, option->name, arguments->option[option->key]);
		for (int i = 0; i < arguments->repeated_count; i++)
			if (arguments->repeated[i].key == option->key)
				choices_add(choices, option->name, arguments->repeated[i].value);
	}
}

int describe_wiring(struct wiring *wiring, const struct arguments *arguments)
{
	*wiring = (struct wiring){};
	for (size_t n = 0; n < ARRAY_SIZE(options); n++) {
		const char *name = options[n].name, *value = arguments->option[options[n].key];

		if (name && value && wiring_has_key(name) && wiring_set(wiring, name, value, "--"))
			return -1;
	}
	return 0;
}

static int read_known(struct description *description, const char *name)
{
	const struct known_glass *glass = library_find(name);

	if (!glass)
		return access(name, F_OK) ? -1 : hint("to read that file, leave out --glass");
	return glassfile_read(&description->panel, glass->name, glass->file, strlen(glass->file)) ?:
	       amend_panel(&description->panel, &description->choices, true);
}

static int read_named_file(struct description *description, const char *path)
{
	AUTO_FREE char *data = NULL, *text = NULL;
	const char *encoding = choices_get(&description->choices, "encoding");
	struct panel *panel = &description->panel;
	size_t size;

	data = read_input(path, &size);
	if (!data)
		return library_lookup(path) ? hint("for that glass, use --glass %s", path) : -1;
	if (!glassfile_detect(data, size)) {
		glassfile_warn_if_similar(path, data, size);
		description->import = import_table(panel, path, data, size, &description->choices);
		return description->import ? 0 : -1;
	}
	if (encoding) {
		text = text_decode(path, data, size, &encoding);
		if (!text)
			return -1;
		size = strlen(text);
	}
	return glassfile_read(panel, path, text ?: data, size) ?:
	       amend_panel(panel, &description->choices, false);
}

int describe_panel(struct description *description, const struct arguments *arguments)
{
	const char *known = arguments->option[DESCRIBE_GLASS];
	struct panel *panel = &description->panel;
	struct wiring wiring;

	*description = (struct description){};
	if (arguments->file && known) {
		fail("specify either a file or --glass, not both");
		exit(EXIT_USAGE);
	}
	if (!arguments->file && !known) {
		fail("the glass is missing");
		hint("specify a file, or --glass with a name from \"seglcd glasses\"");
		exit(EXIT_USAGE);
	}
	describe_choices(&description->choices, arguments);
	if (describe_wiring(&wiring, arguments) ||
	    (known ? read_known(description, known) :
		     read_named_file(description, arguments->file)))
		return -1;
	wiring_override(&panel->wiring, &wiring);

	/* These icons keep the table's names, which the glass file could not hold otherwise. */
	if (description->import && panel->wiring.rotate && !panel_unknown_cell(panel))
		return panel_detach_last_marks(panel);
	return 0;
}

int describe_circuit(struct description *description, const struct arguments *arguments)
{
	return describe_panel(description, arguments) ?:
	       circuit_build(&description->circuit, &description->panel);
}

void description_print_summary(FILE *out, const struct description *description)
{
	if (description->import) {
		import_print_source(out, description->import);
	} else {
		print_text(out, description->panel.path);
		fputs(": a glass file\n", out);
		if (panel_note(&description->panel, "check"))
			fputs("  note: it is a draft; resolve its \"# check\" lines\n", out);
	}
	summary_write(out, &description->panel, &description->circuit);
}

void description_print_checks(FILE *out, const struct description *description)
{
	if (description->import)
		import_print_checks(out, description->import);
}

void description_free(struct description *description)
{
	circuit_free(&description->circuit);
	if (description->import)
		import_free(description->import);
	panel_free(&description->panel);
	choices_free(&description->choices);
}
