// SPDX-License-Identifier: GPL-2.0-only

#include "rig.h"

struct filling_case {
	const char *name;
	struct lcdseg_view view;
	u8 frame[4];
	const char *rows[LCDSEG_ROWS];
};

/*
 * PCA85176 figure 11 and PCA85132 table 16, filled in with b2 6d e1 59, which is
 * 10110010 01101101 11100001 01011001. A '-' is left as it was.
 */
#define BYTES { 0xb2, 0x6d, 0xe1, 0x59 }

static const struct filling_case filling_cases[] = {
	{ "static", { 12, 1, 0 }, BYTES,
	  { "101100100110", "------------", "------------", "------------" } },
	{ "static, bank 1", { 12, 1, 1 }, BYTES,
	  { "------------", "------------", "101100100110", "------------" } },
	{ "1:2", { 12, 2, 0 }, BYTES,
	  { "110101101100", "010010111001", "------------", "------------" } },
	{ "1:2, bank 1", { 12, 2, 1 }, BYTES,
	  { "------------", "------------", "110101101100", "010010111001" } },
	{ "1:3", { 12, 3, 0 }, BYTES,
	  { "111000100010", "000111101111", "10-11-10-00-", "------------" } },
	{ "1:3, cut short", { 10, 3, 0 }, BYTES,
	  { "1110001000--", "0001111011--", "10-11-10-0--", "------------" } },
	{ "1:3, every element", { 10, 3, 0, true }, BYTES,
	  { "1111111001--", "0001110011--", "1000010100--", "------------" } },
	{ "1:4", { 8, 4, 0 }, BYTES,
	  { "10011001----", "00111010----", "11101000----", "10010111----" } },
};

static void filling_name(const struct filling_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(filling, filling_cases, filling_name);

static void bytes_fill_the_ram_as_in_the_data_sheets(struct kunit *test)
{
	const struct filling_case *c = test->param_value;
	struct lcdseg_ram ram;
	int before, i, row;

	for (before = 0; before < 2; before++) {
		memset(&ram, -before, sizeof(ram));
		for (i = 0; i < ARRAY_SIZE(c->frame); i++)
			lcdseg_ram_put(&ram, &c->view, lcdseg_frame_slot(&c->view, i), c->frame[i]);

		for (row = 0; row < LCDSEG_ROWS; row++)
			for (i = 0; c->rows[row][i]; i++)
				KUNIT_EXPECT_EQ_MSG(test, (int)test_bit(i, ram.row[row]),
						    c->rows[row][i] == '-' ? before :
						    c->rows[row][i] - '0',
						    "element %d.%d", i, row);
	}
}

static void the_frame_has_no_padding(struct kunit *test)
{
	/* Columns, then bytes in static, 1:2, 1:3, 1:4 and 1:3 with every element. */
	static const u16 sizes[][6] = {
		{ 24, 3, 6, 8, 12, 9 },
		{ 32, 4, 8, 11, 16, 12 },
		{ 40, 5, 10, 14, 20, 15 },
		{ 60, 8, 15, 20, 30, 23 },
		{ 120, 15, 30, 40, 60, 45 },
		{ 160, 20, 40, 54, 80, 60 },
		{ 1280, 160, 320, 427, 640, 480 },
	};
	int i, mode;

	for (i = 0; i < ARRAY_SIZE(sizes); i++) {
		for (mode = 1; mode <= 5; mode++) {
			struct lcdseg_view view = { sizes[i][0], mode == 5 ? 3 : mode, 0,
						    mode == 5 };

			KUNIT_EXPECT_EQ(test, lcdseg_frame_size(&view), sizes[i][mode]);
		}
	}
}

static void spare_bits_read_as_zero(struct kunit *test)
{
	/* Columns, backplanes, and the last byte of a frame that is all lit. */
	static const u8 ends[][3] = {
		{ 32, 3, 0xfc }, { 40, 3, 0xe0 }, { 160, 3, 0xe0 },
		{ 60, 3, 0xff }, { 60, 1, 0xf0 },
	};
	struct lcdseg_ram ram;
	int i;

	memset(&ram, 0xff, sizeof(ram));
	for (i = 0; i < ARRAY_SIZE(ends); i++) {
		struct lcdseg_view view = { ends[i][0], ends[i][1] };
		unsigned int slot = lcdseg_frame_slot(&view, lcdseg_frame_size(&view) - 1);

		KUNIT_EXPECT_EQ(test, lcdseg_ram_get(&ram, &view, slot), ends[i][2]);
	}
}

static void a_byte_reads_back_and_touches_no_other(struct kunit *test)
{
	struct lcdseg_ram ram = { };
	struct rnd_state random;
	u8 frame[16];
	int round, i;

	prandom_seed_state(&random, 1);
	for (round = 0; round < 500; round++) {
		struct lcdseg_view view = { LCDSEG_MAX_COLUMNS, 1 + round % 4, 0, round & 4 };
		unsigned int base = lcdseg_rig_random(&random, 140);

		view.bank = view.backplanes <= 2 && round & 8;
		prandom_bytes_state(&random, frame, sizeof(frame));
		/* 7 and 16 have no common factor, so this is each byte once, out of order. */
		for (i = 0; i < 16; i++)
			lcdseg_ram_put(&ram, &view, lcdseg_frame_slot(&view, base + i * 7 % 16),
				       frame[i * 7 % 16]);
		for (i = 0; i < 16; i++)
			KUNIT_ASSERT_EQ(test, frame[i],
					lcdseg_ram_get(&ram, &view,
						       lcdseg_frame_slot(&view, base + i)));
	}
}

static struct kunit_case packing_cases[] = {
	KUNIT_CASE_PARAM(bytes_fill_the_ram_as_in_the_data_sheets, filling_gen_params),
	KUNIT_CASE(the_frame_has_no_padding),
	KUNIT_CASE(spare_bits_read_as_zero),
	KUNIT_CASE(a_byte_reads_back_and_touches_no_other),
	{ }
};

static struct kunit_suite packing_suite = {
	.name = "lcdseg_packing",
	.test_cases = packing_cases,
};

kunit_test_suite(packing_suite);
