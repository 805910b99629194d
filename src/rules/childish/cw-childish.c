/* Childish Hackenbush: a blue or red edge may be cut only if nothing else falls. */
#include "cw-ruleset.h"
#include "cw-tree.h"

#include <glib/gi18n.h>

static gboolean may_cut(const CwComponent *component, guint edge)
{
    return cw_component_colour(component, edge) == CW_GREEN ||
           cw_component_count_above(component, edge) == 0;
}

static char *why_not(const CwComponent *component, guint edge)
{
    return g_strdup_printf(
        _("Edge %u carries others, and a blue or red edge may be cut only if nothing else falls"),
        cw_component_number(component, edge));
}

const CwRuleset cw_childish = {
    .name = "childish",
    .label = N_("Childish"),
    .title = N_("Childish Hackenbush"),
    .summary = N_("A blue or red edge may be cut only if nothing else falls."),
    .cgsuite = "ChildishHackenbush",
    .components = &cw_tree_class,
    .may_cut = may_cut,
    .why_not = why_not,
    .has_cycles = TRUE,
    .pieces_add = TRUE,
};
