# SPDX-License-Identifier: GPL-2.0-only
# The programs that run inside the test machines.

O ?= ../../build/selftests
flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64

support := harness/harness.c harness/rig.c harness/model.c harness/wiring.c
objects = $(patsubst %.c,$(O)/test-objects/%.o,$(1))

all: $(O)/selftests $(O)/mapper

$(O)/selftests: $(call objects,$(support) harness/runner.c $(wildcard guest/*_test.c))
$(O)/mapper: $(call objects,$(support) helpers/mapper.c)

$(O)/selftests $(O)/mapper:
	$(CC) $(LDFLAGS) -pthread -o $@ $^

$(O)/test-objects/%.o: %.c $(wildcard harness/*.h) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(CFLAGS) -c -o $@ $<

.PHONY: all
