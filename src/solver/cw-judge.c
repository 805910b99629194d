#include "cw-judge.h"

#include "cw-arithmetic.h"
#include "cw-sum.h"

/* The most steps that cw_judge_choice() spends on finding the best of several moves. */
#define CHOOSING_STEPS 3000000U

static CwInquiry start_inquiry(CwPosition *position, CwStore *store, CwCache *cache)
{
    g_autoptr(CwStore) scratch =
        cw_position_has_values(position) ? cw_store_new_scratch(store) : NULL;

    return (CwInquiry){.position = position,
                       .cache = cache,
                       .moves = cw_moves_new(position),
                       .players = CW_GREEN,
                       .sum = scratch ? cw_sum_new(position, scratch, cache) : NULL};
}

/* Returns the moves. */
static CwMoves *end_inquiry(CwInquiry *self)
{
    g_clear_pointer(&self->sum, cw_sum_free);
    g_clear_error(&self->error);
    return self->moves;
}

static gboolean can_go_on(const CwInquiry *self)
{
    return cw_store_check(cw_sum_get_store(self->sum), NULL);
}

static CwEvaluator *evaluator_of(const CwInquiry *self, const CwMove *move)
{
    return cw_sum_evaluator(self->sum, move->place.component);
}

/* Whether it wins to leave this value in a component. That is judged by `rough`, the approximation
 * of the whole sum, or exactly if that is NULL. */
static CwVerdict judge_value(const CwInquiry *self, const CwApproximation *rough, CwPlayer player,
                             guint component, CwGame *value)
{
    if (rough)
        return cw_approximation_favours(
            cw_approximation_exchange(*rough, cw_sum_values(self->sum)[component], value), player);

    gboolean wins =
        cw_game_at_least(player, value, cw_game_negate(cw_sum_rest(self->sum, component)));
    return can_go_on(self) ? cw_verdict(wins) : CW_VERDICT_UNKNOWN;
}

/* Finds the winning moves of a ranked evaluator by bisection, which spares making a long number
 * for each move. The moves from `low` to `high` are left without a verdict. */
static void find_ranked_wins(const CwInquiry *self, const CwApproximation *rough, CwPlayer player,
                             CwMove *const *moves, guint count)
{
    guint low = 0;
    guint high = count;

    while (low < high) {
        guint middle = (low + high) / 2;
        CwGame *value = cw_evaluator_value(evaluator_of(self, *moves), moves[middle]->place.edge);
        CwVerdict wins = judge_value(self, rough, player, moves[middle]->place.component, value);

        if (wins == CW_VERDICT_UNKNOWN) {
            /* Unless the store has failed, only this move leaves the number 0. */
            if (rough && rough->number && can_go_on(self)) {
                low = middle;
                high = middle + 1;
            }
            break;
        }
        if (wins == CW_VERDICT_YES)
            low = middle + 1;
        else
            high = middle;
    }
    for (guint i = 0; i < count; i++)
        if (i < low || i >= high)
            moves[i]->wins = cw_verdict(i < low);
}

/* Judges moves that are all in one component. Returns whether any of them wins. */
static gboolean find_wins_in_component(const CwInquiry *self, const CwApproximation *rough,
                                       CwPlayer player, CwMove *const *moves, guint count)
{
    gboolean any = FALSE;

    if (evaluator_of(self, *moves)->is_ranked) {
        find_ranked_wins(self, rough, player, moves, count);
        return moves[0]->wins == CW_VERDICT_YES;
    }
    g_autofree CwGame **values = cw_sum_values_left(self->sum, moves, count);
    for (guint i = 0; i < count && !(any && self->is_hasty && !rough); i++) {
        moves[i]->wins = judge_value(self, rough, player, moves[i]->place.component, values[i]);
        any = any || moves[i]->wins == CW_VERDICT_YES;
    }
    return any;
}

static void find_wins_of_player(const CwInquiry *self, const CwApproximation *rough,
                                CwPlayer player)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();

    for (guint i = 0; i < self->moves->of[player]->len; i++)
        if (cw_moves_at(self->moves, player, i)->wins == CW_VERDICT_UNKNOWN)
            g_ptr_array_add(open, cw_moves_at(self->moves, player, i));
    for (guint i = 0; i < open->len && can_go_on(self); i += cw_moves_run_length(open, i))
        if (find_wins_in_component(self, rough, player, (CwMove *const *)open->pdata + i,
                                   cw_moves_run_length(open, i)) &&
            self->is_hasty && !rough)
            break;
}

static void find_wins(const CwInquiry *self, const CwApproximation *rough)
{
    CW_FOR_EACH_PLAYER (player)
        if (cw_inquiry_is_open(self, player))
            find_wins_of_player(self, rough, player);
}

CwOutcome cw_values_judge(CwInquiry *self)
{
    gboolean is_prepared = cw_sum_prepare(self->sum);

    if (is_prepared && self->position->count > 1 && cw_sum_count_terms(self->sum) > 1) {
        CwApproximation rough = cw_approximation_of(
            cw_sum_get_store(self->sum), cw_sum_values(self->sum), self->position->count);

        find_wins(self, &rough);
    }
    if (is_prepared)
        find_wins(self, NULL);
    if (!can_go_on(self))
        g_clear_pointer(&self->sum, cw_sum_free); /* which leaves its memory to the next method */
    return CW_OUTCOME_UNKNOWN;
}

/* The moves that may be best: they win if any does, and none in their own component is known to be
 * better. */
static GPtrArray *find_candidates(const CwInquiry *self, CwPlayer player)
{
    GPtrArray *candidates = g_ptr_array_new();
    gboolean can_win = cw_moves_count(self->moves, player, CW_VERDICT_YES) > 0;

    for (guint i = 0; i < self->moves->of[player]->len; i++) {
        CwMove *move = cw_moves_at(self->moves, player, i);

        if ((can_win && move->wins == CW_VERDICT_NO) ||
            cw_evaluator_rules_out(evaluator_of(self, move), player, move->place.edge))
            move->best = CW_VERDICT_NO;
        else
            g_ptr_array_add(candidates, move);
    }
    return candidates;
}

/* Marks each candidate as best or not, by its result. Two results that are each a number plus a
 * nimber are ordered by their numbers or else confused, so among such results only the best number
 * has to be tried. */
static void keep_best(CwPlayer player, const GPtrArray *candidates, const GPtrArray *results,
                      CwStore *store)
{
    g_autoptr(GPtrArray) rivals = g_ptr_array_new();
    const CwGame *best_number = NULL;

    for (guint i = 0; i < results->len; i++) {
        CwGame *result = results->pdata[i];

        if (!cw_game_is_plain(result))
            cw_options_offer(rivals, player, result);
        else if (!best_number || cw_game_prefers(player, result->number, best_number) > 0)
            best_number = result->number;
    }
    for (guint i = 0; i < results->len; i++) {
        CwGame *result = results->pdata[i];
        gboolean plain = cw_game_is_plain(result);
        const GPtrArray *others = plain ? rivals : results;
        gboolean beaten = plain && result->number != best_number;

        cw_store_spend_steps(store, others->len);
        for (guint k = 0; k < others->len && !beaten; k++)
            beaten =
                others->pdata[k] != result && cw_game_at_least(player, others->pdata[k], result);
        if (!cw_store_check(store, NULL))
            return;
        ((CwMove *)candidates->pdata[i])->best = cw_verdict(!beaten);
    }
}

/* A game by which to compare moves: the sum that a move leaves, or its gain in its own component.
 * Both give the same order; the gain is cheaper if the sum has several costly terms. */
static CwGame *merit_of(const CwInquiry *self, guint component, CwGame *value)
{
    return self->position->count > 1 && cw_sum_count_terms(self->sum) > 1
               ? cw_game_subtract(value, cw_sum_values(self->sum)[component])
               : cw_game_add(value, cw_sum_rest(self->sum, component));
}

static void find_best(const CwInquiry *self, CwPlayer player)
{
    g_autoptr(GPtrArray) candidates = find_candidates(self, player);
    g_autoptr(GPtrArray) results = g_ptr_array_new();

    if (candidates->len == 0 || cw_moves_count(self->moves, player, CW_VERDICT_UNKNOWN) > 0)
        return;
    if (cw_moves_run_length(candidates, 0) == candidates->len &&
        evaluator_of(self, candidates->pdata[0])->klass->is_undominated) {
        for (guint i = 0; i < candidates->len; i++)
            ((CwMove *)candidates->pdata[i])->best = CW_VERDICT_YES;
        return;
    }
    for (guint i = 0; i < candidates->len; i += cw_moves_run_length(candidates, i)) {
        CwMove *const *run = (CwMove *const *)candidates->pdata + i;
        guint count = cw_moves_run_length(candidates, i);
        g_autofree CwGame **values = cw_sum_values_left(self->sum, run, count);

        for (guint k = 0; k < count; k++)
            g_ptr_array_add(results, merit_of(self, run[0]->place.component, values[k]));
    }
    keep_best(player, candidates, results, cw_sum_get_store(self->sum));
}

CwMoves *cw_judge_wins(CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(position && store, NULL);

    CwInquiry self = start_inquiry(position, store, cache);

    cw_inquiry_run(&self, store);
    return end_inquiry(&self);
}

CwMoves *cw_judge_moves(CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(position && store, NULL);

    CwInquiry self = start_inquiry(position, store, cache);

    cw_inquiry_run(&self, store);
    CW_FOR_EACH_PLAYER (player) {
        for (guint i = 0; i < self.moves->of[player]->len && position->rules.misere; i++)
            cw_moves_at(self.moves, player, i)->best = cw_moves_at(self.moves, player, i)->wins;
        if (self.sum && cw_sum_prepare(self.sum))
            find_best(&self, player);
    }
    return end_inquiry(&self);
}

/* Gives the remaining moves a little time to prove better than the one that was found. Any move
 * that is still undecided then counts as losing. */
static void look_further(CwInquiry *self, CwPlayer player)
{
    if (!self->sum)
        return;
    cw_store_limit_steps(cw_sum_get_store(self->sum), CHOOSING_STEPS);
    if (!cw_sum_prepare(self->sum))
        return;
    self->is_hasty = FALSE;
    find_wins(self, NULL);
    for (guint i = 0; i < self->moves->of[player]->len; i++)
        cw_moves_at(self->moves, player, i)->wins =
            cw_verdict(cw_moves_at(self->moves, player, i)->wins == CW_VERDICT_YES);
    find_best(self, player);
}

gboolean cw_judge_choice(CwPosition *position, CwPlayer player, CwStore *store, CwCache *cache,
                         CwMove *choice)
{
    g_return_val_if_fail(position && store && choice, FALSE);

    CwInquiry self = start_inquiry(position, store, cache);

    self.players = 1U << player;
    self.is_hasty = TRUE;
    cw_inquiry_run(&self, store);
    if (!cw_inquiry_is_open(&self, player))
        look_further(&self, player);

    g_autoptr(CwMoves) moves = end_inquiry(&self);
    const CwMove *best = cw_moves_choose(moves, player);

    *choice = best ? *best : (CwMove){0};
    return best != NULL;
}
