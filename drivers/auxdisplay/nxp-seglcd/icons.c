// SPDX-License-Identifier: GPL-2.0-only
/* Icons, as LED class devices. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "compat.h"
#include "seglcd.h"

struct seglcd_icon {
	struct led_classdev led;
	struct seglcd *lcd;
	struct seglcd_element element;
};

/* Triggers call this in atomic context. */
static void seglcd_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct seglcd_icon *icon = container_of(led, struct seglcd_icon, led);

	seglcd_picture_set(&icon->lcd->picture, icon->element, brightness);
	seglcd_flush_soon(icon->lcd);
}

/* The framebuffer may have written the element since. */
static enum led_brightness seglcd_icon_get(struct led_classdev *led)
{
	struct seglcd_icon *icon = container_of(led, struct seglcd_icon, led);

	return seglcd_picture_get(&icon->lcd->picture, icon->element) ? LED_ON : LED_OFF;
}

/* While it unregisters, the LED core would still take a new trigger and start its timer. */
static void seglcd_icon_close(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);
	led_sysfs_disable(led);
}

static int seglcd_icon_register(struct seglcd *lcd, const struct seglcd_glass_icon *described)
{
	char unnamed[sizeof(":icon-7-8191")];
	struct led_init_data init_data = {
		.fwnode = described->node,
		.devicename = dev_name(lcd->dev),
		.devname_mandatory = true,
		.default_label = unnamed,
	};
	struct seglcd_icon *icon;
	int ret;

	icon = devm_kzalloc(lcd->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->lcd = lcd;
	icon->element = described->element;
	icon->led.max_brightness = LED_ON;
	icon->led.brightness_set = seglcd_icon_set;
	icon->led.brightness_get = seglcd_icon_get;
	snprintf(unnamed, sizeof(unnamed), ":icon-%u-%u", icon->element.backplane,
		 icon->element.segment);

	if (led_init_default_state_get(described->node) == LEDS_DEFSTATE_ON)
		seglcd_icon_set(&icon->led, LED_ON);

	ret = devm_led_classdev_register_ext(lcd->dev, &icon->led, &init_data);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "%pfw: cannot register the LED\n",
				     described->node);

	return devm_add_action_or_reset(lcd->dev, seglcd_icon_close, &icon->led);
}

int seglcd_icons_register(struct seglcd *lcd)
{
	unsigned int i;
	int ret;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS)) {
		if (lcd->glass.nr_icons)
			dev_warn(lcd->dev, "no icons: the kernel lacks CONFIG_LEDS_CLASS\n");
		return 0;
	}

	for (i = 0; i < lcd->glass.nr_icons; i++) {
		ret = seglcd_icon_register(lcd, &lcd->glass.icons[i]);
		if (ret)
			return ret;
	}

	return 0;
}
