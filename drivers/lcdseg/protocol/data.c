// SPDX-License-Identifier: GPL-2.0-only
/* Turns the planner's runs into messages, and follows the subaddress counter. */

#include <linux/bitmap.h>
#include <linux/bitops.h>

#include "data.h"
#include "update.h"

/* Steps through the chains from left to right, starting from one that is all zero. */
bool lcdseg_next_chain(const struct lcdseg_cascade *cascade, struct lcdseg_chain *chain)
{
	const struct lcdseg_chip *chip = cascade->chip;
	unsigned int from = chain->first + chain->chips;

	for (; chain->sa0 < LCDSEG_ADDRESSES; chain->sa0++, from = 0) {
		unsigned long fitted = cascade->fitted[chain->sa0] >> from;

		if (!fitted)
			continue;

		chain->first = from + __ffs(fitted);
		chain->chips = chip->features & LCDSEG_CHAINS ? ffz(fitted >> __ffs(fitted)) : 1;
		chain->start = chain->end;
		chain->end += chain->chips * chip->columns;
		return true;
	}

	return false;
}

/* Where the subaddress counter is, as the planner wants it. */
static unsigned int lcdseg_selected(const struct lcdseg_updater *up,
				    const struct lcdseg_chain *chain)
{
	unsigned int counter = up->link.holds[chain->sa0][LCDSEG_DEVICE_SELECT];

	if (counter < chain->first || counter >= chain->first + chain->chips)
		return LCDSEG_NO_CHIP;

	return chain->start + (counter - chain->first) * up->link.cascade.chip->columns;
}

static u8 lcdseg_byte_at(const struct lcdseg_updater *up, unsigned int column)
{
	return lcdseg_ram_get(&up->held, &up->view, column * up->view.backplanes);
}

/* Sends one run, in as many messages as the adapter needs. */
static int lcdseg_send_run(struct lcdseg_updater *up, const struct lcdseg_chain *chain,
			   struct lcdseg_run run)
{
	const struct lcdseg_chip *chip = up->link.cascade.chip;
	struct lcdseg_sink *sink = up->link.sink;
	unsigned int at = run.column - chain->start;
	int len, err;

	while (run.bytes) {
		len = lcdseg_link_aim(&up->link, chain->sa0, chain->first + at / chip->columns,
				      at % chip->columns);
		if (len < 0)
			return len;

		for (; run.bytes && len < sink->max_len; run.bytes--, at += up->plan.step)
			sink->buf[len++] = lcdseg_byte_at(up, chain->start + at);

		err = sink->send(sink, BIT(chain->sa0), len, false);
		if (err)
			return err;

		/* Where a chip that does not chain goes after its last column is not known. */
		if (at < chip->columns || chip->features & LCDSEG_CHAINS)
			up->link.holds[chain->sa0][LCDSEG_DEVICE_SELECT] =
				(chain->first + at / chip->columns) % chip->subaddresses;
	}

	return 0;
}

static unsigned int lcdseg_solve(struct lcdseg_plan *plan, const unsigned long *dirty,
				 const unsigned long *tall, unsigned int selected)
{
	plan->dirty = dirty;
	plan->tall = tall;

	return lcdseg_plan_solve(plan, selected);
}

static int lcdseg_send_pass(struct lcdseg_updater *up, const struct lcdseg_chain *chain,
			    const unsigned long *dirty, const unsigned long *tall)
{
	struct lcdseg_run run;
	int err = 0;

	lcdseg_solve(&up->plan, dirty, tall, lcdseg_selected(up, chain));
	while (!err && lcdseg_plan_next(&up->plan, &run))
		err = lcdseg_send_run(up, chain, run);

	return err;
}

/*
 * In 1:3 only a byte that overruns the chain reaches BP2 of its last column.
 * Its two surplus bits may land in the next subaddress, so they are what that
 * chip should hold. With no chip there the byte is stored but not acknowledged,
 * which looks like a fault and would hide one. So it goes in a message of its
 * own, twice, and a command then shows that the chips are still there.
 */
static int lcdseg_send_edge(struct lcdseg_updater *up, const struct lcdseg_chain *chain)
{
	const struct lcdseg_cascade *cascade = &up->link.cascade;
	unsigned int last = chain->first + chain->chips - 1;
	unsigned int next = (last + 1) % cascade->chip->subaddresses;
	bool neighbour = cascade->fitted[chain->sa0] & BIT(next);
	struct lcdseg_sink *sink = up->link.sink;
	int i, len;
	u8 byte;

	byte = lcdseg_byte_at(up, chain->end - 2) & GENMASK(7, 2);
	if (neighbour)
		byte |= lcdseg_byte_at(up, lcdseg_first_column(cascade, chain->sa0, next)) >> 6;

	for (i = 0; i < 2; i++) {
		len = lcdseg_link_aim(&up->link, chain->sa0, last, cascade->chip->columns - 2);
		if (len < 0)
			return len;

		sink->buf[len++] = byte;
		if (neighbour && cascade->chip->features & LCDSEG_CHAINS)
			return sink->send(sink, BIT(chain->sa0), len, false);
		sink->send(sink, BIT(chain->sa0), len, true);
	}

	return lcdseg_link_set(&up->link, BIT(chain->sa0), LCDSEG_DEVICE_SELECT, last);
}

/*
 * In 1:3 a byte leaves out BP2 of its third column. The planner can steer round
 * a few of those. For many it is cheaper to ignore them, and to come back for
 * them in a second pass. Returns whether it is, and what that pass must cover.
 */
static bool lcdseg_wants_two_passes(struct lcdseg_updater *up, unsigned int selected)
{
	struct lcdseg_plan *plan = &up->plan;
	unsigned int i, one, two;
	struct lcdseg_run run;

	one = lcdseg_solve(plan, up->dirty, up->tall, selected);
	if (one < 2 * (plan->header + 1))
		return false;

	two = lcdseg_solve(plan, up->dirty, NULL, selected);
	bitmap_copy(up->second_pass, up->tall, up->view.columns);
	while (lcdseg_plan_next(plan, &run))
		for (i = 0; i < run.bytes; i++)
			bitmap_clear(up->second_pass, run.column + 3 * i, 2);

	return two + lcdseg_solve(plan, up->second_pass, up->second_pass, plan->selected) < one;
}

/* Sends the columns in @up->dirty from @up->held, as @up->view has them. */
int lcdseg_send_chain(struct lcdseg_updater *up, const struct lcdseg_chain *chain)
{
	bool edge;
	int err;

	up->plan.start = chain->start;
	up->plan.end = chain->end;
	up->plan.step = lcdseg_step(up->view.backplanes);

	if (up->view.backplanes != 3)
		return lcdseg_send_pass(up, chain, up->dirty, NULL);

	edge = test_bit(chain->end - 1, up->tall);
	if (edge) {
		bitmap_clear(up->dirty, chain->end - 2, 2);
		bitmap_clear(up->tall, chain->end - 2, 2);
	}

	if (lcdseg_wants_two_passes(up, lcdseg_selected(up, chain)))
		err = lcdseg_send_pass(up, chain, up->dirty, NULL) ?:
		      lcdseg_send_pass(up, chain, up->second_pass, up->second_pass);
	else
		err = lcdseg_send_pass(up, chain, up->dirty, up->tall);

	if (err || !edge)
		return err;

	return lcdseg_send_edge(up, chain);
}
