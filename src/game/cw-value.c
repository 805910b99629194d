#include "cw-value.h"

#include "cw-evaluator.h"
#include "cw-moves.h"
#include "cw-solver.h"
#include "cw-sum.h"

/* The most steps for the weight and the sign of an infinitesimal, which are only extras. */
#define SUMMARY_STEPS 20000000U

/* The most steps for a search for the winner, once finding the value has failed. */
#define WINNER_STEPS 50000000U

/* The values of the components in a new array. Those that an evaluator can accumulate as a number
 * plus a nimber are added up into one term, which comes last. */
static GPtrArray *find_terms(const CwPosition *position, CwStore *store, CwCache *cache)
{
    GPtrArray *terms = g_ptr_array_new();
    CW_LOCAL_NUMBER(number);
    guint nimber = 0;
    g_autoptr(CwPosition) rest = cw_position_cancel(position, CW_CANCEL_LEAST, NULL);

    position = rest ? rest : position;
    for (guint c = 0; c < position->count && cw_store_check(store, NULL); c++) {
        g_autoptr(CwEvaluator) evaluator =
            cw_evaluator_new(position->rules.set, position->components[c], store, cache);

        if (evaluator && !(evaluator->klass->accumulate &&
                           evaluator->klass->accumulate(evaluator, number, &nimber)))
            g_ptr_array_add(terms, cw_evaluator_value(evaluator, 0));
    }
    cw_games_sort(terms); /* equal terms often cancel, so they are brought together */
    g_ptr_array_add(terms, cw_game_nimber(cw_game_number(store, number), nimber));
    return terms;
}

static CwGame *add_terms(const GPtrArray *terms, guint count, CwStore *store)
{
    CwGame *sum = cw_game_zero(store);

    for (guint i = 0; i < count; i++)
        sum = cw_game_add(sum, terms->pdata[i]);
    return sum;
}

CwGame *cw_position_value(const CwPosition *position, CwStore *store, CwCache *cache,
                          GError **error)
{
    g_return_val_if_fail(position != NULL, NULL);

    if (!cw_position_check_values(position, error))
        return NULL;

    g_autoptr(GPtrArray) terms = find_terms(position, store, cache);
    CwGame *sum = add_terms(terms, terms->len, store);

    return cw_store_check(store, error) ? sum : NULL;
}

CwForm *cw_position_form(const CwPosition *position, CwStore *store)
{
    g_return_val_if_fail(position && store, NULL);

    g_autoptr(CwSum) sum = cw_sum_new(position, store, NULL);

    return cw_sum_form(sum, NULL);
}

/* The right stop of a sum is at least the sum of the right stops, and its left stop is at most the
 * sum of the left stops. */
static CwOutcome outcome_from_stops(const GPtrArray *terms)
{
    CW_FOR_EACH_PLAYER (player) {
        CW_LOCAL_NUMBER(worst);

        for (guint i = 0; i < terms->len; i++)
            mpq_add(worst, worst, ((CwGame *)terms->pdata[i])->stop[cw_opponent(player)]->value);
        if (mpq_sgn(worst) == cw_player_sign(player))
            return cw_outcome_of(player == CW_LEFT, player == CW_RIGHT);
    }
    return CW_OUTCOME_UNKNOWN;
}

/* Comparing one term with the negative of the rest is much cheaper than adding it. */
static CwOutcome outcome_from_values(const GPtrArray *terms, CwStore *store)
{
    CwGame *plain = terms->pdata[terms->len - 1];
    CwGame *last = terms->len > 1 ? terms->pdata[terms->len - 2] : cw_game_zero(store);
    CwOutcome outcome = terms->len <= 2 ? cw_game_compare(last, cw_game_negate(plain))
                                        : cw_game_compare(add_terms(terms, terms->len - 2, store),
                                                          cw_game_negate(cw_game_add(last, plain)));

    return cw_store_check(store, NULL) ? outcome : CW_OUTCOME_UNKNOWN;
}

CwBound cw_bound_add(CwBound a, CwBound b)
{
    return (CwBound){cw_game_add(a.number, b.number),
                     (a.wins_first && b.wins_second) || (a.wins_second && b.wins_first),
                     a.wins_second && b.wins_second};
}

gboolean cw_position_bounds(const CwPosition *position, CwStore *store, CwCache *cache,
                            CwBound bounds[2])
{
    g_return_val_if_fail(position && store, FALSE);

    if (!position->rules.set->bound || !cw_position_has_values(position) ||
        !cw_position_has_graphs(position))
        return FALSE;

    g_autoptr(CwPosition) rest = cw_position_cancel(position, CW_CANCEL_LEAST, NULL);

    position = rest ? rest : position;
    CW_FOR_EACH_PLAYER (player) {
        bounds[player] = (CwBound){cw_game_zero(store), .wins_second = TRUE};
        for (guint c = 0; c < position->count; c++)
            bounds[player] =
                cw_bound_add(bounds[player], position->rules.set->bound(position->components[c],
                                                                        player, store, cache));
    }
    return cw_store_check(store, NULL);
}

/* The outcome of a game less the number x. */
static CwOutcome compare_bounds(const CwBound bounds[2], CwGame *x)
{
    gboolean starts_well[2];

    CW_FOR_EACH_PLAYER (player) {
        CwPlayer other = cw_opponent(player);
        int own = cw_game_prefers(player, bounds[player].number, x);
        int theirs = cw_game_prefers(other, bounds[other].number, x);

        starts_well[player] = own > 0 || (own == 0 && bounds[player].wins_first);
        if (!starts_well[player] && theirs <= 0 && !(theirs == 0 && bounds[other].wins_second))
            return CW_OUTCOME_UNKNOWN;
    }
    return cw_outcome_of(starts_well[CW_LEFT], starts_well[CW_RIGHT]);
}

CwOutcome cw_bounds_outcome(const CwBound bounds[2])
{
    return compare_bounds(bounds, cw_game_zero(bounds->number->store));
}

CwOutcome cw_position_outcome_by_bounds(const CwPosition *position, CwStore *store, CwCache *cache)
{
    CwBound bounds[2];

    return cw_position_bounds(position, store, cache, bounds) ? cw_bounds_outcome(bounds)
                                                              : CW_OUTCOME_UNKNOWN;
}

CwOutcome cw_bounds_infinitesimal(const CwBound bounds[2])
{
    return bounds[CW_LEFT].number == bounds[CW_RIGHT].number
               ? compare_bounds(bounds, bounds->number)
               : CW_OUTCOME_UNKNOWN;
}

static CwOutcome outcome_by_search(const CwPosition *position, CwStore *store, GError **error)
{
    g_autoptr(CwSolver) solver = cw_solver_new(position->rules.set, store);
    gboolean left_wins = cw_solver_wins(solver, position, (CwPlace){0, 0}, CW_LEFT);
    gboolean right_wins = cw_solver_wins(solver, position, (CwPlace){0, 0}, CW_RIGHT);

    return cw_store_check(store, error) ? cw_outcome_of(left_wins, right_wins) : CW_OUTCOME_UNKNOWN;
}

/* Finds the outcome by the stops, then by the approximation, and then by exact values. The
 * ruleset's `decide` is tried after this, at a cost that is known beforehand, so the work here
 * gets no more steps than that. */
static CwOutcome outcome_by_values(CwPosition *position, CwStore *store, CwCache *cache,
                                   GError **error)
{
    const CwRuleset *ruleset = position->rules.set;
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GPtrArray) terms = find_terms(position, scratch, cache);
    CwOutcome outcome =
        cw_store_check(scratch, NULL) ? outcome_from_stops(terms) : CW_OUTCOME_UNKNOWN;

    if (outcome == CW_OUTCOME_UNKNOWN && ruleset->deciding_steps)
        cw_store_limit_steps(scratch, ruleset->deciding_steps(position, scratch));
    if (outcome == CW_OUTCOME_UNKNOWN && terms->len > 2)
        outcome = cw_approximation_outcome(
            cw_approximation_of(scratch, (CwGame *const *)terms->pdata, terms->len));
    if (outcome == CW_OUTCOME_UNKNOWN)
        outcome = outcome_from_values(terms, scratch);
    if (outcome == CW_OUTCOME_UNKNOWN)
        cw_store_check(scratch, error);
    return outcome;
}

/* Finds the outcome by bounds, or by a search for the winner alone. That search can finish where
 * the search for the value of a graph did not. */
static CwOutcome outcome_of_graphs(const CwPosition *position, CwStore *store, CwCache *cache)
{
    g_autoptr(CwStore) bounding = cw_store_new_scratch(store);
    g_autoptr(CwStore) searching = cw_store_new_scratch(store);
    CwOutcome outcome = cw_position_outcome_by_bounds(position, bounding, cache);

    cw_store_limit_steps(searching, (guint64)(WINNER_STEPS * cw_store_get_budget(store)));
    return outcome != CW_OUTCOME_UNKNOWN ? outcome : outcome_by_search(position, searching, NULL);
}

static CwOutcome outcome_in_normal_play(CwPosition *position, CwStore *store, CwCache *cache,
                                        GError **error)
{
    g_autoptr(GError) failure = NULL;
    CwOutcome outcome = outcome_by_values(position, store, cache, &failure);

    if (outcome == CW_OUTCOME_UNKNOWN)
        outcome = cw_decide(position, CW_EFFORT_FULL, store, NULL);
    if (outcome == CW_OUTCOME_UNKNOWN && cw_position_has_graphs(position))
        outcome = outcome_of_graphs(position, store, cache);
    if (outcome == CW_OUTCOME_UNKNOWN)
        g_propagate_error(error, g_steal_pointer(&failure));
    return outcome;
}

static CwOutcome outcome_in_misere_play(CwPosition *position, CwStore *store, GError **error)
{
    CwOutcome outcome = cw_decide(position, CW_EFFORT_FULL, store, NULL);
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);

    return outcome != CW_OUTCOME_UNKNOWN ? outcome : outcome_by_search(position, scratch, error);
}

CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error)
{
    g_return_val_if_fail(position && store, CW_OUTCOME_UNKNOWN);

    CwOutcome outcome = cw_decide(position, CW_EFFORT_QUICK, store, NULL);

    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;
    return position->rules.misere ? outcome_in_misere_play(position, store, error)
                                  : outcome_in_normal_play(position, store, cache, error);
}

static void limit_summary(CwStore *store)
{
    cw_store_limit_steps(store, (guint64)(SUMMARY_STEPS * cw_store_get_budget(store)));
}

CwValueSummary cw_value_summarize(CwGame *value)
{
    g_return_val_if_fail(value != NULL, ((CwValueSummary){{NULL, NULL}, CW_OUTCOME_UNKNOWN}));

    CwOutcome infinitesimal = cw_game_compare(value, value->stop[CW_LEFT]);

    limit_summary(value->store);

    CwApproximation approximation = cw_approximation_of(value->store, &value, 1);
    return (CwValueSummary){approximation,
                            approximation.number ? infinitesimal : CW_OUTCOME_UNKNOWN};
}

CwValueSummary cw_position_summarize(const CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(cw_position_has_values(position),
                         ((CwValueSummary){{NULL, NULL}, CW_OUTCOME_UNKNOWN}));

    g_autoptr(GPtrArray) terms = find_terms(position, store, cache);

    limit_summary(store);

    CwValueSummary self = {cw_approximation_of(store, (CwGame *const *)terms->pdata, terms->len),
                           CW_OUTCOME_UNKNOWN};
    if (!self.approximation.number)
        return self;
    terms->pdata[terms->len - 1] =
        cw_game_subtract(terms->pdata[terms->len - 1], self.approximation.number);
    self.infinitesimal =
        cw_approximation_outcome((CwApproximation){NULL, self.approximation.weight});
    if (self.infinitesimal == CW_OUTCOME_UNKNOWN)
        self.infinitesimal = outcome_from_values(terms, store);
    return self;
}
