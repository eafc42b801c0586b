// SPDX-License-Identifier: GPL-2.0-only
/* Reads the properties of a firmware node. Each fault is one line in the log. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/printk.h>
#include <linux/property.h>
#include <linux/stdarg.h>

#include "node.h"

int lcdseg_blame(const struct lcdseg_node *node, int err, const char *name, const char *fmt, ...)
{
	struct va_format cause = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	cause.va = &args;
	if (node->fwnode)
		dev_err_probe(node->dev, err, "%pfw: %s: %pV\n", node->fwnode, name, &cause);
	else
		dev_err_probe(node->dev, err, "%s: %pV\n", name, &cause);
	va_end(args);

	return err;
}

/* Returns 0 if the property is absent. */
int lcdseg_count_cells(const struct lcdseg_node *node, const char *name)
{
	int found;

	if (!fwnode_property_present(node->fwnode, name))
		return 0;

	/* Asking devicetree for the cells of such a property would log a line of its own. */
	if (is_of_node(node->fwnode) &&
	    fwnode_property_count_u8(node->fwnode, name) % (int)sizeof(u32))
		found = -EINVAL;
	else
		found = fwnode_property_count_u32(node->fwnode, name);

	return found > 0 ? found : lcdseg_bad_prop(node, name, "is not a list of 32-bit cells");
}

/* Reads @count or @other_count cells. Returns how many, or 0 if the property is absent. */
int lcdseg_read_cells(const struct lcdseg_node *node, const char *name, u32 *cells,
		      unsigned int count, unsigned int other_count)
{
	int found = lcdseg_count_cells(node, name);

	if (found <= 0)
		return found;
	if (found != count && count == other_count)
		return lcdseg_bad_prop(node, name, "has %d cells instead of %u", found, count);
	if (found != count && found != other_count)
		return lcdseg_bad_prop(node, name, "has %d cells instead of %u or %u",
				       found, count, other_count);
	if (fwnode_property_read_u32_array(node->fwnode, name, cells, found))
		return lcdseg_bad_prop(node, name, "cannot be read");

	return found;
}

/* Reads one cell. Returns 1, or 0 if the property is absent and @value is as it was. */
int lcdseg_read_range(const struct lcdseg_node *node, const char *name, u32 *value,
		      u32 low, u32 high)
{
	int found = lcdseg_read_cells(node, name, value, 1, 1);

	if (found > 0 && (*value < low || *value > high))
		return lcdseg_bad_prop(node, name, "%u is out of range (%u to %u)",
				       *value, low, high);

	return found;
}

int lcdseg_read_flag(const struct lcdseg_node *node, const char *name, bool *flag)
{
	/* "= <0>" would mean yes. */
	if (is_of_node(node->fwnode) && fwnode_property_count_u8(node->fwnode, name) > 0)
		return lcdseg_bad_prop(node, name, "takes no value");

	*flag = fwnode_property_read_bool(node->fwnode, name);
	return 0;
}
