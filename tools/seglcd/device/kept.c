// SPDX-License-Identifier: GPL-2.0-only
/* Decides which adapter a kept attachment belongs to, and attaches it. */
#include <string.h>

#include "device/configfs.h"
#include "device/display.h"
#include "device/kept.h"
#include "util.h"

static bool is_in_place(const struct kept *kept, const struct adapter *adapter)
{
	return adapter_matches(adapter, kept->pattern) &&
	       !strcmp(adapter->location, kept->location);
}

/* Whether it may have been plugged into another port */
static bool may_have_moved(const struct kept *kept, const struct adapter *adapter,
			   const struct kept_list *all)
{
	for (int i = 0; i < all->count; i++)
		if (all->items[i].location_is_required && is_in_place(&all->items[i], adapter))
			return false;
	return !kept->location_is_required && adapter_matches(adapter, kept->pattern);
}

/* Returns how many adapters fit equally well, and stores one of them. */
static int find_adapter(struct adapter *adapter, const struct kept *kept,
			const struct kept_list *all)
{
	AUTO_FREE struct adapter *adapters = NULL;
	int count = adapter_list(&adapters), found = 0;

	for (int moved = 0; moved < 2 && !found; moved++) {
		for (int i = 0; i < count; i++) {
			if (moved ? may_have_moved(kept, &adapters[i], all) :
				    is_in_place(kept, &adapters[i])) {
				*adapter = adapters[i];
				found++;
			}
		}
	}
	return found;
}

int kept_choose_adapter(struct kept *kept, const struct adapter *adapter, const char *choice)
{
	AUTO_FREE struct adapter *adapters = NULL;
	int count = adapter_list(&adapters);

	kept->pattern = adapter_pattern(adapter, choice);
	kept->location = must(strdup(adapter->location));
	for (int i = 0; i < count; i++) {
		if (adapters[i].number == adapter->number)
			continue;
		if (is_in_place(kept, &adapters[i]))
			return fail("cannot keep %s: buses %d and %d could swap at a reboot",
				    kept->name, adapter->number, adapters[i].number);
		kept->location_is_required |= adapter_matches(&adapters[i], kept->pattern);
	}
	return 0;
}

/* A display that is running has its own device, whatever its file would choose now. */
static bool is_running(const struct kept *kept)
{
	struct display display;

	return display_lookup(&display, kept->name);
}

int kept_forget_device(const char *device, const char *except)
{
	struct kept_list all;
	int error = 0;

	kept_load(&all, false);
	for (const struct kept *kept = all.items; kept < all.items + all.count; kept++) {
		AUTO_FREE char *its_device = NULL;
		struct adapter adapter;

		if (!strcmp(kept->name, except) || is_running(kept) ||
		    find_adapter(&adapter, kept, &all) != 1)
			continue;
		its_device = configfs_device(&adapter, kept->address);
		if (strcmp(its_device, device))
			continue;
		if (kept_forget(kept->name))
			error = -1;
		else
			warning("forgot %s, which was kept at this address", kept->name);
	}
	kept_list_free(&all);
	return error;
}

static int attach_one(const struct kept *kept, const struct kept_list *all,
		      const struct adapter *only)
{
	AUTO_FREE char *device = NULL;
	struct adapter adapter;
	struct display other;
	int found;

	if (is_running(kept) || (only && !adapter_matches(only, kept->pattern)))
		return 0;
	found = find_adapter(&adapter, kept, all);
	if (found > 1) {
		fail("cannot attach %s: \"%s\" matches %d I2C adapters", kept->name, kept->pattern,
		     found);
		return hint("attach it again with --keep %s and the right bus number", kept->name);
	}
	if (!found || (only && only->number != adapter.number))
		return 0;

	device = configfs_device(&adapter, kept->address);
	if (display_lookup(&other, device))
		return fail("cannot attach %s: %s is in use", kept->name, device);
	if (configfs_attach(device, kept->name, kept->description))
		return hint("it is described in " KEPT_DIRECTORY "/%s.conf", kept->name);
	printf("attached i2c-%s as %s\n", device, kept->name);
	return 0;
}

int kept_attach_all(const struct adapter *adapter)
{
	struct kept_list all;
	int error;

	kept_load(&all, true);
	error = all.unreadable ? -1 : 0;
	for (int i = 0; i < all.count; i++)
		error |= attach_one(&all.items[i], &all, adapter);
	kept_list_free(&all);
	return error;
}
