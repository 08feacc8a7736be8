#!/usr/bin/env bats
# shellcheck disable=SC2154 # glass.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# Reading and writing the glass file.

load glass

everything=${top:?}/tests/tool/glass/everything.csv

# saved_as SCRIPT: the clock, changed by this sed script, gives the same overlay.
saved_as() {
	clock
	seglcd overlay --chip pcf8545 g.csv >wanted 2>summary
	sed -E "$1" g.csv >other.csv
	exits 1 cmp -s g.csv other.csv
	exits 0 seglcd overlay --chip pcf8545 other.csv
	diff wanted out
}

# bad MESSAGE ROW...
bad() {
	glass "${@:2}"
	refuses "$1" overlay --chip pcf8545 g.csv
}

# bad_cell MESSAGE CELL: in row 4, column 3
bad_cell() {
	bad "$1" PIN,COM0,COM1 "1,$whole,icon:x" "2,,$2" && has err 'seglcd: g.csv:4:3: '
}

@test the_manual_is_true {
	local page=$top/Documentation/glass-file.rst

	sed -n '/as a bell. This is/,/^1\. /s/^   //p' "$page" >clock.csv
	exits 0 seglcd overlay --chip pcf85176 --preview 9:05 clock.csv
	has "$page" "$(sed 's/^./   &/' err)"
	sed -i s/2F/2Z/ clock.csv
	exits 1 seglcd overlay --chip pcf85176 clock.csv
	has "$page" "$(sed 's/^/   /' err)"
}

@test every_key_and_cell {
	local line=lines/line@0/digit wide=lines/line@1/digit@0

	overlay "$everything"
	lacks summary check:
	same "$(property . compatible s) $(property . nxp,bias)" 'nxp,pcf8576 2'
	same "$(property . nxp,subaddresses)" '9 0'
	has out.dts 'nxp,power-saving;'
	same "$(property lines/line@0 label s)" 'tank 2'
	same "$(property $line@0 segments)" '-1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 3 41'
	same "$(property $line@1 dot-segment) $(property $line@1 comma-segment)" '1 41 0 41'
	same "$(property $line@1 colon-segments)" '1 3 0 3'
	same "$(property $line@2 segments)" '3 2 2 2 1 2 3 2 0 2 3 3 2 3'
	same "$(property $wide segments)" \
		'3 5 1 5 0 5 3 6 2 6 1 6 0 6 0 6 3 7 2 7 1 7 0 7 3 8 2 8 2 5 3 6'
	same "$(property leds/led@1,8 label s) $(property leds/led@0,8 label s)" '=°C a,"b"'
	same "$(property leds/led@2,9 label s) $(property leds/led@2,9 bar-segments)" 'Low Battery 3 9'
	has summary 'COM1 is pin 1 and 40, COM2 is pin 2, COM4 is pin 4'
}

@test ways_of_saving {
	saved_as 's/$/\r/; 1s/^/\xef\xbb\xbf/'
	saved_as 's/,/;/g; s/$/;;/'
	saved_as 's/,/\t/g; s/$/\t/'
	saved_as 's/[^,]+/"&"/g'
	saved_as 's/,/ ,\xc2\xa0/g; s/^/  /'
	saved_as 's/.*/\L&/'
	saved_as 's/$/\n,,,\n/'
	saved_as '1s/^/\n/'
	saved_as 's/^([^,]*),([^,]*),([^,]*)/\1,\3,\2/'
	saved_as '/^5,/{h;d}; /^12,/G'
}

@test encodings {
	glass PIN,COM 1,icon:°C
	iconv -t UTF-16 g.csv >utf16.csv
	overlay --chip pcf8576 utf16.csv
	same "$(property leds/led@0,0 label s)" °C
	iconv -f UTF-8 -t CP1252 g.csv >windows.csv
	refuses 'windows.csv:3: the row is not valid UTF-8' overlay --chip pcf8576 windows.csv
	overlay --chip pcf8576 --encoding CP1252 windows.csv
	same "$(property leds/led@0,0 label s)" °C
	refuses 'unknown encoding "CP9"' overlay --chip pcf8576 --encoding CP9 windows.csv
	echo %PDF-1.4 >sheet.pdf
	refuses $'cannot read a PDF file\nhint: copy the table' overlay --chip pcf8576 sheet.pdf
}

@test a_later_version_is_refused {
	printf '%s\n' '# seglcd-glass 2' PIN,COM 1,icon:x >g.csv
	refuses 'not "seglcd-glass 2"' overlay --chip pcf8545 g.csv
}

@test nothing_may_come_before_the_first_line {
	clock
	sed -i '1i sep=,' g.csv
	refuses 'g.csv:1:1: the first line must be "# seglcd-glass 1", not "sep=,"' overlay --chip pcf8545 g.csv
}

@test bad_cells {
	local cell

	for cell in 2Z bell A1 P1 DP 1A/2A 2A/2A 2A/ COM0 1000A icon: bar:x bar:y:0 bar:y:256 =1+1 \
		"icon:$(printf 'x%.0s' {1..56})"; do
		bad_cell "unknown cell \"$cell\"" "$cell"
	done
	bad_cell '"1B" conflicts with "1A/1B/1C/1D/1E/1F/1G" in row 3, column 2' 1B
	bad_cell '"icon:x" conflicts with' icon:x
	bad_cell '"bar:x:1" conflicts with' bar:x:1
	bad_cell 'step 1 is missing' bar:y:2
	bad_cell 'there is no such digit' DP2
	bad_cell 'digit 2 lacks b c d e f g' 2A
	bad_cell 'not known yet' '?'
	bad_cell 'the quote is not closed' '"icon:y'
	bad 'g.csv:5:2: "COL1" conflicts' PIN,COM0,COM1 "1,$whole,COL1" 2,COL1, 3,COL1,
	bad '"icon:a!b" conflicts with "icon:a/b"' PIN,COM 1,icon:a/b '2,icon:a!b'
}

@test names_cannot_control_the_terminal {
	local character

	for character in $'\e' $'\x7f' $'\xc2\x9b' $'\xd8\x9c' $'\xe2\x80\x8f' $'\xe2\x80\xae' \
		$'\xe2\x81\xa6'; do
		bad_cell 'control or direction-changing' "icon:a${character}b"
		lacks err "$character"
		bad 'invalid label' "# line: a${character}b 1" PIN,COM "1,$whole"
	done
}

@test bad_rows {
	bad 'g.csv:2:1: unexpected heading "COM0"' COM0,COM1 1A,1B
	bad 'g.csv:2:3: unexpected heading "Remark"' PIN,COM0,Remark
	bad 'g.csv:2:3: "COM0": each COM needs' PIN,COM0,COM0
	bad 'g.csv:2:10: "COM8": no chip' "PIN$(printf ,COM%d {0..8})"
	bad 'g.csv:2:2: the heading row has no COM' PIN
	bad 'no row for a pin' PIN,COM0
	bad 'no row for a pin' '# only a comment'
	bad 'the glass has no stroke or icon' PIN,COM 1,
	bad 'g.csv:3:1: PIN takes a number from 0 to 999, not "x"' PIN,COM x,icon:a
	bad 'g.csv:4:1: PIN takes a number from 0 to 999, not "#REF!"' PIN,COM 1,icon:a '#REF!,icon:b'
	bad 'g.csv:4:1: PIN "1" is also in row 3' PIN,COM 1,icon:a 1,icon:b
	bad 'g.csv:4:2: SEG "7" is also in row 3' PIN,SEG,COM 1,7,icon:a 2,7,icon:b
	bad 'g.csv:3:4: pin 1 has no segment output' PIN,SEG,COM0,COM1 1,,,icon:a
	bad 'g.csv:3:3: cell "icon:b" is under no heading' PIN,COM 1,icon:a,icon:b
}

@test bad_header_lines {
	local rows=("PIN,COM" "1,$whole")

	bad 'g.csv:2:1: unknown key "colour"' '# colour: red' "${rows[@]}"
	bad 'g.csv:3:1: "bias" is given twice' '# bias: 1/2' '# bias: 1/3' "${rows[@]}"
	bad '"rotate" has no value' '# rotate:' "${rows[@]}"
	bad 'rotate takes yes or no' '# rotate: 180' "${rows[@]}"
	bad 'bias takes 1/2, 1/3 or 1/4, not "1/5"' '# bias: 1/5' "${rows[@]}"
	bad 'g.csv:2:1: line takes numbers' '# line: 1-' "${rows[@]}"
	bad 'g.csv:2:1: partial takes numbers' '# partial: x' "${rows[@]}"
	bad 'line 0 has digit 2' '# line: 1-2' "${rows[@]}"
	bad 'digit 1 is in two lines' '# line: 1' '# line: 1' "${rows[@]}"
	bad 'the line has no digits' '# line: time' "${rows[@]}"
	bad 'g.csv:5:2: digit 2 is in no line' '# line: 1' "${rows[@]}" "2,${whole//1/2}"
	bad 'partial has digit 2' '# partial: 2' "${rows[@]}"
	bad 'com-pins lists 2 COMs' '# com-pins: 7-8' "${rows[@]}"
	bad 'com-pins takes a pin for each COM' '# com-pins: x' "${rows[@]}"
}

@test a_comment_that_looks_like_a_setting_is_reported {
	local comment

	for comment in --rotate 'bias 1/3' rotate=yes 'backplanes 3 2 1 0' 'line 0: 4-1' \
		'line time 4-1' 'chip select: 1' 'Power saving: yes' 'com pins: 1-4' 'rotate - yes'; do
		glass "# $comment" PIN,COM "1,$whole"
		overlay --chip pcf8545 g.csv
		has summary "warning: g.csv:2:1: \"$comment\" is only a comment"
	done
	glass '# line 2 is scratched' '# https://example.org' '# power from pin 3' \
		'## rotate: yes' PIN,COM "1,$whole"
	overlay --chip pcf8545 g.csv
	lacks summary warning
}

@test comments_are_cleaned_and_kept {
	glass '"# an open quote' '# padded, ;' $'# a\001b\xc2\xa0\001' PIN,COM 1,icon:a
	same "$(seglcd import g.csv | sed -n 2,4p)" $'# an open quote\n# padded\n# a b'
}

@test wiring_and_labels_are_written_back {
	glass PIN,COM "1,$whole"
	seglcd import --chip nxp,pcf8553 --chip-select 1 --boost --line a,b=1 g.csv >written.csv
	same "$(sed -n 2,5p written.csv)" $'# chip: pcf8553\n# chip-select: 1\n# boost: yes\n"# line: a,b 1"'
	seglcd import written.csv | cmp - written.csv
	refuses 'but --segments lists 2' import --segments 0-1 g.csv
}

@test default_lines {
	glass '# partial: 3' PIN,COM "1,$whole" "2,${whole//1/2}" 3,3H "4,${whole//1/4}" \
		"5,${whole//1/101}"
	face_is '88 8 8 8'
}

@test the_command_line_overrides_the_file {
	overlay --chip pcf85134 --subaddresses 0 --bias 1/3 --backplanes 0-3 --segments 10-17 \
		<(grep -v power-saving "$everything")
	same "$(property . compatible s) $(property . nxp,bias)" 'nxp,pcf85134 3'
	same "$(property leds/led@1,11 bar-segments)" '0 17'
}

@test bus_option_keeps_the_address_of_that_bus {
	clock '# address: 0x39'
	overlay --chip pcf8545 --bus i2c g.csv
	has summary 'on I2C at 0x39'
	overlay --chip pcf8545 --bus spi g.csv
	has summary 'on SPI, chip select 0'
	clock '# bus: spi' '# chip-select: 1'
	overlay --chip pcf8545 --bus spi g.csv
	has summary 'on SPI, chip select 1'
	overlay --chip pcf8545 --bus i2c g.csv
	has summary 'on I2C at 0x38'
	overlay --chip pcf8545 --address 0x39 g.csv
	has summary 'on I2C at 0x39'
}

@test upside_down {
	clock '# rotate: yes'
	sed -i s/icon:bell/DP4/ g.csv
	face_is 88.:8.8
	same "$(property lines/line@0/digit@0 segments)" '3 6 2 6 0 6 0 7 1 7 2 7 1 6'
	same "$(property leds/led@3,7 label s)" DP4
	bad 'not known yet' '# rotate: yes' PIN,COM '1,?'
}

@test any_board {
	clock
	overlay --chip pcf8545 --target i2c8 g.csv
	same "$(fdtget -p out.dtbo /__fixups__)" i2c8
	same "$(fdtget -l out.dtbo /)" $'fragment@0\n__fixups__'
	overlay --chip pcf8545 --target ecspi1 --chip-select 3 g.csv
	same "$(fdtget -p out.dtbo /__fixups__) $(property . reg)" 'ecspi1 3'
	refuses '--target takes the label' overlay --chip pcf8545 --target 'a>; b' g.csv
}

@test a_preview_does_not_flood_a_terminal {
	clock
	script -qec 'seglcd overlay --chip pcf8545 --preview 12 g.csv' /dev/null >screen </dev/null
	has screen 'preview of "12"'
	lacks screen /dts-v1/
	script -qec 'seglcd overlay --chip pcf8545 g.csv' /dev/null >screen </dev/null
	has screen /dts-v1/
	script -qec 'seglcd overlay --chip pcf8545 --preview 12 g.csv >saved' /dev/null >screen </dev/null
	seglcd overlay --chip pcf8545 g.csv | cmp - saved
}

@test wrong_first_line_is_never_silent {
	local first

	clock
	for first in '# seglcd-glas 1' '# seglcd-glass' '# seglcd-glass v1'; do
		sed "1c $first" g.csv >other.csv
		refuses 'the first line must be "# seglcd-glass 1"' overlay --chip pcf8545 other.csv
		lacks err newer
	done
	sed 1d g.csv >other.csv
	exits 0 seglcd overlay --chip pcf8545 other.csv
	has err '"# bias:" is ignored'
	sed '1d; s/bias.*/address: 0x39/' g.csv >other.csv
	exits 0 seglcd overlay --chip pcf8545 other.csv
	has err '"# address:" is ignored'
}

@test draft_is_called_a_draft {
	clock '# check: the face is a guess'
	overlay --chip pcf8545 g.csv
	has summary 'it is a draft'
	lacks summary check:
	clock
	overlay --chip pcf8545 g.csv
	lacks summary draft
}

@test cells_of_a_data_sheet_get_their_own_hint {
	local cell

	for cell in P7 7DP DP col; do
		bad_cell 'write DP2, COMMA2 or COL2' $cell
	done
	bad_cell 'put the digit first: 2F' F2
	bad_cell 'leave the cell empty' NC
	lacks err icon:
}

@test an_order_code_finds_its_glass {
	seglcd import --glass vim-878 >wanted
	seglcd import --glass VIM-878-DP-RC-S-LV | cmp - wanted
	refuses 'unknown glass' import --glass vim-8780
}

@test com_pin_has_no_row {
	clock '# com-pins: 2-5'
	overlay --chip pcf8545 g.csv
	has summary 'g.csv:4:1: com-pins has pin 5, which is also row 6'
}

@test file_and_known_glass_are_told_apart {
	clock
	refuses 'use --glass vim-878' overlay --chip pcf85176 vim-878
	refuses 'leave out --glass' overlay --chip pcf85176 --glass g.csv
}

@test invisible_characters_hide_no_key {
	saved_as $'s/^# bias/# \xe2\x80\x8ebias/'
	saved_as $'s/^# bias/# bias\xe2\x80\xae/'
	saved_as $'s/^# bias/# \xe2\x80\x8bbias\xef\xbb\xbf/'
	saved_as $'s/^# bias/#\xe3\x80\x80bias\xe2\x80\xaf/'
}
