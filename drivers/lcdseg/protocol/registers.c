// SPDX-License-Identifier: GPL-2.0-only
/* The chips cannot be read, so their registers are known only from what was sent. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "registers.h"

void lcdseg_link_init(struct lcdseg_link *link, const struct lcdseg_cascade *cascade,
		      struct lcdseg_sink *sink)
{
	*link = (struct lcdseg_link){
		.cascade = *cascade,
		.sink = sink,
		.addresses = (cascade->fitted[0] ? BIT(0) : 0) | (cascade->fitted[1] ? BIT(1) : 0),
	};
	lcdseg_link_forget(link);
}

/*
 * Keeps only what is also true of a chip that has reset itself: 1:4. In that
 * mode the RAM can so be made right before the display is enabled again.
 */
void lcdseg_link_forget(struct lcdseg_link *link)
{
	memset(link->holds, LCDSEG_UNKNOWN, sizeof(link->holds));
	if (link->backplanes != 4)
		link->backplanes = 0;
}

/*
 * After power-on a PCA85162 wants nine clock pulses, and may ignore its first
 * access (data sheet 13.1, 13.2). This is an access that can be spared.
 */
void lcdseg_link_wake(struct lcdseg_link *link)
{
	struct lcdseg_sink *sink = link->sink;
	unsigned int len;

	len = lcdseg_put_command(link->cascade.chip, sink->buf, LCDSEG_DEVICE_SELECT, 0);
	sink->send(sink, link->addresses, len, true);
}

/* Sends a command to those of @targets that do not hold its operand yet. */
int lcdseg_link_set(struct lcdseg_link *link, unsigned long targets,
		    enum lcdseg_command command, u8 operand)
{
	unsigned int backplanes = (operand & LCDSEG_MODE_BACKPLANES) ?: 4;
	struct lcdseg_sink *sink = link->sink;
	unsigned int sa0, len;
	int err;

	for (sa0 = 0; sa0 < LCDSEG_ADDRESSES; sa0++)
		if (link->holds[sa0][command] == operand)
			targets &= ~BIT(sa0);
	if (!targets)
		return 0;

	if (command == LCDSEG_MODE_SET) {
		if (link->backplanes != backplanes)
			link->backplanes = 0;
		if (operand & LCDSEG_MODE_ENABLE)
			link->lit |= targets;
	}

	len = lcdseg_put_command(link->cascade.chip, sink->buf, command, operand);
	err = sink->send(sink, targets, len, false);
	for_each_set_bit(sa0, &targets, LCDSEG_ADDRESSES)
		link->holds[sa0][command] = err ? LCDSEG_UNKNOWN : operand;

	if (command == LCDSEG_MODE_SET && !err) {
		link->backplanes = backplanes;
		if (!(operand & LCDSEG_MODE_ENABLE))
			link->lit &= ~targets;
	}

	return err;
}

/*
 * Starts a data message in the sink's buffer, with room for a byte at least,
 * and returns its length so far. The counter is unknown until the caller, who
 * knows how far the data went, says otherwise.
 */
int lcdseg_link_aim(struct lcdseg_link *link, unsigned int sa0, unsigned int subaddress,
		    unsigned int pointer)
{
	const struct lcdseg_chip *chip = link->cascade.chip;
	u8 *counter = &link->holds[sa0][LCDSEG_DEVICE_SELECT];
	int select, err;

	if (lcdseg_header_len(chip, true) >= link->sink->max_len) {
		err = lcdseg_link_set(link, BIT(sa0), LCDSEG_DEVICE_SELECT, subaddress);
		if (err)
			return err;
	}

	select = *counter == subaddress ? LCDSEG_NO_SELECT : subaddress;
	*counter = LCDSEG_UNKNOWN;

	return lcdseg_put_header(chip, link->sink->buf, select, pointer);
}

/*
 * Finds the first address (@subaddress is then LCDSEG_NO_SELECT) or chip that
 * does not answer, and returns its error. Every chip at an address acknowledges
 * commands, but only the selected one data. Leaves the display disabled.
 */
int lcdseg_link_roll_call(struct lcdseg_link *link, unsigned int *sa0, int *subaddress)
{
	struct lcdseg_sink *sink = link->sink;
	int len, err;

	lcdseg_link_forget(link);
	for_each_set_bit(*sa0, &link->addresses, LCDSEG_ADDRESSES) {
		unsigned long fitted = link->cascade.fitted[*sa0];

		*subaddress = LCDSEG_NO_SELECT;
		err = lcdseg_link_set(link, BIT(*sa0), LCDSEG_MODE_SET, 0);
		if (err)
			return err;

		for_each_set_bit(*subaddress, &fitted, BITS_PER_BYTE) {
			len = lcdseg_link_aim(link, *sa0, *subaddress, 0);
			if (len < 0)
				return len;

			sink->buf[len++] = 0;
			err = sink->send(sink, BIT(*sa0), len, false);
			if (err)
				return err;
		}
	}

	return 0;
}
