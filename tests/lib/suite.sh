# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
# Picks tests, builds what they need, and shares them out as jobs among the cores.

# shellcheck source=tests/lib/uml/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/uml/guest.sh"
# shellcheck source=tests/lib/find.sh
. "$top/tests/lib/find.sh"

# A boot costs about as much as twenty tests.
TESTS_PER_GUEST=100
# Another build of the driver: the name of its directory, and its arguments for make.
FLAVOUR=(test)

# Sets files, and for each of them parts[FILE] to the prefixes that are wanted from it.
# choose [WORD]...
choose() {
	local word prefix file part known
	local -A suites

	files=()
	declare -gA parts=()
	for file in $(test_files); do
		suites[$file]=$(suite_of "$file")
		[ $# -gt 0 ] || parts[$file]=${suites[$file]}/
	done
	for word; do
		for prefix in $(prefixes_of "$word"); do
			known=
			for file in "${!suites[@]}"; do
				part=$(part_of "${suites[$file]}" "$prefix")
				[ -z "$part" ] || parts[$file]+=${parts[$file]:+ }$part known=1
			done
			[ -n "$known" ] || die "there is no group, file or test called $word; there are:" \
				"$(printf '%s\n' "${suites[@]}" "${!GROUPS_OF[@]}" guests | sort | xargs)"
		done
	done
	mapfile -t files < <(printf '%s\n' "${!parts[@]}" | LC_ALL=C sort)
}

# program_of FILE: what a C file's tests are linked into.
program_of() {
	local folder=${1%/*}

	folder=${folder#tests/}
	echo "seglcd-${folder/#system/test}"
}

# The driver without its framebuffer, beside the other modules and the programs of $work.
build_nofb() {
	local full=$work

	stage "${FLAVOUR[0]}-nofb"
	build_modules . "${FLAVOUR[@]:1}" CONFIG_NXP_SEGLCD_FB=n
	install_modules "$full/src/tests/sim"
	cp -u "$full"/bin/* "$work/bin"
	export nofb_work=$work
	work=$full
}

# A file whose tests come from a macro of its own would be linked, and never run.
# check_found PROGRAM FOLDER
check_found() {
	local suites suite

	suites=$("$1" --list | cut -d / -f 1 | uniq)
	for suite in $suites; do
		grep -qE "$C_TEST" "$top/$2/$suite.c" || die "$2/$suite.c has tests, but no line begins with TEST("
	done
}

build_for_files() {
	local file kind needs daemon packages=(make) daemons=()
	local -A wanted programs

	for file in "${files[@]}"; do
		kind=$(kind_of "$file")
		wanted[$kind]=1
		! runs_in_guest "$file" || wanted[system]=1
		[ "$kind" != program ] || programs[$(program_of "$file")]=${file%/*}
		[ "$kind" != kunit ] || continue
		needs=$(setting_of "$file" needs)
		[ "$(setting_of "$file" driver)" != nofb ] || wanted[nofb]=1
		[[ $kind != host || -n $needs ]] || wanted[tool]=1
		mapfile -t -O ${#packages[@]} packages < <(setting_of "$file" packages | xargs -r -n 1)
		[ "$kind" != guest ] || mapfile -t -O ${#daemons[@]} daemons < <(setting_of "$file" daemon)
	done

	need bats procps "${packages[@]}"
	plain_build=${TOOL_BUILD:-$(work_dir tool-plain)}
	[ -z "${wanted[tool]:-}" ] || build_tool checked
	if [ -n "${wanted[guest]:-}" ]; then
		build_tool plain
		[ -n "${wanted[tool]:-}" ] || PATH=$plain_build:$PATH
	fi
	export top plain_build
	[ -n "${wanted[system]:-}" ] || return 0

	need fbset lm-sensors
	build_guest_system "${FLAVOUR[@]}"
	for daemon in "${daemons[@]}"; do
		unpack_daemon "$daemon"
	done
	[ -z "${wanted[kunit]:-}" ] || build_modules tests/kunit
	for file in "${!programs[@]}"; do
		build_test_program "$file" "${programs[$file]}"
		check_found "$work/bin/$file" "${programs[$file]}"
	done
	[ -z "${wanted[nofb]:-}" ] || build_nofb
	export kernel ksrc work
}

# The C files that want the same guest share some, and each of those takes every Nth test.
# program_jobs FILE...
program_jobs() {
	local file also name program count shards shard prefixes=()

	for file; do
		also=
		[[ ${parts[$file]} != */ ]] || also=$(setting_of "$file" also)
		read -ra prefixes <<<"${prefixes[*]} ${parts[$file]} $also"
	done
	program=$(program_of "$1")
	name=$(suite_of "$1")
	[ $# = 1 ] || name=$(basename "${1%/*}")-$name
	count=$("$work/bin/$program" --list | grep -cf <(printf '^%s\n' "${prefixes[@]}") || true)
	shards=$((count / TESTS_PER_GUEST + 1))
	((shards <= 3 * $(nproc))) || shards=$((3 * $(nproc)))
	for ((shard = 1; shard <= shards; shard++)); do
		echo "program $name$( ((shards == 1)) || echo "-$shard") $1 $program" \
			"--shard=$shard/$shards ${prefixes[*]}"
	done
}

# A line of arguments for tests/lib/job for each job.
list_jobs() {
	local file key name
	local -A pools

	for file in "${files[@]}"; do
		name=$(suite_of "$file")
		if [[ $file == *.c ]]; then
			key=${file%/*}/$(for key in tree time driver; do setting_of "$file" $key; done)
			pools[$key]+=" $file"
		else
			echo "$(kind_of "$file") ${name//\//-} $file ${parts[$file]}"
		fi
	done
	for key in "${!pools[@]}"; do
		# shellcheck disable=SC2086 # a list of files
		program_jobs ${pools[$key]}
	done
}

# Puts a rank before each job: 0 if it mostly sleeps, and otherwise lower for a longer one.
rank_jobs() {
	local kind name file rest
	local -A ranks=([program]=2 [guest]=3 [host]=4 [kunit]=4)

	while read -r kind name file rest; do
		if [ "$kind" != kunit ] && [ "$(setting_of "$file" time)" = real ]; then
			echo -n 0
		elif [ "$kind" = host ] && [ "$(setting_of "$file" length)" = long ]; then
			echo -n 1
		else
			echo -n "${ranks[$kind]}"
		fi
		echo " $kind $name $file $rest"
	done
}

# run_jobs RESULTS AT-ONCE <RANKED-JOBS
run_jobs() {
	cut -d ' ' -f 2- | xargs -r -L 1 -P "$2" --process-slot-var=SLOT "$top/tests/lib/job" "$1" ||
		echo "not ok suite: a job gave no result" | tee -a "$1"
}

# run_suite [WORD]...: each job is printed as it ends. Closes with the count.
run_suite() {
	local results jobs lock

	choose "$@"
	results=$(work_dir suite)/$TARGET.results
	exec {lock}>"$results.lock"
	flock -n "$lock" || { say "waiting for another run in this checkout" && flock "$lock"; }

	say "building what the tests need"
	build_for_files
	jobs=$(list_jobs | rank_jobs | sort)
	say "running $(wc -l <<<"$jobs") jobs, after $SECONDS s"
	: >"$results"
	# The sleepers get no core of their own. As a pipeline, both halves stop at Ctrl-C.
	{
		run_jobs "$results" 1 < <(sed -n '/^0/p' <<<"$jobs") >&3 |
			run_jobs "$results" "$(nproc)" < <(sed '/^0/d' <<<"$jobs")
	} 3>&1 {lock}>&-
	tally "$results"
}
