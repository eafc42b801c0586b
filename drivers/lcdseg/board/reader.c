// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks a property that is a list of elements. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "reader.h"

int lcdseg_bad_element(const struct lcdseg_reader *reader, const char *name, u16 element,
		       const char *cause)
{
	return lcdseg_bad_prop(&reader->node, name, "element <%u %u> %s",
			       lcdseg_element_column(element), lcdseg_element_backplane(element),
			       cause);
}

/*
 * Reads @count or @other_count elements into the reader, or any number if both are 0.
 * Returns how many, or 0 if the property is absent.
 */
int lcdseg_read_elements(struct lcdseg_reader *reader, const char *name, unsigned int count,
			 unsigned int other_count)
{
	unsigned int backplanes = reader->state->setting[LCDSEG_BACKPLANES];
	const struct lcdseg_node *node = &reader->node;
	int i, found;

	if (!count) {
		found = lcdseg_count_cells(node, name);
		if (found <= 0)
			return found;

		count = min(DIV_ROUND_UP(found, 2), LCDSEG_MAX_ELEMENTS);
		other_count = count;
	}

	found = lcdseg_read_cells(node, name, reader->cells, 2 * count, 2 * other_count);
	if (found < 0)
		return found;

	for (i = 0; i < found / 2; i++) {
		u32 column = reader->cells[2 * i], backplane = reader->cells[2 * i + 1];

		if (column >= reader->state->columns)
			return lcdseg_bad_prop(node, name, "column %u is out of range (0 to %u)",
					       column, reader->state->columns - 1);
		if (backplane >= backplanes)
			return lcdseg_bad_prop(node, name, "backplane %u is out of range (0 to %u)",
					       backplane, backplanes - 1);

		reader->elements[i] = lcdseg_element(column, backplane);
		if (test_bit(reader->elements[i], reader->sole))
			return lcdseg_bad_element(reader, name, reader->elements[i],
						  "is used twice");
	}

	return found / 2;
}
