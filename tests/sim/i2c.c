// SPDX-License-Identifier: GPL-2.0-only
/* A board's I2C adapter, in its full and its limited forms. */
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "board.h"

#define CLOCKS_PER_BYTE 9

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_board *board;
	u32 functionality;
	unsigned int byte_ns;
};

/* What no chip answers is put down to the board that has the bus. */
static struct sim_board *addressed_board(struct sim_i2c *i2c, u16 address)
{
	struct sim_board *other;

	list_for_each_entry(other, &i2c->board->neighbours, neighbours)
		if (other->chip.wiring.address == address)
			return other;
	return i2c->board;
}

static int send_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	/* A driver's allocations are failed on purpose; those of a bus must hold. */
	u8 *buf __free(kfree) = kzalloc(msg->len + 1, GFP_KERNEL | __GFP_NOFAIL);
	struct sim_transfer t = { .buf = buf, .len = msg->len + 1, .byte_ns = i2c->byte_ns };
	bool read = msg->flags & I2C_M_RD;
	int ret;

	buf[0] = i2c_8bit_addr_from_msg(msg);
	if (!read)
		memcpy(buf + 1, msg->buf, msg->len);
	ret = sim_board_transfer(addressed_board(i2c, msg->addr), &t);
	if (read && !ret)
		memcpy(msg->buf, buf + 1, msg->len);
	return ret;
}

static int plain_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	for (int i = 0; i < count; i++)
		if ((msgs[i].flags & (I2C_M_TEN | I2C_M_RECV_LEN)) || msgs[i].len >= PAGE_SIZE)
			return -EOPNOTSUPP;

	for (int i = 0; i < count; i++) {
		int ret = send_message(i2c_get_adapdata(adapter), &msgs[i]);

		if (ret)
			return ret;
	}
	return count;
}

static u32 smbus_function(char read_write, int size)
{
	if (read_write == I2C_SMBUS_READ)
		return size == I2C_SMBUS_BYTE ? I2C_FUNC_SMBUS_READ_BYTE : 0;

	switch (size) {
	case I2C_SMBUS_BYTE_DATA:
		return I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	case I2C_SMBUS_WORD_DATA:
		return I2C_FUNC_SMBUS_WRITE_WORD_DATA;
	case I2C_SMBUS_BLOCK_DATA:
		return I2C_FUNC_SMBUS_WRITE_BLOCK_DATA;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		return I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	default:
		return 0;
	}
}

static int smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		      char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	u8 buf[2 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = buf, .len = 1 };

	if (!(smbus_function(read_write, size) & i2c->functionality))
		return -EOPNOTSUPP;

	switch (size) {
	case I2C_SMBUS_BYTE:
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
		return send_message(i2c, &msg);
	case I2C_SMBUS_BYTE_DATA:
		buf[msg.len++] = data->byte;
		break;
	case I2C_SMBUS_WORD_DATA:
		buf[msg.len++] = data->word;
		buf[msg.len++] = data->word >> 8;
		break;
	default:
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		/* A true SMBus block has its length on the wire. */
		if (size == I2C_SMBUS_BLOCK_DATA)
			buf[msg.len++] = data->block[0];
		memcpy(buf + msg.len, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	}

	/* The core checks quirks only for plain transfers. */
	if (i2c->quirks.max_write_len && msg.len > i2c->quirks.max_write_len)
		return -EOPNOTSUPP;
	return send_message(i2c, &msg);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return i2c->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.xfer = plain_xfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_xfer,
	.functionality = functionality,
};

static u32 read_functionality(struct device_node *node)
{
	u32 smbus = 0;

	if (of_property_present(node, "smbus-i2c-block"))
		smbus |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	if (of_property_present(node, "smbus-basic"))
		smbus |= I2C_FUNC_SMBUS_WRITE_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_WORD_DATA |
			 I2C_FUNC_SMBUS_WRITE_BLOCK_DATA;
	if (!smbus)
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return of_property_present(node, "no-read") ? smbus : smbus | I2C_FUNC_SMBUS_READ_BYTE;
}

int sim_add_i2c(struct sim_board *board, struct device_node *node)
{
	u32 hz = I2C_MAX_FAST_MODE_FREQ, max_write_len = 0;
	struct i2c_adapter *adapter;
	struct sim_i2c *i2c;

	of_property_read_u32(node, "clock-frequency", &hz);
	if (hz < 1000)
		return dev_err_probe(board->dev, -EINVAL, "bad clock-frequency\n");
	if (of_property_present(board->node, "max-write-len") &&
	    (of_property_read_u32(board->node, "max-write-len", &max_write_len) ||
	     !max_write_len || max_write_len > U16_MAX))
		return dev_err_probe(board->dev, -EINVAL, "bad max-write-len\n");

	i2c = devm_kzalloc(board->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->board = board;
	i2c->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / hz);
	i2c->functionality = read_functionality(board->node);
	i2c->quirks.max_write_len = max_write_len;

	adapter = &i2c->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = i2c->functionality & I2C_FUNC_I2C ? &plain_algorithm : &smbus_algorithm;
	adapter->quirks = max_write_len ? &i2c->quirks : NULL;
	adapter->dev.parent = board->dev;
	device_set_node(&adapter->dev, of_fwnode_handle(node));
	strscpy(adapter->name, board->name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, i2c);
	return devm_i2c_add_adapter(board->dev, adapter);
}
