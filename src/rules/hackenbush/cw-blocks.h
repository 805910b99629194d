/* The colon principle on a graph. The blocks on a vertex add, and of what stands on a block only
 * the values matter. A green block is fused, a blue-red one bisected, and any other searched. */
#pragma once

#include "cw-evaluator.h"
#include "cw-graph.h"

CwEvaluator *cw_blocks_evaluator_new(CwGraph *graph, CwStore *store, CwCache *cache);

/* A ruleset's `bound`. Green edges are given to the opponent, which can only harm `player`. */
CwGame *cw_blocks_bound(CwComponent *component, CwPlayer player, CwStore *store, CwCache *cache);
