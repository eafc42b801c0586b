# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the shell tests inside a machine.

lcd=/sys/class/misc/lcdseg0
drivers=/sys/bus/platform/drivers

# plug NAME: binds that bus of the devicetree, and sets $sim to its directory.
plug() {
	sim=/sys/kernel/debug/lcdseg-sim/$1
	echo "$1" >$drivers/lcdseg-sim/bind
	if [ -e "/sys/bus/platform/devices/$1-power" ]; then
		echo "$1-power" >$drivers/lcdseg-sim-power/bind
		eventually test -e $lcd/refresh_ms
	fi
	[ ! -e $lcd ] || echo 0 >$lcd/refresh_ms
}

# Fails if the chips have seen anything that they must not.
unplug_all() {
	clean=0
	for sim in /sys/kernel/debug/lcdseg-sim/*; do
		[ -e "$sim" ] || continue
		for event in illegal hazards early undefined_shown; do
			read -r value <"$sim/$event"
			[ "$value" = 0 ] || { echo "$sim/$event is $value" && clean=1; }
		done
		echo "${sim##*/}" >$drivers/lcdseg-sim/unbind
	done
	return $clean
}

eventually() {
	tries=0
	until "$@"; do
		[ $((tries += 1)) -lt 200 ] || fail "never came true: $*"
		sleep 0.05
	done
}

# holds FILE VALUE
holds() {
	IFS= read -r value <"$1"
	same "$1" "$2" "$value"
}

# registers NAME=VALUE...
registers() {
	read -r line <"$sim/registers"
	for pair; do
		contains registers " $pair " "$line "
	done
}

# refused ATTRIBUTE VALUE
refused() {
	read -r before <"$lcd/$1"
	error=$({ echo "$2" >"$lcd/$1"; } 2>&1) && fail "$1 took '$2'"
	contains "$1 = $2" "Invalid argument" "$error"
	holds "$lcd/$1" "$before"
}

# The columns from 0 that a simulator's picture has, as in "1010 0000 0000 0000".
corner() {
	cut -c"1-$2" "$sim/$1" | xargs
}

frame_hex() {
	od -An -v -tx1 -N"$1" /dev/lcdseg0 | xargs
}

need_host() {
	[ -d /host ] || skip "only User Mode Linux runs the host's programs"
}

# on_host COMMAND...: runs one of the host's programs in this kernel, in /tmp.
on_host() {
	PATH=/tmp:/usr/sbin:/usr/bin:/sbin:/bin /bin/chroot /host /usr/bin/env -C /tmp "$@"
}
