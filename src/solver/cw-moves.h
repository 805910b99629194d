/* The moves of a position, with those that win and those that are best. */
#pragma once

#include "cw-approximation.h"
#include "cw-position.h"

/* A best move wins if any does, and no other move leads to a better value; under misère play, it is
 * one that wins. What the budget leaves open is CW_VERDICT_UNKNOWN. */
typedef struct {
    CwPlace place;
    CwVerdict wins, best;
} CwMove;

typedef struct {
    GArray *of[2]; /* by player, of CwMove: by component, and then from the last edge down */
} CwMoves;

static inline CwMove *cw_moves_at(const CwMoves *self, CwPlayer player, guint index)
{
    return &g_array_index(self->of[player], CwMove, index);
}

/* Orders two pointers to CwPlace: by component, and then by edge. */
int cw_place_compare(gconstpointer a, gconstpointer b);

/* The moves, with no verdict yet. */
CwMoves *cw_moves_new(const CwPosition *position);
void cw_moves_free(CwMoves *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwMoves, cw_moves_free)

/* How many moves of a player have this verdict on whether they win. */
guint cw_moves_count(const CwMoves *self, CwPlayer player, CwVerdict wins);

/* How many moves in an array of pointers to CwMove, from `first` on, are in the same component. */
guint cw_moves_run_length(const GPtrArray *moves, guint first);

/* A helper for methods: gives each undecided move the verdict that follows from the
 * outcome after it, if that outcome is known. */
void cw_moves_decide(CwMoves *self, CwOutcome (*outcome_after)(gconstpointer data, CwPlace cut),
                     gconstpointer data);

/* As cw_moves_decide(), from a table of the outcome after each cut. It is indexed from 1 by all
 * edges of the position in order. */
void cw_moves_decide_all(CwMoves *self, const CwPosition *position, const guint8 *outcomes);

/* A winning move if there is one, and otherwise a best one; NULL if there is no move, or if the
 * budget left open whether one wins. */
const CwMove *cw_moves_choose(const CwMoves *self, CwPlayer player);
