/* Bounds on a picture, carried from its branches down to the ground without a search. */
#pragma once

#include "cw-ruleset.h"

/* A ruleset's `bound`. */
CwBound cw_branch_bounds_find(CwComponent *component, CwPlayer player, CwStore *store,
                              CwCache *cache);
