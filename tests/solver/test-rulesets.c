/* Every registered ruleset, under both conventions, against the literal evaluator. */
#include "answers.h"
#include "cw-arithmetic.h"
#include "cw-census.h"
#include "cw-evaluator.h"
#include "cw-explain.h"
#include "cw-judge.h"
#include "cw-read.h"
#include "cw-rulesets.h"
#include "cw-value.h"
#include "cw-walk.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static CwPosition *random_position(GRand *random, CwRules rules, guint components, guint length)
{
    g_autoptr(CwPosition) sum = random_sum(random, components, length);

    return cw_position_with_rules(sum, rules);
}

static CwPosition *position_under(const char *text, CwRules rules)
{
    return cw_read_position_full(text, (CwReadOptions){.required = rules}, NULL, NULL);
}

static void test_random_sums(gconstpointer rules)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwPosition) position =
            i % 2 ? random_position(random, *(const CwRules *)rules, 3, 3)
                  : random_position(random, *(const CwRules *)rules, 1, 8);

        assert_answers(position);
    }
}

/* A ruleset's own way takes all small sums, so it is left out here. On green stems the numbers are
 * 0, and atomic weights decide. */
static void test_sums_by_values_alone(gconstpointer data)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    CwRuleset plain = *((const CwRules *)data)->set;

    plain.outcome_methods = plain.move_methods = NULL;
    for (guint i = 0; i < 150; i++) {
        g_autoptr(GString) text = g_string_new("0");

        for (guint c = 0; c < 3 + i % 2; c++) {
            g_autoptr(CwTree) top = random_row(random, i % 3 ? "BR" : "BRG", 2 - (i & c & 1));
            g_autofree char *letters = cw_write_row(top, CW_NOTATION_TREE);

            g_string_append_printf(text, " + %s%s", i % 5 ? "G" : "", letters);
        }
        g_autoptr(CwPosition) read = position_of(text->str);
        g_autoptr(CwPosition) position = cw_position_with_rules(read, (CwRules){&plain});

        assert_answers(position);
    }
}

/* With loops, double edges and loose pieces; alone, and beside a tree. */
static void test_random_graphs(gconstpointer data)
{
    static const char *const PALETTES[] = {"BR", "G", "BRG", "BRRGG"};
    CwRules rules = *(const CwRules *)data;
    g_autoptr(GRand) random = g_rand_new_with_seed(23);

    for (guint i = 0; i < 160; i++) {
        g_autofree char *edges = random_edges(random, PALETTES[i % 4], 3 + i % 5, 2 + i / 4 % 4);
        g_autofree char *text = g_strconcat(edges, i % 5 < 2 ? " + G[B]R" : "", NULL);
        g_autoptr(CwPosition) position = position_under(text, rules);

        assert_answers(position);
    }
}

static void test_differences(gconstpointer rules)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (guint i = 0; i < 200; i++) {
        g_autoptr(CwPosition) a = random_position(random, *(const CwRules *)rules, 2, 3);
        g_autoptr(CwPosition) b = random_position(random, *(const CwRules *)rules, 1, 5);
        g_autoptr(CwPosition) difference = cw_position_difference(a, b);

        g_assert_cmpint(outcome_of(difference), ==,
                        slow_outcome(slow_add(slow_position(a), slow_negate(slow_position(b)))));
        slow_forget();
    }
}

static void assert_computer_wins(CwPosition *position, CwPlayer computer)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwMove choice;

    if (!cw_judge_choice(position, computer, store, NULL, &choice)) {
        g_assert_true(position->rules.misere && !cw_position_has_move(position, computer));
        return;
    }
    g_autoptr(CwPosition) after = cw_position_cut(position, choice.place);
    g_autoptr(CwMoves) replies = cw_moves_new(after);
    guint count = replies->of[cw_opponent(computer)]->len;

    g_assert_true(count > 0 || !position->rules.misere);
    for (guint i = 0; i < count; i++) {
        g_autoptr(CwPosition) next =
            cw_position_cut(after, cw_moves_at(replies, cw_opponent(computer), i)->place);

        assert_computer_wins(next, computer);
    }
}

static void test_the_computer_wins_against_every_reply(gconstpointer rules)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    guint won = 0;

    for (guint i = 0; i < 200; i++) {
        g_autoptr(CwPosition) position = random_position(random, *(const CwRules *)rules, 3, 4);

        CW_FOR_EACH_PLAYER (player)
            if (wins_first(slow_winner(position), player)) {
                assert_computer_wins(position, player);
                won++;
            }
        slow_forget();
    }
    g_assert_cmpuint(won, >, 100);
}

static void test_every_step_reaches_the_right_value(gconstpointer rules)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);

    for (guint i = 0; i < 100; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = random_position(random, *(const CwRules *)rules, 1, 8);

        assert_steps(position, FALSE, store);
        slow_forget();
    }
}

/* The 135 trees of three edges are these shapes in all colours. */
static void test_census(gconstpointer data)
{
    static const char *const SHAPES[] = {"%c%c%c", "%c[%c]%c", "[%c]%c%c", "[%c%c]%c",
                                         "[%c][%c]%c"};
    CwRules rules = *(const CwRules *)data;
    g_autoptr(CwCensus) census =
        cw_census_run(&(CwCensusPlan){CW_CENSUS_TREES, rules, 3, .colours = CW_ALL_COLOURS}, NULL);
    g_autoptr(GPtrArray) values = g_ptr_array_new();
    guint64 counts[128] = {0};

    for (guint i = 0; i < 135; i++) {
        g_autofree char *text =
            g_strdup_printf(SHAPES[i / 27], "BRG"[i % 3], "BRG"[i / 3 % 3], "BRG"[i / 9 % 3]);
        g_autoptr(CwPosition) position = position_under(text, rules);
        Slow *value = slow_position(position);

        counts[(guchar)slow_winner(position)]++;
        if (!rules.misere &&
            !g_ptr_array_find_with_equal_func(values, value, (GEqualFunc)slow_equal, NULL))
            g_ptr_array_add(values, value);
    }
    for (CwOutcome outcome = 0; outcome < CW_OUTCOME_UNKNOWN; outcome++)
        g_assert_cmpuint(census->outcomes[outcome], ==, counts[(guchar)*cw_write_outcome(outcome)]);
    g_assert_cmpuint(census->values, ==, values->len);
    slow_forget();
}

static void test_misere_table(void)
{
    g_autoptr(GPtrArray) cases = read_cases("misere.tsv");

    for (guint i = 0; i < cases->len; i++) {
        char **cells = cases->pdata[i];
        g_autoptr(CwPosition) position = position_under(cells[0], (CwRules){NULL, TRUE});

        g_assert_cmpint(outcome_of(position), ==, cells[1][0]);
    }
}

static void test_graphs_table(void)
{
    g_autoptr(GPtrArray) cases = read_cases("graphs.tsv");
    const CwRuleset *hackenbush = cw_ruleset_find("hackenbush");

    for (guint i = 0; i < cases->len; i++) {
        char **cells = cases->pdata[i];
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) normal = position_under(cells[0], (CwRules){hackenbush, FALSE});
        g_autoptr(CwPosition) misere = position_under(cells[0], (CwRules){hackenbush, TRUE});
        g_autoptr(CwPosition) childish =
            position_under(cells[0], (CwRules){cw_ruleset_find("childish"), FALSE});

        assert_value(value_of(normal, store), slow_parse(cells[1]));
        assert_value(value_of(childish, store), slow_parse(cells[4]));
        g_assert_cmpint(outcome_of(normal), ==, cells[2][0]);
        g_assert_cmpint(outcome_of(misere), ==, cells[3][0]);
        slow_forget();
    }
}

static void test_green_misere_sums(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    g_autofree char *heaps = repeat("misere: G", " + G", 99998, "");
    g_autoptr(CwPosition) many = position_of(heaps);

    for (guint i = 0; i < 400; i++) {
        g_autoptr(GPtrArray) rows = cw_components_new();

        while (rows->len <= i % 4)
            g_ptr_array_add(
                rows,
                random_row(random, "G", (guint)g_rand_int_range(random, 0, i % 4 < 2 ? 12 : 5)));

        g_autoptr(CwPosition) position =
            cw_position_new_from_array((CwRules){&cw_clockwise, TRUE}, rows);
        assert_answers(position);
    }
    g_assert_cmpint(outcome_of(many), ==, 'P');
}

/* Sixty more components make the grid too large. */
static void test_the_solver_takes_over_from_the_grid(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    Slow *pile = slow_new();

    for (guint i = 0; i < 30; i++) { /* a sum of single blue edges, as the chain that it is */
        Slow *higher = slow_new();

        g_ptr_array_add(higher->left, pile);
        pile = higher;
    }
    for (guint i = 0; i < 40; i++) {
        g_autoptr(CwPosition) sum = random_sum(random, 2, 5);
        g_autofree char *text = cw_write_position(sum, CW_NOTATION_TREE);
        g_autofree char *start = g_strconcat("misere: ", text, NULL);
        g_autofree char *padded = repeat(start, " + B + R", 30, "");
        g_autoptr(CwPosition) position = position_of(padded);

        g_assert_cmpint(
            outcome_of(position), ==,
            slow_misere_outcome(slow_add(slow_position(sum), slow_add(pile, slow_negate(pile)))));
    }
    slow_forget();
}

/* Long enough for numbers of many words, where the literal evaluator takes too long: one ordinal
 * sum for each edge, which it has checked, stands in for it. */
static void test_large_hackenbush_trees(void)
{
    for (guint32 seed = 0; seed < 12; seed++) {
        g_autoptr(CwStore) store = cw_store_new();
        CwTree *tree = workload(seed % 2 ? "tree" : "comb", seed % 3 ? "BR" : "G", 1500, seed);
        g_autoptr(CwPosition) position = cw_position_new_take(
            (CwRules){cw_ruleset_find("hackenbush")}, cw_tree_as_component(tree));
        g_autoptr(CwEvaluator) evaluator =
            cw_evaluator_new(position->rules.set, position->components[0], store, NULL);

        g_assert_true(value_of(position, store) == cw_evaluator_value(evaluator, 0));
    }
}

static void test_a_hard_tree_still_has_a_winner(void)
{
    static const char *const CASES[][2] = {
        {"hackenbush: B", "L"}, {"hackenbush: [R]G", "R"}, {"hackenbush: [B][R]G", "N"}};

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autofree char *text = repeat(CASES[i][0], "[GBR][RG]B[GR]G", 200, "");
        g_autoptr(CwPosition) position = position_of(text);

        cw_store_set_budget(store, 0.01);
        g_assert_cmpstr(cw_write_outcome(cw_position_outcome(position, store, NULL, NULL)), ==,
                        CASES[i][1]);
        g_assert_null(cw_position_value(position, store, NULL, NULL));
    }
}

/* Asks with a table that has only this method. */
static void check_method(const CwPosition *asked, const CwMethod *method, gboolean judges_moves)
{
    const CwMethod table[] = {*method, {0}};
    CwRuleset ruleset = *asked->rules.set;
    g_autoptr(CwStore) store = cw_store_new();

    *(asked->rules.misere ? &ruleset.misere_methods
      : judges_moves      ? &ruleset.move_methods
                          : &ruleset.outcome_methods) = table;

    g_autoptr(CwPosition) position =
        cw_position_with_rules(asked, (CwRules){.set = &ruleset, .misere = asked->rules.misere});

    if (!judges_moves) {
        CwInquiry inquiry = {.position = position};
        CwOutcome outcome = cw_inquiry_run(&inquiry, store);

        g_assert_no_error(inquiry.error);
        g_assert_true(outcome == CW_OUTCOME_UNKNOWN ||
                      *cw_write_outcome(outcome) == slow_winner(asked));
        return;
    }
    g_autoptr(CwMoves) moves = cw_judge_wins(position, store, NULL);

    CW_FOR_EACH_PLAYER (player)
        for (guint k = 0; k < moves->of[player]->len; k++) {
            const CwMove *move = cw_moves_at(moves, player, k);
            g_autoptr(CwPosition) after = cw_position_cut(asked, move->place);

            g_assert_cmpint(move->wins, !=,
                            cw_verdict(wins_first(slow_winner(after), cw_opponent(player))));
        }
}

/* Each method must be right as far as it goes, even where an earlier one would have answered. */
static void test_each_method_alone(gconstpointer data)
{
    CwRules rules = *(const CwRules *)data;
    g_autoptr(GRand) random = g_rand_new_with_seed(13);

    for (guint i = 0; i < 200; i++) {
        g_autofree char *edges = random_edges(random, i % 5 ? "BRG" : "BR", 7, 5);
        g_autoptr(CwPosition) position = rules.set->has_cycles && i % 3 == 0
                                             ? position_under(edges, rules)
                                             : random_position(random, rules, 2, 5);
        g_autoptr(CwMoves) moves = i % 4 == 0 ? cw_moves_new(position) : NULL;

        for (const CwMethod *method =
                 cw_inquiry_methods(&(CwInquiry){.position = position, .moves = moves});
             method->decide; method++)
            check_method(position, method, moves != NULL);
        slow_forget();
    }
}

static void add_test(CwRules rules, const char *name, GTestDataFunc test)
{
    g_autofree char *path =
        g_strdup_printf("/%s/%s/%s", rules.set->name, rules.misere ? "misere" : "normal", name);

    g_test_add_data_func_full(path, g_memdup2(&rules, sizeof rules), test, g_free);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    CW_FOR_EACH_RULESET (ruleset) {
        for (gboolean misere = FALSE; misere <= TRUE; misere++) {
            CwRules rules = {*ruleset, misere};

            add_test(rules, "random", test_random_sums);
            add_test(rules, "computer", test_the_computer_wins_against_every_reply);
            add_test(rules, "census", test_census);
            if (rules.set->has_cycles)
                add_test(rules, "graphs", test_random_graphs);
            if (rules.set->move_methods)
                add_test(rules, "methods", test_each_method_alone);
        }
        add_test((CwRules){*ruleset}, "by-values", test_sums_by_values_alone);
        add_test((CwRules){*ruleset}, "differences", test_differences);
        add_test((CwRules){*ruleset}, "steps", test_every_step_reaches_the_right_value);
    }
    g_test_add_func("/tables/misere", test_misere_table);
    g_test_add_func("/tables/graphs", test_graphs_table);
    g_test_add_func("/large/green-misere", test_green_misere_sums);
    g_test_add_func("/large/misere-search", test_the_solver_takes_over_from_the_grid);
    g_test_add_func("/large/hackenbush", test_large_hackenbush_trees);
    g_test_add_func("/large/hard-tree", test_a_hard_tree_still_has_a_winner);
    return g_test_run();
}
