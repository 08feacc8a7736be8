#!/usr/bin/env bats
# shellcheck disable=SC2154 # boards.bash sets them
# SPDX-License-Identifier: GPL-2.0-only
# In the guest: the manual's recipes, as they stand there. Its sensors are mock-ups.
# test-tree: panel.dts
# test-packages: python3 iproute2 mosquitto-clients
# test-daemon: mosquitto

load panel

setup_file() {
	local name

	load_panels
	for name in pump bare; do
		use $name
		echo "${device##*/}" >"$device/driver/unbind"
	done
	mount -t tmpfs tmpfs /sys/class/thermal
	mkdir /sys/class/thermal/thermal_zone0 /run/bin
	printf '#!/bin/sh\necho "192.168.1.42 fd00::1 "\n' >/run/bin/hostname
	printf '#!/bin/sh\ncat /run/measure_temp\n' >/run/bin/vcgencmd
	chmod +x /run/bin/{hostname,vcgencmd}
	export PATH=/run/bin:$PATH TZ=UTC
}

setup() {
	use panel
	rebind
	set_time '01 21:05:00'
	sensor=/sys/class/thermal/thermal_zone0/temp
	echo 48312 >"$sensor"
}

# recipe NAME FILE
recipe() {
	"$top/tests/lib/recipe" "$1" | sed "s/1-0038/${device##*/}/g" >"$2"
}

# battery_shows STEPS, from the first
battery_shows() {
	same "$(head -n 4 "$sim/panel/glass" | cut -c 23 | tr -d '\n')" "$1"
}

# The line has no dot, so the address's last one is a bottom stroke.
shows_all_in_turn() {
	"$@" &
	eventually reads 0 21:05
	eventually reads 0 48°C
	wait $!
	eventually reads 0 1_42
	battery_shows '###.'
}

@test clock {
	recipe recipe-clock script
	sh script &
	eventually reads 0 ' 9:05'
}

@test temperature {
	recipe recipe-temperature script
	sh script &
	eventually reads 0 48°C
	rm "$sensor"
	sleep 16
	reads 0 ----
	echo 51500 >"$sensor"
	eventually reads 0 52°C
}

@test vcgencmd {
	echo "temp=48.3'C" >/run/measure_temp
	recipe recipe-vcgencmd script
	sh script &
	eventually reads 0 48°C
	echo 'VCHI initialization failed' >/run/measure_temp
	eventually reads 0 ----
	echo "temp=-5.2'C" >/run/measure_temp
	eventually reads 0 -5°C
}

@test rotation {
	recipe recipe-rotation script
	sh script &
	eventually reads 0 21:05
	eventually reads 0 48°C
	rm "$sensor"
	eventually reads 0 ----
	eventually reads 0 21:05
}

@test doorbell {
	recipe recipe-doorbell script
	seglcd clock &
	eventually reads 0 21:05
	sh -e script &
	eventually has "$device/linedisp.0/message" door
	wait $!
	eventually reads 0 21:05
}

@test countdown {
	recipe recipe-countdown script
	seglcd clock --format %H &
	eventually reads 0 '21  '
	sh -e script &
	eventually reads 0 ' 0:59'
	sleep 58
	eventually reads 0 ' 0:00'
	wait $!
	eventually reads 0 '21  '
}

@test serial_sensor {
	recipe recipe-serial script
	mkdir /dev/pts
	mount -t devpts devpts /dev/pts
	mkfifo wire
	python3 -c 'if True:
		import os
		master, slave = os.openpty()
		os.symlink(os.ttyname(slave), "/dev/ttyUSB0")
		while data := os.read(0, 99):
			os.write(master, data)' <wire &
	exec 5>wire
	eventually test -e /dev/ttyUSB0
	sh -e script 2>err &
	printf '23.5\r\n' >&5
	eventually reads 0 '24  '
	printf -- '-7\r\n' >&5
	eventually reads 0 '-7  '
	sleep 11
	reads 0 ----
	is_empty err
}

# publishes VALUE READING: a message is lost unless the recipe has subscribed by then.
publishes() {
	mosquitto_pub -h 127.0.0.1 -t home/temperature -m "$1" && sleep 1 && reads 0 "$2"
}

@test mqtt {
	recipe recipe-mqtt script
	ip link set lo up
	printf '%s\n' 'listener 1883 127.0.0.1' 'allow_anonymous true' >broker.conf
	mosquitto -c broker.conf &
	eventually mosquitto_pub -h 127.0.0.1 -t home/temperature --retain -m 99
	sh script &
	sleep 10
	reads 0 '    '
	eventually publishes 21.4 21°C
	sleep 301
	reads 0 ----
	eventually publishes -3 -3°C
}

@test address {
	recipe recipe-address script
	sh -e script
	sleep 60
	reads 0 1_42
}

@test battery {
	recipe recipe-battery script
	sh -e script
	eventually battery_shows '###.'
}

@test python {
	recipe recipe-python script.py
	shows_all_in_turn python3 script.py
}

@test c {
	recipe recipe-c program.c
	gcc -Wall -Wextra -Werror program.c
	shows_all_in_turn ./a.out
}

@test saved_settings {
	recipe saved-settings s.conf
	seglcd restore --file s.conf
	reads 0 '  seven '
	eventually battery_shows '##..'
}

@test no_violations {
	no_violations
}
