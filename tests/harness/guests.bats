#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What counts as a failure of a guest, and of a test in C.
# test-needs: guest
# test-packages: i2c-tools

load ../lib/test
load ../lib/uml/guest.sh

PASS='echo 1..1; echo ok 1 a'

setup_file() {
	"${top:?}/tests/system/make-tree"
}

# guest COMMAND: it must fail.
guest() {
	exits 1 run_guest self '' "$BATS_FILE_TMPDIR/tree.dtb" "$1" time-travel=inf-cpu
}

@test missing_program_fails {
	guest "$PASS; /missing"
	has out 'not ok guest/self'
	has out 'ended with status 127'
}

@test kernel_warning_fails {
	guest "$PASS; echo '<4>WARNING: on purpose' >/dev/kmsg"
	has out 'not ok guest/self'
	has out 'on purpose'
}

@test drivers_complaint_fails_unless_expected {
	guest "$LOAD_UNBOUND; $PASS
		bind() { basename /sys/devices/platform/\$1/i2c-*/*-00?? >/sys/bus/i2c/drivers/nxp-seglcd-i2c/bind; }
		$(quietly 'error -6' '! bind absent && ! bind too_short')"
	has out 'not ok guest/self'
	has out 'the kernel said:'
	lacks out answers
	lacks out 'ended with status'
}

@test checkers_find_mistakes {
	local log=${work:?}/run/self/kernel.log

	cp "$top"/tests/harness/checkers/* .
	make -s -C "${kernel:?}" ARCH=um M="$PWD" modules
	guest "$PASS; insmod $PWD/mistakes.ko"
	has out 'unreferenced object'
	has "$log" 'possible circular locking dependency'
	has "$log" 'ODEBUG: free active'
	has "$log" 'use-after-free'
}

@test spinning_guest_is_stopped {
	GUEST_TIMEOUT=1 guest "$PASS; while :; do :; done"
	has out 'not ok guest/self'
	has out 'no result for 1 s'
}

@test faulty_tests_in_c_fail {
	local name

	build_test_program seglcd-faulty tests/harness/faulty
	guest "$LOAD_UNBOUND; SEGLCD_TIMEOUT=100 seglcd-faulty cases"
	for name in wrong_number missing_file missing_board/missing leaves_early crashes never_ends \
		kernel_complains/absent chip_is_abused/wired_pcf8545 \
		counts_on_an_acknowledge/pcf85134_i2c; do
		has out "not ok cases/$name"$'\n'
	done
	has out 'again, with overrun_nak=1'
	has out 'no end after 100 s'
	has out 'the kernel said'
	has out 'wired_pcf8545: undefined: command ff'
	has out $'\nok cases/passes/pcf8545_i2c'
}

@test shards_share_out_every_test_once {
	local program=${work:?}/bin/seglcd-shards shard

	build_test_program seglcd-shards tests/harness/faulty
	# On the host these fail for want of a board, which does not matter here.
	for shard in 1 2; do
		"$program" "--shard=$shard/2" cases/{wrong,missing,passes} || true
	done >reports
	same "$(sed -n 's/^# running //p' reports | sort)" \
		"$("$program" --list | grep -E '/(wrong|missing|passes)' | sort)"
	exits 1 "$program" cases/unknown
	has out 'Bail out!'
}
