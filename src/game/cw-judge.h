/* Which moves win, and which are best. `store` can cancel the work, and `cache` may be NULL. */
#pragma once

#include "cw-moves.h"

/* The moves of a position, with both verdicts. */
CwMoves *cw_judge_moves(CwPosition *position, CwStore *store, CwCache *cache);

/* The same with only the first, and with the work charged to `store` itself. */
CwMoves *cw_judge_wins(CwPosition *position, CwStore *store);
