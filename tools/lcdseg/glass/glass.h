/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass: a list of what its elements are used for. */
#ifndef LCDSEG_GLASS_H
#define LCDSEG_GLASS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "setup.h"

#define MAX_COLUMNS	1280
#define MAX_BACKPLANES	4
#define MAX_ELEMENTS	(MAX_COLUMNS * MAX_BACKPLANES)
#define MAX_LINES	8
#define NAME_SIZE	64

/* An element is column * MAX_BACKPLANES + backplane. */
#define ELEMENT(column, bp)	((int)((column) * MAX_BACKPLANES + (bp)))
#define COLUMN(element)		((element) / MAX_BACKPLANES)
#define BACKPLANE(element)	((element) % MAX_BACKPLANES)

/* The parts of a digit, as the driver's attribute "glass" has them. */
enum {
	PART_A1 = 1 << 0, PART_B = 1 << 1, PART_C = 1 << 2, PART_D1 = 1 << 3,
	PART_E = 1 << 4, PART_F = 1 << 5, PART_G1 = 1 << 6, PART_G2 = 1 << 7,
	PART_H = 1 << 8, PART_I = 1 << 9, PART_J = 1 << 10, PART_K = 1 << 11,
	PART_L = 1 << 12, PART_M = 1 << 13, PART_A2 = 1 << 14, PART_D2 = 1 << 15,
	PART_POINT = 1 << 16, PART_COMMA = 1 << 17, PART_COLON = 1 << 18,
	PART_APOSTROPHE = 1 << 19, PART_MINUS = 1 << 20,

	PART_A = PART_A1 | PART_A2,
	PART_D = PART_D1 | PART_D2,
	PART_G = PART_G1 | PART_G2,
	H_TO_M = 0x3f00,
	SEGMENTS = 0xffff,
};

struct picture {
	bool lit[MAX_ELEMENTS];
};

enum use_kind { USE_DIGIT, USE_ICON, USE_LEVEL, USE_POINTER };

struct use {
	int element;
	enum use_kind kind;
	/* Of a digit. */
	unsigned int line;
	unsigned int digit;
	uint32_t parts;
	/* Of the others. An icon is step 1. */
	char name[NAME_SIZE];
	unsigned int step;
	/* The row and the cell of a file that say so, for messages. */
	unsigned int row;
	const char *cell;
};

/* The uses that make one digit or one indicator. Any of them tells which that is. */
struct thing {
	const struct use *uses;
	const struct use *end;
	uint32_t parts;
	unsigned int steps;
};

struct glass {
	struct setup setup;
	/* 0 if there is no table. */
	unsigned int backplanes;
	/* A display's digits are the data sheets' example, since none are described. */
	bool is_example;
	struct use *uses;
	size_t count;

	/* From glass_index(): the digits by line and number, and then the indicators by name. */
	struct thing *things;
	size_t nr_digits;
	size_t nr_things;
};

void glass_add(struct glass *glass, const struct use *use);
void glass_drop(struct glass *glass, int element);
void glass_index(struct glass *glass);
void glass_renumber(struct glass *glass);
const char *glass_check(const struct glass *glass, const struct use **culprit);
void glass_free(struct glass *glass);
struct use *glass_by_element(const struct glass *glass);
bool same_thing(const struct use *a, const struct use *b);
const struct thing *glass_find(const struct glass *glass, const struct use *which);
size_t glass_line(const struct glass *glass, unsigned int line, const struct thing **first);
bool glass_has_lines(const struct glass *glass);

#endif
