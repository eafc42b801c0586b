# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/tools
CFLAGS ?= -O2 -g

version := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' ../../dkms.conf)

sources := $(wildcard *.c */*.c)
flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION='"$(version)"'

$(O)/lcdseg: $(sources:%.c=$(O)/objects/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/objects/%.o: %.c $(wildcard *.h */*.h) Makefile ../../dkms.conf
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

sparse:
	sparse -Wsparse-error $(flags) $(sources)

.PHONY: sparse
