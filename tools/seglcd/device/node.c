// SPDX-License-Identifier: GPL-2.0-only
/* Reads descriptions. The kernel has checked them, so nothing here reports errors. */
#include <dirent.h>
#include <endian.h>
#include <stdint.h>
#include <string.h>

#include "device/node.h"
#include "device/sysfs.h"
#include "util.h"

#define SPACES " \t\r\v\f"

void node_open_devicetree(struct node *node, const char *dir)
{
	*node = (struct node){ .name = must(strdup(basename(dir))), .dir = must(strdup(dir)) };
}

static int is_child(const struct dirent *entry)
{
	return entry->d_type == DT_DIR && entry->d_name[0] != '.';
}

static bool is_enabled(const char *dir)
{
	AUTO_FREE char *status = sysfs_read(dir, "status");

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

void node_list_children(struct node *node)
{
	AUTO_FREE struct dirent **entries = NULL;
	int count;

	if (!node->dir || node->children_listed)
		return;
	node->children_listed = true;

	count = scandir(node->dir, &entries, is_child, versionsort);
	for (int i = 0; i < count; i++) {
		AUTO_FREE char *dir = format_text("%s/%s", node->dir, entries[i]->d_name);

		if (is_enabled(dir))
			node_open_devicetree(APPEND(node->children, node->child_count), dir);
		free(entries[i]);
	}
}

struct node *node_child(struct node *node, const char *name)
{
	node_list_children(node);
	for (int i = 0; i < node->child_count; i++)
		if (!strcmp(node->children[i].name, name))
			return &node->children[i];
	return NULL;
}

static struct property *add_property(struct node *node, const char *name)
{
	struct property *property = APPEND(node->properties, node->property_count);

	property->name = must(strdup(name));
	return property;
}

const struct property *node_property(struct node *node, const char *name)
{
	struct property *property;
	size_t size;
	char *value;

	for (int i = 0; i < node->property_count; i++)
		if (!strcmp(node->properties[i].name, name))
			return &node->properties[i];

	value = node->dir ? sysfs_read_bytes(node->dir, name, &size) : NULL;
	if (!value)
		return NULL;
	property = add_property(node, name);
	property->value = value;
	property->size = size;
	return property;
}

void node_list_properties(struct node *node)
{
	AUTO_GLOB glob_t entries = {};

	if (node->dir)
		sysfs_find(&entries, node->dir, "*");
	for (size_t i = 0; i < entries.gl_pathc; i++)
		node_property(node, basename(entries.gl_pathv[i]));
}

const char *node_string(struct node *node, const char *name)
{
	const struct property *property = node_property(node, name);

	return property ? property->value : NULL;
}

int node_cells(struct node *node, const char *name, int *cells, int room)
{
	const struct property *property = node_property(node, name);
	int size = property ? property->size / sizeof(uint32_t) : 0, count;

	for (count = 0; count < room && count < size; count++)
		cells[count] = be32toh(((const uint32_t *)property->value)[count]);
	return count;
}

void node_free(struct node *node)
{
	for (int i = 0; i < node->property_count; i++) {
		free(node->properties[i].name);
		free(node->properties[i].value);
	}
	for (int i = 0; i < node->child_count; i++)
		node_free(&node->children[i]);
	free(node->properties);
	free(node->children);
	free(node->name);
	free(node->dir);
}

static void read_value(struct property *property, char *text)
{
	FILE *out = must(open_memstream(&property->value, &property->size));
	const char *first = strchr(text, '"'), *last = strrchr(text, '"');

	if (first) {
		fprintf(out, "%.*s%c", (int)(last - first - 1), first + 1, '\0');
	} else {
		for (char *word = strtok(text, SPACES "="); word; word = strtok(NULL, SPACES)) {
			uint32_t cell = htobe32(strtoul(word, NULL, 0));

			fwrite(&cell, sizeof(cell), 1, out);
		}
	}
	fclose(out);
}

/* Returns the node at a path such as "lines/line@0", which it adds if necessary. */
static struct node *open_path(struct node *node, char *path)
{
	for (const char *name; (name = strsep(&path, "/"));) {
		struct node *child = node_child(node, name);

		if (!child) {
			child = APPEND(node->children, node->child_count);
			child->name = must(strdup(name));
		}
		node = child;
	}
	return node;
}

void node_read_text(struct node *root, char *text)
{
	struct node *node = root;

	*root = (struct node){};
	for (char *row; (row = strsep(&text, "\n"));) {
		AUTO_FREE char *name = NULL;

		row += strspn(row, SPACES);
		name = must(strndup(row, strcspn(row, SPACES "=]")));
		if (*name == '[')
			node = open_path(root, name + 1);
		else if (*name && *name != '#' && strcmp(name, "end"))
			read_value(add_property(node, name), row + strlen(name));
	}
}
