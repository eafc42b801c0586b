// SPDX-License-Identifier: GPL-2.0-only
/* map: the dialogue. It turns what the user types into answers for the survey. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../commands/commands.h"
#include "../display/borrow.h"
#include "../glass/draw.h"
#include "../glass/overlay.h"
#include "../util.h"
#include "progress.h"
#include "question.h"

static const char help[] =
	"Count digits from the left and lines from the top, both from 0.\n"
	"  2a, 2p, 2:   segment a, the point or the colon of digit 2\n"
	"  1/2a         the same in line 1\n"
	"  icon NAME    an icon\n"
	"  none         nothing is lit\n"
	"  all          light everything, to see where the digits are\n"
	"  undo         take back the last answer\n"
	"  done         there is nothing more on the glass\n"
	"  stop         go on another time\n";

/* Whether @text is @word or its first letter. */
static bool says(const char *text, const char *word)
{
	return *text && !strncasecmp(text, word, text[1] ? strlen(word) + 1 : 1);
}

static int first_lit(const struct picture *picture)
{
	int element = 0;

	while (!picture->lit[element])
		element++;

	return element;
}

static void ask_check(const struct survey *survey, const struct question *question)
{
	const struct digit *sample = &question->digit;
	struct digit digit;
	int element, part;

	draw_digits(sample, 1, &question->picture);
	fputs("Digits:", stdout);
	for (element = 0; element < MAX_ELEMENTS; element++) {
		const struct fact *fact = &survey->facts[element];

		if (fact->guessed && fact->part == PART_A && survey_digit(survey, fact, &digit) &&
		    digit.segments == sample->segments)
			printf(" %u/%u", fact->line, fact->order);
	}

	fputs("\nShape:", stdout);
	for (part = 0; part < PARTS; part++)
		if (sample->element[part] != NO_ELEMENT &&
		    question->picture.lit[sample->element[part]])
			printf(" %s", part_name(part, sample->segments));
	puts("\nDo they all show this shape, and its point if they have one?");
	puts("(yes, or the digits that do not)");
}

static void ask(const struct survey *survey, const struct question *question)
{
	const struct digit *digit = &question->digit;
	int element = first_lit(&question->picture);

	putchar('\n');
	switch (question->kind) {
	case ASK_ELEMENT:
		draw_lettered_digits();
		printf("Element %d.%d is lit. What is it?\n(such as 2a; icon NAME; none; help)\n",
		       COLUMN(element), BACKPLANE(element));
		break;
	case ASK_ANY:
		puts("Is anything lit?\n(yes, no)");
		break;
	case ASK_GUESS:
		draw_digits(digit, 1, &question->picture);
		printf("Is digit %u/%u lit with all %u segments, %s its point, and nothing else?\n",
		       digit->line, digit->order, digit->segments,
		       digit->element[PART_POINT] == NO_ELEMENT ? "without" : "with");
		puts("(yes; no; the right digit if it is another; none if nothing is lit)");
		break;
	case ASK_CHECK:
		ask_check(survey, question);
		break;
	}
	fputs("> ", stdout);
	fflush(stdout);
}

/* Says of the unknown elements in @picture, or of all if it is NULL, that they are not wired. */
static void put_none(FILE *answer, const struct survey *survey, const struct picture *picture)
{
	int element;

	for (element = 0; element < MAX_ELEMENTS; element++)
		if (survey->facts[element].use == USE_UNKNOWN &&
		    (!picture || picture->lit[element]))
			put_fact(answer, element, &(struct fact){ .use = USE_NONE });
}

static const char *hear_element(FILE *answer, const struct question *question, char *text)
{
	const char *refusal;
	struct fact fact;

	if (!strncasecmp(text, "icon", 4) && strchr(" \t", text[4]))
		refusal = read_icon(trim(text + 4), &fact);
	else if (*text >= '0' && *text <= '9')
		refusal = read_part(text, &fact);
	else
		refusal = "say which digit and part it is, or icon and a name, or none";

	if (!refusal)
		put_fact(answer, first_lit(&question->picture), &fact);

	return refusal;
}

static const char *hear_guess(FILE *answer, const struct digit *digit, const char *text)
{
	struct fact fact = { .use = USE_PART, .line = digit->line, .order = digit->order };

	if (says(text, "no")) {
		fputs("wrong", answer);
		return NULL;
	}

	if (!says(text, "yes") && (!take_digit(&text, &fact) || *text))
		return "say yes, no, none, or a digit such as 3 or 1/3";

	fact.guessed = true;
	fact.segments = digit->segments;
	for (fact.part = 0; fact.part < PARTS; fact.part++)
		if (digit->element[fact.part] != NO_ELEMENT)
			put_fact(answer, digit->element[fact.part], &fact);

	return NULL;
}

static const char *hear_check(FILE *answer, const struct survey *survey, const char *text)
{
	struct digit digit;
	struct fact fact;
	int part;

	if (says(text, "yes")) {
		fputs("right", answer);
		return NULL;
	}

	do {
		if (!take_digit(&text, &fact) || !survey_digit(survey, &fact, &digit))
			return "say yes, or which digits look different, such as 3 1/0";

		for (part = 0; part < PARTS; part++)
			if (digit.element[part] != NO_ELEMENT)
				put_fact(answer, digit.element[part], &(struct fact){ });
		text += strspn(text, " ,\t");
	} while (*text);

	return NULL;
}

/* Writes the answer that @text amounts to. Returns why there is none, or NULL. */
static const char *hear(FILE *answer, const struct survey *survey, const struct question *question,
			char *text)
{
	if (question->kind == ASK_CHECK)
		return hear_check(answer, survey, text);

	if (!strcasecmp(text, "done"))
		put_none(answer, survey, NULL);
	else if (!strcasecmp(text, "none") || (question->kind != ASK_GUESS && says(text, "no")))
		put_none(answer, survey, &question->picture);
	else if (question->kind == ASK_ELEMENT)
		return hear_element(answer, question, text);
	else if (question->kind == ASK_GUESS)
		return hear_guess(answer, &question->digit, text);
	else if (says(text, "yes"))
		fputs("some", answer);
	else
		return "say yes or no";

	return NULL;
}

static const char *take_answer(struct progress *progress, const struct question *question,
			       char *text)
{
	const char *refusal;
	char *answer;
	size_t size;
	FILE *out;

	if (says(text, "undo"))
		return progress_undo(progress) ? NULL : "there is nothing to undo";

	out = open_memstream(&answer, &size);
	if (!out)
		die(EXIT_FAILURE, "out of memory");
	refusal = hear(out, &progress->survey, question, text);
	fclose(out);

	refusal = refusal ?: progress_add(progress, trim(answer));
	free(answer);

	return refusal;
}

/* NULL if the user wants to stop. The line lasts until the next call. */
static char *read_line(void)
{
	static char *line;
	static size_t size;
	ssize_t i, len = interrupted() ? -1 : getline(&line, &size, stdin);
	char *text;

	if (len < 0)
		return NULL;

	/* What follows a NUL must not pass unseen. */
	for (i = 0; i < len; i++)
		line[i] = line[i] ?: '?';

	text = trim(line);
	return says(text, "stop") || says(text, "quit") ? NULL : text;
}

/* Returns false if the user has stopped. */
static bool converse(struct progress *progress)
{
	static struct question question;
	const char *refusal;
	char *text;

	while (next_question(&progress->survey, &question)) {
		display_write(progress->survey.display, &question.picture);
		ask(&progress->survey, &question);
		text = read_line();
		if (!text)
			return false;

		if (says(text, "help") || !strcmp(text, "?")) {
			fputs(help, stdout);
		} else if (!strcasecmp(text, "all")) {
			light_everything();
			fputs("Everything is lit. Press Enter to go on.\n> ", stdout);
			fflush(stdout);
			if (!read_line())
				return false;
		} else {
			refusal = take_answer(progress, &question, text);
			if (refusal)
				printf("Not taken: %s.\n", refusal);
		}
	}

	return true;
}

void map_command(const struct options *options)
{
	const char *name = options->name ?: "glass";
	const struct display *display;
	struct progress *progress;
	struct overlay overlay;
	struct value mode;

	overlay_init(&overlay, options->board, options->bus, name);
	display = borrow_display(options->display);
	progress = progress_open(display, name);

	printf("Mapping %s in mode %s, which must suit the glass's number of backplanes.\n%s",
	       display->name, display_get(display, "mode", &mode), help);
	if (progress->count)
		printf("Going on after the %zu answers in %s.\n", progress->count, progress->path);

	if (converse(progress))
		overlay_write(&overlay, display, survey_glass(&progress->survey));
	else
		printf("\nStopped. The answers are in %s; the same command goes on from there.\n",
		       progress->path);
}
