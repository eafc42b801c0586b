/* SPDX-License-Identifier: GPL-2.0-only */
/* The messages that take the chips from what they hold to an image. */
#ifndef LCDSEG_UPDATE_H
#define LCDSEG_UPDATE_H

#include <linux/types.h>

#include "data.h"
#include "image.h"
#include "registers.h"

/* How often something is tried before the bus counts as broken. */
#define LCDSEG_ATTEMPTS	2

enum lcdseg_trust {
	/* The chips hold what was last sent. */
	LCDSEG_TRUSTED,
	/* They may not: resend everything, but do not blank a glass that may be right. */
	LCDSEG_DOUBTED,
	/* Their RAM is undefined: keep it from being shown until it has been written. */
	LCDSEG_COLD,
};

struct lcdseg_updater {
	struct lcdseg_registers regs;
	enum lcdseg_trust trust;
	struct lcdseg_ram held;
	/* The bits of @held that the chips may not have. */
	struct lcdseg_ram unknown;
	/* The last column of each stretch. */
	DECLARE_BITMAP(edges, LCDSEG_MAX_COLUMNS);
	/* As in the last image that has arrived, and in any that was tried since. */
	DECLARE_BITMAP(bp2_in_use, LCDSEG_MAX_COLUMNS);

	struct lcdseg_sender sender;

	/* Scratch space, so that an update allocates nothing. */
	struct lcdseg_change change;
	DECLARE_BITMAP(spared, LCDSEG_MAX_COLUMNS);
};

void lcdseg_updater_init(struct lcdseg_updater *up, const struct lcdseg_cascade *cascade,
			 struct lcdseg_sink *sink);
void lcdseg_forget(struct lcdseg_updater *up, enum lcdseg_trust trust);
int lcdseg_update(struct lcdseg_updater *up, const struct lcdseg_image *image);
bool lcdseg_disable(struct lcdseg_updater *up, const struct lcdseg_image *image);

#endif
