/* SPDX-License-Identifier: GPL-2.0-only */
/* The description that a display was created from: a devicetree node, or an attachment. */
#ifndef SEGLCD_NODE_H
#define SEGLCD_NODE_H

#include <stdbool.h>
#include <stddef.h>

/* The value is encoded as in a devicetree, and followed by a NUL. */
struct property {
	char *name;
	char *value;
	size_t size;
};

/* A devicetree has a file for each property, so a node reads only those that are asked for. */
struct node {
	char *name;
	char *dir;		/* in the live devicetree, or NULL if the node was read from text */
	bool children_listed;
	struct property *properties;
	struct node *children;
	int property_count, child_count;
};

/* A node that is freed when it goes out of scope */
#define AUTO_NODE __attribute__((cleanup(node_free)))

void node_open_devicetree(struct node *node, const char *dir);
/* Reads a description that the configfs module has accepted. It modifies @text. */
void node_read_text(struct node *node, char *text);
void node_free(struct node *node);

/* These fill in all properties, or all enabled children. */
void node_list_properties(struct node *node);
void node_list_children(struct node *node);

/* These return NULL or 0 for what is missing. A property is valid until another is read. */
struct node *node_child(struct node *node, const char *name);
const struct property *node_property(struct node *node, const char *name);
const char *node_string(struct node *node, const char *name);
int node_cells(struct node *node, const char *name, int *cells, int room);

#endif
