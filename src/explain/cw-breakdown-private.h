/* What making a breakdown shares with evaluating it. */
#pragma once

#include "cw-breakdown.h"
#include "cw-moves.h"

/* A breakdown with the same subject, and as yet no terms. */
CwBreakdown *cw_breakdown_new_like(const CwBreakdown *self);

/* Adds the terms of a breakdown of parts. */
void cw_breakdown_add_parts(CwBreakdown *self);

/* Adds the terms of a breakdown of moves. Those in `best`, by player an array of CwPlace, are the
 * last to be left out. `best` may be NULL. */
void cw_breakdown_add_moves(CwBreakdown *self, const CwMoves *moves, GArray *const best[2]);

/* The move of a term, whose link is CW_LINK_TERM. */
CwPlace cw_breakdown_move(const CwMoves *moves, guint index);

/* The subject of the part with this index. For an Mᵢ, `inner` asks for its Sᵢ. */
CwSubject cw_breakdown_part(const CwBreakdown *self, guint index, gboolean inner);

/* The index of the first part that is not shown by itself. */
guint cw_breakdown_count_shown(const CwBreakdown *self);

/* A new array of new sentences: how an evaluated breakdown of moves follows from the values of its
 * parts. Its reason must still have its games. For an ordinal sum of numbers, the reason's equation
 * then starts with that ordinal sum. */
GPtrArray *cw_breakdown_recall(const CwBreakdown *self, CwBreakdownWork work);
