#include "cw-branch-bounds.h"

#include "cw-arithmetic.h"
#include "cw-block-search.h"
#include "cw-colon.h"
#include "cw-value.h"

/* What the budget is charged for each edge. */
#define EDGE_STEPS 20U

static CwBound choose(CwBound own, CwBound other, CwPlayer player)
{
    if (other.number == own.number)
        return (CwBound){own.number, own.wins_first || other.wins_first,
                         own.wins_second || other.wins_second};
    return other.number && cw_game_prefers(player, other.number, own.number) > 0 ? other : own;
}

/* An ordinal sum keeps the order of what stands on the edge. Whatever stands on a green edge, the
 * whole is infinitesimal, and the first player wins it. */
static CwBound put_on_edge(CwColour colour, CwBound load)
{
    CwStore *store = load.number->store;

    if (colour == CW_GREEN)
        return (CwBound){cw_game_zero(store), .wins_first = TRUE};
    load.number = cw_colon_put_on_edge(cw_colon_edge(store, colour), load.number);
    return load;
}

/* Whether only green edges of a block touch its root, which makes its branch infinitesimal. */
static gboolean stands_on_green(const CwGraph *graph, const CwBlock *block)
{
    for (const CwStroke *edge = graph->edges + block->after + 1;
         edge <= graph->edges + block->after + block->count; edge++)
        if (edge->colour != CW_GREEN &&
            (edge->ends[0] == block->root || edge->ends[1] == block->root))
            return FALSE;
    return TRUE;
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

    CwBound best = {cw_loaded_block_count(&loaded, player), .wins_second = TRUE};

    if (stands_on_green(graph, block))
        best = choose(best, (CwBound){loads[0]}, player);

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
    CwBound nothing = {cw_game_zero(store), .wins_second = TRUE};

    above[0] = nothing;
    loads[0] = nothing.number;
    for (guint v = 1; v < graph->vertices; v++)
        above[v] = nothing;
    cw_store_spend_steps(store, EDGE_STEPS * graph->length);
    for (guint b = graph->block_count; b-- > 0 && cw_store_check(store, NULL);) {
        const CwBlock *block = &graph->blocks[b];

        above[block->root] = cw_bound_add(
            above[block->root],
            block->count == 1 ? put_on_edge(graph->edges[block->after + 1].colour,
                                            block->vertices ? above[block->first_vertex] : nothing)
                              : bound_cycles(graph, block, above, loads, player, cache));
    }
    return above[0];
}
