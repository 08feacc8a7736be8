# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# The guests of the test suite. Needs lib.sh, and uml/kernel.sh and guest.sh.

: "${top:?}"
# shellcheck source=tests/system/build.sh
. "$top/tests/system/build.sh"

# The longest first, so that the cores stay busy to the end.
export GUESTS=(settings-faults other-faults pictures interfaces stress memory invalid kunit modules)

# build_suite FLAVOUR [MAKE ARGUMENT FOR THE DRIVER]...
build_suite() {
	need fbset lm-sensors
	build_kernel
	say "building the driver and the tests"
	stage "$1"
	shift
	build_modules . "$@"
	build_modules tests/sim
	build_modules tests/kunit
	build_test_program seglcd-test "$top"/tests/system/*.c
	build_test_trees
	build_tree "$top/tests/demo/demo.dts"
}

# guest NAME TREE COMMAND [KERNEL ARGUMENT]...: print a line for each test, and one for the guest.
guest() {
	local faults

	boot "$1" "${work:?}/trees/$2.dtb" "$3; ${AFTER_TESTS:-true}" "${@:4}"
	cat "${run:?}/output" 2>&1 || true
	faults=$(guest_faults "$1")
	echo "${faults:+not }ok guest/$1"
	[ -z "$faults" ] || printf '%s\n# see %s\n' "$faults" "$run/kernel.log"
}

# In virtual time, waits are free and deadlines do not depend on the host.
# system_guest NAME TREE TEST...
system_guest() {
	guest "$1" "$2" "$LOAD_UNBOUND; seglcd-test ${*:3}" time-travel=inf-cpu
}

# The cases of the kernel's KTAP, with a skipped one as a failure.
kunit_guest() {
	guest kunit demo 'modprobe -a seglcd-kunit seglcd-sim-kunit || echo not ok kunit/load'
	sed -E 's/^\[[ 0-9.]*\] //; s/\r//' "$run/kernel.log" | awk '
		/^    # Subtest: / { suite = $3 }
		/^    (not )?ok [0-9]+ / {
			print (/^    ok/ && !/# SKIP/ ? "ok" : "not ok"), "kunit/" suite "/" $(3 + /^    not/)
			cases++
		}
		/(EXPECTATION|ASSERTION) FAILED|^ *Expected | == / { print "# " $0 }
		END { if (!cases) print "not ok kunit: no suite ran" }'
}

run_guest() {
	case $1 in
	settings-faults) system_guest "$1" boards faults/setting_up ;;
	other-faults)
		system_guest "$1" boards faults/{bringing_up,drawing,flipping,measuring,outage,writer}
		;;
	interfaces)
		system_guest "$1" boards {startup,framebuffer,settings,temperature,text,icons,power}/
		;;
	pictures) system_guest "$1" boards pictures/ ;;
	memory) system_guest "$1" boards memory/ noise/ ;;
	invalid) system_guest "$1" invalid invalid/ ;;
	stress) guest "$1" boards "$LOAD_UNBOUND; seglcd-test stress/" ;;
	modules) guest "$1" demo "$top/tests/system/modules" time-travel=inf-cpu ;;
	kunit) kunit_guest ;;
	*) die "there is no guest called $1; there are: ${GUESTS[*]}" ;;
	esac
}
