// SPDX-License-Identifier: GPL-2.0-only
/* What the chips are soldered to: which of them are fitted, the wires, and the rails. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/random.h>
#include <linux/string.h>

#include "sim.h"

static int sim_parse_group(char *text, struct sim_group *group)
{
	const char *name = strsep(&text, ":");
	const char *address = strsep(&text, ":");

	group->type = sim_find_type(name);
	if (!group->type)
		return -EINVAL;

	group->address = group->type->slave_address;
	group->subaddresses = 1;
	if ((address && kstrtou32(address, 0, &group->address)) ||
	    (text && kstrtou32(text, 0, &group->subaddresses)))
		return -EINVAL;

	if (group->address / 2 != group->type->slave_address / 2 || !group->subaddresses ||
	    group->subaddresses >> BIT(group->type->address_pins))
		return -EINVAL;

	return 0;
}

/* Reads TYPE[:ADDRESS[:MASK]],... in rising order of address. Returns how many there were. */
int sim_parse_chips(const char *spec, struct sim_group *groups)
{
	unsigned int count, chips = 0;
	char copy[128], *rest;

	if (strscpy(copy, spec, sizeof(copy)) < 0)
		return -EINVAL;

	rest = strim(copy);
	if (!strcmp(rest, "none"))
		return 0;

	for (count = 0; rest; count++) {
		if (count == SIM_MAX_GROUPS || sim_parse_group(strsep(&rest, ","), &groups[count]))
			return -EINVAL;
		if (count && groups[count].address <= groups[count - 1].address)
			return -EINVAL;
		chips += hweight32(groups[count].subaddresses);
	}

	return chips > SIM_MAX_CHIPS ? -EINVAL : count;
}

int sim_fit_chips(struct sim_bus *bus, const char *spec)
{
	struct sim_group groups[SIM_MAX_GROUPS];
	int i, pins, count = sim_parse_chips(spec, groups);

	if (count < 0)
		return count;

	mutex_lock(&bus->lock);
	bus->nr_chips = 0;
	for (i = 0; i < count; i++) {
		for (pins = 0; pins < 8; pins++) {
			struct sim_chip *chip;

			if (!(groups[i].subaddresses & BIT(pins)))
				continue;

			chip = &bus->chips[bus->nr_chips++];
			chip->type = groups[i].type;
			chip->address = groups[i].address;
			chip->subaddress = pins;
			chip->events = &bus->events;
			sim_chip_reset(chip);
		}
	}
	mutex_unlock(&bus->lock);

	return 0;
}

static unsigned int sim_enabled_chips(struct sim_bus *bus)
{
	unsigned int enabled = 0;

	for (struct sim_chip *chip = bus->chips; chip < sim_end(bus); chip++)
		enabled += chip->enabled;

	return enabled;
}

/* Direct voltage on the glass: PCA85176 7.5.2 and section 9. */
static void sim_check_rails(struct sim_bus *bus)
{
	if (sim_enabled_chips(bus) && !(bus->on[SIM_VDD] && bus->on[SIM_VLCD] && bus->on[SIM_CLK]))
		bus->counts.hazards++;
}

void sim_switch(struct sim_bus *bus, enum sim_rail rail, bool on)
{
	mutex_lock(&bus->lock);
	if (rail == SIM_VDD && on && !bus->on[rail])
		bus->ready = ktime_add_ms(ktime_get(), 1);
	bus->on[rail] = on;
	sim_check_rails(bus);

	if (!bus->on[SIM_VDD]) {
		for (struct sim_chip *chip = bus->chips; chip < sim_end(bus); chip++)
			sim_chip_reset(chip);
	}
	mutex_unlock(&bus->lock);
}

/* Some chips are enabled and some not, so one may have lost its clock: PCF8532 12.1. */
static bool sim_is_split(struct sim_bus *bus)
{
	unsigned int enabled = sim_enabled_chips(bus);

	return enabled && enabled != bus->nr_chips;
}

static __printf(2, 3) void sim_log(struct sim_bus *bus, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	bus->log_len += vscnprintf(bus->log + bus->log_len, SIM_LOG_SIZE - bus->log_len, fmt, args);
	va_end(args);
}

static bool sim_fault_is_due(struct sim_faults *faults)
{
	if (faults->broken)
		return true;

	if (faults->at && !--faults->at) {
		faults->broken = faults->lasting;
		return true;
	}

	if (!faults->one_in)
		return false;

	faults->seed = faults->seed * 1664525 + 1013904223;
	return (faults->seed >> 8) % faults->one_in == 0;
}

/* Clocks out byte @index of a message; 0 is the address. Returns whether SDA was pulled low. */
static bool sim_clock_byte(struct sim_bus *bus, unsigned int index, u8 byte)
{
	bool ack = false;

	if (!bus->on[SIM_VDD])
		return false;

	if (!index && ktime_before(ktime_get(), bus->ready))
		bus->counts.early++;

	for (struct sim_chip *chip = bus->chips; chip < sim_end(bus); chip++)
		ack |= index ? sim_chip_receive(chip, byte, bus->wrap) : sim_chip_start(chip, byte);

	return ack && bus->sdaack;
}

static int sim_clock_message(struct sim_bus *bus, u16 address, const u8 *bytes, unsigned int len,
			     bool ignore_nak)
{
	unsigned int i;

	for (i = 0; i <= len; i++) {
		u8 byte = i ? bytes[i - 1] : address;

		bus->counts.bytes++;
		if (bus->log_len < SIM_LOG_SIZE - 1)
			sim_log(bus, i ? " %02x" : "%02x:", byte);

		if (sim_fault_is_due(&bus->faults)) {
			if (bus->faults.taken && !bus->faults.broken)
				sim_clock_byte(bus, i, byte);
			/* PCA85176 7.11: the pointer is unknown after an early end. */
			for (struct sim_chip *chip = bus->chips; chip < sim_end(bus); chip++)
				chip->pointer = get_random_u32() % chip->type->segments;
			bus->counts.faults++;
			sim_log(bus, " fault");
			return -EIO;
		}

		if (!sim_clock_byte(bus, i, byte) && !ignore_nak) {
			bus->counts.naks++;
			sim_log(bus, " nak");
			return -EIO;
		}
	}

	return 0;
}

/* One write, from START to STOP. */
int sim_send(struct sim_bus *bus, u16 address, const u8 *bytes, unsigned int len, bool ignore_nak)
{
	bool was_split;
	int err;

	mutex_lock(&bus->lock);
	was_split = sim_is_split(bus);

	bus->counts.messages++;
	err = sim_clock_message(bus, address, bytes, len, ignore_nak);
	sim_log(bus, "\n");

	sim_check_rails(bus);
	if (was_split && sim_is_split(bus))
		bus->counts.skew++;
	for (struct sim_chip *chip = bus->chips; chip < sim_end(bus); chip++)
		bus->counts.undefined_shown += sim_chip_shows_undefined(chip);
	mutex_unlock(&bus->lock);

	return err;
}
