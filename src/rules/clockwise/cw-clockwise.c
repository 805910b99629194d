#include "cw-clockwise.h"

#include "cw-green.h"
#include "cw-grid.h"
#include "cw-prefixes.h"

#include "cw-sprigs.h"
#include "cw-string.h"
#include <glib/gi18n.h>

static gboolean may_cut(const CwComponent *component, guint edge)
{
    return cw_row_on_trunk(cw_tree_cast(component), edge);
}

static char *why_not(const CwComponent *component, guint edge)
{
    const CwTree *row = cw_tree_cast(component);

    return g_strdup_printf(_("Edge %u is not on the trunk: domino %u has a smaller spot"),
                           row->number[edge], row->number[row->last[edge] + 1]);
}

/* The last edge of a tree is the top of its trunk, which any move below it cuts away. */
static gboolean is_base(G_GNUC_UNUSED const CwComponent *component)
{
    return TRUE;
}

static CwOutcome decide(CwPosition *position, CwEffort effort, CwStore *store, CwMoves *moves)
{
    if (effort == CW_EFFORT_FULL && cw_position_is_sprigs(position))
        return cw_sprigs_decide(position, store, moves);

    CwOutcome outcome = position->rules.misere && cw_position_is_green(position)
                            ? cw_green_decide_misere(position, moves)
                            : cw_strings_decide(position, moves);

    return outcome != CW_OUTCOME_UNKNOWN ? outcome : cw_grid_decide(position, effort, store, moves);
}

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
    .evaluator = cw_prefixes_new,
    .decide = decide,
    .deciding_steps = cw_grid_steps,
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
