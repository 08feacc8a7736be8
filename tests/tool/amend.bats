#!/usr/bin/env bats
# shellcheck disable=SC2154 # glass.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# Options that change a glass file or a known glass.

load glass

setup() {
	clock
}

# bad MESSAGE OPTION...
bad() {
	refuses "$1" overlay --chip pcf85134 "${@:2}" g.csv
}

@test cells {
	face_is 888:8 --cell bell=alarm --cell P1,R8C5=icon --cell COL2=col3 --cell 1A=1B --cell 1B=1A
	has summary 'icons: "DP1", "DP2", "alarm"'
	same "$(property lines/line@0/digit@0 segments)" '1 1 0 1 2 1 3 0 2 0 0 0 1 0'
	bad '--cell names "x"' --cell x=-
	bad 'takes CELLS=MEANING' --cell bell
	bad 'invalid meaning "1A/2A"' --cell bell=1A/2A
	bad 'g.csv:12:5: "1A" conflicts' --cell bell=1A
}

@test sign_and_half_digit {
	face_is -18.8.88 --cell bell=sign --cell COL2=half
	face_is -888.:8. --cell bell=sign --from-right
	glass PIN,COM0,COM1,COM2,COM3 4,icon:Y,icon:K,icon:Q 5,1F,1G,1E,1D 6,1A,1B,1C,DP1 \
		7,2F,2G,2E,2D 8,2A,2B,2C
	face_is -1.8.8 --cell Y=sign --cell K=half --cell Q=DP0 --face -1.8.8
	same "$(property lines/line@0/digit@1 dot-segment)" '2 0'
}

@test unknown_cells_can_be_left_out_as_the_hint_says {
	glass SEG,COM0,COM1 '0,1A,?' 1,DP2,bar:b:2
	bad "add: --cell '?=-'"
	face_is 8 --cell '?=-'
	has summary 'icons: "DP2", "b2"'
}

@test a_new_icon_gets_a_free_and_valid_name {
	glass PIN,COM0,COM1,COM2 "1,$whole,DP1,icon:DP1" "2,?,bar:$(printf 'x%.0s' {1..55}):2,bar:a:1"
	face_is 8 --cell R3C3=icon --cell '?=-'
	has summary 'icons: "a", "DP1-2", "DP1", "icon-1"'
}

@test bars {
	face_is 88:88 --bar level=bell,DP2-1
	same "$(property leds/led@3,7 bar-segments)" '3 3 3 1'
	bad 'names this cell twice' --bar level=bell,bell
	bad 'takes NAME=CELLS' --bar level
	bad 'a name cannot be empty' --bar =bell

	overlay --chip pcf85134 --glass gh08172t --bar bar=bar3-1
	same "$(property leds/led@3,9 bar-segments)" '2 11 3 11'
	same "$(property leds/led@2,9 label s)" bar4
}

@test lines {
	face_is '8.8.: 88' --line hours=1-2 --line 3-4
	same "$(property lines/line@0 label s)" hours
	face_is 888.:8. --from-right
	bad 'digit 4 is in no line' --line 1-3
	bad 'cannot begin or end with a space' --line ' top=1-4'
	for label in $'\xff' $'\xc3a' $'\xed\xa0\x80'; do
		bad 'must be UTF-8 text' --line "$label=1-4"
	done
	clock '# line: 4-1'
	face_is 888.:8. --from-right
}

@test faces {
	face_is 8.8.:88 --face 8.8.:88
	face_is '8:8 8.8.' --face '8:8 8.8.'
	same "$(property lines/line@1/digit@0 dot-segment)" '3 1'
	face_is 8.8:88 --face .8.8:88
	has summary 'icons: "DP1"'
	bad 'the face has 3 digits' --face 8.8.:8
	bad 'the face has a half digit' --face 1.8.:88
	bad 'the face has 0 dots' --face 88:88
	bad 'more digits in --line than in the face' --face '8.8.: 88' --line 1-4
	bad 'is not a valid face' --face 12:34
}

@test a_known_glass_keeps_its_face {
	overlay --chip pcf85134 --glass gdc04212 --from-right
	has summary '8.8.:8.8 (7-segment digits 4-1'
	overlay --chip pcf85134 --glass gdc04212 --line 4-1
	has summary '8.8.:8.8 (7-segment digits 4-1'
}

@test strokes_are_read_in_another_lettering {
	face_is 8.8.:88 --strokes a,f,e,d,c,b,g
	same "$(property lines/line@0/digit@0 segments)" '0 1 0 0 2 0 3 0 2 1 1 1 1 0'
	refuses 'does not list "1I"' overlay --chip pcf85134 --glass vim-828 --strokes st
}

@test other_options_for_pin_tables_cannot_change_the_glass {
	bad '--rows cannot leave out' --rows 1-4
	bad '--sheet is for a workbook' --sheet 1
	face_is 8.8.:88 --strokes st --partial 1 --rows 1-99
}
