# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Builds a small arm64 system from Debian's packages, and boots QEMU's Pi 3 with it.
# Needs kernel.sh, and a directory in $work.

: "${top:?}" "${work:?}"

# shellcheck source=tests/platform/kernels/debian.sh
. "$top/tests/platform/kernels/debian.sh"

need build-essential gcc-aarch64-linux-gnu gcc-12-aarch64-linux-gnu libc6-dev-arm64-cross \
	libelf1 kmod cpio bats
find_source
debian_update
unpack_pi_kernel
headers=$(unpack_headers "$release" arm64)
root=$work/root

# shellcheck source=tests/platform/overlays/trees.sh
. "$top/tests/platform/overlays/trees.sh"

# Longer than the limit that init gives each test.
SILENCE_S=420

# Sets qemu. Before version 9, its Pi has no I2C or SPI controller.
find_qemu() {
	need qemu-system-arm
	qemu='qemu-system-aarch64'
	if $qemu --version | grep -E 'version [0-8]\.' >/dev/null; then
		qemu=$(unpack qemu-system-{arm,common,data}/bookworm-backports)/usr/bin/$qemu
	fi
}

# cross_build DIRECTORY: build its modules into the guest.
cross_build() {
	make -s -C "$headers" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- -j"$(nproc)" \
		M="$work/src/$1" KCFLAGS=-Werror CONFIG_DEBUG_INFO_BTF_MODULES= modules >&2
	sed 's/\.o$/.ko/' "$work/src/$1/modules.order" |
		xargs install -D -t "$root/usr/lib/modules/$release/updates"
}

# Fills $root with what the package installs, the shell, udev, and these further packages.
# begin_guest PACKAGE...
begin_guest() {
	local packages=(udev kmod busybox bash dash coreutils findutils grep util-linux
		lib{c6,acl1,attr1,blkid1,cap2,cap-ng0,gmp10,kmod2,lzma5,pcre2-8-0,selinux1}
		lib{ssl3,tinfo6,zstd1} zlib1g "$@")

	prepare_overlays
	find_qemu
	say "building the guest"
	cp -a "$(unpack "${packages[@]/%/:arm64/bookworm}")/." "$root"
	rm -rf "${root:?}"/usr/share
	find "$root"/usr/lib/*/gconv -name '*.so' ! -name CP1252.so -delete
	mkdir -p "$root"/{dev,proc,sys,run,tmp,etc/modprobe.d}
	printf '%s\n' root:x:0: video:x:44: >"$root/etc/group"
	echo root:x:0:0::/:/bin/sh >"$root/etc/passwd"
	install "${ksrc:?}/$KTAP_HELPERS_PATH" "$root"
	(cd "$top" && cp --parents tests/lib/{fast-bats,test.bash} "$root")

	(cd "$image" && find "usr/lib/modules/$release/" \( -name 'modules.*' -o -name 'i2c-bcm2835.ko*' \
		-o -name 'spi-bcm2835.ko*' -o -name 'ledtrig-timer.ko*' -o -name 'fixed.ko*' \) \
		-exec cp --parents -t "$root" {} +)
	copy_sources "$work/src"
	cross_build .
}

finish_guest() {
	depmod -b "$root" "$release"
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initramfs"
}

# Boots with NAME.dtb. Leaves NAME.log, and the I2C traffic in NAME.trace.
# boot_pi NAME COMMAND [KERNEL ARGUMENT]
boot_pi() {
	local log=$work/$1.log pid arguments address eeproms=()

	arguments="earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on loglevel=7 oops=panic ${3:-}"
	: >"$log"
	# They only acknowledge, so that the controller sends everything.
	for address in 0x38 0x39; do
		eeproms+=(-device "at24c-eeprom,bus=i2c-bus.1,address=$address,rom-size=256")
	done
	timeout --foreground "${GUEST_TIMEOUT:-1800}" "$qemu" -M raspi3b -display none -monitor none \
		-serial "file:$log" -no-reboot -kernel "$image/boot/vmlinuz-$release" -dtb "$work/$1.dtb" \
		-initrd "$work/initramfs" -append "$arguments -- $2" "${eeproms[@]}" \
		-msg timestamp=on -trace 'i2c_*' </dev/null >"$work/$1.trace" 2>&1 &
	pid=$!
	# The guest cannot switch this machine off. A crash of its console silences it, without a word.
	while kill -0 $pid 2>/dev/null; do
		if grep -aqE 'guest: ended with status [0-9]|end Kernel panic' "$log" ||
			(($(date +%s) - $(stat -c %Y "$log") > SILENCE_S)); then
			kill $pid
			break
		fi
		sleep 1
	done
	wait $pid || true
}

# pi_output NAME: what the guest's command printed.
pi_output() {
	tr -d '\r' <"$work/$1.log" | sed -n '/guest: ended with status/d; s/^[^]]*\] guest: //p'
}

# pi_verdict NAME: a result for the guest as a whole.
pi_verdict() {
	local log=$work/$1.log faults

	faults=$(
		log_faults "$log"
		grep -aq 'guest: ended with status 0' "$log" || { echo "it did not end well:" && tail "$log"; }
	)
	echo "${faults:+not }ok pi/guest/$1"
	[ -z "$faults" ] || printf '%s\n# see %s\n' "$faults" "$log"
}

# test_guest NAME COMMAND [KERNEL ARGUMENT]
test_guest() {
	say "booting $release on the emulated Pi 3: $1, after $SECONDS s"
	boot_pi "$@"
	pi_output "$1" | judge "pi/$1" "pi/$1/" || true
	pi_verdict "$1"
}
