/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcdsegN. */
#ifndef LCDSEG_FRAME_H
#define LCDSEG_FRAME_H

#include <linux/fs.h>

extern const struct file_operations lcdseg_frame_fops;

#endif
