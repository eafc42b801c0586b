# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Checks devicetrees against the binding. Debian 12's dt-schema is too old for
# the kernel's dt_binding_check, so its programs are called directly.

: "${top:?}" "${work:?}"
binding=nxp,pca85176.yaml
schemas=$work/schemas

# The binding goes where its $id says, beside the kernel's schema that it refers to.
make_schemas() {
	mkdir -p bindings/auxdisplay bindings/leds
	cp "$top/dts-bindings/$binding" bindings/auxdisplay
	cp "$source/Documentation/devicetree/bindings/leds/common.yaml" bindings/leds
	dt-mk-schema -j bindings >processed.json
}

# Debian 13 has no such package.
has_schema_tools() {
	[ "$(debian_release)" = 12 ] || [ -z "$(not_installed dt-schema)" ]
}

# For a test, once it has done all that it can without them.
need_schema_tools() {
	has_schema_tools || skip "all but the schema holds; this Debian has no dt-schema"
}

prepare_schemas() {
	has_schema_tools || return 0
	need dt-schema device-tree-compiler
	source=$("$top/tools/machines/kernel" source)
	cached "$schemas" "$(cksum <"$top/dts-bindings/$binding")" make_schemas
}

# schema_findings DTB...: prints what the binding has against them. The exit
# status of dt-validate says nothing.
schema_findings() {
	dt-validate -s "$schemas/processed.json" -l "$binding" "$@" 2>&1
}
