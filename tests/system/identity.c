// SPDX-License-Identifier: GPL-2.0-only
/* Where the bus can read a register chip, the probe finds an absent or a wrong one. */
#include <errno.h>

#include "board.h"

/* The other device reports violations, which are not the driver's fault. */
static void check_refused(struct board *board, const char *message)
{
	CHECK(board_bind(board) && !board_is_bound(board));
	CHECK_INT(log_count(message), 1);
	CHECK_INT(sim_state(board, "enabled"), 0);
	sim_control(board, "clear");
}

TEST(absent_chip, "-pcf8551_i2c -pcf8553_spi -short_pcf8553")
{
	sim_control(board, "unplug");
	check_refused(board, "answers (");
}

/* An adapter that is being unplugged returns ENODEV, which says nothing about the chip. */
TEST(adapter_error_is_not_a_wrong_chip, "-pcf8551_i2c -pcf85176_i2c")
{
	sim_control(board, "nak-errno %d", ENODEV);
	sim_control(board, "fail 0 -1 0");
	check_refused(board, "answers (");
	sim_control(board, "nak-errno 0");
}

TEST(other_kind_of_device, "-foreign -write_only")
{
	check_refused(board, "answers (");
}

TEST(chip_with_other_rows, "-narrower -smaller -larger")
{
	check_refused(board, "compatible: the device that answers is not a pc");
}

TEST(chip_with_more_segments, "wider")
{
	CHECK_INT(log_count("compatible: the chip seems to have more than 18 segments"), 1);
	CHECK_INT(board_unbind(board), 0);
	sim_control(board, "clear");
}
