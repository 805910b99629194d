/* Ordinary Hackenbush: any edge may be cut. */

#include "cw-bisect.h"
#include "cw-blocks.h"
#include "cw-branch-bounds.h"
#include "cw-cancel.h"
#include "cw-colon-principle.h"
#include "cw-flowers.h"
#include "cw-forest-moves.h"
#include "cw-fusion.h"
#include "cw-green.h"
#include "cw-grid.h"
#include "cw-judge.h"
#include "cw-legs.h"
#include "cw-prefixes.h"
#include "cw-solver.h"
#include "cw-string.h"
#include "cw-value.h"

#include <glib/gi18n.h>

/* From so many edges on, the value of a block takes a long search. */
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

static gboolean is_graph(const CwComponent *component)
{
    return cw_graph_try_cast(component) != NULL;
}

static gboolean is_string(const CwComponent *component)
{
    return !is_graph(component) && cw_tree_is_string(cw_tree_cast(component));
}

static gboolean is_forest(const CwPosition *position)
{
    return !cw_position_has_graphs(position);
}

static gboolean is_branching_forest(const CwPosition *position)
{
    return is_forest(position) && !cw_position_is_strings(position);
}

static gboolean is_green_strings(const CwPosition *position)
{
    return cw_position_is_green(position) && cw_position_is_strings(position);
}

/* The edges of the largest block in a component that is not all green. */
static guint measure_largest_block(const CwPosition *position)
{
    guint largest = 0;

    for (guint c = 0; c < position->count; c++) {
        const CwGraph *graph = cw_graph_try_cast(position->components[c]);

        for (guint b = 0; graph && graph->palette != CW_PALETTE_GREEN && b < graph->block_count;
             b++)
            largest = MAX(largest, graph->blocks[b].count);
    }
    return largest;
}

static gboolean has_large_block(const CwPosition *position)
{
    return measure_largest_block(position) >= LARGE_BLOCK;
}

/* Whether a position has green, and is mostly one large block, which the colon principle cannot
 * take apart. Its winner is then much quicker to find than its value. */
static gboolean is_tangle(const CwPosition *position)
{
    gboolean has_green = FALSE;

    for (guint c = 0; c < position->count; c++)
        has_green |= cw_component_palette(position->components[c]) != CW_PALETTE_BLUE_RED;
    return has_green && has_large_block(position) &&
           3 * measure_largest_block(position) >= 2 * position->edges;
}

static gboolean is_other_graph(const CwPosition *position)
{
    return cw_position_has_graphs(position) && !is_tangle(position);
}

/* Searches for the winner of the whole position, if that fits a set of edges. */
static CwOutcome decide_by_bisection(CwInquiry *inquiry)
{
    if (inquiry->position->edges >= CW_EDGE_SETS_MAX)
        return CW_OUTCOME_UNKNOWN;

    g_autoptr(CwGraph) graph = cw_graph_new_joined(inquiry->position);
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->length);
    g_autoptr(CwBisect) search = cw_bisect_new(strokes, inquiry->store);
    CwOutcome outcome = cw_bisect_outcome(search, 0);
    guint8 outcomes[CW_EDGE_SETS_MAX] = {0};

    for (guint number = 1; inquiry->moves && number <= graph->length; number++)
        outcomes[number] = (guint8)cw_bisect_outcome(search, number);
    if (inquiry->moves)
        cw_moves_decide_all(inquiry->moves, inquiry->position, outcomes);
    return outcome;
}

/* A string is all trunk, so the methods of Clockwise rules serve for it, here and below. */
static const CwValueMethod VALUE[] = {
    {.make = cw_blocks_evaluator_new, .suits = is_graph},
    {.make = cw_prefixes_new, .suits = is_string},
    {.make = cw_colon_evaluator_new},
    {0},
};

/* Bounds are tried again, for a search that fails leaves what it has proved in the cache. */
static const CwMethod OUTCOME[] = {
    {.decide = cw_grid_decide_if_small, .suits = cw_position_is_strings},
    {.decide = cw_strings_decide, .suits = cw_position_is_strings},
    {.decide = cw_legs_decide},
    {.decide = cw_cancel_simplify},
    {.decide = cw_forest_decide, .suits = is_forest},
    {.decide = cw_bounds_decide, .suits = cw_position_has_graphs},
    {.decide = decide_by_bisection, .suits = is_tangle},
    {.decide = cw_values_decide},
    {.decide = cw_grid_decide, .suits = cw_position_is_strings, .steps = cw_grid_steps},
    {.decide = decide_by_bisection, .suits = is_other_graph},
    {.decide = cw_bounds_decide, .suits = cw_position_has_graphs},
    {.decide = cw_solver_decide_briefly, .suits = cw_position_has_graphs},
    {0},
};

/* The moves of strings are judged sooner by their values than by the pass over a forest. */
static const CwMethod MOVES[] = {
    {.decide = cw_strings_decide, .suits = cw_position_is_strings},
    {.decide = cw_grid_decide_if_small, .suits = cw_position_is_strings},
    {.decide = cw_legs_decide},
    {.decide = cw_fusion_decide, .suits = cw_position_is_green},
    {.decide = cw_cancel_decide},
    {.decide = cw_forest_decide, .suits = is_branching_forest},
    {.decide = cw_forest_decide_winner, .suits = cw_position_is_strings},
    {.decide = cw_cancel_find_replies},
    {.decide = cw_bounds_decide, .suits = has_large_block},
    {.decide = decide_by_bisection, .suits = is_tangle},
    {.decide = cw_values_judge},
    {.decide = cw_grid_decide, .suits = cw_position_is_strings},
    {.decide = cw_forest_decide, .suits = cw_position_is_strings},
    {.decide = decide_by_bisection, .suits = is_other_graph},
    {0},
};

static const CwMethod MISERE[] = {
    {.decide = cw_green_decide_misere, .suits = is_green_strings},
    {.decide = cw_fusion_decide, .suits = cw_position_is_green},
    {.decide = cw_legs_decide},
    {.decide = cw_grid_decide_if_small, .suits = cw_position_is_strings},
    {.decide = cw_flowers_decide},
    {.decide = cw_grid_decide, .suits = cw_position_is_strings},
    {.decide = cw_solver_decide},
    {0},
};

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
    .value_methods = VALUE,
    .outcome_methods = OUTCOME,
    .move_methods = MOVES,
    .misere_methods = MISERE,
    .bound = cw_branch_bounds_find,
    .cancel = cw_cancel,
    .cost = cost,
};
