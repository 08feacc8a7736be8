// SPDX-License-Identifier: GPL-2.0-only
/* seglcd attach */
#include <string.h>

#include "commands/describe.h"
#include "device/configfs.h"
#include "device/kept.h"
#include "output/attachment.h"
#include "signals.h"
#include "state/snapshot.h"

enum {
	OPTION_ADAPTER = DESCRIBE_OWN,
	OPTION_KEEP,
	OPTION_KEPT,
	OPTION_PARAM = DESCRIBE_OWN_REPEATABLE,
};

static bool has_glass(const struct arguments *arguments)
{
	return arguments->file || arguments->option[DESCRIBE_GLASS];
}

static int describe_bare(struct description *description, const struct arguments *arguments)
{
	const struct choices *choices = &description->choices;
	struct wiring *wiring = &description->panel.wiring;

	describe_choices(&description->choices, arguments);
	for (int i = 0; i < choices->count; i++) {
		const char *name = choices->list[i].name;

		if (!wiring_has_key(name) || word_index("segments rotate", name) >= 0)
			return fail("--%s requires a glass file, a pin table or --glass", name);
	}
	return describe_wiring(wiring, arguments) ?:
	       circuit_build_bare(&description->circuit, wiring);
}

/* Sets the address and the description. */
static int describe(struct kept *request, struct description *description,
		    const struct arguments *arguments)
{
	struct circuit *circuit = &description->circuit;
	struct extras extras = {};

	if ((has_glass(arguments) ? describe_circuit : describe_bare)(description, arguments))
		return -1;
	if (circuit->spi) {
		fail("attach supports only I2C");
		return hint("for SPI, see \"seglcd overlay --help\"");
	}
	for (int i = 0; i < arguments->repeated_count; i++)
		if (arguments->repeated[i].key == OPTION_PARAM &&
		    attachment_set_parameters(circuit, &extras, arguments->repeated[i].value))
			return -1;

	request->address = circuit->address;
	request->description = attachment_describe(circuit, &extras);
	return 0;
}

static int prepare_keep(struct kept *request, const char *device, const struct adapter *adapter,
			const char *choice)
{
	struct display other;

	if (display_lookup(&other, request->name) && strcmp(basename(other.dir), device)) {
		fail("%s is already the name of %s", request->name, other.name);
		return hint("choose another name, or run \"sudo seglcd detach --display %s\" first",
			    request->name);
	}
	return kept_choose_adapter(request, adapter, choice) ?: kept_prepare(request);
}

/* A replacement without --keep is a trial: it takes over the name, and leaves the file alone. */
static int replace(const struct kept *request, const char *device)
{
	struct snapshot snapshot = {};
	struct display old = {};
	int error;

	if (display_lookup(&old, device) && display_is_attached(&old) && display_is_bound(&old))
		snapshot_take(&snapshot, &old);
	error = configfs_attach(device, request->name ?: old.kept_name, request->description);
	if (error)
		snapshot_restore(&snapshot);
	snapshot_free(&snapshot);

	if (request->name)
		return kept_finish(request, !error) ?: error ?:
		       kept_forget_device(device, request->name);
	if (!error && kept_exists(old.kept_name)) {
		warning("%s will revert to its kept description at the next boot or replug",
			old.kept_name);
		hint("to keep this description instead, add --keep %s", old.kept_name);
	}
	return error;
}

static void print_result(const struct description *description, const char *device,
			 const struct adapter *adapter, const struct kept *request)
{
	if (description->panel.path) {
		description_print_summary(stderr, description);
		description_print_checks(stderr, description);
	}
	printf("attached i2c-%s, a %s on \"", device, description->circuit.chip->name);
	print_text(stdout, adapter->name);
	puts("\"");
	if (!request->name)
		return;
	printf("kept as %s, for the adapter \"", request->name);
	print_text(stdout, request->pattern);
	puts(request->location_is_required ? "\" in this port" : "\"");
	fflush(stdout);
	warn_if_overlay(KEPT_DIRECTORY);
}

static int attach(struct kept *request, struct description *description,
		  const struct arguments *arguments)
{
	AUTO_FREE char *device = NULL;
	const char *choice = arguments->option[OPTION_ADAPTER];
	struct held_signals signals;
	struct adapter adapter;
	int error;

	if (describe(request, description, arguments) || adapter_find(&adapter, choice) ||
	    configfs_lock())
		return -1;
	device = configfs_device(&adapter, request->address);

	signals_hold(&signals);
	error = request->name ? prepare_keep(request, device, &adapter, choice) : 0;
	error = error ?: replace(request, device);
	signals_release(&signals);

	if (!error)
		print_result(description, device, &adapter, request);
	return error;
}

static int attach_kept(const struct arguments *arguments)
{
	const char *choice = arguments->option[OPTION_ADAPTER];
	bool has_more = arguments->file || arguments->repeated_count;
	struct adapter adapter;

	for (int key = 0; key < OPTIONS; key++)
		has_more |= arguments->option[key] && key != OPTION_KEPT && key != OPTION_ADAPTER;
	if (has_more) {
		fail("--kept cannot be combined with any argument except --adapter");
		exit(EXIT_USAGE);
	}
	if (choice && adapter_find(&adapter, choice))
		return -1;
	return configfs_lock() ?: kept_attach_all(choice ? &adapter : NULL);
}

static int run(const struct arguments *arguments)
{
	const char *name = arguments->option[OPTION_KEEP];
	struct description description = {};
	struct kept request = {};
	int error;

	if (arguments->option[OPTION_KEPT])
		return attach_kept(arguments);
	if (!arguments->option[OPTION_ADAPTER]) {
		fail("--adapter is missing");
		adapter_hint_all();
		exit(EXIT_USAGE);
	}
	if (name && !is_kept_name(name)) {
		fail("\"%s\" is not a valid name for --keep", name);
		hint("start with a letter, and use up to %d letters, digits, _ and single dashes",
		     KEPT_NAME_MAX);
		return hint("the names fbN, i2c-* and spi-* are reserved for devices");
	}

	request.name = name ? must(strdup(name)) : NULL;
	error = attach(&request, &description, arguments);
	description_free(&description);
	kept_free(&request);
	return error;
}

static const struct argp_option options[] = {
	DESCRIBE_OPTIONS,

	{ NULL, 0, NULL, 0, "Attaching:", 5 },
	{ "adapter", OPTION_ADAPTER, "BUS", 0,
	  "The I2C bus: its number, or a pattern that matches one adapter's name, such as 'CP2112*'; omit it to see a list",
	  0 },
	{ "param", OPTION_PARAM, "NAME[=VALUE]", 0,
	  "An overlay parameter: addr, backplanes, backplane_swap, bias, boost, clock_output, frame_frequency, frame_inversion, power_saving, pump, sub0 to sub15, vlcd_max_uv or vlcd_uv; may be repeated",
	  0 },
	{ "keep", OPTION_KEEP, "NAME", 0,
	  "Attach it again at boot and whenever the adapter is plugged in, and call it NAME", 0 },
	{ "kept", OPTION_KEPT, NULL, 0,
	  "Attach the kept displays whose adapters are present; systemd runs this for you", 0 },
	{}
};

const struct command attach_command = {
	.name = "attach",
	.file = "[FILE]",
	.summary = "Add a display on an I2C bus now, without an overlay or a reboot",
	.notes =
		"FILE is a glass file or a pin table, as for \"seglcd overlay\". Without FILE or --glass, the chip gets only a framebuffer, which is what \"seglcd map\" needs. Only root can attach, and SPI is not supported.\n\n"
		"Attaching to the same address again replaces the display. If the new description is rejected, the old display keeps running.\n\n"
		"  sudo seglcd attach --adapter 1 --chip pcf85176 --glass vim-878\n"
		"  sudo seglcd attach --adapter 'CP2112*' --chip pcf8545 --keep desk my.csv",
	.options = options,
	.first_repeatable = DESCRIBE_REPEATABLE,
	.run = run,
};
