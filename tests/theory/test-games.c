/* Canonical forms, their names and their measures. */
#include "cw-arithmetic.h"
#include "cw-measures.h"
#include "support.h"

typedef struct {
    CwGame *fast;
    Slow *slow;
} Pair;

/* Any short game, hot ones too, which no position gives. */
static Pair random_game(GRand *random, CwStore *store, guint depth)
{
    g_autoptr(CwForm) form = cw_form_new(store);
    Slow *slow = slow_new();

    CW_FOR_EACH_PLAYER (player)
        for (gint32 count = depth ? g_rand_int_range(random, 0, 3) : 0; count > 0; count--) {
            Pair option = random_game(random, store, depth - 1);

            g_ptr_array_add(form->options[player], option.fast);
            g_ptr_array_add(player == CW_LEFT ? slow->left : slow->right, option.slow);
        }
    return (Pair){cw_game_new(store, form->options[CW_LEFT], form->options[CW_RIGHT]), slow};
}

static void test_arithmetic_follows_the_definitions(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(CwStore) store = cw_store_new();

    for (guint i = 0; i < 1500; i++) {
        Pair g = random_game(random, store, 5);
        Pair h = random_game(random, store, 4);
        g_autoptr(CwForm) base = cw_form_new_canonical(g.fast);

        assert_value(g.fast, g.slow);
        assert_value(cw_game_add(g.fast, h.fast), slow_add(g.slow, h.slow));
        assert_value(cw_game_negate(g.fast), slow_negate(g.slow));
        assert_value(cw_form_ordinal_sum(base, h.fast), slow_ordinal_sum(to_slow(g.fast), h.slow));
        g_assert_cmpint(cw_game_at_least(CW_LEFT, g.fast, h.fast), ==,
                        slow_at_least(g.slow, h.slow));
        g_assert_cmpint(g.fast == h.fast, ==, slow_equal(g.slow, h.slow));
        slow_forget();
    }
    g_assert_true(cw_store_check(store, NULL));
}

static void test_names(void)
{
    static const char *const NAMES[][2] = {
        {"{0|*}", "^"},
        {"{*|0}", "v"},
        {"{0,*|0}", "^*"},
        {"{0|{0,*|0}}", "^^"},
        {"{0|{0|*}}", "^^*"},
        {"{0|*3}", "^*2"},
        {"{0|{0|{0|*}}}", "^3"},
        {"{{0|*}|*}", "^[2]"},
        {"{0,{0,*|0}|0}", "^[2]*"},
        {"{*|{*|{*|0}}}", "v[3]"},
        {"{0|{0|0,*}}", "^<2>"},
        {"{0,*|{*|0}}", "{0,*|v}"},
        {"{1|1}", "1*"},
        {"{1/2,{1/2|1/2}|1/2}", "1/2^*"},
        {"{0,*,*2|0,*,*2}", "*3"},
        {"{1|-1}", "{1|-1}"},
        {"{*|*}", "0"},
    };
    g_autoptr(CwStore) store = cw_store_new();

    for (gsize i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_autofree char *name = printed(calculate(NAMES[i][0], store));

        g_assert_cmpstr(name, ==, NAMES[i][1]);
        assert_value(calculate(NAMES[i][1], store), slow_parse(NAMES[i][0]));
    }
    slow_forget();
}

static void test_named_games_are_the_sums_that_they_stand_for(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    Slow *ups = slow_new();
    CwGame *powers = cw_game_zero(store);

    for (int n = 1; n <= 6; n++) {
        ups = slow_add(ups, slow_parse("{0|*}"));
        powers = cw_game_add(powers, cw_game_named(store, CW_NAME_UP_POWER, n, 0));
        for (guint m = 0; m < 4; m++) {
            CwGame *star = cw_game_nimber(cw_game_zero(store), m);

            assert_value(cw_game_named(store, CW_NAME_UPS, n, m), slow_add(ups, to_slow(star)));
            g_assert_true(cw_game_named(store, CW_NAME_UP_SUM, -n, m) ==
                          cw_game_subtract(star, powers));
        }
    }
}

static void test_measures(void)
{
    static const struct {
        const char *game;
        gsize birthday;
        const char *weight, *uptimal;
    } GAMES[] = {
        {"0", 0, "0", ""},         {"7/16", 5, "0", ""},         {"*3", 3, "0", NULL},
        {"^", 2, "1", "1"},        {"1/2^*", 4, "1", "1*"},      {"v3", 4, "-3", "-3"},
        {"^<2>", 3, "0", "01"},    {"^[3]", 4, "1", "111"},      {"^^ - ^<2>", 5, "2", "2-1"},
        {"{1|-1}", 2, NULL, NULL}, {"{0||0|-1}", 3, NULL, NULL}, {"{^^|vv}", 4, "*", NULL},
        {"{^3|^}", 3, "2", "2*"},  {"*2:1", 3, "1", NULL},
    };
    g_autoptr(CwStore) store = cw_store_new();

    for (gsize i = 0; i < G_N_ELEMENTS(GAMES); i++) {
        CwGame *game = calculate(GAMES[i].game, store);
        gboolean star = FALSE;
        g_autoptr(GArray) digits = cw_game_uptimal_digits(game, &star);
        g_autoptr(GString) uptimal = g_string_new(NULL);

        g_test_message("%s", GAMES[i].game);
        for (guint k = 0; digits && k < digits->len; k++)
            g_string_append_printf(uptimal, "%d", g_array_index(digits, int, k));
        g_string_append(uptimal, star ? "*" : "");
        g_assert_cmpuint(cw_game_birthday(game), ==, GAMES[i].birthday);
        g_assert_true(cw_game_atomic_weight(game) ==
                      (GAMES[i].weight ? calculate(GAMES[i].weight, store) : NULL));
        g_assert_cmpstr(digits ? uptimal->str : NULL, ==, GAMES[i].uptimal);
    }
}

/* Atomic weight adds, and two ahead wins: neither fact is used to compute it. */
static void test_atomic_weight_obeys_its_theorems(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwForm) star = cw_form_new_canonical(calculate("*", store));

    for (guint i = 0; i < 200; i++) {
        CwGame *g = cw_form_ordinal_sum(star, random_game(random, store, 3).fast);
        CwGame *h = cw_form_ordinal_sum(star, random_game(random, store, 3).fast);
        CwGame *weight = cw_game_atomic_weight(cw_game_add(g, h));

        g_assert_true(weight == cw_game_add(cw_game_atomic_weight(g), cw_game_atomic_weight(h)));
        if (cw_game_at_least(CW_LEFT, weight, cw_game_integer(store, 2)))
            g_assert_cmpint(slow_outcome(to_slow(cw_game_add(g, h))), ==, 'L');
        slow_forget();
    }
}

static void check_invariants(CwGame *game)
{
    CwStore *store = game->store;
    Slow *small = to_slow(cw_game_subtract(game, game->invariants.level));

    for (guint n = 0; n < 6; n++) {
        Slow *star = to_slow(cw_game_nimber(cw_game_zero(store), n));

        g_assert_cmpint(game->invariants.beats_nimbers[CW_LEFT] >> n & 1, ==,
                        slow_at_least(small, star));
        g_assert_cmpint(game->invariants.beats_nimbers[CW_RIGHT] >> n & 1, ==,
                        slow_at_least(star, small));
    }
    if (game->invariants.has_weight)
        g_assert_true(slow_has_weight(small, game->invariants.weight));
}

/* Nimbers on both sides of 63, the last that a gauge knows, make the weights hard. */
static void test_invariants(void)
{
    static const char *const BASES[] = {"*", "*2", "^", "1/2*", "*62", "*63", "*64"};
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autoptr(CwStore) store = cw_store_new();
    CwGame *last = cw_game_zero(store);
    guint weighed = 0;

    for (guint i = 0; i < 420; i++) {
        g_autoptr(CwForm) base = cw_form_new_canonical(calculate(BASES[i / 3 % 7], store));
        CwGame *game = cw_form_ordinal_sum(base, random_game(random, store, 2).fast);

        if (i / 3 % 7 < 4 && i % 3 > 0)
            game = cw_game_add(game, last);
        g_assert_cmpint(cw_game_at_least(CW_LEFT, game, last), ==,
                        slow_at_least(to_slow(game), to_slow(last)));
        if (game->invariants.level)
            check_invariants(game);
        weighed += game->invariants.has_weight && game->invariants.weight != 0;
        last = game;
        slow_forget();
    }
    g_assert_cmpuint(weighed, >, 80);
}

static void test_cancelling_is_sticky(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwStore) scratch = cw_store_new_scratch(store);
    g_autoptr(GError) error = NULL;
    CwGame *up = calculate("^[3]", scratch);

    cw_store_cancel(store);
    cw_game_add(up, up);
    g_assert_false(cw_store_check(scratch, &error));
    g_assert_error(error, CW_ERROR, CW_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/games/arithmetic", test_arithmetic_follows_the_definitions);
    g_test_add_func("/games/names", test_names);
    g_test_add_func("/games/named-sums", test_named_games_are_the_sums_that_they_stand_for);
    g_test_add_func("/games/measures", test_measures);
    g_test_add_func("/games/atomic-weight", test_atomic_weight_obeys_its_theorems);
    g_test_add_func("/games/gauges", test_invariants);
    g_test_add_func("/games/cancel", test_cancelling_is_sticky);
    return g_test_run();
}
