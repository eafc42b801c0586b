/* SPDX-License-Identifier: GPL-2.0-only */
/* Descriptions that are loaded at run time. The rest of the driver works without them. */
#ifndef LCDSEG_LOAD_H
#define LCDSEG_LOAD_H

#include <linux/i2c.h>
#include <linux/kconfig.h>

#include "../board/node.h"

#if IS_ENABLED(CONFIG_LCDSEG_LOAD)

int lcdseg_describe(const struct lcdseg_node *own, int (*use)(const struct lcdseg_node *node));
int lcdseg_add_driver(struct i2c_driver *driver);
void lcdseg_del_driver(struct i2c_driver *driver);

#else

static inline int lcdseg_describe(const struct lcdseg_node *own,
				  int (*use)(const struct lcdseg_node *node))
{
	return use(own);
}

#define lcdseg_add_driver i2c_add_driver
#define lcdseg_del_driver i2c_del_driver

#endif

#endif
