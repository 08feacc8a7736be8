#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# seglcd attach and detach, on adapters that can be unplugged.
# test-tree: attach.dts
# test-log: [0-9]-003[89]: |overlayfs:

load boards

# shellcheck disable=SC2034 # for boards.bash
board=usb
display=i2c-7-0038
device=/sys/bus/i2c/devices/7-0038
kept=/etc/seglcd/attached
items=/sys/kernel/config/nxp-seglcd
usb='CP2112 SMBus Bridge on hidraw'

# The guest's root is the host's, and cannot be written.
setup_file() {
	modprobe seglcd-sim
	mkdir /run/upper /run/work
	mount -t overlay -o lowerdir=/etc,upperdir=/run/upper,workdir=/run/work overlay /etc
	mkdir -p /etc/seglcd
	mount -t tmpfs -o mode=755 tmpfs /etc/seglcd
	mount -t tmpfs -o mode=755 tmpfs /var/lib
	cp "$(command -v seglcd)" /run
}

control() {
	echo "$*" >"$sim/control"
}

setup() {
	control plug usb model=pcf85176 adapter=cp2112 bus=7 "name=${usb}0"
	cp "$top/tests/platform/pc/glass.csv" .
}

teardown() {
	local name

	no_violations || return
	for name in usb other; do
		[ ! -e "$sim/$name" ] || control remove $name
	done
	[ ! -e $kept ] || rm -r $kept
}

attach() {
	exits 0 seglcd attach --adapter 7 --chip pcf85176 "$@"
}

# shows_one DISPLAY: a 1 appears on the first digit of glass.csv.
shows_one() {
	seglcd print -d "$1" '1   '
	shows '1,1 2,1'
}

# First, while no module is loaded. PATH is like that after "su" without a dash.
@test a_missing_module_is_explained {
	modprobe nxp-seglcd
	exits 1 env PATH=/nowhere MODPROBE_OPTIONS='-d /nowhere' /run/seglcd attach --adapter 7 --chip pcf85176
	has err 'modprobe: '
	has err $'cannot load the kernel module nxp-seglcd-configfs\nhint: if you have just upgraded'
	umount /sys/kernel/config
}

# Second, since it also shows that the modules are loaded and configfs is mounted when needed.
@test the_manuals_recipe {
	sudo() { "$@"; }
	eval "$("$top/tests/lib/recipe" recipe-attach)" >out
	has out "attached $display, a pcf85176 on \"${usb}0\""
	same "$(<"$device/linedisp.0/message")" HELLO
	has "$sim/usb/glass" '#'
}

@test every_command_works {
	attach --line time=1-4 glass.csv
	shows_one 7-0038
	seglcd list >out
	has out 'line 0 "time": 4 digits of 7 segments, message "1   "'
	has out 'icons: "bell"'
	seglcd show -d $display >out
	has out '[ ] bell'
	seglcd test -d $display --delay 0 >out
	has out $'line 0 "time", digit 4 of 4\nicon bell'
	seglcd report >out
	has out $'attached with:\n  compatible = "nxp,pcf85176"\n  nxp,backplanes = 4\n'
	has out "${usb}0"

	seglcd save -d $display --messages
	attach --line time=1-4 glass.csv
	shows ''
	seglcd restore -d $display
	shows '1,1 2,1'

	seglcd detach
	[[ ! -e $device && ! -e $items/7-0038 ]]
	refuses 'no display found' detach
	has "$sim/usb/state" 'enabled 0'
}

@test unknown_glass_to_text {
	local -A wiring=([0,0]=1F [1,0]=1G [2,0]=1E [3,0]=1D [0,1]=1A [1,1]=1B [2,1]=1C [3,1]=bell)

	attach --keep desk --subaddresses 0 --param frame_inversion=off,bias=2
	start map --segments 0-1 mapped.csv
	while question; do
		look
		echo "${wiring[$lit]}" >&5
	done
	ends 0
	echo "$said" >said
	has said 'Next: sudo seglcd attach --adapter 7 --keep desk --param bias=2 --chip pcf85176'
	has said '--subaddresses 0'
	eval "$(sed -n 's/^Next: sudo //p' said)"
	seglcd print -d $display 7
	shows '0,1 1,1 2,1'
}

@test a_rejected_description_changes_nothing {
	attach --keep desk glass.csv
	shows_one desk
	cp $kept/desk.conf before
	exec 7<>"$device/linedisp.0/message"
	refuses 'cannot attach 7-0038: lines/line@0/digit@0: segments' \
		attach --adapter 7 --chip pcf85176 --keep desk --param backplanes=2 glass.csv
	refuses 'nxp,charge-pump-multiplier' attach --adapter 7 --chip pcf85176 --param pump=2
	shows '1,1 2,1'
	echo '7   ' >&7
	same "$(ls -A $kept)" desk.conf
	cmp before $kept/desk.conf
}

@test a_failed_probe_restores_the_text_and_settings {
	local wrong

	attach --keep desk glass.csv
	shows_one desk
	echo 1/2 >$device/bias
	for wrong in 1 0,1 0,8; do
		refuses subaddresses attach --adapter 7 --chip pcf85176 --subaddresses $wrong glass.csv
		shows '1,1 2,1'
	done
	same "$(<$device/bias) $(<$items/7-0038/label)" '1/2 desk'

	# A reading must not outlive its timeout.
	seglcd print -d desk --timeout 3600 23
	refuses subaddresses attach --adapter 7 --chip pcf85176 --subaddresses 1 glass.csv
	shows ''
}

@test losing_the_old_display_too_is_reported {
	attach --backplanes 1
	same "$(<$device/mux)" 1:2
	echo fail 0 -1 0 >"$sim/usb/control"
	refuses 'the previous display could not be attached again' attach --adapter 7 --chip pcf85176
	[ ! -e $items/7-0038 ]
}

@test a_missing_chip_leaves_nothing {
	refuses 'cannot attach 7-0039: ' attach --adapter 7 --chip pcf85176 --address 0x39 --keep desk
	grep -x 'seglcd: cannot attach 7-0039: no pcf85176 answers (-[0-9A-Z]*)' err
	has err $'\nhint: check its wiring'
	[[ ! -e $items/7-0039 && ! -e $kept ]]
}

@test other_devices_are_refused {
	refuses 'belongs to the devicetree' attach --adapter 0 --chip pcf85176
	refuses 'belongs to the devicetree' detach -d 0-0038
	echo pcf85176 0x38 >/sys/bus/i2c/devices/i2c-7/new_device
	refuses 'belongs to another driver' attach --adapter 7 --chip pcf85176
	refuses 'belongs to another driver' detach -d $display
	[ -e $device ]
	refuses 'no attached or kept display is named "7-0039"' detach -d 7-0039
}

@test only_root {
	local as_video=(setpriv --reuid 65534 --regid video --clear-groups /run/seglcd)

	attach --keep desk glass.csv
	fails 'only root' "${as_video[@]}" attach --adapter 7 --chip pcf85176
	fails 'only root' "${as_video[@]}" detach -d desk
	"${as_video[@]}" list >out
	has out 'kept as                   desk'
	has out 'line 0: 4 digits'
}

@test choosing_the_adapter {
	control plug other model=pcf85176 bus=8 "name=${usb}1"
	exits 2 seglcd attach --chip pcf85176
	has err "hint: --adapter 8 is \"${usb}1\""
	refuses '"CP2112*" matches 2 I2C adapters' attach --adapter 'CP2112*' --chip pcf85176
	refuses "no I2C adapter's name matches" attach --adapter CP2112 --chip pcf85176
	has err 'hint: a pattern must match the whole name; * matches any text'
	refuses 'there is no I2C bus 9' attach --adapter 9 --chip pcf85176
	has "$sim/usb/state" $'\nwrites 0'
	exits 0 seglcd attach --adapter '*hidraw1' --chip pcf85176 --keep desk
	has out 'for the adapter "*hidraw1"'
	[[ -e /sys/bus/i2c/devices/8-0038/enable && ! -e $device ]]
}

@test parameters {
	control plug other model=pca8547 charge-pump bus=8
	seglcd attach --adapter 8 --chip pca8547 --param pump=2,vlcd_uv=4500000 --param frame_inversion \
		--param backplane_swap=off --param bias=2 --param backplanes=4
	seglcd save -d 8-0038 --file - >out
	has out 'vlcd_millivolt = 4500'
	has out 'inversion = frame'
	has out 'bias = 1/2'
	has out 'mux = 1:4'
	lacks $items/8-0038/live_description swap
}

lit_from_segment_20() {
	look
	[[ $lit == [0-3],2[0-7]* ]]
}

@test replaced_under_a_running_clock {
	attach glass.csv
	start clock --blink
	eventually has "$sim/usb/glass" '#'
	attach --segments 20-27 glass.csv
	eventually lit_from_segment_20
	seglcd detach -d $display
	ends 1
}

@test replaced_under_a_running_pipe {
	attach glass.csv
	start print -
	while echo '1   ' >&5; do
		read -r -t 0.04 -u 6 || true
	done &
	eventually shows '1,1 2,1'
	# Failed transfers prolong the time for which there is no display.
	echo fail 0 4 0 >"$sim/usb/control"
	attach --segments 20-27 glass.csv
	eventually lit_from_segment_20
	kill $!
	interrupt TERM
}

@test two_at_once {
	local first

	seglcd attach --adapter 7 --chip pcf85176 --keep one glass.csv &
	first=$!
	attach --keep two glass.csv
	wait $first
	same "$(ls -A $kept)" "$(<$items/7-0038/label).conf"
	shows_one $display
}

@test kept_follows_the_adapter_with_its_settings {
	attach --keep desk glass.csv
	has out "kept as desk, for the adapter \"$usb*\""
	echo 1/2 >$device/bias
	seglcd save -d desk
	rm glass.csv
	control unplug usb
	silent seglcd attach --kept
	control plug usb bus=12 "name=${usb}3"

	silent seglcd attach --kept --adapter 0
	same "$(seglcd attach --kept --adapter 12)" 'attached i2c-12-0038 as desk'
	silent seglcd attach --kept
	seglcd restore -d desk
	has "$sim/usb/state" 'bias 2'
	shows_one desk
	[ ! -e $items/7-0038 ]

	seglcd detach -d 12-0038
	[ ! -e $kept ]
}

@test kept_moves_to_another_port_only_if_that_is_clear {
	attach --keep desk glass.csv
	control remove usb
	sed -i 's/^location: .*/&-old/' $kept/desk.conf
	control plug usb model=pcf85176 bus=9 "name=${usb}1"
	control plug other model=pcf85176 bus=8 "name=${usb}2"
	refuses 'matches 2 I2C adapters' attach --kept
	control unplug other
	seglcd attach --kept
	shows_one desk
}

@test kept_on_identical_adapters {
	control plug other model=pcf85176 bus=8 "name=${usb}1"
	attach --keep left glass.csv
	has out 'in this port'
	seglcd attach --adapter 8 --chip pcf85176 --keep right glass.csv
	refuses 'left is already the name of i2c-7-0038' attach --adapter 8 --chip pcf85176 --keep left
	control unplug usb
	control unplug other
	control plug other bus=7 "name=${usb}0"
	same "$(seglcd attach --kept)" 'attached i2c-7-0038 as right'
	control plug usb bus=8 "name=${usb}1"
	same "$(seglcd attach --kept)" 'attached i2c-8-0038 as left'
	shows_one left
}

@test a_trial_leaves_the_kept_file {
	attach --keep desk glass.csv
	cp $kept/desk.conf before
	attach --segments 10-17 glass.csv
	has err 'add --keep desk'
	cmp before $kept/desk.conf
	seglcd print -d desk '1   '
	shows '1,11 2,11'

	sed 's/^address: 0x38/address: 0x39/' $kept/desk.conf >$kept/next.conf
	attach --keep shelf glass.csv
	has err 'forgot desk'
	same "$(ls -A $kept)" $'next.conf\nshelf.conf'
}

@test detach_forgets_an_unplugged_display {
	local name

	for name in desk $display; do
		attach --keep desk glass.csv
		refuses pump attach --adapter 7 --chip pcf85176 --keep other --param pump=2
		control unplug usb
		seglcd detach -d "$name"
		[[ ! -e $kept && ! -e $items/7-0038 ]]
		control plug usb bus=7
	done
}

@test a_bad_kept_file_stops_no_other {
	attach --keep desk glass.csv
	sed '1s/1/2/' $kept/desk.conf >$kept/later.conf
	head -n 3 $kept/desk.conf >$kept/header.conf
	head -n -2 $kept/desk.conf >$kept/cut.conf
	sed 's/^address: 0x/address: /' $kept/desk.conf >$kept/address.conf
	cp glass.csv $kept/glass.conf
	cp $kept/desk.conf $kept/fb0.conf
	cp $kept/desk.conf $kept/twin.conf
	rmdir $items/7-0038
	exits 1 seglcd attach --kept
	has err 'later.conf: written in a format that needs a later version'
	has err 'header.conf: the header must be'
	has err 'the last line must be "end"'
	has err 'address.conf: the address must be written like 0x38'
	has err 'glass.conf: not a kept attachment'
	has err 'fb0.conf: not a valid name'
	has err 'cannot attach twin: 7-0038 is in use'
	shows_one desk
	exits 0 seglcd report
	grep -qE "^ *desk +0x38 on \"$usb\*\"" out
	has err 'glass.conf: not a kept attachment'
}

@test nothing_is_attached_if_it_cannot_be_kept {
	mount -o remount,ro /etc/seglcd
	refuses 'Read-only file system' attach --adapter 7 --chip pcf85176 --keep desk
	mount -o remount,rw /etc/seglcd
	[ ! -e $device ]
}

@test nothing_changes_if_the_kept_file_cannot {
	attach --keep desk glass.csv
	mount -o remount,ro /etc/seglcd
	refuses 'cannot keep desk' attach --adapter 7 --chip pcf85176 --keep desk
	refuses "cannot remove $kept/desk.conf: Read-only" detach -d desk
	mount -o remount,rw /etc/seglcd
	[ -e $device/linedisp.0 ]
}

@test keeping_on_an_overlay_root_warns {
	umount /etc/seglcd
	attach --keep desk
	has err 'may be lost at the next reboot'
}
