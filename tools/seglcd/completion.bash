# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Bash completion for seglcd. Commands, options and displays come from the program itself.

_seglcd() {
	local word=$2 previous=$3 choices

	# Bash splits --chip=pcf at the equals sign.
	if [ "$previous" = = ]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	elif [ "${COMP_WORDS[COMP_CWORD]}" = = ]; then
		word=
	fi

	COMPREPLY=()
	case $COMP_CWORD:$previous in
	1:*) choices="--help --version $("$1" --help | awk '/^  [a-z]/ { print $1 }')" ;;
	*:--chip) choices='pcf8545 pca8546 pca8547 pcf85134 pca85134 pcf8534' ;;
	*:--bus) choices='i2c spi' ;;
	*:--address) choices='0x38 0x39' ;;
	*:--chip-select) choices='0 1' ;;
	*:--bias) choices='1/2 1/3 1/4' ;;
	*:-d | *:--display) choices=$("$1" list 2>/dev/null | sed -n 's/^\([^ ]*\): .*/\1/p') ;;
	*)
		# Without a reply, Bash offers files.
		[[ $word == -* ]] || return 0
		choices=$("$1" "${COMP_WORDS[1]}" --usage 2>/dev/null | grep -oE -- '--[a-z-]+')
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _seglcd seglcd
