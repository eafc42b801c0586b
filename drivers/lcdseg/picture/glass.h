/* SPDX-License-Identifier: GPL-2.0-only */
/* The wiring of the glass: which elements make its digits and icons. */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <linux/types.h>

#include "state.h"
#include "text.h"

#define LCDSEG_MAX_LINES	8

struct lcdseg_placed_digit {
	u32 line;
	u32 reg;
	struct lcdseg_digit digit;
};

struct lcdseg_glass {
	/* Without a description, line 0 follows the data sheets' example. */
	bool described;
	unsigned int max_example_digits;
	/* By line and then from the left. Line n is first[n] up to first[n + 1]. */
	struct lcdseg_placed_digit *digits;
	unsigned int first[LCDSEG_MAX_LINES + 1];
	unsigned int nr_lines;
	/* In the order of their nodes. */
	u16 *icons;
	unsigned int nr_icons;
	DECLARE_BITMAP(taken, LCDSEG_MAX_COLUMNS * LCDSEG_ROWS);
};

unsigned int lcdseg_example_digits(const struct lcdseg_state *state);
unsigned int lcdseg_glass_length(const struct lcdseg_glass *glass,
				 const struct lcdseg_state *state, unsigned int line);
void lcdseg_glass_digit(const struct lcdseg_glass *glass, const struct lcdseg_state *state,
			unsigned int line, unsigned int index, struct lcdseg_digit *digit);

#endif
