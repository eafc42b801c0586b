/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is known of a glass so far. It is built from a list of answers, each a
 * line of facts, so undo drops a line and resume reads them from a file:
 *
 *	12.3=0/2.a	that element is segment a of digit 2 in line 0
 *	12.3=~0/2.a	the same, but from a guess that is not checked yet
 *	12.3=+battery	it is an icon
 *	12.3=none	nothing on the glass is wired to it
 *	12.3=?		forget what was said of it
 *	wrong		the guess was not right
 *	some		one of the elements that were lit together is wired
 *	right		the guessed digits looked as they should
 */
#ifndef LCDSEG_SURVEY_H
#define LCDSEG_SURVEY_H

#include <stdio.h>

#include "../glass/glass.h"

#define MAX_ICON_NAME	31
#define MAX_DIGIT	999

enum use { USE_UNKNOWN, USE_NONE, USE_PART, USE_ICON };

struct fact {
	enum use use;
	bool guessed;
	unsigned int line;
	unsigned int order;
	unsigned int part;
	/* 7 or 14 if only such a digit has a part of this name, otherwise 0. */
	unsigned int segments;
	char name[MAX_ICON_NAME + 1];
};

struct survey {
	const struct display *display;
	struct fact facts[MAX_ELEMENTS];
	/* The latest two digits that were named, latest first. */
	struct fact recent[2];
	/* The latest fact was about a digit. */
	bool in_digits;
	/* How often in a row the answer was wrong, none, right. */
	unsigned int wrong;
	unsigned int none;
	unsigned int right;
};

bool take_digit(const char **text, struct fact *fact);
const char *read_part(const char *text, struct fact *fact);
const char *read_icon(const char *text, struct fact *fact);
void put_fact(FILE *out, int element, const struct fact *fact);

void survey_init(struct survey *survey, const struct display *display);
const char *survey_learn(struct survey *survey, const char *answer);
bool survey_digit(const struct survey *survey, const struct fact *which, struct digit *digit);
bool digit_is_whole(const struct digit *digit);
struct glass *survey_glass(const struct survey *survey);

#endif
