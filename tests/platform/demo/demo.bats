#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# "make demo", as a user runs it.

# shellcheck source=tests/lib/test.bash
. "${top:?use make test-demo}/tests/lib/test.bash"

demo() {
	make -s -C "$top" demo "$@" </dev/null
}

# draws OVERLAY-ARGUMENT...: the demo's last line of text looks like the tool's preview.
draws() {
	seglcd overlay "$@" 2>preview >/dev/null
	grep -E '^[ |/\\o.,-]+$' preview | tail -n 5 >drawing
	sed -n '/> linedisp/,$p' out >last
	has last "$(<drawing)"
}

# static_digits COUNT: a glass file with seven pins for each digit.
static_digits() {
	local digit stroke pin=0

	printf '%s\n' '# seglcd-glass 1' PIN,COM0
	for ((digit = 1; digit <= $1; digit++)); do
		for stroke in {A..G}; do
			echo "$((++pin)),$digit$stroke"
		done
	done
}

@test "the default demo shows text, and changes the chip's settings" {
	exits 0 demo
	has out "seglcd clock"
	has out "bias 2"
}

@test "a known glass gets letters" {
	exits 0 demo GLASS=vim-878
	has out "echo ABCDEFGH >"
	draws --chip pcf8545 --glass vim-878 --preview ABCDEFGH
}

@test "a module keeps its own chip" {
	exits 0 demo GLASS=gdc0689-pcf8576
	has out pcf8576
	has out "echo 123456 > linedisp.1/message"
}

@test "a minus sign and a half digit get what they can show" {
	static_digits 4 | sed -E '/,(1[A-F]|2[ADEFG])$/d; 1a # partial: 1 2' >signed.csv
	exits 0 demo TABLE="$PWD/signed.csv"
	has out "echo -123 >"
	draws --chip pcf8545 signed.csv --preview=-123
}

@test "a table with eight COMs and a space in its name works on SPI" {
	echo PIN,9,10 >"my glass.csv"
	paste -d , <(printf 'COM%s\n' {1..8}) <(printf '%s\n' 1{A..G} DP1) \
		<(printf '%s\n' 2{A..G} BELL) >>"my glass.csv"
	exits 0 demo TABLE="$PWD/my glass.csv" OPTIONS="--bus spi"
	has out /sys/bus/spi/
	draws --chip pcf8545 "my glass.csv" --preview 12
}

@test "a glass that is too large for one chip gets a cascade" {
	static_digits 10 >large.csv
	exits 0 demo TABLE="$PWD/large.csv"
	draws --chip pcf85134 --subaddresses 0-1 large.csv --preview 1234567890
}

@test "bad input is reported before anything boots" {
	printf '%s\n' '# seglcd-glass 1' PIN,COM0 1,1Z >bad.csv
	exits 2 demo TABLE="$PWD/bad.csv"
	has err bad.csv:3:2
	lacks err booting
	exits 2 demo GLASS=unknown-glass
	has err unknown-glass
	lacks err booting
}
