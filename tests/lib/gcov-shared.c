// SPDX-License-Identifier: GPL-2.0-only
/*
 * The coverage build of seglcd keeps gcov's counters in the file $SEGLCD_COUNTERS, which all of
 * its processes share. gcov itself would update a file for each source file at every exit,
 * which is slow in a guest and misses the processes that a signal ends.
 *
 * With SEGLCD_DUMP set, seglcd only adds those counters to its .gcda files.
 */
#include <fcntl.h>
#include <gcov.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "gcov-shared.h"

/* The linker calls this in place of gcov's handler, through --wrap. */
void __wrap___gcov_exit(void)
{
}

static __attribute__((constructor)) void share_counters(void)
{
	const char *path = getenv("SEGLCD_COUNTERS");
	int fd, sharing = getenv("SEGLCD_DUMP") ? MAP_PRIVATE : MAP_SHARED;
	size_t size = counters_end - counters;

	/* A test may clear the environment. */
	if (!path)
		return;
	fd = open(path, O_RDWR);
	if (fd < 0 || ftruncate(fd, size) ||
	    mmap(counters, size, PROT_READ | PROT_WRITE, sharing | MAP_FIXED, fd, 0) != counters)
		abort();
	close(fd);

	if (sharing == MAP_PRIVATE) {
		__gcov_dump();
		_exit(0);
	}
}
