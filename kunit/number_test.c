// SPDX-License-Identifier: GPL-2.0-only
/* Random numbers on random glass, read back as a person would. */

#include "panel.h"

#define MAX_DIGITS	7

/* With no true place a mark takes a digit, in the font's shape. */
static char read_segments(const char *segments, size_t len)
{
	static const char * const shapes[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg", "g", "e", "dg", "",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++)
		if (strlen(shapes[i]) == len && !strncmp(segments, shapes[i], len))
			return "0123456789-.: "[i];

	return '?';
}

/* A comma reads as a point, and an element that is both point and colon as @either. */
static void read_back(const char *glass, const char *sight, char either, char *to)
{
	if (strchr(sight, '-'))
		*to++ = '-';

	for (; *glass; glass++) {
		size_t len = strspn(sight, "abcdefg");

		if (len)
			*to++ = read_segments(sight, len);
		for (sight += len; *sight && *sight != '|'; sight++)
			if (*sight != '-' && (*glass != 'o' || *sight == either))
				*to++ = *sight == ',' ? '.' : *sight;
		sight += !!*sight;
	}
	*to = '\0';
}

static void make_number(struct rnd_state *random, char *text)
{
	unsigned int i, count = 1 + lcdseg_rig_random(random, 6);
	unsigned int mark = lcdseg_rig_random(random, count + 2);

	if (!lcdseg_rig_random(random, 3))
		*text++ = '-';
	for (i = 0; i < count; i++) {
		if (i && i == mark)
			*text++ = "..,:"[lcdseg_rig_random(random, 4)];
		*text++ = "0111223456789"[lcdseg_rig_random(random, 13)];
	}
	*text = '\0';
}

/* There is a whole digit at least, and only the first can have the minus. */
static void make_glass(struct rnd_state *random, char *glass)
{
	unsigned int i, count = 2 + lcdseg_rig_random(random, MAX_DIGITS - 1);

	glass[0] = "MMH12npb"[lcdseg_rig_random(random, 8)];
	for (i = 1; i < count; i++)
		glass[i] = "nnpppcbokt12"[lcdseg_rig_random(random, i == 1 ? 9 : 12)];
	glass[count] = '\0';
}

static void what_stands_still_is_what_was_written(struct kunit *test)
{
	struct lcdseg_panel *panel = lcdseg_panel_new(test, "");
	unsigned int round, still = 0, signs = 0;
	char glass[MAX_DIGITS + 1], text[16], reading[4 * MAX_DIGITS];
	struct rnd_state random;

	prandom_seed_state(&random, 10);
	for (round = 0; round < 8000; round++) {
		const char *sight;

		/* What one number leaves behind must not get into the next. */
		if (round % 8 == 0) {
			make_glass(&random, glass);
			lcdseg_panel_wire(panel, glass);
		}
		make_number(&random, text);
		lcdseg_panel_write(panel, text, strlen(text), round & 1);
		if (panel->placement.text.wraps)
			continue;

		sight = lcdseg_panel_look(panel);
		read_back(glass, sight, strchr(text, ':') ? ':' : '.', reading);
		strreplace(text, ',', '.');
		KUNIT_ASSERT_STREQ_MSG(test, reading, text, "%s shows %s", glass, sight);
		still++;
		signs += !!strchr(sight, '-');
	}

	KUNIT_EXPECT_GT(test, still, 3000);
	KUNIT_EXPECT_GT(test, signs, 50);
}

/* Blanks in front try each place in turn. The first and the last that are true are the answer. */
static void align_picks_the_outermost_place(struct kunit *test)
{
	struct lcdseg_panel *panel = lcdseg_panel_new(test, "");
	char glass[MAX_DIGITS + 1], text[16], padded[32];
	struct lcdseg_placement *placement = &panel->placement;
	unsigned int round, choices = 0;
	struct rnd_state random;

	prandom_seed_state(&random, 11);
	for (round = 0; round < 2000; round++) {
		int at, spare, first = -1, last = -1;

		make_glass(&random, glass);
		lcdseg_panel_wire(panel, glass);
		make_number(&random, text);
		spare = strlen(glass) - strlen(text) + !!strpbrk(text, ".,:");
		for (at = 0; at <= spare; at++) {
			sprintf(padded, "%*s%s%*s", at, "", text, spare - at, "");
			lcdseg_panel_write(panel, padded, strlen(padded), false);
			if (placement->is_true && !placement->minus) {
				first = first < 0 ? at : first;
				last = at;
			}
		}
		if (first < 0)
			continue;

		lcdseg_panel_write(panel, text, strlen(text), false);
		KUNIT_ASSERT_EQ_MSG(test, placement->first, first, "%s on %s", text, glass);
		lcdseg_panel_write(panel, text, strlen(text), true);
		KUNIT_ASSERT_EQ_MSG(test, placement->first, last, "%s on %s", text, glass);
		choices += first != last;
	}

	KUNIT_EXPECT_GT(test, choices, 300);
}

static struct kunit_case number_cases[] = {
	KUNIT_CASE(what_stands_still_is_what_was_written),
	KUNIT_CASE(align_picks_the_outermost_place),
	{ }
};

static struct kunit_suite number_suite = {
	.name = "lcdseg_number",
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
