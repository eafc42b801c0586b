/* SPDX-License-Identifier: GPL-2.0-only */
/* Icons, as LED class devices. */
#ifndef LCDSEG_ICONS_H
#define LCDSEG_ICONS_H

struct lcdseg;

int devm_lcdseg_icons_register(struct lcdseg *lcd);

#endif
