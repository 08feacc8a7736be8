#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: seglcd against the driver and the simulated chips.
# test-log: lost the chip

load boards

setup_file() {
	load_displays
}

# "12.34" on clock.csv with --segments 10-17, worked out from the table
twelve_34='1,11 2,11 1,12 2,12 3,12 0,13 1,13 3,13 1,14 3,14 0,15 1,15 2,15 0,16 1,16 1,17 2,17'

@test overlays_bind {
	for name in clock starburst unknown handmade; do
		use $name
	done
}

@test table_to_text {
	use clock
	echo 12.34 >"$device/linedisp.0/message"
	shows "$twelve_34"
	echo ' 1:' >"$device/linedisp.0/message"
	echo 1 >"$device/leds/${device##*/}:ALARM/brightness"
	sleep 0.1
	shows '1,13 2,13 3,15 3,17'
	echo 0 >"$device/leds/${device##*/}:ALARM/brightness"
}

# With --backplanes 3-0, COM0 is backplane 3.
@test fourteen_segments_on_spi {
	use starburst
	echo 1XT >"$device/linedisp.0/message"
	shows '3,0 0,3 1,3 3,3 2,4 3,5 2,7 3,8'
}

@test list {
	use clock
	echo 12.34 >"$device/linedisp.0/message"
	echo 1/2 >"$device/bias"
	seglcd list >out
	has out "$display: pcf8545, /dev/$fb, 44x4
  sysfs                     $device
  mux                       1:4
  bias                      1/2
"
	has out '  line 0 "time": 4 digits of 7 segments, message "12.34"
  icons: "ALARM"'
	has out ', 44x4, two pages'
	has out 'line 0: 3 digits of 14 segments'
	has out ', 120x1, two pages'
	grep -qxF '  icons: "alarm-2", "icon-0-10"' out
	use handmade
	[ -e "$device/leds/${device##*/}::icon-0-10" ]
}

@test show_digits {
	use clock
	echo 1.2:34 >"$device/linedisp.0/message"
	same "$(seglcd show -d "$display")" 'line 0 "time"
        ---    ---
    |      |o     |  |   |
        ---    ---    ---
    |  |    o     |      |
     .  ---    ---
[ ] ALARM'

	use starburst
	echo 1XT >"$device/linedisp.0/message"
	same "$(seglcd show -d "$display")" 'line 0
               ---
    |   \ /     |

    |   / \     |

[ ] S1'

	use handmade
	echo '1 ' >"$device/linedisp.0/message"
	same "$(seglcd show -d "$display")" $'line 0\n\n    |\n\n    |\n\n[ ] alarm-2\n[ ] icon-0-10'
}

@test image_and_grid {
	use clock
	printf 'P4 44 4\n\x80\0\0\0\0\0%b\0\0\0\0\0\x10' '\0\0\0\0\0\0\0\x40\0\0\0\0' >full.pbm
	seglcd image -d "$display" full.pbm
	shows '0,0 2,9 3,43'
	seglcd show -d "$display" >out
	has out 'lit, but in no digit or icon'
	seglcd show --raw -d "$display" >out
	has out 'BP2 .........#..................................'

	seglcd image -d "$display" - <<<'P1 2 2 01 10'
	shows '1,0 0,1'
	printf 'P1 1 5 11111' >tall.pbm
	refuses "the picture is 1x5, but $display has only 44x4" image -d "$display" tall.pbm
	shows '1,0 0,1'
	seglcd image -d "$display" - <<<'P1 1 1 0'
}

@test visible_page {
	use unknown
	echo 0,2 >"/sys/class/graphics/$fb/pan"
	seglcd image -d "$display" - <<<'P1 3 1 001'
	shows 0,2
	seglcd show -d "$display" >out
	has out 'BP0 ..#.'
	echo 0,0 >"/sys/class/graphics/$fb/pan"
	shows ''
}

@test a_display_that_is_off_or_has_no_glass_is_explained {
	use unknown
	echo 0 >"$device/enable"
	seglcd show -d "$display" >out
	has out "the display is off; write 1 to $device/enable"
	echo 1 >"$device/enable"
	seglcd test -d "$display" --delay 0 >out
	has out $'everything\nno digits or icons are described'
}

@test watch {
	local frame

	use unknown
	start show --watch
	read -r -u 6 frame
	seglcd image -d "$display" - <<<'P1 1 2 0 1'
	until [[ $frame == 'BP1 #.'* ]]; do
		read -r -t 5 -u 6 frame
	done
	interrupt INT
	exits 1 sh -c "seglcd show --watch -d $display >/dev/full"
}

# step NAME ELEMENT...
step() {
	local name

	read -r -u 6 name
	same "$name" "$1"
	shows "${*:2}"
}

@test tour {
	local name

	use clock
	echo 12.34 >"$device/linedisp.0/message"
	start test --delay 60000
	read -r -u 6 name
	same "$name" everything
	[[ $(<"$sim/$board/glass") != *.* ]]
	step 'line 0 "time", digit 1 of 4' {0..3},10 {0..3},11
	step 'line 0 "time", digit 2 of 4' {0..3},12 {0..3},13 3,15
	step 'line 0 "time", digit 3 of 4' {0..3},14 {0..2},15
	step 'line 0 "time", digit 4 of 4' {0..3},16 {0..2},17
	step 'icon ALARM' 3,17
	ends 0
	shows "$twelve_34"
}

@test signals_restore_the_picture {
	local signal

	use clock
	echo 12.34 >"$device/linedisp.0/message"
	for signal in INT TERM HUP; do
		start test --delay 60000
		read -r -u 6 _
		interrupt $signal
		shows "$twelve_34"
	done

	start test --delay 60000
	read -r -u 6 _
	refuses 'another seglcd is using' test -d "$display"
	exec 6</dev/null
	ends 141
	shows "$twelve_34"
}

@test scrolling_and_triggers_pause {
	local led line before

	use clock
	led=$device/leds/${device##*/}:ALARM
	line=$device/linedisp.0
	echo 130 >"$line/scroll_step_ms"
	echo 0123456789 >"$line/message"
	echo timer >"$led/trigger"
	echo 70 >"$led/delay_on"
	echo 90 >"$led/delay_off"
	echo 0 >"$device/enable"

	start map t.csv
	question
	before=$(<"$sim/$board/transfers")
	sleep 2
	shows 0,0
	same "$(<"$sim/$board/transfers")" "$before"
	interrupt INT

	has "$led/trigger" '[timer]'
	same "$(cat "$led"/delay_o{n,ff} "$line/scroll_step_ms" "$device/enable")" $'70\n90\n130\n0'
	echo 0 >"$led/brightness"
	echo 1 >"$device/enable"
	sleep 0.1
	before=$(<"$sim/$board/glass")
	sleep 0.2
	[ "$(<"$sim/$board/glass")" != "$before" ]
	echo >"$line/message"
}

@test hardware_blinking_pauses {
	use unknown
	echo 780 >"$device/blink_period_ms"
	start map t.csv
	question
	has "$sim/$board/state" $'\nblink 0'
	interrupt INT
	same "$(<"$device/blink_period_ms")" 780
	echo 0 >"$device/blink_period_ms"
}

@test bus_failure {
	use clock
	echo 12.34 >"$device/linedisp.0/message"
	echo fail 0 -1 0 >"$sim/$board/control"
	refuses "check the chip's wiring" test -d "$display"
	exits 1 seglcd map -d "$display" t.csv </dev/null
	has err "check the chip's wiring"
	lacks out 'segment 0, backplane 0>'
	echo heal >"$sim/$board/control"
	sleep 2
	shows "$twelve_34"
}

# awaits_udev PID FILE: the file has its default mode, and the process sleeps.
awaits_udev() {
	same "$(stat -c %a "$2")" 644 && has "/proc/$1/status" '(sleeping)'
}

@test no_permission {
	local as_user=(setpriv --reuid 65534 --regid 65534 --clear-groups ./seglcd) led

	use clock
	cp "$(command -v seglcd)" .
	exits 0 "${as_user[@]}" list
	exits 1 "${as_user[@]}" test -d "$display"
	has err "cannot open /dev/$fb: Permission denied"$'\nhint: use sudo'

	led=$device/leds/${device##*/}:ALARM
	echo timer >"$led/trigger"
	echo 70 >"$led/delay_on"
	chmod a+rw "/dev/$fb" "$device/linedisp.0/scroll_step_ms" "$led"/{trigger,brightness}
	exits 1 "${as_user[@]}" test -d "$display"
	has err 'delay_off: Permission denied'
	same "$(<"$led/delay_on")" 70

	# udev opens a trigger's new files to the user only after a while.
	chmod a+w "$led"/delay_*
	"${as_user[@]}" test -d "$display" --delay 0 >out &
	eventually awaits_udev $! "$led/delay_on"
	chmod a+w "$led"/delay_*
	wait $!
	same "$(<"$led/delay_on")" 70
	echo 0 >"$led/brightness"
}

@test choosing_a_display {
	local name

	use clock
	refuses $'there are 4 displays\nhint: specify --display with one of:' show
	has err " $display"
	refuses 'no display is named "fb9"' show -d fb9
	for name in "${device##*/}" "/dev/$fb" "/dev/seglcd/$display"; do
		exits 0 seglcd show -d "$name"
		has out ALARM
	done

	use handmade
	start show --watch 2>err
	read -r -u 6 _
	for name in starburst unknown handmade; do
		use $name
		echo "${device##*/}" >"$device/driver/unbind"
	done
	ends 1
	has err "/dev/$fb"
	exits 0 seglcd show
	has out ALARM
}

@test no_violations {
	no_violations
}
