// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks the "digits" and "leds" nodes. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sort.h>
#include <linux/string.h>

#include "board.h"

struct lcdseg_reader {
	struct lcdseg_glass *glass;
	struct lcdseg_state *state;
	struct lcdseg_node node;
};

/* Reads @count or @other_count elements. Returns how many, or 0 if the property is absent. */
static int lcdseg_read_elements(struct lcdseg_reader *reader, const char *name, u16 *elements,
				unsigned int count, unsigned int other_count)
{
	unsigned int backplanes = reader->state->setting[LCDSEG_BACKPLANES];
	const struct lcdseg_node *node = &reader->node;
	u32 cells[2 * LCDSEG_PARTS];
	int i, found;

	found = lcdseg_read_cells(node, name, cells, 2 * count, 2 * other_count);
	if (found < 0)
		return found;

	for (i = 0; i < found / 2; i++) {
		u32 column = cells[2 * i], backplane = cells[2 * i + 1];

		if (column >= reader->state->columns)
			return lcdseg_bad_prop(node, name, "column %u is out of range (0 to %u)",
					       column, reader->state->columns - 1);
		if (backplane >= backplanes)
			return lcdseg_bad_prop(node, name, "backplane %u is out of range (0 to %u)",
					       backplane, backplanes - 1);

		elements[i] = lcdseg_element(column, backplane);
		if (__test_and_set_bit(elements[i], reader->glass->taken))
			return lcdseg_bad_prop(node, name, "element <%u %u> is used twice",
					       column, backplane);

		/* The glass has it, so it is in use. */
		lcdseg_state_draw(reader->state, elements[i], false);
	}

	return found / 2;
}

/* Turns the result of reading a property that must be there into an error or a count. */
static int lcdseg_required(const struct lcdseg_node *node, const char *name, int found)
{
	return found ?: lcdseg_bad_prop(node, name, "is missing");
}

static int lcdseg_read_digit(struct lcdseg_reader *reader, unsigned int index)
{
	struct lcdseg_placed_digit *other, *placed = &reader->glass->digits[index];
	const struct lcdseg_node *node = &reader->node;
	u16 *element = placed->digit.element;
	int ret;

	ret = lcdseg_required(node, "reg", lcdseg_read_cells(node, "reg", &placed->reg, 1, 1));
	if (ret < 0)
		return ret;

	ret = lcdseg_read_range(node, "line", &placed->line, 0, LCDSEG_MAX_LINES - 1);
	if (ret < 0)
		return ret;

	for (other = reader->glass->digits; other < placed; other++)
		if (other->line == placed->line && other->reg == placed->reg)
			return lcdseg_bad_prop(node, "reg", "%u is used twice in line %u",
					       placed->reg, placed->line);

	memset16(element, LCDSEG_NO_ELEMENT, LCDSEG_PARTS);
	ret = lcdseg_required(node, "segments",
			      lcdseg_read_elements(reader, "segments", element, 7, 14));
	if (ret < 0)
		return ret;
	placed->digit.segments = ret;

	ret = lcdseg_read_elements(reader, "decimal-point", &element[LCDSEG_POINT], 1, 1);
	if (ret < 0)
		return ret;

	return lcdseg_read_elements(reader, "colon", &element[LCDSEG_COLON], 1, 1);
}

static int lcdseg_read_icon(struct lcdseg_reader *reader, unsigned int index)
{
	const struct lcdseg_node *node = &reader->node;
	u16 *element = &reader->glass->icons[index];
	const char *name, *value;

	/* The LED core names the device after the label, or else the function. */
	name = fwnode_property_present(node->fwnode, "label") ? "label" : "function";
	if (!fwnode_property_present(node->fwnode, name))
		return lcdseg_required(node, name, 0);
	if (fwnode_property_read_string(node->fwnode, name, &value) || !*value)
		return lcdseg_bad_prop(node, name, "is not a name");

	if (fwnode_property_present(node->fwnode, "default-state") &&
	    (fwnode_property_read_string(node->fwnode, "default-state", &value) ||
	     (strcmp(value, "on") && strcmp(value, "off") && strcmp(value, "keep"))))
		return lcdseg_bad_prop(node, "default-state", "is not on, off or keep");

	return lcdseg_required(node, "reg", lcdseg_read_elements(reader, "reg", element, 1, 1));
}

static unsigned int lcdseg_count_children(struct device *dev, const char *name)
{
	struct fwnode_handle *child, *parent = device_get_named_child_node(dev, name);
	unsigned int count = 0;

	fwnode_for_each_available_child_node(parent, child)
		count++;
	fwnode_handle_put(parent);

	return count;
}

/* Calls @read for the first @count children of the node @name. */
static int lcdseg_read_children(struct lcdseg_reader *reader, const char *name, unsigned int count,
				int (*read)(struct lcdseg_reader *reader, unsigned int index))
{
	struct fwnode_handle *child, *parent = device_get_named_child_node(reader->node.dev, name);
	unsigned int index = 0;
	int ret = 0;

	fwnode_for_each_available_child_node(parent, child) {
		if (index == count)
			break;

		reader->node.fwnode = child;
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
	const struct lcdseg_placed_digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line < b->line ? -1 : 1;

	return a->reg < b->reg ? -1 : a->reg > b->reg;
}

int lcdseg_read_glass(struct lcdseg_glass *glass, struct device *dev, struct lcdseg_state *state)
{
	struct lcdseg_reader reader = { glass, state, { dev, dev_fwnode(dev) } };
	struct fwnode_handle *digits = device_get_named_child_node(dev, "digits");
	unsigned int i, line, count = lcdseg_count_children(dev, "digits");
	int ret;

	glass->described = digits;
	fwnode_handle_put(digits);

	glass->max_example_digits = LCDSEG_MAX_COLUMNS;
	ret = lcdseg_read_range(&reader.node, "nxp,num-digits", &glass->max_example_digits,
				1, lcdseg_example_digits(state));
	if (ret < 0)
		return ret;
	if (ret && glass->described)
		return lcdseg_bad_prop(&reader.node, "nxp,num-digits",
				       "cannot stand beside a digits node");

	glass->nr_icons = lcdseg_count_children(dev, "leds");
	glass->icons = devm_kcalloc(dev, glass->nr_icons, sizeof(*glass->icons), GFP_KERNEL);
	glass->digits = devm_kcalloc(dev, count, sizeof(*glass->digits), GFP_KERNEL);
	if (!glass->icons || !glass->digits)
		return -ENOMEM;

	ret = lcdseg_read_children(&reader, "digits", count, lcdseg_read_digit);
	if (ret)
		return ret;

	sort(glass->digits, count, sizeof(*glass->digits), lcdseg_compare_digits, NULL);
	glass->nr_lines = count ? glass->digits[count - 1].line + 1 : 1;
	for (i = 0; i < count; i++)
		for (line = glass->digits[i].line; line < LCDSEG_MAX_LINES; line++)
			glass->first[line + 1]++;

	return lcdseg_read_children(&reader, "leds", glass->nr_icons, lcdseg_read_icon);
}
