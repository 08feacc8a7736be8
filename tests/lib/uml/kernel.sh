# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Finds kernel source and builds the UML test kernel from it, once.

# shellcheck source=tests/lib/runner.sh
. "$(dirname "${BASH_SOURCE[0]}")/../runner.sh"

# Only the tool's tests need these options, which take a quarter of the build time.
# shellcheck disable=SC2034 # for KERNEL_WITHOUT
TOOL_TEST_OPTIONS='NET|UNIX|INET|OVERLAY_FS'

# shellcheck disable=SC2034 # for those who run fast-bats
KTAP_HELPERS_PATH=tools/testing/selftests/kselftest/ktap_helpers.sh

# Arguments for make that halve the time that a guest takes. Each header explains itself. The
# checkers' own code is optimised for speed and is not instrumented, as lockdep in newer kernels.
KERNEL_HEADERS=("$top"/tests/lib/uml/{no-traces,shadow}.h)
# shellcheck disable=SC2016 # make expands them
KERNEL_TUNING=(
	'CFLAGS_stacktrace.o=$(if $(filter kernel,$(obj)),-include no-traces.h)'
	'CFLAGS_mem.o=$(if $(filter arch/um/os-Linux,$(obj)),-include shadow.h)'
	{KASAN,UBSAN}_SANITIZE_{lockdep,kmemleak,debugobjects}.o=n
	CFLAGS_{lockdep,kmemleak,debugobjects}.o=-O2
)

source_package() {
	local name

	if installed linux-source-6.12; then
		echo linux-source-6.12
		return
	fi
	for name in linux-source-6.12 $(apt-cache pkgnames linux-source- |
		grep -E '^linux-source-([6-9]|[1-9][0-9])\.[0-9.]+$' | sort -Vr); do
		if apt-cache show "$name" 2>/dev/null | grep '^Version' >/dev/null; then
			echo "$name"
			return
		fi
	done
}

# unpack_source TARBALL DIR
unpack_source() {
	[ ! -d "$2" ] || return 0
	say "unpacking $1"
	rm -rf "$2.part"
	mkdir -p "$2.part"
	tar -xf "$1" -C "$2.part" --strip-components=1
	mv "$2.part" "$2"
}

# Sets ksrc to KSRC (a directory or a tarball), or else to the distribution's source.
find_source() {
	local package tarball=${KSRC:-}

	if [ -d "$tarball" ]; then
		ksrc=$(cd "$tarball" && pwd)
		[ -d "$ksrc/arch/um" ] || die "KSRC=$KSRC is not a full kernel source tree"
		return
	fi

	if [ -z "$tarball" ]; then
		command -v apt-get >/dev/null ||
			die "no apt to get kernel source from; name yours with KSRC=DIRECTORY"
		package=$(source_package)
		if [ -z "$package" ]; then
			apt_update
			package=$(source_package)
		fi
		[ -n "$package" ] ||
			die "apt has no kernel source of 6.1 or later; name yours with KSRC=DIRECTORY"
		need "$package" xz-utils bzip2
		tarball=$(dpkg -L "$package" | grep -E '/linux-source-[^/]*\.tar\.[a-z0-9]+$')
	fi
	[ -f "$tarball" ] || die "KSRC=$tarball does not exist"

	ksrc=$(basename "$tarball")
	ksrc=$cache/source/${ksrc%.tar*}-$(short_hash "$(stat -L -c '%s %Y' "$tarball")")
	mkdir -p "$cache/source"
	(
		flock 9
		unpack_source "$tarball" "$ksrc"
	) 9>"$ksrc.lock"
}

configure_kernel() {
	local lost

	make -s -C "$ksrc" ARCH=um O="$kernel" KCONFIG_ALLCONFIG="$kernel/wanted.new" \
		allnoconfig >"$kernel/build.log" 2>&1 ||
		die "could not configure the kernel: $(cat "$kernel/build.log")"

	# An option that this kernel does not know at all was renamed or is not needed.
	lost=$(awk 'NR == FNR { have[$0]; next } /^CONFIG_/ && !($0 in have)' \
		"$kernel/.config" "$kernel/wanted.new" |
		while IFS='=' read -r option _; do
			if grep -rqE --include='Kconfig*' "^(menu)?config ${option#CONFIG_}\$" "$ksrc"; then
				echo "$option"
			fi
		done)
	[ -z "$lost" ] || die "this kernel cannot be configured with: $lost"
}

compile_kernel() {
	say "building the test kernel in $kernel (once; some minutes)"
	configure_kernel
	cp "${KERNEL_HEADERS[@]}" "$kernel"
	make -C "$kernel" ARCH=um -j"$(nproc)" "${KERNEL_TUNING[@]}" 2>&1 |
		tee "$kernel/build.log" |
		{
			count=0
			while read -r step file; do
				[ "$step" = CC ] && ((++count % 100 == 0)) &&
					printf '   %4d files, %3d s: %s\n' "$count" "$SECONDS" "$file"
			done >&2
			true
		} || die "the kernel did not build: $(tail -n 20 "$kernel/build.log")"
	mv "$kernel/wanted.new" "$kernel/wanted"
}

# update_kernel OPTIONS: build in $kernel, unless it was last built from these.
update_kernel() {
	mkdir -p "$kernel"
	(
		flock 9
		echo "$1" >"$kernel/wanted.new"
		cmp -s "$kernel/wanted.new" "$kernel/wanted" || compile_kernel
	) 9>"$kernel.lock"
}

# Sets kernel to the directory of an up-to-date UML build.
# KERNEL_WITHOUT is an extended expression for options that the chosen tests do not need.
build_kernel() {
	[ "$(uname -sm)" = "Linux x86_64" ] ||
		die "User-mode Linux needs an x86-64 Linux host, and this is $(uname -sm)." \
			"Plain 'make' and 'make install' work here."
	need build-essential flex bison bc libelf-dev libssl-dev kmod device-tree-compiler
	find_source

	kernel=$cache/uml/$(basename "$ksrc")-$(short_hash "$ksrc")
	update_kernel "$(
		grep '^CONFIG_' "$top/tests/lib/uml/kernel.config" | grep -vE "^CONFIG_(${KERNEL_WITHOUT:-})="
		echo "# $(cat "${KERNEL_HEADERS[@]}" | cksum) ${KERNEL_TUNING[*]}"
		echo "# $(gcc --version | head -n 1)"
		echo "# $(head -n 5 "$ksrc/Makefile" | tr -d '\n')"
	)"
}

# Makes DIRECTORY a copy of ksrc, once. It is of hard links, so no file may be edited in place.
# link_source DIRECTORY
link_source() {
	[ ! -d "$1" ] || return 0
	rm -rf "$1.part"
	mkdir -p "${1%/*}"
	cp -alT "$ksrc" "$1.part" 2>/dev/null || cp -aT --remove-destination "$ksrc" "$1.part"
	mv "$1.part" "$1"
}
