#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# A short search that is the same each time. "make fuzz" makes a new one.
# test-packages: clang libclang-rt-dev
# test-length: long

load helpers

@test seeded {
	ASAN_OPTIONS='' "${top:?}/tests/tool/fuzz" --seeded
}
