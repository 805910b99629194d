/* A working defines each name that it uses, and its definitions are true. */
#include "cw-explain.h"
#include "support.h"

#define NAME "((?:ε|\\b[Pg])\\d++|(?:\\\\varepsilon|\\b[Pg])_\\{\\d+\\})"

/* A new set of what the first group of a pattern matches in a text. */
static GHashTable *find_all(const char *source, const char *text)
{
    g_autoptr(GRegex) pattern = g_regex_new(source, G_REGEX_RAW | G_REGEX_MULTILINE, 0, NULL);
    GHashTable *found = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    for (g_regex_match(pattern, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_hash_table_add(found, g_match_info_fetch(match, 1));
    return found;
}

/* Returns how many names the text uses. The glossary’s “g2 and so on” is no use of one. */
static guint assert_defines_its_names(const char *text)
{
    g_autoptr(GHashTable) used = find_all(NAME "(?!\\$? and so on)", text);
    g_autoptr(GHashTable) defined = find_all("(?:^ *\\$?|: \\$?)" NAME " :?= ", text);
    g_autoptr(GList) names = g_hash_table_get_keys(used);

    for (const GList *name = names; name; name = name->next)
        if (!g_hash_table_contains(defined, name->data))
            g_error("%s is not defined in:\n%s", (char *)name->data, text);
    return g_hash_table_size(used);
}

static char *explain(CwPosition *position, CwExplainFlags flags)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();

    return cw_explain(position, flags, symbols, store, NULL);
}

static char *calculate_steps(const char *line, CwExplainFlags flags)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(GPtrArray) steps = cw_workings_new();
    CwScanner scanner = cw_scanner_new(line);
    g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, NULL, store, NULL);
    GString *text = g_string_new(NULL);

    g_assert_nonnull(cw_calc_evaluate(expression, steps, NULL));
    for (guint i = 0; i < steps->len; i++)
        cw_explain_append_working(text, steps->pdata[i], flags);
    return g_string_free(text, FALSE);
}

static void test_explain_defines_its_names(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(24);
    guint names = 0;

    for (guint round = 0; round < 75; round++) {
        g_autofree char *edges = random_edges(random, "BRGG", 8, 7);
        g_autofree char *graph =
            g_strconcat(round % 2 ? "childish: " : "hackenbush: ", edges, NULL);
        g_autoptr(CwPosition) position =
            round == 0       ? position_of("GRGGGGG")
            : round % 3 == 0 ? position_of(graph)
            : round % 3 == 1 ? random_sum(random, 2, 8)
                             : cw_position_new_row(workload("string", "BRG", 8 + round / 3, round));

        for (CwExplainFlags flags = 0; flags <= (CW_EXPLAIN_LATEX | CW_EXPLAIN_RUNS); flags++) {
            g_autofree char *text = explain(position, flags);

            names += assert_defines_its_names(text);
        }
    }
    g_assert_cmpuint(names, >, 1000);
}

static void test_steps_define_their_names(void)
{
    static const char *const BASES[] = {"*",          "*2",     "1",          "-1",
                                        "^",          "1/2",    "{0|*}",      "{0|0}",
                                        "{0|{0|-1}}", "{*|-1}", "(GRGG + *)", "GB"};
    g_autoptr(GRand) random = g_rand_new_with_seed(24);
    guint names = 0;

    for (guint round = 0; round < 100; round++) {
        g_autoptr(GString) line = g_string_new("*");

        for (guint i = 0; i < 3 + round % 6; i++)
            g_string_append_printf(line, " : %s",
                                   BASES[g_rand_int_range(random, 0, G_N_ELEMENTS(BASES))]);

        g_autofree char *text = calculate_steps(line->str, round % 2 ? CW_EXPLAIN_LATEX : 0);

        names += assert_defines_its_names(text);
    }
    g_assert_cmpuint(names, >, 300);
}

/* Appends to a line for the calculator the definitions, from a plain working, that a formula needs.
 */
static void append_definition(GString *line, const char *text, const char *formula)
{
    g_autoptr(GRegex) pattern = g_regex_new("ε(\\d+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;

    for (g_regex_match(pattern, formula, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *number = g_match_info_fetch(match, 1);
        g_autofree char *start = g_strdup_printf("An infinitesimal: ε%s = ", number);
        g_autofree char *assignment = g_strdup_printf("x%s := ", number);

        if (strstr(line->str, assignment))
            continue;
        assert_contains(text, start);

        const char *at = strstr(text, start) + strlen(start);
        const char *end = g_strrstr_len(at, (gssize)strcspn(at, "\n") - 3, " ");
        g_autofree char *form = g_strndup(at, (gsize)(end - at));
        g_autofree char *renamed = g_regex_replace(pattern, form, -1, 0, "x\\1", 0, NULL);

        append_definition(line, text, form);
        g_string_append_printf(line, "%s%s; ", assignment, renamed);
    }
}

static void test_the_definitions_give_the_value(void)
{
    for (guint seed = 0; seed < 40; seed++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwPosition) position =
            cw_position_new_row(workload(seed % 2 ? "string" : "tree", "BRG", 16, seed));
        g_autofree char *text = explain(position, 0);
        const char *value = g_strrstr(text, "Value: ") + strlen("Value: ");
        g_autoptr(GString) line = g_string_new(NULL);

        append_definition(line, text, value);
        g_string_replace(g_string_append(line, value), "ε", "x", 0);
        assert_value(calculate(line->str, store), slow_position(position));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/defined-names/explain", test_explain_defines_its_names);
    g_test_add_func("/defined-names/steps", test_steps_define_their_names);
    g_test_add_func("/defined-names/true", test_the_definitions_give_the_value);
    return g_test_run();
}
