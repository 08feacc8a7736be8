#!/usr/bin/env bats
# shellcheck disable=SC2094,SC2154 # reads_as only reads its table, and reading.bash names it
# SPDX-License-Identifier: GPL-2.0-only
# How a table names its digits' parts, and what is an icon.

load reading

# renamed EXPRESSION: the clock with its strokes' names changed. \1 is the digit, \2 the letter.
renamed() {
	sed -E "2,\$s/\\b([1-4])([A-G])\\b/$1/g" "$clock"
}

@test styles_of_names {
	local style

	for style in '\1-\2' '\1_\L\2' '\1.\2' '\2\1' '\2_\1' 'A\1\2' 'A\1-\L\2' 'D\1_\2' 'DIG\1_\2' \
		'SEG_\1\2' 'SEG_\2\1' "'\\1\\2'" '(\1\2)' '_\1\2'; do
		renamed "$style" | like_clock
	done
	renamed 'A\1\2' | sed 's/P\([12]\)/A\1DP/g; s/COL2/A2COL/' | like_clock
	sed "s/P1/'p1'/; s/P2/2D.P./" "$clock" | like_clock
}

@test icons_that_look_like_strokes {
	static 1{A..G} B{1..4} G0 CA1 DEG1 E7 K1 24H
	surely 8
	has summary '"B1", "B2", "B3", "B4", "G0", "CA1", "DEG1", "E7", "K1", "24H"'
	static A1{A..G} B{1..3} C{1..3} 3D 4G
	surely 8
	static {A..G}1 CA1 3D
	surely 8
	has summary '"CA1", "3D"'
}

@test a_series_in_the_digits_own_style {
	static {A..G}1 B{5..7}
	doubts 8 'B5, B6, B7: named like strokes'
	surely 8 --bar level=B5-7
}

@test two_styles_are_two_lines {
	static L{1,2}{A..G} S1{A..G} L1DP
	surely '8.8 8'
	static {1,2}{A..G} {A..G}1
	surely '88 8'
	surely '8 88' --line 101 --line 1-2
	static 1{A..G} {A..G}2
	surely 88
}

@test digits_without_numbers {
	static {A..G} DP AC
	surely 8.
	static {A..F} G1 G2 {H..M}
	doubts 8 '[lettering]'
	same "$(property "$digit@0" segments)" "$(pairs {0..13})"

	renamed '\2' | sed 's/P[12]/DP/g' >t.csv
	doubts 8.8.:88 'were numbered along the pins'
	like_clock --line 1-4 <t.csv

	static 1{A..G} A C F
	surely 8
}

@test dots_lettered_h {
	digits 1H 2H -
	doubts 8.8.8 '1H, 2H: taken as dots'
	surely 8.8.8 --face 8.8.8
}

@test p_beside_dp {
	static {1,2}{A..G} DP1 P1 P2
	doubts 8.8 'P1, P2: left as icons' --face 8.8
	surely 8.8 --face 8.8 --cell P1-P2=icon
}

@test letterings_that_the_letters_tell {
	static 1{A..H} 1{J,K,M,N,P,Q} 1DP
	doubts 8. '--strokes st'
	same "$(property "$digit@0" segments)" "$(pairs 0 1 2 3 4 5 6 10 7 8 9 13 12 11)"
	static 1{A..H} 1{K,M,N,P,R,S,T,U}
	doubts 8 '--strokes sixteen'
	same "$(property "$digit@0" segments)" "$(pairs 0 2 3 5 6 7 15 11 8 9 10 14 13 12 1 4)"
}

@test letterings_that_they_do_not {
	static 1{A..N}
	refuses 'G K, with H I J above and N M L below, add: --strokes varitronix' overlay --chip pcf85134 t.csv
	has err 'G H, with I J K above and L M N below, add: --strokes rows'
	surely 8 --strokes rows
	same "$(property "$digit@0" segments)" "$(pairs {0..13})"

	static 1{A..H} 1{J..N} 1P
	refuses 'N J, with P G H above and M L K below, add: --strokes clockwise' overlay --chip pcf85134 t.csv
	static 1{A..P}
	refuses "hint: list the drawing's letters" overlay --chip pcf85134 t.csv
	surely 8 --strokes a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p
	same "$(property "$digit@0" segments)" "$(pairs {0..15})"
	doubts 8 '1I, 1L, 1O: left as icons' --strokes st
}

@test thirteen_strokes {
	static 1{A..M}
	doubts 8 'a single G stands for both'
	surely 8 --strokes linux
	same "$(property "$digit@0" segments)" "$(pairs {0..6} {6..12})"
}

@test sixteen_strokes {
	local names

	for names in "1A1 1B 1C 1D1 1E 1F 1G1 1G2 $(echo 1{H..M}) 1A2 1D2" \
		"A11 B1 C1 D11 E1 F1 G11 G21 $(echo {H..M}1) A21 D21" \
		"a1 b c d1 e f g1 g2 $(echo {h..m}) a2 d2"; do
		table "COM,${names// /,}"
		doubts 8 '--strokes linux'
		same "$(property "$digit@0" segments)" "$(pairs {0..15})"
	done
	static 1{A1,A2,B,C,D,E,F,G1,G2,H,I,J,K,L,M} 2{A,B,C,D,E,F,G1,G2,H,I,J,K,L,M}
	surely 88 --strokes linux
	has summary '14- and 16-segment digits'
	same "$(property "$digit@0" segments)" "$(pairs 0 {2..14} 1 4)"
}

@test seven_other_letters {
	static 1{A..G}
	surely 8 --strokes b,c,d,e,f,g,a
	same "$(property "$digit@0" segments)" "$(pairs {1..6} 0)"
}

@test twelve_digits_letter_first {
	static {A..G}{1,2,12}
	surely 888 --face 888
	same "$(property "$digit@2" segments)" "$(pairs 2 5 8 11 14 17 20)"
}

@test misprints {
	sed s/3E/3R/ "$clock" >t.csv
	doubts 8.8.:88 '3R: taken as a misprint for the stroke' --face 8.8.:88
	reads_as "$clock" <t.csv
	like_clock --cell 3R=3E <t.csv
}

@test a_digit_that_lacks_strokes {
	static 1{B,C} 2{A..G}
	surely 18
	static 0G 1BC 2{A..G}
	surely -18
	static 1{ADEG,B,C} 2{A..G}
	doubts 88 'digit 1 lacks f'
	surely 88 --partial 1
}

@test words_for_nothing {
	static 1{A..G} X X NULL N.C. /
	doubts 8 'X, X: taken as empty'
	lacks summary icons:
	surely 8 --cell X=-
	static 1{A..G} X
	surely 8
	has summary 'icons: "X"'
}

@test icons_with_one_name {
	static 1{A..G} km/h 'km!h' BAT BAT
	doubts 8 '--cell R1C12=icon:BAT-2'
	has summary '"km/h", "km!h-2", "BAT", "BAT-2"'
	surely 8 --cell R1C10=speed --cell R1C12=BAT-2
}

@test nothing_understood {
	static S{1..8}
	doubts '' 'no names make a digit'
	surely '' --cell S1-8=icon
}

@test names_told_to_map_are_taken_as_written {
	table SEG,0,1,2,3,4,5 COM0,1E,1A,2E,2A,3E,3A COM1,F1,1B,2F,2B,3F,3B COM2,1G,1C,2G,2C,3G,3C \
		COM3,-,1D,P2,2D,P3,3D
	shows_face 88.8.
	lacks summary icons:
}

@test numbered_strokes {
	static {A,B}{1..7} BAT
	doubts 8888888 '[missing-strokes]'
	surely 88 --strokes 2,3,4,5,6,1,7
	same "$(property "$digit@1" segments)" "$(pairs {8..12} 7 13)"
	has summary 'icons: "BAT"'
}

@test the_manual_has_the_letterings {
	local name letters count=0

	while read -r name letters; do
		[ "$name" = sixteen ] && letters="A C D F G H $letters B E" || letters="A B C D E F $letters"
		table "COM,1${letters// /,1}"
		surely 8 --strokes "$name"
		same "$(property "$digit@0" segments | cut -d' ' -f1-28)" "$(pairs {0..13})"
		count=$((count + 1))
	done < <(sed -nE 's/^`{2}([a-z-]+)\S\S +(([A-Z][12]? *){8})$/\1 \2/p' \
		"$top/Documentation/pin-table.rst" | tr -s ' ')
	same $count 8
}
