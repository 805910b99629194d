/* Clockwise Hackenbush and Domino Shave. Dominoes, the decomposition and its steps belong to these
 * rules alone. */
#pragma once

#include "cw-forest.h"
#include "cw-row.h"

extern const CwRuleset cw_clockwise;

/* What a position is played by unless it says otherwise. */
#define CW_USUAL_RULES ((CwRules){&cw_clockwise, FALSE})

static inline gboolean cw_position_has_dominoes(const CwPosition *self)
{
    return self->rules.set == &cw_clockwise;
}

/* Fails unless the position is under Clockwise rules, the only rules that have dominoes. */
gboolean cw_position_check_dominoes(const CwPosition *self, GError **error);

/* A component as a row of dominoes. The position must be under Clockwise rules. */
static inline CwTree *cw_position_row(const CwPosition *self, guint component)
{
    g_assert(cw_position_has_dominoes(self));
    return cw_position_tree(self, component);
}

/* The position of one row under the usual rules. Takes `row`. */
static inline CwPosition *cw_position_new_row(CwTree *row)
{
    return cw_position_new_take(CW_USUAL_RULES, cw_tree_as_component(row));
}

/* The better-known games that are special cases. */
typedef enum {
    CW_SPECIAL_NONE,
    CW_SPECIAL_NIM,
    CW_SPECIAL_STIRLING_SHAVE,
    CW_SPECIAL_BLUE_RED_STRING,
    CW_SPECIAL_BLUE_RED_GREEN_STRING,
} CwSpecialCase;

CwSpecialCase cw_position_special_case(const CwPosition *self);
