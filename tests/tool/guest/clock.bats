#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: seglcd clock. The guest's time jumps ahead while it is idle.
# test-tree: make-clock-tree
# test-packages: tzdata locales
# test-log: lost the chip

load panel

setup_file() {
	load_panels
	mount -t tmpfs tmpfs /etc
}

setup() {
	use panel
	rebind
	rm -f /etc/localtime
}

# am_pm_show AM-AND-PM: each is # or .
am_pm_show() {
	local rows

	mapfile -t rows <"$sim/panel/glass"
	same "${rows[1]:23:1}${rows[2]:23:1}" "$1"
}

# Calls adjtimex(2) as a time daemon does, with ADJ_MAXERROR and ADJ_STATUS.
# set_clock_status 0|64: the second is STA_UNSYNC.
set_clock_status() {
	perl -e 'my $timex = pack "L x36 l x164", 0x14, shift; exit(syscall(159, $timex) < 0)' "$1"
}

# alarm_is DAY-AND-TIME: the kernel tells how long the timer still has, so we read our clock twice.
alarm_is() {
	local wanted before after info

	wanted=$(date -u -d "2019-03-$1" +%s%6N)
	before=${EPOCHREALTIME/./}
	info=$(cat "/proc/$child"/fdinfo/*)
	after=${EPOCHREALTIME/./}
	[[ $info =~ it_value:\ \(([0-9]+),\ ([0-9]+)\) ]] || return
	wanted=$((wanted - BASH_REMATCH[1] * 1000000 - BASH_REMATCH[2] / 1000))
	((before <= wanted && wanted <= after + 1)) || fail "it is off by $((before - wanted)) us"
}

@test changes_on_the_minute {
	set_time '01 23:59:00'
	start clock
	eventually reads 0 23:59
	eventually alarm_is '02 00:00:00'
	sleep 60
	eventually reads 0 00:00
	interrupt INT
	reads 0 '    '
}

@test wakes_only_to_change {
	local before

	set_time '01 10:53:00'
	start clock --format %H
	eventually alarm_is '01 11:00:00'
	before=$(wakeups "$child")
	sleep 300
	same "$(wakeups "$child")" "$before"
	sleep 120
	eventually reads 0 '11  '
	interrupt TERM
}

@test follows_a_step {
	set_time '01 12:00:00'
	start clock --format %d.%m --line 1
	eventually reads 1 '01.03 '
	set_time '17 12:00:00'
	eventually reads 1 '17.03 '
	set_time '09 12:00:00'
	eventually reads 1 '09.03 '
	eventually alarm_is '10 00:00:00'
	interrupt TERM
}

# An hour's wait would be too long for "eventually", so the timer cannot be what shows these.
@test follows_the_zone {
	set_time '01 12:00:00'
	start clock --format %H
	eventually reads 0 '12  '
	ln -s /usr/share/zoneinfo/Asia/Tokyo /etc/localtime
	eventually reads 0 '21  '
	ln -sf /usr/share/zoneinfo/Asia/Kolkata /etc/localtime
	eventually reads 0 '17  '
	eventually alarm_is '01 12:30:00'
	rm /etc/localtime
	cp /usr/share/zoneinfo/America/Lima /etc/localtime
	eventually reads 0 '07  '
	sleep 2
	cat /usr/share/zoneinfo/Europe/Berlin >/etc/localtime
	eventually reads 0 '13  '
	interrupt TERM
}

@test summer_time {
	set_time '31 00:59:00'
	TZ=Europe/Berlin start clock
	eventually reads 0 01:59
	sleep 60
	eventually reads 0 03:00
	interrupt TERM
}

@test twelve_hours_and_blinking {
	set_time '01 21:05:00'
	start clock --12 --blink
	eventually reads 0 ' 9:05'
	eventually reads 0 ' 905'
	eventually reads 0 ' 9:05'
	interrupt TERM
}

@test seconds_on_glass_without_marks {
	set_time '01 21:05:00'
	start clock --line 3 --seconds
	eventually reads 3 21-05-20
	interrupt TERM
}

@test a_half_digit_counts_twelve_hours {
	set_time '01 23:05:00'
	start clock --line meter
	eventually reads 2 ' 1105'
	interrupt TERM
	refuses 'cannot show every time of day in 24-hour format' clock -d "$display" --line meter --24
}

@test a_long_format_scrolls {
	set_time '01 12:00:00'
	start clock --format '%Y %d %m '
	eventually reads 0 '01 0'
	interrupt TERM
}

@test a_very_long_format_changes_on_time {
	set_time '01 12:00:00'
	start clock --format %H%300Y
	eventually alarm_is '01 13:00:00'
	interrupt TERM
}

@test dashes_for_a_time_that_the_digits_would_garble {
	set_time '01 12:00:00'
	on restore --file - <<<$'seglcd_settings = 1\n[line 0]\nglyph 2 ='
	start clock --format %H 2>err
	eventually reads 0 ----
	interrupt TERM
	has err 'lack the strokes for "12"'
}

@test dashes_for_a_time_that_a_half_digit_cannot_show {
	set_time '01 23:59:00'
	start clock --line meter --format %H:%M 2>err
	eventually reads 2 '- ---'
	set_time '01 19:59:00'
	eventually reads 2 ' 1959'
	set_time '01 09:59:00'
	eventually reads 2 '- ---'
	interrupt TERM
	same "$(grep -c 'lack the strokes' err)" 1
}

@test a_long_format_with_seconds_scrolls_to_its_end {
	local mode

	echo 300 >"$device/linedisp.1/scroll_step_ms"
	for mode in loop restart; do
		on print --line 1 --scroll $mode ''
		set_time '01 12:00:00'
		start clock --line 1 --format '%S-%H-%M-%Y-'
		eventually reads 1 2019-
		set_time '01 13:00:00'
		eventually reads 1 -13-0
		interrupt TERM
	done
}

@test names_that_the_glass_cannot_show_are_in_english {
	same "$(LOCPATH=$TREE_DIR LC_TIME=ru_RU.UTF-8 date -d 2019-03-01 +%a)" Пт

	set_time '01 12:00:00'
	LOCPATH=$TREE_DIR LC_TIME=ru_RU.UTF-8 start clock --line 3 --format '%a %d' 2>err
	eventually has "$device/linedisp.3/message" 'Fri 01'
	set_time '02 12:00:00'
	eventually has "$device/linedisp.3/message" 'Sat 02'
	interrupt TERM
	same "$(grep -c warning: err)" 1
}

@test am_and_pm {
	set_time '01 00:05:00'
	start clock --12
	eventually am_pm_show '#.'
	set_time '01 12:05:00'
	eventually am_pm_show '.#'
	on save --file - >saved
	same "$(grep -A 2 '^.icon pm' saved)" $'[icon pm]\ntrigger = none'

	on print --for 20 1 &
	eventually am_pm_show ..
	wait $!
	eventually am_pm_show '.#'
	interrupt TERM
	eventually am_pm_show ..

	start clock --format %-I
	eventually am_pm_show '.#'
	interrupt TERM
}

@test a_24_hour_clock_leaves_the_icons_alone {
	echo 1 >"$device/leds/${device##*/}:AM/brightness"
	set_time '01 21:05:00'
	on clock --for 1
	am_pm_show '#.'
}

@test blink_period {
	set_time '01 21:05:00'
	start clock --blink-period 41
	# 21:05:00 is 24 seconds into a period.
	eventually alarm_is '01 21:05:17'
	reads 0 2105
	sleep 17
	eventually reads 0 21:05
	eventually alarm_is '01 21:05:37.5'
	interrupt TERM
}

@test nothing_to_blink_means_no_wakeups {
	set_time '01 21:05:00'
	start clock --blink --format %H
	eventually alarm_is '01 22:00:00'
	interrupt TERM
}

@test dashes_until_the_time_is_synchronised {
	set_time '01 21:05:00'
	set_clock_status 64
	start clock --synced
	eventually reads 0 ----
	set_clock_status 0
	eventually reads 0 21:05
	set_clock_status 64
	set_time '01 22:05:00'
	eventually reads 0 22:05
	interrupt TERM
}

@test follows_a_replaced_display {
	set_time '01 12:00:00'
	start clock
	eventually reads 0 12:00
	kill -STOP "$child"
	rebind
	kill -CONT "$child"
	set_time '01 13:00:00'
	eventually reads 0 13:00
	on print --for 1 7
	eventually reads 0 13:00
	interrupt TERM
}

@test refusals {
	refuses 'with seconds' clock -d "$display" --seconds
	refuses 'either --12 or --24' clock --12 --24
	refuses 'cannot be combined' clock --12 --format %H
	refuses 'requires a strftime format' clock --format HH:MM
	refuses 'requires a strftime format' clock --format %H:%Q
	refuses 'seconds from 0.1 to' clock --blink-period 0.05
	refuses '--for requires a number of seconds' clock --for 5s
}

@test outlives_a_bus_fault {
	set_time '01 12:00:00'
	echo fail 0 -1 0 >"$sim/$board/control"
	start clock 2>err
	sleep 180
	echo heal >"$sim/$board/control"
	set_time '01 13:00:00'
	eventually reads 0 13:00
	interrupt TERM
	same "$(grep -c "check the chip's wiring" err)" 1
}

@test no_violations {
	no_violations
}
