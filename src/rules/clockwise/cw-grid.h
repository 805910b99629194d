/* Who wins each follower of a sum, found without any value.
 *
 * A follower is a choice of one prefix in each component, so they form a grid. A player's moves in
 * a component are those of its parent prefix and perhaps one more, so each point of the grid takes
 * constant time per component. This decides sums whose canonical form is out of reach. */
#pragma once

#include "cw-position.h"
#include "cw-store.h"

typedef struct CwGrid CwGrid;

/* Grids up to this many bytes are quicker than looking at values. */
#define CW_GRID_QUICK ((gsize)1 << 18)

/* NULL if the grid needs more than `bytes`, or if the store is cancelled. */
CwGrid *cw_grid_new(CwPosition *position, gsize bytes, CwStore *store);
void cw_grid_free(CwGrid *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwGrid, cw_grid_free)

CwOutcome cw_grid_outcome(const CwGrid *self);

/* The outcome once that edge is taken. */
CwOutcome cw_grid_outcome_after(const CwGrid *self, CwPlace place);
