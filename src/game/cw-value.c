#include "cw-value.h"

#include "cw-arithmetic.h"
#include "cw-evaluator.h"
#include "cw-moves.h"
#include "cw-solver.h"

static int compare_ages(gconstpointer a, gconstpointer b)
{
    return (int)(*(CwGame *const *)a)->id - (int)(*(CwGame *const *)b)->id;
}

/* The position as few games as cost nothing to add: the numbers and nimbers are one, the last.
 * Equal games come together, since they often cancel. */
static GPtrArray *find_terms(const CwPosition *position, CwStore *store, CwCache *cache)
{
    GPtrArray *terms = g_ptr_array_new();
    CW_LOCAL_NUMBER(number);
    guint nimber = 0;

    for (guint c = 0; c < position->count && cw_store_check(store, NULL); c++) {
        g_autoptr(CwEvaluator) evaluator =
            cw_evaluator_new(position->rules.set, position->components[c], store, cache);

        if (evaluator && !(evaluator->klass->accumulate &&
                           evaluator->klass->accumulate(evaluator, number, &nimber)))
            g_ptr_array_add(terms, cw_evaluator_value(evaluator, 0));
    }
    g_ptr_array_sort(terms, compare_ages);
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

    if (!cw_position_check_normal(position, error))
        return NULL;

    g_autoptr(GPtrArray) terms = find_terms(position, store, cache);
    CwGame *sum = add_terms(terms, terms->len, store);

    return cw_store_check(store, error) ? sum : NULL;
}

/* The right stop of a sum is at least the sum of the right stops, and likewise for the left. */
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
static CwOutcome outcome_from_values(GPtrArray *terms, CwStore *store)
{
    CwGame *first = g_ptr_array_remove_index(terms, 0);

    return cw_game_compare(first, cw_game_negate(add_terms(terms, terms->len, store)));
}

static CwOutcome outcome_in_normal_play(CwPosition *position, CwStore *scratch, CwCache *cache)
{
    g_autoptr(GPtrArray) terms = find_terms(position, scratch, cache);
    gboolean have_terms = cw_store_check(scratch, NULL);
    CwOutcome outcome = have_terms ? outcome_from_stops(terms) : CW_OUTCOME_UNKNOWN;

    if (outcome == CW_OUTCOME_UNKNOWN && (terms->len > 1 || !have_terms))
        outcome = cw_decide(position, CW_EFFORT_FULL, scratch, NULL);
    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;
    outcome = outcome_from_values(terms, scratch);
    return cw_store_check(scratch, NULL) ? outcome : CW_OUTCOME_UNKNOWN;
}

static CwOutcome outcome_in_misere_play(CwPosition *position, CwStore *scratch)
{
    CwOutcome outcome = cw_decide(position, CW_EFFORT_FULL, scratch, NULL);

    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;

    g_autoptr(CwSolver) solver = cw_solver_new(position->rules.set, scratch);
    outcome = cw_outcome_of(cw_solver_wins_misere(solver, position, (CwPlace){0, 0}, CW_LEFT),
                            cw_solver_wins_misere(solver, position, (CwPlace){0, 0}, CW_RIGHT));
    return cw_store_check(scratch, NULL) ? outcome : CW_OUTCOME_UNKNOWN;
}

CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error)
{
    g_return_val_if_fail(position && store, CW_OUTCOME_UNKNOWN);

    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    CwOutcome outcome = cw_decide(position, CW_EFFORT_QUICK, store, NULL);

    if (outcome == CW_OUTCOME_UNKNOWN)
        outcome = position->rules.misere ? outcome_in_misere_play(position, scratch)
                                         : outcome_in_normal_play(position, scratch, cache);
    if (outcome == CW_OUTCOME_UNKNOWN)
        cw_store_check(scratch, error);
    return outcome;
}
