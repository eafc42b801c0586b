// SPDX-License-Identifier: GPL-2.0-only
/* Turns a compiled description into software nodes, for as long as it is being read. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "format.h"
#include "nodes.h"

/* Software nodes have no types: cells that are read as a string become a pointer. */
static bool lcdseg_is_read_as_string(const char *name)
{
	static const char * const names[] = {
		"default-state", "function", "label", "linux,default-trigger", "nxp,second-chip",
	};

	return match_string(names, ARRAY_SIZE(names), name) >= 0;
}

static bool lcdseg_record_is_sound(const struct lcdseg_record *record, size_t room)
{
	if (room < sizeof(*record) || record->cells > (room - sizeof(*record)) / sizeof(u32))
		return false;
	if (!record->name[0] || !memchr(record->name, '\0', sizeof(record->name)))
		return false;

	if (record->type != LCDSEG_RECORD_STRING)
		return record->type != LCDSEG_RECORD_CELLS ||
		       !lcdseg_is_read_as_string(record->name);

	return lcdseg_is_read_as_string(record->name) &&
	       memchr(record->value, '\0', record->cells * sizeof(u32));
}

/* Each record takes one of the zeroed @props; that of a node ends the list before it. */
static int lcdseg_parse_records(const void *at, const void *end, struct software_node *nodes,
				struct property_entry *props)
{
	struct software_node *node = nodes, *child = NULL;
	const struct lcdseg_record *record;

	node->properties = props;
	for (; at < end; at = &record->value[record->cells], props++) {
		record = at;
		if (!lcdseg_record_is_sound(record, end - at))
			return -EINVAL;

		switch (record->type) {
		case LCDSEG_RECORD_CHILD:
			*++node = (struct software_node){ record->name, nodes, props + 1 };
			child = node;
			break;
		case LCDSEG_RECORD_GRANDCHILD:
			if (!child)
				return -EINVAL;
			*++node = (struct software_node){ record->name, child, props + 1 };
			break;
		case LCDSEG_RECORD_CELLS:
			if (record->cells)
				*props = PROPERTY_ENTRY_U32_ARRAY_LEN(record->name, record->value,
								      record->cells);
			else
				*props = PROPERTY_ENTRY_BOOL(record->name);
			break;
		case LCDSEG_RECORD_STRING:
			*props = PROPERTY_ENTRY_STRING(record->name, (const char *)record->value);
			break;
		default:
			return -EINVAL;
		}
	}

	return node - nodes + 1;
}

static int lcdseg_use_nodes(struct device *dev, const struct software_node *nodes, int count,
			    int (*use)(const struct lcdseg_node *node))
{
	struct lcdseg_node node = { dev };
	int i, err = 0;

	for (i = 0; i < count && !err; i++)
		err = software_node_register(&nodes[i]);

	if (!err) {
		node.fwnode = software_node_fwnode(nodes);
		err = use(&node);
	}

	while (i--)
		software_node_unregister(&nodes[i]);

	return err;
}

/* @use must keep no reference to a node. */
int lcdseg_with_nodes(struct device *dev, const void *data, size_t size,
		      int (*use)(const struct lcdseg_node *node))
{
	size_t most = size / sizeof(struct lcdseg_record) + 1;
	struct property_entry *props = kvcalloc(most, sizeof(*props), GFP_KERNEL);
	struct software_node *nodes = kvcalloc(most, sizeof(*nodes), GFP_KERNEL);
	int ret = -ENOMEM;

	if (!props || !nodes)
		goto out;

	nodes->name = dev_name(dev);
	if (size < sizeof(LCDSEG_MAGIC) || memcmp(data, LCDSEG_MAGIC, sizeof(LCDSEG_MAGIC)))
		ret = -EINVAL;
	else
		ret = lcdseg_parse_records(data + sizeof(LCDSEG_MAGIC), data + size, nodes, props);

	if (ret < 0)
		dev_err(dev, "the compiled description is damaged, or of another version\n");
	else
		ret = lcdseg_use_nodes(dev, nodes, ret, use);
out:
	kvfree(nodes);
	kvfree(props);

	return ret;
}
