# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Boots a UML guest with what build.sh has put in $work, and judges it.

# shellcheck source=tests/lib/build.sh
. "$(dirname "${BASH_SOURCE[0]}")/../build.sh"

# Leaves out the boards that nobody has asked for, of which there are more than framebuffers.
# shellcheck disable=SC2034 # for the commands of guests
LOAD_UNBOUND='
	echo 0 >/sys/bus/i2c/drivers_autoprobe
	echo 0 >/sys/bus/spi/drivers_autoprobe
	modprobe -a seglcd-sim nxp-seglcd-i2c nxp-seglcd-spi'

# Prints a guest's command that also leaves the kernel's warnings and errors in the file "warnings",
# but for those that the extended expression matches.
# quietly EXPECTED COMMAND
quietly() {
	local expected="taints kernel${1:+|$1}"

	echo "dmesg --clear
		status=0
		$2 || status=\$?
		dmesg --kernel --level=emerg,alert,crit,err,warn >/run/warnings
		grep -vE ${expected@Q} /run/warnings >/run/host/warnings || [ \$? = 1 ]
		(exit \$status)"
}

# Sets run to the guest's directory on the host, and uml to its command line.
# The command runs in bash -e.
# prepare_guest NAME TREE COMMAND
prepare_guest() {
	run=${work:?}/run/$1
	rm -rf "$run"
	mkdir -p "$run"
	: >"$run/output"
	cat >"$run/command" <<-EOF
		export PATH=${work@Q}/bin:/usr/sbin:/usr/bin:/sbin:/bin top=${top@Q}
		export MODPROBE_OPTIONS='-d $work' WORK=${work@Q} TMPDIR=/run HOME=/run LC_CTYPE=C.UTF-8
		export KTAP_HELPERS=${ksrc@Q}/$KTAP_HELPERS_PATH
		cd /run
		$3
	EOF
	uml=("${kernel:?}/linux" mem=512M rootfstype=hostfs ro "init=$work/bin/init" "RUN=$run"
		"dtb=$2" "uml_dir=$run" umid=guest con=null)
}

# A test that spins stops virtual time, so its limit must be kept by the host.
# watch_guest PID: returns when it ends, or once it has given no result for GUEST_TIMEOUT seconds.
watch_guest() {
	local limit=${GUEST_TIMEOUT:-900} since=$SECONDS results seen=0

	until timeout --foreground 2 tail --pid="$1" -s 0.05 -f /dev/null; do
		results=$(grep -acE '^(not )?ok ' "$run/output" || true)
		[ "$results" = "$seen" ] || seen=$results since=$SECONDS
		if ((SECONDS - since >= limit)); then
			echo "the guest gave no result for $limit s" >"$run/stopped"
			return
		fi
	done
}

# boot NAME TREE COMMAND [KERNEL ARGUMENT]...
# Leaves output, kernel.log, leaks and status in $work/run/NAME.
boot() {
	prepare_guest "$1" "$2" "$3"
	(
		# UML ends by killing its process group, so it gets one of its own.
		setsid "${uml[@]}" con0=null,fd:1 loglevel=7 "${@:4}" </dev/null >"$run/kernel.log" 2>&1 &
		pid=$!
		disown
		trap 'kill -KILL -- -$pid 2>/dev/null || true' EXIT
		watch_guest $pid
	)
}

# guest_faults NAME: print what is wrong with a finished guest, if anything.
guest_faults() {
	local run=$work/run/$1

	if [ -s "$run/stopped" ]; then
		cat "$run/stopped"
	elif [ -s "$run/status" ]; then
		grep -qx 0 "$run/status" || echo "the guest's command ended with status $(<"$run/status")"
		[ ! -s "$run/leaks" ] || cat "$run/leaks"
		[ ! -s "$run/warnings" ] || sed 's/^/the kernel said: /' "$run/warnings"
	elif grep -aqs 'Linux version' "$run/kernel.log"; then
		echo "the guest did not finish"
	else
		echo "This host cannot run User-mode Linux, which needs ptrace, and a /dev/shm or" \
			"TMPDIR that allows execution. It said:"
		tail -n 5 "$run/kernel.log" 2>&1 || true
	fi
	log_faults "$run/kernel.log"
}

# guest_verdict NAME: a result for the guest itself.
guest_verdict() {
	local faults

	faults=$(guest_faults "$1")
	echo "${faults:+not }ok guest/$1"
	[ -z "$faults" ] || printf '%s\n# see %s\n' "$faults" "$work/run/$1/kernel.log"
	[ -z "$faults" ]
}

# Boots a command that prints TAP, and gives a result for each test and one for the guest.
# run_guest NAME PREFIX TREE COMMAND [KERNEL ARGUMENT]...
run_guest() {
	local status=0

	boot "$1" "$3" "${BEFORE_TESTS:-}"$'\n'"$4"$'\n'"${AFTER_TESTS:-}" "${@:5}"
	judge "$1" "$2" <"$run/output" || status=1
	guest_verdict "$1" && return $status
}
