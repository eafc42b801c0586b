// SPDX-License-Identifier: GPL-2.0-only
/* Draws pictures in the terminal. */

#include <string.h>

#include "../util.h"
#include "draw.h"

#define HEIGHT		5
#define WIDTH		7
#define DIGITS_ACROSS	11
#define COLUMNS_ACROSS	70

/* Which part each character of a digit belongs to, and how that part looks. */
static const char parts[PARTS + 1] = "abcdefgGhijklm.:";
static const char strokes[PARTS + 1] = "-||-||--\\|//|\\.:";
static const char seven[HEIGHT][WIDTH + 1] = {
	" aaa   ",
	"f   b  ",
	" ggg : ",
	"e   c  ",
	" ddd . ",
};

static const char fourteen[HEIGHT][WIDTH + 1] = {
	" aaa   ",
	"fhijb  ",
	" g G : ",
	"eklmc  ",
	" ddd . ",
};

static char stroke(const struct digit *digit, char letter, const struct picture *picture)
{
	const char *part = strchr(parts, letter);
	int element = part ? digit->element[part - parts] : NO_ELEMENT;

	return element != NO_ELEMENT && picture->lit[element] ? strokes[part - parts] : ' ';
}

/* At most DIGITS_ACROSS of them. */
void draw_digits(const struct digit *digits, unsigned int count, const struct picture *picture)
{
	char text[DIGITS_ACROSS * WIDTH];
	unsigned int row, len;

	for (row = 0; row < HEIGHT; row++) {
		for (len = 0; len < count * WIDTH; len++) {
			const struct digit *digit = &digits[len / WIDTH];
			const char *letters = digit->segments == 7 ? seven[row] : fourteen[row];

			text[len] = stroke(digit, letters[len % WIDTH], picture);
		}
		while (len && text[len - 1] == ' ')
			len--;
		printf("%.*s\n", (int)len, text);
	}
}

void draw_glass(const struct glass *glass, const struct picture *picture)
{
	unsigned int i, count, lit = 0;

	for (i = 0; i < glass->nr_digits; i += count) {
		for (count = 1; count < DIGITS_ACROSS && i + count < glass->nr_digits; count++)
			if (glass->digits[i + count].line != glass->digits[i].line)
				break;
		if (i)
			putchar('\n');
		draw_digits(&glass->digits[i], count, picture);
	}

	if (!glass->nr_icons)
		return;

	fputs("icons:", stdout);
	for (i = 0; i < glass->nr_icons; i++) {
		if (picture->lit[glass->icons[i].element]) {
			putchar(' ');
			put_text(glass->icons[i].name, strlen(glass->icons[i].name), false, stdout);
			lit++;
		}
	}
	puts(lit ? "" : " (none)");
}

/* A '?' is an element that the frame does not have. */
void draw_grid(const struct display *display, const struct picture *picture)
{
	unsigned int first, end, column, backplane;

	for (first = 0; first < display->columns; first = end) {
		end = first + COLUMNS_ACROSS;
		if (end > display->columns)
			end = display->columns;

		fputs("    ", stdout);
		for (column = first; column < end; column += 10)
			printf("%-*u", column + 10 < end ? 10 : 0, column);
		putchar('\n');

		for (backplane = 0; backplane < display->backplanes; backplane++) {
			printf("BP%u ", backplane);
			for (column = first; column < end; column++) {
				int element = ELEMENT(column, backplane);

				putchar(picture->lit[element] ? '#' :
					display_bit(display, element) < 0 ? '?' : '.');
			}
			putchar('\n');
		}
	}
}

void draw_lettered_digits(void)
{
	puts("     --a--           ---a---\n"
	     "    f     b         f h i j b\n"
	     "     --g--   :       -g1 g2-   :\n"
	     "    e     c         e k l m c\n"
	     "     --d--   p       ---d---   p");
}
