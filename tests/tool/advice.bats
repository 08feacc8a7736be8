#!/usr/bin/env bats
# shellcheck disable=SC2154 # reading.bash names the tables
# SPDX-License-Identifier: GPL-2.0-only
# Each check and refusal of the importer, and what happens when its hints are pasted into a shell.
# test-packages: zip

load reading

# pasted HINT [OPTION]...: imports t.csv with the options, changed as the hint says.
pasted() {
	local hint=$1 options=()

	shift
	while (($#)); do
		if [[ $1 == --* && $hint == *", replace"*" $1 "*"with: --"* ]]; then
			shift
		else
			options+=("$1")
		fi
		shift
	done
	[[ $hint =~ (, add|\ with):\ (--.*) ]] || fail "no option in: $hint" || return
	eval "options+=(${BASH_REMATCH[2]})"
	exits 0 seglcd import "${options[@]}" t.csv
}

# follows MESSAGE CONDITION RESULT [OPTION]...: t.csv gives the message. Each of its hints can be
# pasted, and makes it go away. The hint with CONDITION puts RESULT into the glass file.
follows() {
	local hint found=0

	seglcd import "${@:4}" t.csv >/dev/null 2>first || true
	has first "$1" || return
	while read -r hint; do
		pasted "$hint" "${@:4}" || return
		[[ $hint == *--from-right ]] || lacks err "$1" || return
		[[ $hint == *"$2"* ]] || continue
		has out "$3" || return
		found=$((found + 1))
	done < <(message=$1 awk '!/^hint:/ { here = index($0, ENVIRON["message"]) }
		here && /^hint:.*(, add| with): --/' first)
	same "$found hints" "1 hints" || fail "$(<first)"
}

habit() {
	cp "$tables/habits/$1".* t.csv
}

@test every_check_is_in_the_manual_and_tested {
	local name

	sed -nE 's/^\t\{ "([a-z-]+)", .*/\1/p' "$top"/tools/seglcd/import/checks/*.c | sort >in_code
	sed -nE '/^List of checks/,$s/^.{2}([a-z-]+)\S\S .*--.*/\1/p' "$top/Documentation/pin-table.rst" |
		sort | diff in_code -
	has in_code face
	while read -r name; do
		grep -qF "[$name]" "$BATS_TEST_DIRNAME"/*.bats || fail "no test has [$name]"
	done <in_code
}

@test face {
	digits P1 P2 -
	follows '[face]' 'from the right' '# line: 3-1'
	has first 'the direction of the digits'
	has first 'it was read as 8.8.8;'
	lacks first 'add: --face'
	exits 0 seglcd import --face 8.8.8 t.csv
	is_empty err
}

@test marks {
	digits 1H 2H -
	doubts 8.8.8 '[letter-h]'
	digits P1 : -
	follows '[unused-marks]' confirms icon:: --face 8.88
	digits P1 P2 P3
	follows '[which-colon]' confirms '6,3A,3B,3C,COL2' --face 8.8.:8
	digits DP2 DP1 -
	follows '[dot-order]' confirms '2,1A,1B,1C,DP2' --face 8.8.8
	digits - S1 -
	follows '[moved-marks]' confirms '4,2A,2B,2C,DP2' --face 88.8 --cell S1=DP1
}

@test signs {
	local cell

	for cell in NEG "'sign'" -; do
		static "$cell" 1{A..G}
		doubts 8 '[possible-sign]'
		surely -8 --face -8
	done
}

@test a_dot_that_is_only_called_p {
	habit dot-named-P
	doubts 88 'P: left as an icon, but may be a dot or a colon [possible-marks]'
	follows 'the face has 1 dot' '"P"' ',1A,DP1' --backplanes 0-3 --face 8.8
}

@test a_colon_with_the_name_of_an_icon {
	habit colon-named-L1
	doubts 88.8 'L1: left as an icon, but may be a dot or a colon'
	follows 'the face has 2 marks' '"L1"' '2,COL1,' --face 8:8.8
	surely 8:8.8 --cell L1=COL1
}

@test a_stroke_misprinted_as_a_dot {
	habit stroke-misprinted-as-dot
	follows 'the dot of digit 2 is also' misprint $'3,2D,2E,2G,2F\n4,DP2,'
	follows 'the face has 2 dots' misprint $'3,2D,2E,2G,2F\n4,DP2,' --face 8.8.8
	follows '[missing-strokes]' misprint '3,2D,2E,2G,2F' --cell R2C5=icon
}

@test misprints {
	sed s/3E/3R/ "$clock" >t.csv
	follows '[misprint]' confirms 9,3F,3G,3E,3D
	sed s/3E/BE/ "$clock" >t.csv
	follows '[missing-strokes]' misprint 9,3F,3G,3E,3D
	follows '[missing-strokes]' either '# partial: 3'
	sed s/3E/3F/ "$clock" >t.csv
	follows 'stroke f of digit 3 is also' misprint 9,3F,3G,3E,3D
	sed s/3E/2E/ "$clock" >t.csv
	follows 'stroke e of digit 2 is also' misprint 9,3F,3G,3E,3D
}

@test letterings {
	habit lower-strokes-L-M-N
	follows 'cannot tell which stroke' 'G K, with H I J above and L M N below' \
		$'2,1H,1G1,1K,1L\n3,1I,1G2,1M,1D'
	static 1{A..F} 1G{1,2} 1H 1{J..N}
	follows '[lettering]' 'L M N below' $'12,1K\n13,1L\n14,1M'
	follows '[lettering]' 'N M L below' $'12,1M\n13,1L\n14,1K'
}

@test a_split_bottom_and_a_centre {
	local strokes=(--strokes 'a,b,c,d,f,g,k,m,h,i,j,n,o,p')

	habit split-bottom-and-centre
	follows '1E, 1L, 2E, 2L: left as icons' 'E is the right half of the bottom' $'1E,1D2\n2,1H,1I,icon:1L,1K\n3,1A1/1A2' "${strokes[@]}"
	follows '[unlisted]' confirms icon:2L --strokes "${strokes[1]},a,e"
	refuses 'stroke d of digit 1 is also' import "${strokes[@]}" --cell 1E=1D t.csv
	lacks err misprint
}

@test names {
	static S{1..8}
	follows '[no-digits]' confirms icon:S8
	static {A..G} {A..G}
	doubts 88 '[digit-order]'
	surely 88 --line 2-1
	static {1,2}{A..G} DP1 P1 P2
	follows '[namesakes]' confirms icon:P2
	static 1{A..G} X X
	follows '[fillers]' confirms $'8,\n9,'
	static 1{A..G} "it's" "it's"
	follows '[same-names]' confirms "9,icon:it's-2"
}

@test no_cell_that_looks_like_a_stroke_is_an_icon_without_a_check {
	local cell

	for cell in 1K 1X '2A*' "2A'" '2A(left)' '2A (2)'; do
		static 1{A..G} "$cell"
		follows '[like-strokes]' confirms "icon:$cell" --face 8
	done
	static 1{A..G} 'P1 (after digit 1)'
	doubts 8 '[possible-marks]'
}

@test refusals_of_names {
	static 1A 1{C..G} 1B/ALARM
	follows 'has several names' 'an icon' 7,icon:1B/ALARM
	static 1{A..G} '?'
	follows 'not known yet' ignore $'\n8,'
	static 1{A..G} "$(printf 'x%.0s' {1..56})"
	follows 'invalid icon name' place icon:R1C9
	static 1{A..G} $'a\e[31m'
	follows 'invalid icon name' place icon:R1C9
}

@test coms {
	cut -d, -f1,6- "$clock" | sed 's/^COM/D/' >t.csv
	follows '[com-labels]' opposite '# backplanes: 3-0'
	printf '%s\n' 1,1A 2,1B 3,1C 4,1D 5,1E 6,1F 7,1G >t.csv
	follows '[static]' '1 COM' '# backplanes: 0'
	habit dot-named-P
	follows '[name-order]' 'this order' '# backplanes: 0-3'
	sed -i 's/,2A,-/,2A/' t.csv
	follows '[short-list]' 'if they are' 8,2C,2B,2A,
	table PIN,1,2,3,4,5,6,7 COM1,COM1,,COM3,1A,1C,1E,1G COM2,,COM2,,1B,1D,1F,P1
	follows '[unused-com]' 'this order' '# backplanes: 0-1'
}

@test pins {
	table ,PC3,PC2,PC1,PC0 COM1,1A,1C,1E,1G COM2,1B,1D,1F,P1
	follows '[pin-order]' opposite $'\n3,1A,1B'
	table 'MCU pin,4,3,2,1' COM1,1A,1C,1E,1G COM2,1B,1D,1F,P1
	follows '[pin-label]' 'the pins' $'\n4,1A,1B'
	table PIN,8,7,6,5 Mapping,0,1,2,3 COM1,1A,1C,1E,1G COM2,1B,1D,1F,P1
	follows '[numbers]' outputs 8,0,1A,1B
	table PIN,40,3,27,12 COM1,1A,1C,1E,1G COM2,1B,1D,1F,P1
	doubts 8. '[scattered-pins]'
	table SEG,1,2,3,4 COM1,1A,1C,1E,1G COM2,1B,1D,1F,P1
	follows '[outputs]' 'is S0' $'\n0,1A,1B'
	table ,COM1,COM2 SEG9,1A,1B SEG2,1C,1D SEG1,1E,1F SEG0,1G,P1
	follows '[outputs]' 'are the outputs' 9,9,1A,1B
}

@test sheets {
	local name

	mkdir -p xl/worksheets
	for name in 1 2; do
		printf '<c t="inlineStr"><is><t>%s</t></is></c>' COM 1{A..G} "sheet$name" |
			sed 's|.*|<worksheet><sheetData><row>&</row></sheetData></worksheet>|' \
				>"xl/worksheets/sheet$name.xml"
	done
	zip -qr t.csv xl
	follows '[sheet]' other icon:sheet2
}

@test cells_outside_the_table {
	sed '2s/$/,BELL,HORN/' "$clock" >t.csv
	follows '[ignored]' note 12,4A,4B,4C,icon:ALARM
	table PIN,1,2,3,4,5 COM1,1E,1A,1B,1D COM2,AM,1G,1C,1F,PM
	follows '[short-row]' lost 5,,icon:PM
}

@test many_ignored_rows_make_one_check {
	{ cat "$clock" && printf '\n\n\n' && printf 'case %d: 1A | 1B | 2C,x\n' {1..20}; } >t.csv
	follows '[ignored]' note 12,4A,4B,4C,icon:ALARM
	same "$(grep -c '\[ignored\]$' first)" 1
	has first 'select its rows with --rows'
}

@test rows_after_a_gap_may_be_another_table {
	table PIN,COM0,COM1,COM2,COM3 5,1F,1G,1E,1D 6,1A,1B,1C,BAT '' 1,Rev,one,first,issue
	follows '[detached]' 'are pins' 1,icon:Rev
	exits 0 seglcd import --rows 1-3 t.csv
	lacks out Rev
	table PIN,COM0,COM1,COM2,COM3 5,1F,1G,1E,1D 6,1A,1B,1C,BAT '' 1,VCC,5V,3V3 2,SDA,A4,D2
	follows '[detached]' 'are pins' 2,icon:SDA
}

@test a_numbered_note_next_to_the_table {
	table PIN,COM0,COM1,COM2,COM3 5,1F,1G,1E,1D 6,1A,1B,1C,BAT 1,Viewing,angle,is,wide
	doubts 8 '"1" in row 4, column 1: taken as a pin, but it is out of order'
	has checks '[stray-pin]'
	surely 8 --segments 2,0,1
	transpose <t.csv >turned.csv
	mv turned.csv t.csv
	doubts 8 '"1" in row 1, column 4: taken as a pin'
}

@test a_part_of_repeated_icons_is_reported {
	table PIN,1,2 COM1,1F,1A COM2,1G,1B COM3,1E,1C COM4,1D,BAT '' \
		PIN,3,4 COM1,bar,bar COM2,bar,bar COM3,bar,bar COM4,MAX,MIN
	follows 'MAX, MIN in rows 8-11' note 2,1A,1B,1C,icon:BAT
}

@test rows_count_a_cell_with_a_line_break_once {
	table '"Two' 'lines"' PIN,COM1,COM2,COM3,COM4 5,1F,1G,1E,1D 6,1A,1B,1C,BAT 7,AM,PM,MIN,MAX '' '' 1A
	exits 0 seglcd import t.csv
	has err '1A in row 8'
	exits 0 seglcd import --rows 2-5 --cell R8C1=- t.csv
	has out icon:MAX
}

@test backplanes_in_the_seg_row_do_not_give_the_com_pins {
	table PIN,1,2,3,4,5,6 SEG,BP0,BP1,0,1,2,3 COM1,,,1A,1C,1E,1G COM2,,,1B,1D,1F,P1
	exits 0 seglcd import t.csv
	has out 3,0,1A,1B
	lacks out com-pins
}

@test a_label_from_the_hint_counts_wherever_it_stands {
	table LCD,LCD,COM0,COM1,COM2,COM3 name,Pin SEG0,8,1F,1G,1E,1D SEG1,7,1A,1B,1C,BAT \
		SEG2,6,2F,2G,2E,2D SEG3,5,2A,2B,2C,LOW
	follows 'column 2: these numbers were ignored' 'pins of' 5,2A,2B,2C
	table Broche,Net,MCU,COM0,COM1,COM2,COM3 '8,S0,RA0 SEG0,1F,1G,1E,1D' \
		'7,S1,RA1 SEG1,1A,1B,1C,BAT' '6,S2,RA2 SEG2,2F,2G,2E,2D' '5,S3,RA3 SEG3,2A,2B,2C,LOW'
	follows 'column 1: these numbers were ignored' 'pins of' 5,2A,2B,2C
}

@test a_last_row_of_words_is_not_prose {
	table 'Wire   PIN  COM1  COM2  COM3  COM4' 'red    5    1F    1G    1E    1D' \
		'blue   6    1A    1B    1C    BAT' 'brown  7    kg    lb    oz    NET'
	exits 0 seglcd import t.csv
	has out 7,icon:kg,icon:lb,icon:oz,icon:NET
}

@test numbered_strokes_are_suggested {
	static {A,B,C,D}{1..7}
	exits 0 seglcd import t.csv
	has err 'if A1 to A7 are one digit'
}

@test a_glass_file_in_another_format_is_refused {
	seglcd import --backplanes 3-0 "$clock" 2>/dev/null |
		sed '1i <table>
		     s/,/<td>/g; s/^/<tr><td>/' >t.html
	refuses 'this is a glass file' import t.html
	has err 'save it as CSV'
}
