/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's fonts. */
#ifndef LCDSEG_FONTS_H
#define LCDSEG_FONTS_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "../display/display.h"

struct fonts {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
};

void fonts_read(const struct display *display, struct fonts *fonts);

#endif
