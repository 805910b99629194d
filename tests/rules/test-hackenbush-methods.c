/* The shortcuts of ordinary Hackenbush, against the literal evaluator: the number first, mirrors,
 * all moves in one pass, and misère sprigs and shrubs. */
#include "answers.h"
#include "cw-arithmetic.h"
#include "cw-judge.h"
#include "cw-rulesets.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

/* Takes `text`. */
static CwPosition *under(const char *rules, char *text)
{
    g_autofree char *taken = text;
    g_autofree char *line = g_strconcat(rules, ": ", taken, NULL);

    return position_of(line);
}

static CwStore *new_small_store(void)
{
    CwStore *store = cw_store_new();

    cw_store_set_budget(store, 0.02);
    return store;
}

/* Each verdict must agree with the value of what the move leaves. */
static void assert_wins_by_values(CwPosition *position, CwStore *store)
{
    g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            const CwMove *move = cw_moves_at(moves, player, i);
            g_autoptr(CwPosition) after = cw_position_cut(position, move->place);

            g_assert_cmpint(
                move->wins, ==,
                cw_verdict(cw_game_at_least(player, value_of(after, store), cw_game_zero(store))));
        }
}

static void test_three_colours_with_cycles(void)
{
    static const char *const PALETTES[] = {"BRG", "BBRRG", "BRGGG", "BG"};
    g_autoptr(GRand) random = g_rand_new_with_seed(41);

    for (guint i = 0; i < 120; i++) {
        g_autofree char *block =
            random_edges(random, PALETTES[i % 4], i % 10 ? 6 + i % 3 : 3, i % 10 ? 3 + i % 5 : 2);
        g_autoptr(CwPosition) position = under(
            "hackenbush",
            g_strconcat(block, i % 10 ? "" : "(1,2,R)(2,3,B)(3,4,B)(4,5,R)(5,6,B)(6,7,R)", NULL));

        assert_answers(position);
    }
}

/* The literal evaluator is too slow for the moves of these, but not for who wins them. From 14
 * edges on, the winner has a search of its own. */
static void test_winners_of_large_blocks(void)
{
    for (guint32 seed = 0; seed < 6; seed++) {
        g_autoptr(CwPosition) position = under("hackenbush", grid_edges(4, 2, "BRG", seed));
        g_autoptr(CwStore) store = cw_store_new();
        CwGame *value = value_of(position, store);

        g_assert_cmpint(outcome_of(position), ==, slow_winner(position));
        g_assert_cmpint(outcome_of(position), ==, slow_outcome(to_slow(value)));
        assert_wins_by_values(position, store);
        slow_forget();
    }
}

/* The bounds are read after a search that may have run out before it had the whole value. */
static void test_the_table_of_grids(void)
{
    static const char *const RELATIONS[] = {
        [CW_OUTCOME_P] = "=", [CW_OUTCOME_L] = ">", [CW_OUTCOME_R] = "<", [CW_OUTCOME_N] = "||"};
    g_autoptr(GPtrArray) cases = read_cases("mixed-graphs.tsv");

    for (guint i = 0; i < cases->len; i++) {
        char **cells = cases->pdata[i];
        g_autoptr(CwPosition) position = under("hackenbush", g_strdup(cells[1]));
        g_autoptr(CwCache) cache = cw_cache_new();
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwStore) searching = cw_store_new();
        CwBound bounds[2];

        cw_store_set_budget(searching, 0.25);

        CwGame *value = cw_position_value(position, searching, cache, NULL);

        g_assert_true(value || position->edges > 21);
        if (value) {
            CwGame *number = calculate(cells[2], searching);

            g_assert_true(value->stop[CW_LEFT] == number && value->stop[CW_RIGHT] == number);
            g_assert_cmpstr(RELATIONS[cw_game_compare(value, number)], ==, cells[3]);
            continue;
        }
        g_assert_true(cw_position_bounds(position, store, cache, bounds));
        g_assert_cmpint(cw_bounds_infinitesimal(bounds), !=, CW_OUTCOME_UNKNOWN);
        g_assert_true(bounds[CW_LEFT].number == calculate(cells[2], store));
        g_assert_cmpstr(RELATIONS[cw_bounds_infinitesimal(bounds)], ==, cells[3]);
    }
}

/* Bisection is given up for these, or never tried. The values after all moves take little budget.
 */
static void test_green_blocks_under_long_strings(void)
{
    static const char *const BLOCKS[] = {":0G:1G:2G:0G:2G:1G:2G:1G:1G:1G:0;:2G:2;:1",
                                         ":0G:1G:2G:0G:2B:1G:2G:1G:1G:1G:0;:2G:2;:1"};

    for (gsize i = 0; i < G_N_ELEMENTS(BLOCKS); i++) {
        g_autoptr(CwPosition) position =
            under("hackenbush", g_strconcat(BLOCKS[i], "RBBRRBRBRBBRBRBRRBRBBRBRRBRBBR", NULL));
        g_autoptr(CwStore) store = cw_store_new();

        cw_store_set_budget(store, 0.5);
        cw_form_free(cw_position_form(position, store));
        g_assert_true(cw_store_check(store, NULL));
    }
}

/* A list of edges with one of them recoloured, or with one end of it moved to the ground. */
static char *spoil(char *edges, GRand *random)
{
    g_autofree char *taken = edges;
    g_auto(GStrv) items = g_strsplit(taken + 1, "(", -1);
    char *item = items[g_rand_int_range(random, 0, (gint32)g_strv_length(items))];

    if (g_rand_boolean(random))
        item[strlen(item) - 2] = "BRG"[g_rand_int_range(random, 0, 3)];
    else
        *item = '0';

    g_autofree char *joined = g_strjoinv("(", items);

    return g_strconcat("(", joined, NULL);
}

/* Whatever is left out must leave the value alone. */
static void test_mirrors_and_near_mirrors(void)
{
    static const char *const BESIDE[] = {"", "(1,9,B)", "(0,9,G)(9,1,R)", "(1,1,G)", " + GB"};
    g_autoptr(GRand) random = g_rand_new_with_seed(42);
    guint counts[2] = {0, 0};

    for (guint i = 0; i < 400; i++) {
        char *exact = mirrored_edges(random, i % 3 ? "BRG" : "BR", 3 + i % 2, 2 + i % 3);
        g_autofree char *edges = i % 4 < 2 ? spoil(exact, random) : exact;
        g_autoptr(CwPosition) position =
            under("hackenbush", g_strconcat(edges, BESIDE[i % 5], NULL));
        g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(CwMirrorPair));
        g_autoptr(CwPosition) rest = cw_position_cancel(position, 2, pairs);

        counts[rest != NULL]++;
        if (!rest)
            continue;
        g_assert_cmpuint(rest->edges + 2 * pairs->len, ==, position->edges);
        g_assert_true(slow_equal(slow_position(rest), slow_position(position)));
        slow_forget();
    }
    g_assert_cmpuint(MIN(counts[FALSE], counts[TRUE]), >, 80);
}

/* These are large enough for a mirror to be looked for. */
static void test_answers_by_a_mirror(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(43);

    for (guint i = 0; i < 24; i++) {
        char *exact = mirrored_edges(random, i % 3 ? "BRG" : "BR", CW_CANCEL_LEAST / 2, 5);
        g_autoptr(CwPosition) position = under("hackenbush", i % 2 ? spoil(exact, random) : exact);
        g_autoptr(CwStore) store = cw_store_new();

        assert_value(value_of(position, store), slow_position(position));
        g_assert_cmpint(outcome_of(position), ==, slow_winner(position));
        slow_forget();
    }
}

/* The same edges in another order, and with other numbers for the vertices. */
static CwPosition *shuffle(const CwPosition *position, GRand *random)
{
    g_autoptr(CwGraph) graph = cw_graph_new_joined(position);
    g_autoptr(GArray) strokes = cw_graph_strokes(graph, 0, graph->length);
    GString *text = g_string_new(NULL);

    while (strokes->len > 0) {
        guint i = (guint)g_rand_int_range(random, 0, (gint32)strokes->len);
        const CwStroke *stroke = cw_stroke_at(strokes, i);

        g_string_append_printf(text, "(%u,%u,%c)", stroke->ends[i % 2] * 37 % 1009,
                               stroke->ends[1 - i % 2] * 37 % 1009, " BRG"[stroke->colour]);
        g_array_remove_index_fast(strokes, i);
    }
    return under("hackenbush", g_string_free(text, FALSE));
}

static void test_large_mirrors_need_no_search(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(44);

    for (guint32 i = 0; i < 40; i++) {
        const char *colours = i % 2 ? "BRG" : "BR";
        g_autoptr(CwPosition) grid =
            under("hackenbush", grid_edges(5, 11, i % 8 < 6 ? colours : "B", i));
        g_autoptr(CwPosition) ordered =
            i % 4 < 2 ? cw_position_difference(grid, grid)
                      : under("hackenbush", mirrored_edges(random, colours, 100, 20 + i));
        g_autoptr(CwPosition) mirror = shuffle(ordered, random);
        g_autofree char *text = cw_write_position(mirror, CW_NOTATION_TREE);
        g_autofree char *larger = g_strconcat(text, " + BR", NULL);
        g_autoptr(CwPosition) sum = position_of(larger);
        g_autoptr(CwStore) store = new_small_store();

        g_assert_true(value_of(mirror, store) == cw_game_zero(store));
        g_assert_true(value_of(sum, store) == calculate("1/2", store));
        g_assert_cmpint(cw_position_outcome(mirror, store, NULL, NULL), ==, CW_OUTCOME_P);
    }
}

/* Right answers each cut of Left's, though no search could. */
static void test_the_computer_plays_the_mirror(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(45);
    g_autoptr(CwPosition) position = under("hackenbush", mirrored_edges(random, "BRG", 50, 20));

    for (guint turn = 0; turn < 5; turn++) {
        g_autoptr(CwStore) store = new_small_store();
        g_autoptr(CwMoves) moves = cw_moves_new(position);
        g_autoptr(CwPosition) after =
            cw_position_cut(position, cw_moves_at(moves, CW_LEFT, turn)->place);
        CwMove reply;

        g_assert_true(cw_judge_choice(after, CW_RIGHT, store, NULL, &reply));
        g_assert_cmpint(reply.wins, ==, CW_VERDICT_YES);
        cw_position_unref(position);
        position = cw_position_cut(after, reply.place);
        g_assert_cmpint(outcome_of(position), ==, 'P');
    }
}

/* A position less one of its options. That is close to 0, so its moves differ in their verdicts. */
static CwPosition *balance(const CwPosition *position, guint cut)
{
    g_autoptr(CwPosition) after = cw_position_cut(position, (CwPlace){0, cut});

    return cw_position_difference(position, after);
}

static void test_all_moves_in_one_pass(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(46);
    CwRules rules = {cw_ruleset_find("hackenbush")};

    for (guint32 i = 0; i < 60; i++) {
        g_autoptr(CwPosition) small =
            i % 3 == 2
                ? under("hackenbush", random_edges(random, "G", 7, 6))
                : cw_position_new_take(
                      rules, cw_tree_as_component(workload("tree", i % 3 ? "BR" : "G", 7, i)));

        assert_answers(small);
    }
    for (guint32 i = 0; i < 9; i++) {
        g_autoptr(CwPosition) half =
            i % 3 == 2
                ? under("hackenbush", random_edges(random, "G", 150, 120))
                : cw_position_new_take(
                      rules, cw_tree_as_component(workload("tree", i % 3 ? "BR" : "G", 150, i)));
        g_autoptr(CwPosition) position = balance(half, half->edges / 2);
        g_autoptr(CwStore) store = cw_store_new();

        assert_wins_by_values(position, store);
    }
}

static void test_no_move_of_a_large_tree_is_unknown(void)
{
    for (guint32 i = 0; i < 2; i++) {
        g_autoptr(CwPosition) tree = cw_position_new_take(
            (CwRules){cw_ruleset_find("hackenbush")},
            cw_tree_as_component(workload("tree", i ? "G" : "BR", i ? 100000 : 10000, 1)));
        g_autoptr(CwPosition) legs = position_of(i ? "hackenbush: G + G" : "hackenbush: B + R");
        g_autoptr(CwPosition) position = cw_position_difference(tree, legs);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);

        CW_FOR_EACH_PLAYER (player)
            g_assert_cmpuint(cw_moves_count(moves, player, CW_VERDICT_UNKNOWN), ==, 0);
    }
}

/* One in five has a term that is no sprig or shrub, to which the theorems must not be applied. */
static void test_misere_sprigs_and_shrubs(void)
{
    static const char *const OTHERS[] = {" + GBG", " + :aGG:a", " + B", " + G[B]R"};
    g_autoptr(GRand) random = g_rand_new_with_seed(47);

    for (guint i = 0; i < 200; i++) {
        GString *text = g_string_new(NULL);

        for (guint c = 0; c <= i % 3; c++) {
            g_string_append(text, c ? " + " : "");
            g_string_append(text, i % 2 ? "G" : "(0,1,G)");
            for (gint32 k = 1, edges = g_rand_int_range(random, 0, 4); k <= edges; k++)
                if (i % 2)
                    g_string_append_c(text, "BR"[g_rand_boolean(random)]);
                else
                    g_string_append_printf(text, "(%d,%d,G)", g_rand_int_range(random, 1, k + 1),
                                           g_rand_int_range(random, 1, k + 2));
        }
        g_string_append(text, i % 5 ? "" : OTHERS[i / 10 % 4]);

        g_autoptr(CwPosition) position = under(
            i % 20 == 1 ? "misere clockwise" : "misere hackenbush", g_string_free(text, FALSE));

        assert_answers(position);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hackenbush-methods/three-colours", test_three_colours_with_cycles);
    g_test_add_func("/hackenbush-methods/large-blocks", test_winners_of_large_blocks);
    g_test_add_func("/hackenbush-methods/grids", test_the_table_of_grids);
    g_test_add_func("/hackenbush-methods/long-loads", test_green_blocks_under_long_strings);
    g_test_add_func("/hackenbush-methods/near-mirrors", test_mirrors_and_near_mirrors);
    g_test_add_func("/hackenbush-methods/mirror-answers", test_answers_by_a_mirror);
    g_test_add_func("/hackenbush-methods/large-mirrors", test_large_mirrors_need_no_search);
    g_test_add_func("/hackenbush-methods/mirror-replies", test_the_computer_plays_the_mirror);
    g_test_add_func("/hackenbush-methods/all-moves", test_all_moves_in_one_pass);
    g_test_add_func("/hackenbush-methods/large-trees", test_no_move_of_a_large_tree_is_unknown);
    g_test_add_func("/hackenbush-methods/misere", test_misere_sprigs_and_shrubs);
    return g_test_run();
}
