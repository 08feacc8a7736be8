// SPDX-License-Identifier: GPL-2.0-only
/* A board's I2C adapter. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE 9

int sim_i2c_send(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	/* Tests make the driver's allocations fail; this one must not. */
	u8 *buf __free(kfree) = kzalloc(msg->len + 1, GFP_KERNEL | __GFP_NOFAIL);
	struct sim_transfer t = {
		.buf = buf,
		.len = msg->len + 1,
		.byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / i2c->hz),
		.i2c_hz = i2c->hz,
		.ignores_nak = (msg->flags & I2C_M_IGNORE_NAK) &&
			       (i2c->functionality & I2C_FUNC_PROTOCOL_MANGLING),
	};
	bool read = msg->flags & I2C_M_RD;
	int ret;

	buf[0] = i2c_8bit_addr_from_msg(msg);
	if (!read)
		memcpy(buf + 1, msg->buf, msg->len);
	/* A transfer to an unused address is counted on the board that has the bus. */
	ret = sim_board_transfer(sim_board_at(i2c->board, msg->addr) ?: i2c->board, &t);
	if (ret && i2c->logs_failures)
		dev_err(&i2c->adapter.dev, "transfer failed: %d\n", ret);
	if (read && !ret)
		memcpy(msg->buf, buf + 1, msg->len);
	return ret;
}

int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	for (int i = 0; i < count; i++)
		if ((msgs[i].flags & (I2C_M_TEN | I2C_M_RECV_LEN)) || msgs[i].len >= PAGE_SIZE)
			return -EOPNOTSUPP;

	for (int i = 0; i < count; i++) {
		int ret = sim_i2c_send(i2c_get_adapdata(adapter), &msgs[i]);

		if (ret)
			return ret;
	}
	return count;
}

u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return i2c->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

/* The limit of the slowest chip on the bus */
static u32 top_speed(struct sim_board *board)
{
	u32 hz = board->chip->model ? board->chip->model->i2c_hz : I2C_MAX_FAST_MODE_FREQ;
	struct sim_board *other;

	list_for_each_entry(other, &board->neighbours, neighbours)
		hz = min(hz, other->chip->model->i2c_hz);
	return hz;
}

static int read_quirk(struct sim_i2c *i2c, const char *name, u16 *limit)
{
	struct sim_board *board = i2c->board;
	u32 len;

	if (!fwnode_property_present(board->node, name))
		return 0;
	if (fwnode_property_read_u32(board->node, name, &len) || !len || len > U16_MAX)
		return sim_refuse(board, name);
	*limit = len;
	i2c->adapter.quirks = &i2c->quirks;
	return 0;
}

static int read_limits(struct sim_i2c *i2c, struct device_node *node)
{
	struct sim_board *board = i2c->board;

	i2c->hz = top_speed(board);
	of_property_read_u32(node, "clock-frequency", &i2c->hz);
	if (i2c->hz < 1000)
		return sim_refuse(board, "clock-frequency");

	return read_quirk(i2c, "max-write-len", &i2c->quirks.max_write_len) ?:
	       read_quirk(i2c, "max-read-len", &i2c->quirks.max_read_len);
}

/* The node may be NULL, and the number -1 for any. */
struct i2c_adapter *sim_add_i2c(struct sim_board *board, struct device_node *node, int number,
				const char *name)
{
	struct sim_i2c *i2c __free(kfree) = kzalloc(sizeof(*i2c), GFP_KERNEL);
	struct i2c_adapter *adapter;
	int ret;

	if (!i2c)
		return ERR_PTR(-ENOMEM);
	i2c->board = board;
	i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	i2c->logs_failures = fwnode_property_present(board->node, "logs-failures");

	adapter = &i2c->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = &plain_algorithm;
	adapter->nr = number;
	adapter->dev.parent = board->dev;
	device_set_node(&adapter->dev, of_fwnode_handle(node));
	strscpy(adapter->name, name);
	i2c_set_adapdata(adapter, i2c);

	sim_choose_smbus(i2c);
	ret = sim_choose_real_adapter(i2c) ?: read_limits(i2c, node) ?:
	      i2c_add_numbered_adapter(adapter);
	return ret ? ERR_PTR(ret) : &no_free_ptr(i2c)->adapter;
}

void sim_remove_i2c(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	i2c_del_adapter(adapter);
	kfree(i2c);
}
