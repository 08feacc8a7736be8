# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Finds the files of tests, reads their settings, and tells which of them a word asks for.

# The groups that are no prefix of names.
declare -A GROUPS_OF=(
	[interfaces]='startup framebuffer settings temperature text expiry icons power'
	[settings-faults]=faults/setting_up
	[other-faults]=faults
	[bus-bytes]='floor-check pins'
)

# What tells a C file of tests from a helper.
C_TEST='^TEST\(|add_test\('
# The start of a comment that configures a file.
SETTING='^(#|/\*| \*) test'
# The make target whose tests are wanted. A file names another than "test" in "test-target:".
TARGET='test'

# The platforms have runners of their own.
test_files() {
	local all

	(
		cd "${top:?}" || exit
		mapfile -t all < <(find tests -name '*.bats' -not -path 'tests/platform/*'
			grep -rlE "$C_TEST" --include='*.c' --exclude-dir={lib,platform} tests)
		if [ "$TARGET" = test ]; then
			[ ! -d tests/kunit ] || echo tests/kunit
			grep -LE "$SETTING-target: " "${all[@]}" </dev/null
		fi
		grep -lE "$SETTING-target: $TARGET( \*/)?\$" "${all[@]}" </dev/null || true
	) | LC_ALL=C sort
}

# The names of a file's tests begin with this, and a slash.
# suite_of FILE: tool/display for tests/tool/guest/display.bats, text for tests/system/text.c
suite_of() {
	local name=${1#tests/}

	[[ $name != *.c ]] || name=${name##*/}
	name=${name#system/}
	name=${name/guest\//}
	echo "${name%.*}"
}

# setting_of FILE KEY: the value in its comment "test-KEY: VALUE", if it has one.
setting_of() {
	sed -nE "s,$SETTING-$2: (.*[^ */])( \\*/)?\$,\\2,p" "$top/$1"
}

kind_of() {
	case $1 in
	tests/kunit) echo kunit ;;
	*.c) echo program ;;
	*/guest/*) echo guest ;;
	*) echo host ;;
	esac
}

runs_in_guest() {
	[ "$(kind_of "$1")" != host ] || [ "$(setting_of "$1" needs)" = guest ]
}

# prefixes_of WORD: a group, a file, a folder, or the beginning of a test's name.
prefixes_of() {
	local file found='' path=${1#"$top"/}

	path=${path#./}
	if [[ $path == tests/* ]]; then
		for file in $(test_files); do
			[[ $file/ != "${path%/}"/* ]] || found+=" $(suite_of "$file")"
		done
	elif [ "$1" = guests ]; then
		for file in $(test_files); do
			! runs_in_guest "$file" || found+=" $(suite_of "$file")"
		done
	fi
	echo "${found:-${GROUPS_OF[$1]:-${1%/}}}"
}

# Prints what PREFIX asks for in SUITE: "SUITE/" for all, or the beginning of some names.
# part_of SUITE PREFIX
part_of() {
	if [[ $1/ == "$2"/* ]]; then
		echo "$1/"
	elif [[ $2 == "$1"/* ]]; then
		echo "$2"
	fi
}
