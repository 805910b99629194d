/* The value and the outcome of a position: pure functions of it.
 *
 * `store` gets the result and can cancel the work. `cache` may be NULL. */
#pragma once

#include "cw-position.h"
#include "cw-table-cache.h"

/* NULL on error. */
CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwTableCache *cache,
                          GError **error);

/* The value of edges after + 1 … last as a row of their own; check the store afterwards. */
CwGame *cw_row_value(CwRow *row, guint after, guint last, CwStore *store, CwTableCache *cache);

/* Often known when the value is past the budget. CW_OUTCOME_UNKNOWN on error. */
CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwTableCache *cache,
                              GError **error);

/* What the same drawing is worth when any edge may be cut, not only those of the trunk. */
CwGame *cw_position_hackenbush_value(const CwPosition *position, CwStore *store, GError **error);
