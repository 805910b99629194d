/* Outcomes, comparisons and play in sums, against a literal search. */
#include "cw-arithmetic.h"
#include "cw-judge.h"

#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static CwMoves *judged(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();

    return cw_judge_moves(position, store, NULL);
}

static char outcome_of(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    CwOutcome outcome = cw_position_outcome(position, store, NULL, &error);

    g_assert_no_error(error);
    return *cw_write_outcome(outcome);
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
            slow_outcome(slow_add(slow_position(row), slow_negate(slow_tree(text, "clockwise")))),
            ==, 'P');
        slow_forget();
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
    g_assert_error(error, CW_ERROR, CW_ERROR_BUDGET);
    g_assert_cmpint(outcome_of(position), ==, 'L');
}

static void test_summaries_of_values(void)
{
    static const struct {
        const char *value, *number, *weight;
        CwOutcome infinitesimal;
    } SUMMARIES[] = {
        {"3/4v*", "3/4", "-1", CW_OUTCOME_N},
        {"-2 + {^^|vv}", "-2", "*", CW_OUTCOME_N},
        {"1 + Tiny(2)", "1", NULL, CW_OUTCOME_L},
        {"{1|-1}", NULL, NULL, CW_OUTCOME_UNKNOWN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(SUMMARIES); i++) {
        g_autoptr(CwStore) store = cw_store_new();
        CwValueSummary summary = cw_value_summarize(calculate(SUMMARIES[i].value, store));

        g_assert_true(summary.approximation.number ==
                      (SUMMARIES[i].number ? calculate(SUMMARIES[i].number, store) : NULL));
        g_assert_true(summary.approximation.weight ==
                      (SUMMARIES[i].weight ? calculate(SUMMARIES[i].weight, store) : NULL));
        g_assert_cmpint(summary.infinitesimal, ==, SUMMARIES[i].infinitesimal);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sums/by-values", test_values_decide_as_the_grid_does);
    g_test_add_func("/sums/row-minus-tree", test_a_row_minus_its_tree_is_zero);

    g_test_add_func("/sums/gists", test_summaries_of_values);
    g_test_add_func("/sums/hard", test_a_hard_sum);
    return g_test_run();
}
