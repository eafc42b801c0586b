// SPDX-License-Identifier: GPL-2.0-only
/*
 * Even a blocking writer leaves the transfer to the work item. It could not be
 * killed while it waited for the adapter, and it can be while it waits here.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../user/display.h"

#define DEFAULT_REFRESH_MS	5000
#define FIRST_RETRY_MS		20U
#define LAST_RETRY_MS		1000U
#define ATTEMPTS		2

/* Sends the image. If that fails twice, the chips may have lost power by the next time. */
static int lcdseg_push(struct lcdseg_sync *sync)
{
	unsigned int max_len, failures = 0;
	int err;

	do {
		max_len = sync->bus.sink.max_len;
		err = lcdseg_update(&sync->updater, &sync->image);
		if (!err)
			return 0;
		/* A message that was refused for its length is no fault of the bus. */
	} while (sync->bus.sink.max_len < max_len || ++failures < ATTEMPTS);

	lcdseg_forget(&sync->updater, LCDSEG_COLD);
	return err;
}

/* Books the result of a push. Returns whether the status has changed. */
static bool lcdseg_settle(struct lcdseg *lcd, u64 ticket, bool failed)
{
	struct lcdseg_sync *sync = &lcd->sync;
	bool changed = sync->offline != failed;

	lockdep_assert_held(&lcd->lock);

	sync->tried = ticket;
	sync->offline = failed;
	if (changed && sync->status)
		sysfs_notify_dirent(sync->status);

	if (!failed) {
		sync->shown = ticket;
		return changed;
	}

	sync->retry_ms = changed ? FIRST_RETRY_MS : min(2 * sync->retry_ms, LAST_RETRY_MS);
	/* If somebody else is waiting by now, the work is queued already. */
	if (sync->running && sync->drawn == ticket)
		mod_delayed_work(lcdseg_wq(), &sync->work, msecs_to_jiffies(sync->retry_ms));

	return changed;
}

static void lcdseg_sync_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(to_delayed_work(work), struct lcdseg, sync.work);
	struct lcdseg_sync *sync = &lcd->sync;
	bool refresh, changed;
	u64 ticket;
	int err;

	spin_lock_irq(&lcd->lock);
	lcdseg_state_image(&lcd->state, &sync->image);
	ticket = sync->drawn;
	refresh = sync->refresh_due;
	sync->refresh_due = false;
	spin_unlock_irq(&lcd->lock);

	if (refresh)
		lcdseg_forget(&sync->updater, LCDSEG_DOUBTED);
	/* The power is on already, unless that failed at resume. */
	err = lcdseg_power_on(&sync->power) ?: lcdseg_push(sync);

	spin_lock_irq(&lcd->lock);
	changed = lcdseg_settle(lcd, ticket, err);
	spin_unlock_irq(&lcd->lock);

	if (changed && err)
		dev_err(lcd->dev, "offline (%pe), retrying\n", ERR_PTR(err));
	else if (changed)
		dev_info(lcd->dev, "online again\n");

	wake_up_all(&sync->done);
}

/* While the display is offline the work is pending already, and keeps its own pace. */
void lcdseg_sync_later(struct lcdseg *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->sync.running)
		queue_delayed_work(lcdseg_wq(), &lcd->sync.work, 0);
}

static int lcdseg_sync_result(struct lcdseg *lcd, u64 ticket)
{
	struct lcdseg_sync *sync = &lcd->sync;
	int result = -EINPROGRESS;

	spin_lock_irq(&lcd->lock);
	if (sync->shown >= ticket)
		result = 0;
	else if (sync->tried >= ticket)
		result = -EIO;
	else if (sync->gone)
		result = -ENODEV;
	spin_unlock_irq(&lcd->lock);

	return result;
}

/* Returns once the chips hold everything that was asked for before the call, or do not. */
int lcdseg_sync_wait(struct lcdseg *lcd)
{
	struct lcdseg_sync *sync = &lcd->sync;
	u64 ticket;

	spin_lock_irq(&lcd->lock);
	ticket = ++sync->drawn;
	if (sync->running)
		mod_delayed_work(lcdseg_wq(), &sync->work, 0);
	spin_unlock_irq(&lcd->lock);

	if (wait_event_killable(sync->done, lcdseg_sync_result(lcd, ticket) != -EINPROGRESS))
		return -EINTR;

	return lcdseg_sync_result(lcd, ticket);
}

static void lcdseg_schedule_refresh(struct lcdseg *lcd)
{
	struct lcdseg_sync *sync = &lcd->sync;

	lockdep_assert_held(&lcd->lock);

	if (sync->running && sync->refresh_ms)
		mod_delayed_work(lcdseg_wq(), &sync->refresh_work,
				 msecs_to_jiffies(sync->refresh_ms));
}

/* A brown-out resets a chip, which goes on acknowledging as if nothing had happened. */
static void lcdseg_refresh_work(struct work_struct *work)
{
	struct lcdseg *lcd = container_of(to_delayed_work(work), struct lcdseg, sync.refresh_work);

	spin_lock_irq(&lcd->lock);
	if (lcd->sync.refresh_ms) {
		lcd->sync.refresh_due = true;
		lcdseg_sync_later(lcd);
		lcdseg_schedule_refresh(lcd);
	}
	spin_unlock_irq(&lcd->lock);
}

void lcdseg_sync_set_refresh(struct lcdseg *lcd, unsigned int ms)
{
	spin_lock_irq(&lcd->lock);
	lcd->sync.refresh_ms = ms;
	lcdseg_schedule_refresh(lcd);
	spin_unlock_irq(&lcd->lock);
}

/* Takes over a reference to the attribute that pollers wait on. */
void lcdseg_sync_notify_status(struct lcdseg *lcd, struct kernfs_node *status)
{
	spin_lock_irq(&lcd->lock);
	swap(lcd->sync.status, status);
	spin_unlock_irq(&lcd->lock);

	sysfs_put(status);
}

static void lcdseg_sync_run(struct lcdseg *lcd)
{
	spin_lock_irq(&lcd->lock);
	lcd->sync.running = true;
	lcdseg_schedule_refresh(lcd);
	spin_unlock_irq(&lcd->lock);
}

/* Stops the work, and leaves the last word of the front ends in the image. */
static void lcdseg_sync_stop(struct lcdseg *lcd)
{
	struct lcdseg_sync *sync = &lcd->sync;

	spin_lock_irq(&lcd->lock);
	sync->running = false;
	spin_unlock_irq(&lcd->lock);

	cancel_delayed_work_sync(&sync->refresh_work);
	cancel_delayed_work_sync(&sync->work);

	spin_lock_irq(&lcd->lock);
	lcd->state.mask_dark = false;
	lcdseg_state_image(&lcd->state, &sync->image);
	spin_unlock_irq(&lcd->lock);
}

static void lcdseg_switch_off(struct lcdseg_sync *sync)
{
	u8 disabled = sync->image.operand[LCDSEG_MODE_SET] & ~LCDSEG_MODE_ENABLE;
	struct lcdseg_registers *regs = &sync->updater.regs;
	unsigned int attempt;

	for (attempt = 0; attempt < ATTEMPTS && regs->lit; attempt++)
		lcdseg_set_register(regs, regs->addresses, LCDSEG_MODE_SET, disabled);

	lcdseg_power_off(&sync->power, regs->lit);
	lcdseg_forget(&sync->updater, LCDSEG_COLD);
}

void lcdseg_sync_suspend(struct lcdseg *lcd)
{
	lcdseg_sync_stop(lcd);
	lcdseg_switch_off(&lcd->sync);
}

/* A display that does not come back is offline, which is no reason to fail the resume. */
void lcdseg_sync_resume(struct lcdseg *lcd)
{
	lcdseg_sync_run(lcd);
	lcdseg_sync_wait(lcd);
}

/* From now on waiters and open files get ENODEV. */
void lcdseg_sync_close(struct lcdseg *lcd)
{
	spin_lock_irq(&lcd->lock);
	lcd->sync.gone = true;
	spin_unlock_irq(&lcd->lock);

	wake_up_all(&lcd->sync.done);
}

void lcdseg_sync_end(struct lcdseg *lcd, bool retain)
{
	lcdseg_sync_close(lcd);
	lcdseg_sync_stop(lcd);
	if (retain)
		lcdseg_push(&lcd->sync);
	else
		lcdseg_switch_off(&lcd->sync);
}

static void lcdseg_sync_unbind(void *lcd)
{
	lcdseg_sync_end(lcd, false);
}

/* Says why the first push has failed. */
static int lcdseg_explain(struct lcdseg *lcd, int err)
{
	const struct lcdseg_node node = { lcd->dev, dev_fwnode(lcd->dev) };
	struct lcdseg_sync *sync = &lcd->sync;
	unsigned int sa0, address;
	int subaddress, missing;

	missing = lcdseg_roll_call(&sync->updater.regs, &sa0, &subaddress);
	if (!missing)
		return dev_err_probe(lcd->dev, err,
				     "every chip answers, but the bus is unreliable\n");

	address = sync->bus.address | sa0;
	if (lcdseg_bus_refused(missing))
		return dev_err_probe(lcd->dev, missing,
				     "the adapter refuses even the shortest message to 0x%02x\n",
				     address);
	if (sync->bus.no_ack)
		return dev_err_probe(lcd->dev, missing,
				     "nxp,no-ack: the adapter fails at 0x%02x all the same; try i2c-gpio\n",
				     address);
	if (subaddress == LCDSEG_NO_SELECT)
		return lcdseg_bad_prop(&node, "reg", "no chip answers at 0x%02x", address);

	return lcdseg_bad_prop(&node, "nxp,subaddress-mask",
			       "no chip answers at 0x%02x, subaddress %d", address, subaddress);
}

int devm_lcdseg_sync_start(struct lcdseg *lcd)
{
	const struct lcdseg_cascade *cascade = &lcd->board.cascade;
	struct lcdseg_sync *sync = &lcd->sync;
	int err;

	INIT_DELAYED_WORK(&sync->work, lcdseg_sync_work);
	INIT_DELAYED_WORK(&sync->refresh_work, lcdseg_refresh_work);
	init_waitqueue_head(&sync->done);
	sync->refresh_ms = DEFAULT_REFRESH_MS;
	lcdseg_updater_init(&sync->updater, cascade, &sync->bus.sink);

	err = lcdseg_bus_init(&sync->bus, to_i2c_client(lcd->dev), cascade, lcd->board.no_ack);
	if (err)
		return err;

	err = lcdseg_power_init(&sync->power, lcd->dev);
	if (err)
		return err;

	err = devm_add_action_or_reset(lcd->dev, lcdseg_sync_unbind, lcd);
	if (err)
		return err;

	err = lcdseg_power_on(&sync->power);
	if (err)
		return dev_err_probe(lcd->dev, err,
				     "cannot switch the supplies and the clock on\n");

	lcdseg_state_image(&lcd->state, &sync->image);
	err = lcdseg_push(sync);
	if (err)
		return lcdseg_explain(lcd, err);

	lcdseg_sync_run(lcd);
	return 0;
}
