/* The colon principle on a tree: the branches on a vertex add, and an edge is the base of an
 * ordinal sum with the value of what stands on it. */
#pragma once

#include "cw-dyadic.h"
#include "cw-evaluator.h"
#include "cw-tree.h"

CwEvaluator *cw_colon_evaluator_new(CwComponent *component, CwStore *store, CwCache *cache);

/* The value of one edge alone: 1, −1 or ∗. */
CwGame *cw_colon_edge(CwStore *store, CwColour colour);

/* The ordinal sum edge : game, where `edge` is from cw_colon_edge(). */
CwGame *cw_colon_put_on_edge(CwGame *edge, CwGame *game);

/* Is told the value of an edge with all that stands on it. */
typedef void (*CwBranchFunc)(guint edge, const CwDyadic *value, gpointer data);

/* The value of the blue and red edges that reach the ground without a green edge. The tree differs
 * from this number by an infinitesimal. `on_branch` is called for each of those, unless it is NULL.
 */
void cw_colon_number(const CwTree *tree, mpq_ptr number, CwBranchFunc on_branch, gpointer data);
