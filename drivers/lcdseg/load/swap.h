/* SPDX-License-Identifier: GPL-2.0-only */
/* Another glass for a display that is running. */
#ifndef LCDSEG_SWAP_H
#define LCDSEG_SWAP_H

#include "../board/node.h"

int lcdseg_swap_glass(const struct lcdseg_node *node);

#endif
