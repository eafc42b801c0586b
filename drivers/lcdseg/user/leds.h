/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Icons and levels, as LED class devices. They follow a glass in three steps, of
 * which only the first can fail. The caller holds the lock of the I2C device.
 */
#ifndef LCDSEG_LEDS_H
#define LCDSEG_LEDS_H

#include "display.h"

int lcdseg_leds_prepare(struct lcdseg *lcd, const struct lcdseg_node *node,
			const struct lcdseg_glass *glass);
void lcdseg_leds_commit(struct lcdseg *lcd, const struct lcdseg_state *before);
void lcdseg_leds_prune(struct lcdseg *lcd);
int devm_lcdseg_leds_register(struct lcdseg *lcd, const struct lcdseg_node *node);

#endif
