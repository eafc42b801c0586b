// SPDX-License-Identifier: GPL-2.0-only
/* show: the frame, or a picture from a file, in the terminal. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../glass/draw.h"
#include "../util.h"
#include "commands.h"

#define LIVE_PERIOD_US 100000

/* A line for each backplane, with a 0 or 1 for each column, as the simulator has them. */
static void read_rows(const struct display *display, const char *path, struct picture *picture)
{
	unsigned int number = 0, backplane = 0, column;
	FILE *file = fopen(path, "r");
	char *line = NULL;
	size_t size;

	if (!file)
		die(EXIT_FAILURE, "%s: %s", path, strerror(errno));

	memset(picture, 0, sizeof(*picture));
	while (getline(&line, &size, file) >= 0) {
		const char *row = trim(line);

		number++;
		if (!*row)
			continue;
		if (strspn(row, "01") != display->columns || row[display->columns])
			die(EXIT_FAILURE, "%s:%u: a row is %u characters, each 0 or 1",
			    path, number, display->columns);
		if (backplane == MAX_BACKPLANES)
			die(EXIT_FAILURE, "%s:%u: there are only four backplanes", path, number);

		for (column = 0; column < display->columns; column++)
			picture->lit[ELEMENT(column, backplane)] = row[column] == '1';
		backplane++;
	}

	if (backplane < display->backplanes)
		die(EXIT_FAILURE, "%s: has %u rows, and this mode needs %u",
		    path, backplane, display->backplanes);

	free(line);
	fclose(file);
}

static bool has_hidden_parts(const struct display *display, const struct glass *glass)
{
	unsigned int i, part;
	bool hidden = false;

	for (i = 0; i < glass->nr_digits; i++)
		for (part = 0; part < PARTS; part++)
			hidden |= glass->digits[i].element[part] != NO_ELEMENT &&
				  display_bit(display, glass->digits[i].element[part]) < 0;
	for (i = 0; i < glass->nr_icons; i++)
		hidden |= display_bit(display, glass->icons[i].element) < 0;

	return hidden && display->backplanes == 3 && !display->full_packing;
}

static void draw(const struct display *display, const struct options *options,
		 const struct picture *picture)
{
	struct glass *glass;

	if (options->grid) {
		draw_grid(display, picture);
		return;
	}

	glass = glass_read(display);
	draw_glass(glass, picture);
	if (!options->from && has_hidden_parts(display, glass))
		note("some elements are not in the standard frame; run 'lcdseg set packing=full'");
	free(glass);
}

void show_command(const struct options *options)
{
	struct picture picture, drawn;
	unsigned int drawn_size = 0;
	struct display display;

	display_open(&display, options->display);
	for (;;) {
		if (options->from)
			read_rows(&display, options->from, &picture);
		else
			display_read(&display, &picture);

		if (drawn_size != display.size || memcmp(&picture, &drawn, sizeof(picture))) {
			if (options->live)
				fputs(isatty(STDOUT_FILENO) ? "\033[H\033[J" : "\n", stdout);
			draw(&display, options, &picture);
			drawn = picture;
			drawn_size = display.size;
		}

		if (!options->live || fflush(stdout))
			return;
		usleep(LIVE_PERIOD_US);
		display_read_layout(&display);
	}
}
