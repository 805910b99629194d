#include "cw-legs.h"

#include "cw-graph.h"

typedef struct {
    guint of[CW_GREEN + 1]; /* by the players who may cut them, as for cw_position_cutters() */
} Legs;

static gboolean is_leg(const CwPosition *position, CwPlace place)
{
    const CwComponent *component = position->components[place.component];
    const CwGraph *graph = cw_graph_try_cast(component);

    return graph ? graph->edges[place.edge].ends[0] == 0 || graph->edges[place.edge].ends[1] == 0
                 : cw_tree_cast(component)->parent[place.edge] == 0;
}

static Legs count_legs(const CwPosition *position)
{
    Legs legs = {0};

    for (CwPlace place = {0}; place.component < position->count; place.component++)
        for (place.edge = 1; cw_position_has_place(position, place);
             place.edge = cw_position_branch(position, place).last + 1)
            if (is_leg(position, place))
                legs.of[cw_position_cutters(position, place)]++;
    return legs;
}

/* Whether the legs prove that `player` wins, when `starter` moves first. */
static gboolean is_win(Legs legs, gboolean misere, CwPlayer player, CwPlayer starter)
{
    guint own = legs.of[1U << player];
    guint theirs = legs.of[1U << cw_opponent(player)];

    if (misere)
        return own + legs.of[CW_GREEN] + (starter != player) <= theirs;
    return theirs + legs.of[CW_GREEN] == 0 && (own > 0 || starter != player);
}

static CwVerdict judge(Legs legs, gboolean misere, CwPlayer player, CwPlayer starter)
{
    if (is_win(legs, misere, player, starter))
        return CW_VERDICT_YES;
    return is_win(legs, misere, cw_opponent(player), starter) ? CW_VERDICT_NO : CW_VERDICT_UNKNOWN;
}

CwOutcome cw_legs_decide(CwInquiry *inquiry)
{
    const CwPosition *position = inquiry->position;
    CwMoves *moves = inquiry->moves;
    Legs legs = count_legs(position);
    gboolean misere = position->rules.misere;

    if (legs.of[0] > 0)
        return CW_OUTCOME_UNKNOWN;
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; moves && i < moves->of[player]->len; i++) {
            CwMove *move = cw_moves_at(moves, player, i);
            Legs after = legs;

            if (is_leg(position, move->place))
                after.of[cw_position_cutters(position, move->place)]--;
            if (move->wins == CW_VERDICT_UNKNOWN)
                move->wins = judge(after, misere, player, cw_opponent(player));
        }
    return cw_outcome_of_verdicts(judge(legs, misere, CW_LEFT, CW_LEFT),
                                  judge(legs, misere, CW_RIGHT, CW_RIGHT));
}
