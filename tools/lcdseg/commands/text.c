// SPDX-License-Identifier: GPL-2.0-only
/* text and number: a message from the arguments, or one for each line of the input. */

#include <endian.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../glass/digit.h"
#include "../util.h"
#include "commands.h"
#include "decimal.h"
#include "fonts.h"

#define MAX_MESSAGE 1024

/* What the driver's fonts and the glass make of a line. */
struct line {
	struct fonts fonts;
	const struct thing *digits;
	int count;
};

/* Returns the exit status that this text deserves. */
typedef int show_fn(const struct display *display, const struct options *options, char *text,
		    size_t len);

static int show_text(const struct display *display, const struct options *options, char *text,
		     size_t len)
{
	int cause = display_try_set(display, line_attribute(options->line, "message"), text, len);

	/* The bus may be back for the next line. */
	if (cause && cause != EIO && cause != EMSGSIZE)
		display_fail(display, "message", cause == ENOENT ? ENODEV : cause);
	if (cause)
		display_complain(display, "message", cause);

	return cause ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* Whether the digits from @first on can show just this. */
static bool is_true(const struct line *line, int first, const char *text, bool minus)
{
	const struct thing *digit = &line->digits[first];
	uint32_t shape;

	if (minus && first && !digit_shows(line->digits, PART_MINUS))
		return false;

	for (; *text; digit++) {
		int c = *text++;

		shape = digit->parts & H_TO_M ? shape14(be16toh(line->fonts.seg14[c])) :
						shape7(line->fonts.seg7[c]);
		if (*text == '.' || *text == ',')
			shape |= *text++ == ',' && digit_shows(digit, PART_COMMA) ? PART_COMMA :
										    PART_POINT;
		if (!digit_shows(digit, shape | (minus && digit == line->digits ? PART_MINUS : 0)))
			return false;
	}

	return true;
}

/* With a cell for every digit the driver has no choice, whatever the line's align is. */
static char *pad(const struct line *line, const char *text, bool minus)
{
	int first, spare = line->count - strlen(text) + !!strpbrk(text, ".,");

	for (first = spare; first >= 0; first--)
		if (is_true(line, first, text, minus))
			return format("%s%*s%s%*s", minus ? "-" : "", first, "", text,
				      spare - first, "");

	return NULL;
}

/* Returns NULL if not even the whole part has a true placement. */
static char *place_number(const struct line *line, const struct decimal *number, int decimals)
{
	char *text, *padded = NULL;

	if (decimals < 0)
		decimals = number->count > number->whole ? number->count - number->whole : 0;
	if (decimals > MAX_FIGURES)
		decimals = MAX_FIGURES;

	for (; decimals >= 0 && !padded; decimals--) {
		text = decimal_print(number, decimals);
		padded = pad(line, text, false) ?: *text == '-' ? pad(line, text + 1, true) : NULL;
		free(text);
	}

	return padded;
}

static int show_number(const struct display *display, const struct options *options, char *text,
		       size_t len)
{
	bool has_nul = strlen(text) < len;
	struct decimal number;
	struct glass glass;
	struct line line;
	int i, status;
	char *padded;

	text = trim(text);
	if (!*text && !has_nul && !options->args[0])
		return EXIT_SUCCESS;
	if (has_nul || !decimal_read(&number, text)) {
		note("'%.40s' is not a number such as -12.5", text);
		return options->args[0] ? EXIT_USAGE : EXIT_FAILURE;
	}

	display_glass(display, &glass);
	fonts_read(display, &line.fonts);
	line.count = glass_line(&glass, options->line, &line.digits);
	padded = place_number(&line, &number, options->decimals);
	status = padded ? EXIT_SUCCESS : EXIT_FAILURE;
	if (!padded) {
		note("%.40s does not fit on line %u", text, options->line);
		padded = allocate(line.count + 1, 1);
		for (i = 0; i < line.count; i++)
			padded[i] = digit_is_whole(&line.digits[i]) ? '-' : ' ';
	}

	status |= show_text(display, options, padded, strlen(padded));
	free(padded);
	glass_free(&glass);

	return status;
}

/* Goes on after a bad line, and fails at the end. */
static int show_input(const struct display *display, const struct options *options, show_fn *show)
{
	int status = EXIT_SUCCESS;
	char *text = NULL;
	ssize_t len;
	size_t size;

	while ((len = getline(&text, &size, stdin)) > 0)
		status |= show(display, options, text, len - (text[len - 1] == '\n'));
	if (ferror(stdin))
		die(EXIT_FAILURE, "cannot read the input: %s", strerror(errno));
	free(text);

	return status;
}

static void show_all(const struct options *options, show_fn *show)
{
	struct display display;
	char **word, *text;
	int status;
	size_t len;
	FILE *out = open_text(&text, &len);

	for (word = options->args; *word; word++)
		fprintf(out, "%s%s", word == options->args ? "" : " ", *word);
	fclose(out);

	display_open_line(&display, options->display, options->line);
	/* Whatever is wrong with the display, the message will say. */
	if (options->right && len <= MAX_MESSAGE)
		display_try_set(&display, line_attribute(options->line, "align"), "right", 5);

	status = options->args[0] ? show(&display, options, text, len) :
				    show_input(&display, options, show);
	if (status)
		exit(status);
}

void text_command(const struct options *options)
{
	show_all(options, show_text);
}

void number_command(const struct options *options)
{
	show_all(options, show_number);
}
