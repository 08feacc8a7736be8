#!/usr/bin/env bats
# shellcheck disable=SC2154 # reading.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# What a table and the options mean, read back from the compiled overlay.

load reading

@test clock {
	overlay --chip pcf8545 --segments 10-17 "$clock"
	same "$(property . compatible s)" nxp,pcf8545
	same "$(property . reg x)" 38
	same "$(property . nxp,backplanes)" 4
	same "$(property "$digit@0" segments)" '0 11 1 11 2 11 3 10 2 10 0 10 1 10'
	same "$(property "$digit@3" segments)" '0 17 1 17 2 17 3 16 2 16 0 16 1 16'
	same "$(property "$digit@0" dot-segment)" '3 11'
	same "$(property "$digit@1" colon-segments)" '3 15'
	same "$(property leds/led@3,11 reg)" '3 17'
	same "$(property leds/led@3,11 label s)" ALARM
	same "$(fdtget out.dtbo /__fixups__ i2c_arm)" "/fragment@0:target:0 /fragment-1:target:0"
	has summary 'pins 5-12 on segments 10-17'
	has summary '8.8.:88'
}

@test segment_and_backplane_order {
	overlay --chip pcf8545 "$clock"
	same "$(property "$digit@0" segments)" '0 1 1 1 2 1 3 0 2 0 0 0 1 0'
	overlay --chip pcf8545 --segments 43-40,7,0-2 --backplanes 3-0 "$clock"
	same "$(property "$digit@0" segments)" '3 42 2 42 1 42 0 43 1 43 3 43 2 43'
	same "$(property "$digit@1" colon-segments)" '0 0'
}

@test seg_row {
	overlay --chip pcf8545 "$tables/meter.csv"
	same "$(property . nxp,backplanes)" 8
	same "$(property "$digit@0" segments)" '0 35 1 35 5 35 6 35 4 35 2 35 3 35'
	same "$(property leds/led@5,d label s)" K1

	sed '1aSEG,BP3,BP2,BP1,BP0,S20,S21,S22,S23,S24,S25,S26,S27' "$clock" >t.csv
	overlay --chip pcf8545 t.csv
	same "$(property "$digit@0" dot-segment)" '0 21'
	overlay --chip pcf8545 --segments 0-7 --backplanes 0-3 t.csv
	same "$(property "$digit@0" dot-segment)" '3 1'
	has summary "replaces the file's SEG numbers"
}

@test unknown_label_is_reported {
	table Line,35,34 COM1,1A,1B
	doubts 8 '[pin-label]'
	overlay --chip pcf8545 --cell R1C1=PIN t.csv
	has summary 'pins 34-35 on segments 0-1'
	overlay --chip pcf8545 --cell Line=SEG t.csv
	has summary 'on segments 35-34'
}

@test empty_pins {
	table PIN,1,2,3 COM1,1B,-,1C
	overlay --chip pcf85134 t.csv
	has summary 'pins 1,3 on segments 0,2'
	has summary 'each empty pin (2)'
	overlay --chip pcf85134 --segments 5-7 t.csv
	has summary 'on segments 5,7'
	overlay --chip pcf85134 --segments 5-6 t.csv
	has summary 'on segments 5-6'
}

@test mux_follows_the_coms {
	local case chip coms mux

	for case in pcf8545:3:4 pcf8545:5:6 pca8547:1:1 pca8547:2:2 pca8547:3:4 pcf85134:3:3; do
		IFS=: read -r chip coms mux <<<"$case"
		seq "$coms" | sed 's/.*/COM&,X&/' >t.csv
		overlay --chip "$chip" t.csv
		same "$(property . nxp,backplanes)" "$mux"
	done
}

@test bus_address_and_bias {
	overlay --chip PCF8534 --address 0x39 --bias 1/2 "$clock"
	same "$(property . compatible s)" nxp,pcf8534
	same "$(property . reg x)" 39
	same "$(property . nxp,bias)" 2

	overlay --chip pca8547 --bus spi --chip-select 1 "$clock"
	same "$(property . reg)" 1
	same "$(property . spi-max-frequency)" 1000000
	same "$(fdtget out.dtbo /__fixups__ spidev1 /__fixups__ spi0 /fragment@1/__overlay__ status)" \
		$'/fragment@1:target:0\n/fragment-0:target:0 /fragment@2:target:0\ndisabled'
}

@test cascade {
	overlay --chip pcf85134 --subaddresses 5,2 --segments 112-119 "$clock"
	same "$(property . nxp,subaddresses)" '5 2'
	same "$(property leds/led@3,77 reg)" '3 119'
}

@test lines {
	overlay --chip pcf8545 --line 'hour "h"=1-2' --line 4,3 "$clock"
	same "$(property lines/line@0 label s)" 'hour "h"'
	same "$(property lines/line@1/digit@1 segments)" '0 5 1 5 2 5 3 4 2 4 0 4 1 4'
	overlay --chip pcf8545 --from-right "$clock"
	same "$(property "$digit@3" dot-segment)" '3 1'
	has summary 'digits 4-1'
}

@test tied_and_missing_strokes {
	local tied

	for tied in 1B/1C 1b/c B1+C1 '"1B, 1C"' 1BC; do
		table "COM,$tied,2ADEG,2B"
		overlay --chip pcf85134 t.csv
		same "$(property "$digit@0" segments)" '-1 -1 0 0 0 0 -1 -1 -1 -1 -1 -1 -1 -1'
	done
	same "$(property "$digit@1" segments)" '0 1 0 2 -1 -1 0 1 0 1 -1 -1 0 1'
	has summary 'line 0: 18 '
	has summary 'digit 2 lacks c f'
}

@test comma_and_colon_of_two_elements {
	table COM,1A,P1,COMMA1,COL1,COL1
	overlay --chip pcf85134 t.csv
	same "$(property "$digit@0" comma-segment)" '0 2'
	same "$(property "$digit@0" colon-segments)" '0 3 0 4'
}

@test fourteen_segments {
	local cells

	for cells in "$(printf ,1%s {A..F} G1 G2 {H..M})" "$(printf ,1%s {A..F} G1 G2 H {J..N})" \
		"$(printf ,%s1 {A..F} G1 G2 {H..M})"; do
		table "COM$cells"
		overlay --chip pcf85134 t.csv
		same "$(property "$digit@0" segments)" "$(pairs {0..13})"
	done
}

@test fourteen_segments_with_other_letters {
	table "COM$(printf ,1%s {A..N})"
	refuses 't.csv:1:9: cannot tell which stroke' overlay --chip pcf85134 t.csv
	overlay --chip pcf85134 --strokes a,b,c,d,e,f,g,k,h,i,j,n,m,l t.csv
	same "$(property "$digit@0" segments)" "$(pairs 0 1 2 3 4 5 6 10 7 8 9 13 12 11)"

	# P is a stroke of the wide digit, and still the dot of the narrow one.
	table "COM$(printf ,1%s {A..H} J K L M N P),2A,2B,P2"
	overlay --chip pcf85134 --strokes a,b,c,d,e,f,g,h,j,k,l,m,n,p t.csv
	same "$(property "$digit@0" segments)" "$(pairs {0..13})"
	same "$(property lines/line@1/digit@0 dot-segment)" '0 16'
}

@test half_digit_joins_a_wide_line {
	overlay --chip pca8547 "$tables/starburst.md"
	same "$(property "$digit@0" segments | wc -w)" 28
	has summary '1.8.8 (14-segment digits 1-3'
}

@test names_stay_text {
	local i names=('"; }; x = "y' 'back\slash' '/* open' '/include/ "/x"' '°C 電池'
		'%s%n' '\x41' '&{/}' '24H' 'icon:1A')

	{
		printf COM
		printf ',"%s"' "${names[@]//\"/\"\"}"
	} >t.csv
	overlay --chip pcf85134 t.csv
	for i in "${!names[@]}"; do
		same "$(property "leds/led@0,$(printf %x "$i")" label s)" "${names[i]#icon:}"
	done
}

@test icon_name_length {
	local longest

	longest=$(printf 'x%.0s' {1..55})
	table "COM,$longest"
	overlay --chip pcf85134 t.csv
	same "$(property leds/led@0,0 label s)" "$longest"
	bad_table "t.csv:1:2: invalid icon name" "COM,${longest}x"
	bad_table "a name cannot be empty" COM,icon:
}

@test doubled_names {
	bad_table 't.csv:2:3: stroke a of digit 1 is also in row 1, column 2' \
		COM1,1A,1B COM2,1C,A1
	bad_table 't.csv:3:3: stroke a of digit 1 is also in row 2, column 2' \
		PIN,COM1,COM2 1,1A,1B 2,1C,1A
	bad_table 't.csv:1:4: the dot of digit 1 is also' COM,1A,DP1,1DP
	bad_table 't.csv:1:5: the colon of digit 1 is also' COM,1A,COL1,COL1,COL1
	bad_table 't.csv:2:1: the COM is repeated' COM1,1A COM1,1B
	bad_table 't.csv:1:3: pin 1 is also' PIN,1,1 COM1,1A,1B
	bad_table 't.csv:1:3: segment 4 is also' SEG,4,4 COM1,1A,1B
}

@test shared_elements {
	local cell

	for cell in 1B/2B 1B/P1 1B/ALARM P1/COL1; do
		bad_table 'only strokes of one digit' "COM,1A,$cell,2A"
	done
	bad_table 't.csv:2:2: "1B" is on the same pin as "COM1"' COM1,COM1,1A COM2,1B,1C
}

@test ambiguities {
	bad_table 't.csv:1:3: this element is not known yet' 'COM,1A,?'
	bad_table 't.csv:2:1: found "COM3", but no COM2' COM1,1A COM3,1B
	bad_table 't.csv:2:2: found no COM label for "1B"' COM1,1A CON2,1B
	bad_table 't.csv:2:3: found no pin number for "1B"' PIN,1 COM1,1A,1B
	bad_table 't.csv:2:3: found no pin number for "1B"' SEG,1 COM1,1A,1B
	bad_table 't.csv:1:3: the quote is never closed' 'COM1,1A,"1B' COM2,1C
	bad_table 'no stroke or icon' PIN,1 COM1,-
}

@test wiring_beyond_the_chip {
	refuses 'COM4 needs backplane 4, but the pca8546 has only 0 to 3' \
		overlay --chip pca8546 "$tables/meter.csv"
	bad_options 'pin 12 needs segment 44' --chip pcf8545 --segments 37-44
	bad_options 'needs segment 42' --chip pcf8545 --segments 35-42 --backplanes 2-5
	bad_options 'needs segment 40' --chip pcf8545 --segments 33-40 --backplanes 4-7
	bad_options 'with --subaddresses' --chip pcf85134 --segments 53-60
	bad_options '8 segment pins (8 in use), but --segments lists 7' --chip pcf8545 --segments 0-6
	bad_options '4 COMs, but --backplanes lists 3' --chip pcf8545 --backplanes 0-2
	seq 9 | sed 's/.*/COM&,X&/' >t.csv
	refuses 'no chip has more than 8 COMs' overlay --chip pcf8545 t.csv
}

@test bad_options {
	bad_options 'name it with --chip'
	bad_options 'unknown chip "ht1621"' --chip ht1621
	bad_options 'if "T" is the package suffix, the chip is pcf85176' --chip PCF85176T
	bad_options 'if "T/2,118" is the package suffix, the chip is pcf8576d' --chip PCF8576DT/2,118
	bad_options 'unknown chip' --chip pcf85761
	lacks err suffix
	bad_options 'only I2C' --chip pcf85134 --bus spi
	bad_options 'i2c or spi' --chip pcf8545 --bus usb
	bad_options '0x38 or 0x39' --chip pcf8545 --address 0x70
	bad_options '--address is for I2C' --chip pcf8545 --bus spi --address 0x38
	bad_options 'from 0 to 1' --chip pcf8545 --chip-select 2
	bad_options 'takes 1/2 or 1/3' --chip pcf85134 --bias 1/4
	bad_options 'no subaddresses' --chip pcf8545 --subaddresses 0
	bad_options 'has 3 twice' --chip pcf8545 --segments 0-6,3
	bad_options 'numbers and ranges' --chip pcf8545 --segments 0-
	bad_options '7, 14 or 16 letters' --chip pcf8545 --strokes a,b
	bad_options 'digit 4 is in no line' --chip pcf8545 --line 1-3
	bad_options 'digit 3 is in two lines' --chip pcf8545 --line 1-3 --line 3-4
	bad_options 'has digit 5, but no cell' --chip pcf8545 --line 1-5
}
