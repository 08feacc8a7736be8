# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Builds what the tests run, outside the checkout, and only as far as it has changed.

# shellcheck source=tests/lib/uml/kernel.sh
. "$(dirname "${BASH_SOURCE[0]}")/uml/kernel.sh"

CFLAGS_GUEST=(-O1 -g -Wall -Wextra -Werror)

# Sets work to a directory with a copy of the sources, so that no build touches the checkout.
# stage FLAVOUR
stage() {
	need rsync
	work=$(work_dir "$(basename "${kernel:?}")-$1")
	mkdir -p "$work/src" "$work/bin" "$work/trees"
	# Going by contents gives a new time to exactly the files that have changed.
	rsync -rlp --checksum --delete --exclude={/.git,/build,'*.o','*.ko','.*.cmd','*.gcno'} \
		--exclude={'*.mod','*.mod.c',Module.symvers,modules.order} "$top/" "$work/src"
	[ "$work/bin/init" -nt "$work/src/tests/lib/uml/init.c" ] ||
		gcc "${CFLAGS_GUEST[@]}" -o "$work/bin/init" "$work/src/tests/lib/uml/init.c"
}

# build_modules DIRECTORY [MAKE ARGUMENT]...: build them, and install them for modprobe.
build_modules() {
	make -s -C "$kernel" ARCH=um -j"$(nproc)" M="$work/src/$1" KCFLAGS=-Werror "${@:2}" modules >&2
	install_modules "$kernel" "$work/src/$1"
}

# install_modules BUILD-DIRECTORY...
install_modules() {
	local dir release modules

	release=$(<"$kernel/include/config/kernel.release")
	modules=$work/lib/modules/$release
	mkdir -p "$modules"
	cp -u "$kernel"/modules.{order,builtin,builtin.modinfo} "$modules"
	for dir; do
		sed 's/\.k\?o$/.ko/' "$dir/modules.order" | (cd "$dir" && xargs cp -u -t "$modules")
	done
	depmod -b "$work" "$release"
}

# Sets kernel and work, which then has the driver and the simulator.
# build_guest_system [FLAVOUR [MAKE ARGUMENT FOR THE DRIVER]...]
build_guest_system() {
	build_kernel
	stage "${1:-test}"
	build_modules . "${@:2}"
	build_modules tests/sim
}

# Links the C tests of a folder, such as tests/system, with the harness, as $work/bin/NAME.
# build_test_program NAME FOLDER [MAKE ARGUMENT]...
build_test_program() {
	mkdir -p "$work/bin"
	make -s -j"$(nproc)" -C "$top" -f tests/lib/program.mk O="$work/objects" \
		PROGRAM="$work/bin/$1" CASES="$2" "${@:3}" >&2
}

# Sets plain_build, or checked_build, to a directory that has seglcd, the second with sanitizers.
# TOOL_BUILD and TOOL_CFLAGS replace both builds with another.
# build_tool plain|checked
build_tool() {
	local dir flags=()

	need build-essential pkgconf libcsv-dev libxml2-dev libzip-dev device-tree-compiler
	dir=${TOOL_BUILD:-$(work_dir "tool-$1")}
	# Linked like this it starts sooner, and the tests start it thousands of times.
	[ "$1" = plain ] || flags=('CFLAGS=-O1 -g1 -fsanitize=address,undefined'
		'LDFLAGS=-no-pie -static-libasan -static-libubsan')
	[ -z "${TOOL_BUILD:-}" ] || flags=("CFLAGS=$TOOL_CFLAGS")
	make -s -j"$(nproc)" -C "$top/tools/seglcd" O="$dir" WERROR=1 "${flags[@]}" >&2
	export "$1_build=$dir"
}

# Gives the guests a package's daemon. Installing the package would start it on the host.
# unpack_daemon PACKAGE
unpack_daemon() {
	local dir deb libraries

	if ! command -v apt-get >/dev/null; then
		need "$1"
		return
	fi
	dir=$(work_dir "$1-$(short_hash "$(</etc/os-release)")")
	deb=$dir/package.deb
	if [ ! -f "$deb" ]; then
		say "downloading $1"
		apt_update
		(cd "$dir" && apt-get -qq download "$1" >&2 && mv "$1"_*.deb "$deb") ||
			die "could not download $1"
	fi
	mapfile -t libraries < <(dpkg-deb -f "$deb" Depends | grep -oP '(^|, )\Klib[^ ,]+')
	need "${libraries[@]/%/:$(dpkg --print-architecture)}"
	dpkg-deb --fsys-tarfile "$deb" | tar -x -C "$work/bin" --strip-components=3 ./usr/sbin
}

# compile_tree SOURCE OUTPUT [DTC OPTION]...
compile_tree() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "${ksrc:?}/include" "$1" |
		dtc -@ -o "$2" "${@:3}" -
}

# Merges a Raspberry Pi's overlay NAME.dts into TREE, with the bus of the board NAME for the Pi's.
# merge_on_board TREE OVERLAY
merge_on_board() {
	local name bus label

	name=$(basename "$2" .dts)
	bus=$(fdtget "$1" /__symbols__ "${name}_bus")
	for label in i2c_arm spi0; do
		fdtput -t s "$1" /__symbols__ $label "$bus"
	done
	dtc -@ -o "$1.dtbo" "$2"
	fdtoverlay -i "$1" -o "$1" "$1.dtbo"
}

# build_tree SOURCE: compile a devicetree to $work/trees/NAME.dtb.
build_tree() {
	compile_tree "$1" "$work/trees/$(basename "$1" .dts).dtb"
}
