/* What making a line shares with evaluating it. */
#pragma once

#include "cw-line.h"
#include "cw-moves.h"

/* A line with the same subject, and as yet no terms. */
CwLine *cw_line_new_like(const CwLine *self);

/* Adds the terms of a line of parts. */
void cw_line_add_parts(CwLine *self);

/* Adds the terms of a line of moves. Those in `best`, by player an array of CwPlace, are the last
 * to be left out. `best` may be NULL. */
void cw_line_add_moves(CwLine *self, const CwMoves *moves, GArray *const best[2]);

/* The move of a term, whose link is CW_LINK_TERM. */
CwPlace cw_line_move(const CwMoves *moves, guint index);

/* The subject of the part with this index. For an Mᵢ, `inner` asks for its Sᵢ. */
CwSubject cw_line_part(const CwLine *self, guint index, gboolean inner);
