/* SPDX-License-Identifier: GPL-2.0-only */
/* The symbols that gcov-shared.lds defines. */
#ifndef GCOV_SHARED_H
#define GCOV_SHARED_H

extern char counters[], counters_end[];

#endif
