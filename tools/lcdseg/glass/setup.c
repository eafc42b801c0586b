// SPDX-License-Identifier: GPL-2.0-only
/* Knows the types of chip, and checks and prints a setup. */

#include <strings.h>

#include "../util.h"
#include "setup.h"

#define LCDSEG_CHIP(name, columns, address, subaddresses, hz, ...) \
	{ #name, columns, address, subaddresses, !(hz) },

const struct chip chips[] = {
#include "../../../drivers/lcdseg/protocol/chip_list.h"
	{ }
};

const struct chip *chip_find(const char *name)
{
	const struct chip *chip;

	take_word(&name, "nxp,");
	for (chip = chips; chip->name; chip++)
		if (!strcasecmp(name, chip->name))
			return chip;

	return NULL;
}

/* Fills in the defaults of the chip, which must be known. Returns what is wrong, or NULL. */
const char *setup_complete(struct setup *setup)
{
	const struct chip *chip = setup->chip, *second = setup->second ?: chip;
	unsigned int i, *address = setup->address;

	if ((address[1] || setup->second) && setup->fitted[0] && !setup->fitted[1])
		return "with two addresses, give the subaddresses of each, as in 0 1 / 0";
	if (setup->frame_rate && !chip->has_frame_rate && !second->has_frame_rate)
		return format("a %s has a fixed frame rate", chip->name);

	if (!address[0]) {
		address[0] = chip->address;
		address[1] = setup->fitted[1] || setup->second ? chip->address | 1 : 0;
	}
	if ((setup->fitted[1] || setup->second) && !address[1])
		return "there are chips for two addresses, but only one address";
	if (second->address != chip->address)
		return format("a %s and a %s have no addresses in common", chip->name,
			      second->name);
	if (address[0] == address[1])
		return format("the address 0x%02x is given twice", address[0]);

	for (i = 0; i < MAX_ADDRESSES && address[i]; i++, chip = second) {
		setup->fitted[i] = setup->fitted[i] ?: 1;
		if (address[i] >> 2 == chip->address >> 1)
			return format("the address 0x%02x includes the R/W bit; 0x%02x is meant",
				      address[i], address[i] >> 1);
		if (address[i] >> 1 != chip->address >> 1)
			return format("a %s is at 0x%02x or 0x%02x, not at 0x%02x", chip->name,
				      chip->address, chip->address | 1, address[i]);
		if (setup->fitted[i] >> chip->subaddresses)
			return format("a %s has subaddresses 0 to %u", chip->name,
				      chip->subaddresses - 1);
	}

	return NULL;
}

bool setup_same_chips(const struct setup *a, const struct setup *b)
{
	return a->chip == b->chip && a->second == b->second && a->fitted[0] == b->fitted[0] &&
	       a->fitted[1] == b->fitted[1];
}

/* Of a complete setup. */
unsigned int setup_columns(const struct setup *setup)
{
	return setup->chip->columns * __builtin_popcount(setup->fitted[0]) +
	       (setup->second ?: setup->chip)->columns * __builtin_popcount(setup->fitted[1]);
}

/* Leaves the defaults out, but for the frame rate, which a load would leave as it is. */
void setup_print(FILE *out, const struct setup *setup)
{
	const struct chip *chip = setup->chip;
	unsigned int i, sub;

	if (chip)
		fprintf(out, "chip %s%s%s\n", chip->name, setup->second ? " " : "",
			setup->second ? setup->second->name : "");

	if (setup->address[1])
		fprintf(out, "address 0x%02x 0x%02x\n", setup->address[0], setup->address[1]);
	else if (setup->address[0] && (!chip || setup->address[0] != chip->address))
		fprintf(out, "address 0x%02x\n", setup->address[0]);

	if (setup->fitted[0] > 1 || setup->fitted[1]) {
		fputs("subaddresses", out);
		for (i = 0; i < MAX_ADDRESSES && setup->fitted[i]; i++) {
			fputs(i ? " /" : "", out);
			for (sub = 0; setup->fitted[i] >> sub; sub++)
				if (setup->fitted[i] >> sub & 1)
					fprintf(out, " %u", sub);
		}
		fputc('\n', out);
	}

	if (setup->bias == 2)
		fputs("bias 1/2\n", out);
	if (setup->frame_rate)
		fprintf(out, "frame_rate %u\n", setup->frame_rate);
	if (setup->no_ack)
		fputs("no_ack\n", out);
	if (setup->retain)
		fputs("retain\n", out);
}
