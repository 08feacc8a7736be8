// SPDX-License-Identifier: GPL-2.0-only
/* NXP segment LCD controllers on I2C. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "bus.h"
#include "chip.h"
#include "compat.h"

#define SEGLCD_SMBUS_SHORT	(I2C_FUNC_SMBUS_WRITE_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_WORD_DATA)

static int seglcd_i2c_write(struct device *dev, const u8 *buf, size_t len)
{
	int ret = i2c_master_send(to_i2c_client(dev), buf, len);

	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

static int seglcd_i2c_write_block(struct device *dev, const u8 *buf, size_t len)
{
	return i2c_smbus_write_i2c_block_data(to_i2c_client(dev), buf[0], len - 1, &buf[1]);
}

/* A true SMBus block would not do: the chip would take its count for data. */
static int seglcd_i2c_write_short(struct device *dev, const u8 *buf, size_t len)
{
	if (len == 2)
		return i2c_smbus_write_byte_data(to_i2c_client(dev), buf[0], buf[1]);

	return i2c_smbus_write_word_data(to_i2c_client(dev), buf[0], buf[2] << 8 | buf[1]);
}

static int seglcd_i2c_read(struct device *dev)
{
	return i2c_smbus_read_byte(to_i2c_client(dev));
}

static int seglcd_i2c_probe(struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	struct seglcd_bus bus = { };

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		bus.write = seglcd_i2c_write;
		bus.max_write = SIZE_MAX;
	} else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		bus.write = seglcd_i2c_write_block;
		bus.max_write = 1 + I2C_SMBUS_BLOCK_MAX;
	} else if (i2c_check_functionality(adapter, SEGLCD_SMBUS_SHORT)) {
		bus.write = seglcd_i2c_write_short;
		bus.max_write = 3;
	}

	if (adapter->quirks && adapter->quirks->max_write_len)
		bus.max_write = min_t(size_t, bus.max_write, adapter->quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_BYTE)) {
		bus.read = seglcd_i2c_read;
		bus.has_status = true;
	}

	return nxp_seglcd_probe(&client->dev, i2c_get_match_data(client), &bus);
}

static void seglcd_i2c_shutdown(struct i2c_client *client)
{
	nxp_seglcd_shutdown(&client->dev);
}

static const struct of_device_id seglcd_i2c_of_ids[] = {
	{ .compatible = "nxp,pca85134", .data = &nxp_seglcd_pca85134 },
	{ .compatible = "nxp,pca8546", .data = &nxp_seglcd_pca8546 },
	{ .compatible = "nxp,pca8547", .data = &nxp_seglcd_pca8547 },
	{ .compatible = "nxp,pcf85134", .data = &nxp_seglcd_pcf85134 },
	{ .compatible = "nxp,pcf8534", .data = &nxp_seglcd_pcf85134 },
	{ .compatible = "nxp,pcf8545", .data = &nxp_seglcd_pcf8545 },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_i2c_of_ids);

static const struct i2c_device_id seglcd_i2c_ids[] = {
	{ .name = "pca85134", .driver_data = (kernel_ulong_t)&nxp_seglcd_pca85134 },
	{ .name = "pca8546", .driver_data = (kernel_ulong_t)&nxp_seglcd_pca8546 },
	{ .name = "pca8547", .driver_data = (kernel_ulong_t)&nxp_seglcd_pca8547 },
	{ .name = "pcf85134", .driver_data = (kernel_ulong_t)&nxp_seglcd_pcf85134 },
	{ .name = "pcf8534", .driver_data = (kernel_ulong_t)&nxp_seglcd_pcf85134 },
	{ .name = "pcf8545", .driver_data = (kernel_ulong_t)&nxp_seglcd_pcf8545 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, seglcd_i2c_ids);

static struct i2c_driver seglcd_i2c_driver = {
	.driver = {
		.name = "nxp-seglcd-i2c",
		.of_match_table = seglcd_i2c_of_ids,
		.dev_groups = nxp_seglcd_groups,
		.pm = pm_sleep_ptr(&nxp_seglcd_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.SEGLCD_I2C_PROBE = seglcd_i2c_probe,
	.shutdown = seglcd_i2c_shutdown,
	.id_table = seglcd_i2c_ids,
};
module_i2c_driver(seglcd_i2c_driver);

MODULE_DESCRIPTION("NXP segment LCD controllers on I2C");
MODULE_LICENSE("GPL");
