// SPDX-License-Identifier: GPL-2.0-only
/* Times the driver from the image to the finished messages, with no bus behind them. */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "picture/state.h"
#include "protocol/update.h"
#include "replay.h"

#define PASSES 25

struct player {
	struct lcdseg_sink sink;
	u8 buf[LCDSEG_MAX_MESSAGE];
	struct lcdseg_state state;
	struct lcdseg_updater updater;
	struct lcdseg_image images[1 + REPLAY_UPDATES];
};

static struct dentry *replay_dir;
static u64 replay_ns;

static int discard(struct lcdseg_sink *sink, unsigned int sa0, unsigned int len, unsigned int flags)
{
	return 0;
}

static void play(struct player *player, const struct replay *replay)
{
	static const struct lcdseg_chip chips[] = {
#define LCDSEG_CHIP(type, ...) { #type, __VA_ARGS__ },
#include "protocol/chip_list.h"
	};
	struct lcdseg_cascade cascade = { { chips, chips } };
	unsigned int i, at, pass, sa0;
	struct lcdseg_view view;

	for (sa0 = 0; sa0 < LCDSEG_ADDRESSES; sa0++) {
		for (i = 0; i < ARRAY_SIZE(chips); i++)
			if (!strncmp(chips[i].name, replay->type[sa0], sizeof(replay->type[sa0])))
				cascade.chip[sa0] = &chips[i];
		i = min_t(u32, replay->chips[sa0], cascade.chip[sa0]->subaddresses);
		cascade.fitted[sa0] = BIT(i) - 1;
	}

	lcdseg_state_init(&player->state, lcdseg_columns(&cascade));
	lcdseg_state_set(&player->state, LCDSEG_BACKPLANES, clamp(replay->backplanes, 1U, 4U));
	lcdseg_state_set(&player->state, LCDSEG_FULL_PACKING, true);
	view = lcdseg_state_view(&player->state);
	for (i = 0; i <= REPLAY_UPDATES; i++) {
		for (at = 0; at < lcdseg_frame_size(&view); at++)
			lcdseg_ram_put(&player->state.ram, &view, lcdseg_frame_slot(&view, at),
				       replay->frames[i][at]);
		lcdseg_state_image(&player->state, &player->images[i]);
	}

	player->sink = (struct lcdseg_sink){ discard, player->buf, sizeof(player->buf) };
	replay_ns = U64_MAX;
	for (pass = 0; pass < PASSES; pass++) {
		u64 start;

		lcdseg_updater_init(&player->updater, &cascade, &player->sink);
		lcdseg_update(&player->updater, &player->images[0]);
		start = ktime_get_ns();
		for (i = 1; i <= REPLAY_UPDATES; i++)
			lcdseg_update(&player->updater, &player->images[i]);
		replay_ns = min(replay_ns, ktime_get_ns() - start);
	}
}

static ssize_t replay_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	struct player *player;
	struct replay *replay;

	if (count != sizeof(*replay))
		return -EINVAL;

	replay = vmemdup_user(from, count);
	if (IS_ERR(replay))
		return PTR_ERR(replay);

	player = kvzalloc(sizeof(*player), GFP_KERNEL);
	if (player)
		play(player, replay);
	kvfree(replay);
	kvfree(player);

	return player ? count : -ENOMEM;
}

static const struct file_operations replay_fops = {
	.owner = THIS_MODULE,
	.write = replay_write,
};

static int __init replay_init(void)
{
	replay_dir = debugfs_create_dir("lcdseg-replay", NULL);
	debugfs_create_file("play", 0200, replay_dir, NULL, &replay_fops);
	debugfs_create_u64("ns", 0400, replay_dir, &replay_ns);

	return 0;
}
module_init(replay_init);

static void __exit replay_exit(void)
{
	debugfs_remove_recursive(replay_dir);
}
module_exit(replay_exit);

MODULE_DESCRIPTION("Helper for the lcdseg benchmark");
MODULE_LICENSE("GPL");
