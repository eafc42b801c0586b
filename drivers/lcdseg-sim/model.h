/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One chip, as its data sheet describes it. The simulator judges the driver, so
 * it must never share a header, a table or a line of code with it.
 */
#ifndef LCDSEG_SIM_MODEL_H
#define LCDSEG_SIM_MODEL_H

#include <linux/types.h>

#define SIM_MAX_SEGMENTS	160

enum sim_decoder {
	SIM_PCA85176,	/* C bit; bit 4 of mode-set is unused */
	SIM_PCF8576,	/* C bit; bit 4 of mode-set saves power */
	SIM_PCF85134,	/* control byte; one pointer command */
	SIM_PCF8532,	/* control byte; two pointer commands; prescaler */
};

struct sim_type {
	const char *name;
	enum sim_decoder decoder;
	unsigned int segments;
	unsigned int slave_address;
	unsigned int address_pins;
	/* The data sheet does not promise that data goes on into the next chip. */
	bool separate;
};

/* Where the data sheets can be read in two ways, these pick the second. */
struct sim_readings {
	/* Bank-select "has no effect" in 1:3 and 1:4: it is not latched for later. */
	bool banks_ignored;
	/* "When the last RAM address is exceeded" is only with the next bit. */
	bool counter_lags;
	/* Bits past the last column, with no chip there, go to column 0. */
	bool surplus_wraps;
	/* The pointer overflows here, or after the last segment if that is later. */
	u32 wrap;
};

/* What must not happen, or what a test wants to know has not. */
struct sim_events {
	u32 illegal;
	u32 overruns;
	u32 flips;
	u32 blanks;
	u32 lit_mode_changes;
};

enum sim_expect {
	SIM_NOTHING,
	SIM_COMMANDS,
	SIM_DATA,
	SIM_CONTROL,
	SIM_ONE_COMMAND,
	SIM_ONE_DATA,
};

struct sim_chip {
	const struct sim_type *type;
	unsigned int address;
	unsigned int subaddress;
	bool has_neighbour;
	const struct sim_readings *readings;
	struct sim_events *events;

	enum sim_expect expect;
	bool deaf;

	unsigned int pointer;
	unsigned int counter;
	bool ran_off;
	/* The last data byte ended in the last column, and no device-select has come since. */
	bool at_end;
	unsigned int multiplex;
	bool half_bias;
	bool enabled;
	unsigned int blink;
	bool alternate;
	bool input_bank;
	bool output_bank;
	unsigned int prescaler;

	/* Bit n of a word is row n. */
	u8 ram[SIM_MAX_SEGMENTS];
	u8 written[SIM_MAX_SEGMENTS];
};

const struct sim_type *sim_find_type(const char *name);
void sim_chip_reset(struct sim_chip *chip);
bool sim_chip_start(struct sim_chip *chip, u8 byte);
bool sim_chip_receive(struct sim_chip *chip, u8 byte);
u8 sim_chip_shows(const struct sim_chip *chip, const u8 *ram, unsigned int segment,
		  bool second_half);
bool sim_chip_shows_undefined(const struct sim_chip *chip);

#endif
