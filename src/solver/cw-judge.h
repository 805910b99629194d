/* Which moves win, and which are best. `store` can cancel the work, and `cache` may be NULL. */
#pragma once

#include "cw-method.h"

/* The moves of a position, each with a verdict on whether it wins and on whether it is best. */
CwMoves *cw_judge_moves(CwPosition *position, CwStore *store, CwCache *cache);

/* The moves of a position, with only the verdict on whether they win. */
CwMoves *cw_judge_wins(CwPosition *position, CwStore *store, CwCache *cache);

/* A move that wins if any does, found with no more work than that needs. FALSE if there is no move,
 * or if the budget leaves open whether one wins. */
gboolean cw_judge_choice(CwPosition *position, CwPlayer player, CwStore *store, CwCache *cache,
                         CwMove *choice);

/* A method for which moves win in normal play: by the numbers and atomic weights that they leave,
 * and then by exact values. It works in the inquiry's sum, which later serves to rank the moves. */
CwOutcome cw_values_judge(CwInquiry *self);
