/* SPDX-License-Identifier: GPL-2.0-only */
/* What the benchmark writes to the replay module, in one piece. */
#ifndef LCDSEG_REPLAY_H
#define LCDSEG_REPLAY_H

#include <linux/types.h>

#define REPLAY_UPDATES	200
#define REPLAY_FRAME	640

struct replay {
	/* For each address. */
	char type[2][16];
	__u32 chips[2];
	__u32 backplanes;
	/* With full packing. The first frame is where the display starts from. */
	__u8 frames[1 + REPLAY_UPDATES][REPLAY_FRAME];
};

#endif
