/* SPDX-License-Identifier: GPL-2.0-only */
/* The data messages for the dirty columns of a stretch of chips. */
#ifndef LCDSEG_DATA_H
#define LCDSEG_DATA_H

#include <linux/types.h>

struct lcdseg_cascade;
struct lcdseg_updater;

/* Chips at one address that data can run through: one or more subaddresses in a row. */
struct lcdseg_stretch {
	unsigned int sa0;
	unsigned int first;
	unsigned int chips;
	unsigned int start;
	unsigned int end;
};

bool lcdseg_next_stretch(const struct lcdseg_cascade *cascade, struct lcdseg_stretch *stretch);
int lcdseg_send_stretch(struct lcdseg_updater *up, const struct lcdseg_stretch *stretch);

#endif
