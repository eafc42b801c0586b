// SPDX-License-Identifier: GPL-2.0-only
/* Icons as LEDs. An icon has no state of its own: it is one element of the frame. */

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "display.h"
#include "leds.h"

struct lcdseg_icon {
	struct led_classdev led;
	struct lcdseg *lcd;
	struct lcdseg_request request;
};

/* Triggers call this from timers and interrupts. */
static void lcdseg_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct lcdseg_icon *icon = container_of(led, struct lcdseg_icon, led);

	lcdseg_request(icon->lcd, &icon->request, brightness);
}

static enum led_brightness lcdseg_icon_get(struct led_classdev *led)
{
	struct lcdseg_icon *icon = container_of(led, struct lcdseg_icon, led);
	struct lcdseg *lcd = icon->lcd;
	bool lit;

	lcdseg_lock(lcd);
	lit = lcdseg_state_is_lit(&lcd->state, icon->request.element);
	lcdseg_unlock(lcd);

	return lit ? LED_ON : LED_OFF;
}

/*
 * The LED core removes the trigger first and the attributes last. A trigger that
 * was set in between would go on running in freed memory.
 */
static void lcdseg_icon_freeze(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

/* No request may outlive its LED. */
static void lcdseg_draw_requests(void *lcd)
{
	lcdseg_lock(lcd);
	lcdseg_unlock(lcd);
}

static int lcdseg_icon_register(struct lcdseg *lcd, struct fwnode_handle *node, u16 element)
{
	struct led_init_data init_data = {
		.fwnode = node,
		.devicename = lcd->name,
		.devname_mandatory = true,
	};
	struct lcdseg_icon *icon;
	int err;

	icon = devm_kzalloc(lcd->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->lcd = lcd;
	INIT_LIST_HEAD(&icon->request.node);
	err = devm_add_action(lcd->dev, lcdseg_draw_requests, lcd);
	if (err)
		return err;

	icon->request.element = element;
	icon->led.max_brightness = LED_ON;
	icon->led.brightness_set = lcdseg_icon_set;
	icon->led.brightness_get = lcdseg_icon_get;

	/* "keep" is the same as "off", since the chips cannot be read. */
	if (fwnode_property_match_string(node, "default-state", "on") >= 0)
		lcdseg_icon_set(&icon->led, LED_ON);

	err = devm_led_classdev_register_ext(lcd->dev, &icon->led, &init_data);
	if (err)
		return dev_err_probe(lcd->dev, err, "%pfw: cannot register the LED\n", node);

	return devm_add_action_or_reset(lcd->dev, lcdseg_icon_freeze, &icon->led);
}

int devm_lcdseg_leds_register(struct lcdseg *lcd)
{
	struct fwnode_handle *node, *leds = device_get_named_child_node(lcd->dev, "leds");
	unsigned int index = 0;
	int err = 0;

	fwnode_for_each_available_child_node(leds, node) {
		if (index == lcd->glass.nr_icons)
			break;

		err = lcdseg_icon_register(lcd, node, lcd->glass.icons[index++]);
		if (err)
			break;
	}
	fwnode_handle_put(node);
	fwnode_handle_put(leds);

	return err;
}
