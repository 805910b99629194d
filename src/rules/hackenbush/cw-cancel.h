/* The branches of a position that cancel: one that has a mirror, or two on one vertex that have one
 * together, as a piece and its negative do. By the colon principle they can be left out. */
#pragma once

#include "cw-moves.h"

/* A ruleset's `cancel`. It passes over green branches and blue-red trees, whose values are as quick
 * to find. */
CwPosition *cw_cancel(const CwPosition *position, guint least, GArray *pairs);

/* Marks as winning each move that a mirror shows to leave 0, such as the reply to a cut in a
 * picture that had one. */
void cw_cancel_find_replies(const CwPosition *position, CwStore *store, CwMoves *moves);
