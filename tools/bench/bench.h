/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>

#include "module/replay.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

#define SIM_DRIVER	"/sys/bus/platform/drivers/lcdseg-sim/"
#define LCD		"/sys/class/misc/lcdseg0/"
#define FRAME		"/dev/lcdseg0"

struct display {
	const char *title;
	const char *bus;
	unsigned int chip_columns;
	unsigned int chips;
	/* Wire bytes of a message without data and device-select, and of device-select. */
	unsigned int header;
	unsigned int select;
	unsigned int backplanes;
	bool is_panel;
};

/* What one update writes, and to where. */
struct request {
	size_t len;
	unsigned char bytes[REPLAY_FRAME];
};

struct workload {
	const char *name;
	const char *path;
	bool needs_panel;
	/* @request comes zeroed, with the length of the frame. */
	void (*make)(struct request *request, unsigned int tick);
};

/* Wire bytes over a whole run. */
struct baselines {
	unsigned long resend;
	unsigned long per_byte;
	unsigned long optimum;
};

extern const struct workload workloads[];

double now_us(void);
int must_open(const char *path, int flags);
void put_bytes(const char *path, const void *bytes, size_t len);
void put(const char *path, const char *text);
const char *get(const char *path);

unsigned int measure_text(void);
unsigned int frame_size(const struct display *display);
void add_baselines(struct baselines *sum, const struct display *display,
		   const unsigned char *before, const unsigned char *after,
		   const unsigned int counters[2]);

#endif
