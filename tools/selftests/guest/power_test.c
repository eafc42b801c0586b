// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, the clock and suspend. Shutdown is tested by the machine's last act. */

#include "../harness/model.h"

static void suspend_and_resume(void)
{
	EQUAL(put("/sys/power/pm_test", "devices"), 0);
	EQUAL(put("/sys/power/state", "freeze"), 0);
}

TEST(the_rails_are_on_while_the_driver_is_bound)
{
	plug("powered");
	SAME(sim("rails"), "vdd=1 vlcd=1 clk=1");
	set("enable", "0");
	set("enable", "1");
	unbind_driver();
	SAME(sim("rails"), "vdd=0 vlcd=0 clk=0");
	EQUAL(sim_count("blanks"), 2);
}

TEST(the_simulator_flags_a_missing_rail_and_a_clock_that_stops)
{
	plug("no-clock");
	CHECK(sim_take("hazards"));
	unplug();
	plug("no-vlcd");
	CHECK(sim_take("hazards"));
	unplug();

	plug("clocked");
	set("enable", "0");
	EQUAL(i2c_send(0x38, "48"), 0);
	EQUAL(sim_count("hazards"), 0);
	unbind_driver();
	EQUAL(sim_take("hazards"), 1);
}

TEST(probe_waits_for_its_supplies)
{
	plug_without_driver("powered");
	EQUAL(put("/sys/bus/i2c/drivers_probe", client_at("38")), 0);
	CHECK(!exists(DEVICE));
	EQUAL(sim_count("messages"), 0);
	plug_power();
	WAIT_FOR(exists(LCD "status"));
	CHECK(all_chips_have("enable=1"));
}

TEST(everything_is_back_after_a_suspend_with_the_supplies_cut)
{
	struct model model;
	int fd;

	plug("powered");
	model_init(&model);
	fd = open_frame(0);
	model_write_random(&model, fd, 0, 20);
	model_set_mode(&model, 1, false);
	set("bank", "1");
	set("blink", "slow");
	sim_take("flips");

	suspend_and_resume();
	EQUAL(sim_count("blanks"), 1);
	/* The RAM was lost, so it took these to bring it back. */
	CHECK(sim_count("flips"));
	model_check(&model, ALL_ROWS);
	CHECK(all_chips_have("mode=1 bias=3 enable=1 blink=3 alternate=0 input=0 output=1"));
	SAME(sim("rails"), "vdd=1 vlcd=1 clk=1");
}

TEST(timers_go_on_after_a_suspend)
{
	plug("four-digits");
	set("scroll_step_ms", "10");
	set("message", "123456");
	suspend_and_resume();
	sim_take("messages");
	WAIT_FOR(sim_count("messages") > 3);
}

TEST(a_display_that_is_cut_off_keeps_its_clock_and_heals_after_resume)
{
	plug("clocked");
	EQUAL(put(DEVICE, "\xff"), 0);
	sim_set("broken", 1);
	suspend_and_resume();
	SAME(attr("status"), "offline");
	EQUAL(sim_count("hazards"), 0);

	sim_set("broken", 0);
	WAIT_FOR(!strcmp(attr("status"), "ok"));
	SAME(sim_corner("glass", 0, 2), "11 11 11 11");
	unbind_driver();
	SAME(sim("rails"), "vdd=1 vlcd=1 clk=0");
}

TEST(unbind_blanks_the_glass_even_if_shutdown_would_not)
{
	plug("retain");
	sim_set("fail_at", 2);
	unbind_driver();
	CHECK(all_chips_have("enable=0"));
}
