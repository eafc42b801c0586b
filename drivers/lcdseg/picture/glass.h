/* SPDX-License-Identifier: GPL-2.0-only */
/* The glass: which elements make its digits, icons and levels. */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <linux/types.h>

#include "digit.h"
#include "state.h"

#define LCDSEG_MAX_LINES	8
#define LCDSEG_NAME_SIZE	64

/* Those of one line, from the left. */
struct lcdseg_digits {
	struct lcdseg_digit *digit;
	unsigned int count;
};

struct lcdseg_step {
	u16 element;
	u16 number;
};

enum lcdseg_kind {
	/* A level of one step. */
	LCDSEG_ICON,
	/* Lights its steps up to the brightness. */
	LCDSEG_LEVEL,
	/* Lights only the step that is the brightness. */
	LCDSEG_POINTER,
};

/* What becomes one LED. */
struct lcdseg_indicator {
	char name[LCDSEG_NAME_SIZE];
	enum lcdseg_kind kind;
	unsigned int highest;
	unsigned int count;
	struct lcdseg_step *steps;
};

struct lcdseg_glass {
	/* 0 if the digits are described. Otherwise line 0 has up to so many example digits. */
	unsigned int example_digits;
	struct lcdseg_digits line[LCDSEG_MAX_LINES];
	/* Room for the digits of all lines, and for a stroke for every element. */
	struct lcdseg_digit *digits;
	struct lcdseg_stroke *strokes;
	/* In the order of their nodes. */
	struct lcdseg_indicator *indicators;
	unsigned int nr_indicators;
	DECLARE_BITMAP(indicating, LCDSEG_MAX_ELEMENTS);
};

void lcdseg_glass_follow_mode(struct lcdseg_glass *glass, const struct lcdseg_state *state);
void lcdseg_glass_use(struct lcdseg_glass *glass, struct lcdseg_state *state);
void lcdseg_indicator_draw(const struct lcdseg_indicator *indicator, struct lcdseg_state *state,
			   unsigned int brightness);
void lcdseg_indicator_carry(const struct lcdseg_indicator *indicator, struct lcdseg_state *state,
			    const struct lcdseg_indicator *old, const struct lcdseg_state *before);
unsigned int lcdseg_indicator_read(const struct lcdseg_indicator *indicator,
				   const struct lcdseg_state *state);

#endif
