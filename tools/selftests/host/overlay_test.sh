# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The overlays, applied to real boards' devicetrees and checked against the binding.

: "${top:?}"

# Debian's tree of a Pi 4, with the label and the aliases that Raspberry Pi OS adds.
boards() {
	prepare_schemas
	[ ! -e bone.dtb ] || return 0
	cp -r "${work:?}/overlays/raspberrypi" "$work/overlays/beaglebone" .

	for pi in 4:bcm2711-rpi-4-b 3:bcm2837-rpi-3-b; do
		cp "$(find "$("$top/tools/machines/kernel" arm64)/root" -name "${pi#*:}.dtb")" pi.dtb
		fdtput -t s pi.dtb /__symbols__ i2c_arm "$(fdtget pi.dtb /__symbols__ i2c1)"
		mv pi.dtb "pi${pi%:*}.dtb"
	done
	fdtput -t s pi4.dtb /aliases i2c3 "$(fdtget pi4.dtb /__symbols__ i2c3)"

	source=$("$top/tools/machines/kernel" source)
	omap=$source/arch/arm/boot/dts/ti/omap
	cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" "$omap/am335x-boneblack.dts" |
		dtc -q -@ -i "$omap" -o bone.dtb
}

# apply BOARD OVERLAY RESULT LABEL: the display must end up on that bus, which must be on.
apply() {
	fdtoverlay -i "$1.dtb" -o "$3" "$2"
	bus=$(fdtget "$3" /__symbols__ "$4")
	node=$bus/$(fdtget -l "$3" "$bus" | grep '^display@') || fail "$2 puts no display on $4"
	same "$2: status" okay "$(fdtget "$3" "$bus" status)"
}

chip_types() {
	sed -n 's/^LCDSEG_CHIP(\([^,]*\),.*/\1/p' "$top/drivers/lcdseg/protocol/chip_list.h"
}

test_every_overlay_applies_to_its_board_and_passes_the_schema() {
	boards
	for overlay in raspberrypi/*; do
		apply pi3 "$overlay" "applied-3-${overlay##*/}.dtb" i2c1
		apply pi4 "$overlay" "applied-4-${overlay##*/}.dtb" i2c1
	done
	for overlay in beaglebone/*; do
		apply bone "$overlay" "applied-${overlay##*/}.dtb" i2c2
	done
	set -- applied-*
	same "number of trees" $((2 * 12 + 11 + $(chip_types | wc -l))) $#
	need_schema_tools
	same schema "" "$(schema_findings "$@")"
}

# parameters NAME=VALUE...: $overlay or the Pi's plain one with those, as tree.dtb.
parameters() {
	cp "${overlay:-raspberrypi/lcdseg.dtbo}" parameters.dtbo
	"$top/tools/selftests/helpers/dtparam" parameters.dtbo "$@"
	apply pi4 parameters.dtbo tree.dtb "${label:-i2c1}"
}

# has PROPERTY VALUE
has() {
	same "$1" "$2" "$(fdtget tree.dtb "$node" "$1")"
}

test_the_pis_parameters_reach_their_properties() {
	boards
	label=i2c3 parameters chip=pcf8532 addr=0x39 subaddresses=0x5 backplanes=2 bias=2 \
		frame_rate=90 digits=12 no_ack=1 retain=1 bus=3
	has compatible nxp,pcf8532
	has reg 57
	has nxp,subaddress-mask 5
	has nxp,backplanes 2
	has nxp,bias 2
	has nxp,frame-frequency-hz 90
	has nxp,num-digits 12
	has nxp,no-ack ''
	has retain-state-shutdown ''
	cp tree.dtb first.dtb

	parameters chip=pcf8566 addr=0x3e addr2=0x3f subaddresses=0xff subaddresses2=3
	has reg '62 63'
	has nxp,subaddress-mask '255 3'
	need_schema_tools
	same schema "" "$(schema_findings first.dtb tree.dtb)"
}

released() {
	sed -n "s/^$1 //p" "$top/tools/selftests/released/interface"
}

test_the_released_overlays_and_their_parameters_are_all_there() {
	boards
	for overlay in $(released overlay); do
		[ -f "$overlay" ] || fail "$overlay is missing"
	done
	for overlay in $(released overlay | grep ^raspberrypi); do
		same "$overlay" "$(released parameter | cut -d= -f1 | sort)" \
			"$(fdtget -p "$overlay" /__overrides__ | grep -Fx "$(released parameter | cut -d= -f1)" | sort)"
	done
	for overlay in raspberrypi/lcdseg.dtbo raspberrypi/lcdseg-four-six.dtbo; do
		# shellcheck disable=SC2046 # a word for each
		label=i2c3 parameters $(released parameter | cut -d' ' -f1)
		released parameter | while read -r parameter property value; do
			[ "$parameter" = bus=3 ] || has "$property" "$value"
		done
	done
}

test_the_schema_takes_a_second_type_with_its_subaddresses_and_frame_rate() {
	boards
	for chips in 'pcf8532 pcf8576:0 / 7' 'pcf8576 pcf8532:7 / 0'; do
		printf 'chip %s\nsubaddresses %s\nframe_rate 90\n' "${chips%:*}" "${chips#*:}" >mixed.glass
		"${lcdseg:?}" overlay --board beaglebone mixed.glass | dtc -@ -o mixed.dtbo
		apply bone mixed.dtbo "mixed-${chips%% *}.dtb" i2c2
	done
	need_schema_tools
	same schema "" "$(schema_findings mixed-*.dtb)"
}

# spoil NAME NODE PROPERTY CELL...: a copy of a good tree with one property changed.
spoil() {
	cp good.dtb "bad-$1.dtb"
	name=$1 path=$node$2
	shift 2
	fdtput -t x "bad-$name.dtb" "$path" "$@"
}

test_the_schema_refuses_bad_descriptions() {
	boards
	apply bone beaglebone/BB-I2C2-LCDSEG-FOUR-SIX.dtbo good.dtb i2c2
	spoil address '' reg 70
	spoil backplanes '' nxp,backplanes 5
	spoil bias '' nxp,bias 1
	spoil mask '' nxp,subaddress-mask 100
	spoil rate '' nxp,frame-frequency-hz 4b
	spoil both '' nxp,num-digits 4
	spoil unknown '' nxp,colour 1
	spoil line /digits/digit@0 line 8
	spoil count /digits/digit@0 segments 0 0 0 1 0 2 0 3 1 0 1 1 1 2 1 3
	spoil backplane /digits/digit@0 segments 0 0 0 1 0 2 0 4 1 0 1 1 1 2
	spoil point /digits/digit@0 decimal-point 0 4
	spoil comma /digits/digit@0 comma 0 0 0 4
	spoil segment /digits/digit@0 segment-n 0 0
	spoil half /digits/digit@0 segment-a1 0 4
	spoil pointer /leds/led@8,2 pointer
	spoil elements /leds/led@8,2 elements 0 0
	spoil step /leds/led-0 steps 0 1 2 3
	spoil icon /leds/led@8,2 reg 8 4

	need_schema_tools
	findings=$(schema_findings bad-*.dtb)
	for tree in bad-*.dtb; do
		contains findings "$tree: " "$findings"
	done
}

test_every_type_fits_the_driver_and_is_in_the_binding_and_the_manual() {
	most=$(sed -n 's/^#define LCDSEG_MAX_COLUMNS\t*//p' "$top/drivers/lcdseg/protocol/chip.h")
	same "too wide" "" "$(awk -F, -v most="$most" '/^LCDSEG_CHIP/ && 2 * $2 * $4 > most + 0' \
		"$top/drivers/lcdseg/protocol/chip_list.h")"
	same binding "$(chip_types)" "$(sed -n 's/^      - nxp,//p' "$top/dts-bindings/nxp,pca85176.yaml")"
	for type in $(chip_types); do
		grep -qiw "^|.*$type" "$top/Documentation/chips.md" || fail "$type is not in the manual"
	done
}
