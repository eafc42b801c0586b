/* SPDX-License-Identifier: GPL-2.0-only */
/* Shapes, and what a digit can make of them. */
#ifndef LCDSEG_DIGIT_H
#define LCDSEG_DIGIT_H

#include "glass.h"

uint32_t shape7(unsigned int glyph);
uint32_t shape14(unsigned int glyph);
uint32_t digit_lit(const struct thing *digit, const struct picture *picture);
bool digit_shows(const struct thing *digit, uint32_t shape);
bool digit_is_whole(const struct thing *digit);

#endif
