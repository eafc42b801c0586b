/* SPDX-License-Identifier: GPL-2.0-only */
/* From a compiled description to software nodes. */
#ifndef LCDSEG_NODES_H
#define LCDSEG_NODES_H

#include <linux/types.h>

#include "../board/node.h"

int lcdseg_with_nodes(struct device *dev, const void *data, size_t size,
		      int (*use)(const struct lcdseg_node *node));

#endif
