// SPDX-License-Identifier: GPL-2.0-only
/* Makes a glass of the "digits" and "leds" nodes. */

#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sort.h>

#include "board.h"
#include "digit_node.h"
#include "led_node.h"

/* Returns -ENOENT if there is no node @name. */
static int lcdseg_count_children(const struct lcdseg_node *node, const char *name)
{
	struct fwnode_handle *child, *parent = fwnode_get_named_child_node(node->fwnode, name);
	int count = parent ? 0 : -ENOENT;

	fwnode_for_each_available_child_node(parent, child)
		count++;
	fwnode_handle_put(parent);

	return count;
}

/* Calls @read for the first @count children of the node @name. */
static int lcdseg_read_children(struct lcdseg_reader *reader, const struct lcdseg_node *node,
				const char *name, unsigned int count,
				int (*read)(struct lcdseg_reader *reader, unsigned int index))
{
	struct fwnode_handle *child, *parent = fwnode_get_named_child_node(node->fwnode, name);
	unsigned int index = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(parent, child) {
		if (index == count)
			break;

		reader->node = (struct lcdseg_node){ node->dev, child };
		ret = read(reader, index++);
		if (ret < 0)
			break;
	}
	fwnode_handle_put(child);
	fwnode_handle_put(parent);

	return min(ret, 0);
}

static int lcdseg_compare_digits(const void *left, const void *right)
{
	const struct lcdseg_digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line < b->line ? -1 : 1;

	return a->reg < b->reg ? -1 : a->reg > b->reg;
}

static int lcdseg_read_digits(struct lcdseg_reader *reader, const struct lcdseg_node *node)
{
	static const char limit[] = "nxp,num-digits";
	unsigned int step = lcdseg_step(reader->state->setting[LCDSEG_BACKPLANES]);
	int ret, count = lcdseg_count_children(node, "digits");
	unsigned int columns = reader->state->columns;
	struct lcdseg_glass *glass = reader->glass;
	u32 examples = columns / lcdseg_step(LCDSEG_ROWS);

	ret = lcdseg_read_range(node, limit, &examples, 1, columns / step);
	if (ret < 0)
		return ret;
	if (ret && count >= 0)
		return lcdseg_bad_prop(node, limit, "cannot stand beside a digits node");

	glass->strokes = kvcalloc(columns * LCDSEG_ROWS, sizeof(*glass->strokes), GFP_KERNEL);
	glass->digits = kvcalloc(count < 0 ? examples : count, sizeof(*glass->digits), GFP_KERNEL);
	if (!glass->strokes || !glass->digits)
		return -ENOMEM;

	if (count < 0) {
		glass->example_digits = examples;
		return 0;
	}

	ret = lcdseg_read_children(reader, node, "digits", count, lcdseg_read_digit);
	if (ret)
		return ret;

	sort(glass->digits, count, sizeof(*glass->digits), lcdseg_compare_digits, NULL);
	while (count--) {
		struct lcdseg_digits *line = &glass->line[glass->digits[count].line];

		line->digit = &glass->digits[count];
		line->count++;
	}

	return 0;
}

static int lcdseg_read_indicators(struct lcdseg_reader *reader, const struct lcdseg_node *node)
{
	int count = lcdseg_count_children(node, "leds");
	struct lcdseg_glass *glass = reader->glass;

	if (count < 0)
		return 0;

	glass->indicators = kvcalloc(count, sizeof(*glass->indicators), GFP_KERNEL);
	if (!glass->indicators)
		return -ENOMEM;
	glass->nr_indicators = count;

	return lcdseg_read_children(reader, node, "leds", count, lcdseg_read_indicator);
}

void lcdseg_free_glass(struct lcdseg_glass *glass)
{
	unsigned int i;

	if (!glass)
		return;

	for (i = 0; i < glass->nr_indicators; i++)
		kfree(glass->indicators[i].steps);
	kvfree(glass->indicators);
	kvfree(glass->digits);
	kvfree(glass->strokes);
	kfree(glass);
}

/* The glass must fit the columns and the mode of @state. */
struct lcdseg_glass *lcdseg_read_glass(const struct lcdseg_node *node,
				       const struct lcdseg_state *state)
{
	struct lcdseg_reader *reader = kvzalloc(sizeof(*reader), GFP_KERNEL);
	struct lcdseg_glass *glass = kzalloc(sizeof(*glass), GFP_KERNEL);
	int err = -ENOMEM;

	if (reader && glass) {
		reader->glass = glass;
		reader->state = state;
		err = lcdseg_read_digits(reader, node) ?: lcdseg_read_indicators(reader, node);
	}

	kvfree(reader);
	if (!err)
		return glass;

	lcdseg_free_glass(glass);
	return ERR_PTR(err);
}
