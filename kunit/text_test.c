// SPDX-License-Identifier: GPL-2.0-only

#include "picture/text.h"
#include "rig.h"

/*
 * A glass is a letter for each digit: p has a point, c a colon, b both, n neither,
 * and W is 14 segments with a point. Shapes are spelled as their lit parts, with
 * G for g2.
 */
struct text_case {
	const char *name;
	const char *glass;
	struct lcdseg_text text;
	const char *shapes;
};

#define TEXT(string) { .bytes = string, .len = sizeof(string) - 1 }

static const struct text_case text_cases[] = {
	{ "padded with blanks", "pppp", TEXT("17"), "bc|abc||" },
	{ "empty", "pp", TEXT(""), "|" },
	{ "LF", "pp", TEXT("1\n"), "bc|" },
	{ "CRLF", "pp", TEXT("1.\r\n"), "bc.|" },
	{ "LF inside", "ppp", TEXT("1\n7\n"), "bc||abc" },
	{ "byte-order mark", "pp", TEXT("\357\273\27717"), "bc|abc" },
	{ "decimal point", "ppp", TEXT("1.7"), "bc.|abc|" },
	{ "decimal comma", "ppp", TEXT("1,7"), "bc.|abc|" },
	{ "leading point", "ppp", TEXT(".7"), ".|abc|" },
	{ "trailing point", "pp", TEXT("17."), "bc|abc." },
	{ "repeated points", "pppp", TEXT("1...7"), "bc.|.|.|abc" },
	{ "point after a blank", "pp", TEXT(" .7"), ".|abc" },
	{ "point that the digit lacks", "npp", TEXT("1.7"), "bc|.|abc" },
	{ "point that no digit has", "nnn", TEXT("1.7"), "bc|e|abc" },
	{ "colon", "cpp", TEXT("1:7"), "bc:|abc|" },
	{ "colon that the digit lacks", "pcp", TEXT("1:7"), "bc|dg|abc" },
	{ "repeated colons", "ccc", TEXT("1::7"), "bc:|dg|abc" },
	{ "both marks", "bbb", TEXT("1:.7.:"), "bc.:|abc.:|" },
	{ "degree in UTF-8", "ppp", TEXT("7\302\260C"), "abc|abfg|adef" },
	{ "degree in Latin-1", "ppp", TEXT("7\260C"), "abc|abfg|adef" },
	{ "degree on 14 segments", "W", TEXT("\302\260"), "abfgG" },
	{ "mixed digits", "pWp", TEXT("--.-"), "g|gG.|g" },
	{ "Cyrillic a, which ends like a degree", "ppp", TEXT("1\320\2607"), "bc||abc" },
	{ "three and four bytes", "pppp", TEXT("\346\260\264\360\237\230\2601"), "||bc|" },
	{ "point after another script", "pp", TEXT("\316\251.1"), ".|bc" },
	{ "sequence cut short", "ppp", TEXT("\342\2601\302"), "|bc|" },
	{ "stray continuation bytes", "pppp", TEXT("\200\277\3771"), "|||bc" },
	{ "overlong 0", "pp", TEXT("\300\2601"), "|bc" },
	{ "NUL", "ppp", TEXT("1\0007"), "bc||abc" },
};

static void text_name(const struct text_case *c, char *desc)
{
	strscpy(desc, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(text, text_cases, text_name);

static struct lcdseg_digit make_digit(char kind)
{
	struct lcdseg_digit digit = { .segments = kind == 'W' ? 14 : 7 };

	if (!strchr("pbW", kind))
		digit.element[LCDSEG_POINT] = LCDSEG_NO_ELEMENT;
	if (!strchr("cb", kind))
		digit.element[LCDSEG_COLON] = LCDSEG_NO_ELEMENT;

	return digit;
}

static const char *spell(struct kunit *test, const char *glass, struct lcdseg_text text)
{
	char *shapes = kunit_kzalloc(test, 128, GFP_KERNEL), *at = shapes;
	struct lcdseg_fonts fonts;
	int part;

	KUNIT_ASSERT_NOT_NULL(test, shapes);
	lcdseg_fonts_init(&fonts);
	for (; *glass; glass++) {
		struct lcdseg_digit digit = make_digit(*glass);
		u16 shape = lcdseg_text_next(&text, &digit, &fonts);

		for (part = 0; part < LCDSEG_PARTS; part++)
			if (shape & BIT(part))
				*at++ = "abcdefgGhijklm.:"[part];
		if (glass[1])
			*at++ = '|';
	}

	return shapes;
}

static void text_has_its_shapes(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct lcdseg_text text = c->text;

	lcdseg_text_trim(&text);
	KUNIT_EXPECT_STREQ(test, spell(test, c->glass, text), c->shapes);
}

static void only_one_line_end_is_dropped(struct kunit *test)
{
	struct lcdseg_text two = TEXT("1\r\n\r\n"), bare = TEXT("1\r");

	lcdseg_text_trim(&two);
	lcdseg_text_trim(&bare);
	KUNIT_EXPECT_EQ(test, two.len, 3);
	KUNIT_EXPECT_EQ(test, bare.len, 2);
}

static void marks_scroll_with_their_digits(struct kunit *test)
{
	static const char * const steps[] = {
		".|bc.", "bc.|abc", "abc|g", "g|.", ".|bc.",
	};
	struct lcdseg_text text = TEXT(".1.7-");
	struct lcdseg_digit first = make_digit('p');
	struct lcdseg_fonts fonts;
	int i;

	text.wraps = true;
	lcdseg_fonts_init(&fonts);
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		KUNIT_EXPECT_STREQ(test, spell(test, "pp", text), steps[i]);
		lcdseg_text_next(&text, &first, &fonts);
	}
}

static void example_digits_are_wired_as_in_the_data_sheets(struct kunit *test)
{
	/* PCA85176 figure 11: a to g and the point, as column * 10 + backplane. */
	static const u8 wiring[4][8] = {
		{ 20, 10, 0, 60, 50, 30, 40, 70 },
		{ 0, 1, 21, 30, 20, 10, 11, 31 },
		{ 10, 0, 2, 11, 21, 20, 12, 1 },
		{ 0, 2, 1, 13, 11, 10, 12, 3 },
	};
	static const u8 third_digit[4] = { 16, 8, 6, 4 };
	struct lcdseg_digit digit;
	int mode, i;

	for (mode = 0; mode < 4; mode++) {
		lcdseg_example_digit(&digit, mode + 1, 2);
		for (i = 0; i < 8; i++)
			KUNIT_EXPECT_EQ(test, digit.element[i < 7 ? i : LCDSEG_POINT],
					lcdseg_element(third_digit[mode] + wiring[mode][i] / 10,
						       wiring[mode][i] % 10));
		KUNIT_EXPECT_EQ(test, digit.element[LCDSEG_COLON], LCDSEG_NO_ELEMENT);
	}
}

/* The text ends where its allocation does, so that KASAN sees a read beyond it. */
static void any_bytes_light_only_parts_that_exist(struct kunit *test)
{
	static const u8 awkward[] = "8.,:\n\r\x7f\x80\xb0\xbb\xbf\xc2\xe0\xef\xf0\xff";
	u8 *room = kunit_kzalloc(test, 16, GFP_KERNEL);
	struct lcdseg_fonts fonts;
	struct rnd_state random;
	int round, i;

	KUNIT_ASSERT_NOT_NULL(test, room);
	memset(&fonts, 0xff, sizeof(fonts));
	prandom_seed_state(&random, 6);
	for (round = 0; round < 20000; round++) {
		struct lcdseg_text text = { room + round % 17, 16 - round % 17 };

		for (i = 0; i < 16; i++)
			room[i] = round & 1 ? prandom_u32_state(&random) :
					      awkward[lcdseg_rig_random(&random, sizeof(awkward))];

		lcdseg_text_trim(&text);
		while (text.at < text.len) {
			char kind = "pcbnW"[lcdseg_rig_random(&random, 5)];
			struct lcdseg_digit digit = make_digit(kind);
			size_t before = text.at;
			u16 shape = lcdseg_text_next(&text, &digit, &fonts);

			KUNIT_ASSERT_TRUE(test, text.at > before && text.at <= text.len);
			for (i = LCDSEG_POINT; i < LCDSEG_PARTS; i++)
				if (digit.element[i] != LCDSEG_NO_ELEMENT)
					shape &= ~BIT(i);
			KUNIT_ASSERT_EQ(test, shape >> digit.segments, 0);
			if (text.bytes[before] > 0xc2)
				KUNIT_ASSERT_EQ(test, shape, 0);
		}
	}
}

static struct kunit_case text_suite_cases[] = {
	KUNIT_CASE_PARAM(text_has_its_shapes, text_gen_params),
	KUNIT_CASE(only_one_line_end_is_dropped),
	KUNIT_CASE(marks_scroll_with_their_digits),
	KUNIT_CASE(example_digits_are_wired_as_in_the_data_sheets),
	KUNIT_CASE(any_bytes_light_only_parts_that_exist),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "lcdseg_text",
	.test_cases = text_suite_cases,
};

kunit_test_suite(text_suite);
