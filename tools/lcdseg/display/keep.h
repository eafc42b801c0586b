/* SPDX-License-Identifier: GPL-2.0-only */
/* Glass that comes back after a reboot. */
#ifndef LCDSEG_KEEP_H
#define LCDSEG_KEEP_H

#include "../glass/glass.h"

struct draft {
	char *path;
	char *other;
};

void keep_draft(struct draft *draft, const char *device, const struct glass *glass);
void keep_commit(const struct draft *draft);
bool keep_forget(const char *device);
void keep_restore(const char *name);

#endif
