#include "cw-sum.h"

#include "cw-arithmetic.h"

struct CwSum {
    const CwPosition *position;
    CwStore *store;
    CwCache *cache;
    GPtrArray *evaluators, *values; /* by component */
    GPtrArray *terms;               /* the values that are not plain */
    CwGame *plain;                  /* the sum of the plain values */
    GHashTable *rests;              /* by the value that is left out */
};

CwSum *cw_sum_new(const CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(position && store && cw_position_has_values(position), NULL);

    CwSum sum = {.position = position,
                 .store = cw_store_ref(store),
                 .cache = cache,
                 .evaluators = g_ptr_array_new_with_free_func((GDestroyNotify)cw_evaluator_free),
                 .values = g_ptr_array_new(),
                 .terms = g_ptr_array_new(),
                 .rests = g_hash_table_new(NULL, NULL)};
    return g_memdup2(&sum, sizeof sum);
}

void cw_sum_free(CwSum *self)
{
    g_ptr_array_unref(self->evaluators);
    g_ptr_array_unref(self->values);
    g_ptr_array_unref(self->terms);
    g_hash_table_unref(self->rests);
    cw_store_unref(self->store);
    g_free(self);
}

CwStore *cw_sum_get_store(const CwSum *self)
{
    return self->store;
}

gboolean cw_sum_prepare(CwSum *self)
{
    for (guint c = self->evaluators->len; c < self->position->count; c++) {
        CwEvaluator *evaluator = cw_evaluator_new(
            self->position->rules.set, self->position->components[c], self->store, self->cache);

        if (!evaluator)
            return FALSE;
        g_ptr_array_add(self->evaluators, evaluator);
    }
    return TRUE;
}

CwEvaluator *cw_sum_evaluator(const CwSum *self, guint component)
{
    g_return_val_if_fail(component < self->evaluators->len, NULL);

    return self->evaluators->pdata[component];
}

CwGame *const *cw_sum_values(CwSum *self)
{
    CW_LOCAL_NUMBER(number);
    guint nimber = 0;

    for (guint c = self->values->len; c < self->position->count; c++) {
        CwGame *value = cw_evaluator_value(cw_sum_evaluator(self, c), 0);

        g_ptr_array_add(self->values, value);
        if (cw_game_is_plain(value)) {
            mpq_add(number, number, value->number->value);
            nimber ^= value->nimber;
        } else {
            g_ptr_array_add(self->terms, value);
        }
    }
    if (!self->plain) {
        self->plain = cw_game_nimber(cw_game_number(self->store, number), nimber);
        cw_games_sort(self->terms);
    }
    return (CwGame *const *)self->values->pdata;
}

guint cw_sum_count_terms(CwSum *self)
{
    cw_sum_values(self);
    return self->terms->len;
}

/* The sum of all values but one. Terms are always added in the same order, so the store already
 * has the sum of those before `left_out`. */
static CwGame *add_all_but(const CwSum *self, CwGame *left_out)
{
    CwGame *sum = cw_game_zero(self->store);
    CwGame *plain =
        cw_game_is_plain(left_out) ? cw_game_subtract(self->plain, left_out) : self->plain;

    for (guint i = 0; i < self->terms->len && cw_store_spend_steps(self->store, 2); i++)
        if (self->terms->pdata[i] == left_out)
            left_out = NULL;
        else
            sum = cw_game_add(sum, self->terms->pdata[i]);
    return cw_game_add(sum, plain);
}

CwGame *cw_sum_rest(CwSum *self, guint component)
{
    if (self->position->count == 1)
        return cw_game_zero(self->store);

    CwGame *own = cw_sum_values(self)[component];
    if (!g_hash_table_contains(self->rests, own))
        g_hash_table_insert(self->rests, own, add_all_but(self, own));
    return g_hash_table_lookup(self->rests, own);
}

CwGame *cw_sum_after(CwSum *self, CwPlace cut)
{
    CwGame *left = cw_evaluator_value(cw_sum_evaluator(self, cut.component), cut.edge);

    return cw_game_add(cw_sum_rest(self, cut.component), left);
}

CwGame **cw_sum_values_left(const CwSum *self, CwMove *const *moves, guint count)
{
    CwEvaluator *evaluator = cw_sum_evaluator(self, moves[0]->place.component);
    g_autofree guint *cuts = g_new(guint, count);
    CwGame **values = (CwGame **)g_new(gpointer, count);

    for (guint i = 0; i < count; i++)
        cuts[i] = moves[i]->place.edge;
    evaluator->klass->values(evaluator, cuts, count, values);
    return values;
}

/* The moves of a player that their evaluators do not know to be dominated, in a new array. */
static GPtrArray *find_contenders(const CwSum *self, const CwMoves *moves, CwPlayer player)
{
    GPtrArray *contenders = g_ptr_array_new();

    for (guint i = 0; i < moves->of[player]->len && cw_store_check(self->store, NULL); i++) {
        CwMove *move = cw_moves_at(moves, player, i);

        if (!cw_evaluator_rules_out(cw_sum_evaluator(self, move->place.component), player,
                                    move->place.edge))
            g_ptr_array_add(contenders, move);
    }
    return contenders;
}

/* Fills `options` with those of a player that no other dominates. `cuts` may be NULL. */
static void add_options(CwSum *self, const CwMoves *moves, CwPlayer player, GPtrArray *options,
                        GArray *cuts)
{
    g_autoptr(GHashTable) sources = g_hash_table_new(NULL, NULL); /* option → CwMove */
    g_autoptr(GPtrArray) contenders = find_contenders(self, moves, player);
    gboolean are_best =
        self->position->count == 1 && cw_sum_evaluator(self, 0)->klass->is_undominated;

    for (guint i = 0, count = 0; i < contenders->len; i += count) {
        CwMove *const *run = (CwMove *const *)contenders->pdata + i;

        count = cw_moves_run_length(contenders, i);

        g_autofree CwGame **left = cw_sum_values_left(self, run, count);

        for (guint k = 0; k < count && cw_store_check(self->store, NULL); k++) {
            CwGame *option = cw_game_add(cw_sum_rest(self, run[k]->place.component), left[k]);

            if (g_hash_table_contains(sources, option))
                continue;
            g_hash_table_insert(sources, option, run[k]);
            if (are_best)
                g_ptr_array_add(options, option);
            else
                cw_options_offer(options, player, option);
        }
    }
    for (guint i = 0; cuts && i < options->len; i++)
        g_array_append_val(cuts,
                           ((CwMove *)g_hash_table_lookup(sources, options->pdata[i]))->place);
}

CwForm *cw_sum_form(CwSum *self, GArray *const cuts[2])
{
    g_autoptr(CwMoves) moves = cw_moves_new(self->position);
    CwForm *form = cw_form_new(self->store);

    CW_FOR_EACH_PLAYER (player)
        if (cw_store_check(self->store, NULL) && cw_sum_prepare(self))
            add_options(self, moves, player, form->options[player], cuts ? cuts[player] : NULL);
    return form;
}
