#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: sixteen strokes and bars in list, show and test; and seglcd report.
# test-tree: inspect.dts
# test-log: 5 is not supported|failed with error -22

load panel

setup_file() {
	seglcd report >"$BATS_FILE_TMPDIR/unloaded"
	load_panels
}

@test list {
	use pump
	echo 0 >"$device/enable"
	seglcd list >out
	echo 1 >"$device/enable"
	has out '  temperature               (No data available)'
	has out 'line 0: 2 digits of 14 and 16 segments'
	has out '  bar "signal": 3 steps'
}

@test show {
	use pump
	on print EE
	echo 2 >"$device/leds/${device##*/}:signal/brightness"
	same "$(on show)" 'line 0
 - -    ---
|      |
 -      -
|      |
 - -    ---
[ ] bell
[## ] signal
[ ] bell
[ ] °C [1] #2'

	on image - <<<'P1 4 4 0000 0000 0001 0000'
	on show >out
	has out $'line 0\n   -\n\n'
	lacks out 'in no digit'
}

@test tour {
	local name

	use pump
	start test --delay 60000
	read -r -u 6 name
	read -r -u 6 name
	shows "$(echo {0..3},0 {0..3},1 {0..3},2 {0..3},3)"
	until [ "$name" = 'bar signal, step 2 of 3' ]; do
		read -r -u 6 name
	done
	shows '0,9 1,9'
	ends 0
}

@test report {
	use pump
	echo 'temperature 25000' >"$sim/pump/control"
	on image - <<<'P1 2 1 01'
	sleep 2
	mount -t tmpfs tmpfs /boot
	printf '%s\r\n' '# a comment' gpu_mem=16 dtparam=spi=on dtoverlay=clock >/boot/config.txt
	mkdir -p /var/lib/dkms/nxp-seglcd
	ln -s 1.1.0/6.12/aarch64 /var/lib/dkms/nxp-seglcd/kernel-6.12-aarch64
	exits 0 seglcd report
	is_empty err
	has out "seglcd                    $(<"$top/VERSION")"
	has out "kernel                    $(uname -r)"
	has out 'built by DKMS             1.1.0/6.12/aarch64'
	has out 'board                     Panels'
	has out $'## config.txt\n  dtparam=spi=on\n  dtoverlay=clock\n'
	has out "$display: pca8547, /dev/$fb"
	has out "temperature               $(<"$device/temperature")"
	has out $'  compatible = "nxp,pca8547"\n  nxp,charge-pump-multiplier = 3\n'
	has out $'  spi-3wire\n  spi-max-frequency = 5000000\n'
	has out 'BP0 .#..'
	has out 'VDD and VLCD, as measured'
}

@test report_of_a_failed_probe {
	seglcd report >out
	has out 'pca8546, without a driver'
	has out 'nxp,backplanes = 5'
	sed -n "/^## The kernel's log/,\$p" out >log
	has log backplanes
	lacks log 'Linux version'
}

@test report_shortens_a_long_log {
	local line

	dmesg --clear
	for line in {1..103}; do
		echo "<6>seglcd line $line." >/dev/kmsg
	done
	seglcd report >out
	has out $'line 50.\n  (3 more)\n'
	lacks out 'line 53.'
	has out 'line 54.'
}

@test report_without_the_driver {
	has "$BATS_FILE_TMPDIR/unloaded" 'not loaded'
	has "$BATS_FILE_TMPDIR/unloaded" 'No chip is described'
}

@test report_without_root {
	echo 1 >/proc/sys/kernel/dmesg_restrict
	exits 0 as_user 65534 report
	has out 'run "sudo seglcd report"'
	has out pca8547
}

@test no_violations {
	no_violations
}
