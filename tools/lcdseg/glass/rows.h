/* SPDX-License-Identifier: GPL-2.0-only */
/* A text file as rows of cells, however it was saved. */
#ifndef LCDSEG_ROWS_H
#define LCDSEG_ROWS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include "../util.h"

struct cell {
	char *text;
	/* Where it starts on its line, with tabs widened. */
	size_t position;
};

struct row {
	const char *path;
	/* Counted from 1, as editors do. */
	unsigned int number;
	char *line;
	/* From row_split(). */
	struct cell *cells;
	size_t count;
	/* Blanks part the cells, so an empty one leaves no trace. */
	bool loose;
};

struct rows {
	struct row *row;
	size_t count;
};

void rows_read(struct rows *rows, const char *path, const char *bytes, size_t len);
char row_separator(const struct row *header);
void row_split(struct row *row, char separator);
noreturn void refuse(const char *path, unsigned int row, const char *cell, const char *cause);

#endif
