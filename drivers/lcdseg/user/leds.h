/* SPDX-License-Identifier: GPL-2.0-only */
/* Icons and levels, as LED class devices. */
#ifndef LCDSEG_LEDS_H
#define LCDSEG_LEDS_H

struct lcdseg;

int devm_lcdseg_leds_register(struct lcdseg *lcd);

#endif
