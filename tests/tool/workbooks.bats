#!/usr/bin/env bats
# shellcheck disable=SC2094,SC2154 # reads_as only reads its table, and reading.bash names it
# SPDX-License-Identifier: GPL-2.0-only
# Tables in .xlsx and .ods files.
# test-packages: zip

load reading

# Each turns the CSV on standard input into XML. Excel keeps its words in a list.
xlsx_sheet() {
	mkdir -p xl/worksheets
	touch words
	awk -F, 'BEGIN { while ((getline line <"words") > 0) n++; print "<worksheet><sheetData>" }
		{
			printf "<row r=\"%d\">", NR + 2
			for (i = 1; i <= NF; i++) {
				if ($i ~ /^[0-9]+$/)
					printf "<c r=\"%c%d\"><v>%s</v></c>", 65 + i, NR + 2, $i
				if ($i ~ /^[0-9]*$/)
					continue
				printf "<c r=\"%c%d\" t=\"s\"><v>%d</v></c>", 65 + i, NR + 2, n++
				print $i >>"words"
			}
			print "</row>"
		}
		END { print "</sheetData></worksheet>" }' >"xl/worksheets/sheet$1.xml"
	sed 's|\(.\)\(.*\)|<si><r><t>\1</t></r><r><t>\2</t></r><rPh><t>x</t></rPh></si>|
		1s/^/<sst>/; $s|$|</sst>|' words >xl/sharedStrings.xml
}

ods_sheet() {
	sed -E 's|([^,]*),?|<t:table-cell><x:p>\1</x:p></t:table-cell>|g; s|<x:p></x:p>||g
		s|(<t:table-cell></t:table-cell>){3}|<t:table-cell t:number-columns-repeated="3"/>|
		s|.*|<t:table-row>&<t:table-cell t:number-columns-repeated="16000"/></t:table-row>|
		1s|^|<doc xmlns:t="urn:t" xmlns:x="urn:x"><t:table>|
		$s|$|<t:table-row t:number-rows-repeated="1048000"/></t:table></doc>|' >content.xml
}

@test xlsx {
	xlsx_sheet 1 <"$clock"
	zip -qr t.xlsx xl
	like_clock <t.xlsx
	has summary Excel

	rm words
	sed s/4A/1A/ "$clock" | xlsx_sheet 1
	zip -qr t.xlsx xl
	refuses 't.xlsx:4:14: ' \
		overlay --chip pcf8545 t.xlsx
}

@test ods {
	ods_sheet <"$clock"
	zip -q t.ods content.xml
	like_clock <t.ods
	has summary OpenDocument
}

@test sheets {
	echo Revision,B | xlsx_sheet 1
	transpose <"$clock" | xlsx_sheet 2
	zip -qr t.xlsx xl
	like_clock <t.xlsx

	xlsx_sheet 3 <"$tables/meter.csv"
	zip -qr t.xlsx xl
	overlay --chip pcf8545 t.xlsx
	has summary 'also has a table'
	like_clock --sheet 2 <t.xlsx
	refuses 'has no sheet 4' overlay --chip pcf8545 --sheet 4 t.xlsx
}

# A spreadsheet that loads a CSV file splits the line at its commas.
@test options_in_a_sheet {
	{ echo '# --line time=4,3,2,1'; cat "$clock"; } >t.csv
	ods_sheet <t.csv
	zip -q t.ods content.xml
	reads_as t.csv <t.ods
	has summary 'line 0 "time"'

	xlsx_sheet 1 <t.csv
	xlsx_sheet 2 <"$clock"
	zip -qr t.xlsx xl
	reads_as t.csv --sheet 1 <t.xlsx
	like_clock --sheet 2 <t.xlsx
}

@test comments_and_repeats_in_ods {
	sed 's/,,,,/,-,-,-,/' "$clock" | ods_sheet
	sed -i 's|<x:p>1A|<t:annotation><x:p>top</x:p></t:annotation>&|' content.xml
	sed -i -E 's|(<t:table-cell)(><x:p>-</x:p></t:table-cell>)\1\2|\1 t:number-columns-repeated="2"\2|' \
		content.xml
	has content.xml 'repeated="2"'
	zip -q t.ods content.xml
	like_clock <t.ods
}

@test damaged_or_foreign_archives {
	ods_sheet <"$clock"
	zip -q0 t.ods content.xml
	sed 's/ALARM/ALARN/' t.ods >flipped.ods
	head -c 900 t.ods >cut.ods
	zip -qj other.zip "$clock"
	sed -i '1s/^/<!DOCTYPE doc [<!ENTITY a "b">]>/' content.xml
	zip -q entity.ods content.xml
	ods_sheet <"$clock"
	iconv -t UTF-16 content.xml >wide && mv wide content.xml
	zip -q utf16.ods content.xml
	xlsx_sheet 1 <"$clock"
	sed -i '$d' xl/worksheets/sheet1.xml
	zip -qr cut.xlsx xl
	for file in flipped.ods cut.ods other.zip entity.ods utf16.ods cut.xlsx; do
		refuses 'not a valid .xlsx or .ods file' overlay --chip pcf8545 $file
	done
}
