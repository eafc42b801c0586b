/* SPDX-License-Identifier: GPL-2.0-only */
/* Display RAM in the chip's own shape, and the ways in which bytes map onto it. */
#ifndef LCDSEG_RAM_H
#define LCDSEG_RAM_H

#include <linux/bitmap.h>
#include <linux/math.h>
#include <linux/types.h>

#include "chip.h"

#define LCDSEG_ROWS		4
#define LCDSEG_ROWS_PER_BANK	2
#define LCDSEG_MAX_FRAME	(LCDSEG_MAX_COLUMNS * LCDSEG_ROWS / BITS_PER_BYTE)

struct lcdseg_ram {
	unsigned long row[LCDSEG_ROWS][BITS_TO_LONGS(LCDSEG_MAX_COLUMNS)];
};

/*
 * A view numbers the elements of one bank in the order in which the chip fills
 * them: slot n is backplane n % backplanes of column n / backplanes.
 */
struct lcdseg_view {
	u16 columns;
	u8 backplanes;
	u8 bank;
	bool full_packing;
};

static inline bool lcdseg_has_banks(unsigned int backplanes)
{
	return backplanes <= LCDSEG_ROWS_PER_BANK;
}

/* How many columns a data byte moves the chip's pointer on. */
static inline unsigned int lcdseg_step(unsigned int backplanes)
{
	return DIV_ROUND_UP(BITS_PER_BYTE, backplanes);
}

static inline unsigned int lcdseg_row(const struct lcdseg_view *view, unsigned int backplane)
{
	return view->bank * LCDSEG_ROWS_PER_BANK + backplane;
}

u8 lcdseg_ram_get(const struct lcdseg_ram *ram, const struct lcdseg_view *view,
		  unsigned int slot);
void lcdseg_ram_put(struct lcdseg_ram *ram, const struct lcdseg_view *view,
		    unsigned int slot, u8 byte);
unsigned int lcdseg_frame_slot(const struct lcdseg_view *view, unsigned int offset);
unsigned int lcdseg_frame_size(const struct lcdseg_view *view);

#endif
