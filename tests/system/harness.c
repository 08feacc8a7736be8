// SPDX-License-Identifier: GPL-2.0-only
/* seglcd-test PREFIX...: runs the tests whose "SUITE/NAME/BOARD" begins so. */
#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "board.h"
#include "log.h"

struct test {
	char *name;
	void (*run)(struct board *board);
	char *board;
};

static struct test *tests;
static size_t test_count;
static __thread char doing[256];

void add_test(const char *file, const char *name, void (*run)(struct board *), const char *boards)
{
	const char *suite = basename(file);
	char *rest = strdup(boards), *board;

	while ((board = strsep(&rest, " "))) {
		const char *shown = board + (*board == *UNBOUND);

		tests = reallocarray(tests, test_count + 1, sizeof(*tests));
		tests[test_count++] = (struct test) {
			.name = strdup(format("%.*s/%s%s%s", (int)strcspn(suite, "."), suite, name,
					      *shown ? "/" : "", shown)),
			.run = run,
			.board = board,
		};
	}
}

void context(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(doing, sizeof(doing), format, arguments);
	va_end(arguments);
}

void fail(const char *format, ...)
{
	va_list arguments;

	printf("# %s%s", doing, *doing ? ": " : "");
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	printf("\n");
	_exit(1);
}

void check_at(const char *file, int line, const char *what, bool holds)
{
	if (!holds)
		fail("%s:%d: %s does not hold", basename(file), line, what);
}

void check_int_at(const char *file, int line, const char *what, long long got, long long want)
{
	if (got != want)
		fail("%s:%d: %s is %lld, not %lld", basename(file), line, what, got, want);
}

void check_text_at(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (!got || strcmp(got, want))
		fail("%s:%d: %s is\n%s\n# and not\n%s", basename(file), line, what,
		     got ?: strerror(errno), want);
}

static void run_test(const struct test *test)
{
	bool unbound = *test->board == *UNBOUND;
	const char *name = test->board + unbound;
	struct board *board = *name ? board_open(name) : NULL;

	log_begin();
	random_seed(0);
	if (!unbound)
		CHECK_INT(board_bind(board), 0);
	test->run(board);

	context("at the end");
	boards_close();
	log_check();
}

static bool passes(const struct test *test)
{
	int status;

	if (!fork()) {
		run_test(test);
		_exit(0);
	}
	wait(&status);
	if (status)
		boards_unbind_all();
	return !status;
}

int main(int argc, char **argv)
{
	int failed = 0;

	setvbuf(stdout, NULL, _IOLBF, 0);
	for (int arg = 1; arg < argc; arg++) {
		bool found = false;

		for (size_t i = 0; i < test_count; i++) {
			bool ok;

			if (strncmp(tests[i].name, argv[arg], strlen(argv[arg])))
				continue;
			ok = passes(&tests[i]);
			printf("%s %s\n", ok ? "ok" : "not ok", tests[i].name);
			failed += !ok;
			found = true;
		}
		if (!found) {
			printf("not ok %s: there is no such test\n", argv[arg]);
			failed++;
		}
	}
	return !!failed;
}
