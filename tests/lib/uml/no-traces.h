/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Included before kernel/stacktrace.c. KASAN and kmemleak save a stack trace
 * for each allocation. UML makes one by looking up every word on the stack,
 * but without frame pointers it then discards them all. This gives the same
 * empty trace at no cost. The trace that a report prints is not affected.
 */
#include <linux/stacktrace.h>

#ifndef CONFIG_FRAME_POINTER
#define save_stack_trace(trace) ((void)(trace))
#endif
