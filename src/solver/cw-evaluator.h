/* The value of one component, and the values that its moves leave. */
#pragma once

#include "cw-game.h"
#include "cw-ruleset.h"

typedef struct {
    /* Finds the value of the component after each of `count` cuts. A cut of 0 leaves it whole. */
    void (*values)(CwEvaluator *self, const guint *cuts, guint count, CwGame **values);
    void (*free)(CwEvaluator *self);

    /* Optional. Adds a plain value to number + ∗nimber without storing it; FALSE for others. */
    gboolean (*accumulate)(CwEvaluator *self, mpq_ptr number, guint *nimber);

    /* Optional. Whether no move of `player` in the component is better than this one. */
    gboolean (*is_undominated)(CwEvaluator *self, CwPlayer player, guint edge);

    /* Optional. TRUE only if this move leaves a worse number than another move of
     * `player` does, and so is dominated. */
    gboolean (*has_worse_number)(CwEvaluator *self, CwPlayer player, guint edge);
} CwEvaluatorClass;

/* The first member of each kind of evaluator. The component and the store must outlast it. */
struct CwEvaluator {
    const CwEvaluatorClass *klass;
    CwStore *store;
    gboolean is_ranked; /* of a player's moves, one with a higher number is always better */
};

/* A row of a ruleset's table for values, which ends with a row of zeros. */
struct CwValueMethod {
    /* As cw_evaluator_new(). */
    CwEvaluator *(*make)(CwComponent *component, CwStore *store, CwCache *cache);

    /* Optional. Whether to use it for this component. */
    gboolean (*suits)(const CwComponent *component);
};

/* An evaluator by the first method that suits the component, or else one that uses the solver.
 * NULL, with the store failed, past a limit. `cache` may be NULL. */
CwEvaluator *cw_evaluator_new(const CwRuleset *ruleset, CwComponent *component, CwStore *store,
                              CwCache *cache);

static inline void cw_evaluator_free(CwEvaluator *self)
{
    self->klass->free(self);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwEvaluator, cw_evaluator_free)

static inline gboolean cw_evaluator_has_worse_number(CwEvaluator *self, CwPlayer player, guint edge)
{
    return self->klass->has_worse_number && self->klass->has_worse_number(self, player, edge);
}

/* Whether `player` is known to have a better move in the component than to cut `edge`. */
static inline gboolean cw_evaluator_rules_out(CwEvaluator *self, CwPlayer player, guint edge)
{
    if (self->klass->is_undominated)
        return !self->klass->is_undominated(self, player, edge);
    return cw_evaluator_has_worse_number(self, player, edge);
}

static inline CwGame *cw_evaluator_value(CwEvaluator *self, guint cut)
{
    CwGame *value = NULL;

    self->klass->values(self, &cut, 1, &value);
    return value;
}
