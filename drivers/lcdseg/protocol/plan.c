// SPDX-License-Identifier: GPL-2.0-only
/*
 * The planner: finds the cheapest runs, as a shortest path from right to left.
 *
 * A message that has just covered a dirty column can end there or go on to the
 * next one. Which is cheaper depends only on the column that its pointer has
 * come to, since that also tells where the subaddress counter is. So the cost
 * of finishing is worked out for the few columns behind each dirty one, and
 * clean columns take no time.
 */

#include <linux/bitmap.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "plan.h"

/* Costs are in half bytes, so that a preference can break ties and no more. */
#define BYTE	2

struct lcdseg_move {
	unsigned int cost;
	unsigned int column;
};

/* The first column of the chip that has column @at. */
static unsigned int lcdseg_chip_at(const struct lcdseg_plan *plan, unsigned int at)
{
	return at - (at - plan->start) % plan->chip_columns;
}

/* The first column that still needs writing when a message has come to @at. */
static unsigned int lcdseg_pending(const struct lcdseg_plan *plan, unsigned int at)
{
	if (plan->tall && test_bit(at - 1, plan->tall))
		return at - 1;

	return find_next_bit(plan->dirty, plan->end, at);
}

/* Where a message that is at @at has come to once it has passed @dirty. */
static unsigned int lcdseg_past(const struct lcdseg_plan *plan, unsigned int at,
				unsigned int dirty)
{
	return at + roundup(dirty + 1 - at, plan->step);
}

/*
 * Where to start a message for column @dirty. A whole byte too early can pay,
 * if that is still on the selected chip.
 */
static struct lcdseg_move lcdseg_start_run(const struct lcdseg_plan *plan, unsigned int dirty,
					   unsigned int selected)
{
	unsigned int back, choices = min(2 * plan->step, dirty - plan->start + 1);
	struct lcdseg_move best = { .cost = UINT_MAX };

	for (back = 0; back < choices; back++) {
		unsigned int column = dirty - back;
		unsigned int bytes = back < plan->step ? 1 : 2;
		unsigned int at = column + bytes * plan->step;
		unsigned int cost;

		if (at > plan->end)
			continue;
		if (at == dirty + 1 && plan->tall && test_bit(dirty, plan->tall))
			continue;

		cost = BYTE * (plan->header + bytes) + plan->rest[at];
		if (column < selected || column >= selected + plan->chip_columns)
			cost += BYTE * plan->select;
		if (cost < best.cost)
			best = (struct lcdseg_move){ cost, column };
	}

	return best;
}

static unsigned int lcdseg_end_run(const struct lcdseg_plan *plan, unsigned int at,
				   unsigned int dirty)
{
	unsigned int selected = lcdseg_chip_at(plan, at);

	/* Rather not leave the counter behind the chip, which the next update pays for. */
	if (dirty == plan->end)
		return at == selected;

	return lcdseg_start_run(plan, dirty, selected).cost;
}

/* How far a message that has come to @at should go on; not at all, if it should end. */
static struct lcdseg_move lcdseg_extend(const struct lcdseg_plan *plan, unsigned int at)
{
	unsigned int dirty = lcdseg_pending(plan, at);
	struct lcdseg_move best = { lcdseg_end_run(plan, at, dirty), at };
	unsigned int to, cost;

	if (dirty == plan->end || dirty < at)
		return best;

	/* One more byte may take the counter to the next chip for less than a select. */
	to = at + plan->step;
	if (to <= dirty && to - lcdseg_chip_at(plan, to) < plan->step) {
		cost = BYTE + lcdseg_end_run(plan, to, dirty);
		if (cost < best.cost)
			best = (struct lcdseg_move){ cost, to };
	}

	to = lcdseg_past(plan, at, dirty);
	if (to <= plan->end) {
		cost = BYTE * (to - at) / plan->step + plan->rest[to];
		if (cost <= best.cost)
			best = (struct lcdseg_move){ cost, to };
	}

	return best;
}

/* Returns the wire bytes of the runs that lcdseg_plan_next() then gives. */
unsigned int lcdseg_plan_solve(struct lcdseg_plan *plan, unsigned int selected)
{
	unsigned int at, dirty, limit;

	plan->selected = selected;
	plan->next = find_next_bit(plan->dirty, plan->end, plan->start);
	if (plan->next == plan->end)
		return 0;

	for (limit = plan->end; limit > plan->next; limit = dirty) {
		dirty = find_last_bit(plan->dirty, limit);
		for (at = min(dirty + plan->step, limit); at > dirty; at--)
			plan->rest[at] = lcdseg_extend(plan, at).cost;
	}

	return lcdseg_start_run(plan, plan->next, selected).cost / BYTE;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_plan_solve);

bool lcdseg_plan_next(struct lcdseg_plan *plan, struct lcdseg_run *run)
{
	unsigned int at, to;

	if (plan->next == plan->end)
		return false;

	run->column = lcdseg_start_run(plan, plan->next, plan->selected).column;
	to = lcdseg_past(plan, run->column, plan->next);
	do {
		at = to;
		to = lcdseg_extend(plan, at).column;
	} while (to != at);

	run->bytes = (at - run->column) / plan->step;
	plan->selected = lcdseg_chip_at(plan, at);
	plan->next = lcdseg_pending(plan, at);

	return true;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_plan_next);
