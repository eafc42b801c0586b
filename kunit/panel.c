// SPDX-License-Identifier: GPL-2.0-only
/* Wires a made-up line of digits, writes on it and looks at it. */

#include "panel.h"
#include "picture/chars.h"

#define LETTERS "abcdefgGhijklm.,:'-"

static const char * const wirings[128] = {
	['n'] = "a b c d e f g",
	['p'] = "a b c d e f g .",
	['c'] = "a b c d e f g :",
	['b'] = "a b c d e f g . :",
	['o'] = "a b c d e f g .:",
	['k'] = "a b c d e f g . ,",
	['q'] = "a b c d e f g '",
	['M'] = "a b c d e f g . -",
	['x'] = "a. b c d e f g",
	['t'] = "ad b c e f g . .",
	['1'] = "bc",
	['2'] = "adg b c e",
	['H'] = "bc . -",
	['G'] = "bc g-",
	['W'] = "a b c d e f g G h i j k l m .",
};

/* Up to a blank. Of a digit with 14 segments, g is only the left half. */
static u32 parts_of(const char *letters, bool wide)
{
	static const u32 parts[] = {
		LCDSEG_A, LCDSEG_B, LCDSEG_C, LCDSEG_D, LCDSEG_E, LCDSEG_F, LCDSEG_G1, LCDSEG_G2,
		LCDSEG_H, LCDSEG_I, LCDSEG_J, LCDSEG_K, LCDSEG_L, LCDSEG_M,
		LCDSEG_POINT, LCDSEG_COMMA, LCDSEG_COLON, LCDSEG_APOSTROPHE, LCDSEG_MINUS,
	};
	static const char names[] = LETTERS;
	u32 all = 0;

	for (; *letters > ' '; letters++)
		all |= *letters == 'g' && !wide ? LCDSEG_G : parts[strchr(names, *letters) - names];

	return all;
}

u32 lcdseg_panel_parts(const char *letters)
{
	return parts_of(letters, false);
}

void lcdseg_panel_wire(struct lcdseg_panel *panel, const char *glass)
{
	unsigned int i, at;

	lcdseg_state_init(&panel->state, LCDSEG_MAX_COLUMNS);
	panel->digits = (struct lcdseg_digits){ panel->digit, strlen(glass) };
	for (i = 0; glass[i]; i++) {
		const char *wiring = wirings[(u8)glass[i]];
		struct lcdseg_digit *digit = &panel->digit[i];

		panel->wiring[i] = wiring;
		*digit = (struct lcdseg_digit){ .strokes = &panel->strokes[i * PANEL_STROKES] };
		for (at = 0; wiring[at]; at++)
			if (!at || wiring[at - 1] == ' ')
				lcdseg_digit_add(digit, i * PANEL_STROKES + digit->count,
						 parts_of(&wiring[at], glass[i] == 'W'));
		lcdseg_digit_finish(digit);
	}
}

struct lcdseg_panel *lcdseg_panel_new(struct kunit *test, const char *glass)
{
	struct lcdseg_panel *panel = kunit_kzalloc(test, sizeof(*panel), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, panel);
	lcdseg_fonts_init(&panel->placer.fonts);
	lcdseg_panel_wire(panel, glass);

	return panel;
}

void lcdseg_panel_draw(struct lcdseg_panel *panel)
{
	struct lcdseg_placement placement = panel->placement;
	unsigned int i;

	for (i = 0; i < panel->digits.count; i++) {
		u32 shape = lcdseg_next_shape(&placement, &panel->digits, i, &panel->placer.fonts);

		lcdseg_digit_draw(&panel->digit[i], shape, &panel->state, &panel->owned);
	}
}

void lcdseg_panel_write(struct lcdseg_panel *panel, const u8 *bytes, size_t len, bool right)
{
	panel->placement = (struct lcdseg_placement){
		.text = { panel->chars, lcdseg_decode(bytes, len, panel->chars) },
	};
	lcdseg_place(&panel->placer, &panel->placement, &panel->digits, right);
	lcdseg_panel_draw(panel);
}

/* From the RAM and the wiring alone. */
const char *lcdseg_panel_look(struct lcdseg_panel *panel)
{
	char *to = panel->sight;
	const char *letter, *at;
	unsigned int i, element;

	for (i = 0; i < panel->digits.count; i++) {
		if (i)
			*to++ = '|';

		for (letter = LETTERS; *letter; letter++) {
			bool lit = false;

			element = i * PANEL_STROKES;
			for (at = panel->wiring[i]; *at; element += *at++ == ' ')
				lit |= *at == *letter &&
				       test_bit(element / 4, panel->state.ram.row[element % 4]);
			if (lit)
				*to++ = *letter;
		}
	}
	*to = '\0';

	return panel->sight;
}
