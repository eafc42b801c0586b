/* SPDX-License-Identifier: GPL-2.0-only */
/* From the characters of a text to the shapes of digits. */
#ifndef LCDSEG_TEXT_H
#define LCDSEG_TEXT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "digit.h"

#define LCDSEG_MAX_TEXT	1024

struct lcdseg_fonts {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

struct lcdseg_text {
	const u8 *chars;
	size_t len;
	size_t at;
	/* The text starts again after its end, instead of blanks. */
	bool wraps;
};

/* A cell is a character in its low byte, and the marks that follow it as parts. */
u32 lcdseg_take_cell(struct lcdseg_text *text, u32 marks);
u32 lcdseg_cell_shape(u32 cell, const struct lcdseg_digit *digit, const struct lcdseg_fonts *fonts);
void lcdseg_fonts_init(struct lcdseg_fonts *fonts);

#endif
