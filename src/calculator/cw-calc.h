/* The calculator. A base in braces, or one that is made with a position or literal(…), counts with
 * its options. Any other is taken in canonical form, with a note if that changes the answer. */
#pragma once

#include "cw-expression.h"
#include "cw-tree.h"

/* The most steps that are kept for one expression. */
#define CW_CALC_MAX_STEPS 40

/* The answer to an expression, by its sort. */
typedef struct {
    CwSort sort;
    CwGame *value;
    /* For a single comparison of games, that of the left side minus the right. For any other truth
     * it is unknown. */
    CwOutcome outcome;
    gboolean holds;
} CwResult;

/* Answers an expression that has a store. Only what the answer needs is evaluated. `steps`, if not
 * NULL, gets the CwWorking of each ordinal sum. */
gboolean cw_calc_run(CwExpression *expression, GPtrArray *steps, CwResult *result, GError **error);
/* The value, or the outcome, of an expression that must be a game; NULL, or CW_OUTCOME_UNKNOWN, on
 * error. */
CwGame *cw_calc_evaluate(CwExpression *expression, GPtrArray *steps, GError **error);
CwOutcome cw_calc_outcome(CwExpression *expression, GError **error);
/* Its options as a base, in a new form; NULL on error. */
CwForm *cw_calc_form(CwExpression *expression, GError **error);
/* A new form with the options that an evaluated game is written with. Check the store afterwards.
 */
CwForm *cw_calc_literal_form(CwExpression *expression);
/* The value of any node that is a game; NULL on error. */
CwGame *cw_calc_value_of(CwExpression *expression, guint node, GError **error);

/* The position that an evaluated game is or, failing that, one whose decomposition it is. NULL if
 * none is found. */
CwPosition *cw_calc_draw(const CwExpression *expression);
/* A tree whose decomposition is the chain M₁ : (M₂ : …), or NULL if none is found. The bases and
 * the last term of the chain must have their values. */
CwTree *cw_calc_draw_chain(const CwExpression *expression, const CwNode *chain);
