/* Ranges and claims against the slow evaluator, and the lines that stand for single cases. */
#include "cw-claim.h"
#include "cw-tabulation.h"
#include "support.h"

static CwClaim *try_claim(const char *text, double budget)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(CwFamily) family = cw_family_new(text, &error);

    g_test_message("%s", text);
    g_assert_no_error(error);
    cw_store_set_budget(store, budget);

    CwClaim *claim = cw_claim_try(&(CwFamilyPlan){.family = family, .store = store}, &error);

    g_assert_no_error(error);
    return claim;
}

static CwTabulation *tabulate(const char *text)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwFamily) family = cw_family_new(text, NULL);
    CwTabulation *table = cw_tabulate(&(CwFamilyPlan){.family = family, .store = store},
                                      (CwCellDetails){.texts = TRUE}, NULL);

    g_assert_nonnull(table);
    return table;
}

static const CwTabulationCell *cell_at(const CwTabulation *table, guint index)
{
    return &g_array_index(table->cells, CwTabulationCell, index);
}

/* Adds, in each colour, the tree that has one tree to the left of its last leg, and another on it.
 */
static void add_joined(GPtrArray *trees, const char *left, const char *colours, const char *top)
{
    int last = 0; /* past the branches that `left` has on the ground */

    for (int depth = 0; left[last] == '[' || depth > 0; last++)
        depth += (left[last] == '[') - (left[last] == ']');
    for (; *colours; colours++)
        g_ptr_array_add(trees, g_strdup_printf("%.*s%s%s%s%c%s", last, left, *left ? "[" : "",
                                               left + last, *left ? "]" : "", *colours, top));
}

/* All trees of up to so many edges, by the grammar: a tree is empty, or is an edge with a tree on
 * it, or has branches to the left of that. */
static GPtrArray *list_trees(guint edges, const char *colours, gboolean has_branches)
{
    GPtrArray *trees = g_ptr_array_new_with_free_func(g_free);
    guint starts[8] = {0, 1};

    g_ptr_array_add(trees, g_strdup(""));
    for (guint size = 1; size <= edges; starts[++size] = trees->len)
        for (guint side = 0; side < (has_branches ? size : 1); side++)
            for (guint i = starts[side]; i < starts[side + 1]; i++)
                for (guint j = starts[size - 1 - side]; j < starts[size - side]; j++)
                    add_joined(trees, trees->pdata[i], colours, trees->pdata[j]);
    return trees;
}

static guint count_edges(const char *tree)
{
    guint count = 0;

    for (; *tree; tree++)
        count += (guint)g_ascii_isalpha(*tree);
    return count;
}

static void test_ranges_of_trees(void)
{
    static const struct {
        const char *family, *colours;
        guint edges;
        gboolean has_branches;
    } RANGES[] = {{"0 for G in trees(4)", "BRG", 4, TRUE},
                  {"0 for G in trees(5, rg)", "RG", 5, TRUE},
                  {"0 for G in trees(6, G)", "G", 6, TRUE},
                  {"0 for G in strings(5, BR)", "BR", 5, FALSE}};

    for (gsize k = 0; k < G_N_ELEMENTS(RANGES); k++) {
        g_autoptr(CwTabulation) table = tabulate(RANGES[k].family);
        g_autoptr(GPtrArray) trees =
            list_trees(RANGES[k].edges, RANGES[k].colours, RANGES[k].has_branches);
        g_autoptr(GHashTable) unmet = g_hash_table_new(g_str_hash, g_str_equal);

        for (guint i = 0; i < trees->len; i++)
            g_hash_table_add(unmet, i ? trees->pdata[i] : (gpointer) "0");
        g_assert_cmpuint(table->cells->len, ==, trees->len);
        for (guint i = 0; i < trees->len; i++) {
            g_assert_true(g_hash_table_remove(unmet, cell_at(table, i)->at[0]));
            g_assert_cmpuint(count_edges(cell_at(table, i)->at[0]), ==,
                             count_edges(trees->pdata[i]));
        }
    }
}

static void test_ranges_of_rows_and_numbers(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwTabulation) rows = tabulate("D for D in rows(2, 2)");
    g_autoptr(CwTabulation) numbers = tabulate("birthday(x) <= 5 for x in numbers(5)");
    g_autoptr(GHashTable) met = g_hash_table_new(g_str_hash, g_str_equal);

    g_assert_cmpuint(rows->cells->len, ==, 1 + 9 + 81);
    for (guint i = 1; i < rows->cells->len; i++) {
        g_assert_true(g_hash_table_add(met, cell_at(rows, i)->at[0]));
        g_assert_null(strpbrk(cell_at(rows, i)->at[0], "3456789"));
        assert_value(calculate(cell_at(rows, i)->text, store),
                     slow_dominoes(cell_at(rows, i)->at[0]));
    }
    g_assert_cmpuint(numbers->cells->len, ==, 63);
    for (guint i = 0; i < numbers->cells->len; i++) {
        g_assert_true(g_hash_table_add(met, cell_at(numbers, i)->at[0]));
        g_assert_cmpstr(cell_at(numbers, i)->text, ==, "true");
    }
    slow_forget();
}

static Slow *play(const char *tree, const char *rules)
{
    return slow_tree(*tree == '0' ? "" : tree, rules);
}

/* The options that a range lists make the game again, and so do the parts, stacked. */
static void test_options_and_parts(void)
{
    g_autoptr(GPtrArray) trees = list_trees(4, "BRG", TRUE);

    for (guint i = 1; i < trees->len; i += 7) {
        const char *rules = i % 2 ? "clockwise" : "hackenbush";
        Slow *game = slow_tree(trees->pdata[i], rules);
        Slow *made = slow_new();

        CW_FOR_EACH_PLAYER (player) {
            g_autofree char *text =
                g_strdup_printf("%s: K for K in %s(%s)", rules,
                                player == CW_LEFT ? "left" : "right", (char *)trees->pdata[i]);
            g_autoptr(CwTabulation) options = tabulate(text);

            for (guint k = 0; k < options->cells->len; k++)
                g_ptr_array_add(player == CW_LEFT ? made->left : made->right,
                                play(cell_at(options, k)->at[0], rules));
        }
        g_assert_cmpuint(made->left->len, ==, game->left->len);
        g_assert_cmpuint(made->right->len, ==, game->right->len);
        g_assert_true(slow_equal(made, game));

        g_autofree char *text = g_strconcat("M for M in parts(", trees->pdata[i], ")", NULL);
        g_autoptr(CwTabulation) parts = tabulate(text);
        g_autoptr(GString) stacked = g_string_new(NULL);

        for (guint k = 0; k < parts->cells->len; k++)
            g_string_append(stacked, cell_at(parts, k)->at[0]);
        g_assert_cmpstr(stacked->str, ==, trees->pdata[i]);
        slow_forget();
    }
}

/* One case of the claims below, as games of the slow evaluator. */
typedef struct {
    Slow *a, *h;
    int n;
} Choice;

/* Appends a random term in A, H and n. The same seed gives the same term for any choice. */
static Slow *invent(GString *text, GRand *random, guint depth, const Choice *choice)
{
    gint32 kind = g_rand_int_range(random, 0, depth ? 9 : 5);

    if (kind < 5) {
        g_autofree char *string = g_strnfill((gsize)choice->n + 1, 'G');
        Slow *atoms[] = {choice->a, choice->a, choice->h, slow_number(choice->n, 2),
                         slow_tree(string, "clockwise")};

        g_string_append(text, ((const char *[]){"A", "A", "H", "n/2", "*(n+1)"})[kind]);
        return atoms[kind];
    }
    g_string_append(text, kind == 8 ? "{" : "literal(");

    Slow *first = invent(text, random, depth - 1, choice);

    g_string_append(text, ((const char *[]){" + ", " - ", " : ", " | "})[kind - 5]);

    Slow *second = invent(text, random, depth - 1, choice);
    Slow *braces = slow_new();

    g_string_append(text, kind == 8 ? "}" : ")");
    g_ptr_array_add(braces->left, first);
    g_ptr_array_add(braces->right, second);
    if (kind < 7)
        return slow_add(first, kind == 5 ? second : slow_negate(second));
    return kind == 7 ? slow_ordinal_sum(first, second) : braces;
}

/* Writes the claim of a seed, and tells how it stands in one case: −1 if that fails its condition.
 */
static int judge(GString *text, guint32 seed, const Choice *choice)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    gboolean is_denied = seed % 4 < 2;

    g_string_assign(text, is_denied ? "not " : "");

    Slow *left = invent(text, random, 1 + seed % 2, choice);

    g_string_append(text, seed % 3 ? " >= " : " = ");

    Slow *right = invent(text, random, 1, choice);
    gboolean holds = seed % 3 ? slow_at_least(left, right) : slow_equal(left, right);

    g_string_append_printf(text, " for %s A in trees(2), n=0..2, H in strings(n, BG)%s",
                           seed % 5 ? "all" : "some", seed % 7 < 3 ? " where A >= H" : "");
    return seed % 7 < 3 && !slow_at_least(choice->a, choice->h) ? -1 : holds != is_denied;
}

static Choice choose(const char *a, int n, const char *h)
{
    return (Choice){play(a, "clockwise"), play(h, "clockwise"), n};
}

/* Returns whether a case settles the claim. */
static gboolean check_claim(guint32 seed, const GPtrArray *trees, const GPtrArray *strings)
{
    g_autoptr(GString) text = g_string_new(NULL);
    int settling = seed % 5 == 0;
    guint counts[7] = {0};
    guint least = 6;
    gboolean is_settled = FALSE;

    for (guint i = 0; i < trees->len * 3 * strings->len; i++) {
        const char *a = trees->pdata[i / 3 / strings->len];
        const char *h = strings->pdata[i % strings->len];
        guint n = i / strings->len % 3;
        guint size = count_edges(a) + n + count_edges(h);
        Choice choice = choose(a, (int)n, h);
        int verdict = count_edges(h) <= n ? judge(text, seed, &choice) : -1;

        for (guint larger = size; verdict >= 0 && larger <= 6; larger++)
            counts[larger]++;
        is_settled = is_settled || verdict == settling;
        least = verdict == settling ? MIN(least, size) : least;
        slow_forget();
    }

    g_autoptr(CwClaim) claim = try_claim(text->str, 1);

    g_assert_cmpint(claim->holds, ==, cw_verdict(is_settled == settling));
    g_assert_cmpuint(cw_claim_count(claim), ==, counts[least]);
    g_assert_true(!claim->example == !is_settled);
    if (!is_settled)
        return FALSE;

    g_autoptr(CwStore) store = cw_store_new();
    CwScanner line = cw_scanner_new(claim->true_line);
    g_autoptr(CwExpression) truth = cw_expression_parse(&line, NULL, store, NULL);
    Choice example = choose(claim->example[0], *claim->example[1] - '0', claim->example[2]);
    CwResult result;

    g_assert_cmpint(judge(text, seed, &example), ==, settling);
    g_assert_cmpuint(count_edges(claim->example[0]) + (guint)example.n +
                         count_edges(claim->example[2]),
                     ==, least);
    g_assert_true(truth && cw_calc_run(truth, NULL, &result, NULL) && result.holds);
    slow_forget();
    return TRUE;
}

static void test_seeded_claims(void)
{
    g_autoptr(GPtrArray) trees = list_trees(2, "BRG", TRUE);
    g_autoptr(GPtrArray) strings = list_trees(2, "BG", FALSE);
    guint settled = 0;

    for (guint32 seed = 1; seed <= 105; seed++)
        settled += (guint)check_claim(seed, trees, strings);
    g_assert_cmpuint(settled, >, 30);
    g_assert_cmpuint(settled, <, 95);
}

/* The smallest counterexample comes late in the order of the ranges, and far from the first. */
static void test_the_smallest_is_not_the_first(void)
{
    g_autoptr(CwClaim) claim = try_claim("n·n + m < 9000 for all n=-2000..2000, m=0..1", 1);

    g_assert_cmpstr(claim->title, ==, "n = -95, m = 0");
    g_assert_cmpuint(cw_claim_count(claim), ==, 2 * 127 + 1 + 2 * 126 + 1);
}

static void test_open_cases_count_neither_way(void)
{
    g_autoptr(CwClaim) open = try_claim("number((GBR)^n + (GRB)^m) = 0 for all n, m=0..30", 0.001);
    g_autoptr(CwClaim) refuted = try_claim("subordinate(G, B) = 0 for all G in strings(2, BG)", 1);
    g_autoptr(CwClaim) partly = try_claim("aw({n|0}) = 0 for all n=-3..3 where n != -1", 1);
    guint64 undecided = open->tally.counts[CW_CASE_UNDECIDED];

    g_assert_cmpint(open->holds, ==, CW_VERDICT_UNKNOWN);
    g_assert_cmpuint(undecided, >, 0);
    g_assert_cmpuint(cw_claim_count(open), ==, (guint64)31 * 31 - undecided);
    g_assert_true(cw_error_is_budget(open->tally.gaps[CW_CASE_UNDECIDED]));

    g_assert_cmpint(refuted->holds, ==, CW_VERDICT_NO);
    g_assert_cmpstr(refuted->title, ==, "G = BB");
    assert_contains(refuted->tally.gaps[CW_CASE_UNDECIDED]->message, "such as G = 0.");

    g_assert_cmpint(partly->holds, ==, CW_VERDICT_YES);
    g_assert_cmpuint(cw_claim_count(partly), ==, 3);
    g_assert_cmpuint(partly->tally.counts[CW_CASE_UNDEFINED], ==, 3);
}

/* Members share a store and their prefixes, and must not be the worse for it. */
static void test_members_agree_with_their_lines(void)
{
    static const char *const FAMILIES[] = {
        "(GB)^n R^m [G]^k B for n=0..3, m=0..3, k=0..2",
        "G^n B^m + A for n=1..3, m=0..n, A in strings(1)",
        "x : A - Hackenbush(A) for x in numbers(2), A in trees(2)",
        "(n,m)^2((1,n)(m,2))^n + n/2^m for n=0..3, m=0..3"};

    for (gsize k = 0; k < G_N_ELEMENTS(FAMILIES); k++) {
        g_autoptr(CwTabulation) table = tabulate(FAMILIES[k]);

        g_assert_cmpuint(table->cells->len, >, 15);
        for (guint i = 0; i < table->cells->len; i++) {
            g_autoptr(CwStore) store = cw_store_new();
            g_autofree char *alone = printed(calculate(cell_at(table, i)->input, store));

            g_assert_cmpstr(cell_at(table, i)->text, ==, alone);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/claims/trees", test_ranges_of_trees);
    g_test_add_func("/claims/rows-and-numbers", test_ranges_of_rows_and_numbers);
    g_test_add_func("/claims/options-and-parts", test_options_and_parts);
    g_test_add_func("/claims/seeded", test_seeded_claims);
    g_test_add_func("/claims/smallest", test_the_smallest_is_not_the_first);
    g_test_add_func("/claims/open", test_open_cases_count_neither_way);
    g_test_add_func("/claims/members", test_members_agree_with_their_lines);
    return g_test_run();
}
