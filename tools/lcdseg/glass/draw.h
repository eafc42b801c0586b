/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in the terminal. */
#ifndef LCDSEG_DRAW_H
#define LCDSEG_DRAW_H

#include "glass.h"

void draw_digits(const struct digit *digits, unsigned int count, const struct picture *picture);
void draw_glass(const struct glass *glass, const struct picture *picture);
void draw_grid(const struct display *display, const struct picture *picture);
void draw_lettered_digits(void);

#endif
