// SPDX-License-Identifier: GPL-2.0-only
/* Packing: between bytes and RAM. */

#include <linux/bitops.h>

#include "../compat.h"
#include "ram.h"

/* The eight elements from @slot on, first in the top bit. Past the end they are 0. */
u8 lcdseg_ram_get(const struct lcdseg_ram *ram, const struct lcdseg_view *view,
		  unsigned int slot)
{
	unsigned int column = slot / view->backplanes;
	unsigned int backplane = slot % view->backplanes;
	u8 bit, byte = 0;

	for (bit = BIT(7); bit && column < view->columns; bit >>= 1) {
		if (test_bit(column, ram->row[lcdseg_row(view, backplane)]))
			byte |= bit;
		if (++backplane == view->backplanes) {
			backplane = 0;
			column++;
		}
	}

	return byte;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_ram_get);

void lcdseg_ram_put(struct lcdseg_ram *ram, const struct lcdseg_view *view,
		    unsigned int slot, u8 byte)
{
	unsigned int column = slot / view->backplanes;
	unsigned int backplane = slot % view->backplanes;
	u8 bit;

	for (bit = BIT(7); bit && column < view->columns; bit >>= 1) {
		__assign_bit(column, ram->row[lcdseg_row(view, backplane)], byte & bit);
		if (++backplane == view->backplanes) {
			backplane = 0;
			column++;
		}
	}
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_ram_put);

/* The first slot of a byte of the frame. The chip's 1:3 filling skips every ninth. */
unsigned int lcdseg_frame_slot(const struct lcdseg_view *view, unsigned int offset)
{
	if (view->full_packing)
		return offset * BITS_PER_BYTE;

	return offset * lcdseg_step(view->backplanes) * view->backplanes;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_frame_slot);

unsigned int lcdseg_frame_size(const struct lcdseg_view *view)
{
	return DIV_ROUND_UP(view->columns * view->backplanes, lcdseg_frame_slot(view, 1));
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_frame_size);
