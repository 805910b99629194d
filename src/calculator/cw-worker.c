#include "cw-worker.h"

#include "cw-arithmetic.h"

#include <glib/gi18n.h>

/* A store serves so many runs, or so many steps, before it is too large to be quick. */
#define USES_PER_STORE 4000U
#define STEPS_PER_STORE 8000000U

void cw_clause_clear(CwClause *self)
{
    g_clear_pointer(&self->expression, cw_expression_free);
}

void cw_worker_init(CwWorker *self, CwStore *leader, gboolean keeps_notes)
{
    *self = (CwWorker){.leader = leader,
                       .store = cw_store_new_beside(leader),
                       .cache = cw_cache_new(),
                       .notes = keeps_notes ? cw_notes_new() : NULL};
}

void cw_worker_clear(CwWorker *self)
{
    for (guint i = 0; i < CW_MAX_VARIABLES; i++)
        g_clear_pointer(&self->bindings.of[i].position, cw_position_unref);
    g_clear_pointer(&self->notes, g_ptr_array_unref);
    cw_cache_unref(self->cache);
    cw_store_unref(self->store);
}

static void renew_store(CwWorker *self)
{
    G_GNUC_UNUSED g_autoptr(CwStore) old = self->store;

    self->store = cw_store_new_beside(self->leader);
    self->uses = 0;
    for (CwBinding *own = self->bindings.of; own < self->bindings.of + CW_MAX_VARIABLES; own++)
        own->value = own->value ? cw_game_copy(own->value, self->store) : NULL;
    cw_cache_unref(self->cache);
    self->cache = cw_cache_new();
}

CwStore *cw_worker_get_store(CwWorker *self)
{
    if (self->uses >= USES_PER_STORE || cw_store_get_steps(self->store) > STEPS_PER_STORE ||
        !cw_store_check(self->store, NULL))
        renew_store(self);
    return self->store;
}

void cw_worker_bind(CwWorker *self, guint variable, CwBinding binding)
{
    CwBinding *own = &self->bindings.of[variable];

    binding.name = own->name;
    /* A copy that fails is meaningless, so it is made in a store that has all its memory. */
    if (binding.value && binding.value->store != self->store) {
        CwGame *copy = cw_game_copy(binding.value, self->store);

        if (!cw_store_check(self->store, NULL)) {
            renew_store(self);
            copy = cw_game_copy(binding.value, self->store);
        }
        binding.value = copy;
    }
    g_clear_pointer(&own->position, cw_position_unref);
    *own = binding;
}

static gboolean read_clause(CwWorker *self, CwClause *clause, GError **error)
{
    CwScanner text = clause->text;
    CwScope scope = clause->scope;

    if (clause->expression && clause->expression->store == self->store &&
        cw_expression_bind(clause->expression, &self->bindings))
        return TRUE;
    cw_clause_clear(clause);
    text.notes = self->notes;
    scope.options.bindings = &self->bindings;
    clause->expression = cw_expression_parse(&text, &scope, self->store, error);
    if (!clause->expression)
        return FALSE;
    self->is_drawn = self->is_drawn || clause->expression->is_drawn;
    clause->expression->cache = self->cache;
    if (!clause->is_condition ||
        cw_expression_sort(clause->expression, clause->expression->root) == CW_SORT_TRUTH)
        return TRUE;
    cw_clause_clear(clause);
    text = clause->text;
    cw_scanner_peek(&text);
    cw_scanner_fail(&text, text.at, error, _("This must be true or false, as “aw(G) = 2” is"));
    return FALSE;
}

/* The games of a range are small and have values, which the cases then share. */
static gboolean suits_values(const CwWorker *self, const CwExpression *expression)
{
    gboolean has_game = FALSE;

    for (guint i = 0; i < self->bindings.bound; i++) {
        const CwPosition *position = self->bindings.of[i].position;

        if (position && !cw_position_has_values(position))
            return FALSE;
        has_game = has_game || !cw_bindings_is_whole(&self->bindings, i);
    }
    return has_game && !expression->rules.misere;
}

/* The first try is the quick one: in the store of earlier cases, and by values. It has few steps,
 * and its failure says nothing. *is_final tells whether this was no such try. */
static gboolean try_clause(CwWorker *self, CwClause *clause, CwClauseFunc func, gpointer data,
                           gboolean *is_final, GError **error)
{
    CwStore *store = cw_worker_get_store(self);
    gboolean may_use_values = !*is_final;

    *is_final = self->uses++ == 0;
    /* Each case gets all the steps again, whatever limit the one before has left. */
    cw_store_renew_steps(store);
    cw_store_set_budget(store, cw_store_get_budget(store));
    if (!cw_store_check(store, error) || !read_clause(self, clause, error))
        return FALSE;
    clause->expression->by_values = may_use_values && suits_values(self, clause->expression);
    *is_final = *is_final && !clause->expression->by_values;
    if (!*is_final)
        cw_store_limit_steps(store, STEPS_PER_STORE);
    return func(clause->expression, data, error) && (*is_final || cw_store_check(store, error));
}

CwCaseResult cw_worker_run(CwWorker *self, CwClause *clause, CwClauseFunc func, gpointer data,
                           GError **error)
{
    guint notes = self->notes ? self->notes->len : 0;
    gboolean is_final = FALSE;
    GError *failure = NULL;

    if (try_clause(self, clause, func, data, &is_final, &failure))
        return CW_CASE_ANSWERED;
    if (!is_final && failure->code != CW_ERROR_INPUT) {
        g_clear_error(&failure);
        if (self->notes)
            g_ptr_array_set_size(self->notes, (gint)notes);
        renew_store(self);
        is_final = TRUE;
        if (try_clause(self, clause, func, data, &is_final, &failure))
            return CW_CASE_ANSWERED;
    }

    CwCaseResult result = !clause->expression || failure->code == CW_ERROR_CANCELLED
                              ? CW_CASE_STOPPED
                          : failure->code == CW_ERROR_INPUT ? CW_CASE_UNDEFINED
                                                            : CW_CASE_UNDECIDED;

    g_propagate_error(error, failure);
    return result;
}

static gboolean find_result(CwExpression *expression, gpointer result, GError **error)
{
    return cw_calc_run(expression, NULL, result, error);
}

CwCaseResult cw_worker_answer(CwWorker *self, CwClause *clause, CwResult *result, GError **error)
{
    return cw_worker_run(self, clause, find_result, result, error);
}
