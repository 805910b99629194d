/* A sprig is a blue-red string on one green edge. The misère outcome of a sum of sprigs is the
 * normal outcome of that sum plus ∗: McKay, Milley and Nowakowski, arXiv:1202.5654. A move leaves a
 * sum of sprigs again. */
#pragma once

#include "cw-moves.h"

/* Whether a position is a sum of sprigs in misère play. */
gboolean cw_position_is_sprigs(const CwPosition *position);

/* The winner of such a position. Unless `moves` is NULL, it gives their verdicts instead. */
CwOutcome cw_sprigs_decide(const CwPosition *position, CwStore *store, CwMoves *moves);
