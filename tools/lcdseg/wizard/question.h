/* SPDX-License-Identifier: GPL-2.0-only */
/* What to ask next, so that few answers are needed. */
#ifndef LCDSEG_QUESTION_H
#define LCDSEG_QUESTION_H

#include "survey.h"

enum question_kind {
	/* What is this element? */
	ASK_ELEMENT,
	/* Is any of these elements wired? */
	ASK_ANY,
	/* Do these elements make the next digit? */
	ASK_GUESS,
	/* Do the guessed digits all show this shape? */
	ASK_CHECK,
};

struct question {
	enum question_kind kind;
	struct picture picture;
	/* The guess, or one of the digits that are checked. */
	struct digit digit;
};

bool next_question(const struct survey *survey, struct question *question);

#endif
