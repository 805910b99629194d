#include "cw-fusion.h"

/* What the budget is charged for each edge of a block in which a cycle is opened. */
#define EDGE_STEPS 6U

/* In place of the change that a vertex needs, if none would do. */
#define HOPELESS G_MAXUINT

guint cw_fusion_of_cycles(guint edges, guint loads)
{
    return loads ^ edges % 2;
}

static guint nimber_of_branch(const CwBlock *block, const guint *above)
{
    guint sum = 0;

    for (guint v = 0; v < block->vertices; v++)
        sum ^= above[block->first_vertex + v];
    return cw_block_is_bridge(block) ? sum + 1 : cw_fusion_of_cycles(block->count, sum);
}

/* A new array with the nimber of all that stands on each vertex. `loads` may be NULL, and is
 * indexed by the vertices of the plan that the graph was made from; the ground has none. */
static guint *find_nimbers(const CwGraph *graph, const guint *loads)
{
    guint *above = g_new0(guint, graph->vertices);

    for (guint v = 1; loads && v < graph->vertices; v++)
        above[v] = loads[graph->origin[v]];
    for (guint b = graph->block_count; b-- > 0;)
        above[graph->blocks[b].root] ^= nimber_of_branch(&graph->blocks[b], above);
    return above;
}

guint cw_fusion_nimber(const CwGraph *graph)
{
    g_autofree guint *above = find_nimbers(graph, NULL);

    return above[0];
}

/* Finds which cuts in a block of cycles leave its branch with the nimber `wanted`. */
static void open_cycles(const CwGraph *graph, const CwBlock *block, const guint *above,
                        guint wanted, CwStore *store, guint8 *outcomes)
{
    g_autoptr(GArray) strokes = cw_graph_rooted_strokes(graph, block, block->after + block->count);

    for (guint i = 0; i < block->count; i++) {
        CwStroke *stroke = cw_stroke_at(strokes, i);
        CwStroke cut = *stroke;

        outcomes[cut.number] = CW_OUTCOME_UNKNOWN;
        if (!cw_store_spend_steps(store, EDGE_STEPS * block->count))
            continue;
        *stroke = *cw_stroke_at(strokes, block->count - 1);

        g_autoptr(CwGraph) rest = cw_graph_new(&(CwGraphPlan){.strokes = (CwStroke *)strokes->data,
                                                              .count = block->count - 1,
                                                              .vertices = block->vertices + 1});
        g_autofree guint *after = find_nimbers(rest, above + block->first_vertex - 1);

        outcomes[cut.number] = after[0] == wanted ? CW_OUTCOME_P : CW_OUTCOME_N;
        *stroke = cut;
    }
}

/* Judges the cuts in a block whose branch must change by the nimber `change`, and works out the
 * changes that would do on its vertices. A nimber has the parity of its number of edges, and a cut
 * in a cycle takes just one. */
static void pass_up(const CwGraph *graph, const CwBlock *block, const guint *above, guint change,
                    guint *changes, CwStore *store, guint8 *outcomes)
{
    guint wanted = nimber_of_branch(block, above) ^ change;

    for (guint k = block->after + 1; k <= block->after + block->count; k++)
        outcomes[graph->edges[k].number] = CW_OUTCOME_N;
    for (guint v = block->first_vertex; v < block->first_vertex + block->vertices; v++)
        changes[v] = change;
    if (change == HOPELESS)
        return;
    if (cw_block_is_bridge(block))
        changes[block->first_vertex] =
            wanted ? (wanted - 1) ^ above[block->first_vertex] : HOPELESS;
    if (block->count == 1 && wanted == 0)
        outcomes[graph->edges[block->after + 1].number] = CW_OUTCOME_P;
    else if (block->count > 1 && change % 2 == 1)
        open_cycles(graph, block, above, wanted, store, outcomes);
}

CwOutcome cw_fusion_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    CwMoves *moves = inquiry->moves;
    g_autoptr(CwGraph) graph = cw_graph_new_joined(position);
    g_autofree guint *above = find_nimbers(graph, NULL);
    g_autofree guint *changes = g_new0(guint, graph->vertices);
    g_autofree guint8 *outcomes = g_new(guint8, graph->length + 1);
    gboolean is_misere = position->rules.misere;
    guint large = 0; /* heaps of 2 or more; without one, misère Nim is lost at 1 and not at 0 */

    for (guint b = 0; is_misere && b < graph->block_count; b++) {
        if (graph->blocks[b].root == 0 && graph->blocks[b].count > 1)
            return CW_OUTCOME_UNKNOWN;
        large += graph->blocks[b].root == 0 && nimber_of_branch(&graph->blocks[b], above) > 1;
    }
    for (guint b = 0; moves && b < graph->block_count; b++) {
        const CwBlock *block = &graph->blocks[b];
        guint change =
            block->root ? changes[block->root]
                        : above[0] ^ (is_misere && large == (nimber_of_branch(block, above) > 1));

        pass_up(graph, block, above, change, changes, inquiry->store, outcomes);
    }
    if (moves)
        cw_moves_decide_all(moves, position, outcomes);
    return above[0] == (is_misere && large == 0) ? CW_OUTCOME_P : CW_OUTCOME_N;
}
