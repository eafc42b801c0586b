/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A made-up line of digits, to write on and to look at. It is spelled as a letter
 * for each digit, which panel.c explains. What it shows is spelled as the lit parts
 * of each digit, with "|" between digits, G for g2 and "-" for the minus.
 */
#ifndef LCDSEG_KUNIT_PANEL_H
#define LCDSEG_KUNIT_PANEL_H

#include "picture/place.h"
#include "rig.h"

#define PANEL_DIGITS	200
#define PANEL_STROKES	16

struct lcdseg_panel {
	struct lcdseg_state state;
	struct lcdseg_placer placer;
	struct lcdseg_placement placement;
	struct lcdseg_ram owned;
	struct lcdseg_digits digits;
	struct lcdseg_digit digit[PANEL_DIGITS];
	struct lcdseg_stroke strokes[PANEL_DIGITS * PANEL_STROKES];
	/* For each digit, the parts that each of its elements is, with blanks between them. */
	const char *wiring[PANEL_DIGITS];
	u8 chars[LCDSEG_MAX_TEXT];
	char sight[256];
};

struct lcdseg_panel *lcdseg_panel_new(struct kunit *test, const char *glass);
void lcdseg_panel_wire(struct lcdseg_panel *panel, const char *glass);
u32 lcdseg_panel_parts(const char *letters);
void lcdseg_panel_write(struct lcdseg_panel *panel, const u8 *bytes, size_t len, bool right);
void lcdseg_panel_draw(struct lcdseg_panel *panel);
const char *lcdseg_panel_look(struct lcdseg_panel *panel);

#endif
