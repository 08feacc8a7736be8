// SPDX-License-Identifier: GPL-2.0-only
/* NXP segment LCD controllers on SPI. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "bus.h"
#include "chip.h"

#define SEGLCD_SPI_MAX_HZ	5000000U

/* The first byte of a transfer. That a read needs no more than this is unconfirmed. */
#define SEGLCD_SPI_WRITE	0x20
#define SEGLCD_SPI_READ		0xa0

static int seglcd_spi_write(struct device *dev, const u8 *buf, size_t len)
{
	u8 tx[1 + SEGLCD_MAX_WRITE] = { SEGLCD_SPI_WRITE };

	memcpy(&tx[1], buf, len);

	/* Unlike spi_write(), this copies to memory that is safe for DMA. */
	return spi_write_then_read(to_spi_device(dev), tx, 1 + len, NULL, 0);
}

static int seglcd_spi_read(struct device *dev)
{
	return spi_w8r8(to_spi_device(dev), SEGLCD_SPI_READ);
}

static int seglcd_spi_probe(struct spi_device *spi)
{
	struct seglcd_bus bus = {
		.write = seglcd_spi_write,
		.max_write = spi_max_transfer_size(spi) - 1,
	};
	int ret;

	if ((spi->mode & SPI_3WIRE) || device_property_read_bool(&spi->dev, "nxp,sdio-readback"))
		bus.read = seglcd_spi_read;

	spi->mode &= ~SPI_MODE_X_MASK;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, SEGLCD_SPI_MAX_HZ);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set the bus up\n");

	return nxp_seglcd_probe(&spi->dev, spi_get_device_match_data(spi), &bus);
}

static void seglcd_spi_shutdown(struct spi_device *spi)
{
	nxp_seglcd_shutdown(&spi->dev);
}

static const struct of_device_id seglcd_spi_of_ids[] = {
	{ .compatible = "nxp,pca8546", .data = &nxp_seglcd_pca8546 },
	{ .compatible = "nxp,pca8547", .data = &nxp_seglcd_pca8547 },
	{ .compatible = "nxp,pcf8545", .data = &nxp_seglcd_pcf8545 },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_spi_of_ids);

static const struct spi_device_id seglcd_spi_ids[] = {
	{ .name = "pca8546", .driver_data = (kernel_ulong_t)&nxp_seglcd_pca8546 },
	{ .name = "pca8547", .driver_data = (kernel_ulong_t)&nxp_seglcd_pca8547 },
	{ .name = "pcf8545", .driver_data = (kernel_ulong_t)&nxp_seglcd_pcf8545 },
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
MODULE_LICENSE("GPL");
