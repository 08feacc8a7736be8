#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What earlier releases read and wrote, on the host. If a test fails, fix the product.
# test-packages: dt-schema
# test-length: long

load helpers

releases=(1.0.0 1.1.0)

@test frozen_files_are_unchanged {
	local version

	for version in "${releases[@]}"; do
		release "$version"
		(cd "${frozen:?}" && find . -type f | LC_ALL=C sort | xargs sha256sum) >sums
		diff "$frozen.sha256" sums
	done
}

@test pin_tables_give_the_same_glass {
	local overlay version

	for version in "${releases[@]}"; do
		release "$version"
		exits 0 "$frozen/make-overlays"
		for overlay in "$frozen"/generated/*.dts; do
			echo "${overlay##*/}"
			same_glass "$overlay" "${overlay##*/}"
		done
	done
}

# Each row with elements, after its number. Old and new files spell icons and steps differently.
element_rows() {
	grep -n '^[0-9]' "$1" | grep -vE ',COM[0-9]?(,|$)' | sed -E 's/icon://g; s/bar:([^:]*):/\1/g'
}

# A place such as R9C5 in --cell or --bar counts the rows and columns of a known glass's file.
@test known_glasses_keep_their_places {
	local file

	release 1.1.0
	for file in "$frozen"/library/*.csv; do
		seglcd glasses "$(basename "$file" .csv)" >now.csv
		same "$(element_rows now.csv)" "$(element_rows "$file")"
	done
}

@test schema_accepts_stored_overlays {
	local overlay version

	for version in "${releases[@]}"; do
		release "$version"
		for overlay in "$frozen"/*/*.dts; do
			# dt-validate can read only ASCII strings.
			LC_ALL=C sed -E 's/[\x80-\xff]|\\x[89a-f][0-9a-f]|\\[23][0-7]{2}/x/g' "$overlay" >it.dts
			describe it.dts >/dev/null
			mv merged.dtb "stored-$version-$(basename "$overlay" .dts).dtb"
		done
	done
	"${top:?}/tests/lib/validate-trees" stored-*.dtb >report
	is_empty report
}

@test overlays_keep_their_parameters {
	local bus version

	for version in "${releases[@]}"; do
		release "$version"
		for bus in i2c spi; do
			dtc -@ -q -o it.dtbo "$top/dt-bindings/overlays/nxp-seglcd-$bus-overlay.dts"
			fdtget -p it.dtbo /__overrides__ | LC_ALL=C sort | keeps $bus-parameters
		done
	done
}

@test make_keeps_its_targets {
	local version

	for version in "${releases[@]}"; do
		release "$version"
		make -s -C "$top" help | cut -d ' ' -f 1 | grep -xFf "$frozen/recorded/make-targets" | sort >kept
		same "$(<kept)" "$(sort "$frozen/recorded/make-targets")"
	done
}

@test suite_keeps_its_groups {
	local group version

	for version in "${releases[@]}"; do
		release "$version"
		while read -r group; do
			"$top/tests/run" --list "$group" >files
			has files tests/
		done <"$frozen/recorded/test-groups"
	done
}
