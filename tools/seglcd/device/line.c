// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes a display's lines of text through sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/line.h"
#include "device/settings.h"
#include "device/sysfs.h"
#include "format/duration.h"
#include "util.h"

char *line_dir(const struct display *display, const struct line *line)
{
	return format_text("%s/linedisp.%d", display->dir, line->number);
}

void line_read_style(const char *dir, const struct line *line, struct layout_style *style)
{
	AUTO_FREE char *bytes = NULL;
	size_t size;

	style->align_right = setting_differs(dir, "align", "left");
	layout_default_font(line, &style->font);
	bytes = sysfs_read_bytes(dir, font_file(&style->font), &size);
	if (bytes && size == font_size(&style->font))
		memcpy(style->font.bytes, bytes, size);
}

/* Returns NULL with errno set on failure. */
char *line_read_message(const char *dir, long long *expires)
{
	/* In this order, a message that expires between the two reads is seen as expired. */
	AUTO_FREE char *left = sysfs_read(dir, "expire_ms");
	size_t size;
	char *text = sysfs_read_bytes(dir, "message", &size);

	*expires = left && atoi(left) ? now_ms() + atoi(left) : EXPIRES_NEVER;
	if (text && size)
		text[size - 1] = '\0';
	else
		*expires = EXPIRED;
	return text;
}

/* After a saved picture was put back, which may contain text that has expired since. */
void lines_redraw_expired(const struct display *display)
{
	AUTO_GLOB glob_t lines;

	sysfs_find(&lines, display->dir, "linedisp.*");
	for (size_t i = 0; i < lines.gl_pathc; i++) {
		long long expires;

		free(line_read_message(lines.gl_pathv[i], &expires));
		if (expires == EXPIRED)
			sysfs_store(lines.gl_pathv[i], "expire_ms", "1");
	}
}

static int fail_unknown_line(const struct live_line *live)
{
	AUTO_FREE char *titles = NULL;
	size_t size;
	FILE *out = must(open_memstream(&titles, &size));

	for (int i = 0; i < live->glass.line_count; i++) {
		fputs(i ? ", " : "", out);
		line_print_title(out, &live->glass.lines[i]);
	}
	fclose(out);
	fail("--line: \"%s\" is not the label or number of exactly one line", live->name);
	return hint("%s has %s", live->display.name, titles);
}

/* Much faster than reading the whole glass. */
static void read_labels(const struct display *display, struct glass *glass)
{
	AUTO_GLOB glob_t dirs;

	sysfs_find(&dirs, display->dir, "linedisp.*");
	for (size_t i = 0; i < dirs.gl_pathc; i++) {
		struct line *line = APPEND(glass->lines, glass->line_count);
		AUTO_FREE char *label = sysfs_read(dirs.gl_pathv[i], "label");

		line->number = atoi(strrchr(dirs.gl_pathv[i], '.') + 1);
		line->label = label && *label ? must(strdup(label)) : NULL;
	}
}

static int open_message(struct live_line *live)
{
	AUTO_FREE char *path = NULL;
	struct line *lines;

	read_labels(&live->display, &live->glass);
	lines = live->glass.lines;
	if (!lines) {
		fail("no digits are described for %s", live->display.name);
		return hint("describe the glass with \"seglcd overlay\" or \"seglcd attach\"");
	}
	live->line = live->name ? glass_find_line(&live->glass, live->name) : lines;
	if (!live->line)
		return fail_unknown_line(live);
	if (live->with_digits) {
		display_read_digits(&live->display, &lines[live->line - lines]);
		if (!live->line->digit_count)
			return fail("cannot read the description of %s", live->display.name);
	}

	live->dir = line_dir(&live->display, live->line);
	path = format_text("%s/message", live->dir);
	live->fd = open(path, O_RDWR);
	return live->fd < 0 ? fail_access("write", path) : 0;
}

/* Without a name, opens the first line. Call live_line_close() afterwards, even on failure. */
int live_line_open(struct live_line *live, const char *display, const char *name,
		   bool with_digits)
{
	*live = (struct live_line){ .name = name, .with_digits = with_digits, .fd = -1 };
	return display_find(&live->display, display) ?: open_message(live);
}

/* Returns 0, LINE_REPLACED, or -1 if the display was removed. */
static int check_replaced(const struct live_line *live)
{
	AUTO_FREE char *path = format_text("%s/message", live->dir);
	struct stat opened, current;

	/* The file is missing during a replacement, and display_is_attached() waits for its end. */
	if (stat(path, &current) && (!display_is_attached(&live->display) || stat(path, &current)))
		return fail("the display %s was removed", live->display.name);
	return fstat(live->fd, &opened) || opened.st_ino != current.st_ino ? LINE_REPLACED : 0;
}

/* If the display was replaced since the line was opened, opens the new one. */
int live_line_follow(struct live_line *live)
{
	int replaced = check_replaced(live);

	if (replaced != LINE_REPLACED)
		return replaced;

	led_await_access(live->dir, "message");
	live_line_close(live);
	*live = (struct live_line){
		.display = live->display,
		.name = live->name,
		.with_digits = live->with_digits,
		.fd = -1,
		.generation = live->generation + 1,
	};
	return open_message(live) ?: LINE_REPLACED;
}

/* If not, errno says why. */
bool live_line_can_expire(const struct live_line *live)
{
	AUTO_FREE char *path = format_text("%s/expire_ms", live->dir);

	return !access(path, W_OK);
}

/* Any other error comes from the bus adapter, after the driver has accepted the text. */
static bool is_rejection(int error)
{
	return error == E2BIG || error == EILSEQ || error == ENODEV;
}

/* Returns 0 or an errno. */
static int store(const struct live_line *live, const char *text, long long expires)
{
	long long left = expires - now_ms();
	AUTO_FREE char *message = format_text("%s\n", expires && left <= 0 ? "" : text);
	AUTO_FREE char *ms = format_text("%lld", left > 0 ? left : 1);
	int error = pwrite(live->fd, message, strlen(message), 0) < 0 ? errno : 0;

	if (expires && !is_rejection(error) && sysfs_store(live->dir, "expire_ms", ms))
		return errno;
	return error;
}

/*
 * Writing a message cancels its expiry, so a program killed between the two writes would leave
 * the text there for ever. A child in its own process group outlives the program and does both.
 */
static int store_in_child(const struct live_line *live, const char *text, long long expires)
{
	pid_t child = fork();
	sigset_t all;
	int status;

	if (child < 0)
		return store(live, text, expires);
	if (!child) {
		sigfillset(&all);
		sigprocmask(SIG_BLOCK, &all, NULL);
		setpgid(0, 0);
		_exit(store(live, text, expires));
	}
	return waitpid(child, &status, 0) > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : EINTR;
}

/*
 * A bus error only sets live->lost and is reported once, because the driver keeps the text and
 * shows it when the chip responds again. LINE_REPLACED means that nothing was written.
 */
int live_line_write(struct live_line *live, const char *text, long long expires)
{
	int error = (expires ? store_in_child : store)(live, text, expires);
	bool was_lost = live->lost;
	int replaced;

	replaced = error ? check_replaced(live) : 0;
	if (replaced)
		return replaced;

	live->lost = error && !is_rejection(error);
	errno = error;
	if (error && !(live->lost && was_lost))
		fail_access("write to", live->dir);
	return error && !live->lost ? -1 : 0;
}

void live_line_close(struct live_line *live)
{
	if (live->fd >= 0)
		close(live->fd);
	glass_free(&live->glass);
	free(live->dir);
}
