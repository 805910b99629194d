/* What is told without a search, against the literal evaluator: bounds, legs and misère flowers. */
#include "answers.h"
#include "cw-flowers.h"
#include "cw-judge.h"
#include "cw-legs.h"
#include "cw-value.h"
#include "cw-words.h"
#include "cw-write-value.h"
#include "support.h"

/* Takes `text`. */
static CwPosition *under(const char *rules, char *text)
{
    g_autofree char *taken = text;
    g_autofree char *line = g_strconcat(rules, ": ", taken, NULL);

    return position_of(line);
}

/* What a method says must be right. Returns whether it gives the winner and every verdict. */
static gboolean check_method(CwOutcome (*decide)(CwInquiry *inquiry), CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwMoves) moves = cw_moves_new(position);
    CwInquiry inquiry = {.position = position, .moves = moves, .players = CW_GREEN, .store = store};
    CwOutcome outcome = decide(&(CwInquiry){.position = position, .store = store});

    decide(&inquiry);
    g_assert_true(outcome == CW_OUTCOME_UNKNOWN ||
                  *cw_write_outcome(outcome) == slow_winner(position));
    CW_FOR_EACH_PLAYER (player)
        for (guint i = 0; i < moves->of[player]->len; i++) {
            const CwMove *move = cw_moves_at(moves, player, i);
            g_autoptr(CwPosition) after = cw_position_cut(position, move->place);

            g_assert_cmpint(move->wins, !=,
                            cw_verdict(wins_first(slow_winner(after), cw_opponent(player))));
        }
    slow_forget();
    CW_FOR_EACH_PLAYER (player)
        if (cw_inquiry_is_open(&inquiry, player) && !cw_outcome_loses_first(outcome, player))
            return FALSE;
    return outcome != CW_OUTCOME_UNKNOWN;
}

/* The edges that are left once a player has cut all that they may. */
static int count_left_standing(CwPosition *position, CwPlayer player)
{
    g_autoptr(CwMoves) moves = cw_moves_new(position);

    if (moves->of[player]->len == 0)
        return (int)position->edges;

    g_autoptr(CwPosition) after = cw_position_cut(position, cw_moves_at(moves, player, 0)->place);
    return count_left_standing(after, player);
}

static void check_bound(CwPosition *position, CwBound bound, CwPlayer player, gboolean is_blue_red)
{
    CwStore *store = bound.number->store;
    Slow *rest = slow_add(slow_position(position), slow_negate(to_slow(bound.number)));
    Slow *own = player == CW_LEFT ? rest : slow_negate(rest);
    int lead = cw_game_prefers(
        player, bound.number,
        cw_game_integer(store, -cw_player_sign(player) * count_left_standing(position, player)));

    g_assert_true(slow_at_least(own, slow_number(bound.is_strict ? 1 : -1, 4096)));
    g_assert_true(!bound.wins_second || slow_at_least(own, slow_new()));
    g_assert_true(!bound.wins_first || !slow_at_least(slow_new(), own));
    g_assert_cmpint(lead, >=, 0);
    g_assert_true(lead > 0 || bound.is_strict || !is_blue_red ||
                  !cw_position_has_move(position, player));
}

static void test_bounds(void)
{
    static const char *const PALETTES[] = {"BR", "BRG", "BBBR", "BRRRG"};
    static const char *const TERMS[] = {"", "", " + RB", " + G", " + :aBR:a"};
    g_autoptr(GRand) random = g_rand_new_with_seed(51);
    int decided = 0;

    for (guint i = 0; i < 400; i++) {
        g_autofree char *edges =
            random_edges(random, PALETTES[i % 4], i % 5 < 2 ? 8 : 6, 3 + i % 7);
        g_autoptr(CwPosition) position =
            under("hackenbush", g_strconcat(edges, TERMS[i % 5], NULL));
        g_autoptr(CwStore) store = cw_store_new();
        CwBound bounds[2];

        g_assert_true(cw_position_bounds(position, store, NULL, bounds));
        CW_FOR_EACH_PLAYER (player)
            check_bound(position, bounds[player], player, i % 2 == 0 && i % 5 != 3);
        decided += check_method(cw_bounds_decide, position);
    }
    g_assert_cmpint(decided, >, 100);
}

static void test_legs(void)
{
    static const char *const PALETTES[] = {"BR", "BBRRG", "BBBBBG"};
    g_autoptr(GRand) random = g_rand_new_with_seed(52);
    int decided[2] = {0};

    for (guint i = 0; i < 600; i++) {
        gboolean misere = i % 2 == 1;
        g_autoptr(CwPosition) position = under(misere ? "misere hackenbush" : "hackenbush",
                                               random_edges(random, PALETTES[i % 3], 7, 3 + i % 5));
        gboolean is_decided = check_method(cw_legs_decide, position);

        g_assert_true(is_decided || !misere || i % 3 != 0);
        decided[misere] += is_decided;
    }
    g_assert_cmpint(decided[FALSE], >, 50);
    g_assert_cmpint(decided[TRUE], >, 150);
}

/* A sum of strings and trees, each of which is one of `feet` under a few random edges. */
static char *random_plants(GRand *random, const char *const *feet, const char *colours, guint count)
{
    GString *text = g_string_new(NULL);

    for (guint c = 0; c < count; c++) {
        g_string_append_printf(
            text, "%s%s", c ? " + " : "",
            feet[g_rand_int_range(random, 0, (gint32)g_strv_length((GStrv)feet))]);
        for (gint32 k = g_rand_int_range(random, 0, 4); k > 0; k--)
            g_string_append_printf(text,
                                   k > 1 && g_rand_int_range(random, 0, 3) == 0 ? "[%c]" : "%c",
                                   colours[g_rand_int_range(random, 0, (gint32)strlen(colours))]);
    }
    return g_string_free(text, FALSE);
}

/* Under Clockwise rules, the last kind of foot has a leg that may not be cut. */
static void test_legs_of_trees(void)
{
    static const char *const FEET[][5] = {{"B", "R"}, {"B", "R", "G", "[B]R"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(53);

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwPosition) position =
            under(i % 3 ? "misere clockwise" : "misere hackenbush",
                  random_plants(random, FEET[i % 2], "BRG", 1 + i % 5 % 3));

        g_assert_true(check_method(cw_legs_decide, position) || i % 2);
    }
}

/* Only the first two kinds of sum are sure to be all flowers. */
static void test_flowers(void)
{
    static const char *const FEET[][6] = {{"G", "G", "GG", "GGG"},
                                          {"GG", "GGG"},
                                          {"G", "GG", "G[G]G", "[G]G", "B"},
                                          {"G", "GG", "G:aBR:a", "GG:aGR:a", ":aGG:a"}};
    g_autoptr(GRand) random = g_rand_new_with_seed(54);

    for (guint i = 0; i < 480; i++) {
        guint kind = i % 4;
        g_autoptr(CwPosition) position =
            under(kind < 3 && i % 8 < 4 ? "misere clockwise" : "misere hackenbush",
                  random_plants(random, FEET[kind], kind % 3 ? "BRG" : "BR", 1 + i % 3));

        g_assert_true(check_method(cw_flowers_decide, position) || kind > 1);
    }
}

/* A file of tests/cases/reported as one line, followed by more text. */
static CwPosition *read_reported(const char *name, const char *more)
{
    g_autofree char *path = g_build_filename(SOURCE_ROOT, "tests", "cases", "reported", name, NULL);
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));

    g_autoptr(GRegex) row = g_regex_new("(\\d+) (\\d+) (\\w)\\s*", 0, 0, NULL);
    g_autofree char *edges =
        g_regex_replace(row, g_strchomp(text), -1, 0, "(\\1,\\2,\\3)", 0, NULL);
    g_autofree char *line = g_strconcat(*edges == '(' ? "hackenbush: " : "", edges, more, NULL);

    return position_of(line);
}

static CwStore *new_small_store(void)
{
    CwStore *store = cw_store_new();

    cw_store_set_budget(store, 0.05);
    return store;
}

/* No search could answer these within so small a budget. */
static void test_large_positions(void)
{
    static const struct {
        const char *file, *more;
        const CwRuleset *rules;
        gboolean misere;
        CwOutcome outcome;
    } CASES[] = {
        {"blue-legs.txt", "", .outcome = CW_OUTCOME_L},
        {"blue-legs.txt", "(48,41,G)(9,18,G)", .outcome = CW_OUTCOME_L},
        {"blue-legs.txt", " + GRR + G", .outcome = CW_OUTCOME_L},
        {"blue-legs.txt", " + B + RBB", .outcome = CW_OUTCOME_L},
        {"blue-legs.txt", "", .misere = TRUE, .outcome = CW_OUTCOME_R},
        {"misere-strings.txt", "", .misere = TRUE, .outcome = CW_OUTCOME_R},
        {"misere-strings.txt", "", .misere = TRUE, .rules = &cw_clockwise, .outcome = CW_OUTCOME_R},
        {"misere-strings.txt", " + RGB", .misere = TRUE, .rules = &cw_clockwise,
         .outcome = CW_OUTCOME_N},
        {"misere-flowers.txt", "", .misere = TRUE, .outcome = CW_OUTCOME_L},
        {"misere-flowers.txt", "", .misere = TRUE, .rules = &cw_clockwise, .outcome = CW_OUTCOME_L},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwPosition) read = read_reported(CASES[i].file, CASES[i].more);
        g_autoptr(CwPosition) position = cw_position_with_rules(
            read, (CwRules){.set = CASES[i].rules ? CASES[i].rules : read->rules.set,
                            .misere = CASES[i].misere});
        g_autoptr(CwStore) store = new_small_store();
        g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);

        g_assert_cmpint(cw_position_outcome(position, store, NULL, NULL), ==, CASES[i].outcome);
        CW_FOR_EACH_PLAYER (player) {
            gboolean wins = cw_outcome_wins_first(CASES[i].outcome, player);
            g_autoptr(CwStore) choosing = new_small_store();
            CwMove choice;

            g_assert_cmpint(cw_moves_count(moves, player, CW_VERDICT_YES) > 0, ==, wins);
            g_assert_true(wins || cw_moves_count(moves, player, CW_VERDICT_UNKNOWN) == 0);
            g_assert_true(cw_judge_choice(position, player, choosing, NULL, &choice));
            g_assert_cmpint(choice.wins, ==, cw_verdict(wins));
        }
    }
}

static void test_the_interval_in_words(void)
{
    g_autoptr(CwPosition) position = read_reported("blue-legs.txt", "");
    g_autoptr(CwStore) store = cw_store_new();
    CwBound bounds[2];

    g_assert_true(cw_position_bounds(position, store, NULL, bounds));

    g_autofree char *words = cw_words_bounds(bounds);
    g_autofree char *expected =
        g_strdup_printf("$0 < G < %d$", count_left_standing(position, CW_RIGHT));

    g_assert_cmpstr(words, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bounds/random", test_bounds);
    g_test_add_func("/bounds/legs", test_legs);
    g_test_add_func("/bounds/legs-of-trees", test_legs_of_trees);
    g_test_add_func("/bounds/flowers", test_flowers);
    g_test_add_func("/bounds/large", test_large_positions);
    g_test_add_func("/bounds/words", test_the_interval_in_words);
    return g_test_run();
}
