/* SPDX-License-Identifier: GPL-2.0-only */
/* The image: what the chips' RAM and registers should hold. */
#ifndef LCDSEG_IMAGE_H
#define LCDSEG_IMAGE_H

#include <linux/types.h>

#include "command.h"
#include "ram.h"

struct lcdseg_image {
	u8 backplanes;
	/* Both banks follow the picture, so neither is the one to leave selected for input. */
	bool mirrored;
	u8 operand[LCDSEG_COMMANDS];
	struct lcdseg_ram ram;
	/* The columns whose BP2 is lit, or is known to be on the glass. */
	DECLARE_BITMAP(bp2_in_use, LCDSEG_MAX_COLUMNS);
};

#endif
