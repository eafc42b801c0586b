/* SPDX-License-Identifier: GPL-2.0-only */
/* From the bytes of a message to the shapes of digits. */
#ifndef LCDSEG_TEXT_H
#define LCDSEG_TEXT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

/* Bit n of a shape is part n of a digit: its segments as the fonts number them, and these. */
#define LCDSEG_POINT	14
#define LCDSEG_COLON	15
#define LCDSEG_PARTS	16

struct lcdseg_digit {
	/* LCDSEG_NO_ELEMENT for a part that the digit lacks. */
	u16 element[LCDSEG_PARTS];
	u8 segments;
};

struct lcdseg_fonts {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

struct lcdseg_text {
	const u8 *bytes;
	size_t len;
	size_t at;
	/* The text starts again after its end, instead of blanks. */
	bool wraps;
};

void lcdseg_fonts_init(struct lcdseg_fonts *fonts);
void lcdseg_text_trim(struct lcdseg_text *text);
u16 lcdseg_text_next(struct lcdseg_text *text, const struct lcdseg_digit *digit,
		     const struct lcdseg_fonts *fonts);
void lcdseg_example_digit(struct lcdseg_digit *digit, unsigned int backplanes,
			  unsigned int index);

#endif
