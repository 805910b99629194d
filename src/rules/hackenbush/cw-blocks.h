/* The colon principle on a graph. The blocks on a vertex add, and of what stands on a block only
 * the values matter. A green block is fused, and any other searched. */
#pragma once

#include "cw-evaluator.h"
#include "cw-graph.h"

CwEvaluator *cw_blocks_evaluator_new(CwComponent *component, CwStore *store, CwCache *cache);
