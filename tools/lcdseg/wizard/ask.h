/* SPDX-License-Identifier: GPL-2.0-only */
/* The wizard's side of the dialogue. */
#ifndef LCDSEG_ASK_H
#define LCDSEG_ASK_H

#include "question.h"

extern const char wizard_help[];

void ask(const struct survey *survey, const struct question *question);

#endif
