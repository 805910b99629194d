/* The values after the moves of one position, which share their work and one budget. */
#pragma once

#include "cw-game.h"
#include "cw-position.h"

typedef struct CwMoveValues CwMoveValues;

/* The arguments must outlast the result. `cache` may be NULL. */
CwMoveValues *cw_move_values_new(const CwPosition *position, CwStore *store, CwCache *cache);
void cw_move_values_free(CwMoveValues *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMoveValues, cw_move_values_free)

/* The value after a cut, which lasts until the next call. NULL on error, after which other moves
 * may still succeed. */
CwGame *cw_move_values_get(CwMoveValues *self, CwPlace cut, GError **error);
