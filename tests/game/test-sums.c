/* Outcomes, comparisons and play in sums, against a literal search. */
#include "cw-arithmetic.h"
#include "cw-grid.h"
#include "cw-moves.h"
#include "cw-puzzle.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static CwMoves *judged(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwMoves *moves = cw_moves_new(position);

    cw_moves_judge(moves, position, store, NULL);
    return moves;
}

static char outcome_of(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    CwOutcome outcome = cw_position_outcome(position, store, NULL, &error);

    g_assert_no_error(error);
    return *cw_write_outcome(outcome);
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

static void test_random_sums(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = random_sum(random, 3, 4);
        g_autoptr(CwPosition) other = random_sum(random, 1, 6);
        g_autoptr(CwPosition) difference = cw_position_difference(position, other);
        g_autoptr(CwMoves) moves = judged(position);
        Slow *slow = slow_position(position);

        assert_value(value_of(position, store), slow);
        g_assert_cmpint(outcome_of(position), ==, slow_outcome(slow));
        g_assert_cmpint(outcome_of(difference), ==,
                        slow_outcome(slow_add(slow, slow_negate(slow_position(other)))));
        CW_FOR_EACH_PLAYER (player)
            check_verdicts(position, moves->of[player], player);
        slow_forget();
    }
}

/* Small sums are decided on the grid. Adding X − X changes no verdict on the other moves, but makes
 * the grid too large, so that values decide instead. */
static void test_values_decide_as_the_grid_does(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    g_autoptr(CwPosition) ballast = position_of("20000 + -20000");

    for (guint i = 0; i < 60; i++) {
        g_autoptr(CwPosition) position = random_sum(random, 3, 6);
        g_autoptr(CwPosition) padded = cw_position_difference(position, ballast);
        g_autoptr(CwMoves) plain = judged(position);
        g_autoptr(CwMoves) moves = judged(padded);

        g_assert_cmpint(outcome_of(padded), ==, outcome_of(position));
        CW_FOR_EACH_PLAYER (player)
            for (guint k = 0; k < plain->of[player]->len; k++)
                g_assert_cmpint(g_array_index(moves->of[player], CwMove, k).wins, ==,
                                g_array_index(plain->of[player], CwMove, k).wins);
    }
}

static void test_a_row_minus_its_tree_is_zero(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8);

    for (guint i = 0; i < 200; i++) {
        g_autoptr(CwPosition) row = random_sum(random, 1, 16);
        g_autofree char *text = cw_write_position(row, CW_NOTATION_TREE);
        g_autoptr(CwPosition) tree = position_of(text);
        g_autoptr(CwPosition) difference = cw_position_difference(row, tree);

        g_assert_cmpint(outcome_of(difference), ==, 'P');
        g_assert_cmpint(
            slow_outcome(slow_add(slow_position(row), slow_negate(slow_tree(text, FALSE)))), ==,
            'P');
        slow_forget();
    }
}

static void assert_computer_wins(CwPosition *position, CwPlayer computer)
{
    g_autoptr(CwMoves) moves = judged(position);
    const CwMove *choice = cw_moves_choose(moves, computer);

    g_assert_nonnull(choice);
    g_autoptr(CwPosition) after = cw_position_cut(position, choice->place);
    g_autoptr(CwMoves) replies = cw_moves_new(after);
    for (guint i = 0; i < replies->of[cw_opponent(computer)]->len; i++) {
        g_autoptr(CwPosition) next = cw_position_cut(
            after, g_array_index(replies->of[cw_opponent(computer)], CwMove, i).place);

        assert_computer_wins(next, computer);
    }
}

static void test_the_computer_wins_against_every_reply(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    guint won = 0;

    for (guint i = 0; i < 200; i++) {
        g_autoptr(CwPosition) position = random_sum(random, 3, 5);
        char outcome = slow_outcome(slow_position(position));

        CW_FOR_EACH_PLAYER (player)
            if (outcome == 'N' || outcome == "LR"[player]) {
                assert_computer_wins(position, player);
                won++;
            }
        slow_forget();
    }
    g_assert_cmpuint(won, >, 100);
}

static void test_puzzles_are_won_by_few_moves(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(10);

    for (guint edges = CW_PUZZLE_MIN_EDGES; edges <= CW_PUZZLE_MAX_EDGES; edges += 9)
        for (CwPalette palette = CW_PALETTE_BLUE_RED; palette <= CW_PALETTE_MIXED; palette++) {
            CwPlayer player = (CwPlayer)(edges % 2);
            g_autoptr(CwPosition) puzzle = cw_puzzle_new(edges, palette, player, random);
            g_autoptr(CwMoves) moves = judged(puzzle);
            guint wins = 0;

            for (guint i = 0; i < moves->of[player]->len; i++)
                wins += g_array_index(moves->of[player], CwMove, i).wins == CW_VERDICT_YES;
            g_assert_cmpuint(puzzle->edges, ==, edges);
            g_assert_cmpuint(puzzle->count, >, 1);
            g_assert_true(wins == 1 || wins == 2);
        }
}

/* The value of this sum is far past the budget, but its outcome is not. */
static void test_a_hard_sum(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *text = repeat("", "GBRGRBG", 60, " + *4000");
    g_autoptr(CwPosition) position = position_of(text);

    g_assert_null(cw_position_value(position, store, NULL, &error));
    g_assert_error(error, CW_ERROR, CW_ERROR_LIMIT);
    g_assert_cmpint(outcome_of(position), ==, 'L');
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sums/random", test_random_sums);
    g_test_add_func("/sums/by-values", test_values_decide_as_the_grid_does);
    g_test_add_func("/sums/row-minus-tree", test_a_row_minus_its_tree_is_zero);
    g_test_add_func("/sums/computer", test_the_computer_wins_against_every_reply);
    g_test_add_func("/sums/puzzles", test_puzzles_are_won_by_few_moves);
    g_test_add_func("/sums/hard", test_a_hard_sum);
    return g_test_run();
}
