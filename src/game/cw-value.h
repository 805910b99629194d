/* The value and the outcome of a position: pure functions of it.
 *
 * `store` gets the result and can cancel the work. `cache` may be NULL. */
#pragma once

#include "cw-balance.h"
#include "cw-position.h"

/* NULL on error, and so under misère play. */
CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwCache *cache,
                          GError **error);

/* Often known when the value is past the budget. CW_OUTCOME_UNKNOWN on error. */
CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error);

/* Numbers between which the value is proved to lie, by player, Left's being the lower. It makes no
 * search, but takes what earlier ones left in the cache. FALSE if there are none, as without
 * graphs. */
gboolean cw_position_bounds(const CwPosition *position, CwStore *store, CwCache *cache,
                            CwGame *bounds[2]);

/* Who wins if the value is within those; often CW_OUTCOME_UNKNOWN. */
CwOutcome cw_bounds_outcome(CwGame *const bounds[2]);

/* What can be said of a value without finding it. */
typedef struct {
    CwBalance balance;
    CwOutcome infinitesimal; /* how the value less its number compares with 0, if found */
} CwGist;

/* It takes a small part of the budget, and may leave the store failed. */
CwGist cw_position_gist(const CwPosition *position, CwStore *store, CwCache *cache);

/* The same for a value that has been found. */
CwGist cw_value_gist(CwGame *value);

/* The values after moves in one position, which share their work. */
typedef struct CwMoveValues CwMoveValues;

/* The arguments must outlast it. */
CwMoveValues *cw_move_values_new(const CwPosition *position, CwStore *store, CwCache *cache);
void cw_move_values_free(CwMoveValues *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMoveValues, cw_move_values_free)

/* It lasts until the next call. Each move has a whole budget; NULL on error. */
CwGame *cw_move_values_get(CwMoveValues *self, CwPlace cut, GError **error);
