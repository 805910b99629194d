/* Positions inside expressions, subordinates, families and searches, against the slow evaluator. */
#include "cw-calc.h"
#include "cw-read.h"
#include "cw-rulesets.h"
#include "cw-search.h"
#include "cw-tabulation.h"
#include "cw-walk.h"
#include "cw-write.h"
#include "support.h"

static guint pick(GRand *random, guint count)
{
    return (guint)g_rand_int_range(random, 0, (gint32)count);
}

/* Appends a random expression of positions, and returns its game as it is written. */
static Slow *invent(GString *text, GRand *random, guint depth)
{
    guint kind = pick(random, depth ? 8 : 2);
    g_autoptr(CwTree) row = random_row(random, "BRG", 1 + pick(random, depth ? 3 : 2));
    g_autofree char *tree = cw_write_row(row, CW_NOTATION_TREE);

    if (kind < 3) {
        g_string_append_printf(text, (const char *[]){"%s", "Hackenbush(%s)", "(%s)^2"}[kind],
                               tree);
        return kind == 2
                   ? slow_ordinal_sum(slow_tree(tree, "clockwise"), slow_tree(tree, "clockwise"))
                   : slow_tree(tree, kind ? "hackenbush" : "clockwise");
    }
    g_string_append(text, kind == 7 ? "{" : kind == 6 ? "(-" : "(");

    Slow *first = invent(text, random, depth - 1);

    g_string_append(text, ((const char *[]){" + ", " - ", " : ", "", " | "})[kind - 3]);

    Slow *second = kind == 6 ? first : invent(text, random, depth - 1);
    Slow *braces = slow_new();

    g_string_append(text, kind == 7 ? "}" : ")");
    g_ptr_array_add(braces->left, first);
    g_ptr_array_add(braces->right, second);
    if (kind < 5)
        return slow_add(first, kind == 3 ? second : slow_negate(second));
    return kind == 5 ? slow_ordinal_sum(first, second) : kind == 6 ? slow_negate(first) : braces;
}

static CwResult run(const char *text, CwStore *store)
{
    CwScanner scanner = cw_scanner_new(text);
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, NULL);
    CwResult result = {0};

    g_assert_true(expression && cw_calc_run(expression, NULL, &result, NULL));
    return result;
}

static void test_expressions_of_positions(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    guint positions = 0;

    for (guint i = 0; i < 400; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(GString) text = g_string_new(NULL);
        Slow *game = invent(text, random, 2);
        g_autofree char *outcome =
            g_strdup_printf("H := %s; outcome(H) = %c", text->str, slow_outcome(game));
        g_autoptr(CwPosition) position = cw_read_position(text->str, NULL);

        g_test_message("%s", text->str);
        assert_value(run(text->str, store).value, game);
        g_assert_true(run(outcome, store).holds);
        g_assert_true(!position || slow_equal(slow_position(position), game));
        positions += position != NULL;
        slow_forget();
    }
    g_assert_cmpuint(positions, >, 100);
}

static void test_subordinates(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);

    for (guint i = 0; i < 200; i++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(GString) base = g_string_new(NULL);
        g_autoptr(GString) top = g_string_new(NULL);

        invent(base, random, 1);
        Slow *expected = invent(top, random, 1);
        g_autofree char *text =
            g_strdup_printf("subordinate(%s : %s, %s)", base->str, top->str, base->str);

        assert_value(run(text, store).value, expected);
        slow_forget();
    }
}

/* A value that is shown as an ordinal sum must be that sum. */
static void test_a_table(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwFamily) family = cw_family_new("B^k G^n R^m G for k=0..1, n=0..3, m=0..3", NULL);
    g_autoptr(CwTabulation) table = cw_tabulate(&(CwFamilyPlan){.family = family, .store = store},
                                                (CwCellDetails){.texts = TRUE}, NULL);
    guint shortened = 0;

    for (guint i = 0; i < 32; i++) {
        const CwTabulationCell *cell = &g_array_index(table->cells, CwTabulationCell, i);
        g_autofree char *tree = g_strdup_printf("%.*s%.*s%.*sG", (int)i / 16, "B", (int)i / 4 % 4,
                                                "GGG", (int)i % 4, "RRR");

        assert_value(calculate(cell->text, store), slow_tree(tree, "clockwise"));
        g_assert_true(calculate(cell->shown, store) == calculate(cell->text, store));
        shortened += strchr(cell->shown, ':') && !strchr(cell->shown, '{');
    }
    g_assert_cmpuint(shortened, >, 10);
    slow_forget();
}

static CwCensus *search(const char *condition, CwRules rules)
{
    return cw_search((CwCensusPlan){CW_CENSUS_TREES, rules, 4, .colours = CW_ALL_COLOURS},
                     cw_scanner_new(condition), &(CwScope){0}, NULL);
}

/* The first condition needs only a value, the second the position, and the last its winner. */
static void test_searches(void)
{
    static const char *const CONDITIONS[] = {"G + * > 0", "G : R > 0", "outcome(G) = L"};

    CW_FOR_EACH_RULESET (ruleset)
        for (guint k = 0; k < G_N_ELEMENTS(CONDITIONS); k++) {
            g_autoptr(CwCensus) all = search("0 = 0", (CwRules){*ruleset});
            g_autoptr(CwCensus) found = search(CONDITIONS[k], (CwRules){*ruleset, k == 2});
            guint count = 0;

            g_assert_cmpuint(all->matches->len, ==, 1134);
            for (guint i = 0; i < all->matches->len; i++) {
                g_autofree char *tree = cw_write_row(all->matches->pdata[i], CW_NOTATION_TREE);
                Slow *game = slow_tree(tree, (*ruleset)->name);

                if ((k == 2 ? slow_misere_outcome(game)
                            : slow_outcome(k ? slow_ordinal_sum(game, slow_parse("-1"))
                                             : slow_add(game, slow_parse("*")))) == 'L')
                    g_assert_true(
                        count < found->matches->len &&
                        cw_tree_equal(found->matches->pdata[count++], all->matches->pdata[i]));
                slow_forget();
            }
            g_assert_cmpuint(found->matches->len, ==, count);
        }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/expressions/positions", test_expressions_of_positions);
    g_test_add_func("/expressions/subordinates", test_subordinates);
    g_test_add_func("/expressions/table", test_a_table);
    g_test_add_func("/expressions/searches", test_searches);
    return g_test_run();
}
