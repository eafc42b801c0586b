/* SPDX-License-Identifier: GPL-2.0-only */
/* How a test's glass is really wired, from its node in the machine's devicetree. */
#ifndef WIRING_H
#define WIRING_H

#include "rig.h"

#define POINT 14
#define COLON 15

/* An element is column * 4 + backplane, or -1. */
struct wiring {
	struct wired_digit {
		unsigned int line, reg, index, segments;
		int element[16];
	} digits[16];
	unsigned int nr_digits;

	struct wired_icon {
		char name[64];
		int element;
	} icons[32];
	unsigned int nr_icons;
};

void wiring_read(struct wiring *wiring, const char *bus);
const struct wired_digit *wiring_digit(const struct wiring *wiring, unsigned int line,
				       unsigned int index);
bool is_lit(const char *rows, int element);
unsigned int shape_of(const char *rows, const struct wired_digit *digit);

#endif
