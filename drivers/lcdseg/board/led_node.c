// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the node of an icon or a level. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "led_node.h"

/* The LED core names the device after the label, or else the function and its number. */
static int lcdseg_read_name(const struct lcdseg_node *node, struct lcdseg_indicator *indicator)
{
	bool labelled = fwnode_property_present(node->fwnode, "label");
	const char *value, *name = labelled ? "label" : "function";
	u32 number;

	if (!fwnode_property_present(node->fwnode, name))
		return lcdseg_bad_prop(node, name, "is missing");
	if (fwnode_property_read_string(node->fwnode, name, &value) || !*value)
		return lcdseg_bad_prop(node, name, "is not a name");

	if (!labelled && !fwnode_property_read_u32(node->fwnode, "function-enumerator", &number))
		snprintf(indicator->name, sizeof(indicator->name), "%s-%u", value, number);
	else
		strscpy(indicator->name, value, sizeof(indicator->name));

	/* It is told to users on a line of its own. */
	strreplace(indicator->name, '\n', ' ');

	return 0;
}

static int lcdseg_check_default(const struct lcdseg_node *node)
{
	const char *value;

	if (fwnode_property_present(node->fwnode, "default-state") &&
	    (fwnode_property_read_string(node->fwnode, "default-state", &value) ||
	     (strcmp(value, "on") && strcmp(value, "off") && strcmp(value, "keep"))))
		return lcdseg_bad_prop(node, "default-state", "is not on, off or keep");

	return 0;
}

static int lcdseg_read_wiring(struct lcdseg_reader *reader, struct lcdseg_indicator *indicator)
{
	const struct lcdseg_node *node = &reader->node;
	int i, count;

	if (!fwnode_property_present(node->fwnode, "elements"))
		count = lcdseg_read_elements(reader, "reg", 1, 1) ?:
			lcdseg_bad_prop(node, "reg", "is missing");
	else if (fwnode_property_present(node->fwnode, "reg"))
		count = lcdseg_bad_prop(node, "elements", "cannot stand beside reg");
	else
		count = lcdseg_read_elements(reader, "elements", 0, 0);
	if (count < 0)
		return count;

	indicator->steps = kcalloc(count, sizeof(*indicator->steps), GFP_KERNEL);
	if (!indicator->steps)
		return -ENOMEM;

	indicator->count = count;
	indicator->highest = 1;
	for (i = 0; i < count; i++) {
		indicator->steps[i] = (struct lcdseg_step){ reader->elements[i], 1 };
		__set_bit(reader->elements[i], reader->glass->indicating);
	}

	return 0;
}

/* Returns 0 for an icon. */
static int lcdseg_read_steps(struct lcdseg_reader *reader, struct lcdseg_indicator *indicator)
{
	const struct lcdseg_node *node = &reader->node;
	u32 *numbers = reader->cells, number, highest = 0;
	int i, count;

	count = lcdseg_read_cells(node, "steps", numbers, indicator->count, indicator->count);
	for (i = 0; i < count; i++) {
		if (!numbers[i])
			return lcdseg_bad_prop(node, "steps", "are counted from 1");
		highest = max(highest, numbers[i]);
		indicator->steps[i].number = numbers[i];
	}

	for (number = 1; number <= highest; number++) {
		for (i = 0; numbers[i] != number; i++)
			if (i + 1 == count)
				return lcdseg_bad_prop(node, "steps", "step %u is missing", number);
		indicator->highest = number;
	}

	return count;
}

int lcdseg_read_indicator(struct lcdseg_reader *reader, unsigned int index)
{
	struct lcdseg_indicator *indicator = &reader->glass->indicators[index];
	const struct lcdseg_node *node = &reader->node;
	u32 max_brightness;
	bool pointer;
	int ret;

	ret = lcdseg_read_name(node, indicator) ?: lcdseg_check_default(node) ?:
	      lcdseg_read_wiring(reader, indicator) ?: lcdseg_read_flag(node, "pointer", &pointer);
	if (ret)
		return ret;

	ret = lcdseg_read_steps(reader, indicator);
	if (!ret && pointer)
		return lcdseg_bad_prop(node, "pointer", "needs steps");
	if (ret <= 0)
		return ret;

	indicator->kind = pointer ? LCDSEG_POINTER : LCDSEG_LEVEL;

	return lcdseg_read_range(node, "max-brightness", &max_brightness, indicator->highest,
				 indicator->highest);
}
