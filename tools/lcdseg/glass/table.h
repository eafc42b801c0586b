/* SPDX-License-Identifier: GPL-2.0-only */
/* The table of a glass file. */
#ifndef LCDSEG_TABLE_H
#define LCDSEG_TABLE_H

#include "preamble.h"

size_t table_find(struct rows *rows);
void table_read(struct glass *glass, struct row *header, size_t count,
		const struct preamble *preamble);

#endif
