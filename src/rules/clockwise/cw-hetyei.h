/* Hetyei's game: domino i has both spots in 1 … i, the first is never taken, and either player may
 * take domino i with all that follow when the rule allows.
 *
 * The paper's reduction to Stirling Shave is for another rule than the one that gives the
 * Bernoulli numbers, so both are offered. */
#pragma once

#include "cw-clockwise.h"

typedef enum {
    CW_HETYEI_BERNOULLI, /* rᵢ ≤ lⱼ for all j ≥ i */
    CW_HETYEI_REDUCED,   /* rᵢ ≤ lⱼ and rᵢ ≤ rⱼ for all j ≥ i */
} CwHetyeiRule;

/* Checks that a position is one row of Hetyei's game, within CW_MAX_HETYEI_DOMINOES. */
gboolean cw_hetyei_check(const CwPosition *position, GError **error);

/* The nim value. `winning_move`, if not NULL, gets the domino to take, or 0 if none wins. */
guint cw_hetyei_value(const CwTree *row, CwHetyeiRule rule, guint *winning_move);

/* The paper's Stirling Shave row. `unplayable` has room for length + 1, and gets TRUE for each
 * domino that can never be the first of those taken. */
CwTree *cw_hetyei_reduce(const CwTree *row, gboolean *unplayable);
