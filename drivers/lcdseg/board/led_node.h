/* SPDX-License-Identifier: GPL-2.0-only */
/* A child of the "leds" node. */
#ifndef LCDSEG_LED_NODE_H
#define LCDSEG_LED_NODE_H

#include "reader.h"

int lcdseg_read_indicator(struct lcdseg_reader *reader, unsigned int index);

#endif
