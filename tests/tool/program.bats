#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The command line, the manuals, the completion and the installation.
# test-packages: groff-base

load helpers

source_dir=${top:?}/tools/seglcd
mapfile -t commands < <(grep -l '^const struct command' "$source_dir"/commands/*.c)
commands=("${commands[@]##*/}")
commands=("${commands[@]%.c}")

# completes WANTED WORD...
completes() {
	COMP_WORDS=("${@:2}")
	COMP_CWORD=$(($# - 2))
	_seglcd seglcd "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	same "offers: ${COMPREPLY[*]}" "offers: $1"
}

@test version {
	same "$(seglcd --version)" "seglcd $(<"$top/VERSION")"
}

@test usage_errors {
	exits 2 seglcd
	has err Usage:
	exits 2 seglcd paint
	has err 'unknown command "paint"'
	exits 2 seglcd overlay --chip pcf8545
	has err 'the glass is missing'
	exits 2 seglcd show extra
	exits 2 seglcd show --nonsense
	exits 2 seglcd overlay --segments 0-3 --segments 4-7 t.csv
	has err 'two values'
	refuses 'from 0 to 60000' test --delay -1
}

@test bad_arguments_are_rejected_before_a_display_is_needed {
	exits 2 seglcd print -d none
	has err 'TEXT is missing'
	refuses 'cannot read standard input' print -d none - <&-
	refuses '--unit: not valid UTF-8' print -d none --unit $'\xa1\xe3' 1
	refuses '--format gives a text of more than 1024 bytes' clock -d none --format %H%1025Y
	refuses '--format gives a text of more than' clock -d none --format "%H$(printf %01025d 0)"
	refuses '--format requires a strftime format' clock -d none --format %H%999999999Y
	refuses 'a known glass is already mapped' map -d none --glass vim-878 t.csv
	refuses 'the table must be a file' map -d none --doubtful -
	refuses 'unknown glass "none"' glasses none
}

@test full_disk {
	exits 1 sh -c 'seglcd overlay --chip pcf8545 - >/dev/full' <"${tables:?}/clock.csv"
	has err 'No space left'
}

@test every_option_is_documented {
	local command option

	seglcd --help >help
	seglcd --manual >seglcd.1
	groff -man -ww -Tutf8 -P-cbou -rLL=999n seglcd.1 >manual 2>warnings
	is_empty warnings
	for command in "${commands[@]}"; do
		has help "  $command "
		has manual "   seglcd $command"
		seglcd "$command" --usage >usage
		has usage --help
		grep -oE -- '--[a-z0-9-]+' usage | grep -v -- --usage | while read -r option; do
			has manual "$option"
			grep -qe "$option" "$top"/Documentation/*.rst || fail "no page has $command $option"
		done
	done
	has manual '  sensor | seglcd print --timeout 30 --scale 0.001 --unit °C -'
}

@test chips_are_the_drivers {
	local chips

	chips=$(sed -n 's/^ *- \(const: \)\?nxp,\(pc[a-z0-9]*\).*/\2/p' "$top"/dt-bindings/*.yaml | sort -u)
	same "$(seglcd --chips | sort)" "$chips"
	same "$(seglcd --manual | sed -n 's/^\(pc[a-z0-9]*\)[,.]$/\1/p' | sort)" "$chips"
}

@test completion {
	# shellcheck source=tools/seglcd/completion.bash
	. "$source_dir/completion.bash"
	completes 'restore report' seglcd re
	completes '--chip --chip-select' seglcd overlay --chi
	completes "$(seglcd --chips | xargs)" seglcd overlay --chip ''
	completes once seglcd print --scroll o
	completes '--12' seglcd clock --1
	completes right seglcd print --align = r
	completes '' seglcd image pic
}

@test install_and_uninstall {
	local make=(make -s -C "$source_dir" O="${plain_build:?}" DESTDIR="$PWD/a root" PREFIX=/usr)

	"${make[@]}" install
	same "$(find 'a root' -type f ! -path '*/doc/*' ! -name '*.service' ! -name '*.rules' \
		-printf '%m %P\n' | sort)" \
		"644 usr/lib/tmpfiles.d/seglcd.conf
644 usr/share/bash-completion/completions/seglcd
644 usr/share/man/man1/seglcd.1
755 usr/bin/seglcd"
	sed 's|@bindir@|/usr/bin|' "$top"/packaging/systemd/*.{service,rules} |
		diff - <(cat 'a root'/usr/lib/{systemd/system,udev/rules.d}/*)
	diff -r "$top/Documentation" 'a root/usr/share/doc/seglcd'
	has 'a root/usr/share/man/man1/seglcd.1' "nxp-seglcd $(<"$top/VERSION")"
	has 'a root/usr/lib/systemd/system/seglcd-clock@.service' ExecStart=/usr/bin/seglcd
	same "$('a root/usr/bin/seglcd' --version)" "$(seglcd --version)"
	"${make[@]}" uninstall
	silent find 'a root' -type f
}

@test help_takes_a_command {
	same "$(seglcd help overlay)" "$(seglcd overlay --help)"
}
