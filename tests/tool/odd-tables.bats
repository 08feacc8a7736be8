#!/usr/bin/env bats
# shellcheck disable=SC2154 # reading.bash names the tables
# SPDX-License-Identifier: GPL-2.0-only
# The rarer layouts and names of pin tables, and their errors.

load reading

one=('COM1,1A,1C,1E,1G' 'COM2,1B,1D,1F,P1')

# like_one: t.csv has the digit and the dot of $one on segments 0 to 3.
like_one() {
	surely 8.
	same "$(property "$digit@0" segments)" '0 0 1 0 0 1 1 1 0 2 1 2 0 3'
	same "$(property "$digit@0" dot-segment)" '1 3'
}

# after_two_pins HEADING...: write $one to t.csv, with two empty columns before it.
after_two_pins() {
	table "$@" "${one[@]/,/,,,}"
}

# list NAME...: write t.csv with a pin on each line.
list() {
	local name pin=0

	for name; do
		echo "$((++pin)),$name"
	done >t.csv
}

# triples [ROW]: write t.csv with a line for each stroke of $one.
triples() {
	table 1A,COM0,SEG0 1B,COM1,SEG0 1C,COM0,SEG1 1D,COM1,SEG1 1E,COM0,SEG2 1F,COM1,SEG2 1G,COM0,SEG3 "$@"
}

# rejected MESSAGE [OPTION]...
rejected() {
	refuses "$1" import "${@:2}" t.csv
}

@test invalid_options {
	bad_options 'is not a workbook, so it has no sheet 2' --sheet 2
	bad_options "--strokes takes a lettering's name" --strokes a,b,c,d,e,f,7x
	bad_options '--partial takes numbers' --partial x
	bad_options '--cell names "P1-P2x", but' --cell P1-P2x=-
	bad_options ':5:13: the face has no place for this sign' --face 8.8.:88 --cell ALARM=sign
}

@test a_bar_on_the_command_line_replaces_only_its_namesake {
	printf '%s\n' '# --bar b=P1,P2' '# --bar c=bell,COL2' | cat - "$clock" | sed s/ALARM/icon:bell/ >t.csv
	shows_face 8888 --bar b=P2,P1
	same "$(property leds/led@3,3 label s) $(property leds/led@3,3 bar-segments)" 'b 3 1'
	same "$(property leds/led@3,7 label s) $(property leds/led@3,7 bar-segments)" 'c 3 5'
}

@test an_option_that_a_spreadsheet_quoted {
	local line

	for line in '"# --face 8.8:8.8"' '"# --face 8.8:8.8","",""'; do
		echo "$line" | cat - "$clock" >t.csv
		surely 8.8:8.8
	done
}

@test a_first_semicolon_is_not_a_comment {
	sed 's/,/;/g; s/^/;/' "$clock" | like_clock
}

@test names_of_two_words {
	sed 's/ALARM/LOW BAT/' "$clock" >wanted.csv
	sed 's/,/ | /g; s/.*/| & |/; s/ALARM/LOW\&nbsp;BAT/; s/COL2/&<br>/' "$clock" | reads_as wanted.csv
	cut -d, -f1,6- wanted.csv | tr , ' ' | reads_as wanted.csv
	cut -d, -f1,6- wanted.csv | transpose | tr , ' ' | reads_as wanted.csv
}

@test single_spaces_with_more_than_the_table {
	table 'PIN COM1 COM2' '5 BELL HORN' 'PIN COM1 COM2' '1 1A 1B' '2 1C 1D' '3 1E 1F' '4 1G P1'
	like_one
	has summary 'icons: "BELL", "HORN"'
	table 'PIN PORT COM1 COM2 COM3 COM4' '5 PA0 1F 1G 1E 1D' '6 PA1 1A 1B 1C P1 left'
	doubts 8. 'left in row 3: ignored'
	same "$(property "$digit@0" segments)" '0 1 1 1 2 1 3 0 2 0 0 0 1 0'
}

@test aligned_text {
	table 'PIN   1    2         3    4' 'COM1  1A   1B/ 1C    1D   1E' 'COM2  1F   1G        P1   X1'
	surely 8.
	same "$(property "$digit@0" segments)" '0 0 0 1 0 1 0 2 0 3 1 0 1 1'
	table 'PIN   1    2    3    4' 'SEG      0    1    2    3' 'COM1  1A   1C   1E   1G' 'COM2  1B   1D   1F   P1'
	like_one
}

@test coms_in_the_headings {
	after_two_pins PIN,COM1,COM2,3,4,5,6
	like_one
	sed -i '2s/,/,X1/' t.csv
	rejected 't.csv:2:2: "X1" is on the same pin as "COM1"'
	after_two_pins PIN,1,2,3,4,5,6 SEG,COM1,COM2,0,1,2,3
	like_one
	has summary 'COM1 is pin 1, COM2 is pin 2'
	table PIN,1-2,3,4,5,6 COM1,COM1,1A,1C,1E,1G COM2,,1B,1D,1F,P1
	like_one
	has summary 'COM1 is pin 1 and 2'
}

@test a_seg_row_with_gaps {
	table PIN,1,2,3,4,5 SEG,0,1,2,3,- "${one[@]/%/,-}"
	like_one
	sed -i '3s/-/BELL/' t.csv
	rejected 't.csv:1:6: this pin has no SEG number'
	table PIN,1,2,3,4,5,6 SEG,BP1,BP1,0,1,2,3 COM1,COM1,,1A,1C,1E,1G COM2,,COM2,1B,1D,1F,P1
	rejected 't.csv:2:3: the SEG row gives COM2 no backplane of its own'
}

@test parts_of_a_wrapped_table {
	table PIN,1,2,3,4,9 "${one[@]/%/,}" '' PIN,5,6,7,8 COM1,2A,2C,2E,2G COM2,2B,2D,2F,P2
	surely 8.8.
	table PIN,1,2,3,4 "${one[@]}" '' PIN,5,6,7,8 COM2,2A,2C,2E,2G COM3,2B,2D,2F,P2
	rejected 't.csv:6:1: this part of the table has other COMs'
	table PIN,1,2,3,4 "${one[@]}" '' SEG,5,6,7,8 COM1,2A,2C,2E,2G COM2,2B,2D,2F,P2
	rejected 't.csv:6:1: this part of the table has other PIN or SEG headings'
}

@test a_short_row_is_compared_with_another_digit {
	local rows=('PIN,COM1,COM2,COM3,COM4' '1,1F,1G,1E,1D' '3,2F,2G,2E,2D' '4,2A,2B,2C')

	table "${rows[@]}" 2,1A,1B,1C,BELL
	surely 88
	table "${rows[@]}" 2,BELL,1A,1B,1C
	rejected 't.csv:4:4: the row has only 3 of 4 cells'
}

@test coms_without_their_usual_labels {
	table "${one[0]/COM1/bit0}" "${one[1]/COM2/bit1}"
	doubts 8. '[com-labels]'
	same "$(property "$digit@0" dot-segment)" '1 3'
	table 1,1F,1G,1E,1D 2,1A,1B,1C 3,2F,2G,2E,2D
	rejected 't.csv:1:2: cannot find the rows and columns'
}

@test coms_without_strokes {
	table PIN,1,2 COM1,COM1, COM2,,COM2
	rejected 't.csv:2:1: found no segment pins for "COM1"'
	table COM0,BELL,HORN COM1,LOW,HIGH '' '' '' 1A,1B,1C,1D,1E,1F,1G
	rejected 't.csv:6:1: '
}

@test a_long_name_without_any_digit_suggests_other_rows {
	static lamp{1..6} "$(printf 'x%.0s' {1..56})"
	rejected $'at most 55 bytes\nhint: no digit was found either'
}

@test coms_in_a_list_of_pins {
	list 1{A..G} COM99
	rejected 't.csv:8:2: found "COM99", but no chip has more than 8 COMs'
	list 1{A..G} COM{0..8}
	rejected 't.csv:16:2: found "COM8", but no chip'
	list 1{A..G} COM2
	rejected 't.csv:8:2: found "COM2", but no COM1'
	list 1{A..G}
	echo ,COM >>t.csv
	surely 8
	sed -i s/COM/COM99/ t.csv
	rejected 'found "COM99"'
}

@test coms_in_a_list_of_elements {
	triples P1,COM99,SEG3
	rejected 't.csv:8:2: found "COM99", but no chip'
	triples P1,COM3,SEG3
	rejected 't.csv:8:2: found "COM3", but no COM2'
	triples 'P1,COM1,?'
	doubts 8 'P1, COM1 in row 8: ignored'
}

@test tied_strokes_with_the_letter_first {
	static A1 B/C1 {D..G}1
	surely 8
	same "$(property "$digit@0" segments)" "$(pairs 0 1 1 2 3 4 5)"
	static {A..F}1 G11/G21 {H..M}1
	surely 8 --strokes linux
	same "$(property "$digit@0" segments)" "$(pairs {0..6} {6..12})"
}

@test digits_with_few_strokes {
	static {A..G}1 B2
	doubts 88 'digit 2 lacks a c d e f g'
	static 1{A..F} 1G1 1G2 1H
	doubts 8 'digit 1 lacks i j k l m'
	static {1..3}{A..F} 1G1 2G2 3{G..K}
	doubts 888 'read with the lettering "linux"'
}

@test marks_without_a_digit_number {
	static 1{A..G} DP
	surely 8.
	static {1,2}.{1,2}{A..G} 2.COL
	doubts '88 88' '2.COL: left as an icon'
	digits 1P 2P 3P P1
	doubts 8.8.:8.8 'P1: named like a dot, but taken as a colon' --face 8.8.:8.8
	same "$(property "$digit@1" colon-segments)" '3 7'
}
