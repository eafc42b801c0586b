// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switches the supplies and the clock, in an order that keeps direct voltage off the
 * glass. That builds up when only one of VDD and VLCD is on, and when the clock stops
 * under an enabled display.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>

#include "power.h"

#define POWER_ON_RESET_US	1000

int lcdseg_power_init(struct lcdseg_power *power, struct device *dev)
{
	static const char * const names[ARRAY_SIZE(power->supplies)] = { "vdd", "vlcd" };
	struct regulator *supply;
	unsigned int i;

	power->dev = dev;

	/* Most boards cannot switch either, and a dummy would be logged as a warning. */
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		supply = devm_regulator_get_optional(dev, names[i]);
		if (PTR_ERR(supply) == -ENODEV)
			continue;
		if (IS_ERR(supply))
			return dev_err_probe(dev, PTR_ERR(supply), "%s-supply: cannot get it\n",
					     names[i]);

		power->supplies[power->nr_supplies].supply = names[i];
		power->supplies[power->nr_supplies++].consumer = supply;
	}

	power->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(power->clk))
		return dev_err_probe(dev, PTR_ERR(power->clk), "clocks: cannot get it\n");

	return 0;
}

/* The clock comes second, since the CLK pin has a diode to VDD. */
int lcdseg_power_on(struct lcdseg_power *power)
{
	int err;

	if (power->supplies_on && power->clock_on)
		return 0;

	if (!power->supplies_on) {
		err = regulator_bulk_enable(power->nr_supplies, power->supplies);
		if (err)
			return err;
		power->supplies_on = true;
	}

	if (!power->clock_on) {
		err = clk_prepare_enable(power->clk);
		if (err) {
			lcdseg_power_off(power, false);
			return err;
		}
		power->clock_on = true;
	}

	fsleep(POWER_ON_RESET_US);
	return 0;
}

static void lcdseg_clock_off(struct lcdseg_power *power)
{
	if (power->clock_on)
		clk_disable_unprepare(power->clk);
	power->clock_on = false;
}

static bool lcdseg_supplies_are_cut(const struct lcdseg_power *power)
{
	unsigned int i;

	for (i = 0; i < power->nr_supplies; i++)
		if (regulator_is_enabled(power->supplies[i].consumer))
			return false;

	return power->nr_supplies;
}

/* @lit says that the display could not be disabled first. */
void lcdseg_power_off(struct lcdseg_power *power, bool lit)
{
	if (!lit)
		lcdseg_clock_off(power);

	/* On failure the regulator core has logged it, and turned them all on again. */
	if (power->supplies_on && !regulator_bulk_disable(power->nr_supplies, power->supplies))
		power->supplies_on = false;

	if (lcdseg_supplies_are_cut(power))
		lcdseg_clock_off(power);
	else if (lit)
		dev_warn(power->dev, "cannot disable the display, so it and its clock stay on\n");
}
