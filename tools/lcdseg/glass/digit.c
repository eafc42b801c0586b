// SPDX-License-Identifier: GPL-2.0-only
/* What a digit shows and can show, by the rules of the driver's manual. */

#include "digit.h"

/* The parts for an entry of the kernel's fonts. */
uint32_t shape14(unsigned int glyph)
{
	return (glyph & 0x3fff) | (glyph & PART_A1 ? PART_A : 0) | (glyph & PART_D1 ? PART_D : 0);
}

uint32_t shape7(unsigned int glyph)
{
	return shape14(glyph & 0x7f) | (glyph & PART_G1 ? PART_G : 0);
}

uint32_t digit_lit(const struct thing *digit, const struct picture *picture)
{
	const struct use *use;
	uint32_t shape = 0;

	for (use = digit->uses; use < digit->end; use++)
		shape |= picture->lit[use->element] ? use->parts : 0;

	return shape;
}

/* An element's segments light together, and it passes for one mark at a time. */
bool digit_shows(const struct thing *digit, uint32_t shape)
{
	const struct use *use;

	for (use = digit->uses; use < digit->end; use++) {
		uint32_t wanted = use->parts & shape;

		if (!wanted || wanted == PART_MINUS)
			continue;
		if (use->parts & SEGMENTS & ~wanted)
			return false;
		if (wanted & ~SEGMENTS && wanted & (wanted - 1))
			return false;
	}

	return !(shape & ~digit->parts);
}

/* It has all its segments, and none is tied to another. */
bool digit_is_whole(const struct thing *digit)
{
	unsigned int i;

	for (i = 0; i < 7; i++)
		if (!digit_shows(digit, shape7(1 << i)))
			return false;
	for (i = PART_H; i <= PART_M && digit->parts & H_TO_M; i <<= 1)
		if (!digit_shows(digit, i))
			return false;

	return true;
}
