/* SPDX-License-Identifier: GPL-2.0-only */
/* Why a probe could not reach the chips. */
#ifndef LCDSEG_DIAGNOSE_H
#define LCDSEG_DIAGNOSE_H

#include "../board/node.h"
#include "bus.h"
#include "sync.h"

int lcdseg_diagnose(const struct lcdseg_node *node, const struct lcdseg_sync *sync,
		    const struct lcdseg_bus *bus, int err);

#endif
