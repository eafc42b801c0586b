// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the display's own node: its chips and first settings. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/property.h>

#include "board.h"

/* The regulator core would take a broken link for none, and leave the supply alone. */
static int lcdseg_check_links(const struct lcdseg_node *node)
{
	static const char * const names[] = { "vdd-supply", "vlcd-supply", "clocks" };
	struct fwnode_handle *target;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names) && is_of_node(node->fwnode); i++) {
		if (!fwnode_property_present(node->fwnode, names[i]))
			continue;

		target = fwnode_find_reference(node->fwnode, names[i], 0);
		if (IS_ERR_OR_NULL(target))
			return lcdseg_bad_prop(node, names[i], "does not point to a node");
		fwnode_handle_put(target);
	}

	return 0;
}

static int lcdseg_check_address(const struct lcdseg_node *node, const struct lcdseg_chip *chip,
				u32 address)
{
	if ((address & ~1) == chip->address)
		return 0;

	if ((address >> 1 & ~1) == chip->address)
		return lcdseg_bad_prop(node, "reg", "0x%02x includes the R/W bit; 0x%02x is meant",
				       address, address >> 1);

	return lcdseg_bad_prop(node, "reg", "a %s is at 0x%02x or 0x%02x, not at 0x%02x",
			       chip->name, chip->address, chip->address | 1, address);
}

/* @chip comes as the type at the first address, and the two addresses are a pair. */
static int lcdseg_read_second_chip(const struct lcdseg_node *node, unsigned int addresses,
				   const struct lcdseg_chip **chip)
{
	static const char name[] = "nxp,second-chip";
	const struct lcdseg_chip *second;
	const char *type;

	if (!fwnode_property_present(node->fwnode, name))
		return 0;
	if (addresses < LCDSEG_ADDRESSES)
		return lcdseg_bad_prop(node, name, "needs a second address in reg");

	second = fwnode_property_read_string(node->fwnode, name, &type) ? NULL :
		 lcdseg_chip_named(type);
	if (!second)
		return lcdseg_bad_prop(node, name, "is not a known chip");
	if (second->address != (*chip)->address)
		return lcdseg_bad_prop(node, name, "a %s and a %s have no addresses in common",
				       (*chip)->name, second->name);

	*chip = second;
	return 0;
}

static int lcdseg_read_cascade(const struct lcdseg_node *node, u16 address,
			       struct lcdseg_cascade *cascade)
{
	static const char name[] = "nxp,subaddress-mask";
	u32 masks[LCDSEG_ADDRESSES] = { 1, 1 };
	u32 reg[LCDSEG_ADDRESSES] = { address };
	int i, count, err;

	count = lcdseg_read_cells(node, "reg", reg, 1, LCDSEG_ADDRESSES) ?: 1;
	if (count < 0)
		return count;

	err = lcdseg_read_cells(node, name, masks, count, count);
	if (err < 0)
		return err;

	err = lcdseg_read_second_chip(node, count, &cascade->chip[!(address & 1)]);
	if (err)
		return err;

	for (i = 0; i < count; i++) {
		const struct lcdseg_chip *chip = cascade->chip[reg[i] & 1];

		err = lcdseg_check_address(node, chip, reg[i]);
		if (err)
			return err;

		if (cascade->fitted[reg[i] & 1])
			return lcdseg_bad_prop(node, "reg", "0x%02x is given twice", reg[i]);
		if (!masks[i])
			return lcdseg_bad_prop(node, name, "names no chip at 0x%02x", reg[i]);
		if (masks[i] >> chip->subaddresses)
			return lcdseg_bad_prop(node, name, "0x%x: a %s has subaddresses 0 to %u",
					       masks[i], chip->name, chip->subaddresses - 1);

		cascade->fitted[reg[i] & 1] = masks[i];
	}

	if (reg[0] != address)
		return lcdseg_bad_prop(node, "reg", "0x%02x is not the device's address", reg[0]);

	cascade->master = address & 1;
	return 0;
}

static int lcdseg_read_setting(const struct lcdseg_node *node, const char *name, u8 *setting,
			       u32 low, u32 high)
{
	u32 value = *setting;
	int found = lcdseg_read_range(node, name, &value, low, high);

	*setting = value;
	return found;
}

static int lcdseg_read_settings(const struct lcdseg_node *node,
				const struct lcdseg_cascade *cascade, u8 *setting)
{
	static const char rate[] = "nxp,frame-frequency-hz";
	int err;

	err = lcdseg_read_setting(node, "nxp,backplanes", &setting[LCDSEG_BACKPLANES], 1, 4);
	if (err < 0)
		return err;

	err = lcdseg_read_setting(node, "nxp,bias", &setting[LCDSEG_BIAS], 2, 3);
	if (err < 0)
		return err;

	if (!lcdseg_addresses(cascade, LCDSEG_HAS_FRAME_RATE) &&
	    fwnode_property_present(node->fwnode, rate))
		return lcdseg_bad_prop(node, rate, "a %s has a fixed frame rate",
				       cascade->chip[0]->name);

	err = lcdseg_read_setting(node, rate, &setting[LCDSEG_FRAME_RATE],
				  LCDSEG_MIN_HZ, LCDSEG_MAX_HZ);
	if (err < 0)
		return err;

	if (setting[LCDSEG_FRAME_RATE] % LCDSEG_STEP_HZ)
		return lcdseg_bad_prop(node, rate, "%u is not a multiple of %u",
				       setting[LCDSEG_FRAME_RATE], LCDSEG_STEP_HZ);

	return 0;
}

int lcdseg_read_board(const struct lcdseg_node *node, struct lcdseg_board *board,
		      struct lcdseg_state *state)
{
	struct i2c_client *client = to_i2c_client(node->dev);
	int err;

	board->cascade.chip[0] = lcdseg_chip_match(client);
	board->cascade.chip[1] = board->cascade.chip[0];
	if (!board->cascade.chip[0])
		return dev_err_probe(node->dev, -ENODEV, "%s is not a known chip\n", client->name);

	err = lcdseg_read_cascade(node, client->addr, &board->cascade);
	if (err)
		return err;

	err = lcdseg_read_flag(node, "nxp,no-ack", &board->no_ack);
	if (err)
		return err;

	err = lcdseg_read_flag(node, "retain-state-shutdown", &board->retain);
	if (err)
		return err;

	err = lcdseg_check_links(node);
	if (err)
		return err;

	lcdseg_state_init(state, lcdseg_columns(&board->cascade));

	return lcdseg_read_settings(node, &board->cascade, state->setting);
}
