// SPDX-License-Identifier: GPL-2.0-only
/* How long interrupts are off, for the least text and for the most. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include <x86intrin.h>

#include "bench.h"

#define LONGEST	"/sys/module/lcdseg_stopwatch/parameters/longest"
#define PASSES	200

static double ticks_per_us(void)
{
	unsigned long long ticks = __rdtsc();
	struct timespec start, end;

	clock_gettime(CLOCK_MONOTONIC, &start);
	usleep(200000);
	clock_gettime(CLOCK_MONOTONIC, &end);

	return (__rdtsc() - ticks) /
	       ((end.tv_sec - start.tv_sec) * 1e6 + (end.tv_nsec - start.tv_nsec) / 1e3);
}

/* Every way to draw, with @len bytes of text and a frame of @size. */
static void draw_everything(size_t len, size_t size)
{
	char bytes[1024];
	size_t i;

	for (i = 0; i < sizeof(bytes); i++)
		bytes[i] = i % 2 ? '.' : '0' + random() % 10;

	put_bytes(FRAME, bytes, size);
	put_bytes(LCD "message", bytes, len);
	put(LCD "mode", "1:2");
	put(LCD "mode", "1:4");
	put("/sys/class/leds/lcdseg0::bell/brightness", random() % 2 ? "1" : "0");
	get(FRAME);
	get(LCD "message");
	get(LCD "blink_mask");
}

/* The host may interrupt any pass, so the best one counts. */
static double interrupts_off(const char *title, const char *bus, size_t len, size_t size)
{
	double ticks, best = 0;
	unsigned int pass;

	put(SIM_DRIVER "bind", bus);
	for (pass = 0; pass < PASSES; pass++) {
		put(LONGEST, "0");
		draw_everything(len, size);
		ticks = atof(get(LONGEST));
		best = pass && best < ticks ? best : ticks;
	}

	printf("| %s | %s", title, strtok((char *)get(LCD "num_chars"), "\n"));
	printf(" | %zu | %.2f |\n", len, best / ticks_per_us());
	put(SIM_DRIVER "unbind", bus);

	return best;
}

/* Returns how many targets are missed. */
unsigned int measure_text(void)
{
	double least, most;

	puts("### Interrupts off\n\n| Display | Digits | Bytes of text | Longest, µs |");
	puts("|---|--:|--:|--:|");
	least = interrupts_off("One PCA85176", "one-digit", 1, 1);
	most = interrupts_off("8 PCA85132", "most-digits", 1024, 640);
	printf("\nThe ratio is %.1f.\n\n", most / least);

	return !least || most > 3 * least;
}
