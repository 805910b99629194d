/* The calculator, and the round trips between it and what the program prints. */
#include "cw-answer.h"
#include "cw-explain.h"
#include "cw-tex.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "cw-write.h"
#include "support.h"

static void assert_result(const char *expression, const char *expected)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autofree char *text = printed(calculate(expression, store));

    if (!g_str_equal(text, expected))
        g_error("%s gives %s, not %s", expression, text, expected);
}

static void test_known_answers(void)
{
    static const char *const ANSWERS[][2] = {
        {"3/8 : 7/2", "125/256"},
        {"21/8 : −7/4", "325/128"},
        {"{21/32 | 45/64}", "11/16"},
        {"{75/128 | 19/32}", "151/256"},
        {"{309/512 | } : -3", "39/64"},
        {"{173/512 | } : -3", "11/32"},
        {"-1/2 : ({ | 1} : 1)", "-3/8"},
        {"1/2 : ({-3/8 | } : -1)", "7/16"},
        {"{-2 | } : (-1 : ({-1 | } : -1))", "-5/4"},
        {"{0|2}:1", "3/2"},
        {"1:1", "2"},
        {"({0|2}):1", "3/2"},
        {"x := {0|2}; x:1", "2"},
        {"{0|2}:{0|2}:1", "13/8"},
        {"{3||2|1}", "{3|{2|1}}"},
        {"{0||0|0}", "^"},
        {"{|}", "0"},
        {"+-1", "{1|-1}"},
        {"2+-1", "{3|1}"},
        {"2 + -1", "1"},
        {"2 - 1/2^", "3/2v"},
        {"-1/2^*", "-1/2^*"},
        {"-(1/2^*)", "-1/2v*"},
        {"↑ + ⇑ + ∗", "^3*"},
        {"vvv", "v3"},
        {"*100000 + ^", "^*100000"},
        {"1^^*3 + 1/2v3*", "3/2v*2"},
        {"*5 + *6", "*3"},
        {"*:1", "^*"},
        {"*2:*3", "*5"},
        {"^ + ^<2>", "^[2]"},
        {"value := 1; v + value;", "1v"},
        {"1 + 1:1", "3"},
        {"1000000000000 + 1/2", "2000000000001/2"},
        {"Tiny := 2; Tiny + Miny", "{{3|2}|2}"},
        {"1 -_2", "{{3|1}|1}"},
        {"+-(1,1*)", "{1,1*|-1,-1*}"},
        {"x := ^; -3*x + 3*2", "3v3*2"},
        {"3·↑∗ + 2×(↑∗)", "^5*"},
        {"2*(3) : 1", "7"},
        {"↓₂ + \\downarrow_{[3]} + ↑^[3] + ∗₂ + *2", "v<2>"},
        {"5/2^{3} + 1/(2^3) + 1/2²", "1"},
        {"\\left\\{ \\cdot \\left| 0 \\right. \\right\\}.", "-1"},
        {"{1 * | 0}", "{1*|0}"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(ANSWERS); i++)
        assert_result(ANSWERS[i][0], ANSWERS[i][1]);
}

static void test_ordinal_sums_table(void)
{
    g_autoptr(GPtrArray) cases = read_cases("ordinal-sums.tsv");

    for (guint i = 0; i < cases->len; i++)
        assert_result(((char **)cases->pdata[i])[0], ((char **)cases->pdata[i])[1]);
}

static void test_refusals(void)
{
    g_autofree char *deep = g_strnfill(700000, '(');
    const char *const refusals[][2] = {
        {"1/3", "not dyadic"},
        {"1/2:100000000000", "too large"},
        {"{0|}:-100000000000", "too large"},
        {"*:100000000", "limit"},
        {"{1,2}", "one “|”"},
        {"{0|1|2}", "one “|”"},
        {"{}", "one “|”"},
        {"{0,|1}", "a game"},
        {"(1", "column 1: This bracket"},
        {"1)", "No open bracket"},
        {"1|2", "inside braces"},
        {"x + 1", "“x” has not been defined"},
        {"1 2", "column 3"},
        {"H", "“H” has not been defined"},
        {"v := 1", "column 3: Only a name"},
        {"(0 < 1) < 2", "column 4: A comparison is true or false"},
        {"a := 0 < 1", "cannot stand where a game does"},
        {"0 < 1; 2", "column 3: A comparison"},
        {"1 and 2", "take comparisons"},
        {"outcome(B) < L", "An outcome can only be compared"},
        {"aw({1|0})", "all-small"},
        {"number({1|0})", "is hot"},
        {"aw(1, 2)", "takes one game"},
        {"subordinate(*, 1)", "does not prove that there is none"},
        {"Hackenbush(^)", "a value, not a position"},
        {"l; r", "not connected"},
        {"(l;r)^2", "A power repeats"},
        {"B^0:aBR:a", "A name goes right after an edge"},
        {":a[B]R^0:a", "A name goes right after an edge"},
        {":a(B(RG))^1:a", "A name goes right after an edge"},
        {"((B^999)^999)^999", "250000"},
        {"B^n for n=1..2", "column 2"},
        {"(0 < 1) + 1", "column 4"},
        {"1/2·↑", "column 4: A game can be multiplied only by a whole number"},
        {"4.↑*", "ambiguous"},
        {"1. + 2", "out of place"},
        {"'{0|}:1", "“'”"},
        {"0.12_2", "binary"},
        {"1 + \\sqrt{2}", "column 5: The TeX command “\\sqrt” is not known"},
        {"1/2^{99999999}", "past the limit"},
        {"", "a game"},
        {"^999999", "250000"},
        {"*2147483647:*", "too large"},
        {"*2000000000 + ^[2]", "budget"},
        {deep, "300000 levels"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(refusals); i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(GError) error = NULL;
        CwScanner scanner = cw_scanner_new(refusals[i][0]);
        g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, &error);

        g_test_message("%.40s", refusals[i][0]);
        g_assert_null(expression ? cw_calc_evaluate(expression, NULL, &error) : NULL);
        assert_contains(error->message, refusals[i][1]);
    }
}

/* Each is read into a new store, so that the text must not depend on the order of discovery. */
static void check_round_trips(const CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    CwGame *value = value_of(position, store);
    g_autofree char *text = printed(value);
    g_autofree char *tex = cw_write_value(value, CW_SYNTAX_TEX, 16, NULL);
    g_autofree char *decomposition =
        cw_write_decomposition(position, CW_SYNTAX_ASCII, store, 16, NULL);

    assert_result(text, text);
    assert_result(tex, text);
    assert_result(decomposition, text);

    g_autofree char *input = cw_write_value(value, CW_SYNTAX_CGSUITE, 16, NULL);
    g_autofree char *quoted = cw_write_decomposition(position, CW_SYNTAX_CGSUITE, store, 16, NULL);
    assert_result(input, text);
    assert_result(quoted, text);
}

static void test_round_trips(void)
{
    static const char *const SHAPES[] = {"string", "tree", "comb"};
    static const char *const PALETTES[] = {"BR", "G", "BRG"};
    g_autoptr(GRand) random = g_rand_new_with_seed(12);

    for (guint i = 0; i < 500; i++) {
        g_autoptr(CwPosition) position =
            i % 2 ? random_sum(random, 1, 30) : random_sum(random, 3, 6);

        check_round_trips(position);
    }
    for (guint i = 0; i < 9; i++) {
        g_autoptr(CwPosition) position =
            cw_position_new_row(workload(SHAPES[i % 3], PALETTES[i / 3], i < 6 ? 5000 : 200, i));

        check_round_trips(position);
    }
}

static CwPosition *draw(const char *text, CwStore *store)
{
    CwScanner scanner = cw_scanner_new(text);
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, NULL);

    g_assert_nonnull(cw_calc_evaluate(expression, NULL, NULL));
    return cw_calc_draw(expression);
}

static void test_decompositions_are_drawn(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwPosition) paper = draw("1/2 : ({-1/2 : ({|1} : 1) | } : -1) + *2", store);

    assert_tree(paper, "BR[RB[B]RB]BR + GG");
    g_assert_null(draw("{0|2}:1", store));
    for (guint i = 0; i < 150; i++) {
        g_autoptr(CwPosition) position = random_sum(random, 2, 9);
        g_autofree char *text = cw_write_decomposition(position, CW_SYNTAX_ASCII, store, 16, NULL);
        g_autoptr(CwPosition) drawn = draw(text, store);

        g_test_message("%s", text);
        g_assert_nonnull(drawn);
        g_autofree char *again = cw_write_decomposition(drawn, CW_SYNTAX_ASCII, store, 16, NULL);
        g_assert_cmpstr(again, ==, text);
    }
}

static void test_every_step_reaches_the_right_value(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);

    for (guint i = 0; i < 600; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = random_sum(random, 1, 14);

        assert_steps(position, i % 2 == 0, store);
        slow_forget();
    }
}

static void test_the_working_says_what_the_paper_does(void)
{
    static const char *const PARTS[][2] = {
        {"BR[RB[B]RB]BR", "van Roode gives the same: 1/2 : (-1/4) = 7/16"},
        {"BR[RB[B]RB]BR", "d = 0.1[0]1_2"},
        {"BR[RB[B]RB]BR", "n = 1, d = -1/2, j = 1"},
        {"BR[RB[B]RB]BR", "Swap blue and red, and work out {-1 | } : -1"},
        {"[RR]BR[R]BR", "as printed in the paper does not hold"},
        {"[GG]GG", "Nimber rule gives the same: {*2 | *2} : * = *"},
        {"[G]B", "* reverses through 0"},
        {"[B]BG", "Left’s best move, cut 3, leaves 2."},
        {"BG", "String rule gives the same"},
        {"GBRG", "{P1, P4 | P1, P4}"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(PARTS); i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = position_of(PARTS[i][0]);
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        g_autofree char *text = cw_explain(position, CW_EXPLAIN_RUNS, symbols, store, NULL);

        assert_contains(text, PARTS[i][1]);
    }
}

static void test_summaries(void)
{
    static const char *const BRIEFS[][2] = {
        {"1/2^<2>", "1/2^<2>"},
        {"v[3]*", "v[3]*"},
        {"3/4 + *:(1:(*:(-1:*3)))", "3/4 + ε1"},
        {"1/2:-60", "0.0000000..."},
        {"-1/2:(1:-60)", "-0.4999999..."},
    };
    g_autoptr(CwStore) store = cw_store_new();

    for (gsize i = 0; i < G_N_ELEMENTS(BRIEFS); i++) {
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        g_autofree char *brief = cw_write_brief(calculate(BRIEFS[i][0], store), 14, symbols);
        g_autofree char *formula = g_strconcat("$", brief, "$", NULL);
        g_autofree char *plain = cw_tex_to_plain(formula);

        g_assert_cmpstr(plain, ==, BRIEFS[i][1]);
    }
}

static guint check_facts(const CwAnswer *answer, const char *label, const char *expected)
{
    guint checked = 0;

    for (guint i = 0; i < answer->facts->len; i++) {
        CwFact fact = g_array_index(answer->facts, CwFact, i);
        g_autofree char *plain = cw_tex_to_plain(fact.text);
        g_autofree char *latex = cw_tex_to_latex(fact.text);

        if (label && !g_str_equal(fact.label, label))
            continue;
        assert_result(plain, expected);
        assert_result(latex, expected);
        checked++;
    }
    return checked;
}

/* The decimal, the two binary forms and the uptimal, each as text and as LaTeX. */
static void test_what_the_panel_copies_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(18);
    guint numbers = 0;
    guint uptimals = 0;

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = random_sum(random, 3, 4);
        g_autofree char *text = printed(value_of(position, store));
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        CwAnswer *total =
            cw_answer_new(&(CwQuery){.kind = CW_ASK_TOTAL}, position, store, NULL, symbols);
        CwAnswer *more =
            cw_answer_new(&(CwQuery){.kind = CW_ASK_MEASURES}, position, store, NULL, symbols);

        numbers += total->signs ? check_facts(total, NULL, text) : 0;
        uptimals += check_facts(more, "As an uptimal", text);
        cw_answer_free(total);
        cw_answer_free(more);
    }
    g_assert_cmpuint(numbers, >, 100);
    g_assert_cmpuint(uptimals, >, 20);
}

static void test_multiples(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(19);

    for (guint i = 0; i < 60; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position = random_sum(random, 1, 3);
        g_autofree char *value = printed(value_of(position, store));
        g_autofree char *product = g_strdup_printf("%u·(%s)", i % 5, value);
        Slow *sum = slow_new();

        for (guint k = 0; k < i % 5; k++)
            sum = slow_add(sum, slow_position(position));
        assert_value(calculate(product, store), sum);
        slow_forget();
    }
}

/* Each value comes from a store of its own, as it does in the window. */
static void test_a_symbol_names_one_game(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(10);
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autoptr(GHashTable) values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) briefs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    guint named = 0;

    for (guint i = 0; i < 600; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position =
            cw_position_new_row(workload("tree", "BRG", 5 + i % 3, g_rand_int(random)));
        CwGame *value = value_of(position, store);
        g_autofree char *exact = printed(value);
        g_autofree char *brief = cw_write_brief(value, 14, symbols);

        if (!strstr(brief, "varepsilon"))
            continue;
        named++;
        if (!g_hash_table_contains(values, brief))
            g_hash_table_insert(values, g_strdup(brief), g_strdup(exact));
        if (!g_hash_table_contains(briefs, exact))
            g_hash_table_insert(briefs, g_strdup(exact), g_strdup(brief));
        g_assert_cmpstr(g_hash_table_lookup(values, brief), ==, exact);
        g_assert_cmpstr(g_hash_table_lookup(briefs, exact), ==, brief);
    }
    g_assert_cmpuint(g_hash_table_size(values), >, 20);
    g_assert_cmpuint(g_hash_table_size(values), <, named);
}

static void test_comparisons(void)
{
    static const char *const GAMES[] = {"0", "*", "^", "^<2>", "v*", "2", "{3||2|1}"};
    static const char *const RELATIONS[][2] = {
        {"=", "P"}, {"==", "P"},  {"<", "R"},       {"<=", "PR"}, {"≤", "PR"},
        {">", "L"}, {">=", "PL"}, {"\\geq ", "PL"}, {"||", "N"},  {"‖", "N"}};
    g_autoptr(CwStore) store = cw_store_new();

    for (gsize i = 0; i < G_N_ELEMENTS(GAMES) * G_N_ELEMENTS(GAMES); i++) {
        const char *a = GAMES[i / G_N_ELEMENTS(GAMES)];
        const char *b = GAMES[i % G_N_ELEMENTS(GAMES)];
        char winner = slow_outcome(
            slow_add(to_slow(calculate(a, store)), slow_negate(to_slow(calculate(b, store)))));

        for (gsize k = 0; k < G_N_ELEMENTS(RELATIONS); k++) {
            g_autofree char *text = g_strconcat(a, RELATIONS[k][0], b, NULL);
            CwScanner scanner = cw_scanner_new(text);
            g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, NULL);

            CwResult result;

            g_assert_true(cw_calc_run(expression, NULL, &result, NULL));
            g_assert_cmpint(result.holds, ==, strchr(RELATIONS[k][1], winner) != NULL);
        }
        slow_forget();
    }
}

/* Each line sees the names of those before it. */
static void test_names_of_the_drawing(void)
{
    static const char *const LINES[][2] = {
        {"G", "1/2^*"},
        {"G1 + G_1 + G_{1} + G₁", "2"},
        {"G2 : 1", "^* : 1"},
        {"G3", "“G3”: the drawing ends with G2"},
        {"old := G; G := 5", "5"},
        {"G - old + G2", "9/2"},
        {"G1 := *; G1", "*"},
    };
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwPosition) drawing = position_of("BR + GB");
    g_autoptr(GPtrArray) definitions = g_ptr_array_new();
    CwDefinition earlier[G_N_ELEMENTS(LINES)];

    for (gsize i = 0; i < G_N_ELEMENTS(LINES); i++) {
        g_autoptr(GError) error = NULL;
        CwScanner scanner = cw_scanner_new(LINES[i][0]);
        g_autoptr(CwExpression) expression = cw_expression_parse(
            &scanner, &(CwScope){.definitions = definitions, .drawing = drawing}, store, &error);

        earlier[i] = (CwDefinition){(char *)LINES[i][0], CW_USUAL_RULES, drawing};
        g_ptr_array_add(definitions, &earlier[i]);
        if (expression)
            g_assert_true(cw_calc_evaluate(expression, NULL, NULL) ==
                          calculate(LINES[i][1], store));
        else
            g_assert_true(g_str_has_suffix(error->message, LINES[i][1]));
    }
}

static void test_a_drawn_base_counts_with_its_options(void)
{
    static const char *const RULES[] = {"clockwise", "hackenbush", "childish"};
    g_autoptr(GRand) random = g_rand_new_with_seed(61);

    for (guint i = 0; i < 90; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwTree) first = random_row(random, "BRG", 3);
        g_autoptr(CwTree) second = random_row(random, "BRG", 1 + i % 2);
        g_autofree char *a = cw_write_row(first, CW_NOTATION_TREE);
        g_autofree char *b = cw_write_row(second, CW_NOTATION_TREE);
        g_autofree char *text = g_strdup_printf("%s: %s + %s", RULES[i % 3], a, b);
        g_autoptr(CwPosition) drawing = position_of(text);
        Slow *g = slow_tree(a, RULES[i % 3]);
        Slow *h = slow_tree(b, RULES[i % 3]);
        const struct {
            const char *text;
            Slow *base;
        } cases[] = {
            {"G1 : G2", g},
            {"G : G2", slow_add(g, h)},
            {"-G1 : G2", slow_negate(g)},
            {"(G2 - G1) : G2", slow_add(h, slow_negate(g))},
            {"H := G1; H : G2", g},
            {"(-2·G2) : G2", slow_negate(slow_add(h, h))},
            {"(G2 : G1) : G2", slow_ordinal_sum(h, g)},
        };

        for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
            CwScanner scanner = cw_scanner_new(cases[k].text);
            g_autoptr(CwExpression) expression =
                cw_expression_parse(&scanner, &(CwScope){.drawing = drawing}, store, NULL);

            g_test_message("%s on %s", cases[k].text, text);

            assert_value(cw_calc_evaluate(expression, NULL, NULL),
                         slow_ordinal_sum(cases[k].base, h));
        }
        slow_forget();
    }
}

/* Adds to `numbers` that of each ε which a pattern finds in a text, and returns how many it found.
 */
static guint find_symbols(const char *text, const char *pattern, GHashTable *numbers)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    guint count = 0;

    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL), count++)
        g_hash_table_add(numbers, g_match_info_fetch(match, 1));
    return count;
}

static void test_a_working_defines_each_symbol_once(void)
{
    static const char *const RULES[] = {"clockwise", "hackenbush", "childish"};
    g_autoptr(GRand) random = g_rand_new_with_seed(62);
    guint in_all = 0;

    for (guint i = 0; i < 120; i++) {
        g_autoptr(CwTree) tree = workload(i % 2 ? "string" : "tree", "BRG", 8, i);
        g_autofree char *sum =
            i % 5 ? cw_write_row(tree, CW_NOTATION_TREE) : random_edges(random, "BRG", 7, 6);
        g_autofree char *text = g_strdup_printf("%s: %s", RULES[i % 5 ? i % 3 : 1 + i % 2], sum);
        g_autoptr(CwPosition) position = position_of(i ? text : "GGGBBB");
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwSymbols) symbols = cw_symbols_new();
        g_autofree char *working = cw_explain(position, 0, symbols, store, NULL);
        g_autoptr(GHashTable) used = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_autoptr(GHashTable) defined =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        guint definitions = find_symbols(working, "An infinitesimal[a-z ]*: ε([0-9]+)", defined);

        g_test_message("%s", text);
        find_symbols(working, "ε([0-9]+)", used);
        g_assert_cmpuint(g_hash_table_size(defined), ==, g_hash_table_size(used));
        g_assert_cmpuint(definitions, ==, g_hash_table_size(used));
        in_all += definitions;
    }
    g_assert_cmpuint(in_all, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/calc/known-answers", test_known_answers);
    g_test_add_func("/calc/table", test_ordinal_sums_table);
    g_test_add_func("/calc/refusals", test_refusals);
    g_test_add_func("/calc/round-trips", test_round_trips);
    g_test_add_func("/calc/draw", test_decompositions_are_drawn);
    g_test_add_func("/calc/steps", test_every_step_reaches_the_right_value);
    g_test_add_func("/calc/working", test_the_working_says_what_the_paper_does);
    g_test_add_func("/calc/summaries", test_summaries);
    g_test_add_func("/calc/symbols", test_a_symbol_names_one_game);
    g_test_add_func("/calc/panel", test_what_the_panel_copies_reads_back);
    g_test_add_func("/calc/comparisons", test_comparisons);
    g_test_add_func("/calc/drawing", test_names_of_the_drawing);
    g_test_add_func("/calc/multiples", test_multiples);
    g_test_add_func("/calc/drawn-base", test_a_drawn_base_counts_with_its_options);
    g_test_add_func("/calc/definitions", test_a_working_defines_each_symbol_once);
    return g_test_run();
}
