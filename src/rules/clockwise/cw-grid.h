/* Who wins each follower of a sum, found without any value.
 *
 * A follower is a choice of one prefix in each component, so they form a grid. A player's moves in
 * a component are those of its parent prefix and perhaps one more, so each point of the grid takes
 * constant time per component. This decides sums whose canonical form is out of reach, and misère
 * play. */
#pragma once

#include "cw-moves.h"

/* A ruleset's `decide`. It gives CW_OUTCOME_UNKNOWN if the grid would be too large, which never
 * happens for a single row. */
CwOutcome cw_grid_decide(const CwPosition *position, CwEffort effort, CwStore *store,
                         CwMoves *moves);

/* A ruleset's `deciding_steps`. */
guint64 cw_grid_steps(const CwPosition *position, const CwStore *store);
