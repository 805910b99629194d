/* The census and Hetyei's game, against the known counts and the rules. */
#include "cw-census.h"
#include "cw-prefixes.h"
#include "cw-value.h"
#include "cw-walk.h"
#include "cw-write.h"
#include "support.h"

static void test_trees(void)
{
    static const guint64 COUNTS[][7] = {{3, 135, 38, 44, 44, 19, 28},
                                        {4, 1134, 137, 367, 367, 197, 203},
                                        {5, 10206, 512, 3413, 3413, 1533, 1847}};

    for (gsize i = 0; i < G_N_ELEMENTS(COUNTS); i++) {
        g_autoptr(CwCensus) census =
            cw_census_run(&(CwCensusPlan){CW_CENSUS_TREES, CW_USUAL_RULES, (guint)COUNTS[i][0],
                                          .colours = CW_ALL_COLOURS},
                          NULL);
        const guint64 *outcomes = census->outcomes;
        guint64 found[] = {COUNTS[i][0],           census->positions,      census->values,
                           outcomes[CW_OUTCOME_L], outcomes[CW_OUTCOME_R], outcomes[CW_OUTCOME_P],
                           outcomes[CW_OUTCOME_N]};

        for (gsize k = 0; k < G_N_ELEMENTS(found); k++)
            g_assert_cmpuint(found[k], ==, COUNTS[i][k]);
    }
}

static void assert_p_positions(CwCensusFamily family, CwHetyeiRule rule, const guint64 *counts,
                               guint sizes)
{
    for (guint size = 1; size <= sizes; size++) {
        g_autoptr(CwCensus) census =
            cw_census_run(&(CwCensusPlan){family, CW_USUAL_RULES, size, .rule = rule}, NULL);

        g_assert_cmpuint(census->outcomes[CW_OUTCOME_P], ==, counts[size - 1]);
    }
}

static void test_impartial_games(void)
{
    assert_p_positions(CW_CENSUS_STIRLING, 0, (guint64[]){0, 1, 1, 8, 26, 194, 1142}, 7);
    assert_p_positions(CW_CENSUS_HETYEI, CW_HETYEI_BERNOULLI, (guint64[]){1, 1, 6, 76, 1620, 51780},
                       6);
    assert_p_positions(CW_CENSUS_HETYEI, CW_HETYEI_REDUCED, (guint64[]){1, 1, 8, 102, 2210, 70722},
                       6);
}

static void test_strings_all_differ(void)
{
    g_autoptr(CwCensus) census = cw_census_run(
        &(CwCensusPlan){CW_CENSUS_STRINGS, CW_USUAL_RULES, 8, TRUE, .colours = CW_ALL_COLOURS},
        NULL);

    g_assert_cmpuint(census->positions, ==, 9841);
    g_assert_cmpuint(census->values, ==, 9841);
}

static void test_listing_a_value(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwCensusPlan plan = {CW_CENSUS_TREES, CW_USUAL_RULES, 4, .colours = CW_ALL_COLOURS,
                         .wanted = cw_game_zero(store)};
    g_autoptr(CwCensus) zeros = cw_census_run(&plan, NULL);

    g_assert_cmpuint(zeros->matches->len, ==, 197);
    plan.wanted = calculate("^*", store);
    g_autoptr(CwCensus) ups = cw_census_run(&plan, NULL);
    g_assert_cmpuint(ups->matches->len, >, 0);
    for (guint i = 0; i < ups->matches->len; i++)
        g_assert_true(cw_row_value(ups->matches->pdata[i], 0, 4, store, NULL) == plan.wanted);
}

static void test_hetyei_follows_its_rules(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    g_autoptr(CwStore) store = cw_store_new();
    CwDomino dominoes[12];
    gboolean unplayable[13];

    for (guint i = 0; i < 2000; i++) {
        guint length = 1 + i % 12;

        for (gint32 k = 0; k < (gint32)length; k++)
            dominoes[k] = (CwDomino){(guint32)g_rand_int_range(random, 1, k + 2),
                                     (guint32)g_rand_int_range(random, 1, k + 2)};
        g_autoptr(CwTree) row = cw_tree_new(dominoes, length);
        g_autoptr(CwTree) reduced = cw_hetyei_reduce(row, unplayable);
        g_autofree char *text = cw_write_row(row, CW_NOTATION_DOMINOES);
        for (CwHetyeiRule rule = CW_HETYEI_BERNOULLI; rule <= CW_HETYEI_REDUCED; rule++) {
            guint move = 0;
            guint value = cw_hetyei_value(row, rule, &move);
            g_autoptr(CwTree) after = cw_tree_slice(row, 0, move ? move - 1 : length);

            assert_value(cw_game_nimber(cw_game_zero(store), value),
                         slow_hetyei(text, rule == CW_HETYEI_REDUCED));
            g_assert_cmpuint(cw_hetyei_value(after, rule, NULL), ==, 0);
        }
        assert_value(cw_row_value(reduced, 0, reduced->length, store, NULL),
                     slow_hetyei(text, TRUE));
        slow_forget();
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/census/trees", test_trees);
    g_test_add_func("/census/impartial", test_impartial_games);
    g_test_add_func("/census/strings", test_strings_all_differ);
    g_test_add_func("/census/listing", test_listing_a_value);
    g_test_add_func("/census/hetyei", test_hetyei_follows_its_rules);
    return g_test_run();
}
