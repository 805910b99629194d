/* Comparing games by their invariants, without recursion.
 *
 * Almost every value met here is a number plus an all-small game, and almost every comparison of
 * two such values fails. The invariants are enough to show that: the number; the atomic weight,
 * where it is an integer; and the order against 64 nimbers. Each follows from the invariants of
 * the options. */
#pragma once

#include "cw-game.h"

CwInvariants cw_invariants_of_plain(CwGame *number, guint nimber);

/* The invariants of any form that is not a number, and whose left stop is `stop`. */
CwInvariants cw_invariants_of_form(GPtrArray *const options[2], CwGame *stop);

/* Whether G ≥ H, if the invariants decide it. G ≥ H needs a weight at least that of H, and follows
 * from a weight larger by 2. It also needs G to beat every nimber that H beats, and follows if a
 * nimber lies between the two games. */
static inline CwVerdict cw_invariants_at_least(const CwInvariants *g, const CwInvariants *h)
{
    if (!g->level || !h->level)
        return CW_VERDICT_UNKNOWN;
    if (g->level != h->level)
        return mpq_cmp(g->level->value, h->level->value) > 0 ? CW_VERDICT_YES : CW_VERDICT_NO;
    if ((h->beats_nimbers[CW_LEFT] & ~g->beats_nimbers[CW_LEFT]) |
        (g->beats_nimbers[CW_RIGHT] & ~h->beats_nimbers[CW_RIGHT]))
        return CW_VERDICT_NO;
    if (g->has_weight && h->has_weight && (g->weight < h->weight || g->weight > h->weight + 1))
        return g->weight > h->weight ? CW_VERDICT_YES : CW_VERDICT_NO;
    return g->beats_nimbers[CW_LEFT] & h->beats_nimbers[CW_RIGHT] ? CW_VERDICT_YES
                                                                  : CW_VERDICT_UNKNOWN;
}
