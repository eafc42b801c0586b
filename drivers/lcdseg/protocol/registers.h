/* SPDX-License-Identifier: GPL-2.0-only */
/* Single messages to the chips of a display, and what they leave in the registers. */
#ifndef LCDSEG_REGISTERS_H
#define LCDSEG_REGISTERS_H

#include <linux/types.h>

#include "chip.h"
#include "command.h"
#include "ram.h"

#define LCDSEG_UNKNOWN		0xff
/* This keeps other devices waiting for 5.5 ms at 100 kHz, and suits every known bridge. */
#define LCDSEG_MAX_MESSAGE	60

/* A missing acknowledge is expected, and the result is always 0. */
#define LCDSEG_BLIND		BIT(0)
/* Unless it fails, another message follows at once, and nothing may come between. */
#define LCDSEG_MORE		BIT(1)

/**
 * struct lcdseg_sink - where messages go
 * @send: sends @len bytes of @buf to the address with that level of SA0
 * @buf: room for LCDSEG_MAX_MESSAGE bytes
 * @max_len: the longest message; at least a header without select, and a byte
 */
struct lcdseg_sink {
	int (*send)(struct lcdseg_sink *sink, unsigned int sa0, unsigned int len,
		    unsigned int flags);
	u8 *buf;
	unsigned int max_len;
};

/* All the chips at an address, with LCDSEG_NO_SELECT, or one of them. */
struct lcdseg_callee {
	unsigned int sa0;
	int subaddress;
};

struct lcdseg_registers {
	struct lcdseg_cascade cascade;
	struct lcdseg_sink *sink;
	unsigned long addresses;
	/* The operand that each register holds, or LCDSEG_UNKNOWN. */
	u8 holds[LCDSEG_ADDRESSES][LCDSEG_COMMANDS];
	/* The mode in which data will fill the RAM, or 0 if that is unknown. */
	u8 backplanes;
	/* The addresses at which an enable may have arrived, and no disable has since. */
	unsigned long lit;
	/* Who was called last; after a failure, who did not answer. */
	struct lcdseg_callee callee;
};

void lcdseg_registers_init(struct lcdseg_registers *regs, const struct lcdseg_cascade *cascade,
			   struct lcdseg_sink *sink);
void lcdseg_registers_forget(struct lcdseg_registers *regs);
void lcdseg_wake(struct lcdseg_registers *regs);
int lcdseg_set_register(struct lcdseg_registers *regs, unsigned long targets,
			enum lcdseg_command command, u8 operand);
int lcdseg_aim(struct lcdseg_registers *regs, unsigned int sa0, unsigned int subaddress,
	       unsigned int pointer);
int lcdseg_call(struct lcdseg_registers *regs, struct lcdseg_callee callee);
int lcdseg_roll_call(struct lcdseg_registers *regs);

#endif
