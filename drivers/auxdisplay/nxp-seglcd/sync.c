// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the chip in sync with the settings and the picture, across faults and suspend. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "seglcd.h"

#define SEGLCD_FIRST_RETRY_MS	125U
#define SEGLCD_LAST_RETRY_MS	1000U
/* Many adapters log each failed transfer, so retry less often after the first minute. */
#define SEGLCD_FAST_RETRY_TIME	(60 * HZ)
#define SEGLCD_SLOW_RETRY_MS	30000U
/* If the chip is lost again within this time, the back-off does not start over. */
#define SEGLCD_HEALTHY_TIME	(10 * HZ)

/* A loose wire must not fill the disk. */
#define SEGLCD_LOGGED_LOSSES	10
#define SEGLCD_LOGGED_INTERVAL	(600 * HZ)

/* Noise at boot or a slow supply must not be mistaken for a missing chip. */
#define SEGLCD_PROBE_TRIES	5
#define SEGLCD_PROBE_PAUSE_MS	100

/* Every chip of a cascade acknowledges commands, but only the selected one acknowledges data. */
#define SEGLCD_NO_DATA \
	"cannot write the display data (%pe); check nxp,subaddresses against pins A0 to A2\n"

static void seglcd_copy_picture(struct seglcd *lcd, const struct seglcd_settings *settings,
				struct seglcd_image *image)
{
	struct seglcd_shape shape = seglcd_shape(lcd, settings);

	seglcd_picture_copy(&lcd->picture, image);
	seglcd_image_reshape(image, &shape);
}

static noinline_for_stack void seglcd_draw(struct seglcd *lcd,
					   const struct seglcd_settings *settings)
{
	struct seglcd_image image;

	seglcd_copy_picture(lcd, settings, &image);
	lcd->link.ops->draw(&lcd->link, seglcd_mode(lcd, settings), &image);
}

/* After initialization or a mode change the RAM is undefined: stay off until it is written. */
static int seglcd_draw_while_off(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	struct seglcd_settings off = *settings;
	struct seglcd_link *link = &lcd->link;
	ktime_t settled;
	int ret;

	off.field[SEGLCD_ENABLE] = 0;
	link->ops->set(link, &off);
	ret = link->ops->flush(link);
	if (ret)
		return ret;

	if (lcd->up || !off.field[SEGLCD_PUMP]) {
		seglcd_draw(lcd, settings);
		return 0;
	}

	/* The pump settles meanwhile. */
	settled = ktime_add_ms(ktime_get(), lcd->chip->pump->settle_ms);
	seglcd_draw(lcd, settings);
	ret = link->ops->flush(link);
	if (!ret)
		seglcd_sleep_us(max_t(s64, 1 + ktime_us_delta(settled, ktime_get()), 0));

	return ret;
}

/* Every update and every bring-up goes through here. */
static int seglcd_try_send(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	int ret = 0;

	/* Send the picture first, so that a page is complete before it is shown. */
	if (!lcd->up)
		ret = seglcd_power_on(lcd) ?: seglcd_power_initialize(lcd) ?:
		      seglcd_draw_while_off(lcd, settings);
	else if (settings->field[SEGLCD_MUX] != lcd->settings.field[SEGLCD_MUX])
		ret = seglcd_draw_while_off(lcd, settings);
	else
		seglcd_draw(lcd, settings);
	if (ret)
		return ret;

	lcd->link.ops->set(&lcd->link, settings);

	return lcd->link.ops->flush(&lcd->link);
}

struct seglcd_update {
	struct seglcd *lcd;
	const struct seglcd_settings *settings;
};

/* Part of an interrupted transfer may have arrived, so whatever it could change is sent again. */
static int seglcd_send_again(void *data)
{
	struct seglcd_update *update = data;
	struct seglcd *lcd = update->lcd;

	if (memcmp(update->settings, &lcd->settings, sizeof(lcd->settings)))
		lcd->up = false;
	lcd->link.ops->forget_picture(&lcd->link);

	return seglcd_try_send(lcd, update->settings);
}

static int seglcd_send(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	struct seglcd_update update = { lcd, settings };
	int ret = seglcd_try_send(lcd, settings);

	if (seglcd_interrupted(ret))
		ret = seglcd_call_without_signals(seglcd_send_again, &update);

	return ret;
}

static void seglcd_retry_later(struct seglcd *lcd)
{
	unsigned long now = jiffies;

	if (!lcd->error && now - lcd->failed_at > SEGLCD_HEALTHY_TIME)
		lcd->retry_ms = 0;
	lcd->retry_ms = clamp(2 * lcd->retry_ms, SEGLCD_FIRST_RETRY_MS, SEGLCD_LAST_RETRY_MS);
	lcd->failed_at = now;

	if (!lcd->error)
		lcd->lost_at = now;
	else if (now - lcd->lost_at >= SEGLCD_FAST_RETRY_TIME)
		lcd->retry_ms = SEGLCD_SLOW_RETRY_MS;

	mod_delayed_work(system_freezable_wq, &lcd->update_work, msecs_to_jiffies(lcd->retry_ms));
}

/* Updates the state of the chip from the result of an access, and returns that result. */
static int seglcd_record_result(struct seglcd *lcd, int ret)
{
	if (ret)
		seglcd_retry_later(lcd);

	if (ret && !lcd->error) {
		lcd->loss_logged = __ratelimit(&lcd->loss_limit);
		if (lcd->loss_logged)
			dev_err(lcd->dev, "lost the chip (%pe), will keep trying\n", ERR_PTR(ret));
	} else if (!ret && lcd->error && lcd->loss_logged) {
		dev_info(lcd->dev, "the chip is back\n");
	}

	lcd->error = ret;
	lcd->up = !ret;

	return ret;
}

static int seglcd_sync(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->state != SEGLCD_ACTIVE)
		return lcd->state == SEGLCD_GONE ? -ENODEV : 0;

	/* This does everything that the work would. Later changes queue it again. */
	cancel_delayed_work(&lcd->update_work);

	return seglcd_record_result(lcd, seglcd_send(lcd, settings));
}

/* Sends @settings to the chip, and keeps them unless there is an error. */
int seglcd_apply(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	struct seglcd_shape shape = seglcd_shape(lcd, settings);
	int ret;

	if (seglcd_vlcd_may_exceed(lcd, settings))
		return -ERANGE;

	ret = seglcd_sync(lcd, settings);
	if (ret)
		return ret;

	if (seglcd_vlcd_min_uv(lcd, settings) > seglcd_vlcd_min_uv(lcd, &lcd->settings))
		seglcd_warn_low_vlcd(lcd, settings);

	lcd->settings = *settings;
	seglcd_picture_reshape(&lcd->picture, &shape);
	if (IS_ENABLED(CONFIG_NXP_SEGLCD_FB))
		seglcd_fb_update_blank(lcd);

	return 0;
}

int seglcd_set_field(struct seglcd *lcd, enum seglcd_field_id id, u8 value)
{
	struct seglcd_settings settings;

	guard(mutex)(&lcd->lock);
	settings = lcd->settings;
	settings.field[id] = value;

	return seglcd_apply(lcd, &settings);
}

/* For a writer that waits for the result. A lost chip is retried immediately. */
int seglcd_flush(struct seglcd *lcd)
{
	return seglcd_sync(lcd, &lcd->settings);
}

/* For periodic writers, which must not bypass the back-off. */
void seglcd_flush_unless_lost(struct seglcd *lcd)
{
	if (!lcd->error)
		seglcd_flush(lcd);
}

/*
 * For a caller that blocks page faults, and so must not wait for the lock: its
 * holder may be switching a supply, which can itself wait for a page fault.
 */
void seglcd_flush_or_queue(struct seglcd *lcd)
{
	if (mutex_trylock(&lcd->lock)) {
		seglcd_flush_unless_lost(lcd);
		mutex_unlock(&lcd->lock);
	} else {
		queue_delayed_work(system_freezable_wq, &lcd->update_work, 0);
	}
}

/* Safe in any context. While the chip is lost, the work is already queued as the retry. */
void seglcd_flush_soon(struct seglcd *lcd)
{
	queue_delayed_work(system_freezable_wq, &lcd->update_work,
			   msecs_to_jiffies(SEGLCD_GATHER_MS));
}

static void seglcd_update_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(to_delayed_work(work), struct seglcd, update_work);

	guard(mutex)(&lcd->lock);
	seglcd_flush(lcd);
}

int seglcd_reset(struct seglcd *lcd)
{
	lcd->up = false;

	return seglcd_flush(lcd);
}

static int seglcd_read_link_sensor(void *data)
{
	struct seglcd_link *link = data;

	return link->ops->read_sensor(link);
}

int seglcd_read_sensor(struct seglcd *lcd)
{
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (lcd->state != SEGLCD_ACTIVE)
		return lcd->state == SEGLCD_GONE ? -ENODEV : -EAGAIN;
	if (lcd->error)
		return lcd->error;

	ret = seglcd_read_link_sensor(&lcd->link);
	if (seglcd_interrupted(ret))
		ret = seglcd_call_without_signals(seglcd_read_link_sensor, &lcd->link);

	return ret < 0 ? seglcd_record_result(lcd, ret) : ret;
}

/* The chip must be up. */
void seglcd_refresh(struct seglcd *lcd)
{
	struct seglcd_image image;
	int ret;

	seglcd_copy_picture(lcd, &lcd->settings, &image);
	ret = lcd->link.ops->refresh(&lcd->link, &lcd->settings, seglcd_mode(lcd, &lcd->settings),
				     &image);
	if (ret == SEGLCD_NEEDS_RESET)
		seglcd_reset(lcd);
	else
		seglcd_record_result(lcd, ret);
}

void seglcd_sync_init(struct seglcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->update_work, seglcd_update_work);
	ratelimit_state_init(&lcd->loss_limit, SEGLCD_LOGGED_INTERVAL, SEGLCD_LOGGED_LOSSES);
}

/* The caller must call seglcd_stop() later, even if this fails. */
int seglcd_start(struct seglcd *lcd)
{
	unsigned int tries = SEGLCD_PROBE_TRIES;
	int ret;

	guard(mutex)(&lcd->lock);

	ret = seglcd_power_on(lcd);
	if (ret)
		return seglcd_err_probe(lcd->dev, ret, "cannot enable a supply or the clock\n");

	while ((ret = seglcd_send(lcd, &lcd->settings)) && --tries)
		msleep(SEGLCD_PROBE_PAUSE_MS);

	if (ret == SEGLCD_WRONG_CHIP)
		return seglcd_err_probe(lcd->dev, -ENODEV,
					"compatible: the device that answers is not a %s\n",
					lcd->name);
	if (!lcd->link.answered)
		return seglcd_err_probe(lcd->dev, -ENXIO,
					"no %s answers (%pe); check its wiring, power and address\n",
					lcd->name, ERR_PTR(ret));

	if (ret && lcd->chip->select_opcode) {
		/* A creator that waits for a report can correct its description at once. */
		if (dev_get_platdata(lcd->dev))
			return seglcd_err_probe(lcd->dev, -ENXIO, SEGLCD_NO_DATA, ERR_PTR(ret));
		dev_warn(lcd->dev, SEGLCD_NO_DATA, ERR_PTR(ret));
	}

	/* The chip is present, so treat an error like any later one and retry. */
	seglcd_record_result(lcd, ret);

	return 0;
}

/* Powers the chip down, until resume (SEGLCD_SUSPENDED) or permanently (SEGLCD_GONE). */
void seglcd_stop(struct seglcd *lcd, enum seglcd_state state)
{
	int ret;

	scoped_guard(mutex, &lcd->lock) {
		ret = seglcd_power_down(lcd);
		if (ret)
			dev_err(lcd->dev, "cannot switch the display off (%pe)\n", ERR_PTR(ret));
		if (state == SEGLCD_GONE || seglcd_power_has_one_rail(lcd))
			seglcd_power_release(lcd);
		lcd->state = state;
	}

	cancel_delayed_work_sync(&lcd->update_work);
}

void seglcd_resume(struct seglcd *lcd)
{
	guard(mutex)(&lcd->lock);
	lcd->state = SEGLCD_ACTIVE;
	seglcd_reset(lcd);
}
