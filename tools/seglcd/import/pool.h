/* SPDX-License-Identifier: GPL-2.0-only */
/* The memory of an import, which is freed all at once. There is one import at a time. */
#ifndef SEGLCD_IMPORT_POOL_H
#define SEGLCD_IMPORT_POOL_H

#include "util.h"

/* Takes over memory from malloc(), and returns it. */
void *pool_keep(void *memory);
void *pool_alloc(size_t size);
void pool_free(void);

#define pool_text(...) ((char *)pool_keep(format_text(__VA_ARGS__)))

/* Like APPEND(), for an array in the pool */
void *push(void *array, int *count, size_t size);
#define PUSH(array, count) \
	((typeof(array))push(&(array), &(count), sizeof(*(typeof(array))NULL)))

/* A tree for tsearch() that is emptied with the pool */
extern void *pool_cache;

#endif
