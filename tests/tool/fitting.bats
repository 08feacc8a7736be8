#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Numbers and times on made-up glass, read back from the lit elements. fitting/ has the reader.
# test-length: long

load helpers

setup_file() {
	ar rc "$BATS_FILE_TMPDIR/tool.a" "${checked_build:?}"/{util,{format,model,driver,text}/*}.o
	# shellcheck disable=SC2086 # a list of options
	gcc -std=gnu2x -Wall -Wextra -Werror -D_GNU_SOURCE ${TOOL_CFLAGS:--O1 -g -fsanitize=address,undefined} \
		-I "${top:?}/tools/seglcd" -o "$BATS_FILE_TMPDIR/fitting" \
		"$BATS_TEST_DIRNAME"/fitting/*.c "$BATS_FILE_TMPDIR/tool.a"
}

# number FACE VALUE READING [UNIT]
number() {
	same "$("$BATS_FILE_TMPDIR/fitting" number "$1" "$2" "${4:-}")" "$3"
}

# clock FACE HOUR MODE READING: at five minutes and nine seconds past that hour
clock() {
	same "$("$BATS_FILE_TMPDIR/fitting" time "$1" $(($2 * 3600 + 309)) "$3")" "$4"
}

@test never_a_wrong_number {
	"$BATS_FILE_TMPDIR/fitting" numbers 200000
}

@test never_a_wrong_time {
	"$BATS_FILE_TMPDIR/fitting" times 2000
}

@test rounding {
	number 8.8.8 1.005 1.01
	number 8.8.8 9.996 10.0
	number 8.8.8 999.4 999
	number 8.8.8 999.5 ---
	number 8.8.8 -10.5 -11
	number 8.8.8 -0.04 '0.0 '
	number 8.8.8 1e-05 0.00
	number 8.8.8 1e999 ---
	number 8.8.8 007 '7  '
}

@test dots_that_the_glass_has {
	number 888.8 3.14159 '  3.1'
	number 8.888 31.4159 '31  '
	number 88:88 12.5 '13  '
	number 88,8 12.34 12.3
}

@test half_digits_and_signs {
	number -1.888 -1.2345 -1.235
	number -1.888 0.1234 '  .123'
	number -188.8 -25.5 '- 25.5'
	number -1888 2000 '- ---'
	number 1888 -1999 ' ---'
	number 28:58 77 ' ---'
}

@test units {
	number 8.8.8.8.8 21.56 '21.6*C' °C
	number 8.8.8.8 21.56 '22*C' °C
	number 8.8.8.8 -10 ---- °C
	number 88888 125 '125 9' g
	number 888.8 12 12C.5 C.S
}

@test what_is_no_number {
	local value

	for value in '' . - 1,234.5 '1 234' 1.2.3 0x10 nan inf 12V 1e 1e1000 --5 "$(printf %0101d 1)"; do
		number 8888 "$value" refused
	done
}

@test clock_faces {
	clock 88:88 9 '' 09:05
	clock 88:88 0 12 12:05
	clock 88:88 21 12 ' 9:05'
	clock 8.8.8.8 21 '' 21.05
	clock 8888 21 '' 2105
	clock 88888888 21 s 21-05-09
	clock 8888:88 21 '' '  21:05'
	clock 88:8888 21 s 21:0509
	clock 88:88 21 s refused
	clock 888 9 12 refused
}

@test clock_digits_that_lack_strokes {
	clock 18:88 21 '' ' 9:05'
	clock 18:88 9 24 refused
	clock 28:58 9 '' ' 9:05'
	clock 28:58 21 '' 21:05
	# Each hour and each minute fits somewhere on it, but 10:37 nowhere.
	clock -:8.,5.8.,1.8.:85 9 12 refused
}
