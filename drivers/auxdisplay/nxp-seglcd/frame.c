// SPDX-License-Identifier: GPL-2.0-only
/*
 * Packs commands and RAM data into transfers.
 *
 * A control byte says which of the two follows. With its continue bit set it
 * governs one byte; without, all the rest of the transfer.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "frame.h"

#define SEGLCD_CONTINUE	BIT(7)

static void seglcd_frame_send(struct seglcd_frame *frame)
{
	if (frame->len && !frame->error) {
		frame->error = frame->bus.write(frame->dev, frame->buf, frame->len);
		if (!frame->error)
			frame->answered = true;
	}
	frame->len = 0;
}

/*
 * Makes way for another control byte and @n bytes. To go on with the transfer,
 * each byte of its tail needs a control byte, so beyond two a new one is cheaper.
 */
static void seglcd_frame_end_tail(struct seglcd_frame *frame, unsigned int n)
{
	unsigned int tail_len = frame->len - frame->tail - 1;
	u8 *tail = &frame->buf[frame->tail];

	if (tail_len > 2 || frame->len + tail_len + n > frame->bus.max_write) {
		seglcd_frame_send(frame);
		return;
	}

	tail[0] |= SEGLCD_CONTINUE;
	if (tail_len == 2) {
		tail[3] = tail[2];
		tail[2] = tail[0];
		frame->len++;
	}
}

/* The @n bytes stay in one transfer, so there must be fewer than max_write. */
void seglcd_frame_add(struct seglcd_frame *frame, u8 control, const u8 *bytes, unsigned int n)
{
	if (frame->len && frame->buf[frame->tail] != control)
		seglcd_frame_end_tail(frame, n);
	else if (frame->len + n > frame->bus.max_write)
		seglcd_frame_send(frame);

	if (!frame->len || frame->buf[frame->tail] != control) {
		frame->tail = frame->len++;
		frame->buf[frame->tail] = control;
	}
	memcpy(&frame->buf[frame->len], bytes, n);
	frame->len += n;
}

/* Sends what is left, and returns the first error since the last flush. */
int seglcd_frame_flush(struct seglcd_frame *frame)
{
	int ret;

	seglcd_frame_send(frame);
	ret = frame->error;
	frame->error = 0;

	return ret;
}
