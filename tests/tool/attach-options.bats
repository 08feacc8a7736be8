#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The arguments of seglcd attach. They are checked before the adapter is looked for.

load helpers

# No machine has this bus, so these tests cannot attach anything.
bare=(attach --adapter 999999999 --chip pcf8545)

@test takes_every_overlay_parameter_or_says_why_not {
	local name count=0

	sed -n 's/^\t\t\([a-z0-9_-]*\) = .*/\1/p' "${top:?}"/dt-bindings/overlays/nxp-seglcd{,-i2c}.dtsi >names
	while read -r name; do
		case $name in
		reset_pin | speed | i2c-path) refuses 'requires an overlay' "${bare[@]}" --param "$name=1" ;;
		addr) refuses 'there is no I2C bus' "${bare[@]}" --param addr=0x39 ;;
		bias) refuses 'there is no I2C bus' "${bare[@]}" --param bias=2 ;;
		*) refuses 'there is no I2C bus' "${bare[@]}" --param "$name=1" ;;
		esac
		count=$((count + 1))
	done <names
	((count > 20))
}

@test bad_parameters {
	refuses 'unknown parameter "pumps"' "${bare[@]}" --param pumps=2
	refuses 'unknown parameter "sub16"' "${bare[@]}" --param sub16=1
	refuses 'unknown parameter ""' "${bare[@]}" --param boost,
	refuses 'pump requires a value' "${bare[@]}" --param pump
	refuses 'not "4.5"' "${bare[@]}" --param vlcd_uv=4.5
	refuses 'takes on or off, not "2"' "${bare[@]}" --param frame_inversion=2
}

@test bad_names {
	local name

	for name in '' ../x 'a b' 1-0038 fb0 i2c-1-0038 spi-spi0 a--b a- "$(printf 'a%.0s' {0..32})"; do
		refuses 'not a valid name for --keep' "${bare[@]}" --keep "$name"
	done
	refuses 'there is no I2C bus' "${bare[@]}" --keep My_desk-2
}

@test kept_on_a_missing_adapter {
	refuses 'there is no I2C bus' attach --kept --adapter 999999999
}

@test options_that_would_be_ignored {
	refuses 'attach supports only I2C' "${bare[@]}" --bus spi
	refuses '--segments requires a glass' "${bare[@]}" --segments 0-7
	refuses '--line requires a glass' "${bare[@]}" --line 1-4
	exits 2 seglcd "${bare[@]}" --kept
}

@test wiring_without_a_glass {
	refuses 'the pcf8545 has only backplanes 0 to 7, not 8' "${bare[@]}" --backplanes 7-8
	refuses 'the chip is not specified' attach --adapter 999999999
}
