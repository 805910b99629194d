/* The calculator. A base in braces, or one that is made with the drawing, counts with its options.
 * Any other is taken in canonical form, with a note if that changes the answer. */
#pragma once

#include "cw-clockwise.h"
#include "cw-expression.h"

/* The most steps that are kept for one expression. */
#define CW_CALC_MAX_STEPS 40

/* The value of the last line, or of the left side of its comparison; NULL on error. `steps`, if not
 * NULL, gets the CwWorking of each ordinal sum. */
CwGame *cw_calc_evaluate(CwExpression *expression, GPtrArray *steps, GError **error);

/* The outcome of the left side minus the right side, for a comparison that has been evaluated. */
CwOutcome cw_calc_compare(const CwExpression *expression, GError **error);

/* Whether a comparison is true, given the outcome from cw_calc_compare(). */
static inline gboolean cw_calc_holds(const CwExpression *expression, CwOutcome outcome)
{
    return (expression->holds_for >> outcome & 1) != 0;
}

/* A position whose decomposition is the evaluated expression, or NULL if none is found. */
CwPosition *cw_calc_draw(const CwExpression *expression);

/* A tree whose decomposition is the chain M₁ : (M₂ : …), or NULL if none is found. The bases and
 * the last term of the chain must have their values. */
CwTree *cw_calc_draw_chain(const CwExpression *expression, const CwNode *chain);
