// SPDX-License-Identifier: GPL-2.0-only
/* Documentation/ABI/testing/configfs-nxp-seglcd describes the files that this uses. */
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/configfs.h"
#include "device/display.h"
#include "device/sysfs.h"
#include "util.h"

#define MODULE		"nxp-seglcd-configfs"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/nxp-seglcd-i2c"
#define MOUNT_POINT	"/sys/kernel/config"

/* Not in configfs, where any user could open a file and keep it locked */
#define LOCK_FILE	"/run/seglcd-attach.lock"

static char *item_dir(const char *device)
{
	return format_text(CONFIGFS_DIRECTORY "/%s", device);
}

char *configfs_device(const struct adapter *adapter, int address)
{
	return format_text("%d-%04x", adapter->number, address);
}

char *configfs_last_name(const char *device)
{
	AUTO_FREE char *dir = item_dir(device);
	AUTO_FREE char *text = strchr(device, '/') ? NULL : sysfs_read(dir, "description");
	char name[KEPT_NAME_MAX + 1];

	if (!text)
		return NULL;
	return must(strdup(sscanf(text, "label = \"%32[^\"]", name) == 1 ? name : ""));
}

static bool is_live(const char *dir)
{
	AUTO_FREE char *live = sysfs_read(dir, "live");

	return live && !strcmp(live, "1");
}

int configfs_lock(void)
{
	int fd;

	if (geteuid()) {
		fail("only root can attach or detach a display");
		return hint("run the command with sudo");
	}
	fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
	if (fd < 0 || flock(fd, LOCK_EX))
		return fail("cannot lock %s: %s", LOCK_FILE, strerror(errno));
	return 0;
}

/* After "su" without a dash, PATH lacks the directory of modprobe. */
static void run_modprobe(void)
{
	static char *const argv[] = { "modprobe", "-a", "nxp-seglcd-i2c", MODULE, NULL };
	pid_t child;

	if (!posix_spawnp(&child, argv[0], NULL, NULL, argv, environ) ||
	    !posix_spawn(&child, "/sbin/modprobe", NULL, NULL, argv, environ))
		waitpid(child, NULL, 0);
}

static bool is_loaded(void)
{
	return !access(I2C_DRIVER, F_OK) &&
	       (!access(CONFIGFS_DIRECTORY, F_OK) ||
		!access("/sys/module/nxp_seglcd_configfs", F_OK));
}

static int load_module(void)
{
	if (!is_loaded())
		run_modprobe();

	/* EBUSY: systemd has mounted it meanwhile. */
	if (access(CONFIGFS_DIRECTORY, F_OK) &&
	    mount("configfs", MOUNT_POINT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY && is_loaded())
		return fail("cannot mount configfs on %s: %s", MOUNT_POINT, strerror(errno));
	if (is_loaded())
		return 0;

	fail("cannot load the kernel module %s", MODULE);
	if (!access("/sys/module/nxp_seglcd", F_OK))
		hint("if you have just upgraded the driver, reboot");
	hint("\"sudo dkms status\" shows whether the driver is built for this kernel");
	return hint("the kernel needs CONFIG_CONFIGFS_FS, and with Secure Boot a signed module");
}

/* The kernel removes the display of an unplugged adapter, but only we can remove its directory. */
void configfs_remove_unplugged(void)
{
	AUTO_GLOB glob_t items;

	sysfs_find(&items, CONFIGFS_DIRECTORY, "*");
	for (size_t i = 0; i < items.gl_pathc; i++) {
		AUTO_FREE char *adapter = format_text("i2c-%d", atoi(basename(items.gl_pathv[i])));

		if (!sysfs_exists(I2C_DEVICES, adapter))
			rmdir(items.gl_pathv[i]);
	}
}

int configfs_fail_foreign(const char *device)
{
	AUTO_FREE char *dir = format_text("/sys/bus/%s/devices/%s",
					  strchr(device, '.') ? "spi" : "i2c", device);
	AUTO_FREE char *name = sysfs_read(dir, "name");

	if (sysfs_exists(dir, "of_node")) {
		fail("%s belongs to the devicetree", device);
		return hint("remove its overlay and reboot");
	}
	return fail("%s belongs to another driver or program, as \"%s\"", device,
		    name ?: "unknown");
}

static int fail_refused(const char *device, const char *dir, int error)
{
	AUTO_FREE char *reason = sysfs_read(dir, "error");
	const char *slash;
	char *advice;

	if (!reason || !*reason)
		return fail("cannot attach %s: %s", device, strerror(error));

	advice = strstr(reason, "; ");
	if (advice)
		*advice = '\0';
	/* The kernel's name for the chip's node means nothing to a user. */
	slash = strncmp(reason, "node", strlen("node")) ? NULL : strchr(reason, '/');
	fail("cannot attach %s: %s", device, slash ? slash + 1 : reason);
	return advice ? hint("%s", advice + strlen("; ")) : -1;
}

/* Leaves no trace of a rejected description, whose name configfs_last_name() would find. */
static void withdraw(const char *dir)
{
	AUTO_FREE char *live = sysfs_read(dir, "live_description");

	if (live && *live)
		sysfs_store(dir, "description", live);
	else
		rmdir(dir);
}

int configfs_attach(const char *device, const char *name, const char *description)
{
	AUTO_FREE char *dir = item_dir(device);
	AUTO_FREE char *text = *name ? format_text("label = \"%s\"\n%s", name, description) :
				       must(strdup(description));

	if (load_module())
		return -1;
	configfs_remove_unplugged();
	if (sysfs_exists(I2C_DEVICES, device) && !is_live(dir))
		return configfs_fail_foreign(device);
	if (mkdir(dir, 0755) && errno != EEXIST)
		return fail("cannot create %s: %s", dir, strerror(errno));

	if (sysfs_store_bytes(dir, "description", text, strlen(text)))
		fail("cannot write %s/description: %s", dir, strerror(errno));
	else if (sysfs_store(dir, "live", "1"))
		fail_refused(device, dir, errno);
	else
		return 0;

	withdraw(dir);
	return -1;
}

int configfs_detach(const char *device)
{
	AUTO_FREE char *dir = item_dir(device);

	if (rmdir(dir) && errno != ENOENT)
		return fail("cannot remove %s: %s", dir, strerror(errno));
	configfs_remove_unplugged();
	return 0;
}
