# SPDX-License-Identifier: GPL-2.0-only
# O=DIRECTORY builds outside the source tree.

O	?= .
PREFIX	?= /usr/local
CFLAGS	?= -O2 -g

version	:= $(shell cat ../../VERSION)
objects	:= $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c)))
flags	:= -std=gnu2x -Wall -Wextra -Werror -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	   -DVERSION='"$(version)"'

program		:= $(DESTDIR)$(PREFIX)/bin/seglcd
manual		:= $(DESTDIR)$(PREFIX)/share/man/man1/seglcd.1
completion	:= $(DESTDIR)$(PREFIX)/share/bash-completion/completions/seglcd

all: $(O)/seglcd

$(O)/seglcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcsv $(LDLIBS)

$(O)/%.o: %.c $(wildcard *.h) Makefile ../../VERSION | prepare
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

prepare:
	@$(CC) $(CPPFLAGS) -E -include csv.h -x c /dev/null >/dev/null 2>&1 || \
		{ echo "seglcd needs a C compiler and libcsv: sudo apt install gcc libcsv-dev" >&2; \
		  exit 1; }
	@mkdir -p $(O)

install: all
	install -D -m 755 $(O)/seglcd "$(program)"
	install -D -m 644 seglcd.1 "$(manual)"
	sed -i 's/@VERSION@/$(version)/' "$(manual)"
	install -D -m 644 completion.bash "$(completion)"

uninstall:
	rm -f "$(program)" "$(manual)" "$(completion)"

clean:
	rm -f $(O)/seglcd $(objects)

.PHONY: all prepare install uninstall clean
