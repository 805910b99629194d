#include "cw-flowers.h"

#include "cw-graph.h"
#include "cw-judge.h"
#include "cw-value.h"

typedef struct {
    guint count;
    CwPlace leg; /* of the last one */
} TallFlowers;

/* Whether an edge is green, and is a block by itself that bears all edges up to `last`. */
static gboolean is_stem(const CwGraph *graph, guint edge, guint last)
{
    const CwBlock *block = cw_graph_block_of(graph, edge);

    return graph->edges[edge].colour == CW_GREEN && block->count == 1 && block->last == last;
}

/* FALSE unless every piece is a flower. */
static gboolean find_tall_flowers(const CwPosition *position, TallFlowers *tall)
{
    for (guint c = 0; c < position->count; c++) {
        g_autoptr(CwGraph) graph = cw_graph_new_for(position->components[c]);

        for (guint leg = 1, last = 0; leg <= graph->length; leg = last + 1) {
            last = position->rules.set->pieces_add ? cw_graph_block_of(graph, leg)->last
                                                   : graph->length;
            if (!is_stem(graph, leg, last))
                return FALSE;
            if (leg < last && is_stem(graph, leg + 1, last)) {
                *tall = (TallFlowers){.count = tall->count + 1, .leg = {c, leg}};
                continue;
            }
            for (guint k = leg + 1; k <= last; k++)
                if (graph->edges[k].colour == CW_GREEN)
                    return FALSE;
        }
    }
    return TRUE;
}

static CwPosition *new_twin(const CwPosition *position, TallFlowers tall)
{
    g_autoptr(CwPosition) normal =
        cw_position_with_rules(position, (CwRules){.set = position->rules.set});

    return tall.count > 0 ? g_steal_pointer(&normal)
                          : cw_position_splice(normal, normal->count, 0,
                                               cw_tree_as_component(cw_tree_new_string("", 1)));
}

/* The twin lists the same moves in the same order, and then any on its star. To cut the stem of the
 * only tall flower adds a star to the twin, so those two cuts trade their verdicts. */
static void copy_verdicts(CwMoves *moves, const CwMoves *of_twin, TallFlowers tall)
{
    CwPlace second = {.component = tall.leg.component, .edge = tall.leg.edge + 1};

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            CwMove *move = cw_moves_at(moves, player, i);
            guint source = i;

            if (tall.count == 1 && cw_place_equal(move->place, tall.leg))
                source = i - 1;
            else if (tall.count == 1 && cw_place_equal(move->place, second))
                source = i + 1;
            move->wins = cw_moves_at(of_twin, player, source)->wins;
        }
}

CwOutcome cw_flowers_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    TallFlowers tall = {0};

    if (!find_tall_flowers(position, &tall))
        return CW_OUTCOME_UNKNOWN;

    g_autoptr(CwPosition) twin = new_twin(position, tall);

    if (!inquiry->moves)
        return cw_position_outcome(twin, inquiry->store, inquiry->cache, NULL);

    g_autoptr(CwMoves) of_twin = cw_judge_wins(twin, inquiry->store, inquiry->cache);

    copy_verdicts(inquiry->moves, of_twin, tall);
    return CW_OUTCOME_UNKNOWN;
}
