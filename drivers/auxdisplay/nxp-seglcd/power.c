// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supplies, the clock, the reset line, and the chip's start-up and
 * power-down commands. Glass that is driven without a clock sees a DC voltage,
 * which ruins it, so the order matters.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "seglcd.h"

#define SEGLCD_RESET_PULSE_US	10
/* After power-on or a reset pulse. */
#define SEGLCD_RESET_WAIT_US	1000

/* Returns NULL if the board has no such supply. */
static struct regulator *seglcd_get_supply(struct seglcd *lcd, const char *name)
{
	struct regulator *supply = devm_regulator_get_optional(lcd->dev, name);
	struct seglcd_power *power = &lcd->power;

	if (PTR_ERR(supply) == -ENODEV)
		return NULL;
	if (IS_ERR(supply))
		return ERR_PTR(dev_err_probe(lcd->dev, PTR_ERR(supply), "cannot get %s-supply\n",
					     name));

	power->supplies[power->nr_supplies++] = (struct regulator_bulk_data) {
		.supply = name,
		.consumer = supply,
	};

	return supply;
}

int seglcd_power_get(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;

	power->vdd = seglcd_get_supply(lcd, "vdd");
	if (IS_ERR(power->vdd))
		return PTR_ERR(power->vdd);

	power->vlcd = seglcd_get_supply(lcd, "vlcd");
	if (IS_ERR(power->vlcd))
		return PTR_ERR(power->vlcd);

	power->clk = devm_clk_get_optional(lcd->dev, NULL);
	if (IS_ERR(power->clk))
		return dev_err_probe(lcd->dev, PTR_ERR(power->clk), "cannot get clocks\n");

	if (!lcd->chip->has_reset_pin && device_property_present(lcd->dev, "reset-gpios"))
		return dev_err_probe(lcd->dev, -EINVAL, "reset-gpios: the %s has no such pin\n",
				     lcd->chip->name);

	power->reset = devm_gpiod_get_optional(lcd->dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(power->reset))
		return dev_err_probe(lcd->dev, PTR_ERR(power->reset), "cannot get reset-gpios\n");

	return 0;
}

/* Does whatever is still to do, so it can be tried again after an error. */
int seglcd_power_on(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	int ret;

	if (!power->supplies_on) {
		ret = regulator_bulk_enable(power->nr_supplies, power->supplies);
		if (ret)
			return ret;
		power->supplies_on = true;
	}

	if (!power->clock_on) {
		ret = clk_prepare_enable(power->clk);
		if (ret)
			return ret;
		power->clock_on = true;
	}

	return 0;
}

/* From any state to initialized and calibrated. */
int seglcd_power_initialize(struct seglcd *lcd)
{
	const struct seglcd_chip *chip = lcd->chip;
	unsigned int i;
	int ret;

	seglcd_cache_forget(&lcd->cache);

	if (lcd->power.reset) {
		gpiod_set_value_cansleep(lcd->power.reset, 1);
		fsleep(SEGLCD_RESET_PULSE_US);
		gpiod_set_value_cansleep(lcd->power.reset, 0);
	}
	/* Even without a pulse: a chip that was lost may only just have its power back. */
	fsleep(SEGLCD_RESET_WAIT_US);

	for (i = 0; i < chip->nr_start; i++) {
		const struct seglcd_start_step *step = &chip->start[i];

		seglcd_frame_add(&lcd->frame, SEGLCD_COMMANDS, step->bytes, step->len);
		ret = seglcd_frame_flush(&lcd->frame);
		/* A transfer that failed may still have started the step. */
		fsleep(step->wait_ms * USEC_PER_MSEC);
		if (ret)
			return ret;
	}

	return 0;
}

static int seglcd_send_power_down(struct seglcd *lcd)
{
	struct seglcd_settings settings = lcd->up ? lcd->cache.sent : lcd->settings;
	const struct seglcd_chip *chip = lcd->chip;
	unsigned int i;
	int ret;

	ret = lcd->up ? 0 : seglcd_power_initialize(lcd);
	if (ret)
		return ret;

	for (i = 0; i < chip->nr_stop; i++) {
		settings.field[chip->stop[i].field] = chip->stop[i].value;
		/* A fresh chip is dark. On the way to the last step, its pump would start. */
		if (lcd->up || i == chip->nr_stop - 1)
			seglcd_cache_send(&lcd->cache, &lcd->frame, &settings);
	}
	lcd->up = false;

	return seglcd_frame_flush(&lcd->frame);
}

static void seglcd_hold_reset(struct seglcd_power *power)
{
	if (power->reset)
		gpiod_set_value_cansleep(power->reset, 1);
}

static void seglcd_stop_clock(struct seglcd_power *power)
{
	if (power->clock_on)
		clk_disable_unprepare(power->clk);
	power->clock_on = false;
}

/* Returns an error if the display may still be on. */
int seglcd_power_off(struct seglcd *lcd)
{
	struct seglcd_power *power = &lcd->power;
	int ret;

	if (!power->supplies_on)
		return 0;

	ret = seglcd_send_power_down(lcd);
	if (ret)
		ret = seglcd_send_power_down(lcd);

	/* Reset darkens a chip that does not listen. One that never did was never lit. */
	if (ret && (power->reset || !lcd->frame.answered)) {
		seglcd_hold_reset(power);
		ret = 0;
	}

	/* A clock left running does less harm than one stopped under a live display. */
	if (!ret)
		seglcd_stop_clock(power);

	if (!regulator_bulk_disable(power->nr_supplies, power->supplies))
		power->supplies_on = false;

	/* Unless the supply is shared or fixed, the chip is off now and wants its pins low. */
	if (power->vdd && !regulator_is_enabled(power->vdd)) {
		seglcd_hold_reset(power);
		seglcd_stop_clock(power);
		ret = 0;
	}

	return ret;
}
