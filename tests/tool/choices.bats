#!/usr/bin/env bats
# shellcheck disable=SC2094,SC2154 # reads_as only reads its table, and reading.bash names it
# SPDX-License-Identifier: GPL-2.0-only
# The options for what a table cannot say, and what is drawn before any boot.

load reading

# drawing TITLE: the five rows under the summary's line that begins so.
drawing() {
	grep -A5 "^$1" summary | sed 1d
}

@test cell {
	static 1{A..G} S1 S2 '"a,b"' T1
	surely 8.: --cell S1=DP1 --cell S2=COL1 --cell a,b=icon:bell --cell T1=-
	has summary 'icons: "bell"'
	refuses '--cell names "S3", but the table has no such element' \
		overlay --chip pcf8545 --cell S1-S3=icon t.csv
	refuses '--cell names "R7C1"' overlay --chip pcf8545 --cell R7C1=1A t.csv
	refuses '--cell takes CELLS=MEANING' overlay --chip pcf8545 --cell S1 t.csv
	refuses 'digit 1 has no stroke "1K"' overlay --chip pcf8545 --cell S1=1K t.csv
}

@test cell_leaves_a_heading_of_the_same_name {
	table IC,S0,S1,S2,S3 COM1,1A,1C,1E,1G COM2,1B,1D,1F,S1
	surely 8. --cell S1=DP1
	has summary 'on segments 0-3'
}

@test cell_for_labels {
	cut -d, -f1,6- "$clock" | sed 's/^COM1/w/; s/^COM2/x/; s/^COM3/y/; s/^COM4/z/' >t.csv
	refuses 'labelled COM1, COM2' overlay --chip pcf8545 t.csv
	like_clock --cell={R2C1=COM1,x=COM2,y=COM3,z=COM4} <t.csv
	sed s/ALARM/COM/ "$clock" >t.csv
	refuses 'add: --cell R5C13=icon' overlay --chip pcf8545 t.csv
	surely 8.8.:88 --cell R5C13=icon
}

@test bar {
	static 1{A..G} B1 B2 B3 P7 P8
	surely 8 --bar battery=B3-1 --bar 'signal=P7, P8'
	same "$(property leds/led@0,9 label s)" battery
	same "$(property leds/led@0,9 bar-segments)" '0 8 0 7'
	same "$(property leds/led@0,a bar-segments)" '0 11'
	has summary 'bar "battery": 3 steps'
	lacks summary icons:

	refuses '--bar names "B4"' overlay --chip pcf8545 --bar b=B1-B4 t.csv
	refuses '--bar names "B1" twice' overlay --chip pcf8545 --bar a=B1 --bar b=B1,B2 t.csv
	refuses 'two bars are called "a"' overlay --chip pcf8545 --bar a=B1 --bar a=B2 t.csv
	refuses '--bar takes NAME=CELLS' overlay --chip pcf8545 --bar B1,B2 t.csv
}

@test rotate {
	cp "$clock" t.csv
	surely 88.:8.8 --rotate
	same "$(property "$digit@0" segments)" '3 6 2 6 0 6 0 7 1 7 2 7 1 6'
	same "$(property "$digit@1" colon-segments)" '3 5'
	same "$(property "$digit@2" dot-segment)" '3 1'

	static 1{A..F} 1G{1,2} 1{H..M} P1
	surely 8 --rotate --strokes linux
	same "$(property "$digit@0" segments)" "$(pairs 3 4 5 0 1 2 7 6 {13..8})"
	has summary 'icons: "P1"'
	static 1{A1,B,C,D1,E,F,G1,G2,H,I,J,K,L,M,A2,D2}
	surely 8 --rotate --strokes linux
	same "$(property "$digit@0" segments)" "$(pairs 15 4 5 14 1 2 7 6 {13..8} 3 0)"
	static 1B 1C 2{A..G}
	surely 81 --rotate
}

@test options_in_the_table {
	digits - COL1 - B1
	sed -i '1i# A clock, with COM1, COM2 and "1A\n# --face 88:88\n# --chip pcf8566\n# --cell B1=bell' t.csv
	overlay t.csv
	has summary 'pcf8566 on I2C at 0x3e'
	has summary 'icons: "bell"'
	lacks summary check:
	surely 888:8 --face 888:8 --cell B1=horn
	has summary 'icons: "horn"'

	sed 's/$/,,,/' t.csv | tr , ';' | reads_as t.csv
	echo '# --install mine' >>t.csv
	refuses 't.csv:10: --install is not allowed' overlay t.csv
}

@test the_summary_draws_the_glass {
	static 1{B,C} P1 2{A..G} COL2
	shows_face 1.8: --face 1.8:
	same "$(drawing 'line 0')" "$(printf '%s\n' '        ---' '    |  |   |o' '        ---' \
		'    |  |   |o' '     .  ---')"
}

@test preview {
	overlay --chip pcf8545 --preview 7:1 "$clock"
	same "$(drawing 'preview of "7:1" on line 0$')" "$(printf '%s\n' '        ---' \
		'           |o     |' '' '           |o     |')"
	overlay --chip pcf8545 --preview 12345 "$clock"
	has summary 'too long and scrolls'

	overlay --chip pcf8545 --line 1-2 --line 3-4 --preview 1 --preview - "$clock"
	same "$(drawing 'preview of "-" on line 1')" $'\n\n ---'
	bad_options 'has 2 texts, but the glass has 1 line' --chip pcf8545 --preview 1 --preview 2
	bad_options 'the driver does not support' --chip pcf8545 --preview 温
}

@test known_glass {
	exits 0 seglcd glasses
	has out 'vim-878 '
	seglcd glasses VIM878 | diff - "$top/tools/seglcd/glasses/vim-878.csv"
	seglcd overlay --chip pcf8545 --glass vim-878 >known
	seglcd glasses vim-878 | seglcd overlay --chip pcf8545 - | diff - known

	refuses 'unknown glass "vim-879"' overlay --chip pcf8545 --glass vim-879
	exits 2 seglcd overlay --chip pcf8545 --glass vim-878 "$clock"
}
