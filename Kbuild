# SPDX-License-Identifier: GPL-2.0-only
# Stands in for Kconfig outside a kernel tree: a module for each bus that the kernel has.

export CONFIG_NXP_SEGLCD := m
export CONFIG_NXP_SEGLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_NXP_SEGLCD_SPI := $(if $(CONFIG_SPI_MASTER),m)

obj-m += drivers/auxdisplay/nxp-seglcd/
