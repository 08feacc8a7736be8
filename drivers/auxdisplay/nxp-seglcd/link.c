// SPDX-License-Identifier: GPL-2.0-only
/* Connects a chip to its bus. */

#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "link.h"
#include "report.h"

/* The longest transfer at 100 kHz, with a margin. */
#define SEGLCD_BUS_IDLE_US	10000

struct seglcd_call {
	struct work_struct work;
	int (*function)(void *data);
	void *data;
	int result;
};

/* Not fsleep(), which may take twice as long while the display is off. */
void seglcd_sleep_us(unsigned int us)
{
	if (us)
		usleep_range(us, us + us / 32);
}

static void seglcd_call_work(struct work_struct *work)
{
	struct seglcd_call *call = container_of(work, struct seglcd_call, work);

	/* The adapter may still be sending the transfer that it stopped waiting for. */
	seglcd_sleep_us(SEGLCD_BUS_IDLE_US);
	call->result = call->function(call->data);
}

/*
 * Some adapters, such as the CP2112, fail every transfer of a task that has a
 * signal pending. A worker gets no signals, so it can finish that task's job.
 */
int seglcd_call_without_signals(int (*function)(void *data), void *data)
{
	struct seglcd_call call = { .function = function, .data = data };

	INIT_WORK_ONSTACK(&call.work, seglcd_call_work);
	queue_work(system_long_wq, &call.work);
	flush_work(&call.work);
	destroy_work_on_stack(&call.work);

	return call.result;
}

/* Only warnings: an address can be translated, and a chip may work with a faster clock. */
static void seglcd_link_check_i2c(const struct seglcd_link *link)
{
	const struct seglcd_chip *chip = link->chip;
	unsigned int last = chip->address + chip->nr_addresses - 1;

	if (link->bus.address < chip->address || link->bus.address > last)
		dev_warn(link->dev, "reg: this chip's addresses are from %#x to %#x\n",
			 chip->address, last);
	if (link->bus.hz > chip->max_i2c_hz)
		dev_warn(link->dev, "the bus's clock-frequency is above this chip's %u Hz\n",
			 chip->max_i2c_hz);
}

static int seglcd_link_setup_spi(const struct seglcd_link *link)
{
	u32 read_hz = link->bus.read ? link->chip->max_spi_read_hz : 0;
	u32 max_hz = read_hz ?: link->chip->max_spi_hz;

	if (link->bus.hz > max_hz)
		dev_info(link->dev, "spi-max-frequency: limiting the SPI clock to %u Hz\n", max_hz);

	return link->bus.setup(link->dev, max_hz);
}

int seglcd_link_attach(struct seglcd_link *link)
{
	int ret;

	if (link->bus.max_write < SEGLCD_MIN_WRITE)
		return seglcd_err_probe(link->dev, -EOPNOTSUPP,
					"the bus cannot write %d bytes at once\n",
					SEGLCD_MIN_WRITE);
	link->bus.max_write = min_t(size_t, link->bus.max_write, SEGLCD_MAX_WRITE);

	if (link->bus.is_spi) {
		ret = seglcd_link_setup_spi(link);
		if (ret)
			return seglcd_err_probe(link->dev, ret, "cannot set up the SPI bus\n");
	} else {
		seglcd_link_check_i2c(link);
	}

	if (link->chip->protocol != SEGLCD_REGISTERS)
		link->ops = &seglcd_command_ops;
	else if (IS_ENABLED(CONFIG_REGMAP))
		link->ops = &seglcd_register_ops;
	else
		return seglcd_err_probe(link->dev, -EOPNOTSUPP,
					"this chip needs a kernel with CONFIG_REGMAP\n");

	return link->ops->attach(link);
}
