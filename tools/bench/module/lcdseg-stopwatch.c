// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the longest time between a start and a stop, in a kernel with one CPU. */

#include <linux/minmax.h>
#include <linux/module.h>

#include "stopwatch.h"

/* In ticks of the time-stamp counter, since reading the clock is a system call of the host. */
static unsigned long long longest;
module_param(longest, ullong, 0644);
MODULE_PARM_DESC(longest, "The longest time so far; write 0 to start again");

static unsigned long long started;
static unsigned int depth;

void stopwatch_start(void)
{
	if (!depth++)
		started = __builtin_ia32_rdtsc();
}
EXPORT_SYMBOL_GPL(stopwatch_start);

void stopwatch_stop(void)
{
	if (!--depth)
		longest = max(longest, __builtin_ia32_rdtsc() - started);
}
EXPORT_SYMBOL_GPL(stopwatch_stop);

MODULE_DESCRIPTION("Stopwatch for the lcdseg benchmark");
MODULE_LICENSE("GPL");
