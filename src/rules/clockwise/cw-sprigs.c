#include "cw-sprigs.h"

#include "cw-graph.h"
#include "cw-judge.h"
#include "cw-value.h"

gboolean cw_position_is_sprigs(const CwPosition *position)
{
    for (guint c = 0; c < position->count && position->rules.misere; c++) {
        if (cw_position_length(position, c) > 0 &&
            cw_component_colour(position->components[c], 1) != CW_GREEN)
            return FALSE;

        g_autoptr(CwGraph) graph = cw_graph_new_for(position->components[c]);

        for (guint k = 1; k <= graph->length; k++) {
            const CwStroke *edge = &graph->edges[k];
            gboolean starts = edge->ends[0] == 0 && (k == 1 || position->rules.set->pieces_add);

            if (edge->ends[1] != k || (!starts && edge->ends[0] != k - 1) ||
                starts != (edge->colour == CW_GREEN))
                return FALSE;
        }
    }
    return position->rules.misere;
}

CwOutcome cw_sprigs_decide(const CwPosition *position, CwStore *store, CwMoves *moves)
{
    g_autoptr(CwPosition) normal = cw_position_with_rules(position, (CwRules){position->rules.set});
    g_autoptr(CwPosition) starred = cw_position_splice(
        normal, normal->count, 0, cw_tree_as_component(cw_tree_new_string("", 1)));

    if (!moves)
        return cw_position_outcome(starred, store, NULL, NULL);

    /* The moves are in order of their components, so only the last, on the star, is extra. */
    g_autoptr(CwMoves) judged = cw_judge_wins(starred, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++)
            cw_moves_at(moves, player, i)->wins = cw_moves_at(judged, player, i)->wins;
    return CW_OUTCOME_UNKNOWN;
}
