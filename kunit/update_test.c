// SPDX-License-Identifier: GPL-2.0-only
/* The end of the RAM, the subaddress counter, and the order of commands. */

#include "rig.h"

#define EXPECT_SENDS(rig, messages) KUNIT_EXPECT_STREQ(test, lcdseg_rig_update(rig), messages)

static struct lcdseg_rig *start(struct kunit *test, const struct lcdseg_chip *chip, u8 low,
				u8 high, unsigned int backplanes)
{
	struct lcdseg_rig *rig = lcdseg_rig_new(test);

	lcdseg_rig_start(rig, chip, low, high, backplanes);
	return rig;
}

static void light(struct lcdseg_rig *rig, unsigned int first, unsigned int columns)
{
	unsigned int row;

	for (row = 0; row < rig->state.setting[LCDSEG_BACKPLANES]; row++)
		bitmap_set(rig->state.ram.row[row], first, columns);
}

static void start_up_clears_in_the_dark(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85162, 1, 0, 1);

	KUNIT_EXPECT_STREQ(test, &rig->log[0],
			   "38[60]? 38[70] 38[40] 38[78] 38[e0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00] 38[41] 38[78] 38[60] 38[49]");
	EXPECT_SENDS(rig, "");
}

static void filling_the_last_column_moves_the_counter(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 4);

	light(rig, 38, 2);
	EXPECT_SENDS(rig, "38[26 ff]");
	light(rig, 5, 2);
	EXPECT_SENDS(rig, "38[e0 05 ff]");
	light(rig, 11, 2);
	EXPECT_SENDS(rig, "38[0b ff]");
}

static void the_last_column_is_not_filled_without_need(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 4);

	light(rig, 38, 1);
	EXPECT_SENDS(rig, "38[25 0f]");
}

static void a_run_starts_early_rather_than_overrun(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 1);

	light(rig, 39, 1);
	EXPECT_SENDS(rig, "38[20 01]");
}

static void a_full_chip_is_not_trusted_to_select_the_next(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 0x83, 0, 4);

	light(rig, 118, 2);
	EXPECT_SENDS(rig, "38[e7 26 ff]");
	light(rig, 38, 2);
	EXPECT_SENDS(rig, "38[e0 26 ff]");
	light(rig, 50, 2);
	EXPECT_SENDS(rig, "38[e1 0a ff]");
}

static void a_byte_runs_into_the_next_chip(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85132, 3, 0, 3);

	/* PCF8532 7.12: the 54th byte in 1:3. */
	light(rig, 159, 2);
	lcdseg_rig_flip(rig, 161, 0);
	EXPECT_SENDS(rig, "38[80 09 80 4f 40 fe]");
	lcdseg_rig_check_ram(rig);
}

static void a_run_stops_at_a_gap_and_at_the_other_address(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 5, 1, 4);

	light(rig, 38, 4);
	light(rig, 78, 4);
	EXPECT_SENDS(rig, "38[26 ff] 38[e2 00 ff] 38[26 ff] 39[00 ff]");
}

static void each_pca85162_is_addressed_on_its_own(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85162, 3, 0, 4);

	light(rig, 30, 4);
	EXPECT_SENDS(rig, "38[1e ff] 38[e1 00 ff]");
}

static void the_last_bp2_takes_an_overrun(struct kunit *test)
{
	static const struct {
		const struct lcdseg_chip *chip;
		const char *messages;
	} cases[] = {
		{ &rig_pca85162, "38[1e 04]? 38[e0 1e 04]? 38[60]" },
		{ &rig_pca85176, "38[26 04]? 38[e0 26 04]? 38[60]" },
		{ &rig_pca85132, "38[80 09 80 4e 40 04]? 38[80 e0 80 09 80 4e 40 04]? 38[00 e0]" },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct lcdseg_rig *rig = start(test, cases[i].chip, 1, 0, 3);

		lcdseg_rig_flip(rig, cases[i].chip->columns - 1, 2);
		EXPECT_SENDS(rig, cases[i].messages);
		lcdseg_rig_check_ram(rig);
	}
}

static void an_overrun_carries_the_neighbours_bits(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 0x81, 0, 3);

	lcdseg_rig_flip(rig, 0, 0);
	lcdseg_rig_update(rig);
	lcdseg_rig_flip(rig, 79, 2);
	EXPECT_SENDS(rig, "38[e7 26 06]");
}

static void a_lone_overrun_carries_the_bits_of_column_0(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 3);

	lcdseg_rig_flip(rig, 0, 1);
	lcdseg_rig_update(rig);
	lcdseg_rig_flip(rig, 39, 2);
	EXPECT_SENDS(rig, "38[26 05]? 38[e0 26 05]? 38[60]");
}

static void banks_are_selected_in_a_mode_that_has_them(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 4);

	lcdseg_state_set(&rig->state, LCDSEG_BACKPLANES, 2);
	EXPECT_SENDS(rig, "38[4a] 38[78]");
	lcdseg_state_set(&rig->state, LCDSEG_BACKPLANES, 1);
	EXPECT_SENDS(rig, "38[49]");
}

static void a_resend_overruns_only_for_an_element_in_use(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 3);

	lcdseg_forget(&rig->updater, LCDSEG_DOUBTED);
	KUNIT_EXPECT_NULL(test, strstr(lcdseg_rig_update(rig), "26 00]?"));
	EXPECT_SENDS(rig, "");

	__set_bit(39, rig->state.bp2_described);
	EXPECT_SENDS(rig, "38[26 00]? 38[e0 26 00]? 38[60]");
}

static void the_master_is_disabled_last_and_enabled_first(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85132, 1, 1, 4);

	lcdseg_state_set(&rig->state, LCDSEG_ENABLE, 0);
	EXPECT_SENDS(rig, "39[00 c0] 38[00 c0]");
	lcdseg_state_set(&rig->state, LCDSEG_ENABLE, 1);
	EXPECT_SENDS(rig, "38[00 c8] 39[00 c8]");
}

static void a_bank_is_written_before_it_is_shown(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 1);

	lcdseg_rig_flip(rig, 0, 2);
	lcdseg_state_set(&rig->state, LCDSEG_BANK, 1);
	EXPECT_SENDS(rig, "38[7a] 38[00 80] 38[79]");
}

static void the_masks_bank_is_never_shown_with_other_content(struct kunit *test)
{
	struct lcdseg_rig *rig = start(test, &rig_pca85176, 1, 0, 1);

	light(rig, 0, 8);
	lcdseg_rig_update(rig);
	__set_bit(1, rig->state.blink_mask.row[0]);
	lcdseg_state_set(&rig->state, LCDSEG_BLINK_MODE, LCDSEG_BLINK_MASK);
	lcdseg_state_set(&rig->state, LCDSEG_BLINK, 2);
	EXPECT_SENDS(rig, "38[7a] 38[00 bf] 38[76]");
	lcdseg_state_set(&rig->state, LCDSEG_BLINK, 0);
	EXPECT_SENDS(rig, "38[70] 38[00 00] 38[78]");
}

static void any_change_to_any_cascade_arrives(struct kunit *test)
{
	static const struct lcdseg_chip * const chips[] = {
		&rig_pca85176, &rig_pca85162, &rig_pca85132, &rig_pcf85134,
	};
	struct lcdseg_rig *rig = lcdseg_rig_new(test);
	struct rnd_state random;
	int round, step, flips;

	prandom_seed_state(&random, 2);
	for (round = 0; round < 256; round++) {
		const struct lcdseg_chip *chip = chips[round / 4 % 4];
		unsigned int all = BIT(chip->subaddresses) - 1, backplanes = 1 + round % 4;

		rig->sink.max_len = round & 16 ? sizeof(rig->buf) :
						 6 + lcdseg_rig_random(&random, 9);
		lcdseg_rig_start(rig, chip, lcdseg_rig_random(&random, all + 1),
				 1 + lcdseg_rig_random(&random, all), backplanes);

		for (step = 0; step < 10; step++) {
			for (flips = 1 << step; flips; flips--) {
				unsigned int row = lcdseg_rig_random(&random, backplanes);

				if (backplanes <= 2)
					row += 2 * lcdseg_rig_random(&random, 2);
				lcdseg_rig_flip(rig, lcdseg_rig_random(&random, rig->state.columns),
						row);
			}
			lcdseg_rig_update(rig);
			lcdseg_rig_check_ram(rig);
		}
	}
}

static struct kunit_case update_cases[] = {
	KUNIT_CASE(start_up_clears_in_the_dark),
	KUNIT_CASE(filling_the_last_column_moves_the_counter),
	KUNIT_CASE(the_last_column_is_not_filled_without_need),
	KUNIT_CASE(a_run_starts_early_rather_than_overrun),
	KUNIT_CASE(a_full_chip_is_not_trusted_to_select_the_next),
	KUNIT_CASE(a_byte_runs_into_the_next_chip),
	KUNIT_CASE(a_run_stops_at_a_gap_and_at_the_other_address),
	KUNIT_CASE(each_pca85162_is_addressed_on_its_own),
	KUNIT_CASE(the_last_bp2_takes_an_overrun),
	KUNIT_CASE(an_overrun_carries_the_neighbours_bits),
	KUNIT_CASE(a_lone_overrun_carries_the_bits_of_column_0),
	KUNIT_CASE(banks_are_selected_in_a_mode_that_has_them),
	KUNIT_CASE(a_resend_overruns_only_for_an_element_in_use),
	KUNIT_CASE(the_master_is_disabled_last_and_enabled_first),
	KUNIT_CASE(a_bank_is_written_before_it_is_shown),
	KUNIT_CASE(the_masks_bank_is_never_shown_with_other_content),
	KUNIT_CASE(any_change_to_any_cascade_arrives),
	{ }
};

static struct kunit_suite update_suite = {
	.name = "lcdseg_update",
	.test_cases = update_cases,
};

kunit_test_suite(update_suite);
