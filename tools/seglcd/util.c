// SPDX-License-Identifier: GPL-2.0-only
/* Messages, memory, files and numbers. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <string.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "util.h"

#define WARNING_PREFIX	"seglcd: warning: "

void *must(void *memory)
{
	if (memory)
		return memory;
	fputs("seglcd: out of memory\n", stderr);
	exit(EXIT_FAILURE);
}

char *format_list(const char *format, va_list args)
{
	char *text;

	return must(vasprintf(&text, format, args) < 0 ? NULL : text);
}

char *format_text(const char *format, ...)
{
	return FORMAT_ARGUMENTS();
}

void *append(void *array, int *count, size_t size)
{
	char *items;

	memcpy(&items, array, sizeof(items));
	items = must(reallocarray(items, *count + 1, size));
	memcpy(array, &items, sizeof(items));
	return memset(items + size * (*count)++, 0, size);
}

size_t control_length(const char *text)
{
	const unsigned char *c = (const unsigned char *)text;

	if (c[0] < ' ' || c[0] == 0x7f)
		return 1;
	/* U+0080 to U+009F, and U+061C */
	if ((c[0] == 0xc2 && c[1] >= 0x80 && c[1] < 0xa0) || (c[0] == 0xd8 && c[1] == 0x9c))
		return 2;
	/* U+200E, U+200F, and U+2028 to U+202E */
	if (c[0] == 0xe2 && c[1] == 0x80)
		return c[2] == 0x8e || c[2] == 0x8f || (c[2] >= 0xa8 && c[2] <= 0xae) ? 3 : 0;
	/* U+2066 to U+2069 */
	return c[0] == 0xe2 && c[1] == 0x81 && c[2] >= 0xa6 && c[2] <= 0xa9 ? 3 : 0;
}

/* Names come from files, and must not control the terminal. */
void print_text(FILE *out, const char *text)
{
	for (; *text; text += control_length(text) ?: 1)
		putc(control_length(text) ? '?' : *text, out);
}

static int print_message(const char *prefix, char *text)
{
	fputs(prefix, stderr);
	print_text(stderr, text);
	putc('\n', stderr);
	free(text);
	return -1;
}

int fail(const char *format, ...)
{
	return print_message(ERROR_PREFIX, FORMAT_ARGUMENTS());
}

int hint(const char *format, ...)
{
	return print_message(HINT_PREFIX, FORMAT_ARGUMENTS());
}

void warning(const char *format, ...)
{
	print_message(WARNING_PREFIX, FORMAT_ARGUMENTS());
}

const char *plural(int count)
{
	return count == 1 ? "" : "s";
}

/* Returns the contents with a NUL after them, or NULL with errno set. */
char *read_descriptor(int fd, size_t *size)
{
	size_t length = 0, room = 0;
	char *data = NULL;
	ssize_t got;

	do {
		/* Start small: most files are in sysfs, and a large block costs an mmap(). */
		if (length == room) {
			room = room ? FILE_MAX + 1 : 8192;
			data = must(realloc(data, room));
		}
		got = read(fd, data + length, room - length);
		length += got;
	} while (got > 0 && length <= FILE_MAX);

	if (got) {
		if (got > 0)
			errno = EFBIG;
		free(data);
		return NULL;
	}
	data[length] = '\0';
	*size = length;
	return must(realloc(data, length + 1));
}

char *read_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY);
	char *data;

	if (fd < 0)
		return NULL;
	data = read_descriptor(fd, size);
	close(fd);
	return data;
}

/* Reads a file that the user named, where "-" is standard input, and reports any error. */
char *read_input(const char *path, size_t *size)
{
	char *data = strcmp(path, "-") ? read_file(path, size) : read_descriptor(0, size);

	if (!data)
		fail("%s: %s", path, errno == EFBIG ? "larger than 1 MiB; is it the right file?" :
		     strerror(errno));
	return data;
}

/* Makes a rename or an unlink in the directory survive a power cut. */
void sync_directory(const char *directory)
{
	int fd = open(directory, O_RDONLY | O_DIRECTORY);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

/* An overlay root, such as raspi-config sets up, keeps all changes in RAM. */
void warn_if_overlay(const char *directory)
{
	struct statfs status;

	if (statfs(directory, &status) || status.f_type != OVERLAYFS_SUPER_MAGIC)
		return;
	warning("%s is on an overlay file system, so the change may be lost at the next reboot",
		directory);
	hint("disable the overlay root (on a Pi, in raspi-config), reboot, and try again");
}

/* Returns the index of a word in a list such as "left right", or else -1. */
int word_index(const char *words, const char *word)
{
	size_t length;

	for (int index = 0; *words; index++, words += length + !!words[length]) {
		length = strcspn(words, " ");
		if (length == strlen(word) && !strncasecmp(words, word, length))
			return index;
	}
	return -1;
}

/* Steps over a decimal number below LIST_MAX and returns it, or else returns -1. */
int scan_number(const char **text)
{
	char *end;
	long value;

	if (!isdigit((unsigned char)**text))
		return -1;
	value = strtol(*text, &end, 10);
	if (value >= LIST_MAX)
		return -1;
	*text = end;
	return value;
}

int parse_number(const char *option, const char *text, int min, int max, int *value)
{
	char *end;
	long number = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (end == text || *end || number < min || number > max)
		return fail("%s takes a number from %d to %d, not \"%s\"", option, min, max, text);
	*value = number;
	return 0;
}

static int scan_item(const char **text)
{
	int value;

	*text += strspn(*text, " ");
	value = scan_number(text);
	*text += strspn(*text, " ");
	return value;
}

/* Takes different numbers and ranges, such as "0-3,9,7-5". */
int parse_list(const char *option, const char *text, struct list *list)
{
	bool seen[LIST_MAX] = {};
	const char *next = text;

	list->count = 0;
	do {
		int first = scan_item(&next), last = first, step;

		if (*next == '-') {
			next++;
			last = scan_item(&next);
		}
		if (first < 0 || last < 0 || (*next && *next != ','))
			return fail("%s takes numbers and ranges such as 0-3,9,7-5, not \"%s\"",
				    option, text);

		step = first <= last ? 1 : -1;
		for (int value = first; value != last + step; value += step) {
			if (seen[value])
				return fail("%s has %d twice", option, value);
			seen[value] = true;
			list->item[list->count++] = value;
		}
	} while (*next++);
	return 0;
}

void print_list(FILE *out, const struct list *list)
{
	for (int first = 0, last; first < list->count; first = last + 1) {
		last = first;
		while (last + 1 < list->count && abs(list->item[last + 1] - list->item[last]) == 1)
			last++;
		fprintf(out, "%s%d", first ? "," : "", list->item[first]);
		if (last > first)
			fprintf(out, "-%d", list->item[last]);
	}
}
