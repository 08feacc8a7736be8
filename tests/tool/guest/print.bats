#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: seglcd print.
# test-tree: panel.dts
# test-log: lost the chip

load panel

setup_file() {
	load_panels
}

setup() {
	use panel
	rebind
}

# prints LINE READING ARGUMENT...
prints() {
	on print --line "$1" "${@:3}"
	reads "$1" "$2"
}

# becomes TEXT MESSAGE
becomes() {
	local message

	LC_ALL=C on print -- "$1"
	message=$(<"$device/linedisp.0/message")
	same "message: $message" "message: $2"
}

@test lines_by_label_and_number {
	on print 9:05
	reads 0 ' 9:05'
	on print --line Reading 12.5
	reads 1 '12.5  '
	prints 3 '42      ' 42
	refuses "$display has line 0 \"time\", line 1 \"reading\", line 2 \"meter\", line 3" \
		print -d "$display" --line 4 7
	use bare
	refuses 'no digits are described' print -d "$display" 7
}

@test letters {
	prints 3 'CAFE    ' Café
	becomes $'Cafe\xcc\x81' Cafe
	becomes $'Caf\xe9' Cafe
	becomes 'Straße 5€' 'Strasse 5EUR'
	becomes 'Łódź…' Lodz...
	becomes '21℃' '21℃'
	becomes '10² m²' '10^2 m2'
	becomes $'a\tb' 'a b'
	becomes '' ''
}

@test refused_text_changes_nothing {
	on print 12
	refuses 'the glass cannot show "日"' print -d "$display" --align right '3日'
	refuses 'cannot show the byte 0x1b' print -d "$display" $'\e[0m'
	refuses 'more than 1024 bytes' print -d "$display" "$(printf %1025d 1)"
	refuses '--scroll: invalid value' print -d "$display" --align right --scroll twice 3
	refuses '--scale requires a non-zero factor' print -d "$display" --scale 0 3
	refuses '--unit: the glass cannot show' print -d "$display" --unit 円 3
	refuses '--offset requires a number' print -d "$display" --offset x 3
	for seconds in 0 -1 0.0001 2000001 1e99 nan 5m ''; do
		refuses '--timeout requires a number of seconds' print -d "$display" --timeout "$seconds" 3
	done
	reads 0 '12  '
}

@test numbers {
	prints 1 3.1416 --number 3.14159
	prints 1 -3.142 --number -3,14159
	prints 1 '-5   ' -n '−5'
	prints 1 '-0.5  ' -n -.5
	prints 1 23.8°C --scale 0.001 --unit °C 23750
	prints 1 '  7.00' --decimals 2 --align right 7
	prints 1 ----- --number 99999.5
	prints 0 '13  ' --number 12.5
	prints 2 -1.235 --number -1.2345
	prints 2 '- 25.5' --number -25.5
	prints 2 '- ---' --number 2000
	same "$(<"$device/linedisp.1/align")" right
}

@test offset {
	prints 1 '26.85 ' --offset -273.15 300
	prints 1 '-0.15 ' --offset=-273.15 273
	prints 1 '98.6  ' --scale 1.8 --offset 32 37
	prints 1 '-40.0 ' --scale 1.8 --offset 32 -40
	prints 1 '0    ' --offset 5 -5
	prints 1 100.00 --offset 0.01 99.99
	prints 1 1.0000 --scale 1e-999 --offset 1 1e-999
	prints 1 ----- --scale 1e999 --offset 1e-999 1e999
}

@test what_looks_like_an_option_is_not_a_number {
	local value

	for value in -nan -inf -NaN -Infinity -1.#INF --.- --- -E; do
		on print 12
		refuses "\"$value\" is not a number" print -d "$display" --number "$value"
		reads 0 ----
	done
	on print 12
	refuses 'is not a number' print -inf --unit V -d "$display"
	reads 0 ----

	on print 12
	exits 2 on print -inf
	has err 'invalid option "-inf"'
	exits 2 on print -n -x 5
	has err 'invalid option "-x"'
	exits 2 on print -n --nubmer
	reads 0 '12  '
	on print -nl1 -5
	reads 1 '-5   '
}

# Exact integers say what five dotted digits must read.
@test many_numbers_through_the_driver {
	local i value size decimals digits sign

	RANDOM=1
	for ((i = 0; i < 40; i++)); do
		value=$(((RANDOM - 12000) * 10 ** (i % 4) + 100000 * (i % 2 * 2 - 1)))
		size=${value#-} sign=${value%%[0-9]*}
		for decimals in 3 2 1 0; do
			printf -v digits %0$((decimals + 1))d \
				$(((size * 10 ** decimals + 500) / 1000))
			((${#sign} + ${#digits} > 5)) || break
		done
		on print --line 1 --scale 0.001 "$value"
		((!decimals)) || digits=${digits:0:-decimals}.${digits: -decimals}
		reads 1 "$sign$digits"
	done
}

@test a_changed_font_counts {
	on restore --file - <<<$'seglcd_settings=1\n[line 1]\nglyph u = abcdef'
	prints 1 '12 0 ' --unit u 12
}

@test pipe_shows_each_line_at_once {
	start print --line reading --scale 0.001 -
	printf '\xef\xbb\xbf21500\r\n' >&5
	eventually reads 1 21.500
	printf ' -1250 \r' >&5
	eventually reads 1 -1.250
	printf 42 >&5
	exec 5>&-
	ends 0
	reads 1 '0.042 '
}

@test pipe_goes_on_after_a_bad_line {
	exits 1 on print -l 1 -n - <<<$'12\nN/A'
	has err 'line 2: "N/A" is not a number'
	reads 1 -----
	exits 1 on print -l 1 -n - <<<$'1,234.5\n12'
	has err 'line 1: '
	reads 1 '12   '
	exits 1 on print -l 1 - <<<"$(printf %9000d 1)"$'\n1日2'
	has err 'line 1: the text has more than'
	has err 'line 2: the glass cannot show'
	reads 1 '1_2  '
}

@test a_prompt_empty_line_is_part_of_the_line_end {
	local end

	for end in '\n\n' '\r\r\n' '\r\n\r\n' '\n\r' '\n\n\n'; do
		printf '1%b23.5%b' "$end" "$end" | on print -l 1 -n -
		reads 1 '23.5  '
	done
	echo | on print -l 1 -
	reads 1 '     '
}

@test a_devicetree_string_loses_its_nul {
	printf '12\0' | on print -
	reads 0 '12  '
}

@test unreadable_input_is_an_error {
	refuses 'cannot read standard input: Is a directory' print -d "$display" - </
}

@test a_late_empty_line_is_a_missing_reading {
	start print -n - 2>err
	printf '7\n\n' >&5
	eventually reads 0 '7   '
	sleep 1
	echo >&5
	eventually reads 0 ----
	exec 5>&-
	ends 1
	same "$(<err)" 'seglcd: line 3: "" is not a number'
}

@test the_newest_line_wins {
	local before

	{ seq 4000 && echo oops && seq 4002 5000; } >readings
	before=$(<"$sim/panel/transfers")
	exits 1 on print -n - <readings
	same "$(<err)" 'seglcd: line 4001: "oops" is not a number'
	reads 0 5000
	same $(($(<"$sim/panel/transfers") - before)) 1
}

@test pipe_outlives_a_bus_fault {
	echo fail 0 -1 0 >"$sim/$board/control"
	exits 1 on print - <<<$'1\n2\n3'
	echo heal >"$sim/$board/control"
	same "$(grep -c "check the chip's wiring" err)" 1
	eventually reads 0 '3   '
}

@test pipe_ends_with_the_display {
	start print - 2>err
	echo 1 >&5
	eventually reads 0 '1   '
	echo "${device##*/}" >/sys/bus/i2c/drivers/nxp-seglcd-i2c/unbind
	echo 2 >&5
	ends 1
	echo "${device##*/}" >/sys/bus/i2c/drivers/nxp-seglcd-i2c/bind
	has err "$display was removed"
}

@test scrolling_once {
	on print --scroll once 123456
	sleep 30
	reads 0 3456
}

@test video_group_only {
	"$top/packaging/grant-access" "$device"
	as_user video print -d "$display" --align right --scroll none -n 7
	reads 0 '   7'
	exits 1 as_user 65534 print -d "$display" 8
	has err 'Permission denied'
	has err 'use sudo'

	chmod g-w "$device/linedisp.0/expire_ms" "$device"/leds/*/brightness
	exits 1 as_user video print -d "$display" --timeout 5 8
	has err 'cannot write expire_ms'
	reads 0 '   7'
	exits 0 as_user video clock -d "$display" --12 --for 0.01
	has err ':AM/brightness: Permission denied'
}

@test no_violations {
	no_violations
}
