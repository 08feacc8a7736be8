# SPDX-License-Identifier: GPL-2.0-only
# O=DIRECTORY builds outside the source tree. WERROR=1 makes warnings errors, as the tests do.

O	?= .
CFLAGS	?= -O2 -g
PKG_CONFIG ?= pkg-config

version	:= $(shell cat ../../VERSION)
comma	:= ,
packages := libxml-2.0 libzip
commands := $(patsubst commands/%.c,%_command, \
	      $(filter-out commands/describe.c,$(sort $(wildcard commands/*.c))))
objects	:= $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c */*.c */*/*.c))) \
	   $(addprefix $(O)/driver/,charset.o chips.o text.o)
flags	= -std=gnu2x -Wall -Wextra -I. -MMD -MP -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	   -DVERSION='"$(version)"' $(if $(WERROR),-Werror)

all: $(O)/seglcd

$(O)/seglcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lcsv $(LDLIBS)

# For dpkg-shlibdeps: an empty program that links to the libraries which seglcd loads on demand.
$(O)/optional-libraries: | prepare
	echo 'int main(void) { return 0; }' | $(CC) $(LDFLAGS) -o $@ -x c - \
		-Wl,--no-as-needed $(shell $(PKG_CONFIG) --libs $(packages))

include embed.mk install.mk

$(O)/main.o: commands
$(O)/main.o: flags += -DCOMMANDS='$(subst $() ,$(comma),$(commands))' \
		      -DCOMMAND_ADDRESSES='$(commands:%=&%,)'

$(O)/import/%.o: flags += $(shell $(PKG_CONFIG) --cflags $(packages))

# The names of the libraries change with their ABI, so use those that match the headers.
soname = $(or $(shell LC_ALL=C readelf -d $(shell $(PKG_CONFIG) --variable=libdir $1)/$2.so | \
		      sed -n 's/.*SONAME.*\[\(.*\)\]/\1/p'),$(error cannot find the soname of $2))
$(O)/import/cells/html.o $(O)/import/cells/workbook.o: flags += \
	-DLIBXML_SONAME='"$(call soname,libxml-2.0,libxml2)"' \
	-DLIBZIP_SONAME='"$(call soname,libzip,libzip)"'

# The text layout and the chips' facts are the driver's own, built with the headers in driver/.
$(O)/driver/%.o $(O)/model/chip.o $(O)/model/layout.o: flags += -Idriver -I../../drivers/auxdisplay
$(O)/driver/%.o: flags += -funsigned-char -Wno-missing-field-initializers -Wno-override-init

$(O)/driver/%.o: ../../drivers/auxdisplay/nxp-seglcd/%.c Makefile | prepare
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/%.o: %.c Makefile ../../VERSION | prepare
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

prepare:
	@$(CC) $(CPPFLAGS) -E -include csv.h -x c /dev/null >/dev/null 2>&1 && \
		$(PKG_CONFIG) --exists $(packages) 2>/dev/null || \
		{ echo "seglcd needs a C compiler, libcsv, libxml2 and libzip:" \
		       "sudo apt install gcc pkgconf libcsv-dev libxml2-dev libzip-dev" >&2; \
		  exit 1; }

clean:
	rm -f $(O)/seglcd $(O)/optional-libraries $(objects) $(objects:.o=.d) $(generated)

-include $(objects:.o=.d)

.PHONY: all prepare clean
