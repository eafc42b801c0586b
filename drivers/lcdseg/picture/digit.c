// SPDX-License-Identifier: GPL-2.0-only
/* What a digit can show, and drawing a shape on it. */

#include <linux/bitops.h>

#include "../compat.h"
#include "digit.h"

/* The parts for an entry of the 14-segment font. */
u32 lcdseg_shape14(u16 glyph)
{
	return (glyph & GENMASK(13, 0)) | (glyph & LCDSEG_A1 ? LCDSEG_A2 : 0) |
	       (glyph & LCDSEG_D1 ? LCDSEG_D2 : 0);
}

u32 lcdseg_shape7(u8 glyph)
{
	return lcdseg_shape14(glyph & GENMASK(6, 0)) | (glyph & LCDSEG_G1 ? LCDSEG_G2 : 0);
}

/* There must be room for another stroke, unless the digit has @element already. */
void lcdseg_digit_add(struct lcdseg_digit *digit, u16 element, u32 parts)
{
	unsigned int i = 0;

	while (i < digit->count && (digit->strokes[i].element != element ||
				    element == LCDSEG_NO_ELEMENT))
		i++;
	if (i == digit->count)
		digit->strokes[digit->count++] = (struct lcdseg_stroke){ .element = element };

	digit->strokes[i].parts |= parts;
	digit->parts |= parts;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_digit_add);

/*
 * Whether the digit can light exactly @shape. The segments of an element light
 * together. Its marks are alternatives: it passes for one of them at a time.
 */
bool lcdseg_digit_shows(const struct lcdseg_digit *digit, u32 shape)
{
	unsigned int i;
	u32 shown = 0;

	for (i = 0; i < digit->count; i++) {
		u32 parts = digit->strokes[i].parts, wanted = parts & shape;

		if (wanted & ~LCDSEG_SEGMENTS && wanted & (wanted - 1))
			return false;

		/* A segment that is the minus as well looks like one. */
		shown |= wanted && wanted != LCDSEG_MINUS ? wanted | (parts & LCDSEG_SEGMENTS) :
							    wanted;
	}

	return shown == shape;
}

void lcdseg_digit_finish(struct lcdseg_digit *digit)
{
	unsigned int i;
	u32 part;

	digit->whole = true;
	for (i = 0; i < 7; i++)
		digit->whole &= lcdseg_digit_shows(digit, lcdseg_shape7(BIT(i)));
	for (part = LCDSEG_H; part <= LCDSEG_M && lcdseg_digit_is_wide(digit); part <<= 1)
		digit->whole &= lcdseg_digit_shows(digit, part);

	for (part = LCDSEG_POINT; part <= LCDSEG_MINUS; part <<= 1)
		if (lcdseg_digit_shows(digit, part))
			digit->marks |= part;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_digit_finish);

/* Draws into the input bank, and adds the elements that it drew on to @owned. */
void lcdseg_digit_draw(const struct lcdseg_digit *digit, u32 shape, struct lcdseg_state *state,
		       struct lcdseg_ram *owned)
{
	unsigned int i;

	for (i = 0; i < digit->count; i++) {
		const struct lcdseg_stroke *stroke = &digit->strokes[i];
		bool lit = stroke->parts & shape;
		u16 element = stroke->element;

		/* The minus may be an LED as well, so it is the text's only if text lights it. */
		if (stroke->parts == LCDSEG_MINUS &&
		    !lcdseg_state_test(state, &state->by_text, element) &&
		    (!lit || lcdseg_state_test(state, &state->ram, element)))
			continue;
		if (!lcdseg_state_draw(state, element, lit))
			continue;

		lcdseg_state_assign(state, &state->by_text, element, lit);
		__set_bit(lcdseg_element_column(element),
			  owned->row[lcdseg_element_backplane(element)]);
	}
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_digit_draw);
