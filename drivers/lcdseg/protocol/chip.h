/* SPDX-License-Identifier: GPL-2.0-only */
/* What sets the types of chip apart, and how several chips make a cascade. */
#ifndef LCDSEG_CHIP_H
#define LCDSEG_CHIP_H

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/types.h>

/* Control bytes, not a continuation bit, tell commands from data. */
#define LCDSEG_CONTROL_BYTE	BIT(0)
/* The pointer is loaded by two commands, a nibble each. */
#define LCDSEG_SPLIT_POINTER	BIT(1)
/* Data may run on from the last column into the next subaddress. */
#define LCDSEG_RUNS_ON		BIT(2)
/* There is a frequency command. */
#define LCDSEG_HAS_FRAME_RATE	BIT(3)

#define LCDSEG_160_COLUMNS \
	(LCDSEG_CONTROL_BYTE | LCDSEG_SPLIT_POINTER | LCDSEG_RUNS_ON | LCDSEG_HAS_FRAME_RATE)

#define LCDSEG_MIN_HZ		60
#define LCDSEG_RESET_HZ		75
#define LCDSEG_MAX_HZ		90
#define LCDSEG_STEP_HZ		5

/* Pin SA0 is the low bit of the I2C address. */
#define LCDSEG_ADDRESSES	2
#define LCDSEG_MAX_COLUMNS	1280

struct lcdseg_chip {
	const char *name;
	u8 columns;
	u8 address;
	u8 subaddresses;
	u8 features;
};

struct lcdseg_cascade {
	const struct lcdseg_chip *chip;
	/* For each level of SA0, a bit for every subaddress that has a chip. */
	u8 fitted[LCDSEG_ADDRESSES];
};

/* Columns are numbered across the display, by address and then by subaddress. */
static inline unsigned int lcdseg_first_column(const struct lcdseg_cascade *cascade,
					       unsigned int sa0, unsigned int subaddress)
{
	unsigned int before = hweight8(cascade->fitted[sa0] & (BIT(subaddress) - 1));

	if (sa0)
		before += hweight8(cascade->fitted[0]);

	return before * cascade->chip->columns;
}

static inline unsigned int lcdseg_columns(const struct lcdseg_cascade *cascade)
{
	return lcdseg_first_column(cascade, 1, cascade->chip->subaddresses);
}

#endif
