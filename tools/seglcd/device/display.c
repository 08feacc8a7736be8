// SPDX-License-Identifier: GPL-2.0-only
/* Finds the displays, and reads and writes their framebuffers. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <regex.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/display.h"
#include "device/settings.h"
#include "device/sysfs.h"
#include "util.h"

#define DRIVER_NAME	"nxp-seglcd"
#define STRIDE_MAX	(PICTURE_WIDTH_MAX / 8)

/* The visible page of a framebuffer */
struct page {
	int width, height, stride;
	off_t offset;
	ssize_t size;
	unsigned char bytes[STRIDE_MAX * PICTURE_HEIGHT_MAX];
};

static bool matches(const char *text, const char *expression)
{
	regex_t regex;
	bool found;

	must(regcomp(&regex, expression, REG_EXTENDED | REG_NOSUB) ? NULL : &regex);
	found = !regexec(&regex, text, 0, NULL, 0);
	regfree(&regex);
	return found;
}

/* It must be valid in the names of units and files, and differ from the kernel's names. */
bool is_kept_name(const char *name)
{
	return strlen(name) <= KEPT_NAME_MAX &&
	       matches(name, "^[A-Za-z][A-Za-z0-9_]*(-[A-Za-z0-9_]+)*$") &&
	       !matches(name, "^(fb[0-9]+$|i2c-|spi-)");
}

/* Reads a device's file in configfs. It is empty unless the configfs module created the device. */
static char *read_attachment(const char *device_dir, const char *name)
{
	AUTO_FREE char *dir = format_text(CONFIGFS_DIRECTORY "/%s", basename(device_dir));

	return sysfs_read(dir, name) ?: must(strdup(""));
}

/* The directory is /sys/bus/BUS/devices/DEVICE, and both buses have three letters. */
static void identify(struct display *display, const char *dir)
{
	char *label = read_attachment(dir, "label");
	glob_t fb;

	*display = (struct display){ .fd = -1 };
	snprintf(display->name, sizeof(display->name), "%.3s-%s", dir + strlen("/sys/bus/"),
		 basename(dir));
	snprintf(display->dir, sizeof(display->dir), "%s", dir);
	if (*label && is_kept_name(label))
		snprintf(display->kept_name, sizeof(display->kept_name), "%s", label);
	sysfs_find(&fb, display->dir, "graphics/fb[0-9]*");
	if (fb.gl_pathc)
		snprintf(display->node, sizeof(display->node), "/dev/%s", basename(fb.gl_pathv[0]));
	globfree(&fb);
	free(label);
}

/* The driver link appears when the probe starts, but the attributes only when it has succeeded. */
bool display_is_bound(const struct display *display)
{
	AUTO_FREE char *link = format_text("%s/driver", display->dir);
	char driver[PATH_MAX] = "";

	return readlink(link, driver, sizeof(driver) - 1) > 0 &&
	       !strncmp(basename(driver), DRIVER_NAME, strlen(DRIVER_NAME)) &&
	       setting_is_writable(display->dir, "enable");
}

/* Lists the devices on I2C and SPI that @wanted accepts, or all. Returns how many there are. */
int display_search(struct display **displays, bool (*wanted)(const struct display *))
{
	AUTO_GLOB glob_t found;
	int count = 0;

	*displays = NULL;
	sysfs_find(&found, "/sys/bus", "{i2c,spi}/devices/*");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct display display;

		identify(&display, found.gl_pathv[i]);
		if (!wanted || wanted(&display))
			*APPEND(*displays, count) = display;
	}
	return count;
}

/* Returns how many there are. It is an error if there are none. */
int display_list(struct display **displays)
{
	int count = display_search(displays, display_is_bound);

	if (count)
		return count;
	fail("no display found%s",
	     access("/sys/module/nxp_seglcd", F_OK) ? ", and the driver is not loaded" : "");
	hint("to add one on an I2C bus now, see \"seglcd attach --help\"");
	if (!access("/sys/firmware/devicetree", F_OK))
		hint("with an overlay, check the dtoverlay line in config.txt, and reboot");
	return hint("if a chip failed to probe, \"sudo seglcd report\" shows why");
}

static bool is_named(const struct display *display, const char *name)
{
	name = basename(name);
	return !strcmp(name, display->name) || !strcmp(name, basename(display->dir)) ||
	       !strcmp(name, display_stable_name(display)) ||
	       (*display->node && !strcmp(name, basename(display->node)));
}

const char *display_stable_name(const struct display *display)
{
	return *display->kept_name ? display->kept_name : display->name;
}

bool display_lookup(struct display *display, const char *name)
{
	AUTO_FREE struct display *displays = NULL;
	int count = display_search(&displays, NULL);

	for (int i = 0; i < count; i++) {
		if (is_named(&displays[i], name)) {
			*display = displays[i];
			return true;
		}
	}
	return false;
}

/* Without a name, there must be only one. */
int display_find(struct display *display, const char *name)
{
	AUTO_FREE struct display *displays = NULL;
	int count = display_list(&displays);
	char names[512] = "";

	if (count < 0)
		return -1;
	for (int i = 0; i < count; i++) {
		size_t length = strlen(names);

		if (name ? is_named(&displays[i], name) : count == 1) {
			*display = displays[i];
			return 0;
		}
		snprintf(names + length, sizeof(names) - length, " %s",
			 display_stable_name(&displays[i]));
	}
	if (name)
		fail("no display is named \"%s\"", name);
	else
		fail("there are %d displays", count);
	return hint("specify --display with one of:%s", names);
}

bool display_is_attached(const struct display *display)
{
	AUTO_FREE char *text = read_attachment(display->dir, "live_description");

	return *text;
}

void display_read_node(const struct display *display, struct node *node)
{
	AUTO_FREE char *dir = format_text("%s/of_node", display->dir);
	AUTO_FREE char *text = read_attachment(display->dir, "live_description");

	if (*text)
		node_read_text(node, text);
	else
		node_open_devicetree(node, dir);
}

bool display_has_property(const struct display *display, const char *name)
{
	AUTO_NODE struct node node;

	display_read_node(display, &node);
	return node_property(&node, name);
}

/* Without a devicetree node, the I2C device is named after the chip. */
char *display_chip(const struct display *display)
{
	AUTO_FREE char *name = sysfs_read(display->dir, "of_node/compatible") ?:
			       sysfs_read(display->dir, "name");
	const char *comma = name ? strchr(name, ',') : NULL;

	return must(strdup(comma ? comma + 1 : name ?: "unknown"));
}

int display_open(struct display *display, int flags)
{
	if (!*display->node) {
		fail("this command needs a framebuffer, and %s has none", display->name);
		return hint("the driver was built without one; image, map, show and test need it");
	}
	display->fd = open(display->node, flags);
	return display->fd < 0 ? fail_access("open", display->node) : 0;
}

void display_close(struct display *display)
{
	close(display->fd);
	display->fd = -1;
}

static int find_page(const struct display *display, struct page *page)
{
	struct fb_var_screeninfo var;

	*page = (struct page){};
	if (ioctl(display->fd, FBIOGET_VSCREENINFO, &var))
		return fail_access("query", display->node);
	if (var.xres > PICTURE_WIDTH_MAX || var.yres > PICTURE_HEIGHT_MAX)
		return fail("%s is %ux%u, which is too large for this version of seglcd",
			    display->node, var.xres, var.yres);
	page->width = var.xres;
	page->height = var.yres;
	page->stride = (var.xres + 7) / 8;
	page->offset = var.yoffset * page->stride;
	page->size = page->height * page->stride;
	return 0;
}

int display_read(const struct display *display, struct picture *picture)
{
	struct page page;

	if (find_page(display, &page))
		return -1;
	errno = ENODATA;
	if (pread(display->fd, page.bytes, page.size, page.offset) != page.size)
		return fail_access("read", display->node);

	*picture = (struct picture){ .width = page.width, .height = page.height };
	for (int y = 0; y < page.height; y++)
		for (int x = 0; x < page.width; x++)
			picture->lit[y][x] = page.bytes[y * page.stride + x / 8] & BIT(x % 8);
	return 0;
}

/* A smaller picture goes at the top left, and the rest is cleared. */
int display_write(const struct display *display, const struct picture *picture)
{
	struct page page;

	if (find_page(display, &page))
		return -1;
	if (picture->width > page.width || picture->height > page.height)
		return fail("the picture is %dx%d, but %s has only %dx%d", picture->width,
			    picture->height, display->name, page.width, page.height);

	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			page.bytes[y * page.stride + x / 8] |= picture->lit[y][x] << x % 8;
	errno = ENOSPC;
	if (pwrite(display->fd, page.bytes, page.size, page.offset) != page.size)
		return fail_access("write", display->node);
	return 0;
}
