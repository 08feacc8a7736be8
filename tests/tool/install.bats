#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# How "seglcd overlay --install" fails before it looks for a boot partition. There is no
# working dtc here, so nothing can be installed. tests/platform/overlays has the other cases.

load helpers

# not_installed MESSAGE NAME
not_installed() {
	exits 1 env PATH="$PWD" "$(command -v seglcd)" overlay --chip pcf8545 --install="$2" "${tables:?}/clock.csv"
	has err "$1"
	is_empty out
}

# fake_dtc COMMAND
fake_dtc() {
	printf '#!/bin/sh\n%s\n' "$1" >dtc
	chmod +x dtc
}

@test invalid_names {
	local name

	for name in '' ../clock a,b 'a b' clock.dtbo -x uhrä "$(printf %041d 0)"; do
		not_installed 'invalid overlay name' "$name"
	done
	not_installed 'reserved for the driver' NXP-seglcd-i2c
}

@test dtc_is_missing_or_fails {
	not_installed $'cannot run dtc: No such file or directory\nhint: sudo apt install' clock
	fake_dtc 'exit 1'
	not_installed 'dtc failed, so nothing was installed' clock
	fake_dtc 'kill $$'
	not_installed 'dtc was killed' clock
}
