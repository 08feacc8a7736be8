// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's live allocations with a board bound, less those without. */
#define _GNU_SOURCE
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define ROUNDS	3
#define RCU_MS	12000

static long cache_number(const char *cache, const char *file)
{
	const char *text = read_text(format("%s/%s", cache, file));

	CHECK(text);
	return atol(text);
}

/* What the checkers note about objects, and the cache of files that the survey itself fills. */
static bool is_left_out(const char *cache)
{
	static const char *const names[] = {
		"/kmemleak_", "/debug_objects", "/dentry", "/inode_cache", "/proc_inode_cache",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (strstr(cache, names[i]))
			return true;
	return false;
}

static long mapped_bytes(void)
{
	FILE *file = fopen("/proc/vmallocinfo", "r");
	const char *field;
	char line[256];
	long pages = 0;

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		field = strstr(line, " pages=");
		pages += field ? atol(field + strlen(" pages=")) : 0;
	}
	fclose(file);
	return pages * getpagesize();
}

static struct memory survey(const glob_t *caches)
{
	struct memory memory = { };

	CHECK_INT(write_text("/proc/sys/vm/drop_caches", "2"), 0);
	for (char **cache = caches->gl_pathv; *cache; cache++) {
		long objects;

		if (is_left_out(*cache))
			continue;
		/* Closing a file of sysfs leaves work for RCU. */
		sleep_ms(RCU_MS);
		/* This empties KASAN's quarantine, and makes the count exact. */
		CHECK_INT(write_text(format("%s/shrink", *cache), "1"), 0);
		objects = cache_number(*cache, "objects");
		memory.objects += objects * cache_number(*cache, "object_size");
		memory.padded += objects * cache_number(*cache, "slab_size");
	}
	memory.mapped = mapped_bytes();
	return memory;
}

static int by_objects(const void *a, const void *b)
{
	return ((const struct memory *)a)->objects - ((const struct memory *)b)->objects;
}

struct memory memory_of(const char *name)
{
	struct board *board = board_open(name);
	struct memory rounds[ROUNDS];
	glob_t caches;

	CHECK(!glob("/sys/kernel/slab/*", 0, NULL, &caches));
	for (int i = 0; i < ROUNDS; i++) {
		struct memory bound, unbound;

		CHECK_INT(write_text(format("/sys/bus/%s/drivers_probe", board->bus),
				     board->device), 0);
		bound = survey(&caches);
		attr_set(board, "driver/unbind", board->device);
		unbound = survey(&caches);

		rounds[i].objects = bound.objects - unbound.objects;
		rounds[i].padded = bound.padded - unbound.padded;
		rounds[i].mapped = bound.mapped - unbound.mapped;
	}
	globfree(&caches);
	boards_close();

	qsort(rounds, ROUNDS, sizeof(*rounds), by_objects);
	return rounds[ROUNDS / 2];
}
