// SPDX-License-Identifier: GPL-2.0-only
/* Runs each workload on each display, and prints the tables of the manual. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define PASSES		9

static const struct display displays[] = {
	{ "One PCA85176 in 1:4", "one", 40, 1, 2, 1, 4, false },
	{ "One PCA85176 in 1:3, every element", "one", 40, 1, 2, 1, 3, false },
	{ "16 PCA85176 in 1:4", "sixteen", 40, 16, 2, 1, 4, false },
	{ "16 PCA85176 in static mode", "sixteen", 40, 16, 2, 1, 1, false },
	{ "8 PCA85132 in 1:4", "eight", 160, 8, 6, 2, 4, false },
	{ "8 PCA85132 in 1:3, every element", "eight", 160, 8, 6, 2, 3, false },
	{ "The four-six panel", "panel", 40, 1, 2, 1, 4, true },
};

static struct request requests[1 + REPLAY_UPDATES];
static struct replay replay;
static unsigned int misses;

static const char *sim_file(const struct display *display, const char *name)
{
	char path[128];

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdseg-sim/%s/%s", display->bus, name);
	return get(path);
}

static void read_counters(const struct display *display, unsigned int counters[2])
{
	const char *low = sim_file(display, "registers"), *high = strstr(low, "39.0 ") ?: low;

	counters[0] = atoi(strstr(low, "counter=") + strlen("counter="));
	counters[1] = atoi(strstr(high, "counter=") + strlen("counter="));
}

static void update(int fd, int frame, const struct request *request, bool needs_fsync)
{
	if (pwrite(fd, request->bytes, request->len, 0) < 0 || (needs_fsync && fsync(frame)))
		err(EXIT_FAILURE, "update");
}

/* The quickest of several passes, in microseconds for an update. */
static double time_writes(int fd, int frame, bool needs_fsync)
{
	double us, best = 0;
	unsigned int pass, i;

	for (pass = 0; pass < PASSES; pass++) {
		update(fd, frame, &requests[0], needs_fsync);
		us = -now_us();
		for (i = 1; i <= REPLAY_UPDATES; i++)
			update(fd, frame, &requests[i], needs_fsync);
		us += now_us();
		best = pass && best < us ? best : us;
	}

	return best / REPLAY_UPDATES;
}

static double time_planner(const struct display *display)
{
	replay.chip_columns = display->chip_columns;
	replay.chips = display->chips;
	replay.backplanes = display->backplanes;
	put_bytes("/sys/kernel/debug/lcdseg-replay/play", &replay, sizeof(replay));

	return atof(get("/sys/kernel/debug/lcdseg-replay/ns")) / 1e3 / REPLAY_UPDATES;
}

static void measure(const struct display *display, const struct workload *workload)
{
	int fd = must_open(workload->path, O_WRONLY), frame = must_open(FRAME, O_RDWR);
	bool is_led = strstr(workload->path, "/leds/");
	double bytes = 0, messages = 0, clocks, planner_us;
	struct baselines baselines = { };
	unsigned int i, counters[2];

	srandom(1);
	for (i = 0; i <= REPLAY_UPDATES; i++) {
		requests[i] = (struct request){ .len = frame_size(display) };
		workload->make(&requests[i], i);

		read_counters(display, counters);
		update(fd, frame, &requests[i], is_led);
		if (pread(frame, replay.frames[i], REPLAY_FRAME, 0) < 0)
			err(EXIT_FAILURE, "frame");

		if (i) {
			add_baselines(&baselines, display, replay.frames[i - 1], replay.frames[i],
				      counters);
		} else {
			bytes = -atof(sim_file(display, "bytes"));
			messages = -atof(sim_file(display, "messages"));
		}
	}
	bytes += atof(sim_file(display, "bytes"));
	messages += atof(sim_file(display, "messages"));

	/* Nine clocks to a byte, and one each for START and STOP. */
	clocks = (9 * bytes + 2 * messages) / REPLAY_UPDATES;
	planner_us = time_planner(display);
	misses += planner_us > clocks / 0.4 / 10;
	misses += display->backplanes != 3 && bytes > baselines.optimum;

	printf("| %s | %.1f | ", workload->name, bytes / REPLAY_UPDATES);
	if (display->backplanes == 3)
		putchar('-');
	else
		printf("%.1f", (double)baselines.optimum / REPLAY_UPDATES);
	printf(" | %.0f | %.1f | %.2f | %.3f | %.2f | %.1f%% | %.0f |\n",
	       (double)baselines.resend / REPLAY_UPDATES,
	       (double)baselines.per_byte / REPLAY_UPDATES, clocks / 100, clocks / 400, planner_us,
	       100 * planner_us / (clocks / 0.4), time_writes(fd, frame, is_led));

	close(fd);
	close(frame);
}

static void run(const struct display *display)
{
	const struct workload *workload;
	const char mode[] = { '0' + display->backplanes, '\0' };

	printf("### %s\n\n", display->title);
	fputs("| Workload | Bytes | Optimum | Resend | Per byte ", stdout);
	puts("| 100 kHz, ms | 400 kHz, ms | Plan, µs | Plan / bus | Write, µs |");
	puts("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");

	for (workload = workloads; workload->name; workload++) {
		if (workload->needs_panel != display->is_panel)
			continue;

		put(SIM_DRIVER "bind", display->bus);
		put(LCD "refresh_ms", "0");
		put(LCD "mode", mode);
		put(LCD "packing", "full");
		measure(display, workload);
		put(SIM_DRIVER "unbind", display->bus);
	}
	putchar('\n');
}

int main(void)
{
	int null = must_open("/dev/null", O_WRONLY);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(displays); i++)
		run(&displays[i]);
	misses += measure_text();

	printf("A write to /dev/null takes %.0f µs here.\n", time_writes(null, null, false));
	if (misses)
		errx(EXIT_FAILURE, "%u targets are missed", misses);
	puts("Every target holds.");

	return EXIT_SUCCESS;
}
