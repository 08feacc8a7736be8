#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What counts as a failure in a program's report, and in an assertion.
# test-needs: nothing

load ../lib/test
load ../lib/uml/kernel.sh

# judged STATUS LINE...
judged() {
	printf '%s\n' "${@:2}" | exits "$1" judge it
}

# kunit STATUS LINE...: of a kernel's log
kunit() {
	printf '[    1.000000] %s\r\n' "${@:2}" | awk -f "${top:?}/tests/lib/kunit.awk" |
		exits "$1" judge it
}

# in_guest_bats STATUS LINE...: "%" stands for "@", which bats would take for a test of this file.
in_guest_bats() {
	find_source
	printf '%s\n' "${@:2}" | sed s/^%/@/ >it.bats
	TMPDIR=$PWD KTAP_HELPERS=${ksrc:?}/$KTAP_HELPERS_PATH \
		exits "$1" run_tap it '' "$top/tests/lib/fast-bats" "$PWD/it.bats"
}

@test plan_must_be_met {
	judged 0 1..2 'ok 1 a' 'ok 2 b'
	is_empty err
	same "$(<out)" $'ok a\nok b'
	judged 1 1..2 'ok 1 a' '# running b'
	has out 'not ok it: it ran 1 of 2 tests, and stopped in b'
	judged 1 1..2 'ok 1 a' 'ok 1 a'
	has out 'not numbered in order'
	judged 1 'ok 1 a'
	has out 'no plan'
	judged 1 1..0
	judged 1 ''
	judged 1 1..1 'ok 1 a' 'Bail out! Why'
}

@test skip_is_a_failure {
	judged 1 1..1 'ok 1 a # SKIP'
	has out 'not ok a'
	judged 1 1..1 'ok 1 a # todo'
}

@test exit_status_counts {
	exits 1 run_tap it '' sh -c 'echo 1..1; echo ok 1 a; exit 3'
	has out 'not ok it: it ended with status 3'
	exits 1 run_tap it '' ./missing
	has out 'not ok it'
}

@test no_result_is_a_failure {
	: >results
	exits 1 tally results
}

@test kunit_must_finish_and_skip_nothing {
	local start=(1..1 '    # Subtest: s' '    1..2' '    ok 1 a')

	kunit 0 "${start[@]}" '    ok 2 b' 'ok 1 s'
	same "$(<out)" $'ok s/a\nok s/b'
	kunit 1 "${start[@]}"
	kunit 1 "${start[@]}" 'ok 1 s'
	kunit 1 "${start[@]}" '    ok 2 b' 'not ok 1 s'
	kunit 1 "${start[@]}" '    not ok 2 b' 'not ok 1 s'
	kunit 1 "${start[@]}" '        ok 1 parameter # SKIP' '    ok 2 b' 'ok 1 s'
	has out 'not ok s/b'
	kunit 1 'no suite'
}

@test failed_command_is_not_empty_output {
	exits 1 same "$(false)" ''
	exits 1 same "$(false)" "$(false)"
	silent true
	exits 1 silent false
	exits 1 silent echo text
	exits 1 silent sh -c 'echo text >&2'
	echo text >file
	no_match other file
	exits 1 no_match text file
	exits 1 no_match text missing
}

@test missing_files_fail {
	mkdir -p sim/board
	sim=$PWD/sim exits 1 no_violations
	: >sim/board/violations
	sim=$PWD/sim no_violations
	echo pointer >sim/board/violations
	sim=$PWD/sim exits 1 no_violations
	exits 1 is_empty missing
	exits 1 lacks missing text
	exits 1 has missing text
	[ -n "$(log_faults missing)" ]
}

@test guests_run_bats_files_as_strictly {
	in_guest_bats 1 '%test early { false; true; }' '%test in_function { f; }' 'f() { false; true; }' \
		'%test leaves { exit 0; }' '%test skips { skip; }' '%test passes { true; }'
	same "$(grep -c '^not ok' out) $(grep '^ok' out)" '4 ok passes'
	in_guest_bats 1 'setup_file() { false; true; }' '%test a { true; }'
	in_guest_bats 1 'teardown() { false; }' '%test a { true; }'
	in_guest_bats 1 'load missing' '%test a { true; }'
	BATS_TEST_TIMEOUT=1 in_guest_bats 1 '%test a { sleep 1000; }'
	has out 'after 1'
}
