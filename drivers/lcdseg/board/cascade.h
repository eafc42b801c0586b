/* SPDX-License-Identifier: GPL-2.0-only */
/* The display's firmware description: its chips and first settings. */
#ifndef LCDSEG_PROPS_H
#define LCDSEG_PROPS_H

#include <linux/compiler_attributes.h>
#include <linux/types.h>

#include "../picture/state.h"
#include "../protocol/chip.h"

struct device;
struct fwnode_handle;
struct i2c_client;

/* A node that is being read, and the device on whose behalf its faults are logged. */
struct lcdseg_node {
	struct device *dev;
	struct fwnode_handle *fwnode;
};

struct lcdseg_props {
	struct lcdseg_cascade cascade;
	bool no_ack;
	bool retain;
};

__printf(3, 4)
int lcdseg_bad_prop(const struct lcdseg_node *node, const char *name, const char *fmt, ...);
int lcdseg_read_cells(const struct lcdseg_node *node, const char *name, u32 *cells,
		      unsigned int count, unsigned int other_count);
int lcdseg_read_range(const struct lcdseg_node *node, const char *name, u32 *value,
		      u32 low, u32 high);
int lcdseg_read_props(struct i2c_client *client, struct lcdseg_props *props,
		      struct lcdseg_state *state);

#endif
