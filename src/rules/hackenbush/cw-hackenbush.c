/* Ordinary Hackenbush: any edge may be cut. */

#include "cw-bisect.h"
#include "cw-blocks.h"
#include "cw-branch-bounds.h"
#include "cw-cancel.h"
#include "cw-clockwise.h"
#include "cw-colon.h"
#include "cw-forest-moves.h"
#include "cw-fusion.h"
#include "cw-moves.h"
#include "cw-sprigs.h"
#include "cw-value.h"

#include <glib/gi18n.h>

/* With green, the winner of a block of so many edges is much quicker to find than its value. */
#define LARGE_BLOCK 14U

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

/* Whether most of a graph is one large block, which the colon principle cannot take apart. */
static gboolean is_mostly_one_block(const CwGraph *graph)
{
    for (guint b = 0; b < graph->block_count; b++)
        if (graph->blocks[b].count >= LARGE_BLOCK &&
            3 * graph->blocks[b].count >= 2 * graph->length)
            return TRUE;
    return FALSE;
}

/* Searches for the winner of the whole position: before the values are tried if it is quicker than
 * they are, and otherwise after. */
static CwOutcome decide_by_search(const CwPosition *position, CwEffort effort, CwStore *store,
                                  CwMoves *moves)
{
    g_autoptr(CwGraph) graph =
        position->edges < CW_EDGE_SETS_MAX ? cw_graph_new_joined(position) : NULL;

    gboolean is_quick = graph && graph->palette == CW_PALETTE_MIXED && is_mostly_one_block(graph);

    if (!graph || effort != (is_quick ? CW_EFFORT_QUICK : CW_EFFORT_FULL))
        return CW_OUTCOME_UNKNOWN;

    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->length);
    g_autoptr(CwBisect) search = cw_bisect_new(strokes, store);
    CwOutcome outcome = cw_bisect_outcome(search, 0);
    guint8 outcomes[CW_EDGE_SETS_MAX] = {0};

    for (guint number = 1; moves && number <= graph->length; number++)
        outcomes[number] = (guint8)cw_bisect_outcome(search, number);
    if (moves)
        cw_moves_decide_all(moves, position, outcomes);
    return outcome;
}

static CwOutcome decide_in_normal_play(CwPosition *position, CwEffort effort, CwStore *store,
                                       CwMoves *moves)
{
    g_autoptr(CwPosition) rest =
        effort == CW_EFFORT_QUICK || !moves ? cw_cancel(position, CW_CANCEL_LEAST, NULL) : NULL;
    CwOutcome outcome = rest ? cw_decide(rest, effort, store, NULL) : CW_OUTCOME_UNKNOWN;

    if (rest && (!moves || outcome == CW_OUTCOME_P))
        return outcome;
    if (effort == CW_EFFORT_QUICK && moves)
        cw_cancel_find_replies(position, store, moves);

    /* The moves of strings are judged sooner by their values, so for them the pass comes last. */
    CwEffort for_moves = cw_position_is_strings(position) ? CW_EFFORT_FULL : CW_EFFORT_QUICK;

    if (!cw_position_has_graphs(position))
        return cw_forest_decide(position, store, effort == for_moves ? moves : NULL);
    if (effort == CW_EFFORT_QUICK && !moves)
        outcome = cw_position_outcome_by_bounds(position, store, NULL);
    return outcome != CW_OUTCOME_UNKNOWN ? outcome
                                         : decide_by_search(position, effort, store, moves);
}

static CwOutcome decide(CwPosition *position, CwEffort effort, CwStore *store, CwMoves *moves)
{
    gboolean is_strings = cw_position_is_strings(position);
    CwOutcome outcome =
        is_strings ? cw_clockwise.decide(position, effort, store, moves) : CW_OUTCOME_UNKNOWN;

    if (outcome != CW_OUTCOME_UNKNOWN)
        return outcome;
    if (!is_strings && cw_position_is_green(position) && (moves || position->rules.misere))
        return effort == CW_EFFORT_QUICK ? cw_fusion_decide(position, store, moves) : outcome;
    if (!is_strings && effort == CW_EFFORT_FULL && cw_position_is_sprigs(position))
        return cw_sprigs_decide(position, store, moves);
    return position->rules.misere ? outcome : decide_in_normal_play(position, effort, store, moves);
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
    .bound = cw_branch_bounds_find,
    .cancel = cw_cancel,
    .cost = cost,
};
