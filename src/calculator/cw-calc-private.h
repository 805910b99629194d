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
    guint checks;         /* how often a computed base was tried with its options */
} CwCalc;

/* Whether a node, as a base, can only be taken in canonical form. */
static inline gboolean cw_calc_is_canonical(const CwCalc *self, const CwNode *node)
{
    CwNodeKind kind = cw_expression_resolve(self->expression, node)->kind;

    return kind == CW_NODE_GAME || kind == CW_NODE_CANONICAL;
}

/* Whether a node, as a base, counts with the options that it is written with. */
static inline gboolean cw_calc_is_literal(const CwCalc *self, const CwNode *node)
{
    return node->kind == CW_NODE_BRACES || node->is_literal ||
           (self->all_literal && !cw_calc_is_canonical(self, node));
}

/* Evaluates a node that is a game, and those that it needs. NULL on error. */
CwGame *cw_calc_find_value(CwCalc *self, guint node, GError **error);
/* The first ordinal sum from a node on whose base is computed, and so is taken in canonical form;
 * or NULL. */
const CwNode *cw_calc_find_computed_base(const CwCalc *self, guint first);
