/* The colon principle on a tree: the branches on a vertex add, and an edge is the base of an
 * ordinal sum with the value of what stands on it. */
#pragma once

#include "cw-evaluator.h"
#include "cw-tree.h"

CwEvaluator *cw_colon_evaluator_new(CwTree *tree, CwStore *store);

/* The value of one edge alone: 1, −1 or ∗. */
CwGame *cw_colon_edge(CwStore *store, CwColour colour);

/* The ordinal sum edge : game, where `edge` is from cw_colon_edge(). */
CwGame *cw_colon_put_on_edge(CwGame *edge, CwGame *game);

/* The value of the blue and red edges that reach the ground without a green edge, after cutting
 * edge `cut` unless it is 0. The tree differs from this number by an infinitesimal. */
void cw_colon_number(const CwTree *tree, guint cut, mpq_ptr number);
