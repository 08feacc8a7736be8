#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# seglcd overlay --install and the installer's boot-overlays, with the test's own /boot and /etc.

# shellcheck source=tests/platform/overlays/helpers.bash
. "$BATS_TEST_DIRNAME/helpers.bash"
# shellcheck source=scripts/common.sh
. "$top/scripts/common.sh"

firmware=boot/firmware
folder=$firmware/overlays
installer=${overlays%/*}/boot-overlays

setup() {
	mkdir -p $folder etc
	cp "$overlays/nxp-seglcd-i2c.dtbo" $folder/other.dtbo
}

# on_pi COMMAND...: the mounts are private to it.
on_pi() {
	as_root unshare --mount env PATH="$PATH" ASAN_OPTIONS="$ASAN_OPTIONS" \
		sh -ec 'mount --bind boot /boot; mount --bind etc /etc; exec "$@"' sh "$@"
}

# install_as NAME [COMMAND]...: the command goes in front of seglcd.
install_as() {
	on_pi "${@:2}" "$(command -v seglcd)" overlay --chip "${chip:-pca8547}" --install="$1" glass.csv
}

# not_installed MESSAGE NAME [COMMAND]...
not_installed() {
	rm -rf before
	cp -a boot before
	exits 1 install_as "${@:2}"
	has err "$1"
	is_empty out
	diff -r --no-dereference before boot
}

READ_ONLY=(sh -ec 'mount -o remount,bind,ro /boot; exec "$@"' sh)
# shellcheck disable=SC2016 # the inner shell expands them
FULL=(sh -ec '
	mount -t tmpfs -o size=64k full /boot/firmware/overlays
	cp before/firmware/overlays/* /boot/firmware/overlays
	! cat /dev/zero >/boot/firmware/overlays/filler 2>/dev/null
	"$@" && exit
	rm /boot/firmware/overlays/filler
	diff -r before/firmware/overlays /boot/firmware/overlays && exit 1 || exit 2' sh)

# prefix_folder PATH...: the firmware uses os_prefix for overlays only if it finds a README.
prefix_folder() {
	local path

	for path; do
		mkdir -p "$firmware/$path"
		touch "$firmware/$path/README"
	done
}

# both_install_in PREFIX...: --install and the installer use exactly these, and the latter undoes it.
both_install_in() {
	local prefix

	install_as clock
	on_pi "$installer" install
	for prefix; do
		fdtget "${prefix}clock.dtbo" / generator
		cmp "${prefix}nxp-seglcd-i2c.dtbo" "$overlays/nxp-seglcd-i2c.dtbo"
	done
	on_pi "$installer" remove
	same "$(find boot etc -name '*clock*' -o -name '*seglcd*' | sort)" \
		"$(printf '%sclock.dtbo\n' "$@" | sort)"
}

# The lines of config.txt that every model of Pi obeys
unconditional_lines() {
	awk '/^\[/ { filtered = $0 != "[all]"; next } !filtered && NF' $firmware/config.txt
}

@test "it prints the line for config.txt, and that line works with parameters" {
	exits 0 install_as my-clock
	same "$(<out)" dtoverlay=my-clock
	has err /boot/firmware/config.txt
	same "$(find boot -type f | sort | xargs)" "$folder/my-clock.dtbo $folder/other.dtbo"
	cp $folder/my-clock.dtbo "$overlays"
	gives my-clock,pump=2 "$I2C/lcd@38" compatible=nxp,pca8547 nxp,backplanes=4 \
		nxp,charge-pump-multiplier=2 reg=56 vdd-supply=3V3
	same "$(fdtget tree.dtb "$I2C/lcd@38/leds/led@3,1" label)" BELL
	all_valid
}

@test "an older image has its overlays in /boot" {
	mv $folder boot
	exits 0 install_as clock
	has err " /boot/config.txt"
	[ -s boot/overlays/clock.dtbo ]
}

@test "it replaces what it made" {
	install_as clock
	chip=pcf8545 install_as clock
	same "$(fdtget $folder/clock.dtbo /fragment@0/__overlay__/lcd@38 compatible)" nxp,pcf8545
}

@test "it replaces nothing else, not even what was compiled from its output" {
	install_as clock
	seglcd overlay --chip pca8547 glass.csv | dtc -@ -o $folder/edited.dtbo
	echo text >$folder/text.dtbo
	: >$folder/empty.dtbo
	mkdir $folder/folder.dtbo
	ln -s clock.dtbo $folder/link.dtbo
	ln -s nowhere $folder/dangling.dtbo
	for name in other edited text empty folder link dangling; do
		not_installed "$name.dtbo was not made by --install" $name
	done
}

@test "a name can have 40 characters" {
	install_as "$(printf %040d 0)"
}

@test "a bad table installs nothing" {
	install_as clock
	echo nonsense >glass.csv
	not_installed glass.csv clock
}

@test "it says what is missing: a Pi or root" {
	chmod a-w $folder
	not_installed "use sudo" clock setpriv --bounding-set=-dac_override
	chmod u+w $folder before/firmware/overlays
	rm -r $folder
	not_installed "no Raspberry Pi boot partition" clock
}

@test "a full partition keeps the old overlay" {
	install_as clock
	chip=pcf8545 not_installed "No space left" clock "${FULL[@]}"
}

@test "a full partition keeps the installer's old overlays" {
	echo old | tee $folder/nxp-seglcd-{i2c,spi}.dtbo
	cp -a boot before
	exits 1 on_pi "${FULL[@]}" "$installer" install
	has err "No space left"
}

@test "the installer replaces an overlay without writing into the old file" {
	echo old >$folder/nxp-seglcd-i2c.dtbo
	ln $folder/nxp-seglcd-i2c.dtbo old
	on_pi "$installer" install
	same "$(<old)" old
	cmp {$folder,"$overlays"}/nxp-seglcd-i2c.dtbo
}

@test "a read-only partition gets the command that makes it writable" {
	not_installed "sudo mount -o remount,rw /boot" clock "${READ_ONLY[@]}"
	lacks err "use sudo"
	exits 1 on_pi "${READ_ONLY[@]}" "$installer" install
	has err "sudo mount -o remount,rw /boot && sudo $installer install"
	on_pi "$installer" install
	exits 0 on_pi "${READ_ONLY[@]}" "$installer" install
	is_empty err
}

@test "the installer does nothing on other machines" {
	rm -r $firmware
	mkdir etc/flash-kernel
	exits 0 on_pi "$installer" install
	is_empty out err
	same "$(find boot etc | sort | xargs)" "boot etc etc/flash-kernel"
}

@test "Ubuntu gets overlays for this kernel, a waiting one, and later ones" {
	rm -r $folder
	printf '%s\n' '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' >$firmware/config.txt
	prefix_folder {current,new,old}/overlays
	mkdir etc/flash-kernel
	both_install_in $firmware/{current,new}/overlays/ etc/flash-kernel/dtbs/overlays/
}

@test "a prefix that the firmware would ignore is ignored" {
	printf '%s\n' os_prefix=new/ os_prefix=test/ '#os_prefix=old/' >$firmware/config.txt
	mkdir -p $firmware/test/overlays
	prefix_folder old/overlays
	both_install_in $folder/
}

@test "both prefixes count, in included files and with CR LF too" {
	rm -r $folder
	printf 'include user config.txt\r\nos_prefix=a/ \r\n' >$firmware/config.txt
	printf 'include config.txt\n  overlay_prefix=extra/' >"$firmware/user config.txt"
	prefix_folder a/extra
	both_install_in $firmware/a/extra/
}

@test "a prefix need not be a directory, and upstream_kernel implies one" {
	printf '%s\n' os_prefix=test- upstream_kernel=1 >$firmware/config.txt
	prefix_folder test-overlays upstream/overlays
	both_install_in $firmware/{,test-,upstream/}overlays/
}

@test "another's overlay in any of the places stops --install" {
	echo os_prefix=current/ >$firmware/config.txt
	prefix_folder current/overlays
	cp $folder/other.dtbo $firmware/current/overlays/clock.dtbo
	not_installed "current/overlays/clock.dtbo was not made by --install" clock
}

@test "the advice for config.txt works after a [pi4] section with no final newline" {
	local source command

	exits 0 install_as my-lcd
	for source in err "$top"/{README.md,Documentation/raspberry-pi.rst}; do
		printf 'arm_64bit=1\n[pi4]\narm_boost=1' >$firmware/config.txt
		command=$(sed -nE '/tee -a .*config.txt/ { s/^(hint:)? *//; s/sudo //; p }' "$source")
		on_pi sh -ec "${command:?}"
		same "$(unconditional_lines | sed 's/^dtoverlay=.*/dtoverlay/')" $'arm_64bit=1\ndtoverlay'
		grep -x arm_boost=1 $firmware/config.txt
	done
}
