/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's fonts. */
#ifndef LCDSEG_FONTS_H
#define LCDSEG_FONTS_H

#include "../display/display.h"

/* As the attributes have them, so the second is big-endian. */
struct fonts {
	uint8_t seg7[128];
	uint16_t seg14[128];
};

void fonts_read(const struct display *display, struct fonts *fonts);

#endif
