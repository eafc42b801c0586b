/* SPDX-License-Identifier: GPL-2.0-only */
/* The data messages for the dirty columns of a chain of chips. */
#ifndef LCDSEG_CHAIN_H
#define LCDSEG_CHAIN_H

#include <linux/types.h>

struct lcdseg_cascade;
struct lcdseg_updater;

/* Chips at one address that data can run through: one or more subaddresses in a row. */
struct lcdseg_chain {
	unsigned int sa0;
	unsigned int first;
	unsigned int chips;
	unsigned int start;
	unsigned int end;
};

bool lcdseg_next_chain(const struct lcdseg_cascade *cascade, struct lcdseg_chain *chain);
int lcdseg_send_chain(struct lcdseg_updater *up, const struct lcdseg_chain *chain);

#endif
