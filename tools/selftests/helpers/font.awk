# SPDX-License-Identifier: GPL-2.0-only
# Draws a 7-segment font as the manual does, from its 128 bytes as numbers.

function part(shape, segment, mark) {
	return int(shape / 2 ^ (index("abcdefg", segment) - 1)) % 2 ? mark : " "
}

{
	for (i = 1; i <= NF; i++)
		font[count++] = $i
}

END {
	for (first = 33; first < 127; first += 19) {
		name = top = middle = bottom = ""
		for (c = first; c < first + 19 && c < 127; c++) {
			s = font[c]
			name = name sprintf(" %c  ", c)
			top = top " " part(s, "a", "_") "  "
			middle = middle part(s, "f", "|") part(s, "g", "_") part(s, "b", "|") " "
			bottom = bottom part(s, "e", "|") part(s, "d", "_") part(s, "c", "|") " "
		}
		picture = (first > 33 ? "\n" : "") name "\n" top "\n" middle "\n" bottom
		gsub(/ +\n/, "\n", picture)
		sub(/ +$/, "", picture)
		print picture
	}
}
