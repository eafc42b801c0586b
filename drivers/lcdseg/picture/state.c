// SPDX-License-Identifier: GPL-2.0-only
/* The rules between the settings, and what they make of the RAM. */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../compat.h"
#include "state.h"

/* The fastest blink is the clock / 768, and a frame is the clock / 24. */
#define FRAMES_PER_FAST_BLINK	32

void lcdseg_state_init(struct lcdseg_state *state, unsigned int columns)
{
	memset(state, 0, sizeof(*state));
	state->columns = columns;
	state->setting[LCDSEG_BACKPLANES] = 4;
	state->setting[LCDSEG_BIAS] = 3;
	state->setting[LCDSEG_ENABLE] = 1;
	state->setting[LCDSEG_FRAME_RATE] = LCDSEG_RESET_HZ;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_state_init);

/* @clock_hz is the rate of an external clock, or 0. No chip works beyond these limits. */
void lcdseg_state_set_clock(struct lcdseg_state *state, const struct lcdseg_chip *master,
			    unsigned long clock_hz)
{
	unsigned long hz = clock_hz / (master->features & LCDSEG_FAST_CLOCK ? 2880 : 24);

	state->fixed_hz = clock_hz ? clamp(hz, 25UL, 250UL) : master->hz;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_state_set_clock);

static bool lcdseg_needs_banks(enum lcdseg_setting which, u8 value)
{
	if (which == LCDSEG_BLINK_MODE)
		return value == LCDSEG_BLINK_BANK;

	return (which == LCDSEG_BANK || which == LCDSEG_INPUT_BANK) && value;
}

int lcdseg_state_set(struct lcdseg_state *state, enum lcdseg_setting which, u8 value)
{
	u8 *setting = state->setting;

	if (lcdseg_needs_banks(which, value) && !lcdseg_has_banks(setting[LCDSEG_BACKPLANES]))
		return -EINVAL;

	setting[which] = value;

	if (!lcdseg_has_banks(setting[LCDSEG_BACKPLANES])) {
		setting[LCDSEG_BANK] = 0;
		setting[LCDSEG_INPUT_BANK] = 0;
		if (setting[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_BANK)
			setting[LCDSEG_BLINK_MODE] = LCDSEG_BLINK_DISPLAY;
	}

	return 0;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_state_set);

/* The row of @element in the input bank, or an error if the mode does not drive it. */
static int lcdseg_input_row(const struct lcdseg_state *state, u16 element)
{
	struct lcdseg_view view = lcdseg_state_view(state);
	unsigned int backplane = lcdseg_element_backplane(element);

	if (element == LCDSEG_NO_ELEMENT || backplane >= view.backplanes)
		return -ENOENT;

	return lcdseg_row(&view, backplane);
}

/* The bit of @ram that stands for @element in the input bank. */
bool lcdseg_state_test(const struct lcdseg_state *state, const struct lcdseg_ram *ram, u16 element)
{
	int row = lcdseg_input_row(state, element);

	return row >= 0 && test_bit(lcdseg_element_column(element), ram->row[row]);
}

/* Sets that bit. Returns whether the frame has such an element. */
bool lcdseg_state_assign(const struct lcdseg_state *state, struct lcdseg_ram *ram, u16 element,
			 bool value)
{
	int row = lcdseg_input_row(state, element);

	if (row >= 0)
		__assign_bit(lcdseg_element_column(element), ram->row[row], value);

	return row >= 0;
}

/* Returns whether the frame has such an element. */
bool lcdseg_state_draw(struct lcdseg_state *state, u16 element, bool lit)
{
	lcdseg_state_assign(state, &state->by_text, element, false);

	return lcdseg_state_assign(state, &state->ram, element, lit);
}

/* Draws the eight elements of the frame from @slot on. Returns which have changed. */
u8 lcdseg_state_store(struct lcdseg_state *state, unsigned int slot, u8 byte)
{
	struct lcdseg_view view = lcdseg_state_view(state);
	u8 changed = lcdseg_ram_get(&state->ram, &view, slot) ^ byte;

	if (changed) {
		lcdseg_ram_put(&state->ram, &view, slot, byte);
		lcdseg_ram_put(&state->by_text, &view, slot,
			       lcdseg_ram_get(&state->by_text, &view, slot) & ~changed);
	}

	return changed;
}

static bool lcdseg_mask_blinks(const struct lcdseg_state *state)
{
	return state->setting[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_MASK &&
	       state->setting[LCDSEG_BLINK];
}

/* Half the period at which a timer must blink the mask, or 0 if none is needed. */
unsigned int lcdseg_state_blink_ms(const struct lcdseg_state *state)
{
	const u8 *setting = state->setting;
	unsigned int row, frames;

	if (!lcdseg_mask_blinks(state) || !setting[LCDSEG_ENABLE] ||
	    lcdseg_has_banks(setting[LCDSEG_BACKPLANES]))
		return 0;

	frames = FRAMES_PER_FAST_BLINK / 2 << (setting[LCDSEG_BLINK] - 1);
	for (row = 0; row < setting[LCDSEG_BACKPLANES]; row++)
		if (!bitmap_empty(state->blink_mask.row[row], state->columns))
			return frames * MSEC_PER_SEC /
			       (state->fixed_hz ?: setting[LCDSEG_FRAME_RATE]);

	return 0;
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_state_blink_ms);

/* Puts the bank that is shown, less the blink mask, into @bank of the image. */
static void lcdseg_apply_mask(const struct lcdseg_state *state, struct lcdseg_image *image,
			      unsigned int bank)
{
	unsigned int from = state->setting[LCDSEG_BANK] * LCDSEG_ROWS_PER_BANK;
	unsigned int to = bank * LCDSEG_ROWS_PER_BANK;
	unsigned int i;

	for (i = 0; i < image->backplanes; i++)
		bitmap_andnot(image->ram.row[to + i], state->ram.row[from + i],
			      state->blink_mask.row[i], state->columns);
}

void lcdseg_state_image(const struct lcdseg_state *state, struct lcdseg_image *image)
{
	const u8 *setting = state->setting;
	u8 *operand = image->operand;

	image->backplanes = setting[LCDSEG_BACKPLANES];
	image->mirrored = lcdseg_mask_blinks(state) && lcdseg_has_banks(image->backplanes);
	image->ram = state->ram;

	operand[LCDSEG_MODE_SET] = (image->backplanes & LCDSEG_MODE_BACKPLANES) |
				   (setting[LCDSEG_BIAS] == 2 ? LCDSEG_MODE_HALF_BIAS : 0) |
				   (setting[LCDSEG_ENABLE] ? LCDSEG_MODE_ENABLE : 0);
	operand[LCDSEG_BANK_SELECT] = (setting[LCDSEG_BANK] ? LCDSEG_BANK_OUTPUT : 0) |
				      (setting[LCDSEG_INPUT_BANK] ? LCDSEG_BANK_INPUT : 0);
	operand[LCDSEG_FREQUENCY] = (setting[LCDSEG_FRAME_RATE] - LCDSEG_MIN_HZ) / LCDSEG_STEP_HZ;

	if (image->mirrored || setting[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_BANK)
		operand[LCDSEG_BLINK_SELECT] = setting[LCDSEG_BLINK] | LCDSEG_BLINK_ALTERNATE;
	else if (setting[LCDSEG_BLINK_MODE] == LCDSEG_BLINK_DISPLAY)
		operand[LCDSEG_BLINK_SELECT] = setting[LCDSEG_BLINK];
	else
		operand[LCDSEG_BLINK_SELECT] = 0;

	if (image->mirrored)
		lcdseg_apply_mask(state, image, !setting[LCDSEG_BANK]);
	else if (state->mask_dark)
		lcdseg_apply_mask(state, image, 0);

	bitmap_or(image->bp2_in_use, state->bp2_described, image->ram.row[2], state->columns);
}
EXPORT_SYMBOL_IF_LCDSEG_KUNIT(lcdseg_state_image);
