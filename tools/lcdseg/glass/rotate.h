/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel that is mounted upside down. */
#ifndef LCDSEG_ROTATE_H
#define LCDSEG_ROTATE_H

#include "glass.h"

void glass_rotate(struct glass *glass);

#endif
