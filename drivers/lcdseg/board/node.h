/* SPDX-License-Identifier: GPL-2.0-only */
/* The properties of one node of a description. */
#ifndef LCDSEG_NODE_H
#define LCDSEG_NODE_H

#include <linux/compiler_attributes.h>
#include <linux/types.h>

struct device;
struct fwnode_handle;

/* A node that is being read, and the device on whose behalf its faults are logged. */
struct lcdseg_node {
	struct device *dev;
	struct fwnode_handle *fwnode;
};

__printf(4, 5)
int lcdseg_blame(const struct lcdseg_node *node, int err, const char *name, const char *fmt, ...);
#define lcdseg_bad_prop(node, ...) lcdseg_blame(node, -EINVAL, __VA_ARGS__)

int lcdseg_count_cells(const struct lcdseg_node *node, const char *name);
int lcdseg_read_cells(const struct lcdseg_node *node, const char *name, u32 *cells,
		      unsigned int count, unsigned int other_count);
int lcdseg_read_range(const struct lcdseg_node *node, const char *name, u32 *value,
		      u32 low, u32 high);
int lcdseg_read_flag(const struct lcdseg_node *node, const char *name, bool *flag);

#endif
