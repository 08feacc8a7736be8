#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The runner, in a project that has nothing but the tests that are written here.
# test-needs: nothing

load ../lib/test

setup() {
	mkdir -p project/tests/new
	cp -r "${top:?}/scripts" project
	cp -r "$top"/tests/{lib,run} project/tests
}

# write NAME LINE...: "%" stands for "@", which bats would take for a test of this file.
write() {
	printf '%s\n' '# test-needs: nothing' 'load ../lib/test' "${@:2}" |
		sed s/^%/@/ >"project/tests/new/$1.bats"
}

# suite STATUS [WORD]...: apart from the bats that runs this file.
suite() {
	exits "$1" env -i PATH="${PATH#"${BATS_LIBEXEC:-}":}" SEGLCD_CACHE="$PWD/cache" \
		BATS_TEST_TIMEOUT="${limit:-600}" project/tests/run "${@:2}"
}

@test finds_new_files_and_tests {
	write one '%test a { true; }' '%test b { true; }'
	write two '%test c { true; }'
	suite 0
	has out $'ok new/one/a\nok new/one/b\n'
	same "$(tail -n 1 out)" '3 passed, 0 failed'
}

@test jobs_of_every_rank_count {
	write sleeper '# test-time: real' '%test a { false; }'
	write long '# test-length: long' '%test b { true; }'
	write plain '%test c { true; }'
	suite 1
	has out 'not ok new/sleeper/a'
	same "$(tail -n 1 out)" '2 passed, 1 failed'
}

@test picks_a_file_or_a_test {
	write one '%test a { true; }' '%test b { false; }'
	write two '%test c { true; }'
	suite 0 tests/new/two.bats new/one/a
	same "$(tail -n 1 out)" '2 passed, 0 failed'
}

@test unknown_name_fails {
	write one '%test a { true; }'
	suite 1 new/one/a old
	has err 'there is no group, file or test called old'
	suite 1 new/one/z
	has out 'not ok new/one: it has no test to run'
}

@test each_kind_of_fault_fails {
	write good '%test passes { true; }'
	write early '%test fails { false; true; }'
	write skipping '%test skips { skip; }'
	write empty
	write broken '%test a { true; }' 'if'
	write unready 'setup_file() { false; }' '%test a { true; }'
	suite 1
	has out 'FAILED: new/early/fails'
	has out 'FAILED: new/skipping/skips'
	has out 'FAILED: new/empty'
	has out 'FAILED: new/broken'
	has out 'FAILED: new/unready'
	same "$(grep '^ok' out)" 'ok new/good/passes'
}

@test endless_test_fails {
	write endless '%test sleeps { sleep 1000; }'
	limit=1 suite 1
	has out 'FAILED: new/endless/sleeps'
}
