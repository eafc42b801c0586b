// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the node of a digit. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "digit_node.h"

static const struct {
	const char *name;
	u32 parts;
} lcdseg_part_props[] = {
	{ "segment-a", LCDSEG_A }, { "segment-a1", LCDSEG_A1 }, { "segment-a2", LCDSEG_A2 },
	{ "segment-b", LCDSEG_B }, { "segment-c", LCDSEG_C },
	{ "segment-d", LCDSEG_D }, { "segment-d1", LCDSEG_D1 }, { "segment-d2", LCDSEG_D2 },
	{ "segment-e", LCDSEG_E }, { "segment-f", LCDSEG_F },
	{ "segment-g", LCDSEG_G }, { "segment-g1", LCDSEG_G1 }, { "segment-g2", LCDSEG_G2 },
	{ "segment-h", LCDSEG_H }, { "segment-i", LCDSEG_I }, { "segment-j", LCDSEG_J },
	{ "segment-k", LCDSEG_K }, { "segment-l", LCDSEG_L }, { "segment-m", LCDSEG_M },
	{ "decimal-point", LCDSEG_POINT }, { "comma", LCDSEG_COMMA }, { "colon", LCDSEG_COLON },
	{ "apostrophe", LCDSEG_APOSTROPHE }, { "minus", LCDSEG_MINUS },
};

/* The short form of a plain digit, whose elements have no other use. */
static int lcdseg_read_segments(struct lcdseg_reader *reader, struct lcdseg_digit *digit)
{
	int i, count = lcdseg_read_elements(reader, "segments", 7, 14);

	for (i = 0; i < count; i++) {
		u16 element = reader->elements[i];

		if (__test_and_set_bit(element, reader->sole) ||
		    test_bit(element, reader->in_digit))
			return lcdseg_bad_element(reader, "segments", element, "is used twice");

		lcdseg_digit_add(digit, element,
				 count == 7 ? lcdseg_shape7(BIT(i)) : lcdseg_shape14(BIT(i)));
	}

	return count;
}

static int lcdseg_read_part(struct lcdseg_reader *reader, struct lcdseg_digit *digit,
			    const char *name, u32 parts)
{
	int i, count = lcdseg_read_elements(reader, name, 0, 0);

	for (i = 0; i < count; i++) {
		if (test_bit(reader->elements[i], reader->in_digit))
			return lcdseg_bad_element(reader, name, reader->elements[i],
						  "is in another digit");

		lcdseg_digit_add(digit, reader->elements[i], parts);
	}

	return count;
}

/* Against the digits that were read before it. */
static int lcdseg_check_place(const struct lcdseg_reader *reader, const struct lcdseg_digit *digit)
{
	const struct lcdseg_digit *other, *later;

	for (other = reader->glass->digits; other < digit; other++) {
		if (other->line != digit->line)
			continue;
		if (other->reg == digit->reg)
			return lcdseg_bad_prop(&reader->node, "reg", "%u is used twice in line %u",
					       digit->reg, digit->line);

		later = other->reg > digit->reg ? other : digit;
		if (later->parts & LCDSEG_MINUS)
			return lcdseg_bad_prop(&reader->node, "minus",
					       "digit %u has it, but is not the first of line %u",
					       later->reg, later->line);
	}

	return 0;
}

int lcdseg_read_digit(struct lcdseg_reader *reader, unsigned int index)
{
	struct lcdseg_digit *digit = &reader->glass->digits[index];
	const struct lcdseg_node *node = &reader->node;
	unsigned int i;
	int ret;

	ret = lcdseg_read_cells(node, "reg", &digit->reg, 1, 1);
	if (ret <= 0)
		return ret ?: lcdseg_bad_prop(node, "reg", "is missing");

	ret = lcdseg_read_range(node, "line", &digit->line, 0, LCDSEG_MAX_LINES - 1);
	if (ret < 0)
		return ret;

	/* No element is in two digits, so the room for strokes is enough. */
	digit->strokes = &reader->glass->strokes[reader->nr_strokes];
	ret = lcdseg_read_segments(reader, digit);
	for (i = 0; ret >= 0 && i < ARRAY_SIZE(lcdseg_part_props); i++)
		ret = lcdseg_read_part(reader, digit, lcdseg_part_props[i].name,
				       lcdseg_part_props[i].parts);
	if (ret < 0)
		return ret;
	if (!(digit->parts & LCDSEG_SEGMENTS))
		return lcdseg_bad_prop(node, "segments", "is missing");

	reader->nr_strokes += digit->count;
	for (i = 0; i < digit->count; i++)
		__set_bit(digit->strokes[i].element, reader->in_digit);
	lcdseg_digit_finish(digit);

	return lcdseg_check_place(reader, digit);
}
