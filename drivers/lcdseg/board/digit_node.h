/* SPDX-License-Identifier: GPL-2.0-only */
/* A child of the "digits" node. */
#ifndef LCDSEG_DIGIT_NODE_H
#define LCDSEG_DIGIT_NODE_H

#include "reader.h"

int lcdseg_read_digit(struct lcdseg_reader *reader, unsigned int index);

#endif
