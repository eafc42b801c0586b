# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What is kept comes back. The tests run in two boots with no devicetree and one disk.
# shellcheck source=../harness/lib.sh
. /tests/lib.sh

bridge=lcdseg-sim.0
sim=/sys/kernel/debug/lcdseg-sim/$bridge

# plug_bridge DECLARE: with 1, the system makes the display itself.
plug_bridge() {
	rmmod lcdseg-sim 2>/dev/null || true
	modprobe lcdseg-sim chips=pcf8576:0x38:0x3 declare="$1"
}

start() {
	same devicetree '' "$(find /sys/firmware/devicetree/base/* -type d 2>/dev/null)"
	mkdir -p /disk
	mount -t hostfs -o "${DISK:?}" disk /disk 2>/dev/null || true
	start_udev "/disk/$1"
}

udevadm() {
	on_host env SYSTEMD_IGNORE_CHROOT=1 udevadm "$@"
}

# As a boot does for what was there before udev.
coldplug() {
	udevadm trigger --action=add --subsystem-match=i2c --subsystem-match=misc
	udevadm settle
}

has_needle() {
	[ -e /sys/class/leds/lcdseg0::needle ] && [ -e $lcd/message ]
}

test_first_boot_adds_and_keeps_a_cascade() {
	plug_bridge 0
	rmmod lcdseg
	start added
	lcdseg add --keep --bus "$(bus_number $bridge)" /tests/panels/variometer.glass >/dev/null
	lcdseg number 1
	same glass '0 1 1 0' "$(cut -c36 "$sim/glass" | xargs)"
}

test_second_boot_has_it_back_and_again_under_another_number_and_with_a_new_module() {
	plug_bridge 0
	start added
	coldplug
	eventually has_needle
	holds $lcd/columns 80

	before=$(bus_number $bridge)
	echo $bridge >$drivers/lcdseg-sim/unbind
	echo 1 >/sys/kernel/debug/lcdseg-poke/adapter
	echo $bridge >$drivers/lcdseg-sim/bind
	[ "$(bus_number $bridge)" != "$before" ] || fail "the bus has kept its number"
	eventually has_needle

	udevadm settle
	rmmod lcdseg
	modprobe lcdseg
	eventually has_needle
	udevadm settle

	lcdseg remove
	plug_bridge 0
	udevadm settle
	same 'what is left' '' "$(find /etc/lcdseg/ /dev/ -name '*.add' -o -name 'lcdseg[0-9]')"
	echo 0 >/sys/kernel/debug/lcdseg-poke/adapter
}

test_first_boot_loads_and_keeps_a_glass_for_a_display_of_the_system() {
	plug_bridge 1
	start loaded
	lcdseg load --keep /tests/panels/variometer.glass
	has_needle
}

test_second_boot_gives_it_to_that_display_with_its_text() {
	plug_bridge 1
	lcdseg text 42
	start loaded
	coldplug
	eventually has_needle
	holds $lcd/message 42
}
