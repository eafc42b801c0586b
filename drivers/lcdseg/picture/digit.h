/* SPDX-License-Identifier: GPL-2.0-only */
/* A digit: a set of elements, each of which stands for some of its parts. */
#ifndef LCDSEG_DIGIT_H
#define LCDSEG_DIGIT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "state.h"

/*
 * The parts. Every digit counts as one of 16 segments, in which one element may
 * stand for both halves of a bar. The first 14 are numbered as in the kernel's font.
 */
#define LCDSEG_A1		BIT(0)
#define LCDSEG_B		BIT(1)
#define LCDSEG_C		BIT(2)
#define LCDSEG_D1		BIT(3)
#define LCDSEG_E		BIT(4)
#define LCDSEG_F		BIT(5)
#define LCDSEG_G1		BIT(6)
#define LCDSEG_G2		BIT(7)
#define LCDSEG_H		BIT(8)
#define LCDSEG_I		BIT(9)
#define LCDSEG_J		BIT(10)
#define LCDSEG_K		BIT(11)
#define LCDSEG_L		BIT(12)
#define LCDSEG_M		BIT(13)
#define LCDSEG_A2		BIT(14)
#define LCDSEG_D2		BIT(15)
#define LCDSEG_POINT		BIT(16)
#define LCDSEG_COMMA		BIT(17)
#define LCDSEG_COLON		BIT(18)
#define LCDSEG_APOSTROPHE	BIT(19)
#define LCDSEG_MINUS		BIT(20)

#define LCDSEG_A		(LCDSEG_A1 | LCDSEG_A2)
#define LCDSEG_D		(LCDSEG_D1 | LCDSEG_D2)
#define LCDSEG_G		(LCDSEG_G1 | LCDSEG_G2)
#define LCDSEG_H_TO_M		GENMASK(13, 8)
#define LCDSEG_SEGMENTS		GENMASK(15, 0)

struct lcdseg_stroke {
	u16 element;
	u32 parts;
};

struct lcdseg_digit {
	struct lcdseg_stroke *strokes;
	unsigned int count;
	u32 line;
	u32 reg;

	/* These follow from the strokes, by lcdseg_digit_finish(). */
	u32 parts;
	/* The marks that can be lit without a segment. */
	u32 marks;
	/* It has all its segments, and none is tied to another. */
	bool whole;
};

/* Whether the digit takes the 14-segment font. */
static inline bool lcdseg_digit_is_wide(const struct lcdseg_digit *digit)
{
	return digit->parts & LCDSEG_H_TO_M;
}

u32 lcdseg_shape7(u8 glyph);
u32 lcdseg_shape14(u16 glyph);
void lcdseg_digit_add(struct lcdseg_digit *digit, u16 element, u32 parts);
void lcdseg_digit_finish(struct lcdseg_digit *digit);
bool lcdseg_digit_shows(const struct lcdseg_digit *digit, u32 shape);
void lcdseg_digit_draw(const struct lcdseg_digit *digit, u32 shape, struct lcdseg_state *state,
		       struct lcdseg_ram *owned);

#endif
