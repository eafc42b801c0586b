/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The supported parts, one row each. chip.c includes this file once for every
 * table that it makes of them. A full cascade must fit in LCDSEG_MAX_COLUMNS.
 *
 * name, columns, address with SA0 low, subaddresses, features
 */
LCDSEG_PART(pca85132, 160, 0x38, 4, LCDSEG_160_COLUMNS)
LCDSEG_PART(pca85162,  32, 0x38, 8, 0)
LCDSEG_PART(pca85176,  40, 0x38, 8, LCDSEG_CHAINS)
LCDSEG_PART(pcf85134,  60, 0x38, 8, LCDSEG_CONTROL_BYTE)
LCDSEG_PART(pcf85162,  32, 0x38, 8, 0)
LCDSEG_PART(pcf85176,  40, 0x38, 8, LCDSEG_CHAINS)
LCDSEG_PART(pcf8532,  160, 0x38, 4, LCDSEG_160_COLUMNS)
LCDSEG_PART(pcf8534a,  60, 0x38, 8, LCDSEG_CONTROL_BYTE)
LCDSEG_PART(pcf8562,   32, 0x38, 8, 0)
LCDSEG_PART(pcf8566,   24, 0x3e, 8, LCDSEG_CHAINS)
LCDSEG_PART(pcf8576,   40, 0x38, 8, LCDSEG_CHAINS)
LCDSEG_PART(pcf8576c,  40, 0x38, 8, LCDSEG_CHAINS)
LCDSEG_PART(pcf8576d,  40, 0x38, 8, LCDSEG_CHAINS)
