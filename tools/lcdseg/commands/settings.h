/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings that set can change. */
#ifndef LCDSEG_SETTINGS_H
#define LCDSEG_SETTINGS_H

#include "../display/display.h"

bool is_setting_item(const char *item);
void change_setting(const struct display *display, unsigned int line, const char *item);
void print_settings(void);

#endif
