#include "cw-moves.h"

#include "cw-arithmetic.h"
#include "cw-grid.h"
#include "cw-limits.h"
#include "cw-prefixes.h"

/* The values that the verdicts in a sum rest on. */
typedef struct {
    const CwPosition *position;
    CwStore *store;
    GPtrArray *prefixes; /* by component */
    GPtrArray *rests;    /* by component: the sum of all the others */
} Judge;

static CwMove *move_at(const GArray *moves, guint i)
{
    return &g_array_index(moves, CwMove, i);
}

static CwVerdict verdict(gboolean fact)
{
    return fact ? CW_VERDICT_YES : CW_VERDICT_NO;
}

CwMoves *cw_moves_new(const CwPosition *position)
{
    CwMoves *self = g_new(CwMoves, 1);

    CW_FOR_EACH_PLAYER (player) {
        self->of[player] = g_array_new(FALSE, FALSE, sizeof(CwMove));
        for (guint c = 0; c < position->count; c++)
            CW_FOR_EACH_TRUNK_EDGE (edge, position->rows[c])
                if (cw_colour_allows(cw_row_colour(position->rows[c], edge), player))
                    g_array_append_vals(self->of[player], &(CwMove){.place = {c, edge}}, 1);
    }
    return self;
}

void cw_moves_free(CwMoves *self)
{
    CW_FOR_EACH_PLAYER (player)
        g_array_unref(self->of[player]);
    g_free(self);
}

static guint count_verdicts(const GArray *moves, CwVerdict wins)
{
    guint count = 0;

    for (guint i = 0; i < moves->len; i++)
        count += move_at(moves, i)->wins == wins;
    return count;
}

static gboolean judge_by_grid(CwMoves *self, CwPosition *position, gsize bytes, CwStore *store)
{
    g_autoptr(CwGrid) grid = cw_grid_new(position, bytes, store);

    if (!grid)
        return FALSE;
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < self->of[player]->len; i++) {
            CwMove *move = move_at(self->of[player], i);

            move->wins = verdict(!cw_outcome_wins_first(cw_grid_outcome_after(grid, move->place),
                                                        cw_opponent(player)));
        }
    return TRUE;
}

static gboolean find_prefixes(Judge *judge, CwTableCache *cache)
{
    for (guint c = 0; c < judge->position->count; c++) {
        CwPrefixes *prefixes = cw_prefixes_new(judge->position->rows[c], cache, judge->store);

        if (!prefixes)
            return FALSE;
        g_ptr_array_add(judge->prefixes, prefixes);
    }
    return TRUE;
}

static void find_rests(Judge *judge)
{
    guint count = judge->position->count;
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    CwGame *sum = cw_game_zero(judge->store);

    for (guint c = 0; c < count; c++) {
        if (c > 0)
            sum = cw_game_add(sum, values->pdata[c - 1]);
        g_ptr_array_add(judge->rests, sum);
        g_ptr_array_add(values, cw_prefixes_value(judge->prefixes->pdata[c],
                                                  judge->position->rows[c]->length, judge->store));
    }
    sum = cw_game_zero(judge->store);
    for (guint c = count - 1; c > 0; c--) {
        sum = cw_game_add(sum, values->pdata[c]);
        judge->rests->pdata[c - 1] = cw_game_add(judge->rests->pdata[c - 1], sum);
    }
}

/* The values that `count` moves in one component leave there. */
static CwGame **values_after(const Judge *judge, CwMove *const *moves, guint count)
{
    g_autofree guint *prefixes = g_new(guint, count);
    CwGame **values = (CwGame **)g_new(gpointer, count);

    for (guint i = 0; i < count; i++)
        prefixes[i] = moves[i]->place.edge - 1;
    cw_prefixes_values(judge->prefixes->pdata[moves[0]->place.component], prefixes, count,
                       judge->store, values);
    return values;
}

/* In a number a higher move is a better one, so the winning moves are found by bisection. That
 * spares making a long number for each. */
static void find_wins_in_number(const Judge *judge, CwPlayer player, CwMove *const *moves,
                                guint count, CwGame *needed)
{
    guint low = 0;
    guint high = count;

    while (low < high) {
        guint middle = (low + high) / 2;
        g_autofree CwGame **value = values_after(judge, &moves[middle], 1);

        if (cw_game_at_least(player, *value, needed))
            low = middle + 1;
        else
            high = middle;
    }
    for (guint i = 0; i < count && cw_store_check(judge->store, NULL); i++)
        moves[i]->wins = verdict(i < low);
}

static void find_wins(const Judge *judge, CwPlayer player, CwMove *const *moves, guint count)
{
    guint component = moves[0]->place.component;
    CwGame *needed = cw_game_negate(judge->rests->pdata[component]);

    if (judge->position->rows[component]->palette == CW_PALETTE_BLUE_RED) {
        find_wins_in_number(judge, player, moves, count, needed);
        return;
    }
    g_autofree CwGame **values = values_after(judge, moves, count);
    for (guint i = 0; i < count; i++) {
        gboolean wins = cw_game_at_least(player, values[i], needed);

        if (cw_store_check(judge->store, NULL))
            moves[i]->wins = verdict(wins);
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

static void judge_by_values(const Judge *judge, CwPlayer player, const GArray *moves)
{
    g_autoptr(GPtrArray) all = g_ptr_array_sized_new(moves->len);

    for (guint i = 0; i < moves->len; i++)
        g_ptr_array_add(all, move_at(moves, i));
    for (guint i = 0; i < all->len; i += run_length(all, i))
        find_wins(judge, player, (CwMove *const *)all->pdata + i, run_length(all, i));
}

/* The moves that may be best: they win if any does, and none in their own component is better. */
static GPtrArray *find_candidates(const Judge *judge, CwPlayer player, const GArray *moves)
{
    GPtrArray *candidates = g_ptr_array_new();
    gboolean can_win = count_verdicts(moves, CW_VERDICT_YES) > 0;

    for (guint i = 0; i < moves->len; i++) {
        CwMove *move = move_at(moves, i);

        if ((can_win && move->wins == CW_VERDICT_NO) ||
            !cw_prefixes_is_undominated(judge->prefixes->pdata[move->place.component], player,
                                        move->place.edge))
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
        ((CwMove *)candidates->pdata[i])->best = verdict(!beaten);
    }
}

static void find_best(const Judge *judge, CwPlayer player, const GArray *moves)
{
    g_autoptr(GPtrArray) candidates = find_candidates(judge, player, moves);
    g_autoptr(GPtrArray) results = g_ptr_array_new();

    if (candidates->len == 0 || count_verdicts(moves, CW_VERDICT_UNKNOWN) > 0)
        return;
    if (run_length(candidates, 0) == candidates->len) {
        for (guint i = 0; i < candidates->len; i++)
            ((CwMove *)candidates->pdata[i])->best = CW_VERDICT_YES;
        return;
    }
    for (guint i = 0; i < candidates->len; i += run_length(candidates, i)) {
        CwMove *const *run = (CwMove *const *)candidates->pdata + i;
        guint count = run_length(candidates, i);
        g_autofree CwGame **values = values_after(judge, run, count);

        for (guint k = 0; k < count; k++)
            g_ptr_array_add(results,
                            cw_game_add(values[k], judge->rests->pdata[run[0]->place.component]));
    }
    keep_best(player, candidates, results, judge->store);
}

void cw_moves_judge(CwMoves *self, CwPosition *position, CwStore *store, CwTableCache *cache)
{
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GPtrArray) prefixes =
        g_ptr_array_new_with_free_func((GDestroyNotify)cw_prefixes_free);
    g_autoptr(GPtrArray) rests = g_ptr_array_new();
    Judge judge = {position, scratch, prefixes, rests};
    gboolean decided = judge_by_grid(self, position, CW_GRID_QUICK, store);
    gboolean have_values = find_prefixes(&judge, cache);

    if (have_values && position->count > 1) {
        find_rests(&judge);
        CW_FOR_EACH_PLAYER (player)
            if (!decided)
                judge_by_values(&judge, player, self->of[player]);
    }
    if (!decided && !cw_store_check(scratch, NULL))
        judge_by_grid(self, position, CW_BUDGET_MEGABYTES * CW_MEGABYTE, store);
    CW_FOR_EACH_PLAYER (player)
        if (have_values)
            find_best(&judge, player, self->of[player]);
}

/* A single component of any size has a quick grid, which cw_moves_judge() relies on. */
G_STATIC_ASSERT(CW_MAX_EDGES < CW_GRID_QUICK);

const CwMove *cw_moves_choose(const CwMoves *self, CwPlayer player)
{
    static const int BEST_RANK[] = {
        [CW_VERDICT_NO] = 1, [CW_VERDICT_UNKNOWN] = 2, [CW_VERDICT_YES] = 3};
    const GArray *moves = self->of[player];
    const CwMove *choice = NULL;
    int top = 0;

    for (guint i = 0; i < moves->len; i++) {
        const CwMove *move = move_at(moves, i);
        int rank = BEST_RANK[move->best] + (move->wins == CW_VERDICT_YES ? 3 : 0);

        if (rank > top) {
            top = rank;
            choice = move;
        }
    }
    if (choice && choice->wins != CW_VERDICT_YES && count_verdicts(moves, CW_VERDICT_UNKNOWN) > 0)
        return NULL;
    return choice;
}
