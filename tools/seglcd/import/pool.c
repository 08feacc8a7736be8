// SPDX-License-Identifier: GPL-2.0-only
#include <search.h>
#include <string.h>

#include "import/pool.h"

static void *pieces;
void *pool_cache;

static int compare_addresses(const void *a, const void *b)
{
	return (a > b) - (a < b);
}

void *pool_keep(void *memory)
{
	must(tsearch(must(memory), &pieces, compare_addresses));
	return memory;
}

void *pool_alloc(size_t size)
{
	return pool_keep(calloc(1, size ?: 1));
}

void *push(void *array, int *count, size_t size)
{
	char *items;

	memcpy(&items, array, sizeof(items));
	if (!(*count & (*count - 1))) {
		tdelete(items, &pieces, compare_addresses);
		items = pool_keep(reallocarray(items, 2 * *count + 1, size));
		memcpy(array, &items, sizeof(items));
	}
	return memset(items + size * (*count)++, 0, size);
}

void pool_free(void)
{
	tdestroy(pool_cache, free);
	tdestroy(pieces, free);
	pool_cache = NULL;
	pieces = NULL;
}
