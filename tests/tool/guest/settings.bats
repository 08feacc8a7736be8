#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: seglcd save and restore.
# test-tree: panel.dts
# test-log: overlayfs:

load panel

setup_file() {
	load_panels
}

setup() {
	rm -rf /var/lib/seglcd
	use panel
	rebind
	saved=/var/lib/seglcd/$display.conf
	alarm=$device/leds/${device##*/}::alarm
}

# settings LINE...: write the file s.conf.
settings() {
	printf '%s\n' 'seglcd_settings = 1' "$@" >s.conf
}

# All that the driver says of the display, but what changes by itself
everything() {
	find "$device/" "$device"/linedisp.* "$device"/leds/* -maxdepth 1 -type f -perm -0600 \
		! -name uevent ! -path '*:bell/brightness' -exec md5sum {} + | sort
}

@test everything_comes_back {
	local leds before setting

	use pump
	leds=$device/leds/${device##*/}
	for setting in bias=1/2 frame_frequency=100 inversion=frame vlcd_millivolt=4530 \
		temperature_compensation=0 temperature_filter=1 temperature_slope_{a=1,b=2,c=3,d=4} \
		refresh_interval_ms=60000 linedisp.0/{align=right,scroll_mode=once,scroll_step_ms=120} \
		linedisp.0/message=' "\#'; do
		echo "${setting#*=}" >"$device/${setting%%=*}"
	done
	head -c 256 "$(command -v seglcd)" >"$device/linedisp.0/map_seg14"
	echo timer >"$leds:bell/trigger"
	echo 70 >"$leds:bell/delay_on"
	echo heartbeat >"$leds::bell/trigger"
	echo 1 >"$leds::bell/invert"
	echo 1 >"$leds:°C [1] #2/brightness"
	echo 2 >"$leds:signal/brightness"
	before=$(everything)

	on save --messages
	rebind
	[ "$(everything)" != "$before" ]
	on restore
	same "$(everything)" "$before"
	has "$sim/pump/state" $'\nvpr 51'
}

# A setting that the driver gains fails here until the tool knows it.
@test every_setting_is_saved {
	local name file

	for name in panel pump bare; do
		use $name
		on save --messages --file - >out
		find "$device/" -maxdepth 2 -type f -perm -0600 ! -path '*/power/*' -printf '%f\n' |
			grep -vxE 'uevent|driver_override|expire_ms|vpr|map_seg.*' >files
		while read -r file; do
			has out $'\n'"$file = "
		done <files
	done
}

@test all_displays_at_once {
	refuses 'nothing is saved for any display' restore
	seglcd restore --if-saved
	echo 1/2 >"$device/bias"
	use bare
	echo 1:2 >"$device/mux"
	echo page >"$device/blink_mode"
	seglcd save
	rm /var/lib/seglcd/spi-*
	rebind
	use panel
	rebind
	seglcd restore
	same "$(<"$device/bias")" 1/2
	use bare
	same "$(cat "$device"/{mux,blink_mode})" $'1:2\npage'
	refuses 'there are 3 displays' save --file one.conf
}

@test restoring_undoes_later_changes {
	local before

	before=$(everything)
	on save --messages
	settings '[line 0]' 'glyph 7 = a' 'message = 7' '[icon alarm]' 'trigger = timer' \
		'[icon battery]' 'brightness = 3'
	on restore --file s.conf
	on restore
	same "$(everything)" "$before"
}

@test restoring_what_stands_is_silent {
	local before

	on save
	before=$(<"$sim/panel/transfers")
	on restore
	same "$(<"$sim/panel/transfers")" "$before"
}

@test a_file_by_hand {
	settings '[Line TIME]  # the top one' 'message = 7é' 'Align=right' 'glyph 7 = a, b, c, f ' \
		'[icon battery]' 'brightness = 2 # half' '[icon alarm]' 'delay_on = 70' 'trigger = timer'
	on restore --file s.conf
	reads 0 '  sevenE'
	same "$(<"$alarm/delay_on")" 70

	{ printf '\xff\xfe' && sed 's/$/\r/' s.conf | iconv -t UTF-16LE; } >utf16.conf
	{ printf '\xef\xbb\xbf' && tr '\n' '\r' <s.conf; } >mac.conf
	iconv -t CP1252 s.conf >windows.conf
	sed $'s/ /\xc2\xa0/g' s.conf >web.conf
	for file in {utf16,mac,windows,web}.conf; do
		rebind
		on restore --file "$file"
		reads 0 '  sevenE'
	done
}

# A1 E3 is the degree sign of GBK.
@test another_code_page_is_not_misread {
	settings $'# \xb7\xeb\xbf\xef' '[line 0]' $'message = 2\xa1\xe3' $'[line \xb7\xeb]' 'message = 3'
	exits 1 on restore --file s.conf
	same "$(<err)" "$(printf 'seglcd: s.conf, line %d: not valid UTF-8 text\n' 4 5)"
	reads 0 '    '
}

@test settings_below_a_bad_heading_go_nowhere {
	settings '[line 0]' 'line 1]' 'message = 1' '[line 0]' '[line 1' 'message = 2'
	exits 1 on restore --file s.conf
	reads 0 '    '
}

@test the_helps_example {
	use pump
	seglcd restore --help | sed -n '/^  seglcd_settings/,$ s/alarm/bell/; /^  seglcd_settings/,$p' |
		on restore --file -
	same "$(<"$device/vlcd_millivolt")" 3600
}

@test messages_stay_only_when_asked {
	on print 12
	on save
	lacks "$saved" 'message ='
	printf '%s\n' '[line 0]' 'message = 34' >>"$saved"
	on save
	rebind
	on restore
	reads 0 '34  '
	on print 56
	on save --messages
	same "$(grep -c '^message = "[0-9]' "$saved")" 1
	has "$saved" 'message = "56"'
}

@test text_that_is_owned_or_expires_is_not_saved {
	mkdir /var/lib/seglcd
	settings '[line 0]' 'message = 12'
	cp s.conf "$saved"
	set_time '01 21:05:00'
	on clock &
	on print --line 1 --timeout 500 34
	on print --line 2 --timeout 0.001 1
	start print --line 3 -
	echo 56 >&5
	eventually reads 0 21:05
	eventually reads 3 '56      '
	exits 0 on save --messages
	same "$(grep ^message "$saved")" 'message = "12"'
	same "$(grep -c 'was not saved' err)" 4

	on print 7
	exec 5>&-
	ends 0
	on save --messages
	same "$(grep ^message "$saved")" $'message = "7"\nmessage = "56"'
}

@test a_message_that_cannot_be_restored_is_commented_out {
	local option

	for option in '' --messages; do
		settings '[line old name]' 'message = 12' '[line 1]' 'message = 34'
		exits 0 on save --file s.conf $option
		has err 'commented out the message "12": the display has no line "old name"'
		has s.conf $'# [line old name]\n# message = "12"'
		on restore --file s.conf
	done
	settings '[line 0]' 'message = 日'
	exits 0 on save --file s.conf
	has err 'commented out'
	on restore --file s.conf
}

@test an_overlay_root_gives_a_warning {
	silent on save
	mkdir lower upper work
	mount -t overlay -o "lowerdir=$PWD/lower,upperdir=$PWD/upper,workdir=$PWD/work" overlay /var/lib
	exits 0 on save
	umount /var/lib
	has err 'may be lost at the next reboot'
}

@test sudo_is_not_advised_on_a_read_only_file_system {
	mount -o remount,ro /var/lib
	refuses 'Read-only file system' save -d "$display"
	lacks err sudo
	exits 1 as_user video save -d "$display"
	mount -o remount,rw /var/lib
	has err 'Read-only file system'
	lacks err sudo
}

@test bad_lines_are_named_and_the_rest_applies {
	settings 'bias = 1/7' 'inversion = frame' 'colour = red' 'vpr = 3' 'what' '[lien 0]' \
		'align = right' '[line 9]' '[line 1]' 'glyph 77 = a' 'glyph 7 = z' 'message = 12' \
		'[icon battery]' 'brightness = 5' 'trigger = morse' 'delay_on = 1' '[icon bell]'
	exits 1 on restore --file s.conf
	same "$(grep -o 'line [0-9]*:' err | tr -dc '0-9\n' | sort -n | xargs)" \
		'2 4 5 6 7 9 11 12 15 16 17 18'
	has err 's.conf, line 2: cannot set bias to "1/7": Invalid argument'
	has err 'hint: the choices are: 1/2 1/3 1/4'
	same "$(cat "$device"/{inversion,linedisp.0/align})" $'frame\nleft'
	reads 1 '12   '
}

@test bad_quoting_and_bad_messages_are_named {
	settings '[line 0]' 'align = "right' 'align = "\n"' 'align = "right\x00"' 'align = "right" x' \
		'font = bold' "message = $(printf %01025d 0)" '[line 1] x' '[line 1]' 'message = 日'
	exits 1 on restore --file s.conf
	same "$(grep -c 'line [3-6]: invalid quoting' err)" 4
	has err 'line 7: font must be "default"'
	has err 'line 8: the message has more than 1024 bytes'
	has err 'line 9: expected [display]'
	has err 'line 11: the glass cannot show "日"'
	same "$(<"$device/linedisp.0/align")" left

	{ printf '%20000s' '' | tr ' ' '\n' && cat s.conf; } >long.conf
	refuses 'more than 20000 lines' restore -d "$display" --file long.conf
}

@test escaped_bytes_come_back {
	settings '[line 0]' 'message = "\x31\x092"'
	on save --file s.conf
	has s.conf 'message = "1\x092"'
	on restore --file s.conf
	reads 0 '1 2 '
}

@test names_reach_nothing_else {
	local before

	before=$(everything)
	# shellcheck disable=SC2016 # it must not be expanded
	settings 'driver/unbind = '"${device##*/}" 'driver_override = x' 'reset = 1' '[line ..]' \
		'[line 0]' '../bias = 1/2' 'align = $(touch run)' '[icon ../..]' '[icon *]' \
		'[icon alarm]' 'device/bias = 1/2' 'uevent = remove' '* = 1'
	exits 1 on restore --file s.conf
	same "$(wc -l <err)" 11
	same "$(everything)" "$before"
	[ ! -e run ]
}

@test other_files_are_neither_applied_nor_replaced {
	printf '%s\n' 'seglcd_settings = 2' 'bias = 1/2' >later.conf
	refuses 'has format "2"' restore -d "$display" --file later.conf
	refuses 'nothing was saved' save -d "$display" --file later.conf
	has later.conf 'seglcd_settings = 2'
	echo 'bias = 1/2' >other
	refuses 'is not a settings file' restore -d "$display" --file other
	same "$(<"$device/bias")" 1/4
	mkfifo pipe
	refuses 'not a regular file' save -d "$display" --file pipe
}

@test links_count_only_outside_the_shared_directory {
	on save
	settings 'bias = 1/2'
	ln -sf "$PWD/s.conf" "$saved"
	refuses 'is a link' restore -d "$display"
	refuses 'is a link' save -d "$display"
	ln -s s.conf link
	on save --file link
	[ -L link ]
	has s.conf '[line time]'
}

@test a_full_disk_keeps_the_old_file {
	mkdir small
	mount -t tmpfs -o size=4k tmpfs small
	on save --file small/s.conf
	cp small/s.conf old
	echo 1/2 >"$device/bias"
	refuses 'No space left' save -d "$display" --file small/s.conf
	cmp old small/s.conf
	same "$(ls -A small)" s.conf
	umount small
}

@test not_while_the_display_is_borrowed {
	start test --delay 60000
	read -r -u 6 _
	refuses 'another seglcd is using' save -d "$display"
	interrupt INT
}

@test video_group_only {
	exits 1 as_user video save -d "$display"
	has err 'use sudo once'
	on save
	same "$(stat -c '%G %a' /var/lib/seglcd)" 'video 2775'
	echo 1/2 >"$device/bias"
	(umask 077 && as_user video save -d "$display")
	same "$(stat -c '%G %a' "$saved")" 'video 664'
	exits 1 as_user 65534 save -d "$display"
	has err $'Permission denied\nhint: use sudo'

	rebind
	exits 1 as_user video restore -d "$display"
	has err $'cannot set bias to "1/2": Permission denied\nhint: use sudo'
	printf '%s\n' '[line 0]' 'glyph 7 = abcf' 'message = 7' >>"$saved"
	exits 1 as_user video restore -d "$display"
	has err $'cannot set the font: Permission denied\nhint: use sudo'
	has err 'cannot set message to "7": Permission denied'
	"$top/packaging/grant-access" "$device"
	as_user video restore -d "$display"
	same "$(<"$device/bias")" 1/2
	chmod a-r "$saved"
	exits 1 as_user video restore -d "$display"
	has err "cannot read $saved: Permission denied"
}

@test no_violations {
	no_violations
}
