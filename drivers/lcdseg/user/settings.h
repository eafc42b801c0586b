/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes for the display's settings and status. */
#ifndef LCDSEG_SETTINGS_H
#define LCDSEG_SETTINGS_H

#include <linux/sysfs.h>

extern const struct attribute_group lcdseg_settings_group;

#endif
