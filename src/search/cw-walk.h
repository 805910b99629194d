/* Walking over all trees depth first, one edge at a time, so that each shares the work on its
 * prefixes. The walk knows the Clockwise value of the tree so far by its fingerprint. */
#pragma once

#include "cw-limits.h"
#include "cw-prefix-table.h"

#define CW_WALK_MAX_LENGTH CW_MAX_CENSUS_SIZE

/* The arrays are by edge. The fields are read-only. */
typedef struct {
    guint length;
    CwPrefixTable *table;
    guint parents[CW_WALK_MAX_LENGTH + 1];
    CwOutlineEdge edges[CW_WALK_MAX_LENGTH + 1];
    CwFingerprint prints[CW_WALK_MAX_LENGTH + 1];
    CwGame *values[CW_WALK_MAX_LENGTH + 1]; /* those that cw_walk_value() has needed, or NULL */
} CwWalk;

void cw_walk_init(CwWalk *self);
void cw_walk_clear(CwWalk *self);

/* Adds an edge on a vertex of the trunk. cw_walk_pop() takes the last edge away. */
void cw_walk_push(CwWalk *self, guint vertex, CwColour colour);
void cw_walk_pop(CwWalk *self);

/* A set of colours has bit 1 << colour for each. */
#define CW_ALL_COLOURS (1U << CW_BLUE | 1U << CW_RED | 1U << CW_GREEN)

/* Adds in turn each edge that can come next, and calls `visit`. The edge goes on any vertex of the
 * trunk if `branches`, and otherwise only on top. If `visit` returns TRUE, the edge stays and the
 * result is TRUE. */
gboolean cw_walk_extend(CwWalk *self, guint colours, gboolean branches,
                        gboolean (*visit)(gpointer data), gpointer data);

/* The tree so far. */
CwTree *cw_walk_tree(const CwWalk *self);
/* The value of the tree so far. It builds on earlier calls, unless `is_new_store`. */
CwGame *cw_walk_value(CwWalk *self, CwStore *store, gboolean is_new_store);
