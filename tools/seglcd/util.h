/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_UTIL_H
#define SEGLCD_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

#define ARRAY_SIZE(a)	(sizeof((a)) / sizeof(*(a)))
#define BIT(n)		(1U << (n))

#define FILE_MAX	(1024 * 1024)
#define LIST_MAX	1000
#define ERROR_PREFIX	"seglcd: "
#define HINT_PREFIX	"hint: "

struct list {
	int count;
	int item[LIST_MAX];
};

static inline void free_pointer(void *pointer)
{
	free(*(void **)pointer);
}

/* Frees a variable's memory when it goes out of scope. */
#define AUTO_FREE __attribute__((cleanup(free_pointer)))

/* Each prints one line: what is wrong and where, or advice after that. The first two return -1. */
[[gnu::format(printf, 1, 2)]] int fail(const char *format, ...);
[[gnu::format(printf, 1, 2)]] int hint(const char *format, ...);
[[gnu::format(printf, 1, 2)]] void warning(const char *format, ...);

/* These end the program when memory runs out. */
void *must(void *memory);
[[gnu::format(printf, 1, 2)]] char *format_text(const char *format, ...);
char *format_list(const char *format, va_list args);
void *append(void *array, int *count, size_t size);

/* In a function that ends in "format, ...": returns their text, for the caller to free. */
#define FORMAT_ARGUMENTS() ({ \
	va_list args; \
	char *formatted; \
	va_start(args, format); \
	formatted = format_list(format, args); \
	va_end(args); \
	formatted; \
})

/* Adds an item of zeros to an array on the heap, and returns its address. */
#define APPEND(array, count) \
	((typeof(array))append(&(array), &(count), sizeof(*(typeof(array))NULL)))

/* The length of a control or direction-changing character at the start of the text, or else 0 */
size_t control_length(const char *text);
void print_text(FILE *out, const char *text);
const char *plural(int count);
char *read_descriptor(int fd, size_t *size);
char *read_file(const char *path, size_t *size);
char *read_input(const char *path, size_t *size);
void sync_directory(const char *directory);
void warn_if_overlay(const char *directory);
int word_index(const char *words, const char *word);
int scan_number(const char **text);
int parse_number(const char *option, const char *text, int min, int max, int *value);
int parse_list(const char *option, const char *text, struct list *list);
void print_list(FILE *out, const struct list *list);

#endif
