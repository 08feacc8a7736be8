// SPDX-License-Identifier: GPL-2.0-only
/*
 * Remembers what the write-only chip was told, and sends what differs.
 *
 * regmap does not fit: a command has no address, and its opcode and fields
 * share one byte in a different way each time.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "cache.h"
#include "frame.h"

void seglcd_cache_forget(struct seglcd_cache *cache)
{
	memset(&cache->sent, SEGLCD_UNKNOWN, sizeof(cache->sent));
}

static void seglcd_cache_send_command(struct seglcd_cache *cache, struct seglcd_frame *frame,
				      const struct seglcd_settings *want, u8 opcode)
{
	u8 command = opcode;
	unsigned int id;

	for (id = 0; id < SEGLCD_NR_FIELDS; id++) {
		const struct seglcd_field *field = &cache->chip->fields[id];

		if (field->mask && field->opcode == opcode) {
			command |= want->field[id] << __ffs(field->mask);
			cache->sent.field[id] = want->field[id];
		}
	}
	seglcd_frame_command(frame, command);
}

/* Falling fields go first, so that a voltage set in two halves never overshoots. */
void seglcd_cache_send(struct seglcd_cache *cache, struct seglcd_frame *frame,
		       const struct seglcd_settings *want)
{
	const struct seglcd_chip *chip = cache->chip;
	unsigned int id;

	for (id = 0; id < SEGLCD_NR_FIELDS; id++)
		if (seglcd_has(chip, id) && want->field[id] < cache->sent.field[id])
			seglcd_cache_send_command(cache, frame, want, chip->fields[id].opcode);

	for (id = 0; id < SEGLCD_NR_FIELDS; id++)
		if (seglcd_has(chip, id) && want->field[id] > cache->sent.field[id])
			seglcd_cache_send_command(cache, frame, want, chip->fields[id].opcode);

	cache->sent = *want;
}

/* The other fields of its command must be known. */
void seglcd_cache_send_field(struct seglcd_cache *cache, struct seglcd_frame *frame,
			     enum seglcd_field_id id, u8 value)
{
	struct seglcd_settings want = cache->sent;

	want.field[id] = value;
	seglcd_cache_send(cache, frame, &want);
}
