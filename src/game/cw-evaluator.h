/* The value of one component, and the values that its moves leave. */
#pragma once

#include "cw-game.h"
#include "cw-ruleset.h"

typedef struct {
    /* For each of `count` edges, the value once it is cut; for an edge of 0, the value as it is. */
    void (*values)(CwEvaluator *self, const guint *cuts, guint count, CwGame **values);
    void (*free)(CwEvaluator *self);

    /* Optional. Adds the value to number + ∗nimber without storing it; FALSE if it is no such sum.
     */
    gboolean (*accumulate)(CwEvaluator *self, mpq_ptr number, guint *nimber);

    /* Optional. Whether no move of `player` in the component is better than this one. */
    gboolean (*is_undominated)(CwEvaluator *self, CwPlayer player, guint edge);
} CwEvaluatorClass;

/* The first member of each kind of evaluator. The component and the store must outlast it. */
struct CwEvaluator {
    const CwEvaluatorClass *klass;
    CwStore *store;
    gboolean is_ranked; /* of a player's moves, one with a higher number is always better */
};

/* The ruleset's own or else the solver's. NULL, with the store failed, past a limit. `cache` may be
 * NULL. */
CwEvaluator *cw_evaluator_new(const CwRuleset *ruleset, CwComponent *component, CwStore *store,
                              CwCache *cache);

static inline void cw_evaluator_free(CwEvaluator *self)
{
    self->klass->free(self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwEvaluator, cw_evaluator_free)

static inline CwGame *cw_evaluator_value(CwEvaluator *self, guint cut)
{
    CwGame *value = NULL;

    self->klass->values(self, &cut, 1, &value);
    return value;
}
