/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips and first settings of a display: what a glass file says above its table. */
#ifndef LCDSEG_SETUP_H
#define LCDSEG_SETUP_H

#include <stdbool.h>
#include <stdio.h>

#define MAX_ADDRESSES 2

struct chip {
	const char *name;
	unsigned int columns;
	unsigned int address;
	unsigned int subaddresses;
	bool has_frame_rate;
};

/* What is 0 was not given. The first address is the device's own. */
struct setup {
	const struct chip *chip;
	/* The type at the second address, if it is another. */
	const struct chip *second;
	unsigned int address[MAX_ADDRESSES];
	unsigned int fitted[MAX_ADDRESSES];
	unsigned int bias;
	unsigned int frame_rate;
	bool no_ack;
	bool retain;
};

/* It ends with one that has no name. */
extern const struct chip chips[];

const struct chip *chip_find(const char *name);
const char *setup_complete(struct setup *setup);
bool setup_same_chips(const struct setup *a, const struct setup *b);
unsigned int setup_columns(const struct setup *setup);
void setup_print(FILE *out, const struct setup *setup);

#endif
