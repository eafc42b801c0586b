// SPDX-License-Identifier: GPL-2.0-only
/* Looks the digits of a glass up. */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "glass.h"

unsigned int lcdseg_example_digits(const struct lcdseg_state *state)
{
	return state->columns / lcdseg_step(state->setting[LCDSEG_BACKPLANES]);
}

/* How many digits @line has in the current mode. */
unsigned int lcdseg_glass_length(const struct lcdseg_glass *glass,
				 const struct lcdseg_state *state, unsigned int line)
{
	if (glass->described)
		return glass->first[line + 1] - glass->first[line];

	return min(glass->max_example_digits, lcdseg_example_digits(state));
}

void lcdseg_glass_digit(const struct lcdseg_glass *glass, const struct lcdseg_state *state,
			unsigned int line, unsigned int index, struct lcdseg_digit *digit)
{
	unsigned int part;

	if (glass->described) {
		*digit = glass->digits[glass->first[line] + index].digit;
		return;
	}

	/* An icon's element is no part of a digit, wherever the mode puts the digits. */
	lcdseg_example_digit(digit, state->setting[LCDSEG_BACKPLANES], index);
	for (part = 0; part < LCDSEG_PARTS; part++)
		if (digit->element[part] != LCDSEG_NO_ELEMENT &&
		    test_bit(digit->element[part], glass->taken))
			digit->element[part] = LCDSEG_NO_ELEMENT;
}
