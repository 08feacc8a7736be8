/* SPDX-License-Identifier: GPL-2.0-only */
/* Gives gcov's counters pages of their own, so that gcov-shared.c can map a file there. */
SECTIONS {
	.counters ALIGN(CONSTANT(MAXPAGESIZE)) : {
		counters = .;
		*(.bss.__gcov0.*)
		. = ALIGN(CONSTANT(MAXPAGESIZE));
		counters_end = .;
	}
} INSERT BEFORE .bss;
