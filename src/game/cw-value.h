/* The value and the outcome of a position: pure functions of it.
 *
 * `store` gets the result and can cancel the work. `cache` may be NULL. */
#pragma once

#include "cw-game.h"
#include "cw-position.h"

/* NULL on error, and so under misère play. */
CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwCache *cache,
                          GError **error);

/* Often known when the value is past the budget. CW_OUTCOME_UNKNOWN on error. */
CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error);
