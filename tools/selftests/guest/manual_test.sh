# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The README and the manual, as they stand.
# shellcheck source=../harness/lib.sh
. /tests/lib.sh

manual=/tmp/tests/examples

test_the_default_wiring_the_frame_and_the_font_are_as_drawn() {
	need_host
	plug pca85176
	rows=$(sed -n 's/^| \(static\|1:.\) | . | `\(.*\)` | `\(..\)` |$/\1 \3 \2/p' $manual/digits.md)
	same rows 4 "$(echo "$rows" | wc -l)"
	echo "$rows" | while read -r mode two order; do
		echo "$mode" >$lcd/mode
		echo 2 >$lcd/message
		same "2 in $mode" "$two" "$(frame_hex 1)"
		bit=128
		for part in $order; do
			lcdseg clear && lcdseg set "0$part"
			same "$part in $mode" "$(printf %02x $bit)" "$(frame_hex 1)"
			bit=$((bit / 2))
		done
	done

	echo 2.1 >$lcd/message
	contains frame "the frame \`$(frame_hex 2)\`" "$(cat $manual/digits.md)"
	same elements "$(awk -F'|' '/^. BP/ { for (i = 3; i <= 6; i++) printf "%d", $i ~ /lit/; print "" }' \
		$manual/digits.md | xargs)" "$(corner glass 4)"
	same font "$(cat $manual/font.text)" \
		"$(od -An -v -tu1 $lcd/map_seg7 | on_host awk -f $manual/font.awk)"
}

test_each_panel_has_the_leds_that_are_listed() {
	need_host
	for panel in $(lcdseg names panels); do
		listed=$(sed -n "/^| Panel/,/^$/s/^| \`$panel\` //p" $manual/glass.md | tr -d '`|,' | awk '{
			for (i = 1; i <= NF; i++) {
				stem = $i
				if ($(i + 1) == "to" && sub(/[0-9]+$/, "", stem)) {
					for (n = substr($i, length(stem) + 1) + 0; stem n != $(i + 2); n++)
						print stem n, 1
					i++
				} else if ($(i + 1) ~ /^[0-9]+$/) {
					print $i, $(i + 1)
					i++
				} else {
					print $i, 1
				}
			}
		}' | sort)
		plug "$panel"
		same "$panel" "$listed" "$(grep -s . /sys/class/leds/lcdseg0::*/max_brightness |
			sed 's/.*:://; s|/.*:| |' | sort)"
		unplug_all
	done
}
