# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# What every runner needs: paths, messages and package installation.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${SEGLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/nxp-seglcd}
PATH=$PATH:/usr/sbin:/sbin

# Keep the caller's make variables and job server out of kernel builds.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '== %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "there is no sudo here; run this as root: $*"
	fi
}

installed() {
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

apt_update() {
	as_root apt-get -qq update >&2 || say "some package lists could not be updated"
}

# need PACKAGE...: install those that are missing.
need() {
	local package missing=()

	if ! command -v apt-get >/dev/null; then
		say "no apt here; assuming that you have the equivalents of: $*"
		return
	fi
	for package; do
		installed "$package" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	apt_update
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=600 \
		-o Dpkg::Use-Pty=0 --no-install-recommends install "${missing[@]}" >/dev/null ||
		die "could not install ${missing[*]}"
}

# short_hash TEXT
short_hash() {
	printf '%s' "$1" | sha256sum | cut -c1-8
}

# work_dir NAME: a build directory that belongs to this checkout, outside it.
work_dir() {
	local dir
	dir=$cache/work/$(short_hash "$top")/$1

	mkdir -p "$dir"
	echo "$dir"
}

# tally FILE: repeat the failures among its "ok" and "not ok" lines, and count both.
tally() {
	local passed failed

	passed=$(grep -ac '^ok ' "$1" || true)
	failed=$(grep -ac '^not ok ' "$1" || true)
	grep -a '^not ok ' "$1" | sed 's/^not ok/FAILED:/' || true
	echo "$passed passed, $failed failed"
	[ "$passed" -gt 0 ] && [ "$failed" = 0 ]
}
