// SPDX-License-Identifier: GPL-2.0-only
/* How long interrupts are off, and how the time to place a text grows. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <x86intrin.h>

#include "bench.h"

#define LONGEST	"/sys/module/lcdseg_stopwatch/parameters/longest"
#define PASSES	200

static double ticks_per_us(void)
{
	unsigned long long ticks = __rdtsc();
	double start = now_us();

	usleep(200000);

	return (__rdtsc() - ticks) / (now_us() - start);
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

/*
 * Half as many numerals as digits, and a colon that no digit has. Every start looks good
 * up to that last cell, which is the worst case for trying them in turn.
 */
static double time_placing(unsigned int digits)
{
	char bus[32], text[1024];
	double us, best = 0;
	unsigned int i, pass;
	int fd;

	for (i = 0; i < digits / 2; i++)
		text[i] = '0' + i % 10;
	text[i++] = ':';

	snprintf(bus, sizeof(bus), "digits-%u", digits);
	put(SIM_DRIVER "bind", bus);
	fd = must_open(LCD "message", O_WRONLY);
	for (pass = 0; pass < 5 * PASSES; pass++) {
		us = -now_us();
		if (write(fd, text, i) < 0)
			err(EXIT_FAILURE, "message");
		us += now_us();
		best = pass && best < us ? best : us;
	}
	close(fd);
	put(SIM_DRIVER "unbind", bus);

	printf("| %u | %u | %.0f | %.2f |\n", digits, i, best, best / (digits + i));
	return best / (digits + i);
}

/* Returns how many targets are missed. */
unsigned int measure_text(void)
{
	double least, most, small, large;

	puts("### Interrupts off\n\n| Display | Digits | Bytes of text | Longest, µs |");
	puts("|---|--:|--:|--:|");
	least = interrupts_off("One PCA85176", "one-digit", 1, 1);
	most = interrupts_off("8 PCA85132", "digits-640", 1024, 640);
	printf("\nThe ratio is %.1f.\n\n", most / least);

	puts("### Placing text\n\n| Digits | Bytes of text | Write, µs | For each of both, µs |");
	puts("|--:|--:|--:|--:|");
	small = time_placing(160);
	time_placing(320);
	large = time_placing(640);
	putchar('\n');

	return (!least || most > 3 * least) + (large > 1.25 * small);
}
