# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The lcdseg command.
# shellcheck source=../harness/lib.sh
. /tests/lib.sh

# complains STATUS MESSAGE COMMAND...
complains() {
	expected=$1 message=$2
	shift 2
	status=0
	error=$("$@" 2>&1 >/dev/null) || status=$?
	contains "$*" "$message" "$error"
	same "status of $*" "$expected" $status
}

test_help_and_version_need_no_display() {
	contains help 'map [--board' "$(lcdseg --help)"
	lcdseg --version | grep -qx 'lcdseg [0-9]*\.[0-9.]*'
	complains 2 "no command 'frob'" lcdseg frob
	complains 2 'no option --frob' lcdseg list --frob
	complains 2 'clear takes no --json' lcdseg clear --json
	complains 2 "no command '\\x1b[2J'" lcdseg "$(printf '\033[2J')"
}

test_errors_name_the_cause_and_the_cure() {
	rmmod lcdseg
	trap 'modprobe lcdseg' EXIT
	complains 1 'sudo modprobe lcdseg' lcdseg list
	modprobe lcdseg
	complains 1 'has no display; load an overlay' lcdseg show

	plug pca85176
	complains 1 'join the group i2c' mapper --as 1000 1000 lcdseg text 1
	complains 1 'join the group i2c' mapper --as 1000 1000 lcdseg show
	complains 1 'bank=1 needs static or 1:2' lcdseg set bank=1
	complains 2 'mode takes static, 1:2' lcdseg set mode=5
	complains 1 'has no frame_rate' lcdseg set frame_rate=60
	complains 2 "no setting '../x'" lcdseg set ../x=1
	complains 1 'has no line 1' lcdseg text --line 1 x
	complains 1 'too long' lcdseg text "$(printf %01025d 0)"
	complains 1 "no display '7'" lcdseg -d 7 clear
	echo 1 >"$sim/broken"
	complains 1 'offline; check its wires' lcdseg text 1
}

test_a_display_must_be_picked_only_if_there_are_several() {
	plug static
	plug preset
	complains 1 'there are 2 displays' lcdseg info
	same list 'lcdseg0  pca85176 at N-0038  40 columns  static  ok
lcdseg1  pca85132 at N-0038  160 columns  1:2  ok' "$(lcdseg list | sed 's/at [0-9]*/at N/')"
	for name in 1 lcdseg1 /dev/lcdseg1; do
		contains info 'frame_rate  90' "$(lcdseg -d $name info)"
	done
}

test_json_survives_any_message_and_any_icon_name() {
	need_host
	plug icons
	plug four-six
	printf 'a"\\\0\033\260\302\260' >/sys/class/misc/lcdseg1/line1/message
	lcdseg list --json >list.json
	lcdseg -d 1 info --json >info.json
	on_host python3 -c '
import json
icons, panel = json.load(open("list.json", encoding="utf-8"))
assert panel == json.load(open("info.json", encoding="utf-8"))
assert [icon["name"] for icon in icons["icons"]] == ["power", "pulse", "a\"b\x1b[31m"], icons
assert panel["lines"][1] == {"line": 1, "num_chars": 6, "message": "a\"\\\0\x1b\xb0\xb0"}, panel
assert (panel["chip"], panel["columns"], panel["mode"]) == ("pcf8576", 40, "1:4"), panel'
	contains info 'a"b\x1b[31m' "$(lcdseg -d 0 info)"
}

test_text_and_clear() {
	plug temp-humidity
	lcdseg text -1.5
	holds $lcd/message -1.5
	lcdseg text --line 1 4 2
	holds $lcd/line1/message '4 2'
	lcdseg text -- --help
	holds $lcd/message --help
	lcdseg set percent
	lcdseg clear
	holds $lcd/message ''
	same "lit elements" "" "$(tr -d '0\n' <"$sim/ram")"
}

test_set_and_unset_take_elements_digits_and_icons() {
	plug tesla-4dr821b
	lcdseg set 39.0 d0 d1.colon d2.point d3.A minus
	same frame '41 fe 00 01 81' "$(frame_hex 5)"
	lcdseg unset d0.g 1.0
	same frame '01 fc 00 01 81' "$(frame_hex 5)"
	complains 2 'no element 40.0' lcdseg set 0.0 40.0
	complains 2 'no digit 4' lcdseg set 0.0 d4
	complains 2 "no part 'point'" lcdseg set 0.0 d3.point
	complains 2 "'0,0' is not an element" lcdseg set 0,0
	complains 1 'does not drive' lcdseg set 0.1
	same frame '01 fc 00 01 81' "$(frame_hex 5)"
}

test_1_3_needs_full_packing_for_some_elements() {
	plug pca85176
	lcdseg set mode=1:3
	complains 1 'packing=full' lcdseg set 2.2
	lcdseg set packing=full
	lcdseg set 2.2
	lcdseg set packing=standard
	lcdseg set 3.0
	same glass '0001 0000 0010 0000' "$(corner glass 4)"
	lcdseg clear
	same glass '0000 0000 0000 0000' "$(corner glass 4)"
	holds $lcd/packing standard
}

test_blink_takes_items_or_the_whole_display() {
	plug tesla-4dr821b
	lcdseg blink --rate slow d1.colon 8.0
	holds $lcd/blink_mask '01 80 00 00 00'
	registers blink=3 alternate=1
	lcdseg blink
	registers blink=2 alternate=0
	complains 2 'fast, medium or slow' lcdseg blink --rate 7 d0
	lcdseg blink off
	registers blink=0
}

test_show_draws_digits_marks_and_icons() {
	plug tesla-4dr821b
	lcdseg text 1.2:47
	lcdseg set arrow
	picture=$(
		cat <<-'EOF'
			        ---           ---
			    |      |  |   |      |
			        --- :  ---
			    |  |          |      |
			     .  ---
			icons: arrow
		EOF
	)
	same frame "$picture" "$(lcdseg show)"
	same glass "$picture" "$(lcdseg show --from "$sim/glass")"
	same grid '    0         10        20        30
BP0 ...#...#.##....###.##.#..##..##.###.....' "$(lcdseg show --grid)"
	echo 0101 >rows
	complains 1 'rows:1: a row is 40 characters' lcdseg show --from rows
}

test_show_knows_the_example_wiring_of_every_mode() {
	plug four-digits
	for mode in 1 2 3 4; do
		lcdseg set mode=$mode
		lcdseg text 7. '' 5
		same "mode $mode" ' ---                  ---
    |                |
                      ---
    |                    |
     .                ---
icons: (none)' "$(lcdseg show)"
	done
}

test_show_live_follows_the_frame() {
	plug pca85176
	lcdseg show --grid --live >live &
	trap 'kill $!' EXIT
	eventually grep -q '^BP3 \.' live
	printf '\020' >/dev/lcdseg0
	eventually grep -q '^BP3 #' live
	same pictures 2 "$(grep -c BP3 live)"
}

test_test_lights_everything_then_each_element_and_puts_all_back() {
	plug tesla-4dr821b
	lcdseg text 12
	lcdseg set blink=slow
	echo >"$sim/log"
	lcdseg test --step 0 >walk
	same lines 41 "$(wc -l <walk)"
	contains walk '7.0 d1.colon
8.0 d0.a' "$(cat walk)"
	contains messages '00 ff ff ff ff ff' "$(cat "$sim/log")"
	holds $lcd/message 12
	holds $lcd/blink slow
	same frame '00 60 da 00 00' "$(frame_hex 5)"

	lcdseg test --step 60000 >walk &
	eventually grep -q Everything walk
	same glass "" "$(head -n 1 "$sim/glass" | tr -d 1)"
	kill $!
	wait
	same frame '00 60 da 00 00' "$(frame_hex 5)"
}

test_completion_offers_commands_options_and_settings() {
	need_host
	# shellcheck disable=SC2016 # for bash to expand
	same offers 'show
--grid
mode=
beaglebone' "$(on_host bash -c '. /usr/share/bash-completion/bash_completion; . tests/lcdseg.bash
		compopt() { :; }
		for COMP_LINE in "lcdseg sh" "lcdseg -d 0 show --g" "lcdseg set mo" "lcdseg map --board b"; do
			COMP_WORDS=($COMP_LINE) COMP_POINT=${#COMP_LINE} COMPREPLY=()
			COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
			_lcdseg
			echo "${COMPREPLY[*]}"
		done')"
}

test_a_regular_glass_of_eight_digits_takes_under_30_answers() {
	for backplanes in 1 2 3 4; do
		rm -f ./*.map ./*.dtso
		plug regular-$backplanes
		mapper regular-$backplanes --board pi >dialogue
		answers=$(grep -c '^> ' dialogue)
		[ "$answers" -lt 30 ] || fail "$answers answers with $backplanes backplanes"
		contains dialogue 'with 8 digits and 0 icons' "$(tail dialogue)"
		unplug_all
	done
}

map() {
	printf '%b' "$1" | lcdseg map --board pi
}

test_the_wizard_can_undo_stop_and_resume() {
	plug static
	rm -f ./*.map ./*.dtso
	lcdseg text 42
	contains dialogue Stopped "$(map '0a\r\n0G\nundo\n0 b\nicon Low Battery\nstop\n')"
	holds $lcd/message 42
	contains dialogue 'Element 3.0 is lit' "$(map '')"
	contains dialogue 'Element 2.0 is lit' "$(map 'undo\n')"
	map '0c\n0d\n0e\n0f\n0g\nno\nicon Low Battery\nno\n1b\ndone\n' >dialogue 2>&1
	contains dialogue 'dtoverlay=lcdseg-glass' "$(cat dialogue)"
	for text in 'segments = <0 0>, <1 0>, <2 0>, <3 0>, <4 0>, <5 0>, <6 0>;' \
		'function = "low-battery";' 'function = "line0-digit1-b";' 'nxp,backplanes = <1>;'; do
		contains source "$text" "$(cat lcdseg-glass.dtso)"
	done
	complains 1 'lcdseg-glass.dtso exists' map ''
}

test_the_wizard_refuses_what_it_cannot_use() {
	plug static
	rm -f ./*.map ./*.dtso
	map '0a\nicon x\n' >/dev/null
	before=$(cat glass.map)
	answers=$(printf '%s\\n' 'icon a";/delete-node/' 'icon ../x' 'icon */' 'icon °C' icon 'icon -x' \
		'icon a\0b' "icon $(printf %032d 0)" 'icon X' 0a 0z 8/0a 1000a '' yes)
	same refusals 15 "$(map "$answers" | grep -c 'Not taken: ')"
	same answers "$before" "$(cat glass.map)"
	complains 2 '--name takes' lcdseg map --board pi --name 'a b;c'
	complains 2 '--bus takes' lcdseg map --board pi --bus 'x {}'
	complains 2 'give --board' lcdseg map
	lcdseg set mode=1:2
	complains 1 'glass.map:1: this display and mode need' map ''
}
