/* SPDX-License-Identifier: GPL-2.0-only */
/* The user's side of the dialogue. */
#ifndef LCDSEG_HEAR_H
#define LCDSEG_HEAR_H

#include "progress.h"
#include "question.h"

bool says(const char *text, const char *word);
const char *hear(struct progress *progress, const struct question *question, const char *text);
bool doubt_contradiction(struct progress *progress);

#endif
