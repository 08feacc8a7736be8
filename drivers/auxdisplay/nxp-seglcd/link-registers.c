// SPDX-License-Identifier: GPL-2.0-only
/*
 * The link to chips with registers, through regmap. There is a reset register,
 * then three for settings, then the RAM. That has a row for each backplane, with
 * column 0 in the lowest bit, as in the framebuffer.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/regmap.h>
#include <linux/string.h>

#include "link.h"
#include "report.h"

#define SEGLCD_REG_RESET	0x00
#define SEGLCD_REG_SETTINGS	0x01
#define SEGLCD_REG_RAM		0x04
#define SEGLCD_ROWS		4
#define SEGLCD_MAX_REGS		0x18

#define SEGLCD_RESET_CODE	0x2c
/* No data sheet asks for a wait after it. This is the wait of the chips with commands. */
#define SEGLCD_RESET_US		1000
#define SEGLCD_REG_SPI_READ	BIT(7)

struct seglcd_registers {
	struct regmap *map;
	unsigned int row_len;
	unsigned int nr_regs;
	/* The bits of each register that have a meaning. */
	u8 mask[SEGLCD_MAX_REGS];
	/* A bit for each register whose value may differ from regmap's cache. */
	u32 stale;
	int error;
};

static int seglcd_regmap_write(void *context, const void *data, size_t len)
{
	struct seglcd_link *link = context;

	return link->bus.write(link->dev, data, len);
}

/* Without this, regmap would allocate for each write. */
static int seglcd_regmap_gather_write(void *context, const void *reg, size_t reg_len,
				      const void *values, size_t len)
{
	u8 buf[1 + SEGLCD_MAX_REGS] = { *(const u8 *)reg };

	memcpy(&buf[1], values, len);

	return seglcd_regmap_write(context, buf, 1 + len);
}

static int seglcd_regmap_read(void *context, const void *reg, size_t reg_len, void *values,
			      size_t len)
{
	struct seglcd_link *link = context;

	if (!link->bus.read)
		return -EOPNOTSUPP;

	return link->bus.read(link->dev, *(const u8 *)reg, values, len);
}

static void seglcd_registers_find_masks(struct seglcd_registers *regs,
					const struct seglcd_chip *chip)
{
	struct seglcd_settings all;
	unsigned int reg;

	memset(&all, 0xff, sizeof(all));
	for (reg = SEGLCD_REG_SETTINGS; reg < SEGLCD_REG_RAM; reg++)
		regs->mask[reg] = seglcd_field_bits(chip, &all, reg);

	for (; reg < regs->nr_regs; reg++) {
		unsigned int column = (reg - SEGLCD_REG_RAM) % regs->row_len * BITS_PER_BYTE;

		regs->mask[reg] = BIT(min(chip->modes->columns - column, 8U)) - 1;
	}
}

static struct regmap *seglcd_regmap_init(struct seglcd_link *link, unsigned int nr_regs)
{
	/* On SPI the register's number takes the place of the address byte. */
	const struct regmap_bus template = {
		.write = seglcd_regmap_write,
		.gather_write = seglcd_regmap_gather_write,
		.read = seglcd_regmap_read,
		.read_flag_mask = link->bus.is_spi ? SEGLCD_REG_SPI_READ : 0,
		.max_raw_write = link->bus.max_write - !link->bus.is_spi,
		.max_raw_read = link->bus.max_read,
	};
	const struct regmap_config config = {
		.reg_bits = 8,
		.val_bits = 8,
		.max_register = nr_regs - 1,
		.cache_type = REGCACHE_FLAT,
		/* The display's lock covers it. This also keeps debugfs off the bus. */
		.disable_locking = true,
	};
	const struct regmap_bus *bus;

	bus = devm_kmemdup(link->dev, &template, sizeof(template), GFP_KERNEL);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	return devm_regmap_init(link->dev, bus, link, &config);
}

static int seglcd_registers_attach(struct seglcd_link *link)
{
	struct seglcd_registers *regs = devm_kzalloc(link->dev, sizeof(*regs), GFP_KERNEL);

	if (!regs)
		return -ENOMEM;

	regs->row_len = DIV_ROUND_UP(link->chip->modes->columns, BITS_PER_BYTE);
	regs->nr_regs = SEGLCD_REG_RAM + SEGLCD_ROWS * regs->row_len;
	seglcd_registers_find_masks(regs, link->chip);

	regs->map = seglcd_regmap_init(link, regs->nr_regs);
	if (IS_ERR(regs->map))
		return seglcd_err_probe(link->dev, PTR_ERR(regs->map),
					"cannot create the regmap\n");

	link->refresh_is_partial = !link->bus.read;
	link->data = regs;

	return 0;
}

/* Reads the chip, not the cache. Here and below, arrays are indexed by register. */
static int seglcd_registers_read(struct seglcd_registers *regs, u8 *values, unsigned int first,
				 unsigned int end)
{
	int ret;

	regcache_cache_bypass(regs->map, true);
	ret = regmap_raw_read(regs->map, first, &values[first], end - first);
	regcache_cache_bypass(regs->map, false);

	return ret;
}

/* Returns a bit for each register whose value is not the one last written. */
static u32 seglcd_registers_compare(struct seglcd_registers *regs, const u8 *values,
				    unsigned int first, unsigned int end)
{
	unsigned int reg, cached;
	u32 differ = 0;

	for (reg = first; reg < end; reg++)
		if ((regs->stale & BIT(reg)) || regmap_read(regs->map, reg, &cached) ||
		    ((cached ^ values[reg]) & regs->mask[reg]))
			differ |= BIT(reg);

	return differ;
}

/* Writes the changed registers, and any gap that costs no more than a new transfer. */
static void seglcd_registers_write(struct seglcd_link *link, const u8 *values, unsigned int first,
				   unsigned int end)
{
	struct seglcd_registers *regs = link->data;
	u32 differ = seglcd_registers_compare(regs, values, first, end);
	u32 reach = link->bus.is_spi ? GENMASK(1, 0) : GENMASK(2, 0);

	while (differ && !regs->error) {
		unsigned int start = __ffs(differ), n = 1;

		while ((differ >> (start + n)) & reach)
			n++;

		regs->error = regmap_raw_write(regs->map, start, &values[start], n);
		differ &= ~GENMASK(start + n - 1, start);
		regs->stale &= ~GENMASK(start + n - 1, start);
	}
}

static int seglcd_registers_flush(struct seglcd_link *link)
{
	struct seglcd_registers *regs = link->data;
	int ret = regs->error;

	regs->error = 0;

	return ret;
}

/*
 * The chips have no ID register, so check that the RAM stores a pattern. Its bytes
 * all differ, none is 0 even in a row's short last byte, and each has bit 7 set.
 */
static int seglcd_registers_identify(struct seglcd_link *link)
{
	struct seglcd_registers *regs = link->data;
	u8 values[SEGLCD_MAX_REGS];
	unsigned int reg;
	int ret;

	for (reg = SEGLCD_REG_RAM; reg < regs->nr_regs; reg++)
		values[reg] = BIT(7) | reg << 2 | (1 + reg % 3);
	seglcd_registers_write(link, values, SEGLCD_REG_RAM, regs->nr_regs);

	ret = seglcd_registers_flush(link) ?:
	      seglcd_registers_read(regs, values, SEGLCD_REG_RAM, regs->nr_regs);
	if (ret)
		return ret;
	if (seglcd_registers_compare(regs, values, SEGLCD_REG_RAM, regs->nr_regs))
		return SEGLCD_WRONG_CHIP;

	/* Only a warning: no data sheet says what an unimplemented bit reads as. */
	reg = SEGLCD_REG_RAM + regs->row_len - 1;
	if (values[reg] & ~regs->mask[reg])
		dev_warn(link->dev, "compatible: the chip seems to have more than %u segments\n",
			 link->chip->modes->columns);

	return 0;
}

/*
 * The chip may ignore its first access after power-on. I2C reports that as a
 * missing acknowledge, but SPI cannot, so there the reset is always sent twice.
 */
static int seglcd_registers_reset(struct seglcd_link *link)
{
	struct seglcd_registers *regs = link->data;
	int ret = regmap_write(regs->map, SEGLCD_REG_RESET, SEGLCD_RESET_CODE);

	if (link->bus.is_spi ? !ret : ret)
		ret = regmap_write(regs->map, SEGLCD_REG_RESET, SEGLCD_RESET_CODE);
	seglcd_sleep_us(SEGLCD_RESET_US);

	return ret;
}

static int seglcd_registers_initialize(struct seglcd_link *link)
{
	struct seglcd_registers *regs = link->data;
	u8 values[SEGLCD_REG_RAM];
	int ret;

	/* Do not rely on the reset to clear the RAM. */
	regs->stale = ~0;
	ret = seglcd_registers_reset(link);
	if (!ret && link->bus.read)
		ret = seglcd_registers_read(regs, values, SEGLCD_REG_SETTINGS, SEGLCD_REG_RAM);
	if (ret)
		return ret;

	if (link->bus.read) {
		/* An undriven wire reads as identical bytes, which the defaults are not. */
		if (!memchr_inv(&values[SEGLCD_REG_SETTINGS], values[SEGLCD_REG_SETTINGS],
				SEGLCD_REG_RAM - SEGLCD_REG_SETTINGS))
			return -ENXIO;

		ret = link->answered ? 0 : seglcd_registers_identify(link);
		if (ret)
			return ret;
	}
	link->answered = true;

	return 0;
}

static void seglcd_registers_set(struct seglcd_link *link, const struct seglcd_settings *settings)
{
	u8 values[SEGLCD_REG_RAM];
	unsigned int reg;

	for (reg = SEGLCD_REG_SETTINGS; reg < SEGLCD_REG_RAM; reg++)
		values[reg] = seglcd_field_bits(link->chip, settings, reg);
	seglcd_registers_write(link, values, SEGLCD_REG_SETTINGS, SEGLCD_REG_RAM);
}

static void seglcd_registers_draw(struct seglcd_link *link, const struct seglcd_mode *mode,
				  const struct seglcd_image *image)
{
	struct seglcd_registers *regs = link->data;
	u8 values[SEGLCD_MAX_REGS] = { };
	unsigned int i;

	for (i = 0; i < mode->backplanes * regs->row_len; i++)
		values[SEGLCD_REG_RAM + i] = image->bits[i] & regs->mask[SEGLCD_REG_RAM + i];
	seglcd_registers_write(link, values, SEGLCD_REG_RAM, regs->nr_regs);
}

static void seglcd_registers_forget_picture(struct seglcd_link *link)
{
	struct seglcd_registers *regs = link->data;

	regs->stale |= GENMASK(SEGLCD_MAX_REGS - 1, SEGLCD_REG_RAM);
}

/* Marks the registers that differ as stale, or all of them if the bus cannot read. */
static int seglcd_registers_check(struct seglcd_link *link, const struct seglcd_settings *settings)
{
	struct seglcd_registers *regs = link->data;
	u8 values[SEGLCD_MAX_REGS];
	int ret;

	if (!link->bus.read) {
		regs->stale = ~0;
		/* After an undetected power cut, the chip must stay off until it is reset. */
		if (settings->field[SEGLCD_ENABLE])
			regs->stale &= ~BIT(link->chip->fields[SEGLCD_ENABLE].opcode);
		return 0;
	}

	ret = seglcd_registers_read(regs, values, SEGLCD_REG_SETTINGS, regs->nr_regs);
	if (ret)
		return ret;

	/* Noise looks the same as a power cut, after which the chip needs a reset. */
	if (seglcd_registers_compare(regs, values, SEGLCD_REG_SETTINGS, SEGLCD_REG_RAM)) {
		dev_warn_ratelimited(link->dev, "the chip has lost its settings, resetting it\n");
		return SEGLCD_NEEDS_RESET;
	}
	regs->stale = seglcd_registers_compare(regs, values, SEGLCD_REG_RAM, regs->nr_regs);

	return 0;
}

static int seglcd_registers_refresh(struct seglcd_link *link,
				    const struct seglcd_settings *settings,
				    const struct seglcd_mode *mode,
				    const struct seglcd_image *image)
{
	u8 values[SEGLCD_REG_RAM];
	unsigned int reg;
	int ret;

	ret = seglcd_registers_check(link, settings);
	if (ret)
		return ret;

	/* One at a time, or a run could include the register that enables the display. */
	for (reg = SEGLCD_REG_SETTINGS; reg < SEGLCD_REG_RAM; reg++) {
		values[reg] = seglcd_field_bits(link->chip, settings, reg);
		seglcd_registers_write(link, values, reg, reg + 1);
	}
	seglcd_registers_draw(link, mode, image);

	return seglcd_registers_flush(link);
}

const struct seglcd_link_ops seglcd_register_ops = {
	.attach = seglcd_registers_attach,
	.initialize = seglcd_registers_initialize,
	.set = seglcd_registers_set,
	.draw = seglcd_registers_draw,
	.forget_picture = seglcd_registers_forget_picture,
	.flush = seglcd_registers_flush,
	.refresh = seglcd_registers_refresh,
};
