/* The value and the outcome of a position: pure functions of it.
 *
 * `store` gets the result and can cancel the work. `cache` may be NULL. */
#pragma once

#include "cw-approximation.h"
#include "cw-arithmetic.h"
#include "cw-position.h"

/* The value of a position. NULL on error; misère play, which has no values, is an error. */
CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwCache *cache,
                          GError **error);

/* The position as the base of an ordinal sum: a new form with the value after each move, though
 * some that are dominated are left out. For normal play; check the store afterwards. */
CwForm *cw_position_form(const CwPosition *position, CwStore *store);

/* Who wins, often known even when the value is past the budget. CW_OUTCOME_UNKNOWN on error. */
CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error);

/* Finds a bound on the value for each player: bounds[CW_LEFT] is the lower. It makes no search, but
 * uses what earlier searches left in the cache. FALSE if there are no bounds, as for a position
 * without graphs. */
gboolean cw_position_bounds(const CwPosition *position, CwStore *store, CwCache *cache,
                            CwBound bounds[2]);

/* The bound on a sum, from those on its terms for the same player. */
CwBound cw_bound_add(CwBound a, CwBound b);

/* Who wins a game with these bounds; often CW_OUTCOME_UNKNOWN. */
CwOutcome cw_bounds_outcome(const CwBound bounds[2]);

/* Who wins a position by its bounds alone; often CW_OUTCOME_UNKNOWN. */
CwOutcome cw_position_outcome_by_bounds(const CwPosition *position, CwStore *store, CwCache *cache);

/* How a game compares with its number; CW_OUTCOME_UNKNOWN unless the bounds tell both. */
CwOutcome cw_bounds_infinitesimal(const CwBound bounds[2]);

/* What can be said of a value without finding it. */
typedef struct {
    CwApproximation approximation;
    CwOutcome infinitesimal; /* how the value less its number compares with 0, if found */
} CwValueSummary;

/* The value summary of a position, without adding up its components. It takes a small part of the
 * budget, and may leave the store failed. */
CwValueSummary cw_position_summarize(const CwPosition *position, CwStore *store, CwCache *cache);

/* The value summary of a value that is already known. */
CwValueSummary cw_value_summarize(CwGame *value);
