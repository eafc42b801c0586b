# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/tools
CFLAGS ?= -O2 -g

version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)

sources := $(wildcard *.c */*.c)
headers := $(wildcard *.h */*.h) $(addprefix ../../drivers/lcdseg/, load/format.h protocol/chip_list.h)
panels := $(sort $(wildcard ../../panels/*.glass))
flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION='"$(version)"'

$(O)/lcdseg: $(sources:%.c=$(O)/objects/%.o) $(O)/objects/panels.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/objects/%.o: %.c $(headers) Makefile ../../dkms.conf
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# The panels are built in, so that the command needs no file beside it.
$(O)/objects/panels.o: panels.awk $(panels) ../../panels $(headers)
	@mkdir -p $(@D)
	awk -f $< $(panels) | $(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -I. -x c -c -o $@ -

# It cannot read the array parameters in regex.h.
sparse:
	sparse -Wsparse-error -D__STDC_NO_VLA__ $(flags) $(sources)

.PHONY: sparse
