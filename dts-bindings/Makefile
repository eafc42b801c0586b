# SPDX-License-Identifier: GPL-2.0-only
# Builds every overlay into $(O)/raspberrypi and $(O)/beaglebone.

O ?= ../build/overlays
DTC ?= dtc

parts_h := ../drivers/lcdseg/protocol/chip_list.h
# NAME:ADDRESS
parts := $(shell sed -n 's/^LCDSEG_CHIP.\([^,]*\),.* 0x\([0-9a-f]*\),.*/\1:\2/p' $(parts_h))
chips := $(foreach part,$(parts),$(firstword $(subst :, ,$(part))))
glasses := $(basename $(notdir $(wildcard glass/*.dtsi)))

# The Pi's dormant fragment has a reg, but no address or parent of its own.
dtc_flags := -@ -I dts -O dtb -W no-unit_address_vs_reg -W no-reg_format -W no-avoid_default_addr_size

comma := ,
space := $(subst ,, )
lookup := $(subst $(space),$(comma),$(foreach chip,$(chips),$(chip)='nxp,$(chip)'))
upper = $(shell echo $(1) | tr a-z A-Z)
address = $(patsubst $(1):%,%,$(filter $(1):%,$(parts)))
bare = -DCOMPATIBLE='"nxp,$(1)"' -DADDRESS=$(call address,$(1))

all:

$(O)/raspberrypi $(O)/beaglebone:
	@mkdir -p $@

# overlay(board, name, file with the display's node, more definitions)
define overlay
all: $(O)/$(1)/$(2).dtbo
$(O)/$(1)/$(2).dtbo: $(1).dtso $(3) $(parts_h) Makefile | $(O)/$(1)
	@$(CPP) -nostdinc -undef -x assembler-with-cpp -DDISPLAY='"$(3)"' $(4) \
		-DCHIP_LOOKUP="\"compatible{$(lookup)}\"" $$< | $(DTC) $(dtc_flags) -o $$@
endef

$(eval $(call overlay,raspberrypi,lcdseg,bare.dtsi,$(call bare,pca85176)))
$(foreach chip,$(chips), \
	$(eval $(call overlay,beaglebone,BB-I2C2-$(call upper,$(chip)),bare.dtsi,$(call bare,$(chip)))))
$(foreach glass,$(glasses), \
	$(eval $(call overlay,raspberrypi,lcdseg-$(glass),glass/$(glass).dtsi)) \
	$(eval $(call overlay,beaglebone,BB-I2C2-LCDSEG-$(call upper,$(glass)),glass/$(glass).dtsi)))

.PHONY: all
