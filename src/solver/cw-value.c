#include "cw-value.h"

#include "cw-evaluator.h"
#include "cw-sum.h"

/* The most steps for the weight and the sign of an infinitesimal, which are only extras. */
#define SUMMARY_STEPS 20000000U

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

CwOutcome cw_values_decide(CwInquiry *inquiry)
{
    CwStore *store = inquiry->store;
    g_autoptr(GPtrArray) terms = find_terms(inquiry->position, store, inquiry->cache);
    CwOutcome outcome =
        cw_store_check(store, NULL) ? outcome_from_stops(terms) : CW_OUTCOME_UNKNOWN;

    cw_store_limit_steps(store, inquiry->next_steps);
    if (outcome == CW_OUTCOME_UNKNOWN && terms->len > 2)
        outcome = cw_approximation_outcome(
            cw_approximation_of(store, (CwGame *const *)terms->pdata, terms->len));
    return outcome != CW_OUTCOME_UNKNOWN
               ? outcome
               : cw_inquiry_check(inquiry, outcome_from_values(terms, store));
}

CwOutcome cw_position_outcome(CwPosition *position, CwStore *store, CwCache *cache, GError **error)
{
    g_return_val_if_fail(position && store, CW_OUTCOME_UNKNOWN);

    CwInquiry inquiry = {.position = position, .cache = cache};
    CwOutcome outcome = cw_inquiry_run(&inquiry, store);

    if (outcome == CW_OUTCOME_UNKNOWN)
        g_propagate_error(error, inquiry.error);
    else
        g_clear_error(&inquiry.error);
    return outcome;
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
    return (CwValueSummary){.approximation = approximation,
                            .infinitesimal =
                                approximation.number ? infinitesimal : CW_OUTCOME_UNKNOWN};
}

CwValueSummary cw_position_summarize(const CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(cw_position_has_values(position),
                         ((CwValueSummary){{NULL, NULL}, CW_OUTCOME_UNKNOWN}));

    g_autoptr(GPtrArray) terms = find_terms(position, store, cache);

    limit_summary(store);

    CwValueSummary self = {
        .approximation = cw_approximation_of(store, (CwGame *const *)terms->pdata, terms->len),
        .infinitesimal = CW_OUTCOME_UNKNOWN};
    if (!self.approximation.number)
        return self;
    terms->pdata[terms->len - 1] =
        cw_game_subtract(terms->pdata[terms->len - 1], self.approximation.number);
    self.infinitesimal =
        cw_approximation_outcome((CwApproximation){.weight = self.approximation.weight});
    if (self.infinitesimal == CW_OUTCOME_UNKNOWN)
        self.infinitesimal = outcome_from_values(terms, store);
    return self;
}
