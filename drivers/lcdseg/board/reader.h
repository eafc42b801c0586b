/* SPDX-License-Identifier: GPL-2.0-only */
/* What the readers of digits and of indicators share. */
#ifndef LCDSEG_READER_H
#define LCDSEG_READER_H

#include <linux/types.h>

#include "../picture/glass.h"
#include "node.h"

struct lcdseg_reader {
	struct lcdseg_glass *glass;
	const struct lcdseg_state *state;
	/* The child that is being read. */
	struct lcdseg_node node;
	unsigned int nr_strokes;
	/* The elements of the digits so far, and those of them that "segments" has named. */
	DECLARE_BITMAP(in_digit, LCDSEG_MAX_ELEMENTS);
	DECLARE_BITMAP(sole, LCDSEG_MAX_ELEMENTS);
	/* The property that was read last. */
	u32 cells[2 * LCDSEG_MAX_ELEMENTS];
	u16 elements[LCDSEG_MAX_ELEMENTS];
};

int lcdseg_bad_element(const struct lcdseg_reader *reader, const char *name, u16 element,
		       const char *cause);
int lcdseg_read_elements(struct lcdseg_reader *reader, const char *name, unsigned int count,
			 unsigned int other_count);

#endif
