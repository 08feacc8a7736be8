# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Runs test functions, on the host and in the guest. Each has an empty directory to itself.

tables=$(cd "$(dirname "${BASH_SOURCE[0]}")/tables" && pwd)
export tables

# run_tests FILE DIRECTORY: run each test_* function of FILE, in its order.
run_tests() {
	local suite name status dir

	# A finding must not pass for a refusal. Leaks are slow to find, and left to the fuzzer.
	export ASAN_OPTIONS=exitcode=99:detect_leaks=0 UBSAN_OPTIONS=exitcode=99:halt_on_error=1
	suite=$(basename "$1" .sh)
	# shellcheck source=/dev/null
	. "$1"
	while IFS='(' read -r name _; do
		[[ $name == test_* ]] || continue
		dir=$2/$suite-${name#test_}
		mkdir -p "$dir"
		set +e
		(
			set -eEo pipefail
			shopt -s inherit_errexit
			trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
			cd "$dir"
			"$name"
		) </dev/null >"$dir.log" 2>&1
		status=$?
		set -e
		if [ "$status" = 0 ]; then
			echo "ok tool/$suite/${name#test_}"
		else
			echo "not ok tool/$suite/${name#test_}"
			sed 's/^/# /; 40q' "$dir.log" | cut -c -300 >&2
		fi
	done <"$1"
}

# same GOT WANTED
same() {
	[ "$1" != "$2" ] || return 0
	printf 'got:\n%s\nwanted:\n%s\n' "$1" "$2" >&2
	return 1
}

# has FILE TEXT
has() {
	[[ $(<"$1") != *"$2"* ]] || return 0
	printf '%s lacks "%s":\n%s\n' "$1" "$2" "$(<"$1")" >&2
	return 1
}

# exits STATUS COMMAND...: leaves the files out and err.
exits() {
	local status=0

	"${@:2}" >out 2>err || status=$?
	same "status $status" "status $1" || {
		cat err >&2
		return 1
	}
}

# refuses MESSAGE ARGUMENT...: seglcd fails with that message, and prints nothing else.
refuses() {
	exits 1 seglcd "${@:2}"
	has err "$1"
	[ ! -s out ]
}

# overlay ARGUMENT...: leaves out.dts, out.dtbo and summary. dtc must not warn.
overlay() {
	seglcd overlay "$@" >out.dts 2>summary || {
		cat summary >&2
		return 1
	}
	same "$(dtc -@ -o out.dtbo out.dts 2>&1)" ""
}

# property NODE NAME [TYPE]: of the last overlay. NODE is relative to the chip, or "." for it.
property() {
	local bus

	bus=/$(fdtget -l out.dtbo / | grep ^fragment | tail -n 1)/__overlay__
	fdtget -t "${3:-i}" out.dtbo "$bus/$(fdtget -l out.dtbo "$bus")/${1#.}" "$2"
}

# table ROW...: write the file t.csv.
table() {
	printf '%s\n' "$@" >t.csv
}
