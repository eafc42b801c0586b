// SPDX-License-Identifier: GPL-2.0-only
/* The frame: the input bank as a small seekable file. */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/uio.h>

#include "display.h"
#include "frame.h"
#include "line.h"

static struct lcdseg *lcdseg_from_file(struct file *file)
{
	return container_of(file->private_data, struct lcdseg, misc);
}

/* The misc core keeps the device from being deregistered while this runs. */
static int lcdseg_open(struct inode *inode, struct file *file)
{
	kref_get(&lcdseg_from_file(file)->ref);
	return 0;
}

static int lcdseg_release(struct inode *inode, struct file *file)
{
	lcdseg_put(lcdseg_from_file(file));
	return 0;
}

/* How many of @count bytes at @pos lie inside the frame. */
static int lcdseg_span(struct lcdseg *lcd, loff_t pos, size_t count)
{
	struct lcdseg_view view = lcdseg_state_view(&lcd->state);
	unsigned int size = lcdseg_frame_size(&view);

	lockdep_assert_held(&lcd->lock);

	if (lcd->gone)
		return -ENODEV;

	return pos < size ? min_t(size_t, count, size - pos) : 0;
}

static ssize_t lcdseg_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcdseg *lcd = lcdseg_from_file(iocb->ki_filp);
	u8 bytes[LCDSEG_MAX_FRAME];
	struct lcdseg_view view;
	int i, len;

	lcdseg_lock(lcd);
	view = lcdseg_state_view(&lcd->state);
	len = lcdseg_span(lcd, iocb->ki_pos, iov_iter_count(to));
	for (i = 0; i < len; i++)
		bytes[i] = lcdseg_ram_get(&lcd->state.ram, &view,
					  lcdseg_frame_slot(&view, iocb->ki_pos + i));
	lcdseg_unlock(lcd);

	if (len <= 0)
		return len;

	len = copy_to_iter(bytes, len, to);
	iocb->ki_pos += len;

	return len ?: -EFAULT;
}

static void lcdseg_store(struct lcdseg *lcd, unsigned int pos, const u8 *bytes, unsigned int len)
{
	struct lcdseg_view view = lcdseg_state_view(&lcd->state);
	unsigned int i;

	for (i = 0; i < len; i++) {
		unsigned int slot = lcdseg_frame_slot(&view, pos + i);
		u8 changed = lcdseg_state_store(&lcd->state, slot, bytes[i]);

		if (changed)
			lcdseg_lines_overdrawn(lcd, slot, changed);
	}
}

static ssize_t lcdseg_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdseg *lcd = lcdseg_from_file(iocb->ki_filp);
	bool wait = !(iocb->ki_filp->f_flags & O_NONBLOCK);
	size_t count = iov_iter_count(from);
	u8 bytes[LCDSEG_MAX_FRAME];
	int len, copied = 0, err;

	/* The copy needs the lock dropped, and meanwhile a new mode may move the end. */
	lcdseg_lock(lcd);
	while ((len = lcdseg_span(lcd, iocb->ki_pos, count)) > copied) {
		lcdseg_unlock(lcd);
		if (!copy_from_iter_full(bytes + copied, len - copied, from))
			return -EFAULT;
		copied = len;
		lcdseg_lock(lcd);
	}

	if (len > 0) {
		lcdseg_store(lcd, iocb->ki_pos, bytes, len);
		if (!wait)
			lcdseg_sync_later(&lcd->sync);
	}
	lcdseg_unlock(lcd);

	if (len <= 0)
		return len ?: count ? -ENOSPC : 0;

	err = wait ? lcdseg_sync_wait(&lcd->sync) : 0;
	if (err)
		return err;

	iocb->ki_pos += len;
	return len;
}

static loff_t lcdseg_llseek(struct file *file, loff_t offset, int whence)
{
	struct lcdseg *lcd = lcdseg_from_file(file);
	int size;

	lcdseg_lock(lcd);
	size = lcdseg_span(lcd, 0, LCDSEG_MAX_FRAME);
	lcdseg_unlock(lcd);

	return size < 0 ? size : fixed_size_llseek(file, offset, whence, size);
}

static int lcdseg_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdseg_sync_wait(&lcdseg_from_file(file)->sync);
}

const struct file_operations lcdseg_frame_fops = {
	.owner		= THIS_MODULE,
	.open		= lcdseg_open,
	.release	= lcdseg_release,
	.read_iter	= lcdseg_read_iter,
	.write_iter	= lcdseg_write_iter,
	.llseek		= lcdseg_llseek,
	.fsync		= lcdseg_fsync,
};
