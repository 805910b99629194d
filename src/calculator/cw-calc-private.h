/* What finding values shares with finding outcomes and deciding comparisons. */
#pragma once

#include "cw-calc.h"
#include "cw-symbols.h"

typedef struct {
    CwExpression *expression;
    CwStore *store;
    GPtrArray *steps;
    CwSymbols *symbols;   /* the names of infinitesimals in `steps` */
    GArray *defined;      /* the numbers of the symbols that `steps` has defined */
    gboolean all_literal; /* even a computed base counts with its options */
    CwGame *drawn;        /* the value that stands in for the drawing, or NULL */
    guint checks;         /* how often a computed base was tried with its options */
} CwCalc;

/* Evaluates a node that is a game, and those that it needs. NULL on error. */
CwGame *cw_calc_find_value(CwCalc *self, guint node, GError **error);
/* The first ordinal sum from a node on whose base is computed, and so is taken in canonical form;
 * or NULL. */
const CwNode *cw_calc_find_computed_base(const CwCalc *self, guint first);
