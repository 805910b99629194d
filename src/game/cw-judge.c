#include "cw-judge.h"

#include "cw-arithmetic.h"
#include "cw-evaluator.h"
#include "cw-solver.h"

/* The values that the verdicts in normal play rest on. Each array is by component, and empty until
 * it is needed. */
typedef struct {
    CwPosition *position;
    CwMoves *moves;
    CwStore *store;
    CwCache *cache;
    GPtrArray *evaluators;
    GPtrArray *rests; /* the sum of all the others */
} Judge;

static void judge_clear(Judge *self)
{
    g_ptr_array_unref(self->evaluators);
    g_ptr_array_unref(self->rests);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Judge, judge_clear)

static Judge judge_new(CwPosition *position, CwStore *store, CwCache *cache)
{
    return (Judge){position,
                   cw_moves_new(position),
                   store,
                   cache,
                   g_ptr_array_new_with_free_func((GDestroyNotify)cw_evaluator_free),
                   g_ptr_array_new()};
}

static gboolean is_decided(const CwMoves *moves)
{
    return cw_moves_count(moves, CW_LEFT, CW_VERDICT_UNKNOWN) == 0 &&
           cw_moves_count(moves, CW_RIGHT, CW_VERDICT_UNKNOWN) == 0;
}

static gboolean find_evaluators(const Judge *self)
{
    for (guint c = self->evaluators->len; c < self->position->count; c++) {
        CwEvaluator *evaluator = cw_evaluator_new(
            self->position->rules.set, self->position->components[c], self->store, self->cache);

        if (!evaluator)
            return FALSE;
        g_ptr_array_add(self->evaluators, evaluator);
    }
    return TRUE;
}

static void find_rests(const Judge *self)
{
    guint count = self->position->count;
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    CwGame *sum = cw_game_zero(self->store);

    for (guint c = 0; c < count && count > 1; c++)
        g_ptr_array_add(values, cw_evaluator_value(self->evaluators->pdata[c], 0));
    for (guint c = 0; c < count; c++) {
        sum = c > 0 ? cw_game_add(sum, values->pdata[c - 1]) : sum;
        g_ptr_array_add(self->rests, sum);
    }
    sum = cw_game_zero(self->store);
    for (guint c = count - 1; c > 0; c--) {
        sum = cw_game_add(sum, values->pdata[c]);
        self->rests->pdata[c - 1] = cw_game_add(self->rests->pdata[c - 1], sum);
    }
}

static CwGame *rest_of(const Judge *self, guint component)
{
    if (self->rests->len == 0)
        find_rests(self);
    return self->rests->pdata[component];
}

static CwEvaluator *evaluator_of(const Judge *self, const CwMove *move)
{
    return self->evaluators->pdata[move->place.component];
}

/* The values that `count` moves in one component leave there. */
static CwGame **values_after(const Judge *self, CwMove *const *moves, guint count)
{
    CwEvaluator *evaluator = evaluator_of(self, moves[0]);
    g_autofree guint *cuts = g_new(guint, count);
    CwGame **values = (CwGame **)g_new(gpointer, count);

    for (guint i = 0; i < count; i++)
        cuts[i] = moves[i]->place.edge;
    evaluator->klass->values(evaluator, cuts, count, values);
    return values;
}

/* Bisection spares making a long number for each move. */
static void find_ranked_wins(const Judge *self, CwPlayer player, CwMove *const *moves, guint count,
                             CwGame *needed)
{
    guint low = 0;
    guint high = count;

    while (low < high) {
        guint middle = (low + high) / 2;

        if (cw_game_at_least(
                player, cw_evaluator_value(evaluator_of(self, *moves), moves[middle]->place.edge),
                needed))
            low = middle + 1;
        else
            high = middle;
    }
    for (guint i = 0; i < count && cw_store_check(self->store, NULL); i++)
        moves[i]->wins = cw_verdict(i < low);
}

static void find_wins_in_component(const Judge *self, CwPlayer player, CwMove *const *moves,
                                   guint count)
{
    CwGame *needed = cw_game_negate(rest_of(self, moves[0]->place.component));

    if (evaluator_of(self, *moves)->is_ranked) {
        find_ranked_wins(self, player, moves, count, needed);
        return;
    }
    g_autofree CwGame **values = values_after(self, moves, count);
    for (guint i = 0; i < count; i++) {
        gboolean wins = cw_game_at_least(player, values[i], needed);

        if (cw_store_check(self->store, NULL))
            moves[i]->wins = cw_verdict(wins);
    }
}

/* How many of the moves from `first` on are in the same component. */
static guint run_length(const GPtrArray *moves, guint first)
{
    CwMove *const *run = (CwMove *const *)moves->pdata + first;
    guint count = 1;

    while (first + count < moves->len && run[count]->place.component == run[0]->place.component)
        count++;
    return count;
}

static void find_wins_by_values(const Judge *self, CwPlayer player)
{
    g_autoptr(GPtrArray) open = g_ptr_array_new();

    for (guint i = 0; i < self->moves->of[player]->len; i++)
        if (cw_moves_at(self->moves, player, i)->wins == CW_VERDICT_UNKNOWN)
            g_ptr_array_add(open, cw_moves_at(self->moves, player, i));
    for (guint i = 0; i < open->len && cw_store_check(self->store, NULL); i += run_length(open, i))
        find_wins_in_component(self, player, (CwMove *const *)open->pdata + i, run_length(open, i));
}

static void find_wins_by_search(const Judge *self)
{
    g_autoptr(CwSolver) solver = cw_solver_new(self->position->rules.set, self->store);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < self->moves->of[player]->len; i++) {
            CwMove *move = cw_moves_at(self->moves, player, i);
            gboolean loses =
                cw_solver_wins_misere(solver, self->position, move->place, cw_opponent(player));

            if (!cw_store_check(self->store, NULL))
                return;
            move->wins = cw_verdict(!loses);
        }
}

static void find_wins(const Judge *self)
{
    gboolean misere = self->position->rules.misere;

    cw_decide(self->position, CW_EFFORT_QUICK, self->store, self->moves);
    if (!misere && !is_decided(self->moves) && find_evaluators(self))
        CW_FOR_EACH_PLAYER (player)
            find_wins_by_values(self, player);
    if (!is_decided(self->moves))
        cw_decide(self->position, CW_EFFORT_FULL, self->store, self->moves);
    if (misere && !is_decided(self->moves))
        find_wins_by_search(self);
}

/* The moves that may be best: they win if any does, and none in their own component is known to be
 * better. */
static GPtrArray *find_candidates(const Judge *self, CwPlayer player)
{
    GPtrArray *candidates = g_ptr_array_new();
    gboolean can_win = cw_moves_count(self->moves, player, CW_VERDICT_YES) > 0;

    for (guint i = 0; i < self->moves->of[player]->len; i++) {
        CwMove *move = cw_moves_at(self->moves, player, i);
        CwEvaluator *evaluator = evaluator_of(self, move);

        if ((can_win && move->wins == CW_VERDICT_NO) ||
            (evaluator->klass->is_undominated &&
             !evaluator->klass->is_undominated(evaluator, player, move->place.edge)))
            move->best = CW_VERDICT_NO;
        else
            g_ptr_array_add(candidates, move);
    }
    return candidates;
}

/* Two results that are each a number plus a nimber differ by their numbers or are confused, so
 * however many there are, only the best of those numbers has to be tried against them. */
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

static void find_best(const Judge *self, CwPlayer player)
{
    g_autoptr(GPtrArray) candidates = find_candidates(self, player);
    g_autoptr(GPtrArray) results = g_ptr_array_new();

    if (candidates->len == 0 || cw_moves_count(self->moves, player, CW_VERDICT_UNKNOWN) > 0)
        return;
    if (run_length(candidates, 0) == candidates->len &&
        evaluator_of(self, candidates->pdata[0])->klass->is_undominated) {
        for (guint i = 0; i < candidates->len; i++)
            ((CwMove *)candidates->pdata[i])->best = CW_VERDICT_YES;
        return;
    }
    for (guint i = 0; i < candidates->len; i += run_length(candidates, i)) {
        CwMove *const *run = (CwMove *const *)candidates->pdata + i;
        guint count = run_length(candidates, i);
        g_autofree CwGame **values = values_after(self, run, count);

        for (guint k = 0; k < count; k++)
            g_ptr_array_add(results,
                            cw_game_add(values[k], rest_of(self, run[0]->place.component)));
    }
    keep_best(player, candidates, results, self->store);
}

CwMoves *cw_judge_wins(CwPosition *position, CwStore *store)
{
    g_return_val_if_fail(position && store, NULL);

    g_auto(Judge) self = judge_new(position, store, NULL);

    find_wins(&self);
    return self.moves;
}

CwMoves *cw_judge_moves(CwPosition *position, CwStore *store, CwCache *cache)
{
    g_return_val_if_fail(position && store, NULL);

    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_auto(Judge) self = judge_new(position, scratch, cache);

    find_wins(&self);
    CW_FOR_EACH_PLAYER (player) {
        for (guint i = 0; i < self.moves->of[player]->len && position->rules.misere; i++)
            cw_moves_at(self.moves, player, i)->best = cw_moves_at(self.moves, player, i)->wins;
        if (!position->rules.misere && find_evaluators(&self))
            find_best(&self, player);
    }
    return self.moves;
}
