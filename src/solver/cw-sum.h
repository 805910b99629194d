/* A position in normal play, as the values of its components. Each is found when first needed, and
 * all are in one store, so that the sums after different moves share their work. Check the store
 * after each call. */
#pragma once

#include "cw-arithmetic.h"
#include "cw-evaluator.h"
#include "cw-method.h"

/* It refs the store, and the other arguments must outlast it. `cache` may be NULL. */
CwSum *cw_sum_new(const CwPosition *position, CwStore *store, CwCache *cache);
void cw_sum_free(CwSum *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwSum, cw_sum_free)

CwStore *cw_sum_get_store(const CwSum *self);

/* Makes the evaluators, which the functions below need. FALSE if a component is past a limit. */
gboolean cw_sum_prepare(CwSum *self);
CwEvaluator *cw_sum_evaluator(const CwSum *self, guint component);

/* The value of each component, in order. */
CwGame *const *cw_sum_values(CwSum *self);

/* How many components have a value that is not a number plus a nimber, and so is costly to add. */
guint cw_sum_count_terms(CwSum *self);

/* The sum of all components but one. */
CwGame *cw_sum_rest(CwSum *self, guint component);

/* A new form with the value after each move that no other move dominates. `cuts`, if not NULL, has
 * an array of CwPlace for each player, and gets a move that leaves each option of the form. */
CwForm *cw_sum_form(CwSum *self, GArray *const cuts[2]);

/* Whether a cut is dominated because it leaves a worse number. */
static inline gboolean cw_sum_has_worse_number(const CwSum *self, CwPlayer player, CwPlace cut)
{
    return cw_evaluator_has_worse_number(cw_sum_evaluator(self, cut.component), player, cut.edge);
}

/* A new array of the values that `count` moves, all in one component, leave of that component. To
 * find them together is quicker than one by one. */
CwGame **cw_sum_values_left(const CwSum *self, CwMove *const *moves, guint count);

/* The value of the position once an edge is cut. */
CwGame *cw_sum_after(CwSum *self, CwPlace cut);
