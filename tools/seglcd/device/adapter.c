// SPDX-License-Identifier: GPL-2.0-only
/* Finds an I2C adapter, now and when it comes back under another number. */
#include <fnmatch.h>
#include <regex.h>
#include <string.h>

#include "device/adapter.h"
#include "device/sysfs.h"
#include "util.h"

/* The first group of each is a number that the kernel hands out in order of arrival. */
static const char *const changing_numbers[] = {
	"hidraw([0-9]+)",			/* CP2112, MCP2221, FT260 */
	"[Bb]us ([0-9]{3})",			/* i2c-tiny-usb, Diolan, CH341 */
	"[Dd]evice ([0-9]{3})",
	"^i2c-([0-9]+)-(mux|atr)",
	"/i2c-([0-9]+)",
	"/([0-9]+)-00[0-9a-f]{2}",		/* an I2C device, such as a multiplexer */
	":[0-9A-F]{4}\\.([0-9A-F]{4,})",	/* a HID device */
};

/* Replaces each changing number by a star. */
static void generalize(char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(changing_numbers); i++) {
		regmatch_t match[2];
		regex_t regex;

		must(regcomp(&regex, changing_numbers[i], REG_EXTENDED) ? NULL : &regex);
		while (!regexec(&regex, text, ARRAY_SIZE(match), match, 0)) {
			const char *rest = text + match[1].rm_eo;

			text[match[1].rm_so] = '*';
			memmove(text + match[1].rm_so + 1, rest, strlen(rest) + 1);
		}
		regfree(&regex);
	}
}

/* Returns the number in "1" or "i2c-1", or else -1. */
static int bus_number(const char *text)
{
	size_t digits;

	if (!strncmp(text, "i2c-", strlen("i2c-")))
		text += strlen("i2c-");
	digits = strspn(text, "0123456789");
	return digits && digits < 10 && !text[digits] ? atoi(text) : -1;
}

int adapter_list(struct adapter **adapters)
{
	AUTO_GLOB glob_t found;
	int count = 0;

	*adapters = NULL;
	sysfs_find(&found, I2C_DEVICES, "i2c-*");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		AUTO_FREE char *name = sysfs_read(found.gl_pathv[i], "name");
		AUTO_FREE char *parent = format_text("%s/..", found.gl_pathv[i]);
		struct adapter adapter = { .number = bus_number(basename(found.gl_pathv[i])) };

		if (adapter.number < 0 || !name || !realpath(parent, adapter.location))
			continue;
		snprintf(adapter.name, sizeof(adapter.name), "%s", name);
		generalize(adapter.location);
		*APPEND(*adapters, count) = adapter;
	}
	return count;
}

bool adapter_matches(const struct adapter *adapter, const char *pattern)
{
	return !strcmp(pattern, adapter->name) || !fnmatch(pattern, adapter->name, 0);
}

static int hint_matching(const char *pattern)
{
	AUTO_FREE struct adapter *adapters = NULL;
	int count = adapter_list(&adapters);

	for (int i = 0; i < count; i++)
		if (adapter_matches(&adapters[i], pattern))
			hint("--adapter %d is \"%s\"", adapters[i].number, adapters[i].name);
	if (!count)
		hint("this machine has no I2C adapter; plug one in, or load its driver");
	return -1;
}

int adapter_hint_all(void)
{
	return hint_matching("*");
}

int adapter_find(struct adapter *adapter, const char *choice)
{
	AUTO_FREE struct adapter *adapters = NULL;
	int count = adapter_list(&adapters), number = bus_number(choice), found = 0;

	for (int i = 0; i < count; i++) {
		if (number < 0 ? adapter_matches(&adapters[i], choice) :
				 adapters[i].number == number) {
			*adapter = adapters[i];
			found++;
		}
	}
	if (found == 1)
		return 0;
	if (found) {
		fail("\"%s\" matches %d I2C adapters", choice, found);
		return hint_matching(choice);
	}
	if (number >= 0) {
		fail("there is no I2C bus %d", number);
	} else {
		fail("no I2C adapter's name matches \"%s\"", choice);
		if (count)
			hint("a pattern must match the whole name; * matches any text");
	}
	return adapter_hint_all();
}

char *adapter_pattern(const struct adapter *adapter, const char *choice)
{
	char *pattern;

	if (bus_number(choice) < 0 && strcmp(choice, adapter->name))
		return must(strdup(choice));
	pattern = escape_pattern(adapter->name);
	generalize(pattern);
	return pattern;
}
