// SPDX-License-Identifier: GPL-2.0-only
/* Learns from answers. Functions that return a string return why they refuse, or NULL. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../util.h"
#include "survey.h"

/* Takes [LINE/]DIGIT off the front of @text. */
bool take_digit(const char **text, struct fact *fact)
{
	*fact = (struct fact){ .use = USE_PART };
	if (!take_number(text, &fact->order))
		return false;

	if (**text == '/') {
		fact->line = fact->order;
		++*text;
		if (!take_number(text, &fact->order))
			return false;
	}

	return fact->line < MAX_LINES && fact->order <= MAX_DIGIT;
}

/* [LINE/]DIGIT and a part, with a blank, a dot or nothing between them. */
const char *read_part(const char *text, struct fact *fact)
{
	int narrow, wide;

	if (!take_digit(&text, fact))
		return "a digit is 0 to 999; in lines 1 to 7 put the line first, as in 1/2";

	text += strspn(text, " \t");
	if (text[0] == '.' && text[1])
		text++;
	if (!strcasecmp(text, "p") || !strcasecmp(text, "dp") || !strcmp(text, "."))
		text = "point";
	else if (!strcmp(text, ":"))
		text = "colon";

	narrow = part_by_name(text, 7);
	wide = part_by_name(text, 14);
	if (narrow < 0 && wide < 0)
		return "after the digit comes a letter from the picture, or p, or :";

	fact->part = narrow < 0 ? wide : narrow;
	fact->segments = narrow < 0 ? 14 : wide < 0 ? 7 : 0;
	return NULL;
}

/* The name goes into devicetree source and becomes part of a file name in sysfs. */
const char *read_icon(const char *text, struct fact *fact)
{
	size_t i, len = strlen(text);

	*fact = (struct fact){ .use = USE_ICON };
	if (!len || len > MAX_ICON_NAME)
		return "an icon's name has 1 to 31 characters";

	for (i = 0; i < len; i++) {
		unsigned char c = text[i];

		if (!isalnum(c) && (!i || !strchr("-_ ", c)))
			return "an icon's name has only a to z, 0 to 9 and, further on, - and _";
		fact->name[i] = c == ' ' ? '-' : tolower(c);
	}

	return NULL;
}

void put_fact(FILE *out, int element, const struct fact *fact)
{
	fprintf(out, "%d.%d=", COLUMN(element), BACKPLANE(element));
	if (fact->use == USE_PART)
		fprintf(out, "%s%u/%u.%s ", fact->guessed ? "~" : "", fact->line, fact->order,
			part_name(fact->part, fact->segments ?: 7));
	else if (fact->use == USE_ICON)
		fprintf(out, "+%s ", fact->name);
	else
		fputs(fact->use == USE_NONE ? "none " : "? ", out);
}

static const char *read_fact(const char *text, struct fact *fact)
{
	const char *refusal;

	if (*text == '+')
		return read_icon(text + 1, fact);

	if (!strcmp(text, "none") || !strcmp(text, "?")) {
		*fact = (struct fact){ .use = *text == '?' ? USE_UNKNOWN : USE_NONE };
		return NULL;
	}

	refusal = read_part(text + (*text == '~'), fact);
	fact->guessed = *text == '~';

	return refusal;
}

static bool same_digit(const struct fact *a, const struct fact *b)
{
	return a->use == USE_PART && b->use == USE_PART && a->line == b->line &&
	       a->order == b->order;
}

static const char *check_fact(const struct survey *survey, const struct fact *fact)
{
	const struct fact *old;

	if (fact->use != USE_PART && fact->use != USE_ICON)
		return NULL;

	for (old = survey->facts; old < &survey->facts[ELEMENT(survey->display->columns, 0)];
	     old++) {
		if (fact->use == USE_ICON && old->use == USE_ICON && !strcmp(fact->name, old->name))
			return "another icon has that name; add a number to it";
		if (!same_digit(fact, old))
			continue;
		if (fact->segments && old->segments && fact->segments != old->segments)
			return "a digit has either g, or g1, g2 and h to m";
		if (fact->part == old->part)
			return "that digit has this part already; if that was a mistake, say undo";
	}

	return NULL;
}

static const char *learn_fact(struct survey *survey, const char *text, bool *all_none)
{
	const struct display *display = survey->display;
	unsigned int column, backplane;
	const char *refusal;
	struct fact fact;

	if (!take_number(&text, &column) || *text++ != '.' || !take_number(&text, &backplane) ||
	    *text++ != '=' || column >= display->columns || backplane >= display->backplanes)
		return "this is no fact about an element of this display";

	refusal = read_fact(text, &fact) ?: check_fact(survey, &fact);
	if (refusal)
		return refusal;

	survey->facts[ELEMENT(column, backplane)] = fact;
	survey->in_digits = fact.use == USE_PART;
	survey->wrong = 0;
	survey->right = 0;
	*all_none &= fact.use == USE_NONE;

	/* After a guess has proved wrong, the next pattern must come from the user. */
	if (fact.use == USE_UNKNOWN)
		memset(survey->recent, 0, sizeof(survey->recent));
	if (fact.use == USE_PART && fact.part < PART_POINT && !same_digit(&fact, survey->recent)) {
		survey->recent[1] = survey->recent[0];
		survey->recent[0] = fact;
	}

	return NULL;
}

void survey_init(struct survey *survey, const struct display *display)
{
	int element;

	memset(survey, 0, sizeof(*survey));
	survey->display = display;
	for (element = 0; element < MAX_ELEMENTS; element++)
		if (display_bit(display, element) < 0)
			survey->facts[element].use = USE_NONE;
}

/* After a refusal the survey may have learnt a part of the answer. */
const char *survey_learn(struct survey *survey, const char *answer)
{
	char *word, *rest, *copy = format("%s", answer);
	const char *refusal = NULL;
	bool all_none = false;

	if (!strcmp(answer, "wrong")) {
		survey->wrong++;
	} else if (!strcmp(answer, "right")) {
		survey->right++;
	} else if (strcmp(answer, "some")) {
		all_none = true;
		for (word = strtok_r(copy, " \t", &rest); word && !refusal;
		     word = strtok_r(NULL, " \t", &rest))
			refusal = learn_fact(survey, word, &all_none);
	}

	survey->none = all_none ? survey->none + 1 : 0;
	free(copy);

	return refusal;
}

/* Collects the digit that @which is part of. Returns whether anything is known of it. */
bool survey_digit(const struct survey *survey, const struct fact *which, struct digit *digit)
{
	bool found = false;
	int element;

	digit_init(digit, which->line, which->order, 7);
	for (element = 0; element < ELEMENT(survey->display->columns, 0); element++) {
		const struct fact *fact = &survey->facts[element];

		if (same_digit(fact, which)) {
			digit->element[fact->part] = element;
			digit->segments = fact->segments ?: digit->segments;
			found = true;
		}
	}

	return found;
}

bool digit_is_whole(const struct digit *digit)
{
	unsigned int part;

	for (part = 0; part < digit->segments; part++)
		if (digit->element[part] == NO_ELEMENT)
			return false;

	return true;
}

static bool has_icon(const struct survey *survey, const char *name)
{
	struct fact fact;

	return !read_icon(name, &fact) && check_fact(survey, &fact);
}

/* The binding has no place for half a digit, such as a leading 1. Its parts become icons. */
struct glass *survey_glass(const struct survey *survey)
{
	struct glass *glass = allocate(1, sizeof(*glass));
	struct digit digit;
	int element;

	for (element = 0; element < MAX_ELEMENTS; element++) {
		const struct fact *fact = &survey->facts[element];
		struct icon *icon = &glass->icons[glass->nr_icons];

		if (fact->use == USE_ICON) {
			snprintf(icon->name, NAME_SIZE, "%s", fact->name);
		} else if (!survey_digit(survey, fact, &digit)) {
			continue;
		} else if (digit_is_whole(&digit)) {
			if (fact->part == PART_A)
				glass->digits[glass->nr_digits++] = digit;
			continue;
		} else {
			snprintf(icon->name, NAME_SIZE, "line%u-digit%u-%s", fact->line,
				 fact->order, part_name(fact->part, digit.segments));
			while (has_icon(survey, icon->name))
				strcat(icon->name, "_");
			note("digit %u/%u lacks segments, so %d.%d becomes the icon %s", fact->line,
			     fact->order, COLUMN(element), BACKPLANE(element), icon->name);
		}

		icon->element = element;
		glass->nr_icons++;
	}

	glass_sort(glass);
	return glass;
}
