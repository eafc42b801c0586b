// SPDX-License-Identifier: GPL-2.0-only
/* Indicators as LEDs. They have no state of their own, being elements of the frame. */

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "display.h"
#include "leds.h"

struct lcdseg_led {
	struct led_classdev cdev;
	struct lcdseg *lcd;
	struct lcdseg_request request;
};

/* Triggers call this from timers and interrupts. */
static void lcdseg_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcdseg_led *led = container_of(cdev, struct lcdseg_led, cdev);

	lcdseg_request(led->lcd, &led->request, brightness);
}

static enum led_brightness lcdseg_led_get(struct led_classdev *cdev)
{
	struct lcdseg_led *led = container_of(cdev, struct lcdseg_led, cdev);
	struct lcdseg *lcd = led->lcd;
	unsigned int brightness;

	lcdseg_lock(lcd);
	brightness = lcdseg_indicator_read(led->request.indicator, &lcd->state);
	lcdseg_unlock(lcd);

	return brightness;
}

/*
 * The LED core removes the trigger first and the attributes last. A trigger that
 * was set in between would go on running in freed memory.
 */
static void lcdseg_led_freeze(void *data)
{
	struct led_classdev *cdev = data;

	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);
}

/* No request may outlive its LED. */
static void lcdseg_draw_requests(void *lcd)
{
	lcdseg_lock(lcd);
	lcdseg_unlock(lcd);
}

static int lcdseg_led_register(struct lcdseg *lcd, struct fwnode_handle *node,
			       const struct lcdseg_indicator *indicator)
{
	struct led_init_data init_data = {
		.fwnode = node,
		.devicename = lcd->name,
		.devname_mandatory = true,
	};
	struct lcdseg_led *led;
	int err;

	led = devm_kzalloc(lcd->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	INIT_LIST_HEAD(&led->request.node);
	err = devm_add_action(lcd->dev, lcdseg_draw_requests, lcd);
	if (err)
		return err;

	led->request.indicator = indicator;
	led->cdev.max_brightness = indicator->highest;
	led->cdev.brightness_set = lcdseg_led_set;
	led->cdev.brightness_get = lcdseg_led_get;

	/* "keep" is the same as "off", since the chips cannot be read. */
	if (fwnode_property_match_string(node, "default-state", "on") >= 0)
		lcdseg_led_set(&led->cdev, indicator->highest);

	err = devm_led_classdev_register_ext(lcd->dev, &led->cdev, &init_data);
	if (err)
		return dev_err_probe(lcd->dev, err, "%pfw: cannot register the LED\n", node);

	return devm_add_action_or_reset(lcd->dev, lcdseg_led_freeze, &led->cdev);
}

int devm_lcdseg_leds_register(struct lcdseg *lcd)
{
	struct fwnode_handle *node, *leds = device_get_named_child_node(lcd->dev, "leds");
	unsigned int index = 0;
	int err = 0;

	fwnode_for_each_available_child_node(leds, node) {
		if (index == lcd->glass->nr_indicators)
			break;

		err = lcdseg_led_register(lcd, node, &lcd->glass->indicators[index++]);
		if (err)
			break;
	}
	fwnode_handle_put(node);
	fwnode_handle_put(leds);

	return err;
}
