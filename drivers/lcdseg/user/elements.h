/* SPDX-License-Identifier: GPL-2.0-only */
/* The attributes that tell what each element is, and that switch single ones. */
#ifndef LCDSEG_ELEMENTS_H
#define LCDSEG_ELEMENTS_H

#include <linux/sysfs.h>

extern const struct attribute_group lcdseg_elements_group;

#endif
