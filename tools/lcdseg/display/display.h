/* SPDX-License-Identifier: GPL-2.0-only */
/* A display, through its attributes and its device file. */
#ifndef LCDSEG_DISPLAY_H
#define LCDSEG_DISPLAY_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define MAX_COLUMNS	1280
#define MAX_BACKPLANES	4
#define MAX_ELEMENTS	(MAX_COLUMNS * MAX_BACKPLANES)
#define MAX_FRAME	(MAX_ELEMENTS / 8)
#define MAX_LINES	8

/* An element is column * MAX_BACKPLANES + backplane. */
#define NO_ELEMENT		(-1)
#define ELEMENT(column, bp)	((int)((column) * MAX_BACKPLANES + (bp)))
#define COLUMN(element)		((element) / MAX_BACKPLANES)
#define BACKPLANE(element)	((element) % MAX_BACKPLANES)

struct picture {
	bool lit[MAX_ELEMENTS];
};

struct display {
	const char *name;
	char *dir;
	/* Its devicetree node, which may not exist. */
	char *node;
	unsigned int columns;
	unsigned int backplanes;
	unsigned int size;
	bool full_packing;
};

struct value {
	size_t len;
	char text[4096];
};

void display_find_all(glob_t *dirs);
void display_open_dir(struct display *display, const char *dir);
void display_open(struct display *display, const char *wanted);
void display_read_layout(struct display *display);
char *display_device(const struct display *display);

bool display_try_get(const struct display *display, const char *name, struct value *value);
const char *display_get(const struct display *display, const char *name, struct value *value);
unsigned int display_get_number(const struct display *display, const char *name);
int display_try_set(const struct display *display, const char *name, const char *text, size_t len);
void display_set(const struct display *display, const char *name, const char *text);
noreturn void display_fail(const struct display *display, const char *what, int cause);
const char *line_attribute(unsigned int line, const char *name);

int display_bit(const struct display *display, int element);
void display_pack(const struct display *display, const struct picture *picture,
		  unsigned char *frame);
void display_read(const struct display *display, struct picture *picture);
int display_try_write(const struct display *display, const unsigned char *frame,
		      unsigned int offset, unsigned int len);
void display_write(const struct display *display, const struct picture *picture);

#endif
