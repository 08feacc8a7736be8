# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Builds the benchmark's program and boards, for run and pins.

# shellcheck source=tests/system/suite.sh
. "$(dirname "${BASH_SOURCE[0]}")/../system/suite.sh"

# Sets kernel to a second build, without the checkers that enlarge objects and slow code down.
build_plain_kernel() {
	local checked=${kernel:?}

	kernel=$checked-plain
	update_kernel "$(grep -vE '^CONFIG_(KASAN|PROVE_LOCKING|DEBUG_(ATOMIC_SLEEP|LIST|OBJECTS))' \
		"$checked/wanted")"
}

# Needs kernel. SEGLCD_WORK may name a work directory that has the driver and the simulator.
build_bench() {
	work=${SEGLCD_WORK:-}
	if [ -z "$work" ]; then
		say "building the driver and the benchmark"
		stage bench
		build_modules .
		build_modules tests/sim
	fi
	build_test_program seglcd-bench "$top"/tests/bench/*.c \
		"$top"/tests/system/{harness,util,log,board,screen}.c
	build_tree "$top/tests/bench/bench.dts"
}

# bench_guest NAME COMMAND: fails if any line that it prints is "not ok".
bench_guest() {
	guest "$1" bench "$LOAD_UNBOUND; $2 || echo not ok $1: it ended with an error" \
		time-travel=inf-cpu | awk '{ print } /(^| )not ok / { bad = 1 } END { exit bad }'
}
