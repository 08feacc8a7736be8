// SPDX-License-Identifier: GPL-2.0-only
/* Boards that are made at run time, behind an I2C adapter that comes and goes like one on USB. */
#include <linux/array_size.h>
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/kstrtox.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "board.h"

#define MAX_PROPERTIES	12
#define MAX_BUS		99999

struct plugged {
	struct list_head entry;
	struct platform_device *pdev;
	struct sim_board *board;
	struct i2c_adapter *adapter;	/* NULL while unplugged */
	int bus;			/* -1 while unplugged */
	struct work_struct removal;
	char adapter_name[sizeof_field(struct i2c_adapter, name)];
};

/* The arguments of "plug" */
struct request {
	const char *adapter_name;
	int bus;
	unsigned int count;
	/* There is room for the board's name, and for the empty entry at the end. */
	struct property_entry properties[MAX_PROPERTIES + 2];
	u32 cells[MAX_PROPERTIES][SIM_MAX_CHIPS];
};

/* The properties that need no devicetree */
static const char * const strings[] = { "model", "adapter" };
static const char * const numbers[] = {
	"address", "subaddresses", "max-write-len", "max-read-len",
};

static const char * const flags[] = {
	"charge-pump", "power-on-reset", "ignores-first-access", "power-saving", "logs-failures",
	"smbus-i2c-block", "smbus-basic", "no-read", "no-send-byte",
};

/* Protects the list, its entries and next_bus */
static DEFINE_MUTEX(lock);
static LIST_HEAD(boards);
static int next_bus = 100;

static struct plugged *find(const char *name)
{
	struct plugged *plugged;

	list_for_each_entry(plugged, &boards, entry)
		if (name && !strcmp(plugged->board->name, name))
			return plugged;
	return NULL;
}

static int add_property(struct request *request, const char *name, char *value)
{
	struct property_entry *property = &request->properties[request->count];
	unsigned int count = 0;
	u32 *cells;

	if (request->count == MAX_PROPERTIES)
		return -EINVAL;
	cells = request->cells[request->count++];

	if (!value && match_string(flags, ARRAY_SIZE(flags), name) >= 0) {
		*property = PROPERTY_ENTRY_BOOL(name);
		return 0;
	}
	if (value && match_string(strings, ARRAY_SIZE(strings), name) >= 0) {
		*property = PROPERTY_ENTRY_STRING(name, value);
		return 0;
	}
	if (!value || match_string(numbers, ARRAY_SIZE(numbers), name) < 0)
		return -EINVAL;

	while (value)
		if (count == SIM_MAX_CHIPS || kstrtou32(strsep(&value, ","), 0, &cells[count++]))
			return -EINVAL;
	*property = PROPERTY_ENTRY_U32_ARRAY_LEN(name, cells, count);
	return 0;
}

static int parse_request(struct request *request, char *line)
{
	request->bus = -1;
	while (line) {
		char *value, *name;

		line = skip_spaces(line);
		if (strstarts(line, "name=")) {
			request->adapter_name = line + strlen("name=");
			return *request->adapter_name ? 0 : -EINVAL;
		}

		value = strsep(&line, " ");
		name = strsep(&value, "=");
		if (strcmp(name, "bus")) {
			if (add_property(request, name, value))
				return -EINVAL;
		} else if (!value || kstrtoint(value, 10, &request->bus) || request->bus < 0 ||
			   request->bus > MAX_BUS) {
			return -EINVAL;
		}
	}
	return 0;
}

static void remove_adapter(struct plugged *plugged)
{
	if (!plugged->adapter)
		return;

	scoped_guard(sim_board, plugged->board)
		sim_lose_adapter(plugged->board);
	sim_remove_i2c(plugged->adapter);
	plugged->adapter = NULL;
	WRITE_ONCE(plugged->bus, -1);
}

/* A transfer cannot remove its own adapter. */
static void finish_removal(struct work_struct *work)
{
	struct plugged *plugged = container_of(work, struct plugged, removal);

	guard(mutex)(&lock);
	if (READ_ONCE(plugged->board->adapter_gone))
		remove_adapter(plugged);
}

static int bus_get(void *data, u64 *value)
{
	*value = READ_ONCE(((struct plugged *)data)->bus);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(bus_fops, bus_get, NULL, "%lld\n");

static struct plugged *create(const char *name, struct request *request)
{
	struct plugged *plugged __free(kfree) = kzalloc(sizeof(*plugged), GFP_KERNEL);
	struct platform_device_info info = {
		.name = SIM_DRIVER, .id = PLATFORM_DEVID_AUTO, .properties = request->properties,
	};

	if (!plugged)
		return ERR_PTR(-ENOMEM);

	request->properties[request->count] = PROPERTY_ENTRY_STRING("label", name);
	plugged->pdev = platform_device_register_full(&info);
	if (IS_ERR(plugged->pdev))
		return ERR_CAST(plugged->pdev);

	/* If the probe has failed, it has logged why. */
	plugged->board = platform_get_drvdata(plugged->pdev);
	if (!plugged->board) {
		platform_device_unregister(plugged->pdev);
		return ERR_PTR(-EINVAL);
	}

	plugged->bus = -1;
	strscpy(plugged->adapter_name, name);
	INIT_WORK(&plugged->removal, finish_removal);
	debugfs_create_file_unsafe("bus", 0444, plugged->board->dir, plugged, &bus_fops);
	list_add(&plugged->entry, &boards);
	return_ptr(plugged);
}

/* It must be unplugged and off the list, and its work must be idle. */
static void destroy(struct plugged *plugged)
{
	platform_device_unregister(plugged->pdev);
	kfree(plugged);
}

static bool bus_exists(int number)
{
	struct i2c_adapter *adapter = i2c_get_adapter(number);

	i2c_put_adapter(adapter);
	return adapter;
}

static int add_adapter(struct plugged *plugged, const struct request *request)
{
	struct i2c_adapter *adapter;
	int bus = request->bus;

	if (bus < 0) {
		while (bus_exists(next_bus))
			next_bus++;
		bus = next_bus++;
	}
	if (request->adapter_name)
		strscpy(plugged->adapter_name, request->adapter_name);

	scoped_guard(sim_board, plugged->board)
		plugged->board->adapter_gone = false;
	adapter = sim_add_i2c(plugged->board, NULL, bus, plugged->adapter_name);
	if (IS_ERR(adapter))
		return PTR_ERR(adapter);

	plugged->adapter = adapter;
	WRITE_ONCE(plugged->bus, bus);
	return 0;
}

int sim_plug(char *line)
{
	struct request *request __free(kfree) = kzalloc(sizeof(*request), GFP_KERNEL);
	const char *name = strsep(&line, " ");
	struct plugged *plugged;
	int ret;

	if (!request)
		return -ENOMEM;
	if (!name || !*name || strchr(name, '/') || parse_request(request, line))
		return -EINVAL;

	guard(mutex)(&lock);
	plugged = find(name);
	if ((plugged && plugged->adapter) || (request->bus >= 0 && bus_exists(request->bus)))
		return -EBUSY;
	if (plugged)
		return request->count ? -EINVAL : add_adapter(plugged, request);
	if (!request->count)
		return -ENOENT;

	plugged = create(name, request);
	if (IS_ERR(plugged))
		return PTR_ERR(plugged);

	ret = add_adapter(plugged, request);
	if (ret) {
		list_del(&plugged->entry);
		destroy(plugged);
	}
	return ret;
}

int sim_unplug(char *line)
{
	const char *name = strsep(&line, " ");
	struct plugged *plugged;
	unsigned int skip = 0;

	if (line && kstrtouint(line, 10, &skip))
		return -EINVAL;

	guard(mutex)(&lock);
	plugged = find(name);
	if (!plugged || !plugged->adapter)
		return -ENOENT;

	if (!line) {
		remove_adapter(plugged);
		return 0;
	}
	scoped_guard(sim_board, plugged->board) {
		plugged->board->removal = &plugged->removal;
		plugged->board->removal_skip = skip;
	}
	return 0;
}

static int remove_board(struct plugged *plugged) __releases(&lock)
{
	if (plugged) {
		list_del(&plugged->entry);
		remove_adapter(plugged);
	}
	/* The work takes the lock. */
	mutex_unlock(&lock);
	if (!plugged)
		return -ENOENT;

	cancel_work_sync(&plugged->removal);
	destroy(plugged);
	return 0;
}

int sim_remove(char *line)
{
	mutex_lock(&lock);
	return remove_board(find(line));
}

void sim_remove_plugged(void)
{
	do
		mutex_lock(&lock);
	while (!remove_board(list_first_entry_or_null(&boards, struct plugged, entry)));
}
