#include "cw-bounds.h"

#include "cw-arithmetic.h"

/* The most steps for bounding the positions after all moves. */
#define MOVES_STEPS 20000000U

CwBound cw_bound_add(CwBound a, CwBound b)
{
    gboolean is_strict = a.is_strict || b.is_strict;

    return (CwBound){
        .number = cw_game_add(a.number, b.number),
        .wins_first =
            is_strict || (a.wins_first && b.wins_second) || (a.wins_second && b.wins_first),
        .wins_second = is_strict || (a.wins_second && b.wins_second),
        .is_strict = is_strict,
    };
}

gboolean cw_position_bounds(const CwPosition *position, CwStore *store, CwCache *cache,
                            CwBound bounds[2])
{
    g_return_val_if_fail(position && store, FALSE);

    if (!position->rules.set->bound || !cw_position_has_values(position))
        return FALSE;

    g_autoptr(CwPosition) rest = cw_position_cancel(position, CW_CANCEL_LEAST, NULL);

    position = rest ? rest : position;
    CW_FOR_EACH_PLAYER (player) {
        bounds[player] = (CwBound){.number = cw_game_zero(store), .wins_second = TRUE};
        for (guint c = 0; c < position->count; c++)
            bounds[player] =
                cw_bound_add(bounds[player], position->rules.set->bound(position->components[c],
                                                                        player, store, cache));
    }
    return cw_store_check(store, NULL);
}

/* Whether `player` wins a game less the number x by moving first. */
static CwVerdict starts_well(const CwBound bounds[2], CwPlayer player, CwGame *x)
{
    CwPlayer other = cw_opponent(player);
    int own = cw_game_prefers(player, bounds[player].number, x);
    int theirs = cw_game_prefers(other, bounds[other].number, x);

    if (own > 0 || (own == 0 && bounds[player].wins_first))
        return CW_VERDICT_YES;
    return theirs > 0 || (theirs == 0 && bounds[other].wins_second) ? CW_VERDICT_NO
                                                                    : CW_VERDICT_UNKNOWN;
}

/* The outcome of a game less the number x. */
static CwOutcome compare_bounds(const CwBound bounds[2], CwGame *x)
{
    return cw_outcome_of_verdicts(starts_well(bounds, CW_LEFT, x),
                                  starts_well(bounds, CW_RIGHT, x));
}

CwOutcome cw_bounds_outcome(const CwBound bounds[2])
{
    return compare_bounds(bounds, cw_game_zero(bounds->number->store));
}

CwOutcome cw_bounds_infinitesimal(const CwBound bounds[2])
{
    return bounds[CW_LEFT].number == bounds[CW_RIGHT].number
               ? compare_bounds(bounds, bounds->number)
               : CW_OUTCOME_UNKNOWN;
}

static CwVerdict judge_move(const CwPosition *position, CwPlace cut, CwPlayer player,
                            CwStore *store)
{
    g_autoptr(CwPosition) after = cw_position_cut(position, cut);
    CwBound bounds[2];

    if (!cw_position_bounds(after, store, NULL, bounds))
        return CW_VERDICT_UNKNOWN;

    CwVerdict reply = starts_well(bounds, cw_opponent(player), cw_game_zero(store));
    return reply == CW_VERDICT_UNKNOWN ? reply : cw_verdict(reply == CW_VERDICT_NO);
}

CwOutcome cw_bounds_decide(CwInquiry *inquiry)
{
    CwStore *store = inquiry->store;
    CwBound bounds[2];

    if (!cw_position_bounds(inquiry->position, store, inquiry->cache, bounds))
        return CW_OUTCOME_UNKNOWN;

    CwOutcome outcome = cw_bounds_outcome(bounds);

    cw_store_limit_steps(store, (guint64)(MOVES_STEPS * cw_store_get_budget(store)));
    CW_FOR_EACH_PLAYER (player) {
        if (!cw_colour_allows(inquiry->players, player) || cw_outcome_loses_first(outcome, player))
            continue;
        for (guint i = 0; i < inquiry->moves->of[player]->len && cw_store_check(store, NULL); i++) {
            CwMove *move = cw_moves_at(inquiry->moves, player, i);

            if (move->wins == CW_VERDICT_UNKNOWN)
                move->wins = judge_move(inquiry->position, move->place, player, store);
        }
    }
    return outcome;
}
