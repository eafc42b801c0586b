// SPDX-License-Identifier: GPL-2.0-only
/* text, clear, set, unset and blink. Every argument is checked before anything changes. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../glass/glass.h"
#include "../util.h"
#include "commands.h"

static const struct {
	const char *name;
	const char *values;
	/* The value that needs a second bank. */
	const char *banked;
} settings[] = {
	{ "mode", "static, 1:2, 1:3 or 1:4", NULL },
	{ "bias", "1/3 or 1/2", NULL },
	{ "blink", "off, fast, medium or slow", NULL },
	{ "blink_mode", "display, bank or mask", "bank" },
	{ "blink_mask", "pairs of hex digits, no more than the frame has bytes", NULL },
	{ "bank", "0 or 1", "1" },
	{ "input_bank", "0 or 1", "1" },
	{ "enable", "0 or 1", NULL },
	{ "packing", "standard or full", NULL },
	{ "frame_rate", "60, 65, 70, 75, 80, 85 or 90", NULL },
	{ "refresh_ms", "0, or 100 and more", NULL },
	{ "scroll_step_ms", "a whole number", NULL },
};

static void open_line(struct display *display, const struct options *options)
{
	struct value value;

	display_open(display, options->display);
	if (!display_try_get(display, line_attribute(options->line, "num_chars"), &value))
		die(EXIT_FAILURE, "%s has no line %u; see 'lcdseg info'", display->name,
		    options->line);
}

static void change_setting(const struct display *display, unsigned int line, char *name)
{
	char *value = strchr(name, '=');
	struct value old;
	const char *path;
	size_t i;
	int cause;

	*value++ = '\0';
	for (i = 0; strcmp(name, settings[i].name); i++)
		if (i + 1 == ARRAY_SIZE(settings))
			die(EXIT_USAGE, "there is no setting '%s'; see 'man lcdseg'", name);

	path = strcmp(name, "scroll_step_ms") ? name : line_attribute(line, name);
	if (!display_try_get(display, path, &old))
		die(EXIT_FAILURE, "the chip of %s has no %s to set", display->name, name);

	cause = display_try_set(display, path, value, strlen(value));
	if (cause == EINVAL && settings[i].banked && !strcasecmp(trim(value), settings[i].banked))
		die(EXIT_FAILURE, "%s=%s needs static or 1:2; run 'lcdseg set mode=1:2' first",
		    name, settings[i].banked);
	if (cause == EINVAL)
		die(EXIT_USAGE, "%s takes %s, not '%s'", name, settings[i].values, value);
	if (cause)
		display_fail(display, name, cause);
}

static void choose(const struct display *display, const char *item, int element,
		   struct picture *chosen)
{
	if ((unsigned int)BACKPLANE(element) >= display->backplanes)
		die(EXIT_FAILURE,
		    "%s is on backplane %d, which this mode does not drive; change mode", item,
		    BACKPLANE(element));
	if (display_bit(display, element) < 0)
		die(EXIT_FAILURE,
		    "%s is not in the standard frame; run 'lcdseg set packing=full' first", item);

	chosen->lit[element] = true;
}

static bool choose_element(const struct display *display, const char *item, struct picture *chosen)
{
	unsigned int column, backplane;
	const char *rest = item;

	if (!take_number(&rest, &column) || *rest++ != '.' || !take_number(&rest, &backplane) ||
	    *rest)
		return false;

	if (column >= display->columns || backplane >= MAX_BACKPLANES)
		die(EXIT_USAGE, "there is no element %s; the last is %u.%u", item,
		    display->columns - 1, display->backplanes - 1);

	choose(display, item, ELEMENT(column, backplane), chosen);
	return true;
}

static bool choose_digit(const struct display *display, const struct glass *glass,
			 unsigned int line, const char *item, struct picture *chosen)
{
	const char *rest = item + 1;
	const struct digit *digit;
	unsigned int index;
	int part;

	if (*item != 'd' || !take_number(&rest, &index) || (*rest && *rest != '.'))
		return false;

	digit = glass_digit(glass, line, index);
	if (!digit)
		die(EXIT_USAGE, "line %u has no digit %u; see 'lcdseg info'", line, index);

	if (!*rest) {
		for (part = 0; part < (int)digit->segments; part++)
			if (digit->element[part] != NO_ELEMENT)
				choose(display, item, digit->element[part], chosen);
		return true;
	}

	part = part_by_name(rest + 1, digit->segments);
	if (part < 0 || digit->element[part] == NO_ELEMENT)
		die(EXIT_USAGE, "digit %u has no part '%s'; 'lcdseg test' names them all",
		    index, rest + 1);

	choose(display, item, digit->element[part], chosen);
	return true;
}

static bool choose_icon(const struct display *display, const struct glass *glass, const char *item,
			struct picture *chosen)
{
	unsigned int i;

	for (i = 0; i < glass->nr_icons; i++) {
		if (!strcmp(item, glass->icons[i].name)) {
			choose(display, item, glass->icons[i].element, chosen);
			return true;
		}
	}

	return false;
}

/* Marks the elements that the arguments name, as bits of a frame. */
static void choose_items(const struct display *display, const struct options *options,
			 unsigned char *bits)
{
	struct glass *glass = glass_read(display);
	struct picture chosen = { };
	char **item;

	for (item = options->args; *item; item++)
		if (!choose_element(display, *item, &chosen) &&
		    !choose_digit(display, glass, options->line, *item, &chosen) &&
		    !choose_icon(display, glass, *item, &chosen))
			die(EXIT_USAGE,
			    "'%s' is not an element (12.3), a digit (d0, d0.a) or an icon", *item);

	display_pack(display, &chosen, bits);
	free(glass);
}

/* Writes no more of the frame than it must, since others may be drawing too. */
static void switch_items(const struct display *display, const struct options *options, bool on)
{
	unsigned char bits[MAX_FRAME], frame[MAX_FRAME];
	unsigned int i, first = display->size, end = 0;
	struct picture picture;
	int cause;

	choose_items(display, options, bits);
	display_read(display, &picture);
	display_pack(display, &picture, frame);

	for (i = 0; i < display->size; i++) {
		if (!bits[i])
			continue;
		frame[i] = on ? frame[i] | bits[i] : frame[i] & ~bits[i];
		first = i < first ? i : first;
		end = i + 1;
	}

	cause = end ? display_try_write(display, frame, first, end - first) : 0;
	if (cause)
		display_fail(display, "the device", cause);
}

void set_command(const struct options *options)
{
	struct display display;

	open_line(&display, options);
	if (!strchr(options->args[0], '='))
		switch_items(&display, options, true);
	else if (options->args[1])
		die(EXIT_USAGE, "set takes one NAME=VALUE at a time");
	else
		change_setting(&display, options->line, options->args[0]);
}

void unset_command(const struct options *options)
{
	struct display display;

	open_line(&display, options);
	switch_items(&display, options, false);
}

void blink_command(const struct options *options)
{
	const char *rate = options->rate ?: "medium";
	char mask[2 * MAX_FRAME + 1];
	unsigned char bits[MAX_FRAME];
	struct display display;
	unsigned int i;

	if (strcmp(rate, "fast") && strcmp(rate, "medium") && strcmp(rate, "slow"))
		die(EXIT_USAGE, "--rate takes fast, medium or slow, not '%s'", rate);

	open_line(&display, options);
	if (!options->args[0]) {
		display_set(&display, "blink_mode", "display");
	} else if (!strcmp(options->args[0], "off") && !options->args[1]) {
		rate = "off";
	} else {
		choose_items(&display, options, bits);
		for (i = 0; i < display.size; i++)
			sprintf(&mask[2 * i], "%02x", bits[i]);
		display_set(&display, "blink_mask", mask);
		display_set(&display, "blink_mode", "mask");
	}

	display_set(&display, "blink", rate);
}

void text_command(const struct options *options)
{
	char **word, *text = format("%s", options->args[0]);
	struct display display;

	for (word = options->args + 1; *word; word++) {
		char *longer = format("%s %s", text, *word);

		free(text);
		text = longer;
	}

	open_line(&display, options);
	display_set(&display, line_attribute(options->line, "message"), text);
	free(text);
}

void clear_command(const struct options *options)
{
	static const unsigned char blank[MAX_FRAME];
	struct display display;
	struct value value;
	unsigned int line;
	int cause;

	/* An offline display takes all of this and says EIO, so errors wait for the end. */
	display_open(&display, options->display);
	for (line = 0; line < MAX_LINES; line++)
		if (display_try_get(&display, line_attribute(line, "message"), &value) && value.len)
			display_try_set(&display, line_attribute(line, "message"), "", 0);

	/* The standard frame of 1:3 leaves elements out. */
	if (display.backplanes == 3 && !display.full_packing) {
		display_try_set(&display, "packing", "full", 4);
		display_read_layout(&display);
		cause = display_try_write(&display, blank, 0, display.size);
		display_set(&display, "packing", "standard");
	} else {
		cause = display_try_write(&display, blank, 0, display.size);
	}

	if (cause)
		display_fail(&display, "the device", cause);
}
