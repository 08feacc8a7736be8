// SPDX-License-Identifier: GPL-2.0-only
/* Connects a glass to a chip, and checks that the chip can do what the wiring asks. */
#include <string.h>

#include "model/assemble.h"
#include "model/circuit.h"
#include "model/rotate.h"

#define CHIPS_PER_ADDRESS (CASCADE_MAX / 2)

static int refuse_address(const struct chip *chip, int address)
{
	int last = chip->address + chip->address_count - 1;

	if (chip->address_count == 1)
		fail("the %s's address is %#x, not %#x", chip->name, last, address);
	else
		fail("the %s's address is %#x %s %#x, not %#x", chip->name, chip->address,
		     chip->address_count == 2 ? "or" : "to", last, address);
	if (address / 2 >= chip->address && address / 2 <= last)
		hint("give the 7-bit address; a data sheet's %#x is %#x", address, address / 2);
	return -1;
}

static int choose_bus(struct circuit *circuit, const struct wiring *wiring)
{
	const struct chip *chip = circuit->chip;

	circuit->spi = wiring_bus(wiring) == BUS_SPI;
	if (circuit->spi && !chip->has_spi)
		return fail("the %s has only I2C, so --bus spi and --chip-select are invalid",
			    chip->name);
	if (circuit->spi ? wiring->address : wiring->has_chip_select)
		return fail("--address is for I2C, and --chip-select for SPI");

	circuit->address = circuit->spi ? wiring->chip_select : wiring->address ?: chip->address;
	if (!circuit->spi && (circuit->address < chip->address ||
			      circuit->address >= chip->address + chip->address_count))
		return refuse_address(chip, circuit->address);
	return 0;
}

static int choose_cascade(struct circuit *circuit, const struct list *subaddresses)
{
	if (subaddresses->count && !circuit->chip->cascades)
		return fail("the %s has no subaddresses, so --subaddresses is invalid",
			    circuit->chip->name);
	for (int i = 0; i < subaddresses->count; i++) {
		int subaddress = subaddresses->item[i];

		if (subaddress >= CASCADE_MAX)
			return fail("--subaddresses takes 0 to %d, not %d", CASCADE_MAX - 1,
				    subaddress);
		if (subaddress >= CHIPS_PER_ADDRESS && circuit->address % 2) {
			fail("subaddress %d needs the even address %#x, not %#x", subaddress,
			     circuit->address - 1, circuit->address);
			return hint("subaddresses 8 to 15 are chips 0 to 7 at the next address");
		}
	}
	circuit->subaddresses = *subaddresses;
	return 0;
}

static int choose_chip(struct circuit *circuit, const struct wiring *wiring)
{
	const struct chip *chip = wiring->chip;

	*circuit = (struct circuit){
		.chip = chip,
		.bias = wiring->bias,
		.boost = wiring->boost,
		.power_saving = wiring->power_saving,
	};
	if (!chip) {
		fail("the chip is not specified; name it with --chip");
		return hint("the chips are %s", chip_names());
	}
	if (wiring->bias > chip->bias_max)
		return fail("on the %s, --bias takes 1/2 or 1/%d, not 1/%d", chip->name,
			    chip->bias_max, wiring->bias);
	if (wiring->boost && !chip->has_boost)
		return fail("the %s has no boost mode", chip->name);
	if (wiring->power_saving && !chip->has_power_saving)
		return fail("the %s has no power-saving mode", chip->name);
	return choose_bus(circuit, wiring) ?: choose_cascade(circuit, &wiring->subaddresses);
}

/* Returns the first mode that has this backplane, or else the last mode. */
static const struct mode *find_mode(const struct chip *chip, int backplane)
{
	const struct mode *mode = chip->modes;

	while (mode->backplanes <= backplane && mode[1].backplanes)
		mode++;
	return mode;
}

int circuit_build_bare(struct circuit *circuit, const struct wiring *wiring)
{
	if (choose_chip(circuit, wiring))
		return -1;
	for (int i = 0; i < wiring->backplanes.count; i++) {
		int backplane = wiring->backplanes.item[i];
		int count = find_mode(circuit->chip, backplane)->backplanes;

		if (count <= backplane)
			return fail("the %s has only backplanes 0 to %d, not %d",
				    circuit->chip->name, count - 1, backplane);
		if (count > circuit->backplanes)
			circuit->backplanes = count;
	}
	return 0;
}

int panel_backplanes(const struct panel *panel, struct list *backplanes)
{
	*backplanes = panel->wiring.backplanes;
	if (backplanes->count && backplanes->count != panel->com_count)
		return panel_fail(panel, NULL, "the glass has %d COM%s, but --backplanes lists %d",
				  panel->com_count, plural(panel->com_count), backplanes->count);
	for (; backplanes->count < panel->com_count; backplanes->count++)
		backplanes->item[backplanes->count] = backplanes->count;
	return 0;
}

static int connect_coms(struct circuit *circuit, const struct panel *panel)
{
	if (panel_backplanes(panel, &circuit->com_outputs))
		return -1;
	for (int com = 0; com < panel->com_count; com++) {
		AUTO_FREE char *name = panel_com_name(panel, com);
		int backplane = circuit->com_outputs.item[com];
		int count = find_mode(circuit->chip, backplane)->backplanes;

		if (count <= backplane)
			return panel_fail(panel, NULL,
					  "%s needs backplane %d, but the %s has only 0 to %d",
					  name, backplane, circuit->chip->name, count - 1);
		if (count > circuit->backplanes)
			circuit->backplanes = count;
	}
	return 0;
}

static int count_used(const struct panel *panel)
{
	int used = 0;

	for (int i = 0; i < panel->pin_count; i++)
		used += panel_pin_is_used(&panel->pins[i]);
	return used;
}

static const struct meaning *first_element(const struct panel_pin *pin)
{
	const struct meaning *cell = pin->cells;

	while (cell->kind == MEANS_NOTHING)
		cell++;
	return cell;
}

int panel_outputs(const struct panel *panel, struct list *outputs)
{
	const struct list *given = &panel->wiring.segments;
	bool skips_unused = given->count != panel->pin_count;
	int next = 0;

	if (given->count && skips_unused && given->count != count_used(panel))
		return panel_fail(panel, NULL,
				  "the glass has %d segment pin%s (%d in use), but --segments lists %d",
				  panel->pin_count, plural(panel->pin_count), count_used(panel),
				  given->count);
	outputs->count = panel->pin_count;
	for (int i = 0; i < panel->pin_count; i++) {
		const struct panel_pin *pin = &panel->pins[i];
		bool is_used = panel_pin_is_used(pin);

		if (!given->count)
			outputs->item[i] = panel->has_outputs ? pin->output : i;
		else
			outputs->item[i] = skips_unused && !is_used ? -1 : given->item[next++];
		if (outputs->item[i] < 0 && is_used) {
			panel_fail(panel, first_element(pin), "pin %d has no segment output",
				   pin->number);
			return hint("give it a SEG number in the file, or use --segments");
		}
	}
	return 0;
}

static int connect_pins(struct circuit *circuit, const struct panel *panel)
{
	const struct mode *mode = find_mode(circuit->chip, circuit->backplanes - 1);
	int segments = mode->segments * (circuit->subaddresses.count ?: 1);
	int used = count_used(panel);

	if (!used)
		return panel_fail(panel, NULL, "the glass has no stroke or icon");
	if (panel_outputs(panel, &circuit->pin_outputs))
		return -1;
	for (int i = 0; i < panel->pin_count; i++) {
		const struct panel_pin *pin = &panel->pins[i];

		if (!panel_pin_is_used(pin) || circuit->pin_outputs.item[i] < segments)
			continue;
		panel_fail(panel, first_element(pin),
			   "pin %d needs segment %d, but with %d backplane%s the %s has only 0 to %d",
			   pin->number, circuit->pin_outputs.item[i], mode->backplanes,
			   plural(mode->backplanes), circuit->chip->name, segments - 1);
		if (used <= segments && !panel->wiring.segments.count)
			hint("the %d pins in use fit with --segments 0-%d", used, used - 1);
		else if (circuit->chip->cascades)
			hint("for a cascade, list its chips with --subaddresses");
		return -1;
	}
	return 0;
}

struct element circuit_element(const struct circuit *circuit, struct element place)
{
	if (!place.exists)
		return place;
	return (struct element){
		true, circuit->com_outputs.item[place.backplane],
		circuit->pin_outputs.item[place.segment]
	};
}

static void connect_glass(struct circuit *circuit)
{
	const struct glass *glass = &circuit->glass;

	for (int n = 0; n < glass->line_count; n++) {
		for (int i = 0; i < glass->lines[n].digit_count; i++) {
			struct element *parts = glass->lines[n].digits[i].parts;

			for (int part = 0; part < PARTS; part++)
				parts[part] = circuit_element(circuit, parts[part]);
		}
	}
	for (int n = 0; n < glass->icon_count; n++) {
		struct icon *icon = &glass->icons[n];

		icon->element = circuit_element(circuit, icon->element);
		for (int i = 0; i < icon->bar_count; i++)
			icon->bar[i] = circuit_element(circuit, icon->bar[i]);
	}
}

int circuit_build(struct circuit *circuit, const struct panel *panel)
{
	if (choose_chip(circuit, &panel->wiring) ||
	    (panel->wiring.rotate ? panel_assemble_rotated : panel_assemble)(&circuit->glass,
									     panel) ||
	    connect_coms(circuit, panel) || connect_pins(circuit, panel))
		return -1;
	connect_glass(circuit);
	return 0;
}

void circuit_free(struct circuit *circuit)
{
	glass_free(&circuit->glass);
}
