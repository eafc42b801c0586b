// SPDX-License-Identifier: GPL-2.0-only
/*
 * Picks the next question.
 *
 * Most glass repeats one pattern. A yes to a guessed 8 shows that the digit has
 * those elements, but not which is which. So at the end all guessed digits show
 * three shapes (four, with 14 segments), in which each part has its own code.
 */

#include <string.h>

#include "question.h"

static int next_unknown(const struct survey *survey, int element)
{
	while (element < MAX_ELEMENTS && survey->facts[element].use != USE_UNKNOWN)
		element++;

	return element;
}

static void find_extent(const struct digit *digit, int *lowest, int *highest)
{
	int part;

	*lowest = MAX_ELEMENTS;
	*highest = 0;
	for (part = 0; part < PARTS; part++) {
		int element = digit->element[part];

		if (element != NO_ELEMENT && element < *lowest)
			*lowest = element;
		if (element > *highest)
			*highest = element;
	}
}

/* Moves @digit by whole columns, if all its elements are then unknown ones. */
static bool shift_digit(const struct survey *survey, struct digit *digit, int by)
{
	int part;

	if (by % MAX_BACKPLANES)
		return false;

	for (part = 0; part < PARTS; part++) {
		int *element = &digit->element[part];

		if (*element == NO_ELEMENT)
			continue;
		*element += by;
		if (*element >= MAX_ELEMENTS || survey->facts[*element].use != USE_UNKNOWN)
			return false;
	}

	return true;
}

/* Right behind the digit that was just found, or else on the @first unknown element. */
static bool place_digit(const struct survey *survey, const struct digit *pattern, int first,
			struct digit *digit)
{
	int lowest, highest;

	find_extent(pattern, &lowest, &highest);
	*digit = *pattern;
	if (survey->in_digits &&
	    shift_digit(survey, digit, ELEMENT(COLUMN(highest) + 1 - COLUMN(lowest), 0)))
		return true;

	*digit = *pattern;
	return shift_digit(survey, digit, first - lowest);
}

/* The nearest free place in the direction in which the digits have gone so far. */
static void number_digit(const struct survey *survey, struct digit *digit)
{
	const struct fact *last = &survey->recent[0], *before = &survey->recent[1];
	struct fact place = *last;
	struct digit taken;
	int step;

	if (before->use == USE_PART && before->line == last->line)
		step = before->order > last->order ? -1 : 1;
	else
		step = last->order > 1 ? -1 : 1;

	do {
		if (!place.order)
			step = 1;
		place.order += step;
	} while (survey_digit(survey, &place, &taken));

	digit->order = place.order;
}

/* The latest digit again: first with its point, and if that is wrong without. */
static bool guess(const struct survey *survey, int first, struct digit *digit)
{
	unsigned int skip = survey->wrong;
	struct digit pattern;

	if (!survey_digit(survey, &survey->recent[0], &pattern) || !digit_is_whole(&pattern))
		return false;

	pattern.element[PART_COLON] = NO_ELEMENT;
	for (;;) {
		if (place_digit(survey, &pattern, first, digit) && !skip--)
			break;
		if (pattern.element[PART_POINT] == NO_ELEMENT)
			return false;
		pattern.element[PART_POINT] = NO_ELEMENT;
	}

	number_digit(survey, digit);
	return true;
}

/* Lights the parts whose code has @bit, in the guessed digits that have @segments. */
static bool light_code(const struct survey *survey, unsigned int segments, unsigned int bit,
		       struct question *question)
{
	struct digit digit;
	bool any = false;
	int element;

	for (element = 0; element < MAX_ELEMENTS; element++) {
		const struct fact *fact = &survey->facts[element];
		unsigned int code = fact->part == PART_POINT ? segments : fact->part;

		if (!fact->guessed || !survey_digit(survey, fact, &digit) ||
		    digit.segments != segments)
			continue;

		question->picture.lit[element] = code >> bit & 1;
		if (!any || fact->part == PART_POINT)
			question->digit = digit;
		any = true;
	}

	return any;
}

static bool check(const struct survey *survey, struct question *question)
{
	unsigned int segments, bit, skip = survey->right;

	question->kind = ASK_CHECK;
	for (segments = 7; segments <= 14; segments += 7) {
		for (bit = 0; segments >> bit; bit++) {
			memset(&question->picture, 0, sizeof(question->picture));
			if (light_code(survey, segments, bit, question) && !skip--)
				return true;
		}
	}

	return false;
}

/* Returns false when there is nothing more to ask. */
bool next_question(const struct survey *survey, struct question *question)
{
	int part, element = next_unknown(survey, 0);
	unsigned int count = 1;

	memset(question, 0, sizeof(*question));
	if (element == MAX_ELEMENTS)
		return check(survey, question);

	if (!survey->none && guess(survey, element, &question->digit)) {
		question->kind = ASK_GUESS;
		for (part = 0; part < PARTS; part++)
			if (question->digit.element[part] != NO_ELEMENT)
				question->picture.lit[question->digit.element[part]] = true;
		return true;
	}

	/* Unused outputs come in long stretches, so after a few the strides grow fast. */
	if (survey->none >= 2)
		count = survey->none > 7 ? MAX_ELEMENTS : 1 << (2 * survey->none - 2);

	question->kind = count == 1 ? ASK_ELEMENT : ASK_ANY;
	for (; count-- && element < MAX_ELEMENTS; element = next_unknown(survey, element + 1))
		question->picture.lit[element] = true;

	return true;
}
