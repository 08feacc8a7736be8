/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Included before arch/um/os-Linux/mem.c, which maps KASAN's shadow memory.
 * Up to Linux 6.12, UML forks itself for each process of the guest. The child
 * does not need the shadow, and copying its page tables takes most of the fork.
 */
#include <sys/mman.h>

static inline void *map_shadow(void *start, size_t size, int prot, int flags, int fd, off_t offset)
{
	void *map = mmap(start, size, prot, flags, fd, offset);

	if (map != MAP_FAILED && (flags & MAP_NORESERVE)) {
		madvise(map, size, MADV_WIPEONFORK);
		madvise(map, size, MADV_HUGEPAGE);
	}
	return map;
}

#define mmap map_shadow
