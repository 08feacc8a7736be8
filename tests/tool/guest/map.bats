#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# "seglcd map" on the simulated chips.

load boards

setup_file() {
	load_displays
}

heading=SEG,COM0,COM1,COM2,COM3

# saved ROW...: t.csv is the glass file with these rows.
saved() {
	local IFS=$'\n'

	same "$(<t.csv)" "# seglcd-glass 1$IFS$*"
}

# The answers depend on nothing but the glass and its wiring, which seglcd cannot see.
@test recovers_a_shuffled_wiring {
	local -A wiring
	local elements=({0..1}","{0..59}) names=({1..4}{A..G} DP{1..3} COL2 COL2 5B/5C icon:°C)
	local name pick asked=0 cells x

	RANDOM=1
	for name in "${names[@]}"; do
		pick=$((RANDOM % ${#elements[@]}))
		wiring[${elements[pick]}]=$name
		elements=("${elements[@]:0:pick}" "${elements[@]:pick+1}")
	done

	use unknown
	seglcd image -d "$display" - <<<'P1 2 1 11'
	start map t.csv
	while question; do
		if ((++asked == 50)); then
			interrupt INT
			shows '0,0 0,1'
			start map t.csv
			continue
		fi
		look
		echo "${wiring[$lit]:-}" >&5
	done
	ends 0
	same $asked 121
	shows '0,0 0,1'
	[[ $said == *'Next: seglcd overlay --chip pcf85134 --address 0x39 t.csv'* ]]

	cells=$'# seglcd-glass 1\n# partial: 5\nSEG,COM0,COM1'
	for x in {0..59}; do
		cells+=$'\n'$x,${wiring[0,$x]:-},${wiring[1,$x]:-}
	done
	same "$(<t.csv)" "$cells"
	exits 0 seglcd overlay --chip pcf85134 --address 0x39 t.csv
	has err 'line 0: 8.8.:8.81 '
}

@test back_skip_and_mistakes {
	use clock
	start map --segments 7,3 t.csv
	question
	shows 0,7
	answer '<' 0,7
	answer 1a 1,7
	answer '>' 0,3
	saved $heading 7,1A,,, '3,?,?,?,?'
	answer '<' 1,7
	answer back 0,7
	answer 1B 1,7
	for name in b COM1 1C/2C icon: 1N $'a\e[1m' '?' B1; do
		answer "$name" 1,7
	done
	[[ $said == *'Segment 7, backplane 0 has that name'* ]]
	answer B1 2,7
	answer skip 0,3
	answer $' \xb0C\r' 1,3
	answer '>' 0,7
	echo 1C >&5
	ends 0
	saved '# partial: 1' $heading 7,1C,1B,, 3,icon:°C,,,
}

@test stops_and_resumes {
	use clock
	exits 0 seglcd map -d "$display" --segments 5 t.csv <<<$'1A\nquit\n1B'
	has out 'The same command continues'
	printf 1C | exits 0 seglcd map -d "$display" --segments 5 t.csv
	saved $heading '5,1A,1C,?,?'
}

@test keeps_other_files {
	use clock
	cp "$tables/clock.csv" t.csv
	refuses 'is neither a glass file nor' map -d "$display" t.csv
	cmp t.csv "$tables/clock.csv"
	table SEG,1 'COM0,?'
	refuses 'has 1 COM, but the display has 4' map -d "$display" t.csv
	table SEG,1 COM{0..3},?
	refuses 'has other segments' map -d "$display" --segments 2 t.csv
	refuses 'segments 0 to 43, but not 44' map -d "$display" --segments 44 new.csv
	refuses 'name a regular file' map -d "$display" .
	exits 1 seglcd map -d "$display" missing/t.csv
	has err 'cannot save missing/t.csv'
}

@test a_file_must_fit_the_display {
	local rows

	use clock
	for rows in 'SEG,1,1 COM0,?,?' 'SEG,1 COM0,?,?' 'notes'; do
		tr ' ' '\n' <<<"$rows" >t.csv
		refuses 'is neither a glass file nor' map -d "$display" t.csv
	done
	table '# seglcd-glass 1' '# backplanes: 4' PIN,COM '1,?'
	refuses 'backplanes 0 to 3, but not 4' map -d "$display" t.csv
	refuses 'but --segments lists 2' map -d "$display" --segments 0-1 t.csv
}

@test going_back_and_skipping_keep_what_was_typed {
	use clock
	table '# seglcd-glass 1' "PIN,$heading" 1,5,,,,1A 2,,,,, '3,6,?,1B,?,?'
	exits 0 seglcd map -d "$display" t.csv <<<$'<\n1C\n>'
	has out 'This one was 1A'
	saved '# partial: 1' "PIN,$heading" 1,5,,,,1C 2,,,,, 3,6,,1B,,
}

@test a_full_disk_keeps_the_answers {
	use clock
	mkdir small
	mount -t tmpfs -o size=4k tmpfs small
	table '# seglcd-glass 1' $heading '5,1A,?,?,?'
	cp t.csv small
	exits 1 seglcd map -d "$display" small/t.csv </dev/null
	has err 'No space left'
	same "$(ls -A small)" t.csv
	cmp t.csv small/t.csv
	umount small
}

@test asks_only_about_the_doubtful_elements {
	local next

	use clock
	sed 's/P1,2D,P2,3D,COL2/P2,2D,P1,3D,COL1/' "$tables/clock.csv" >t.csv
	cp t.csv before.csv
	start map --doubtful --segments 10-17 t.csv
	question
	shows 3,11
	answer 1N 3,11
	[[ $said == *'Invalid answer'* ]]
	answer '?' 3,11
	[[ $said == *'it was read correctly'* ]]
	answer P1 3,13
	answer '<' 3,11
	answer P1 3,13
	answer P2 3,15
	echo COL2 >&5
	ends 0
	cmp t.csv before.csv

	read -ra next < <(sed -n 's/^Next: //p' out)
	exits 0 "${next[@]}"
	same "$(grep ^check: err | grep -o '\[.*\]$')" '[face]'
	seglcd overlay "${next[@]:2:6}" "$tables/clock.csv" | diff - out
}

@test a_stroke_is_answered_in_the_linux_lettering {
	local next

	use clock
	table COM,1A,1B,1C,1D,1E,1F,1G,1M,1H,1J,1K,1Q,1P,1N
	seglcd overlay --chip pcf8545 --strokes st t.csv >wanted
	sed -i s/1M/1Z/ t.csv
	printf '%s\n' 1{A..F} 1G{1,2} 1{H..M} | exits 0 seglcd map -d "$display" --doubtful --strokes st t.csv
	has out '--cell 1Z=1M '
	read -ra next < <(sed -n 's/^Next: //p' out)
	"${next[@]}" | diff - wanted
}

@test enter_confirms_a_doubtful_element {
	use starburst
	sed 's/P1,2D,P2/P2,2D,P1/' "$tables/clock.csv" >t.csv
	exits 0 seglcd map -d "$display" --doubtful t.csv <<<$'\nquit'
	has out 'Next: seglcd overlay --chip pca8547 --chip-select 0 --cell P2=DP2 t.csv'

	use clock
	exits 1 seglcd map -d "$display" --doubtful --chip pcf85134 --address 0x39 --segments 50-57 t.csv
	has err '"P2" is outside the display: segment 51, backplane 3'
	refuses 'cannot be combined with --doubtful' map -d "$display" --doubtful --rotate t.csv
}

@test a_table_without_doubt_needs_no_answer {
	use clock
	exits 0 seglcd map -d "$display" --doubtful --face 8.8.:88 "$tables/clock.csv" </dev/null
	has out 'No element is in doubt'
	refuses '--face requires --doubtful' map -d "$display" --face 88:88 new.csv
}

@test gathers_the_steps_of_a_bar {
	use clock
	printf '%s\n' BAT#2 BAT#1 1A2 BAT#3 | exits 0 seglcd map -d "$display" --segments 5 t.csv
	saved '# partial: 1' $heading 5,bar:BAT:2,bar:BAT:1,1A2,bar:BAT:3
	# Scripts for version 1.1 name the steps again.
	exits 0 seglcd overlay --chip pcf8545 --bar 'BAT=BAT#1-3' t.csv
	has out 'bar-segments = <0 5>, <3 5>;'
}

@test saves_no_formula_and_no_loose_end {
	use clock
	printf '%s\n' =1+1 'a,"b"' P7 BAT#2 | exits 0 seglcd map -d "$display" --segments 5 t.csv
	saved $heading '5,icon:=1+1,"icon:a,""b""",icon:DP7,icon:BAT2'
	has err 'DP7 is saved as icon:DP7, because there is no such digit'
	has err 'its bar graph lacks a step'
}

@test names_the_strokes_that_were_not_found {
	use clock
	printf '%s\n' 1BC 2G 3ABCDE 3G | exits 0 seglcd map -d "$display" --segments 5 t.csv
	same "$(<err)" 'seglcd: warning: digit 3 lacks f
hint: to look for those strokes, write ? in the empty cells and run this again'
}

@test warns_about_a_rotated_glass {
	use clock
	table '# seglcd-glass 1' '# rotate: yes' $heading '5,?,?,?,?'
	exits 0 seglcd map -d "$display" t.csv <<<quit
	has err 'name each element as if it were upright'
}

@test continues_a_file_of_an_earlier_release {
	use clock
	table SEG,9,2 'COM0,a1,"x,y"' COM1,P3,BAT#1 'COM2,-,?' COM3,BAT#2,?
	printf '%s\n' 3BC | exits 0 seglcd map -d "$display" t.csv
	saved $heading 9,1A,DP3,,bar:BAT:2 '2,"icon:x,y",bar:BAT:1,3B/3C,?'

	table SEG,9 COM0,BAT#2 COM1,BAT#1 COM2,- COM3,-
	cp t.csv finished.csv
	exits 0 seglcd map -d "$display" t.csv </dev/null
	has out "--bar 'BAT=BAT#1-2' t.csv"
	cmp t.csv finished.csv

	table SEG,9 COM0,1N COM{1..3},?
	refuses 't.csv:2:2: invalid answer "1N"' map -d "$display" t.csv
}

@test fills_the_gaps_of_a_typed_file {
	use clock
	table '# seglcd-glass 1' '# from the bin' '# backplanes: 3 1' '# line: v 1' PIN,COM1,COM2 \
		'5,1B,?' 6,1A,1D
	start map --segments 20,21 t.csv
	question
	shows 1,20
	answer 2C 1,20
	echo 1C >&5
	ends 0
	saved '# from the bin' '# backplanes: 3 1' '# line: v 1' '# partial: 1' PIN,SEG,COM1,COM2 \
		5,20,1B,1C 6,21,1A,1D
}

@test no_violations {
	no_violations
}
