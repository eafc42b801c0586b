# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The README and the manual, as they stand.
# shellcheck source=../harness/lib.sh
. /tests/lib.sh

manual=/tmp/tests/examples

test_the_default_wiring_the_frame_and_the_font_are_as_drawn() {
	need_host
	plug pca85132
	same font "$(cat $manual/font.text)" \
		"$(od -An -v -tu1 $lcd/map_seg7 | on_host awk -f $manual/font.awk)"

	lcdseg font A=a B=b C=c D=d E=e F=f G=g
	# shellcheck disable=SC2016 # the backquotes are the manual's
	rows=$(sed -n 's/^| \(static\|1:.\) | . | `\(.*\)` | `\(..\)` |$/\1 \3 \2/p' $manual/digits.md)
	same rows 4 "$(echo "$rows" | wc -l)"
	echo "$rows" | tr -d ' ' | sed 's/\(..\)\(.\{8\}\)$/ \1 \2/' | while read -r mode two order; do
		echo "$mode" >$lcd/mode
		echo "${order}2" | sed 'y/abcdefg/ABCDEFG/; s/p/ ./' >$lcd/message
		same "$mode" "80 40 20 10 08 04 02 01 $two" "$(frame_hex 9)"
	done

	echo 2.1 >$lcd/message
	contains frame "the frame \`$(frame_hex 2)\`" "$(cat $manual/digits.md)"
	same elements "$(awk -F'|' '/^. BP/ { for (i = 3; i <= 6; i++) printf "%d", $i ~ /lit/; print "" }' \
		$manual/digits.md | xargs)" "$(corner glass 4)"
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

# serve COMMAND...: a recipe that never ends, on its panel.
serve() {
	need_host
	plug four-six
	trap 'kill -9 -$!; wait' EXIT
	PATH=/tmp:/usr/bin:/bin /bin/setsid /bin/chroot /host /usr/bin/env -C /tmp "$@" &
}

# reads FILE PATTERN
reads() {
	grep -qx -- "$2" "$1"
}

is_lit() {
	[ "$(sed -n "$(($2 + 1))p" "$sim/glass" | cut -c$(($1 + 1)))" = 1 ]
}

is_dark() {
	! is_lit "$@"
}

test_the_clock_follows_the_time_and_blinks_its_colon() {
	date -s 12:58:40 >/dev/null
	serve env TZ=UTC sh $manual/clock.sh
	eventually reads $lcd/blink medium
	holds $lcd/message 12:58
	date -s 12:59:00 >/dev/null
	eventually reads $lcd/message 12:59
	for state in is_dark is_lit is_dark; do
		eventually $state 7 0
		is_lit 1 1
	done
}

test_the_thermometer_shows_its_sensor() {
	echo -4260 >sensor
	serve python3 $manual/thermometer.python sensor
	eventually reads $lcd/line1/message -4.3
	eventually is_lit 11 3
	same "the last digit, a 3" '10 11 10 11' "$(cut -c12-13 "$sim/glass" | xargs)"
}

test_the_pipe_shows_the_load() {
	serve sh $manual/pipe.sh
	eventually reads $lcd/line1/message ' *[0-9][0-9]*\.[0-9]'
}

test_the_battery_the_character_and_the_animation_reach_the_glass() {
	need_host
	plug four-six
	echo 50 >capacity
	on_host sh $manual/level.sh capacity
	same battery '01 01 00 10' "$(cut -c9-10 "$sim/glass" | xargs)"

	on_host sh $manual/character.sh
	same "three bars" '10 00 10 01' "$(corner glass 2)"

	lcdseg clear
	for part in a b c d e f; do
		lcdseg set 0$part
		echo "38: 00 $(frame_hex 1)"
		lcdseg unset 0$part
	done >ring
	echo >"$sim/log"
	on_host $manual/animation
	# For a change in column 1 alone, the driver starts there.
	same "ten turns" "$(for _ in $(seq 10); do cat ring; done)" \
		"$(sed 's/^38: 01 \(.\)0$/38: 00 0\1/' "$sim/log")"
}

# A user's instance of the host's systemd stands in for the system's.
test_the_unit_waits_for_the_display_and_its_kept_glass() {
	need_host
	takes_long
	start_udev kept-for-the-unit
	mount -t cgroup2 none /host/sys/fs/cgroup
	mount -t tmpfs empty /host/usr/local/bin
	mounts="/host/sys/fs/cgroup /host/usr/local/bin $mounts"
	ln -s /tmp/lcdseg /host/usr/local/bin
	mkdir -p /host/run/systemd/system /host/run/user /host/etc/systemd/user
	echo root:x:0:0::/tmp:/bin/sh >/host/etc/passwd
	cp $manual/boot.ini /host/etc/systemd/user/lcdseg-hello.service
	on_host systemctl -q --global enable lcdseg-hello

	plug pcf8576
	lcdseg load --keep four-six
	unplug_all
	rmmod lcdseg
	modprobe lcdseg

	trap 'killall -9 systemd systemd-udevd; wait; umount -l $mounts /etc/lcdseg' EXIT
	on_host env XDG_RUNTIME_DIR=/run/user /lib/systemd/systemd --user >systemd.log 2>&1 &
	eventually test -e /host/run/user/systemd/private
	plug pcf8576
	eventually grep -qs HELLO $lcd/line1/message
}

# readme BLOCK...: the bus "empty" has the label of the Pi's.
readme() {
	mkdir -p stand-ins
	printf '#!/bin/sh\nexec "$@"\n' >stand-ins/sudo
	cat >stand-ins/dtoverlay <<-'END'
		#!/bin/sh -e
		[ $# = 1 ]
		cp "/tests/overlays/raspberrypi/$1.dtbo" /tmp/readme-overlay
		chroot /host /usr/bin/fdtput -r /tmp/readme-overlay /__symbols__
		dd if=/tmp/readme-overlay of=/sys/kernel/debug/lcdseg-poke/overlay bs=64k status=none
	END
	chmod +x stand-ins/*
	for block; do
		PATH=/tmp/stand-ins:$PATH sh -ec "$block" 2>&1
	done
}

shows_the_readmes_picture() {
	same picture "$(cat $manual/lcdseg.text)" "$(lcdseg show --from "$sim/glass")"
	same "what the commands print" "21.5
$(cat $manual/lcdseg.text)" "$(sed -n '/^21.5$/,$p' output)"
}

test_the_readmes_commands_lead_to_its_picture_with_an_overlay() {
	need_host
	rmmod lcdseg
	trap 'modprobe lcdseg; echo >/sys/kernel/debug/lcdseg-poke/overlay; rm -rf /etc/lcdseg' EXIT
	plug empty
	readme "$(cat $manual/lcdseg-2.sh)" >output || fail "$(cat output)"
	shows_the_readmes_picture
}

test_the_readmes_commands_lead_to_its_picture_on_any_linux() {
	need_host
	echo 1 >/sys/kernel/debug/lcdseg-poke/adapter
	trap 'echo 0 >/sys/kernel/debug/lcdseg-poke/adapter; rm -rf /etc/lcdseg' EXIT
	plug empty
	readme "$(cat $manual/lcdseg-3.sh)" "$(sed 1,2d $manual/lcdseg-2.sh)" >output || fail "$(cat output)"
	shows_the_readmes_picture
}
