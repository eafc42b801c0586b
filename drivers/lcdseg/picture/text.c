// SPDX-License-Identifier: GPL-2.0-only
/* Turns text into shapes. Which marks join a character depends on the digit it lands on. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/string.h>

#include "../compat.h"
#include "state.h"
#include "text.h"

#define DEGREE_SIGN	0xb0
#define NO_SHAPE	0xff

#define UPPER_SQUARE_7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define UPPER_SQUARE_14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

void lcdseg_fonts_init(struct lcdseg_fonts *fonts)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	fonts->seg7 = seg7;
	fonts->seg14 = seg14;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_fonts_init);

/* Drops what echo and editors add: a byte-order mark, and one LF or CRLF. */
void lcdseg_text_trim(struct lcdseg_text *text)
{
	static const u8 byte_order_mark[] = { 0xef, 0xbb, 0xbf };

	if (text->len >= sizeof(byte_order_mark) &&
	    !memcmp(text->bytes, byte_order_mark, sizeof(byte_order_mark))) {
		text->bytes += sizeof(byte_order_mark);
		text->len -= sizeof(byte_order_mark);
	}

	if (text->len && text->bytes[text->len - 1] == '\n') {
		text->len--;
		if (text->len && text->bytes[text->len - 1] == '\r')
			text->len--;
	}
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_text_trim);

/*
 * Takes one character: ASCII, DEGREE_SIGN or NO_SHAPE. A UTF-8 sequence that is
 * cut short counts as one too, so that its tail cannot pass for a Latin-1 degree.
 */
static u8 lcdseg_take_char(struct lcdseg_text *text)
{
	u8 lead = text->bytes[text->at++];
	unsigned int tail;
	u8 last = 0;

	if (isascii(lead) || lead == DEGREE_SIGN)
		return lead;
	if (lead < 0xc0 || lead >= 0xf8)
		return NO_SHAPE;

	tail = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
	while (tail-- && text->at < text->len && (text->bytes[text->at] & 0xc0) == 0x80)
		last = text->bytes[text->at++];

	return lead == 0xc2 && last == DEGREE_SIGN ? DEGREE_SIGN : NO_SHAPE;
}

static u16 lcdseg_glyph(u8 c, const struct lcdseg_digit *digit, const struct lcdseg_fonts *fonts)
{
	if (c == DEGREE_SIGN)
		return digit->segments == 7 ? UPPER_SQUARE_7 : UPPER_SQUARE_14;
	if (c == NO_SHAPE)
		return 0;
	if (digit->segments == 7)
		return fonts->seg7.table[c] & GENMASK(BIT_SEG7_G, 0);

	return be16_to_cpu(fonts->seg14.table[c]) & GENMASK(BIT_SEG14_M, 0);
}

/* The part of @digit that @c would light as a mark, as a shape; 0 if there is none. */
static u16 lcdseg_mark(u8 c, const struct lcdseg_digit *digit)
{
	unsigned int part = c == ':' ? LCDSEG_COLON : LCDSEG_POINT;

	if (c != '.' && c != ',' && c != ':')
		return 0;

	return digit->element[part] == LCDSEG_NO_ELEMENT ? 0 : BIT(part);
}

/* Takes what @digit shows from the text: a character, and the marks that can join it. */
u16 lcdseg_text_next(struct lcdseg_text *text, const struct lcdseg_digit *digit,
		     const struct lcdseg_fonts *fonts)
{
	u16 shape, mark;
	u8 c;

	if (text->at == text->len && text->wraps)
		text->at = 0;
	if (text->at == text->len)
		return 0;

	c = lcdseg_take_char(text);
	shape = lcdseg_mark(c, digit) & BIT(LCDSEG_POINT);
	if (!shape)
		shape = lcdseg_glyph(c, digit, fonts);

	for (; text->at < text->len; text->at++) {
		mark = lcdseg_mark(text->bytes[text->at], digit);
		if (!mark || shape & mark)
			break;
		shape |= mark;
	}

	return shape;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_text_next);

/* Digit @index of a glass that is wired like the data sheets' example, a byte to a digit. */
void lcdseg_example_digit(struct lcdseg_digit *digit, unsigned int backplanes,
			  unsigned int index)
{
	static const char * const orders[] = { "cbafged.", "abfgecd.", "b.cadgfe", "acb.fegd" };
	const char *order = orders[backplanes - 1];
	unsigned int i, column = index * lcdseg_step(backplanes);

	digit->segments = 7;
	memset16(digit->element, LCDSEG_NO_ELEMENT, LCDSEG_PARTS);
	for (i = 0; order[i]; i++)
		digit->element[order[i] == '.' ? LCDSEG_POINT : order[i] - 'a'] =
			lcdseg_element(column + i / backplanes, i % backplanes);
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_example_digit);
