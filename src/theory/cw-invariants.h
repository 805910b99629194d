/* Comparing games at a glance.
 *
 * Almost every value met here is a number plus an all-small game, and almost every comparison of
 * two such fails. A gauge holds what shows that without recursion: the number; the atomic weight,
 * where it is an integer; and the order against 64 nimbers. Each follows from the gauges of the
 * options. */
#pragma once

#include "cw-game.h"

CwInvariants cw_invariants_of_plain(CwGame *number, guint nimber);

/* For any form that is no number, and whose left stop is `stop`. */
CwInvariants cw_invariants_of_form(GPtrArray *const options[2], CwGame *stop);

/* Whether G ≥ H. That needs a weight at least as large, and follows from one larger by 2. It needs
 * G to beat every nimber that H does, and follows from one that lies between the two. */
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
