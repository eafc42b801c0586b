// SPDX-License-Identifier: GPL-2.0-only
/* Section and table numbers are those of the data sheet that is named. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/random.h>
#include <linux/string.h>

#include "model.h"

static const struct sim_type sim_types[] = {
	{ "pca85176", SIM_PCA85176,  40, 0x38, 3 },
	{ "pcf85176", SIM_PCA85176,  40, 0x38, 3 },
	{ "pcf8576d", SIM_PCA85176,  40, 0x38, 3 },
	{ "pca85162", SIM_PCA85176,  32, 0x38, 3, .separate = true },
	{ "pcf85162", SIM_PCA85176,  32, 0x38, 3, .separate = true },
	{ "pcf8562",  SIM_PCA85176,  32, 0x38, 3, .separate = true },
	{ "pcf8576",  SIM_PCF8576,   40, 0x38, 3 },
	{ "pcf8576c", SIM_PCF8576,   40, 0x38, 3 },
	{ "pcf8566",  SIM_PCF8576,   24, 0x3e, 3 },
	{ "pcf85134", SIM_PCF85134,  60, 0x38, 3, .separate = true },
	{ "pcf8534a", SIM_PCF85134,  60, 0x38, 3, .separate = true },
	{ "pcf8533",  SIM_PCF85134,  80, 0x38, 3, .separate = true },
	{ "pca85132", SIM_PCF8532,  160, 0x38, 2 },
	{ "pcf8532",  SIM_PCF8532,  160, 0x38, 2 },
};

const struct sim_type *sim_find_type(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_types); i++)
		if (!strcmp(name, sim_types[i].name))
			return &sim_types[i];

	return NULL;
}

/* PCA85176 7.1, PCA85132 7.2. Neither says anything about the RAM. */
void sim_chip_reset(struct sim_chip *chip)
{
	*chip = (struct sim_chip){
		.type = chip->type,
		.address = chip->address,
		.subaddress = chip->subaddress,
		.has_neighbour = chip->has_neighbour,
		.readings = chip->readings,
		.events = chip->events,
		.multiplex = 4,
		.prescaler = 3,
	};
	get_random_bytes(chip->ram, sizeof(chip->ram));
}

static bool sim_has_control_byte(const struct sim_chip *chip)
{
	return chip->type->decoder == SIM_PCF85134 || chip->type->decoder == SIM_PCF8532;
}

/* The byte after a START. Returns whether this chip acknowledges. */
bool sim_chip_start(struct sim_chip *chip, u8 byte)
{
	chip->expect = SIM_NOTHING;
	if (byte != chip->address << 1)
		return false;

	/* PCA85162 13.2 */
	if (chip->deaf) {
		chip->deaf = false;
		return false;
	}

	chip->expect = sim_has_control_byte(chip) ? SIM_CONTROL : SIM_COMMANDS;
	return true;
}

/* Compares a byte with an operation code as the tables print it; '-' is any bit. */
static bool sim_is(u8 byte, const char *code)
{
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (code[i] != '-' && code[i] - '0' != (byte >> (7 - i) & 1))
			return false;

	return true;
}

static void sim_mode_set(struct sim_chip *chip, u8 byte)
{
	static const unsigned int multiplex[] = { 4, 1, 2, 3 };
	bool enabled = byte & 8;

	if (chip->enabled && !enabled)
		chip->events->blanks++;
	if (chip->enabled && enabled && chip->multiplex != multiplex[byte & 3])
		chip->events->lit_mode_changes++;

	chip->enabled = enabled;
	chip->half_bias = byte & 4;
	chip->multiplex = multiplex[byte & 3];
}

static void sim_load_pointer(struct sim_chip *chip, unsigned int pointer)
{
	chip->pointer = pointer;
	chip->ran_off = false;
}

static void sim_device_select(struct sim_chip *chip, u8 byte)
{
	chip->counter = byte & 7;
	chip->at_end = false;
}

static void sim_bank_select(struct sim_chip *chip, u8 byte)
{
	if (chip->multiplex > 2 && chip->readings->banks_ignored)
		return;

	chip->input_bank = byte & 2;
	chip->output_bank = byte & 1;
}

static void sim_blink_select(struct sim_chip *chip, u8 byte)
{
	chip->alternate = byte & 4;
	chip->blink = byte & 3;
}

/* PCA85176 table 8 */
static void sim_short_command(struct sim_chip *chip, u8 byte)
{
	/* Power saving is legal, but stretches SCL, which a Raspberry Pi gets wrong. */
	if (sim_is(byte, chip->type->decoder == SIM_PCF8576 ? "-100----" : "-10-----"))
		sim_mode_set(chip, byte);
	else if (sim_is(byte, "-0------") && (byte & 63) < chip->type->segments)
		sim_load_pointer(chip, byte & 63);
	else if (sim_is(byte, "-1100---"))
		sim_device_select(chip, byte);
	else if (sim_is(byte, "-11110--"))
		sim_bank_select(chip, byte);
	else if (sim_is(byte, "-1110---"))
		sim_blink_select(chip, byte);
	else
		chip->events->illegal++;
}

/* PCF8532 table 8 */
static void sim_long_command(struct sim_chip *chip, u8 byte)
{
	bool pcf8532 = chip->type->decoder == SIM_PCF8532;

	if (sim_is(byte, "1100----"))
		sim_mode_set(chip, byte);
	else if (pcf8532 && sim_is(byte, "0000----") && byte <= 9)
		sim_load_pointer(chip, byte * 16 + chip->pointer % 16);
	else if (pcf8532 && sim_is(byte, "0100----"))
		sim_load_pointer(chip, chip->pointer / 16 * 16 + byte % 16);
	else if (!pcf8532 && byte < chip->type->segments)
		sim_load_pointer(chip, byte);
	else if (sim_is(byte, pcf8532 ? "111000--" : "11100---"))
		sim_device_select(chip, byte);
	else if (sim_is(byte, "111110--"))
		sim_bank_select(chip, byte);
	else if (sim_is(byte, "11110---"))
		sim_blink_select(chip, byte);
	else if (pcf8532 && sim_is(byte, "11101---"))
		chip->prescaler = byte & 7;
	else
		chip->events->illegal++;
}

static void sim_store(struct sim_chip *chip, unsigned int row, bool value)
{
	u8 *word = &chip->ram[chip->pointer];

	if (!!(*word & BIT(row)) != value) {
		*word ^= BIT(row);
		chip->events->flips++;
	}
	chip->written[chip->pointer] |= BIT(row);
}

static void sim_overflow(struct sim_chip *chip)
{
	if (chip->pointer < max(chip->readings->wrap, chip->type->segments))
		return;

	chip->pointer = 0;
	chip->counter = (chip->counter + 1) % BIT(chip->type->address_pins);
}

/*
 * PCA85176 7.10 to 7.12. Every chip moves its own pointer and counter. The one that
 * is selected when the last bit arrives acknowledges.
 */
static bool sim_data(struct sim_chip *chip, u8 byte)
{
	unsigned int first_row = chip->multiplex <= 2 && chip->input_bank ? 2 : 0;
	unsigned int segments = chip->type->segments;
	bool selected = false, keeps_surplus = false;
	unsigned int bit = 0, row;

	if (chip->counter == chip->subaddress && chip->type->separate && chip->ran_off)
		chip->events->illegal++;

	while (bit < 8) {
		sim_overflow(chip);
		selected = chip->counter == chip->subaddress;
		for (row = 0; row < chip->multiplex && bit < 8; row++, bit++)
			if ((selected || keeps_surplus) && chip->pointer < segments)
				sim_store(chip, first_row + row, byte & (0x80 >> bit));

		chip->at_end = ++chip->pointer == segments;
		chip->ran_off |= chip->at_end;
		if (chip->at_end && selected && bit < 8) {
			chip->events->overruns++;
			keeps_surplus = chip->readings->surplus_wraps && !chip->has_neighbour;
		}
	}

	if (!chip->readings->counter_lags)
		sim_overflow(chip);

	return selected;
}

/* A byte after the slave address. Returns whether this chip acknowledges it. */
bool sim_chip_receive(struct sim_chip *chip, u8 byte)
{
	switch (chip->expect) {
	case SIM_NOTHING:
		return false;
	case SIM_CONTROL:
		/* PCF8532 table 7 */
		if (byte & 0x80)
			chip->expect = byte & 0x40 ? SIM_ONE_DATA : SIM_ONE_COMMAND;
		else
			chip->expect = byte & 0x40 ? SIM_DATA : SIM_COMMANDS;
		return true;
	case SIM_ONE_COMMAND:
		chip->expect = SIM_CONTROL;
		sim_long_command(chip, byte);
		return true;
	case SIM_COMMANDS:
		if (sim_has_control_byte(chip)) {
			sim_long_command(chip, byte);
			return true;
		}
		/* PCA85176 table 9 */
		if (!(byte & 0x80))
			chip->expect = SIM_DATA;
		sim_short_command(chip, byte);
		return true;
	case SIM_ONE_DATA:
		chip->expect = SIM_CONTROL;
		return sim_data(chip, byte);
	case SIM_DATA:
		return sim_data(chip, byte);
	}

	return false;
}

/*
 * PCA85176 7.13 and 7.15: the bits of @ram that a segment output shows in the
 * first or @second_half of a blink period. Bit n is backplane n.
 */
u8 sim_chip_shows(const struct sim_chip *chip, const u8 *ram, unsigned int segment,
		  bool second_half)
{
	bool banked = chip->multiplex <= 2;
	bool bank = banked && chip->output_bank;

	if (!chip->enabled)
		return 0;

	if (second_half && chip->blink) {
		if (!banked || !chip->alternate)
			return 0;
		bank = !bank;
	}

	return ram[segment] >> (bank ? 2 : 0) & (BIT(chip->multiplex) - 1);
}

bool sim_chip_shows_undefined(const struct sim_chip *chip)
{
	unsigned int segment;
	u8 unwritten = 0;

	for (segment = 0; segment < chip->type->segments; segment++)
		unwritten |= ~chip->written[segment];

	return sim_chip_shows(chip, &unwritten, 0, false) ||
	       sim_chip_shows(chip, &unwritten, 0, true);
}
