/* Who wins each follower of a sum, found without any value.
 *
 * A follower is a choice of one prefix in each component, so they form a grid. A player's moves in
 * a component are those of its parent prefix and perhaps one more, so each point of the grid takes
 * constant time per component. This decides sums whose canonical form is out of reach, and misère
 * play. */
#pragma once

#include "cw-method.h"

/* A method for sums of rows. It gives CW_OUTCOME_UNKNOWN if the grid would be past the budget. */
CwOutcome cw_grid_decide(CwInquiry *inquiry);
guint64 cw_grid_steps(const CwPosition *position, const CwStore *store);

/* The same, but only if that is quicker than values, as it always is for a single row. */
CwOutcome cw_grid_decide_if_small(CwInquiry *inquiry);
