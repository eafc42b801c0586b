// SPDX-License-Identifier: GPL-2.0-only
/* Draws lines of text into the wanted state, and scrolls them. */

#include <linux/bitmap.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/string.h>

#include "display.h"
#include "line.h"

#define DEFAULT_SCROLL_STEP_MS	500

unsigned int lcdseg_line_length(const struct lcdseg_line *line)
{
	return lcdseg_glass_length(&line->lcd->glass, &line->lcd->state, line->index);
}

/* Takes the shape of digit @index from @text. */
static u16 lcdseg_line_take(const struct lcdseg_line *line, unsigned int index,
			    struct lcdseg_text *text, struct lcdseg_digit *digit)
{
	const struct lcdseg *lcd = line->lcd;

	lcdseg_glass_digit(&lcd->glass, &lcd->state, line->index, index, digit);
	return lcdseg_text_next(text, digit, &lcd->fonts);
}

static bool lcdseg_line_overflows(const struct lcdseg_line *line)
{
	struct lcdseg_text text = { .bytes = line->message, .len = line->text.len };
	unsigned int i, length = lcdseg_line_length(line);
	struct lcdseg_digit digit;

	for (i = 0; i < length && text.at < text.len; i++)
		lcdseg_line_take(line, i, &text, &digit);

	return length && text.at < text.len;
}

static void lcdseg_line_draw(struct lcdseg_line *line)
{
	unsigned int i, part, length = lcdseg_line_length(line);
	struct lcdseg_state *state = &line->lcd->state;
	struct lcdseg_text text = line->text;
	struct lcdseg_digit digit;

	memset(&line->owned, 0, sizeof(line->owned));
	line->bank = state->setting[LCDSEG_INPUT_BANK];

	for (i = 0; i < length; i++) {
		u16 shape = lcdseg_line_take(line, i, &text, &digit);

		for (part = 0; part < LCDSEG_PARTS; part++) {
			u16 element = digit.element[part];

			if (lcdseg_state_draw(state, element, shape & BIT(part)))
				__set_bit(lcdseg_element_column(element),
					  line->owned.row[lcdseg_element_backplane(element)]);
		}
	}
}

void lcdseg_line_restart_timer(struct lcdseg_line *line)
{
	lockdep_assert_held(&line->lcd->lock);

	if (line->text.wraps && line->scroll_step_ms)
		mod_delayed_work(lcdseg_wq(), &line->scroll_work,
				 msecs_to_jiffies(line->scroll_step_ms));
	else
		cancel_delayed_work(&line->scroll_work);
}

/* Draws the message, which scrolls from where it is if it does not fit. */
void lcdseg_line_update(struct lcdseg_line *line)
{
	bool scrolled = line->text.wraps;

	lockdep_assert_held(&line->lcd->lock);

	line->text.wraps = lcdseg_line_overflows(line);
	if (!line->text.wraps)
		line->text.at = 0;
	if (line->text.wraps != scrolled)
		lcdseg_line_restart_timer(line);

	lcdseg_line_draw(line);
}

/* A step drops what the first digit shows, so a mark leaves with its character. */
static void lcdseg_scroll_work(struct work_struct *work)
{
	struct lcdseg_line *line = container_of(to_delayed_work(work), struct lcdseg_line,
						scroll_work);
	struct lcdseg *lcd = line->lcd;
	struct lcdseg_digit digit;

	lcdseg_lock(lcd);
	/* If the timer was restarted while this waited for the lock, the step is not due. */
	if (line->text.wraps && line->scroll_step_ms && !delayed_work_pending(&line->scroll_work)) {
		lcdseg_line_take(line, 0, &line->text, &digit);
		lcdseg_line_draw(line);
		lcdseg_line_restart_timer(line);
		lcdseg_sync_later(&lcd->sync);
	}
	lcdseg_unlock(lcd);
}

static void lcdseg_line_erase(struct lcdseg_line *line)
{
	struct lcdseg_state *state = &line->lcd->state;
	unsigned int row, first = line->bank * LCDSEG_ROWS_PER_BANK;

	for (row = first; row < LCDSEG_ROWS; row++)
		bitmap_andnot(state->ram.row[row], state->ram.row[row],
			      line->owned.row[row - first], state->columns);
}

/* A new mode moves the example digits, and may move any text to another bank. */
void lcdseg_lines_follow_mode(struct lcdseg *lcd)
{
	unsigned int i;

	for (i = 0; i < lcd->glass.nr_lines; i++)
		if (lcd->lines[i].text.len)
			lcdseg_line_erase(&lcd->lines[i]);

	for (i = 0; i < lcd->glass.nr_lines; i++)
		if (lcd->lines[i].text.len)
			lcdseg_line_update(&lcd->lines[i]);
}

/* The frame's bits @changed from @slot on were written, which ends any text on them. */
void lcdseg_lines_overdrawn(struct lcdseg *lcd, unsigned int slot, u8 changed)
{
	struct lcdseg_view view = lcdseg_state_view(&lcd->state);
	struct lcdseg_line *line;

	view.bank = 0;
	for (line = lcd->lines; line < lcd->lines + lcd->glass.nr_lines; line++) {
		if (line->text.len && changed & lcdseg_ram_get(&line->owned, &view, slot)) {
			line->text = (struct lcdseg_text){ .bytes = line->message };
			lcdseg_line_restart_timer(line);
		}
	}
}

int devm_lcdseg_lines_init(struct lcdseg *lcd)
{
	unsigned int i;
	int err;

	lcdseg_fonts_init(&lcd->fonts);

	lcd->lines = devm_kcalloc(lcd->dev, lcd->glass.nr_lines, sizeof(*lcd->lines), GFP_KERNEL);
	if (!lcd->lines)
		return -ENOMEM;

	for (i = 0; i < lcd->glass.nr_lines; i++) {
		struct lcdseg_line *line = &lcd->lines[i];

		line->lcd = lcd;
		line->index = i;
		line->scroll_step_ms = DEFAULT_SCROLL_STEP_MS;
		line->text.bytes = line->message;

		err = devm_delayed_work_autocancel(lcd->dev, &line->scroll_work,
						   lcdseg_scroll_work);
		if (err)
			return err;
	}

	return 0;
}
