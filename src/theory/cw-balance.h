/* What decides most sums without adding them up: the number, and then the atomic weight. */
#pragma once

#include "cw-game.h"

typedef enum { CW_VERDICT_UNKNOWN, CW_VERDICT_NO, CW_VERDICT_YES } CwVerdict;

static inline CwVerdict cw_verdict(gboolean fact)
{
    return fact ? CW_VERDICT_YES : CW_VERDICT_NO;
}

typedef struct {
    CwGame *number; /* that the sum is infinitesimally close to; NULL if a term is hot */
    CwGame *weight; /* NULL if a term is not its number plus an all-small game */
} CwBalance;

/* Of the sum of some games. Weighing may take a while, and fails with the store. */
CwBalance cw_balance_of(CwStore *store, CwGame *const *games, guint count);

/* Of that sum with one of its terms exchanged for another. */
CwBalance cw_balance_exchange(CwBalance self, CwGame *gone, CwGame *come);

/* Whether the sum is at least as good for `player` as 0 is. */
CwVerdict cw_balance_favours(CwBalance self, CwPlayer player);

CwOutcome cw_balance_outcome(CwBalance self);
