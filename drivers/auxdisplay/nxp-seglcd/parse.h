/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NXP_SEGLCD_PARSE_H
#define NXP_SEGLCD_PARSE_H

#include <linux/types.h>

/* Each returns the value, which is never negative, or an error. */
int seglcd_parse_number(const char *buf, size_t count);
int seglcd_parse_ratio(const char *buf, size_t count);
int seglcd_parse_switch(const char *buf, size_t count);
int seglcd_parse_choice(const char *buf, size_t count, const char *const *names, size_t nr_names);

#endif
