# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/bench
sources := bench.c files.c optimum.c text.c workloads.c

$(O)/bench: $(sources) bench.h optimum.h module/replay.h Makefile
	@mkdir -p $(O)
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE $(CFLAGS) $(LDFLAGS) -o $@ $(sources)
