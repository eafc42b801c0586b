// SPDX-License-Identifier: GPL-2.0-only
/* Loads the chips' registers, and remembers them, since they cannot be read. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "registers.h"

void lcdseg_registers_init(struct lcdseg_registers *regs, const struct lcdseg_cascade *cascade,
			   struct lcdseg_sink *sink)
{
	*regs = (struct lcdseg_registers){
		.cascade = *cascade,
		.sink = sink,
		.addresses = lcdseg_addresses(cascade, 0),
	};
	lcdseg_registers_forget(regs);
}

/*
 * Keeps only what is also true of a chip that has reset itself: 1:4. In that
 * mode the RAM can so be made right before the display is enabled again.
 */
void lcdseg_registers_forget(struct lcdseg_registers *regs)
{
	memset(regs->holds, LCDSEG_UNKNOWN, sizeof(regs->holds));
	if (regs->backplanes != 4)
		regs->backplanes = 0;
}

/*
 * A disabled master stops the clock of the whole cascade, so the other address must
 * not wait behind another device's transfer.
 */
static int lcdseg_send_command(struct lcdseg_registers *regs, unsigned long targets,
			       enum lcdseg_command command, u8 operand, unsigned int flags)
{
	struct lcdseg_sink *sink = regs->sink;
	unsigned int sa0, len;
	int ret, err = 0;

	for_each_set_bit(sa0, &targets, LCDSEG_ADDRESSES) {
		len = lcdseg_put_command(regs->cascade.chip[sa0], sink->buf, command, operand);
		ret = sink->send(sink, sa0, len, flags | (targets >> (sa0 + 1) ? LCDSEG_MORE : 0));
		err = err ?: ret;
	}

	return err;
}

/*
 * After power-on a PCA85162 wants nine clock pulses, and may ignore its first
 * access (data sheet 13.1, 13.2). This is an access that can be spared.
 */
void lcdseg_wake(struct lcdseg_registers *regs)
{
	lcdseg_send_command(regs, regs->addresses, LCDSEG_DEVICE_SELECT, 0, LCDSEG_BLIND);
}

/* Sends a command to those of @targets that do not hold its operand yet. */
int lcdseg_set_register(struct lcdseg_registers *regs, unsigned long targets,
			enum lcdseg_command command, u8 operand)
{
	unsigned int backplanes = (operand & LCDSEG_MODE_BACKPLANES) ?: 4;
	unsigned int sa0;
	int err;

	for (sa0 = 0; sa0 < LCDSEG_ADDRESSES; sa0++)
		if (regs->holds[sa0][command] == operand)
			targets &= ~BIT(sa0);
	if (!targets)
		return 0;

	if (command == LCDSEG_MODE_SET) {
		if (regs->backplanes != backplanes)
			regs->backplanes = 0;
		if (operand & LCDSEG_MODE_ENABLE)
			regs->lit |= targets;
	}

	err = lcdseg_send_command(regs, targets, command, operand, 0);
	for_each_set_bit(sa0, &targets, LCDSEG_ADDRESSES)
		regs->holds[sa0][command] = err ? LCDSEG_UNKNOWN : operand;

	if (command == LCDSEG_MODE_SET && !err) {
		regs->backplanes = backplanes;
		if (!(operand & LCDSEG_MODE_ENABLE))
			regs->lit &= ~targets;
	}

	return err;
}

/*
 * Starts a data message in the sink's buffer, with room for a byte at least,
 * and returns its length so far. The counter is unknown until the caller, who
 * knows how far the data went, says otherwise.
 */
int lcdseg_aim(struct lcdseg_registers *regs, unsigned int sa0, unsigned int subaddress,
	       unsigned int pointer)
{
	const struct lcdseg_chip *chip = regs->cascade.chip[sa0];
	u8 *counter = &regs->holds[sa0][LCDSEG_DEVICE_SELECT];
	int select, err;

	if (lcdseg_header_len(chip, true) >= regs->sink->max_len) {
		err = lcdseg_set_register(regs, BIT(sa0), LCDSEG_DEVICE_SELECT, subaddress);
		if (err)
			return err;
	}

	select = *counter == subaddress ? LCDSEG_NO_SELECT : subaddress;
	*counter = LCDSEG_UNKNOWN;

	return lcdseg_put_header(chip, regs->sink->buf, select, pointer);
}

/*
 * Finds the first address (@subaddress is then LCDSEG_NO_SELECT) or chip that
 * does not answer, and returns its error. Every chip at an address acknowledges
 * commands, but only the selected one data. Leaves the display disabled.
 */
int lcdseg_roll_call(struct lcdseg_registers *regs, unsigned int *sa0, int *subaddress)
{
	struct lcdseg_sink *sink = regs->sink;
	int len, err;

	lcdseg_registers_forget(regs);
	for_each_set_bit(*sa0, &regs->addresses, LCDSEG_ADDRESSES) {
		unsigned long fitted = regs->cascade.fitted[*sa0];

		*subaddress = LCDSEG_NO_SELECT;
		err = lcdseg_set_register(regs, BIT(*sa0), LCDSEG_MODE_SET, 0);
		if (err)
			return err;

		for_each_set_bit(*subaddress, &fitted, BITS_PER_BYTE) {
			len = lcdseg_aim(regs, *sa0, *subaddress, 0);
			if (len < 0)
				return len;

			sink->buf[len++] = 0;
			err = sink->send(sink, *sa0, len, 0);
			if (err)
				return err;
		}
	}

	return 0;
}
