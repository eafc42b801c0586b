/* SPDX-License-Identifier: GPL-2.0-only */
/* The one way to the bus: a work item that makes the chips hold the wanted state. */
#ifndef LCDSEG_SYNC_H
#define LCDSEG_SYNC_H

#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../picture/state.h"
#include "../protocol/update.h"
#include "bus.h"
#include "power.h"

#define LCDSEG_MIN_REFRESH_MS	100

struct kernfs_node;
struct lcdseg;

struct lcdseg_sync {
	struct delayed_work work;
	struct delayed_work refresh_work;
	wait_queue_head_t done;

	/* Guarded by the display's lock. */
	bool running;
	bool gone;
	bool offline;
	bool refresh_due;
	unsigned int refresh_ms;
	unsigned int retry_ms;
	/* Waiters draw tickets: the last one drawn, tried, and known to be on the glass. */
	u64 drawn;
	u64 tried;
	u64 shown;
	struct kernfs_node *status;

	/*
	 * These need no lock. They belong to @work, which never runs twice at once,
	 * and while that is stopped to the driver core's callbacks.
	 */
	struct lcdseg_power power;
	struct lcdseg_bus bus;
	struct lcdseg_image image;
	struct lcdseg_updater updater;
};

/* Transfers can take long, and the timers that feed them may as well queue alike. */
static inline struct workqueue_struct *lcdseg_wq(void)
{
	return system_long_wq;
}

/* For the front ends, after a change to the state. */
void lcdseg_sync_later(struct lcdseg *lcd);
int lcdseg_sync_wait(struct lcdseg *lcd);
void lcdseg_sync_set_refresh(struct lcdseg *lcd, unsigned int ms);

/* For the driver core's callbacks. */
int devm_lcdseg_sync_start(struct lcdseg *lcd);
void lcdseg_sync_notify_status(struct lcdseg *lcd, struct kernfs_node *status);
void lcdseg_sync_suspend(struct lcdseg *lcd);
void lcdseg_sync_resume(struct lcdseg *lcd);
void lcdseg_sync_close(struct lcdseg *lcd);
void lcdseg_sync_end(struct lcdseg *lcd, bool retain);

#endif
