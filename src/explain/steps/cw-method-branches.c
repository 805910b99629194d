/* Rules under which the branches on the ground add. Tₖ is the branch that starts with edge k. With
 * the colon principle each has a step, from the leaves down; without it, only those on the ground.
 */
#include "cw-step.h"

#include "cw-evaluator.h"
#include "cw-forest.h"
#include "cw-value.h"
#include "cw-write-value.h"

#include <glib/gi18n.h>

/* A longer sum is shown with a gap. */
#define MAX_TERMS 6

static GArray *list_stages(const CwPosition *position, CwSpan span, G_GNUC_UNUSED gboolean runs)
{
    const CwTree *tree = cw_position_tree(position, span.component);
    GArray *stages = g_array_new(FALSE, FALSE, sizeof(CwStep));

    for (guint k = tree->length; k > 0; k--)
        if (position->rules.set->colon_principle || tree->parent[k] == 0) {
            CwSpan branch = cw_position_branch(position, (CwPlace){span.component, k});

            g_array_append_vals(
                stages, &((CwStep){branch, branch.last, tree->number[k], tree->number[k]}), 1);
        }
    return stages;
}

static char *write_prefix(G_GNUC_UNUSED const CwPosition *position, G_GNUC_UNUSED CwSpan span)
{
    return g_strdup("");
}

/* The branches that stand on a vertex, as a sum. */
static void append_branches(GString *text, const CwTree *tree, guint vertex)
{
    guint count = 0;

    for (guint k = vertex + 1; k <= tree->last[vertex]; k = tree->last[k] + 1, count++)
        if (count < MAX_TERMS - 1 || tree->last[k] == tree->last[vertex])
            g_string_append_printf(text, "%sT_{%u}", count ? " + " : "", tree->number[k]);
        else if (count == MAX_TERMS - 1)
            g_string_append(text, " + \\ldots");
    g_string_append(text, count ? "" : "0");
}

static char *write_outline(const CwPosition *position, CwSpan span)
{
    GString *text = g_string_new("$");

    append_branches(text, cw_position_tree(position, span.component), 0);
    return g_string_free(g_string_append_c(text, '$'), FALSE);
}

static CwGame *value_of(const CwPosition *position, CwSpan span, CwStore *store)
{
    g_autoptr(CwPosition) slice = cw_position_slice(position, span);
    CwGame *value = cw_position_value(slice, store, NULL, NULL);

    return value ? value : cw_game_zero(store);
}

static CwWorking *work_leaf(CwGame *value, CwColour colour, CwSymbols *symbols)
{
    static const char *const REASONS[] = {
        [CW_BLUE] = N_("A blue edge with nothing on it is one move for Left."),
        [CW_RED] = N_("A red edge with nothing on it is one move for Right."),
        [CW_GREEN] = N_("A green edge with nothing on it is one move for whoever takes it."),
    };
    CwWorking *step = cw_working_new((CwBase){NULL, value}, NULL, value, symbols);

    step->rule = _("A leaf");
    g_ptr_array_set_size(step->lines, 0);
    g_ptr_array_add(step->lines, g_strdup(_(REASONS[colour])));
    return step;
}

/* Says what stands on the edge, before the working of the ordinal sum. */
static CwWorking *work_by_colon(const CwPosition *position, CwStep stage, CwStore *store,
                                CwSymbols *symbols)
{
    CwSpan part = stage.part;
    const CwTree *tree = cw_position_tree(position, part.component);
    guint first = part.after + 1;
    CwGame *edge = value_of(position, (CwSpan){part.component, part.after, first}, store);

    if (part.last == first)
        return work_leaf(edge, cw_tree_colour(tree, first), symbols);

    CwGame *above = value_of(position, (CwSpan){part.component, first, part.last}, store);
    CwWorking *step =
        cw_working_is_string(position, part)
            ? cw_working_new_string(position, part, (CwBase){NULL, edge}, above, symbols)
            : cw_working_new((CwBase){NULL, edge}, above, NULL, symbols);
    g_autofree char *brief = cw_write_brief(above, CW_WORKING_BRIEF, symbols);
    g_autoptr(GString) sum = g_string_new("$");

    append_branches(sum, tree, first);
    g_string_append_printf(sum, " = %s$", brief);
    g_ptr_array_insert(step->lines, 0,
                       g_strdup_printf(_("On edge %u stands %s."), stage.last, sum->str));
    return step;
}

static CwWorking *work_by_options(const CwPosition *position, CwStep stage, CwStore *store,
                                  CwSymbols *symbols)
{
    g_autoptr(CwPosition) piece = cw_position_slice(position, stage.part);
    g_autoptr(CwEvaluator) evaluator =
        cw_evaluator_new(piece->rules.set, piece->components[0], store, NULL);
    g_autoptr(CwForm) form = cw_form_new(store);

    for (guint edge = 1; evaluator && edge <= piece->edges; edge++)
        CW_FOR_EACH_PLAYER (player)
            if (cw_colour_allows(cw_position_cutters(piece, (CwPlace){0, edge}), player)) {
                CwGame *option = cw_evaluator_value(evaluator, edge);

                if (!g_ptr_array_find(form->options[player], option, NULL))
                    g_ptr_array_add(form->options[player], option);
            }
    return cw_working_new((CwBase){form, NULL}, NULL, NULL, symbols);
}

#define BRANCHES                                                                                   \
    N_("$T_{k}$ is the branch that starts with edge $k$: that edge and all that stands on it. "    \
       "Branches on the ground add.")

const CwMethod cw_colon_method = {
    .title = N_("Colon principle"),
    .letter = "T",
    .stages = list_stages,
    .prefix = write_prefix,
    .outline = write_outline,
    .work = work_by_colon,
    .letters =
        (const char *const[]){BRANCHES,
                              N_("In the ordinal sum $G : H$, a move in the base $G$ also takes "
                                 "away all of the subordinate $H$. "
                                 "So a branch is its edge, which alone is $1$, $-1$ or $\\ast$, "
                                 "under the sum of the branches on "
                                 "it. By the colon principle, only the value of that sum matters."),
                              NULL},
};

const CwMethod cw_options_method = {
    .title = N_("Options"),
    .letter = "T",
    .stages = list_stages,
    .prefix = write_prefix,
    .outline = write_outline,
    .work = work_by_options,
    .letters =
        (const char *const[]){
            BRANCHES,
            N_("$\\{a \\mid b\\}$ is a game in which Left can move to $a$, and Right to $b$. The "
               "value after "
               "each move is found in the same way, by trying every move in turn."),
            NULL},
};
