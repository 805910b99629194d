#include "answers.h"

#include "cw-judge.h"
#include "cw-move-values.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

CwMoves *judged(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();

    return cw_judge_moves(position, store, NULL);
}

char outcome_of(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    CwOutcome outcome = cw_position_outcome(position, store, NULL, &error);

    g_assert_no_error(error);
    return *cw_write_outcome(outcome);
}

gboolean wins_first(char outcome, CwPlayer player)
{
    return outcome == 'N' || outcome == "LR"[player];
}

static gboolean as_good(CwPlayer player, Slow *g, Slow *h)
{
    return player == CW_LEFT ? slow_at_least(g, h) : slow_at_least(h, g);
}

static void check_verdicts(const CwPosition *position, const GArray *moves, CwPlayer player)
{
    g_autoptr(GPtrArray) results = g_ptr_array_new();
    Slow *zero = slow_new();
    gboolean can_win = FALSE;

    for (guint i = 0; i < moves->len; i++) {
        g_autoptr(CwPosition) after =
            cw_position_cut(position, g_array_index(moves, CwMove, i).place);

        g_ptr_array_add(results, slow_position(after));
        can_win |= as_good(player, results->pdata[i], zero);
    }
    for (guint i = 0; i < moves->len; i++) {
        gboolean wins = as_good(player, results->pdata[i], zero);
        gboolean best = wins || !can_win;

        for (guint k = 0; k < moves->len; k++)
            best &= !as_good(player, results->pdata[k], results->pdata[i]) ||
                    as_good(player, results->pdata[i], results->pdata[k]);
        g_assert_cmpint(g_array_index(moves, CwMove, i).wins, ==,
                        wins ? CW_VERDICT_YES : CW_VERDICT_NO);
        g_assert_cmpint(g_array_index(moves, CwMove, i).best, ==,
                        best ? CW_VERDICT_YES : CW_VERDICT_NO);
    }
}

static void check_misere_verdicts(const CwPosition *position, const GArray *moves, CwPlayer player)
{
    for (guint i = 0; i < moves->len; i++) {
        CwMove move = g_array_index(moves, CwMove, i);
        g_autoptr(CwPosition) after = cw_position_cut(position, move.place);

        g_assert_cmpint(move.wins, ==,
                        cw_verdict(!wins_first(slow_winner(after), cw_opponent(player))));
    }
}

static void check_choice(CwPosition *position, const CwMoves *moves, CwPlayer player)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwMove choice;

    g_assert_cmpint(cw_judge_choice(position, player, store, NULL, &choice), ==,
                    moves->of[player]->len > 0);
    if (moves->of[player]->len == 0)
        return;

    g_autoptr(CwPosition) after = cw_position_cut(position, choice.place);
    gboolean wins = !wins_first(slow_winner(after), cw_opponent(player));

    g_assert_cmpint(wins, ==, wins_first(slow_winner(position), player));
    g_assert_cmpint(choice.wins, ==, cw_verdict(wins));
    for (guint i = 0; i < moves->of[player]->len && !position->rules.misere; i++)
        g_assert_true(!cw_place_equal(cw_moves_at(moves, player, i)->place, choice.place) ||
                      cw_moves_at(moves, player, i)->best == CW_VERDICT_YES);
}

static void check_values_after(const CwPosition *position, const CwMoves *moves)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwMoveValues) values = cw_move_values_new(position, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            CwPlace place = cw_moves_at(moves, player, i)->place;
            g_autoptr(CwPosition) after = cw_position_cut(position, place);

            assert_value(cw_move_values_get(values, place, NULL), slow_position(after));
        }
}

/* Hot games have no number. Clockwise has none of those, which is the first theorem. */
static void check_summary(const CwPosition *position, Slow *slow)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwValueSummary summary = cw_position_summarize(position, store, NULL);
    CwGame *weight = summary.approximation.weight;

    g_assert_true(summary.approximation.number || !cw_position_has_dominoes(position));
    if (!summary.approximation.number)
        return;

    Slow *rest = slow_add(slow, slow_negate(to_slow(summary.approximation.number)));
    Slow *little = slow_number(1, 1024);

    g_assert_true(slow_at_least(little, rest) && slow_at_least(rest, slow_negate(little)));
    g_assert_cmpint(*cw_write_outcome(summary.infinitesimal), ==, slow_outcome(rest));
    if (weight && cw_game_is_number(weight) && cw_number_exponent(weight->value) == 0)
        g_assert_true(slow_has_weight(
            to_slow(cw_game_subtract(value_of(position, store), summary.approximation.number)),
            (int)mpz_get_si(mpq_numref(weight->value))));
}

void assert_answers(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwMoves) moves = judged(position);
    Slow *slow = slow_position(position);

    g_assert_cmpint(outcome_of(position), ==, slow_winner(position));
    g_assert_cmpuint(moves->of[CW_LEFT]->len, ==, slow->left->len);
    g_assert_cmpuint(moves->of[CW_RIGHT]->len, ==, slow->right->len);
    if (!position->rules.misere) {
        assert_value(value_of(position, store), slow);
        check_values_after(position, moves);
        check_summary(position, slow);
    }
    CW_FOR_EACH_PLAYER (player) {
        (position->rules.misere ? check_misere_verdicts
                                : check_verdicts)(position, moves->of[player], player);
        check_choice(position, moves, player);
    }
    slow_forget();
}
