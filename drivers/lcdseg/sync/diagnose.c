// SPDX-License-Identifier: GPL-2.0-only
/* Finds out why a probe could not reach the chips. */

#include <linux/device.h>

#include "diagnose.h"

/* Logs the cause of @err, and returns the error for the probe. */
int lcdseg_diagnose(const struct lcdseg_node *node, const struct lcdseg_bus *bus,
		    struct lcdseg_registers *regs, int err)
{
	unsigned int sa0, address;
	int subaddress, missing;

	missing = lcdseg_roll_call(regs, &sa0, &subaddress);
	if (!missing)
		return dev_err_probe(node->dev, err,
				     "every chip answers, but the bus is unreliable\n");

	address = bus->address | sa0;
	if (lcdseg_bus_refused(missing))
		return dev_err_probe(node->dev, missing,
				     "the adapter refuses even the shortest message to 0x%02x\n",
				     address);
	if (bus->no_ack && !bus->can_ignore_nak)
		return dev_err_probe(node->dev, missing,
				     "nxp,no-ack: the adapter cannot ignore a missing acknowledge at 0x%02x; i2c-gpio can\n",
				     address);
	if (subaddress == LCDSEG_NO_SELECT)
		return lcdseg_bad_prop(node, "reg", "no chip answers at 0x%02x", address);

	return lcdseg_bad_prop(node, "nxp,subaddress-mask",
			       "no chip answers at 0x%02x, subaddress %d", address, subaddress);
}
