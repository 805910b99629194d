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

/* The outcome, from whether each player wins by moving first. */
static inline CwOutcome cw_outcome_of_verdicts(CwVerdict left, CwVerdict right)
{
    return left == CW_VERDICT_UNKNOWN || right == CW_VERDICT_UNKNOWN
               ? CW_OUTCOME_UNKNOWN
               : cw_outcome_of(left == CW_VERDICT_YES, right == CW_VERDICT_YES);
}

/* Whether an outcome, which may be unknown, says that a player who starts loses. */
static inline gboolean cw_outcome_loses_first(CwOutcome outcome, CwPlayer player)
{
    return outcome != CW_OUTCOME_UNKNOWN && !cw_outcome_wins_first(outcome, player);
}
