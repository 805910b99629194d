/* The calculator. A base written in braces is taken literally, and any other in canonical form. */
#pragma once

#include "cw-clockwise.h"
#include "cw-expression.h"

/* The most steps that are kept for one expression. */
#define CW_CALC_MAX_STEPS 40

/* The value, or NULL on error. `steps`, if not NULL, gets the CwStep of each ordinal sum. */
CwGame *cw_calc_evaluate(CwExpression *expression, GPtrArray *steps, GError **error);

/* A position whose decomposition is the evaluated expression, or NULL if none is found. */
CwPosition *cw_calc_draw(const CwExpression *expression);

/* The same for one chain M₁ : (M₂ : …), whose bases and last term have their values. */
CwTree *cw_calc_draw_chain(const CwExpression *expression, const CwNode *chain);
