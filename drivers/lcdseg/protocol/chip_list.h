/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The supported types of chip, one row each. This file is included once for every
 * table that is made of them. A full cascade must fit in LCDSEG_MAX_COLUMNS.
 *
 * name, columns, address with SA0 low, subaddresses, frame rate, features
 */
LCDSEG_CHIP(pca85132, 160, 0x38, 4,   0, LCDSEG_160_COLUMNS)
LCDSEG_CHIP(pca85162,  32, 0x38, 8, 110, LCDSEG_WAKES_LATE)
LCDSEG_CHIP(pca85176,  40, 0x38, 8, 110, LCDSEG_RUNS_ON)
LCDSEG_CHIP(pcf85134,  60, 0x38, 8,  82, LCDSEG_CONTROL_BYTE)
LCDSEG_CHIP(pcf85162,  32, 0x38, 8,  77, LCDSEG_WAKES_LATE)
LCDSEG_CHIP(pcf85176,  40, 0x38, 8,  77, LCDSEG_RUNS_ON)
LCDSEG_CHIP(pcf8532,  160, 0x38, 4,   0, LCDSEG_160_COLUMNS)
LCDSEG_CHIP(pcf8533,   80, 0x38, 8,  82, LCDSEG_CONTROL_BYTE)
LCDSEG_CHIP(pcf8534a,  60, 0x38, 8,  82, LCDSEG_CONTROL_BYTE)
LCDSEG_CHIP(pcf8562,   32, 0x38, 8,  77, LCDSEG_WAKES_LATE)
LCDSEG_CHIP(pcf8566,   24, 0x3e, 8,  69, LCDSEG_OLDEST)
LCDSEG_CHIP(pcf8576,   40, 0x38, 8,  69, LCDSEG_OLDEST)
LCDSEG_CHIP(pcf8576c,  40, 0x38, 8,  69, LCDSEG_OLDEST)
LCDSEG_CHIP(pcf8576d,  40, 0x38, 8,  77, LCDSEG_RUNS_ON)
