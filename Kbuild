# SPDX-License-Identifier: GPL-2.0-only
# The out-of-tree build. Kconfig plays no part in it, so its symbols are given
# on the command line: CONFIG_LCDSEG_SIM=n, CONFIG_LCDSEG_KUNIT_TEST=m.

ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error lcdseg needs Linux 6.1 or later, and this is $(VERSION).$(PATCHLEVEL))
endif

export CONFIG_LCDSEG := m
export CONFIG_LCDSEG_SIM ?= m
export CONFIG_LCDSEG_LOAD ?= $(if $(CONFIG_FW_LOADER),y,n)
export LCDSEG_SRC := $(src)/drivers/lcdseg

obj-m += drivers/lcdseg/
obj-$(CONFIG_LCDSEG_SIM) += drivers/lcdseg-sim/

ifeq ($(CONFIG_LCDSEG_LOAD),y)
subdir-ccflags-y += -DCONFIG_LCDSEG_LOAD=1
endif

ifeq ($(CONFIG_LCDSEG_KUNIT_TEST),m)
subdir-ccflags-y += -DCONFIG_LCDSEG_KUNIT_TEST_MODULE=1
obj-m += kunit/
endif

# Modules that only the test machines load
obj-m += $(LCDSEG_TEST_DIRS)
