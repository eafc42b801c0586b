/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Differences between the kernels from 6.1 on. Nothing here tests a version
 * number, because stable backports make such tests wrong.
 */
#ifndef LCDSEG_COMPAT_H
#define LCDSEG_COMPAT_H

#include <linux/export.h>
#include <linux/kconfig.h>
#include <linux/kernel.h>

/* hex2bin() has moved to a header that 6.1 lacks and that kernel.h omits from 7.0 on. */
#ifdef __has_include
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

/* For callbacks whose arguments have changed: @new if it fits @slot, and otherwise @old. */
#define LCDSEG_EITHER(slot, new, old) \
	__builtin_choose_expr(__same_type(slot, typeof(new) *), new, old)

/* EXPORT_SYMBOL_IF_KUNIT() came with 6.2, and 6.13 changed how it is imported. */
#if IS_ENABLED(CONFIG_LCDSEG_KUNIT_TEST)
#define EXPORT_SYMBOL_IF_LCDSEG_KUNIT(symbol) EXPORT_SYMBOL_GPL(symbol)
#else
#define EXPORT_SYMBOL_IF_LCDSEG_KUNIT(...)
#endif

#endif
