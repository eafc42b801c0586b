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
/* The first access after power-on may be ignored. */
#define LCDSEG_WAKES_LATE	BIT(4)
/* A frame is 2880 periods of the clock, not 24. */
#define LCDSEG_FAST_CLOCK	BIT(5)

#define LCDSEG_160_COLUMNS \
	(LCDSEG_CONTROL_BYTE | LCDSEG_SPLIT_POINTER | LCDSEG_RUNS_ON | LCDSEG_HAS_FRAME_RATE)
#define LCDSEG_OLDEST		(LCDSEG_RUNS_ON | LCDSEG_FAST_CLOCK)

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
	/* The typical frame rate, or 0 if a command sets it. */
	u8 hz;
	u8 features;
};

struct lcdseg_cascade {
	/*
	 * For each level of SA0 a type, and a bit for every subaddress that has a chip. The
	 * chips at one address count data bytes together, so they cannot be of two types.
	 */
	const struct lcdseg_chip *chip[LCDSEG_ADDRESSES];
	u8 fitted[LCDSEG_ADDRESSES];
	/* The level of SA0 of the chip that gives the others their clock. */
	u8 master;
};

/* Columns are numbered across the display, by address and then by subaddress. */
static inline unsigned int lcdseg_first_column(const struct lcdseg_cascade *cascade,
					       unsigned int sa0, unsigned int subaddress)
{
	unsigned int lower = sa0 ? hweight8(cascade->fitted[0]) * cascade->chip[0]->columns : 0;
	u8 before = cascade->fitted[sa0] & (BIT(subaddress) - 1);

	return lower + hweight8(before) * cascade->chip[sa0]->columns;
}

static inline unsigned int lcdseg_columns(const struct lcdseg_cascade *cascade)
{
	return lcdseg_first_column(cascade, 1, cascade->chip[1]->subaddresses);
}

/* A bit for each level of SA0 that has chips with all of @features. */
static inline unsigned long lcdseg_addresses(const struct lcdseg_cascade *cascade, u8 features)
{
	unsigned long addresses = 0;
	unsigned int sa0;

	for (sa0 = 0; sa0 < LCDSEG_ADDRESSES; sa0++)
		if (cascade->fitted[sa0] && !(features & ~cascade->chip[sa0]->features))
			addresses |= BIT(sa0);

	return addresses;
}

#endif
