#include "cw-branch-bounds.h"

#include "cw-arithmetic.h"
#include "cw-block-search.h"
#include "cw-bounds.h"
#include "cw-colon-principle.h"

/* What the budget is charged for each edge. */
#define EDGE_STEPS 20U

/* What is left of a branch once a player has cut every edge that they may. */
typedef struct {
    guint edges;         /* the opponent's, which stand on each other alone */
    gboolean is_touched; /* by an edge of the player's own colour, there or at the root */
} Stump;

static CwBound choose(CwBound own, CwBound other, CwPlayer player)
{
    if (other.number == own.number)
        return (CwBound){.number = own.number,
                         .wins_first = own.wins_first || other.wins_first,
                         .wins_second = own.wins_second || other.wins_second,
                         .is_strict = own.is_strict || other.is_strict};
    return other.number && cw_game_prefers(player, other.number, own.number) > 0 ? other : own;
}

/* An ordinal sum keeps the order of what stands on the edge. Whatever stands on a green edge, the
 * whole is infinitesimal, and the first player wins it. */
static CwBound put_on_edge(CwColour colour, CwBound load)
{
    CwStore *store = load.number->store;

    if (colour == CW_GREEN)
        return (CwBound){.number = cw_game_zero(store), .wins_first = TRUE};
    load.number = cw_colon_put_on_edge(cw_colon_edge(store, colour), load.number);
    return load;
}

static Stump add_stumps(Stump a, Stump b)
{
    return (Stump){.edges = a.edges + b.edges, .is_touched = a.is_touched || b.is_touched};
}

/* The stump of a branch that starts with one edge, from the stump on top of that. */
static Stump stump_of_edge(CwColour colour, Stump load, CwPlayer player)
{
    return cw_colour_allows(colour, player) ? (Stump){.is_touched = colour != CW_GREEN}
                                            : add_stumps(load, (Stump){.edges = 1});
}

/* The stump of a branch that starts with a block of cycles, from those on the graph's vertices. */
static Stump stump_of_cycles(const CwGraph *graph, const CwBlock *block, const Stump *stumps,
                             CwPlayer player)
{
    g_autoptr(GArray) strokes = cw_graph_rooted_strokes(graph, block, block->after + block->count);
    g_autofree gboolean *stands = g_new0(gboolean, block->vertices + 1);
    Stump stump = {.edges = cw_strokes_count_standing(strokes, block->vertices + 1,
                                                      1U << cw_opponent(player), stands)};

    for (guint v = 1; v <= block->vertices; v++)
        if (stands[v])
            stump = add_stumps(stump, stumps[block->first_vertex + v - 1]);
    for (guint i = 0; i < strokes->len; i++) {
        const CwStroke *stroke = cw_stroke_at(strokes, i);

        if (stroke->colour == 1U << player && (stands[stroke->ends[0]] || stands[stroke->ends[1]]))
            stump.is_touched = TRUE;
    }
    return stump;
}

/* No cut makes the number better for the one who cuts, and the last cut of their own colour makes
 * it worse. */
static CwBound bound_by_stump(Stump stump, CwPlayer player, CwStore *store)
{
    return (CwBound){.number = cw_game_integer(store, -cw_player_sign(player) * (int)stump.edges),
                     .wins_first = stump.is_touched,
                     .wins_second = stump.is_touched,
                     .is_strict = stump.is_touched};
}

/* A bound on a block of cycles, from a blue-red block that is no better for `player`. Its green
 * edges go to the opponent, and a load that may be worse than its number becomes that number made
 * worse by 1. */
static CwBound bound_cycles(const CwGraph *graph, const CwBlock *block, const CwBound *above,
                            CwGame **loads, CwPlayer player, CwCache *cache)
{
    CwGame *one = cw_game_integer(above->number->store, cw_player_sign(player));
    g_auto(CwLoadedBlock) loaded;

    for (guint v = block->first_vertex; v < block->first_vertex + block->vertices; v++)
        loads[v] = above[v].wins_second ? above[v].number : cw_game_subtract(above[v].number, one);
    cw_loaded_block_init(&loaded, graph, block, loads, player == CW_LEFT ? CW_RED : CW_BLUE);
    loaded.drawn.graph = graph;
    loaded.drawn.block = block;

    CwBound best = {.number = cw_loaded_block_count(&loaded, player), .wins_second = TRUE};

    for (guint i = 0; cache && i < (graph->palette == CW_PALETTE_BLUE_RED ? 1 : 2); i++)
        best = choose(best,
                      cw_block_search_recall(&loaded, i ? CW_PALETTE_MIXED : CW_PALETTE_BLUE_RED,
                                             player, cache),
                      player);
    return best;
}

CwBound cw_branch_bounds_find(CwComponent *component, CwPlayer player, CwStore *store,
                              CwCache *cache)
{
    g_autoptr(CwGraph) graph = cw_graph_new_for(component);
    g_autofree CwBound *above = g_new(CwBound, graph->vertices);
    g_autofree CwGame **loads = (CwGame **)g_new(gpointer, graph->vertices);
    g_autofree Stump *stumps = g_new0(Stump, graph->vertices);
    CwBound nothing = {.number = cw_game_zero(store), .wins_second = TRUE};

    above[0] = nothing;
    loads[0] = nothing.number;
    for (guint v = 1; v < graph->vertices; v++)
        above[v] = nothing;
    cw_store_spend_steps(store, EDGE_STEPS * graph->length);
    for (guint b = graph->block_count; b-- > 0 && cw_store_check(store, NULL);) {
        const CwBlock *block = &graph->blocks[b];
        CwColour colour = graph->edges[block->after + 1].colour;
        CwBound bound;
        Stump stump;

        if (block->count > 1) {
            stump = stump_of_cycles(graph, block, stumps, player);
            bound = choose(bound_cycles(graph, block, above, loads, player, cache),
                           bound_by_stump(stump, player, store), player);
        } else {
            stump = stump_of_edge(
                colour, block->vertices ? stumps[block->first_vertex] : (Stump){0}, player);
            bound = put_on_edge(colour, block->vertices ? above[block->first_vertex] : nothing);
        }
        stumps[block->root] = add_stumps(stumps[block->root], stump);
        above[block->root] = cw_bound_add(above[block->root], bound);
    }
    return above[0];
}
