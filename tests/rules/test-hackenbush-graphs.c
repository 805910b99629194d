/* Hackenbush on graphs, against the literal evaluator on the edges as they were written. */
#include "cw-arithmetic.h"
#include "cw-bisect.h"
#include "cw-move-values.h"
#include "cw-step.h"
#include "cw-value.h"
#include "cw-write.h"
#include "support.h"

static CwPosition *graph_of(const char *rules, const char *edges)
{
    g_autofree char *text = g_strconcat(rules, ": ", edges, NULL);

    return position_of(text);
}

/* A cut is checked by its number, which is its place in the list. */
static void check_cut(const CwPosition *position, const char *edges, guint edge,
                      CwMoveValues *values)
{
    g_autoptr(GString) rest = g_string_new(edges);
    g_autoptr(CwPosition) after = cw_position_cut(position, (CwPlace){0, edge});
    g_autoptr(CwStore) store = cw_store_new();
    Slow *expected =
        slow_graph(g_string_erase(rest,
                                  (gssize)strlen("(0,0,B)") *
                                      (cw_position_number(position, (CwPlace){0, edge}) - 1),
                                  strlen("(0,0,B)"))
                       ->str,
                   position->rules.set->name);

    assert_value(value_of(after, store), expected);
    assert_value(cw_move_values_get(values, (CwPlace){0, edge}, NULL), expected);
    g_assert_cmpuint(after->edges + 1 + cw_component_count_above(position->components[0], edge), ==,
                     position->edges);
}

static void test_values_moves_and_steps(void)
{
    static const char *const PALETTES[] = {"BR", "G", "BRG", "BBR"};
    g_autoptr(GRand) random = g_rand_new_with_seed(31);

    for (guint i = 0; i < 240; i++) {
        const char *rules = i % 3 ? "hackenbush" : "childish";
        g_autofree char *edges =
            random_edges(random, PALETTES[i % 4], i % 4 == 2 ? 7 : 9, 3 + i % 5);
        g_autoptr(CwPosition) position = graph_of(rules, edges);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwMoveValues) values = cw_move_values_new(position, store, NULL);

        assert_value(value_of(position, store), slow_graph(edges, rules));
        for (guint k = 1; k <= position->edges && cw_position_has_graphs(position); k++)
            check_cut(position, edges, k, values);
        assert_steps(position, FALSE, store);
        slow_forget();
    }
}

static gboolean is_exact(const CwPosition *position, CwCache *cache, Slow *value)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwBound bounds[2];

    g_assert_true(cw_position_bounds(position, store, cache, bounds));
    CW_FOR_EACH_PLAYER (player) {
        Slow *own = player == CW_LEFT ? value : slow_negate(value);
        CwGame *x =
            player == CW_LEFT ? bounds[player].number : cw_game_negate(bounds[player].number);

        g_assert_true(slow_at_least(own, to_slow(cw_game_subtract(x, calculate("1/4096", store)))));
        g_assert_true(!bounds[player].wins_second || slow_at_least(own, to_slow(x)));
        g_assert_true(!bounds[player].wins_first || !slow_at_least(to_slow(x), own));
    }
    return cw_bounds_infinitesimal(bounds) == CW_OUTCOME_P;
}

/* The search is given more and more steps, so that it is cut short at every stage. */
static void test_every_interval_holds_the_value(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(32);
    guint open = 0;

    for (guint i = 0; i < 120; i++) {
        g_autofree char *edges =
            random_edges(random, i % 4 ? "BR" : "BRG", i % 4 ? 10 : 7, 4 + i % 4);
        g_autoptr(CwPosition) position = graph_of("hackenbush", edges);
        g_autoptr(CwCache) cache = cw_cache_new();
        Slow *value = slow_graph(edges, "hackenbush");
        gboolean is_found = !cw_position_has_graphs(position);

        for (guint64 steps = 100; !is_found; steps += steps / 3) {
            g_autoptr(CwStore) store = cw_store_new();

            cw_store_limit_steps(store, steps);
            is_found = cw_position_value(position, store, cache, NULL) != NULL;
            open += !is_exact(position, cache, value);
        }
        g_assert_true(i % 4 == 0 || !cw_position_has_graphs(position) ||
                      is_exact(position, cache, value));
        slow_forget();
    }
    g_assert_cmpuint(open, >, 500);
}

/* One colour needs no search; a piece of 45 edges is closed in on from both sides. */
static void test_large_pieces(void)
{
    g_autofree char *arch = repeat("hackenbush: :a", "B", 300, ":a");
    g_autofree char *mixed = repeat("hackenbush: :a", "BBR", 15, ":a");
    g_autofree char *vast = repeat("hackenbush: :aBBB", "BR", 2000, "BBB:a");
    g_autoptr(GString) edges = g_string_new(NULL);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwPosition) blue = position_of(arch);
    g_autoptr(CwPosition) cycle = position_of(mixed);
    g_autoptr(CwPosition) refused = position_of(vast);
    g_autoptr(GError) error = NULL;

    for (guint k = 0; k < 45; k++)
        g_string_append_printf(edges, "(%u,%u,%c)", k, (k + 1) % 45, "BBR"[k % 3]);
    g_assert_true(value_of(blue, store) == calculate("300", store));
    assert_value(value_of(cycle, store), slow_graph(edges->str, "hackenbush"));
    slow_forget();
    g_assert_null(cw_position_value(refused, store, NULL, &error));
    assert_contains(error->message, "limit of 2000 edges");
}

/* The values have about as many binary places as the bisection, and some have more. */
static void test_long_numbers_on_a_cycle(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(33);

    for (guint i = 0; i < 150; i++) {
        g_autofree char *block = random_edges(random, "BR", 6, 4);
        g_autoptr(GString) edges = g_string_new(block);
        g_autoptr(CwStore) store = cw_store_new();

        for (guint v = 3; v < 3 + CW_FIXED_PLACES - 6 + i % 14; v++)
            g_string_append_printf(edges, "(%u,%u,%c)", v, v + 1, "BR"[g_rand_boolean(random)]);

        g_autoptr(CwPosition) position = graph_of("hackenbush", edges->str);
        assert_value(value_of(position, store), slow_graph(edges->str, "hackenbush"));
        slow_forget();
    }
}

/* These are long enough for a second thread. Each is first broken off, later and later. */
static void test_hard_graphs(void)
{
    g_autoptr(GPtrArray) cases = read_cases("hard-graphs.tsv");
    guint open = 0;

    for (guint i = 0; i < cases->len; i++) {
        char **cells = cases->pdata[i];
        g_autoptr(CwPosition) position = graph_of("hackenbush", cells[2]);
        g_autoptr(CwCache) cache = cw_cache_new();
        g_autoptr(CwStore) store = cw_store_new();
        CwGame *value = calculate(cells[3], store);
        CwBound bounds[2] = {{NULL}, {value}};

        for (guint64 steps = 10000; bounds[CW_LEFT].number != bounds[CW_RIGHT].number; steps *= 4) {
            g_autoptr(CwStore) brief = cw_store_new();

            cw_store_limit_steps(brief, steps);
            open += cw_position_value(position, brief, cache, NULL) == NULL;
            g_assert_true(cw_position_bounds(position, store, cache, bounds));
            CW_FOR_EACH_PLAYER (player)
                g_assert_cmpint(cw_game_prefers(player, value, bounds[player].number), >=, 0);
        }
        g_assert_true(value_of(position, store) == value);
    }
    g_assert_cmpuint(open, >, 10);
}

/* Nothing may recurse along it. */
static void test_a_long_green_cycle(void)
{
    g_autofree char *text = repeat("hackenbush: G:a", "G", 200001, ":a");
    g_autoptr(CwPosition) position = position_of(text);
    g_autoptr(CwStore) store = cw_store_new();
    g_autofree char *written = cw_write_position(position, CW_NOTATION_TREE);

    g_assert_true(value_of(position, store) == calculate("*2", store));
    g_assert_cmpstr(written, ==, text);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hackenbush-graphs/values", test_values_moves_and_steps);
    g_test_add_func("/hackenbush-graphs/intervals", test_every_interval_holds_the_value);
    g_test_add_func("/hackenbush-graphs/large", test_large_pieces);
    g_test_add_func("/hackenbush-graphs/long-numbers", test_long_numbers_on_a_cycle);
    g_test_add_func("/hackenbush-graphs/hard", test_hard_graphs);
    g_test_add_func("/hackenbush-graphs/green", test_a_long_green_cycle);
    return g_test_run();
}
