/* SPDX-License-Identifier: GPL-2.0-only */
/* An updater whose messages go into a log and a small model of the chips' RAM. */
#ifndef LCDSEG_KUNIT_RIG_H
#define LCDSEG_KUNIT_RIG_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "picture/state.h"
#include "protocol/update.h"

/* From the data sheets, not from the driver's table. */
extern const struct lcdseg_chip rig_pca85176, rig_pca85162, rig_pca85132, rig_pcf85134;

struct lcdseg_rig {
	struct kunit *test;
	struct lcdseg_cascade cascade;
	struct lcdseg_state state;
	struct lcdseg_image image;
	struct lcdseg_updater updater;
	struct lcdseg_sink sink;
	u8 buf[LCDSEG_MAX_MESSAGE];

	/* Of the last update, as "38[e0 00 ff] 39[..]", with a "?" after a blind message. */
	char log[256];
	unsigned int wire_bytes;

	struct rig_address {
		unsigned int backplanes, bank, counter, pointer;
		u8 ram[8][160];
	} at[2];
};

struct lcdseg_rig *lcdseg_rig_new(struct kunit *test);
void lcdseg_rig_start(struct lcdseg_rig *rig, const struct lcdseg_chip *chip, u8 low, u8 high,
		      unsigned int backplanes);
const char *lcdseg_rig_update(struct lcdseg_rig *rig);
void lcdseg_rig_select(struct lcdseg_rig *rig, unsigned int sa0, unsigned int subaddress);
void lcdseg_rig_check_ram(struct lcdseg_rig *rig);

static inline void lcdseg_rig_flip(struct lcdseg_rig *rig, unsigned int column, unsigned int row)
{
	__change_bit(column, rig->state.ram.row[row]);
}

static inline u32 lcdseg_rig_random(struct rnd_state *random, u32 below)
{
	return prandom_u32_state(random) % below;
}

#endif
