# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The overlays, applied to real boards' devicetrees and checked against the binding.

: "${top:?}"

# Debian's trees of two Pis, with what Raspberry Pi OS and dtoverlay=i2c-gpio,bus=3 add.
boards() {
	prepare_schemas
	[ ! -e bone.dtb ] || return 0
	cp -r "${work:?}/overlays/raspberrypi" "$work/overlays/beaglebone" .

	dtc -q -@ -o extras.dtbo <<-'END'
		/dts-v1/; /plugin/;
		&{/} {
			i2c0if: i2c0if { status = "disabled"; };
			i2c0mux: i2c0mux { status = "disabled"; i2c0: i2c@0 { }; i2c_csi_dsi: i2c@1 { }; };
			i2c_gpio: i2c@3 { };
		};
	END
	for pi in 4:bcm2711-rpi-4-b 3:bcm2837-rpi-3-b; do
		fdtoverlay -o pi.dtb extras.dtbo \
			-i "$(find "$("$top/tools/machines/kernel" arm64)/root" -name "${pi#*:}.dtb")"
		fdtput -t s pi.dtb /__symbols__ i2c_arm "$(fdtget pi.dtb /__symbols__ i2c1)"
		mv pi.dtb "pi${pi%:*}.dtb"
	done
	for alias in i2c0 i2c1 i2c3 i2c4 i2c5 i2c6 i2c_gpio; do
		fdtput -t s pi4.dtb /aliases $alias "$(fdtget pi4.dtb /__symbols__ $alias)"
	done
	fdtput -p pi4.dtb /__overrides__ i2c0

	source=$("$top/tools/machines/kernel" source)
	omap=$source/arch/arm/boot/dts/ti/omap
	cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" "$omap/am335x-boneblack.dts" |
		dtc -q -@ -i "$omap" -o bone.dtb
}

# is_on TREE LABEL: the display must be on that bus, which must be on.
is_on() {
	bus=$(fdtget "$1" /__symbols__ "$2")
	node=$bus/$(fdtget -l "$1" "$bus" | grep '^display@') || fail "$1 has no display on $2"
	same "$1: status" okay "$(fdtget "$1" "$bus" status)"
}

# apply BOARD OVERLAY RESULT LABEL
apply() {
	fdtoverlay -i "$1.dtb" -o "$3" "$2"
	is_on "$3" "$4"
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

# merge NAME=VALUE...: the Pi 4 with $overlay, or the plain one, as tree.dtb.
merge() {
	"$top/tools/selftests/helpers/dtmerge" pi4.dtb tree.dtb "${overlay:-raspberrypi/lcdseg.dtbo}" "$@"
}

parameters() {
	merge "$@"
	is_on tree.dtb "${label:-i2c1}"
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

test_the_pis_overlay_describes_a_mixed_cascade() {
	boards
	parameters chip=pcf8532 chip2=pcf8533 addr2=0x39 subaddresses=3 subaddresses2=0x81 frame_rate=60
	has compatible nxp,pcf8532
	has nxp,second-chip pcf8533
	has reg '56 57'
	has nxp,subaddress-mask '3 129'
	need_schema_tools
	same schema "" "$(schema_findings tree.dtb)"
}

test_the_pis_overlay_reaches_every_bus_by_number_flag_alias_or_path() {
	boards
	for pair in bus=0:i2c0 bus=i2c4:i2c4 bus=i2c_gpio:i2c_gpio bus=/i2c@3:i2c_gpio \
		i2c-path=/i2c@3:i2c_gpio i2c1:i2c1 i2c3:i2c3 i2c4:i2c4 i2c5=on:i2c5 i2c6:i2c6 \
		i2c0:i2c0 'bus=3 i2c_csi_dsi:i2c_csi_dsi'; do
		# shellcheck disable=SC2086 # a word for each
		label=${pair#*:} parameters ${pair%:*}
		case $pair in
		i2c0* | *csi*) mux=okay ;;
		*) mux=disabled ;;
		esac
		same "$pair" "$mux $mux" "$(fdtget tree.dtb /i2c0if status /i2c0mux status | xargs)"
	done
}

test_the_pis_overlay_takes_the_spellings_of_sysfs_and_refuses_nonsense() {
	boards
	parameters chip=PCF8534A mode=static bias=1/2 address=0x39 no_ack retain=off
	same node display@39 "${node##*/}"
	has compatible nxp,pcf8534a
	has nxp,backplanes 1
	has nxp,bias 2
	has nxp,no-ack ''
	same retain "" "$(fdtget -p tree.dtb "$node" | grep retain)"
	for mode in mode=1:2 backplanes=1:3 backplanes=1:4 mode=3; do
		parameters $mode bias=1/3
		has nxp,backplanes "${mode##*[:=]}"
		has nxp,bias 3
	done

	contains chip "no match for 'bu9796'" "$(merge chip=bu9796 2>&1)"
	contains mode "invalid override value '1:5'" "$(merge mode=1:5 2>&1)"
	contains bus 'merge failed' "$(merge bus=i2c9 2>&1)"
	contains name "unknown param 'colour'" "$(merge colour=1 2>&1)"
}

# The real program's manual says otherwise.
test_the_stand_in_passes_a_value_through_only_for_a_leading_comma() {
	boards
	overlay=commas.dtbo
	dtc -q -@ -o $overlay <<-'END'
		/dts-v1/; /plugin/;
		/ { bus: fragment@0 { target = <&i2c_arm>; __overlay__ { status = "okay"; display@38 { }; }; };
		    __overrides__ { leading = <&bus>, "target-path{,a=i2c3}"; trailing = <&bus>, "target-path{a=i2c3,}"; }; };
	END
	label=i2c4 parameters leading=i2c4
	label=i2c3 parameters trailing=a
	contains trailing "no match for 'i2c4'" "$(merge trailing=i2c4 2>&1)"
	contains case "no match for 'A'" "$(merge trailing=A 2>&1)"
}

test_the_manuals_lines_for_config_txt_work() {
	boards
	lines=$(grep -ohE 'dtoverlay=lcdseg[^ `]*' "$top/README.md" "$top"/Documentation/*.md)
	contains lines chip= "$lines"
	for line in $lines; do
		# shellcheck disable=SC2046 # a word for each
		set -- $(echo "${line#*=}" | tr , ' ')
		overlay=raspberrypi/$1.dtbo
		shift
		merge "$@"
	done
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
