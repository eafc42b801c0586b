// SPDX-License-Identifier: GPL-2.0-only
/* Reads a display's glass from the devicetree, which the driver has checked. */

#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "../util.h"
#include "glass.h"

/* Returns how many cells there are, or -1 if there is no such property. */
int node_cells(const char *node, const char *name, uint32_t *cells, size_t max)
{
	ssize_t i, len = read_file(node, name, cells, max * sizeof(*cells));

	if (len < 0)
		return -1;

	len /= sizeof(*cells);
	for (i = 0; i < len; i++)
		cells[i] = be32toh(cells[i]);

	return len;
}

static unsigned int node_number(const char *node, const char *name)
{
	uint32_t cell = 0;

	node_cells(node, name, &cell, 1);
	return cell;
}

static unsigned int node_elements(const char *node, const char *name, int *elements, size_t max)
{
	uint32_t cells[2 * PARTS];
	int i, count = node_cells(node, name, cells, 2 * max) / 2;

	for (i = 0; i < count; i++)
		elements[i] = ELEMENT(cells[2 * i], cells[2 * i + 1]);

	return count;
}

static bool node_string(const char *node, const char *name, char text[NAME_SIZE])
{
	memset(text, 0, NAME_SIZE);
	return read_file(node, name, text, NAME_SIZE - 1) > 0;
}

static void read_children(struct glass *glass, const char *node, const char *name,
			  void (*read)(struct glass *glass, const char *child))
{
	char *pattern = format("%s/%s/*@*/", node, name);
	char status[NAME_SIZE];
	glob_t children = { };
	size_t i;

	glob(pattern, 0, NULL, &children);
	for (i = 0; i < children.gl_pathc; i++)
		if (!node_string(children.gl_pathv[i], "status", status) ||
		    !strcmp(status, "okay") || !strcmp(status, "ok"))
			read(glass, children.gl_pathv[i]);

	globfree(&children);
	free(pattern);
}

void digit_init(struct digit *digit, unsigned int line, unsigned int order, unsigned int segments)
{
	unsigned int part;

	*digit = (struct digit){ .line = line, .order = order, .segments = segments };
	for (part = 0; part < PARTS; part++)
		digit->element[part] = NO_ELEMENT;
}

static void read_digit(struct glass *glass, const char *node)
{
	struct digit *digit = &glass->digits[glass->nr_digits++];

	digit_init(digit, node_number(node, "line"), node_number(node, "reg"), 0);
	digit->segments = node_elements(node, "segments", digit->element, 14);
	node_elements(node, "decimal-point", &digit->element[PART_POINT], 1);
	node_elements(node, "colon", &digit->element[PART_COLON], 1);
}

static void read_icon(struct glass *glass, const char *node)
{
	struct icon *icon = &glass->icons[glass->nr_icons++];
	uint32_t number;
	size_t len;

	node_elements(node, "reg", &icon->element, 1);
	if (node_string(node, "label", icon->name))
		return;

	node_string(node, "function", icon->name);
	len = strlen(icon->name);
	if (node_cells(node, "function-enumerator", &number, 1) == 1)
		snprintf(icon->name + len, NAME_SIZE - len, "-%u", number);
}

static bool is_icon(const struct glass *glass, int element)
{
	unsigned int i;

	for (i = 0; i < glass->nr_icons; i++)
		if (glass->icons[i].element == element)
			return true;

	return false;
}

/* The data sheets' example, which the driver assumes when nothing else is given. */
static void add_example_digits(struct glass *glass, const struct display *display)
{
	static const char * const orders[] = { "cbafged.", "abfgecd.", "b.cadgfe", "acb.fegd" };
	unsigned int count = display_get_number(display, "num_chars");
	unsigned int bit, rows = display->backplanes;

	for (; glass->nr_digits < count; glass->nr_digits++) {
		struct digit *digit = &glass->digits[glass->nr_digits];
		unsigned int column = glass->nr_digits * ((8 + rows - 1) / rows);

		digit_init(digit, 0, glass->nr_digits, 7);
		for (bit = 0; bit < 8; bit++) {
			int element = ELEMENT(column + bit / rows, bit % rows);
			char part = orders[rows - 1][bit];

			if (!is_icon(glass, element))
				digit->element[part == '.' ? PART_POINT : part - 'a'] = element;
		}
	}
}

static int compare_digits(const void *left, const void *right)
{
	const struct digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line < b->line ? -1 : 1;

	return a->order < b->order ? -1 : a->order > b->order;
}

static int compare_icons(const void *a, const void *b)
{
	return ((const struct icon *)a)->element - ((const struct icon *)b)->element;
}

void glass_sort(struct glass *glass)
{
	qsort(glass->digits, glass->nr_digits, sizeof(*glass->digits), compare_digits);
	qsort(glass->icons, glass->nr_icons, sizeof(*glass->icons), compare_icons);
}

struct glass *glass_read(const struct display *display)
{
	struct glass *glass = allocate(1, sizeof(*glass));
	char *digits = format("%s/digits", display->node);

	read_children(glass, display->node, "leds", read_icon);
	if (access(digits, F_OK))
		add_example_digits(glass, display);
	else
		read_children(glass, display->node, "digits", read_digit);

	glass_sort(glass);
	free(digits);

	return glass;
}

const struct digit *glass_digit(const struct glass *glass, unsigned int line, unsigned int index)
{
	unsigned int i;

	for (i = 0; i < glass->nr_digits; i++)
		if (glass->digits[i].line == line && !index--)
			return &glass->digits[i];

	return NULL;
}

/* NULL for a part that such a digit cannot have. */
const char *part_name(unsigned int part, unsigned int segments)
{
	static const char * const names[PARTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m",
		"point", "colon",
	};

	if (segments == 7 && part == PART_G)
		return "g";

	return part < segments || part >= PART_POINT ? names[part] : NULL;
}

int part_by_name(const char *name, unsigned int segments)
{
	int part;

	for (part = 0; part < PARTS; part++)
		if (part_name(part, segments) && !strcasecmp(name, part_name(part, segments)))
			return part;

	return -1;
}

/* Prints what @element is part of, if anything, as the commands spell it. */
void glass_describe(const struct glass *glass, int element)
{
	unsigned int i, part, index = 0;

	for (i = 0; i < glass->nr_digits; i++, index++) {
		const struct digit *digit = &glass->digits[i];

		if (i && digit->line != digit[-1].line)
			index = 0;
		for (part = 0; part < PARTS; part++) {
			if (digit->element[part] != element)
				continue;
			printf(" d%u.%s", index, part_name(part, digit->segments));
			if (digit->line)
				printf(" in line %u", digit->line);
		}
	}

	for (i = 0; i < glass->nr_icons; i++) {
		if (glass->icons[i].element == element) {
			putchar(' ');
			put_text(glass->icons[i].name, strlen(glass->icons[i].name), false, stdout);
		}
	}
}
