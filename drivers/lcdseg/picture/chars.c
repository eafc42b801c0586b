// SPDX-License-Identifier: GPL-2.0-only
/* Decodes UTF-8, and finds the nearest that the fonts have to each character. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/string.h>

#include "../compat.h"
#include "chars.h"

#define BROKEN	0xfffd
#define BLOCK	64

/* Latin letters without their accents. A "_" is no such letter. */
static const struct {
	u16 first;
	char letters[BLOCK + 1];
} lcdseg_latin[] = {
	{ 0x00c0, "AAAAAA_CEEEEIIIIDNOOOOO_OUUUUY__aaaaaa_ceeeeiiiidnooooo_ouuuuy_y" },
	{ 0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKk_LlLlLlL" },
	{ 0x0140, "lLlNnNnNn___OoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz_" },
	{ 0x0180, "________________________________Oo_____________Uu_______________" },
	{ 0x01c0, "_____________AaIiOoUuUuUuUuUu_AaAa____GgKkOoOo__j___Gg__NnAa____" },
	{ 0x0200, "AaAaEeEeIiIiOoOoRrRrUuUuSsTt__Hh______AaEeOoOoOoOoYy____________" },
	{ 0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" },
	{ 0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" },
	{ 0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwy______AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" },
	{ 0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy______" },
};

/* None has more characters than its code has bytes. */
static const struct {
	u16 first;
	u16 last;
	char chars[3];
} lcdseg_spellings[] = {
	{ 0x00a0, 0x00a0, " " },
	{ 0x00b0, 0x00b0, "\260" },
	{ 0x00b5, 0x00b5, "u" },	/* micro */
	{ 0x00ba, 0x00ba, "\260" },	/* ordinal, which keyboards offer for a degree */
	{ 0x02d7, 0x02d7, "-" },
	{ 0x0300, 0x036f, "" },		/* combining accents */
	{ 0x03bc, 0x03bc, "u" },	/* mu */
	{ 0x2000, 0x200a, " " },
	{ 0x2010, 0x2015, "-" },
	{ 0x202f, 0x202f, " " },
	{ 0x205f, 0x205f, " " },
	{ 0x207b, 0x207b, "-" },
	{ 0x208b, 0x208b, "-" },
	{ 0x2103, 0x2103, "\260C" },
	{ 0x2109, 0x2109, "\260F" },
	{ 0x2212, 0x2212, "-" },
	{ 0x2796, 0x2796, "-" },
	{ 0x2e3a, 0x2e3b, "-" },
	{ 0x3000, 0x3000, " " },
	{ 0xfe58, 0xfe58, "-" },
	{ 0xfe63, 0xfe63, "-" },
	{ 0xff0d, 0xff0d, "-" },
};

/* Drops what echo and editors add: a byte-order mark, and one LF or CRLF. */
size_t lcdseg_trim(const u8 **bytes, size_t len)
{
	static const u8 byte_order_mark[] = { 0xef, 0xbb, 0xbf };

	if (len >= sizeof(byte_order_mark) &&
	    !memcmp(*bytes, byte_order_mark, sizeof(byte_order_mark))) {
		*bytes += sizeof(byte_order_mark);
		len -= sizeof(byte_order_mark);
	}

	if (len && (*bytes)[len - 1] == '\n') {
		len--;
		if (len && (*bytes)[len - 1] == '\r')
			len--;
	}

	return len;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_trim);

/*
 * A lone Latin-1 degree is taken too. A sequence that is cut short counts as one
 * code, so that its tail cannot pass for that.
 */
static u32 lcdseg_take_code(const u8 **at, const u8 *end)
{
	static const u32 least[] = { 0x80, 0x800, 0x10000 };
	unsigned int i, tail;
	u32 code = *(*at)++;

	if (isascii(code) || code == LCDSEG_DEGREE)
		return code;
	if (code < 0xc0 || code >= 0xf8)
		return BROKEN;

	tail = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
	code &= 0x3f >> tail;
	for (i = 0; i < tail && *at < end && (**at & 0xc0) == 0x80; i++)
		code = code << 6 | (*(*at)++ & 0x3f);

	return i == tail && code >= least[tail - 1] ? code : BROKEN;
}

static u8 *lcdseg_spell(u32 code, u8 *chars)
{
	const char *spelling;
	char letter = '_';
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcdseg_spellings); i++) {
		if (code < lcdseg_spellings[i].first || code > lcdseg_spellings[i].last)
			continue;

		for (spelling = lcdseg_spellings[i].chars; *spelling; spelling++)
			*chars++ = *spelling;
		return chars;
	}

	for (i = 0; i < ARRAY_SIZE(lcdseg_latin); i++)
		if (code - lcdseg_latin[i].first < BLOCK)
			letter = lcdseg_latin[i].letters[code - lcdseg_latin[i].first];
	*chars++ = letter == '_' ? LCDSEG_NO_SHAPE : letter;

	return chars;
}

/* Returns how many characters there are, which is @len at most. */
size_t lcdseg_decode(const u8 *bytes, size_t len, u8 *chars)
{
	const u8 *end = bytes + len;
	u8 *to = chars;

	while (bytes < end) {
		u32 code = lcdseg_take_code(&bytes, end);

		if (code < 0x80)
			*to++ = code;
		else
			to = lcdseg_spell(code, to);
	}

	return to - chars;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_decode);
