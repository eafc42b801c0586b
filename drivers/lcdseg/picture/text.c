// SPDX-License-Identifier: GPL-2.0-only
/* Cuts a text into cells, and finds the shape of a cell on a digit. */

#include <linux/bitops.h>

#include "../compat.h"
#include "chars.h"
#include "text.h"

#define UPPER_SQUARE	(LCDSEG_A | LCDSEG_B | LCDSEG_F | LCDSEG_G)
#define DECIMAL		(LCDSEG_POINT | LCDSEG_COMMA)

void lcdseg_fonts_init(struct lcdseg_fonts *fonts)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	fonts->seg7 = seg7;
	fonts->seg14 = seg14;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_fonts_init);

/* The mark that @c is, if @marks can show it. A point can show a comma. */
static u32 lcdseg_mark(u8 c, u32 marks)
{
	switch (c) {
	case '.':
		return marks & LCDSEG_POINT;
	case ',':
		return marks & DECIMAL ? LCDSEG_COMMA : 0;
	case ':':
		return marks & LCDSEG_COLON;
	case '\'':
		return marks & LCDSEG_APOSTROPHE;
	default:
		return 0;
	}
}

/* Takes a character, and those of the marks after it that are among @marks. */
u32 lcdseg_take_cell(struct lcdseg_text *text, u32 marks)
{
	u32 cell, mark;

	if (text->at == text->len && text->wraps)
		text->at = 0;
	if (text->at == text->len)
		return LCDSEG_NO_SHAPE;

	/* A point with nothing to follow is a blank with a point. */
	if (lcdseg_mark(text->chars[text->at], marks) & DECIMAL)
		cell = LCDSEG_NO_SHAPE;
	else
		cell = text->chars[text->at++];

	for (; text->at < text->len; text->at++) {
		mark = lcdseg_mark(text->chars[text->at], marks);
		if (!mark)
			break;

		cell |= mark;
		marks &= ~(mark & DECIMAL ? DECIMAL : mark);
	}

	return cell;
}

u32 lcdseg_cell_shape(u32 cell, const struct lcdseg_digit *digit, const struct lcdseg_fonts *fonts)
{
	u32 marks = cell & ~LCDSEG_SEGMENTS;
	u8 c = cell;

	if (marks & LCDSEG_COMMA & ~digit->marks)
		marks ^= DECIMAL;

	if (c == LCDSEG_NO_SHAPE)
		return marks;
	if (c == LCDSEG_DEGREE)
		return marks | UPPER_SQUARE;
	if (lcdseg_digit_is_wide(digit))
		return marks | lcdseg_shape14(be16_to_cpu(fonts->seg14.table[c]));

	return marks | lcdseg_shape7(fonts->seg7.table[c]);
}
