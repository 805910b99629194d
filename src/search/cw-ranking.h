/* Trees by their place in the list of all trees of one size. */
#pragma once

#include "cw-tree.h"

typedef struct {
    guint colours; /* bit 1 << colour for each */
    gboolean has_branches;
} CwTreeKind;

/* How many trees of a kind have so many edges. The count is exact up to G_MAXUINT32, and a larger
 * one is only sure to be past that. */
guint64 cw_trees_count(CwTreeKind kind, guint edges);

/* The tree at one place, counted from 0, in a list of at most G_MAXUINT32. The strings come first,
 * and blue before red and green. */
CwTree *cw_trees_at(CwTreeKind kind, guint edges, guint64 index);
