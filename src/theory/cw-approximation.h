/* What decides most sums without adding them up: the number, and then the atomic weight. */
#pragma once

#include "cw-game.h"

typedef struct {
    CwGame *number; /* that the sum is infinitesimally close to; NULL if a term is hot */
    CwGame *weight; /* NULL if a term is not its number plus an all-small game */
} CwApproximation;

/* Of the sum of some games. Weighing may take a while, and fails with the store. */
CwApproximation cw_approximation_of(CwStore *store, CwGame *const *games, guint count);

/* Of that sum with one of its terms exchanged for another. */
CwApproximation cw_approximation_exchange(CwApproximation self, CwGame *gone, CwGame *come);

/* Whether the sum is at least as good for `player` as 0 is. */
CwVerdict cw_approximation_favours(CwApproximation self, CwPlayer player);

CwOutcome cw_approximation_outcome(CwApproximation self);
