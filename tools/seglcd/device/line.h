/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINE_H
#define SEGLCD_LINE_H

#include "device/display.h"
#include "model/layout.h"

/* The driver's limit, in bytes */
#define MESSAGE_MAX	1024

/* Expiry times are those of now_ms(), or one of these. */
#define EXPIRES_NEVER	0
#define EXPIRED		1

/* Returned by live_line_follow() and live_line_write(), besides 0 and -1 */
#define LINE_REPLACED	1

/* A line of a running display, open for writing */
struct live_line {
	struct display display;
	const char *name;	/* as given to --line, or NULL */
	bool with_digits;	/* whether to read the digits of this line */
	struct glass glass;	/* has no icons, and no digits on the other lines */
	const struct line *line;
	char *dir;
	int fd;			/* its message file */
	unsigned int generation;	/* counts the times that it was opened again */
	bool lost;		/* the last write failed with a bus error */
};

char *line_dir(const struct display *display, const struct line *line);
void line_read_style(const char *dir, const struct line *line, struct layout_style *style);
char *line_read_message(const char *dir, long long *expires);
void lines_redraw_expired(const struct display *display);

int live_line_open(struct live_line *live, const char *display, const char *name,
		   bool with_digits);
int live_line_follow(struct live_line *live);
bool live_line_can_expire(const struct live_line *live);
int live_line_write(struct live_line *live, const char *text, long long expires);
void live_line_close(struct live_line *live);

#endif
