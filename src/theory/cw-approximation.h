/* What decides most sums without adding them up: the number, and then the atomic weight. */
#pragma once

#include "cw-game.h"

typedef struct {
    CwGame *number; /* infinitesimally close to the sum; NULL if a term is hot */
    CwGame *weight; /* NULL if a term is not its number plus an all-small game */
} CwApproximation;

/* The approximation of the sum of some games. Finding the weight may take a while, and gives NULL
 * if the store fails. */
CwApproximation cw_approximation_of(CwStore *store, CwGame *const *games, guint count);

/* The approximation of a sum after its term `gone` is replaced by `come`. */
CwApproximation cw_approximation_exchange(CwApproximation self, CwGame *gone, CwGame *come);

/* Whether the sum is at least as good for `player` as 0 is. */
CwVerdict cw_approximation_favours(CwApproximation self, CwPlayer player);

CwOutcome cw_approximation_outcome(CwApproximation self);
