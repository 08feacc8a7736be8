# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# What every bats file loads: strict options, an empty directory, and the assertions.
# It starts no process, because that is slow in a guest.

set -uo pipefail
shopt -s inherit_errexit
cd "${BATS_TEST_TMPDIR:-${BATS_FILE_TMPDIR:-.}}" || exit

# A finding must not pass for a refusal. Leaks are slow to find, and left to the fuzzer.
export ASAN_OPTIONS=exitcode=99:detect_leaks=0 UBSAN_OPTIONS=exitcode=99:halt_on_error=1

sim=/sys/kernel/debug/seglcd-sim

# fail LINE...
fail() {
	printf '%s\n' "$@" >&2
	return 1
}

# WANTED must not be empty, because a command that failed in "$(...)" would match it.
# same GOT WANTED
same() {
	(($# == 2)) || fail "same takes two arguments, not $#" || return
	[ -n "$2" ] || fail "same cannot check for empty output; use silent or is_empty" || return
	[ "$1" = "$2" ] || fail got: "$1" wanted: "$2"
}

# silent COMMAND...: it succeeds, and prints nothing on either output.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[[ $status == 0 && -z $output ]] || fail "status $status from: $*" "$output"
}

# no_match ARGUMENT...: grep reads its input without an error, and selects no line.
no_match() {
	local output status=0

	output=$(grep "$@" 2>&1) || status=$?
	[ "$status" = 1 ] || fail "status $status from: grep $*" "$output"
}

# has FILE TEXT
has() {
	local text

	[ -r "$1" ] || fail "there is no file $1" || return
	text=$(<"$1")
	[[ $text == *"${2:?}"* ]] || fail "$1 lacks \"$2\":" "$text"
}

# lacks FILE TEXT: the file must exist.
lacks() {
	local text

	[ -r "$1" ] || fail "there is no file $1" || return
	text=$(<"$1")
	[[ $text != *"$2"* ]] || fail "$1 has \"$2\":" "$text"
}

# is_empty FILE...: each must exist. They are read, since those of debugfs claim to be empty.
is_empty() {
	local file text

	(($#)) || fail "is_empty got no file" || return
	for file; do
		[ -f "$file" ] && text=$(<"$file") || fail "there is no file $file" || return
		[ -z "$text" ] || fail "$file is not empty:" "$text" || return
	done
}

# In a guest: there are simulated chips, and none has seen a violation.
no_violations() {
	is_empty "$sim"/*/violations
}

# exits STATUS COMMAND...: leaves the files out and err.
exits() {
	local status=0

	"${@:2}" >out 2>err || status=$?
	[ "$status" = "$1" ] || fail "status $status, and not $1, from: ${*:2}" "$(<err)"
}

# fails PATTERN COMMAND...: it fails, and prints something that the extended expression matches.
fails() {
	local output

	if output=$("${@:2}" 2>&1); then
		fail "this should have failed: ${*:2}" "$output"
	else
		grep -qE -- "$1" <<<"$output" || fail "no \"$1\" in the message of: ${*:2}" "$output"
	fi
}

# refuses MESSAGE ARGUMENT...: seglcd fails with that message, and prints nothing else.
refuses() {
	exits 1 seglcd "${@:2}" && has err "$1" && is_empty out
}

# eventually COMMAND...: it succeeds within 300 tries, a tenth of a second apart.
eventually() {
	local tries

	for ((tries = 1; tries < 300; tries++)); do
		"$@" 2>/dev/null && return
		# Waiting on fast-bats' empty pipe needs no new process.
		if [ -p "${EMPTY_PIPE:-}" ]; then
			read -r -t 0.1 _ <>"$EMPTY_PIPE" || true
		else
			sleep 0.1
		fi
	done
	"$@"
}
