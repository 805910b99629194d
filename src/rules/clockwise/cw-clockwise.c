#include "cw-clockwise.h"

#include "cw-flowers.h"
#include "cw-green.h"
#include "cw-grid.h"
#include "cw-judge.h"
#include "cw-legs.h"
#include "cw-prefixes.h"
#include "cw-solver.h"
#include "cw-string.h"
#include "cw-value.h"

#include <glib/gi18n.h>

static gboolean may_cut(const CwComponent *component, guint edge)
{
    return cw_row_on_trunk(cw_tree_cast(component), edge);
}

static char *why_not(const CwComponent *component, guint edge)
{
    const CwTree *row = cw_tree_cast(component);

    return g_strdup_printf(
        _("Edge %u is not on the trunk, the rightmost path: edge %u is to its right"),
        row->number[edge], row->number[row->last[edge] + 1]);
}

/* The last edge of a tree is the top of its trunk, which any move below it cuts away. */
static gboolean is_base(G_GNUC_UNUSED const CwComponent *component)
{
    return TRUE;
}

static const CwValueMethod VALUE[] = {
    {.make = cw_prefixes_new},
    {0},
};

static const CwMethod OUTCOME[] = {
    {.decide = cw_grid_decide_if_small},
    {.decide = cw_strings_decide},
    {.decide = cw_values_decide},
    {.decide = cw_grid_decide, .steps = cw_grid_steps},
    {0},
};

static const CwMethod MOVES[] = {
    {.decide = cw_strings_decide, .suits = cw_position_is_strings},
    {.decide = cw_grid_decide_if_small},
    {.decide = cw_values_judge},
    {.decide = cw_grid_decide},
    {0},
};

static const CwMethod MISERE[] = {
    {.decide = cw_green_decide_misere, .suits = cw_position_is_green},
    {.decide = cw_grid_decide_if_small},
    {.decide = cw_legs_decide},
    {.decide = cw_flowers_decide},
    {.decide = cw_grid_decide},
    {.decide = cw_solver_decide},
    {0},
};

static guint64 cost(guint64 edges, CwPalette palette)
{
    return palette == CW_PALETTE_MIXED ? edges * edges / 20 : edges;
}

const CwRuleset cw_clockwise = {
    .name = "clockwise",
    .label = N_("Clockwise"),
    .title = N_("Clockwise Hackenbush"),
    .summary = N_("Only the trunk, the rightmost path of each tree, may be cut."),
    .components = &cw_tree_class,
    .may_cut = may_cut,
    .why_not = why_not,
    .is_base = is_base,
    .value_methods = VALUE,
    .outcome_methods = OUTCOME,
    .move_methods = MOVES,
    .misere_methods = MISERE,
    .cost = cost,
};

gboolean cw_position_check_dominoes(const CwPosition *self, GError **error)
{
    g_return_val_if_fail(self != NULL, FALSE);

    return cw_position_has_dominoes(self) ||
           cw_fail(error, CW_ERROR_INPUT,
                   _("Dominoes and the decomposition belong to Clockwise Hackenbush, but this is a "
                     "position of %s"),
                   _(self->rules.set->title));
}

CwSpecialCase cw_position_special_case(const CwPosition *self)
{
    gboolean strings = cw_position_is_strings(self);
    gboolean blue_red = TRUE;

    if (self->edges == 0 || !cw_position_has_dominoes(self))
        return CW_SPECIAL_NONE;
    if (cw_position_is_green(self))
        return strings ? CW_SPECIAL_NIM : CW_SPECIAL_STIRLING_SHAVE;
    for (guint c = 0; c < self->count; c++)
        blue_red = blue_red && cw_position_row(self, c)->palette == CW_PALETTE_BLUE_RED;
    if (!strings)
        return CW_SPECIAL_NONE;
    return blue_red ? CW_SPECIAL_BLUE_RED_STRING : CW_SPECIAL_BLUE_RED_GREEN_STRING;
}
