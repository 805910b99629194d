/* The interval in which the value of a position is proved to lie, and the winners that follow. */
#pragma once

#include "cw-method.h"

/* Finds a bound on the value for each player: bounds[CW_LEFT] is the lower. It makes no search, but
 * uses what earlier searches left in the cache. FALSE if there are no bounds, as under
 * Clockwise rules. */
gboolean cw_position_bounds(const CwPosition *position, CwStore *store, CwCache *cache,
                            CwBound bounds[2]);

/* The bound on a sum, from those on its terms for the same player. */
CwBound cw_bound_add(CwBound a, CwBound b);

/* Who wins a game with these bounds; often CW_OUTCOME_UNKNOWN. */
CwOutcome cw_bounds_outcome(const CwBound bounds[2]);

/* How a game compares with its number; CW_OUTCOME_UNKNOWN unless the bounds tell both. */
CwOutcome cw_bounds_infinitesimal(const CwBound bounds[2]);

/* A method for normal play: the winner by bounds, and the verdicts that follow from the bounds
 * after each move. It takes a small part of the budget. */
CwOutcome cw_bounds_decide(CwInquiry *inquiry);
