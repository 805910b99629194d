/* Ordinary Hackenbush: any edge may be cut. */

#include "cw-blocks.h"
#include "cw-clockwise.h"
#include "cw-colon.h"
#include "cw-moves.h"
#include "cw-value.h"

#include <glib/gi18n.h>

/* What the budget is charged for each edge of a tree whose number is found again. */
#define NUMBER_STEPS 4U

/* Only in a string does every cut bring down what stands on the last edge. */
static gboolean is_base(const CwComponent *component)
{
    guint length = cw_component_length(component);

    for (guint edge = 1; edge <= length; edge++)
        if (cw_component_count_above(component, edge) != length - edge)
            return FALSE;

    const CwGraph *graph = cw_graph_try_cast(component);
    return !graph || graph->vertices == length + 1; /* the last edge may be a loop */
}

/* A string is all trunk, so Clockwise rules are the same for it, and faster. */
static CwEvaluator *evaluator(CwComponent *component, CwStore *store, CwCache *cache)
{
    if (cw_graph_try_cast(component))
        return cw_blocks_evaluator_new(cw_graph_try_cast(component), store, cache);

    CwTree *tree = cw_tree_cast(component);
    return cw_tree_is_string(tree) ? cw_clockwise.evaluator(component, store, cache)
                                   : cw_colon_evaluator_new(tree, store);
}

typedef struct {
    const CwPosition *position;
    CwStore *store;
    mpq_srcptr total;
} Numbers;

static CwOutcome outcome_by_sign(mpq_srcptr x)
{
    return mpq_sgn(x) == 0 ? CW_OUTCOME_UNKNOWN : cw_outcome_of(mpq_sgn(x) > 0, mpq_sgn(x) < 0);
}

static CwOutcome outcome_after(gconstpointer data, CwPlace cut)
{
    const Numbers *self = data;
    const CwTree *tree = cw_position_tree(self->position, cut.component);
    CW_LOCAL_NUMBER(before);
    CW_LOCAL_NUMBER(after);

    if (!cw_store_spend_steps(self->store, 2 * NUMBER_STEPS * tree->length))
        return CW_OUTCOME_UNKNOWN;
    cw_colon_number(tree, 0, before);
    cw_colon_number(tree, cut.edge, after);
    mpq_sub(after, after, before);
    mpq_add(after, after, self->total);
    return outcome_by_sign(after);
}

/* Whether all green edges are in one branch, which starts with a green edge on the ground. */
static gboolean has_one_green_stem(const CwPosition *position)
{
    guint stems = 0;

    for (guint c = 0; c < position->count; c++) {
        const CwTree *tree = cw_position_tree(position, c);

        for (guint k = 1; k <= tree->length; k++)
            if (cw_tree_colour(tree, k) == CW_GREEN) {
                stems += tree->parent[k] == 0 ? 1 : 2;
                k = tree->last[k];
            }
    }
    return stems == 1;
}

static CwOutcome outcome_by_bounds(const CwPosition *position, CwStore *store)
{
    CwGame *bounds[2];

    return cw_position_bounds(position, store, NULL, bounds) ? cw_bounds_outcome(bounds)
                                                             : CW_OUTCOME_UNKNOWN;
}

/* A forest is its number plus an infinitesimal, so a number other than 0 decides. If it is 0,
 * either player wins by cutting a green stem that bears all the rest. */
static CwOutcome decide(CwPosition *position, CwEffort effort, CwStore *store, CwMoves *moves)
{
    CW_LOCAL_NUMBER(total);
    CW_LOCAL_NUMBER(x);
    CwOutcome outcome = cw_position_is_strings(position)
                            ? cw_clockwise.decide(position, effort, store, moves)
                            : CW_OUTCOME_UNKNOWN;

    if (outcome != CW_OUTCOME_UNKNOWN || position->rules.misere)
        return outcome;
    if (cw_position_has_graphs(position))
        return effort == CW_EFFORT_QUICK && !moves ? outcome_by_bounds(position, store)
                                                   : CW_OUTCOME_UNKNOWN;
    for (guint c = 0; c < position->count; c++) {
        cw_colon_number(cw_position_tree(position, c), 0, x);
        mpq_add(total, total, x);
    }
    if (moves && effort == CW_EFFORT_FULL)
        cw_moves_decide(moves, outcome_after, &(Numbers){position, store, total});
    return mpq_sgn(total) == 0 && has_one_green_stem(position) ? CW_OUTCOME_N
                                                               : outcome_by_sign(total);
}

static guint64 deciding_steps(const CwPosition *position, const CwStore *store)
{
    return cw_position_is_strings(position) ? cw_clockwise.deciding_steps(position, store)
                                            : G_MAXUINT64;
}

static guint64 cost(guint64 edges, CwPalette palette)
{
    return palette == CW_PALETTE_MIXED ? (guint64)8 << MIN(edges, 32) : edges * edges;
}

const CwRuleset cw_hackenbush = {
    .name = "hackenbush",
    .label = N_("Hackenbush"),
    .title = N_("Hackenbush"),
    .summary = N_("Any edge may be cut."),
    .cgsuite = "Hackenbush",
    .components = &cw_tree_class,
    .has_cycles = TRUE,
    .pieces_add = TRUE,
    .colon_principle = TRUE,
    .is_base = is_base,
    .evaluator = evaluator,
    .decide = decide,
    .deciding_steps = deciding_steps,
    .bound = cw_blocks_bound,
    .cost = cost,
};
