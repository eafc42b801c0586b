/* SPDX-License-Identifier: GPL-2.0-only */
/* The digits and icons of a glass. */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <stdint.h>

#include "../display/display.h"

/* The parts of a digit. Those from a to m are in the order of the binding. */
enum part {
	PART_A,
	PART_G = 6,	/* or g1 */
	PART_G2,
	PART_POINT = 14,
	PART_COLON,
	PARTS
};

#define NAME_SIZE 64

struct digit {
	unsigned int line;
	unsigned int order;
	unsigned int segments;
	int element[PARTS];
};

struct icon {
	int element;
	char name[NAME_SIZE];
};

/* Digits are sorted by line, and then from the left. */
struct glass {
	struct digit digits[MAX_ELEMENTS];
	unsigned int nr_digits;
	struct icon icons[MAX_ELEMENTS];
	unsigned int nr_icons;
};

int node_cells(const char *node, const char *name, uint32_t *cells, size_t max);
void digit_init(struct digit *digit, unsigned int line, unsigned int order, unsigned int segments);
const char *part_name(unsigned int part, unsigned int segments);
int part_by_name(const char *name, unsigned int segments);
struct glass *glass_read(const struct display *display);
void glass_sort(struct glass *glass);
const struct digit *glass_digit(const struct glass *glass, unsigned int line, unsigned int index);
void glass_describe(const struct glass *glass, int element);

#endif
