#include "cw-approximation.h"

#include "cw-arithmetic.h"
#include "cw-measures.h"

static gboolean is_tepid(const CwGame *game)
{
    return game->stop[CW_LEFT] == game->stop[CW_RIGHT];
}

static CwGame *add_weight(CwGame *sum, CwGame *game, gboolean negated)
{
    CwGame *weight = sum ? cw_game_atomic_weight(game) : NULL;

    if (!weight)
        return NULL;
    sum = negated ? cw_game_subtract(sum, weight) : cw_game_add(sum, weight);
    return cw_store_check(game->store, NULL) ? sum : NULL;
}

CwApproximation cw_approximation_of(CwStore *store, CwGame *const *games, guint count)
{
    CW_LOCAL_NUMBER(x);

    for (guint i = 0; i < count; i++) {
        if (!is_tepid(games[i]))
            return (CwApproximation){.number = NULL, .weight = NULL};
        mpq_add(x, x, games[i]->stop[CW_LEFT]->value);
    }
    CwApproximation self = {.number = cw_game_number(store, x), .weight = cw_game_zero(store)};

    if (!cw_store_check(store, NULL))
        return (CwApproximation){.number = NULL, .weight = NULL};
    for (guint i = 0; i < count; i++)
        self.weight = add_weight(self.weight, games[i], FALSE);
    return self;
}

CwApproximation cw_approximation_exchange(CwApproximation self, CwGame *gone, CwGame *come)
{
    if (!self.number || !is_tepid(come))
        return (CwApproximation){.number = NULL, .weight = NULL};
    self.number =
        cw_game_add(self.number, cw_game_subtract(come->stop[CW_LEFT], gone->stop[CW_LEFT]));
    self.weight =
        self.number->id == 0 ? add_weight(add_weight(self.weight, gone, TRUE), come, FALSE) : NULL;
    return cw_store_check(come->store, NULL) ? self
                                             : (CwApproximation){.number = NULL, .weight = NULL};
}

/* An all-small game that is ≥ 0 has a weight ≥ 0, and one with a weight ≥ 2 is positive. */
CwVerdict cw_approximation_favours(CwApproximation self, CwPlayer player)
{
    if (self.number && mpq_sgn(self.number->value) != 0)
        return cw_verdict(mpq_sgn(self.number->value) == cw_player_sign(player));
    if (!self.weight)
        return CW_VERDICT_UNKNOWN;

    CwStore *store = self.weight->store;
    gboolean is_enough =
        cw_game_at_least(player, self.weight, cw_game_integer(store, 2 * cw_player_sign(player)));
    gboolean is_possible = cw_game_at_least(player, self.weight, cw_game_zero(store));

    return cw_store_check(store, NULL) && is_enough == is_possible ? cw_verdict(is_enough)
                                                                   : CW_VERDICT_UNKNOWN;
}

CwOutcome cw_approximation_outcome(CwApproximation self)
{
    CwVerdict left = cw_approximation_favours(self, CW_LEFT);
    CwVerdict right = cw_approximation_favours(self, CW_RIGHT);

    return left == CW_VERDICT_UNKNOWN || right == CW_VERDICT_UNKNOWN
               ? CW_OUTCOME_UNKNOWN
               : cw_outcome_of(right == CW_VERDICT_NO, left == CW_VERDICT_NO);
}
