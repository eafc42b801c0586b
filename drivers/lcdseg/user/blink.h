/* SPDX-License-Identifier: GPL-2.0-only */
/* The timer that blinks the mask in 1:3 and 1:4, where the chips have no second bank. */
#ifndef LCDSEG_BLINK_H
#define LCDSEG_BLINK_H

struct lcdseg;

int devm_lcdseg_blink_init(struct lcdseg *lcd);
void lcdseg_blink_changed(struct lcdseg *lcd);

#endif
