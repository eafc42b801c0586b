# SPDX-License-Identifier: GPL-2.0-only

obj-m += lcdseg-replay.o lcdseg-stopwatch.o

ccflags-y += -I$(LCDSEG_SRC)
