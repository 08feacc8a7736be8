// SPDX-License-Identifier: GPL-2.0-only
/* NXP segment LCD controllers on SPI. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus.h"
#include "compat.h"

/* Unlike spi_write(), spi_write_then_read() copies to memory that is safe for DMA. */
static int seglcd_spi_write(struct device *dev, const u8 *buf, size_t len)
{
	return spi_write_then_read(to_spi_device(dev), buf, len, NULL, 0);
}

static int seglcd_spi_read(struct device *dev, u8 first, u8 *buf, size_t len)
{
	return spi_write_then_read(to_spi_device(dev), &first, 1, buf, len);
}

static int seglcd_spi_setup(struct device *dev, u32 max_hz)
{
	struct spi_device *spi = to_spi_device(dev);

	spi->mode &= ~SPI_MODE_X_MASK;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);

	return spi_setup(spi);
}

static int seglcd_spi_probe(struct spi_device *spi)
{
	struct seglcd_bus bus = {
		.write = seglcd_spi_write,
		.setup = seglcd_spi_setup,
		.max_write = spi_max_transfer_size(spi) - 1,
		.max_read = spi_max_transfer_size(spi) - 1,
		.is_spi = true,
	};

	if ((spi->mode & SPI_3WIRE) || device_property_read_bool(&spi->dev, "nxp,sdio-readback"))
		bus.read = seglcd_spi_read;
	device_property_read_u32(&spi->dev, "spi-max-frequency", &bus.hz);

	return nxp_seglcd_probe(&spi->dev, spi_get_device_match_data(spi), &bus);
}

static void seglcd_spi_shutdown(struct spi_device *spi)
{
	nxp_seglcd_shutdown(&spi->dev);
}

static const struct of_device_id seglcd_spi_of_ids[] = {
#define SEGLCD_I2C_CHIP(...)
#define SEGLCD_I2C_SPI_CHIP(part, ...) { .compatible = "nxp," #part, .data = #part },
#include "chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_spi_of_ids);

static const struct spi_device_id seglcd_spi_ids[] = {
#define SEGLCD_I2C_CHIP(...)
#define SEGLCD_I2C_SPI_CHIP(part, ...) { .name = #part, .driver_data = (kernel_ulong_t)#part },
#include "chip-list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, seglcd_spi_ids);

static struct spi_driver seglcd_spi_driver = {
	.driver = {
		.name = "nxp-seglcd-spi",
		.of_match_table = seglcd_spi_of_ids,
		.dev_groups = nxp_seglcd_groups,
		.pm = pm_sleep_ptr(&nxp_seglcd_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.probe = seglcd_spi_probe,
	.shutdown = seglcd_spi_shutdown,
	.id_table = seglcd_spi_ids,
};
module_spi_driver(seglcd_spi_driver);

MODULE_DESCRIPTION("NXP segment LCD controllers on SPI");
MODULE_IMPORT_NS(SEGLCD_NAMESPACE);
MODULE_LICENSE("GPL");
