/* The bijection and the three fast evaluators, against the rules of both games. */
#include "cw-arithmetic.h"
#include "cw-moves.h"
#include "cw-prefix-table-cache.h"
#include "cw-prefixes.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static void assert_outcome(CwPosition *position, char expected)
{
    g_autoptr(CwStore) store = cw_store_new();

    g_assert_cmpint(*cw_write_outcome(cw_position_outcome(position, store, NULL, NULL)), ==,
                    expected);
}

static void assert_moves(const CwPosition *position, CwPlayer player, const char *expected)
{
    g_autoptr(CwMoves) moves = cw_moves_new(position);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = moves->of[player]->len; i-- > 0;)
        g_string_append_printf(text, "%s%u", text->len ? "," : "",
                               g_array_index(moves->of[player], CwMove, i).place.edge);
    g_assert_cmpstr(text->len ? text->str : "-", ==, expected);
}

static void test_positions_table(void)
{
    g_autoptr(GPtrArray) cases = read_cases("positions.tsv");

    for (guint i = 0; i < cases->len; i++) {
        char **fields = cases->pdata[i];
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = position_of(fields[0]);
        g_autoptr(CwPosition) normal = cw_position_normalize(position);
        g_autoptr(CwPosition) from_tree = position_of(fields[2]);

        assert_row(normal, fields[1]);
        assert_row(from_tree, fields[1]);
        assert_tree(position, fields[2]);
        assert_moves(position, CW_LEFT, fields[3]);
        assert_moves(position, CW_RIGHT, fields[4]);
        assert_outcome(position, fields[5][0]);
        assert_value(value_of(position, store), slow_parse(fields[6]));
        slow_forget();
    }
}

static void test_sums_table(void)
{
    g_autoptr(GPtrArray) cases = read_cases("sums.tsv");

    for (guint i = 0; i < cases->len; i++) {
        char **fields = cases->pdata[i];
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = position_of(fields[0]);

        assert_outcome(position, fields[1][0]);
        assert_value(value_of(position, store), slow_parse(fields[2]));
        slow_forget();
    }
}

static void check_row(CwTree *row)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autofree char *dominoes = cw_write_row(row, CW_NOTATION_DOMINOES);
    g_autofree char *tree = cw_write_row(row, CW_NOTATION_TREE);
    g_autofree char *normal = slow_normalize(dominoes);
    g_autoptr(CwPosition) back = position_of(tree);
    CwGame *value = cw_row_value(row, 0, row->length, store, NULL);
    Slow *shaved = slow_dominoes(dominoes);

    assert_row(back, normal);
    assert_tree(back, tree);
    assert_value(value, shaved);
    assert_outcome(back, slow_outcome(shaved));
    g_assert_true(slow_equal(shaved, slow_tree(tree, "clockwise")));
    slow_forget();
}

static guint check_all_trees(GArray *outline, guint32 depth)
{
    guint count = 0;

    for (guint32 next = 1; next <= depth + 1 && outline->len < 6; next++)
        CW_FOR_EACH_COLOUR (colour) {
            g_array_append_vals(outline, &((CwOutlineEdge){next, colour}), 1);
            g_autoptr(CwTree) row = cw_tree_new_from_outline(outline);
            check_row(row);
            count += 1 + check_all_trees(outline, next);
            g_array_set_size(outline, outline->len - 1);
        }
    return count;
}

static void test_all_trees_of_up_to_six_edges(void)
{
    g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(CwOutlineEdge));

    g_assert_cmpuint(check_all_trees(outline, 0), ==, 3 + 18 + 135 + 1134 + 10206 + 96228);
}

static void test_random_rows(void)
{
    static const char *const PALETTES[] = {"BR", "G", "BRG", "BRGGGG", "BBBRG"};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (guint i = 0; i < 1500; i++) {
        g_autoptr(CwTree) row = random_row(random, PALETTES[i % 5], 7 + i % 54);

        check_row(row);
    }
}

/* Past one word of bits, and with every prefix, not only the whole. */
static void test_long_rows(void)
{
    static const char *const SHAPES[] = {"string", "tree", "comb"};
    static const char *const PALETTES[] = {"BR", "G", "BRG", "BRGGGG"};

    for (guint i = 0; i < 24; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwTree) row = workload(SHAPES[i % 3], PALETTES[i % 4], 200, i);
        g_autoptr(CwEvaluator) prefixes = cw_prefixes_new(cw_tree_as_component(row), store, NULL);

        for (guint length = 200; length > 50; length -= 37) {
            g_autoptr(CwPosition) prefix = cw_position_new_row(cw_tree_slice(row, 0, length));

            assert_value(cw_evaluator_value(prefixes, (length + 1) % 201), slow_position(prefix));
            slow_forget();
        }
    }
}

/* Long enough for levels to take work over from earlier ones, where the slow evaluator takes too
 * long: the general simplification, which it has checked, stands in for it. */
static void test_very_long_rows(void)
{
    for (guint32 seed = 0; seed < 8; seed++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwTree) row =
            workload(seed % 2 ? "tree" : "comb", seed % 4 < 2 ? "BRG" : "BRGG", 600, seed);
        g_autoptr(CwEvaluator) prefixes = cw_prefixes_new(cw_tree_as_component(row), store, NULL);
        g_autoptr(GPtrArray) values = g_ptr_array_new();

        for (guint k = 0; k <= row->length; k++) {
            g_autoptr(CwForm) form = cw_form_new(store);

            for (guint edge = k; edge > 0; edge = row->parent[edge])
                CW_FOR_EACH_PLAYER (player)
                    if (cw_colour_allows(cw_tree_colour(row, edge), player))
                        g_ptr_array_add(form->options[player], values->pdata[edge - 1]);
            g_ptr_array_add(values,
                            cw_game_new(store, form->options[CW_LEFT], form->options[CW_RIGHT]));
            g_assert_true(k % 7 != 0 || cw_evaluator_value(prefixes, k + 1) == values->pdata[k]);
        }
        g_assert_true(cw_store_check(store, NULL));
    }
}

static void test_tables_are_reused(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwCache) cache = cw_cache_new();
    g_autoptr(CwTree) row = workload("comb", "BRG", 150, 4);
    g_autoptr(CwTree) shorter = cw_tree_slice(row, 0, 149);
    g_autoptr(CwPrefixTable) before = cw_prefix_table_cache_get(cache, shorter, store);
    g_autoptr(CwPrefixTable) after = cw_prefix_table_cache_get(cache, row, store);

    g_assert_true(cw_prefix_table_options(before, 149, CW_LEFT) ==
                  cw_prefix_table_options(after, 149, CW_LEFT));
    g_assert_true(cw_row_value(row, 0, 150, store, cache) ==
                  cw_row_value(row, 0, 150, store, NULL));
    g_assert_true(cw_row_value(row, 0, 70, store, cache) == cw_row_value(row, 0, 70, store, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clockwise-evaluators/positions-table", test_positions_table);
    g_test_add_func("/clockwise-evaluators/sums-table", test_sums_table);
    g_test_add_func("/clockwise-evaluators/all-small-trees", test_all_trees_of_up_to_six_edges);
    g_test_add_func("/clockwise-evaluators/random-rows", test_random_rows);
    g_test_add_func("/clockwise-evaluators/long-rows", test_long_rows);
    g_test_add_func("/clockwise-evaluators/very-long-rows", test_very_long_rows);
    g_test_add_func("/clockwise-evaluators/reuse", test_tables_are_reused);
    return g_test_run();
}
