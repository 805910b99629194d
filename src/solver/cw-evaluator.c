#include "cw-evaluator.h"

#include "cw-solver.h"

typedef struct {
    CwEvaluator base;
    CwComponent *component;
    CwSolver *solver;
} Search;

static void search_values(CwEvaluator *base, const guint *cuts, guint count, CwGame **values)
{
    const Search *self = (Search *)base;

    for (guint i = 0; i < count; i++)
        values[i] = cw_solver_value(self->solver, self->component, cuts[i]);
}

static void search_free(CwEvaluator *base)
{
    cw_solver_free(((Search *)base)->solver);
    g_free(base);
}

CwEvaluator *cw_evaluator_new(const CwRuleset *ruleset, CwComponent *component, CwStore *store,
                              CwCache *cache)
{
    static const CwEvaluatorClass SEARCH = {.values = search_values, .free = search_free};

    g_return_val_if_fail(ruleset && component && store, NULL);

    for (const CwValueMethod *method = ruleset->value_methods; method && method->make; method++)
        if (!method->suits || method->suits(component))
            return method->make(component, store, cache);

    Search search = {.base = {.klass = &SEARCH, .store = store},
                     .component = component,
                     .solver = cw_solver_new(ruleset, store)};
    return g_memdup2(&search, sizeof search);
}
