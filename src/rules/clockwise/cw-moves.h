/* The moves of a position, with those that win and those that are best. */
#pragma once

#include "cw-position.h"
#include "cw-table-cache.h"

typedef enum { CW_VERDICT_UNKNOWN, CW_VERDICT_NO, CW_VERDICT_YES } CwVerdict;

/* A best move wins if any does, and no other move leads to a better value. What the budget leaves
 * open is CW_VERDICT_UNKNOWN. */
typedef struct {
    CwPlace place;
    CwVerdict wins, best;
} CwMove;

typedef struct {
    GArray *of[2]; /* by player, of CwMove: by component, and then from the top of the trunk down */
} CwMoves;

/* The moves, with no verdict yet. */
CwMoves *cw_moves_new(const CwPosition *position);
void cw_moves_free(CwMoves *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMoves, cw_moves_free)

/* Gives the verdicts. `store` can cancel the work, and `cache` may be NULL. */
void cw_moves_judge(CwMoves *self, CwPosition *position, CwStore *store, CwTableCache *cache);

/* A winning move if there is one, and otherwise a best one; NULL if there is no move, or if the
 * budget left open whether one wins. */
const CwMove *cw_moves_choose(const CwMoves *self, CwPlayer player);
