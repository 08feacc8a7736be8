#!/usr/bin/env bats
# shellcheck disable=SC2154 # reading.bash names the tables
# SPDX-License-Identifier: GPL-2.0-only
# The limits of the importer, and the libraries that it loads on demand.
# test-packages: zip

load reading

# repeat COUNT TEXT
repeat() {
	awk -v count="$1" -v text="$2" 'BEGIN { while (count--) printf "%s", text }'
}

# ods: packs the XML on standard input as t.ods.
ods() {
	cat >content.xml
	rm -f t.ods
	zip -q t.ods content.xml
}

# block ROWS COLUMNS: a sheet that repeats one cell.
block() {
	printf '<table><table-row number-rows-repeated="%s">' "$1"
	printf '<table-cell number-columns-repeated="%s"><p>x</p></table-cell></table-row></table>' "$2"
}

# exceeds MESSAGE FILE: it is refused, and ASan would stop a program that grew beyond the cap.
exceeds() {
	ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=200:quarantine_size_mb=8 refuses "$1" import "$2"
}

@test file_size {
	{
		cat "$clock"
		printf '%*s' $((1024 * 1024 - $(wc -c <"$clock"))) ''
	} >t.csv
	like_clock <t.csv
	echo >>t.csv
	exceeds 'larger than 1 MiB' t.csv
	exceeds 'larger than 1 MiB' /dev/zero
}

@test text {
	seq 16385 >t.txt
	exceeds 't.txt:16385: more than 16384 cells' t.txt
	repeat 1025 '1A ' >t.txt
	exceeds 't.txt:1: more than 1024 words in a line' t.txt
	repeat 660 "$(repeat 100 'word ')\n" >t.txt
	exceeds 't.txt:656: more than 65536 words' t.txt
	cat "$clock" >>t.txt
	like_clock <t.txt
}

@test options {
	repeat 1001 '# --rotate\n' >t.csv
	exceeds 't.csv:1001: more than 1000 options' t.csv
	repeat 3 '# --cell S1-S999=icon\n' | cat - "$clock" >t.csv
	exceeds '--cell names more than 2000 cells' t.csv
}

@test pins_and_steps {
	static 1{A..G} lamp{1..994}
	exceeds 't.csv:1:1002: more than 1000 pins' t.csv
	static 1{A..G} X{1..256}
	refuses 't.csv:1:264: a bar graph has at most 255 steps' import --bar b=X1-X256 t.csv
}

@test different_texts {
	mkdir -p xl/worksheets
	echo '<worksheet/>' >xl/worksheets/sheet1.xml
	echo "<sst>$(repeat 262145 '<si/>')</sst>" >xl/sharedStrings.xml
	zip -qr t.xlsx xl
	exceeds 'more than 262144 different texts' t.xlsx
}

@test a_long_cell_is_cut {
	sed "s|,|</td><td>|g; s|.*|<tr><td>&</td></tr>|; 1i<table><tr><td>$(repeat 2000 é)</td></tr>" "$clock" |
		like_clock
}

@test repeated_rows_and_columns {
	block 1000000 16000 | ods
	exceeds 't.ods:2: more than 16384 cells' t.ods
	echo '<table><table-row number-rows-repeated="1048576"/>' "$(block 1 1 | cut -c8-)" | ods
	exceeds 'more than 1048576 rows' t.ods
	block 1 1 | sed 's/<table-cell/& number-columns-repeated="16384"\/>&/' | ods
	exceeds 'more than 16384 columns' t.ods
}

@test whole_workbook {
	echo "<doc>$(repeat 5 "$(block 128 128)")</doc>" | ods
	exceeds 'more than 65536 cells' t.ods
	echo "<doc>$(repeat 65 '<table/>')</doc>" | ods
	exceeds 'more than 64 sheets' t.ods
	printf '<doc>%*s</doc>' $((16 << 20)) '' | ods
	exceeds 'more than 16 MiB of XML' t.ods
}

@test markup {
	repeat 257 '<a>' | ods
	exceeds 'more than 256 nested elements' t.ods
	repeat 100 '<table><tr><td>' >t.html
	exceeds 'more than 256 nested elements' t.html
	echo "<td $(echo a{1..257})>" >t.html
	exceeds 'more than 256 attributes in a tag' t.html
	echo '<table><tr><td colspan=1000><td>x' >t.html
	exceeds 'more than 1000 columns' t.html
}

@test libraries_are_loaded_only_for_markup {
	LD_DEBUG=files seglcd import "$clock" 2>loaded
	has loaded libcsv
	no_match -E 'libxml|libzip|libicu' loaded
	LD_DEBUG=files seglcd import "$tables/forms/page.html" 2>loaded
	has loaded libxml2
	lacks loaded libzip
}

@test a_library_that_cannot_be_loaded {
	local workbook=${top:?}/tests/tool/corpus/static/gnumeric.xlsx name names

	LD_DEBUG=files seglcd import "$workbook" 2>loaded
	names=$(grep -oE 'lib(xml2|zip)\.so\.[0-9]+' loaded | sort -u)
	same "$(wc -l <<<"$names")" 2
	for name in $names; do
		mkdir "$name.d"
		touch "$name.d/$name"
		LD_LIBRARY_PATH=$PWD/$name.d refuses "without $name" import "$workbook"
		has err 'save the table as CSV'
		LD_LIBRARY_PATH=$PWD/$name.d like_clock <"$clock"
	done
	LD_LIBRARY_PATH=$(echo "$PWD"/libxml2*.d) refuses 'without libxml2' import "$tables/forms/page.html"
}
