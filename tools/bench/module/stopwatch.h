/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The benchmark puts this before each of the driver's sources. It times all
 * code for which the driver turns interrupts off.
 */
#ifndef LCDSEG_STOPWATCH_H
#define LCDSEG_STOPWATCH_H

#include <linux/spinlock.h>

void stopwatch_start(void);
void stopwatch_stop(void);

static inline unsigned long stopwatch_lock(struct spinlock *lock)
{
	unsigned long flags;

	spin_lock_irqsave(lock, flags);
	stopwatch_start();

	return flags;
}

#undef spin_lock_irqsave
#define spin_lock_irqsave(lock, flags)	((flags) = stopwatch_lock(lock))
#define spin_unlock_irqrestore(...)	(stopwatch_stop(), spin_unlock_irqrestore(__VA_ARGS__))
#define spin_lock_irq(lock)		(spin_lock_irq(lock), stopwatch_start())
#define spin_unlock_irq(lock)		(stopwatch_stop(), spin_unlock_irq(lock))

#endif
