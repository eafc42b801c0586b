/* SPDX-License-Identifier: GPL-2.0-only */
/* Overlay source for a glass. */
#ifndef LCDSEG_OVERLAY_H
#define LCDSEG_OVERLAY_H

#include "glass.h"

struct overlay {
	bool pi;
	const char *bus;
	char *name;
	char *path;
};

void overlay_init(struct overlay *overlay, const char *board, const char *bus, const char *name);
void overlay_write(const struct overlay *overlay, const struct display *display,
		   const struct glass *glass);

#endif
