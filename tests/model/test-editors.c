/* One suite of edits, run over the editor of trees and over that of graphs. */
#include "cw-explain.h"
#include "cw-graph.h"
#include "cw-rulesets.h"
#include "support.h"

static int compare_strings(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The colours on the way from the ground to each edge, sorted. For a forest this leaves out only
 * the order of branches, which the editor of graphs does not keep. */
static char *write_paths(CwPosition *position)
{
    g_autoptr(CwPosition) forest = cw_tree_editor.convert(position, CW_USUAL_RULES);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);

    for (guint c = 0; c < forest->count; c++) {
        const CwTree *tree = cw_position_tree(forest, c);

        for (guint k = 1; k <= tree->length; k++) {
            GString *path = g_string_new(NULL);

            for (guint edge = k; edge > 0; edge = tree->parent[edge])
                g_string_prepend_c(path, " BRG"[cw_tree_colour(tree, edge)]);
            g_ptr_array_add(paths, g_string_free(path, FALSE));
        }
    }
    g_ptr_array_sort(paths, compare_strings);
    g_ptr_array_add(paths, NULL);
    return g_strjoinv(" ", (char **)paths->pdata);
}

static void assert_forest(CwPage *page, const char *expected)
{
    g_autoptr(CwPosition) wanted = position_of(expected);
    g_autofree char *wanted_paths = write_paths(wanted);
    g_autofree char *paths = write_paths(cw_page_get_position(page));

    g_assert_cmpstr(paths, ==, wanted_paths);
}

static CwPage *page_under(const CwRuleset *ruleset, const char *text)
{
    g_autofree char *ruled = g_strconcat(ruleset->name, ": ", text, NULL);

    return page_of(ruled);
}

static void test_edits(gconstpointer ruleset)
{
    static const struct {
        CwEditKind kind;
        guint edge;
        const char *result;
    } CASES[] = {
        {CW_EDIT_GROW, 4, "B[RB]RG"},       {CW_EDIT_GROW, 0, "B[RB]R + G"},
        {CW_EDIT_RECOLOUR, 2, "B[GB]R"},    {CW_EDIT_NEW_COMPONENT, 2, "B[RB]R + G"},
        {CW_EDIT_ERASE, 2, "BR"},           {CW_EDIT_ERASE, 1, "0"},
        {CW_EDIT_REMOVE_EDGE, 3, "B[R]R"},  {CW_EDIT_INSERT_EDGE, 2, "B[GRB]R"},
        {CW_EDIT_SWAP, 2, "B[BR]R"},        {CW_EDIT_NEGATE, 0, "R[BR]B"},
        {CW_EDIT_DELETE_COMPONENT, 0, "0"}, {CW_EDIT_DUPLICATE, 0, "B[RB]R + B[RB]R"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwPage) page = page_under(ruleset, "B[RB]R");

        g_test_message("Edit %u at edge %u", CASES[i].kind, CASES[i].edge);
        cw_page_select(page, (CwPlace){0, CASES[i].edge});

        CwEdit edit = cw_page_start_edit(page, CASES[i].kind);

        edit.colour = CW_GREEN;
        g_assert_true(cw_page_can_edit(page, &edit));
        cw_page_edit(page, &edit);
        assert_forest(page, CASES[i].result);
        g_assert_true(
            cw_position_has_place(cw_page_get_position(page), cw_page_get_marks(page)->selected));
        cw_page_travel(page, -1);
        assert_forest(page, "B[RB]R");
    }
}

static void test_edits_of_an_edge_need_one(gconstpointer ruleset)
{
    static const CwEditKind KINDS[] = {CW_EDIT_RECOLOUR, CW_EDIT_ERASE, CW_EDIT_REMOVE_EDGE,
                                       CW_EDIT_INSERT_EDGE, CW_EDIT_SWAP};
    g_autoptr(CwPage) page = page_under(ruleset, "BR");

    for (gsize i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        CwEdit edit = {.kind = KINDS[i], .colour = CW_GREEN};

        g_assert_false(cw_page_can_edit(page, &edit));
        cw_page_edit(page, &edit);
    }
    g_assert_false(cw_page_can_travel(page, -1));
}

static CwPosition *copy_branch(CwPage *page, guint edge)
{
    cw_page_select(page, (CwPlace){0, edge});

    g_autofree char *text = cw_page_write_branch(page);
    return position_of(text);
}

static void test_clipboard(gconstpointer ruleset)
{
    g_autoptr(CwPage) page = page_under(ruleset, "B[RB]G");
    g_autoptr(CwPosition) branch = copy_branch(page, 2);

    cw_page_select(page, (CwPlace){0, 4});
    edit_selection(page, (CwEdit){.kind = CW_EDIT_PASTE, .position = branch});
    assert_forest(page, "B[RB]GRB");
    cw_page_select(page, (CwPlace){0, 0});
    edit_selection(page, (CwEdit){.kind = CW_EDIT_PASTE, .position = branch});
    assert_forest(page, "B[RB]GRB + RB");
    g_assert_true(cw_page_get_rules(page).set == ruleset);
}

static void test_an_edge_of_a_cycle_is_copied(void)
{
    g_autoptr(CwPage) page = page_of("hackenbush: (0,1,B)(1,2,R)(2,0,G)");
    g_autoptr(CwPage) copied = page_of("0");
    g_autoptr(CwPosition) edge = copy_branch(page, 2);

    edit_selection(copied, (CwEdit){.kind = CW_EDIT_PASTE, .position = edge});
    assert_forest(copied, "R");
}

static void test_a_pasted_cycle_brings_its_rules(void)
{
    g_autoptr(CwPage) page = page_of("B");
    g_autoptr(CwPosition) cycle = position_of("hackenbush: (0,1,R)(1,2,R)(2,0,R)");
    g_autoptr(CwStore) store = cw_store_new();

    cw_page_select(page, (CwPlace){0, 1});
    edit_selection(page, (CwEdit){.kind = CW_EDIT_PASTE, .position = cycle});
    g_assert_true(cw_page_get_rules(page).set == &cw_hackenbush);
    g_assert_true(value_of(cw_page_get_position(page), store) == calculate("1:-3", store));
}

static char *explain(CwPosition *position)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();

    return cw_explain(position, 0, symbols, store, NULL);
}

static void test_a_tree_is_explained_alike_typed_or_drawn(void)
{
    static const char *const RULES[] = {"hackenbush", "childish"};

    for (gsize i = 0; i < G_N_ELEMENTS(RULES); i++) {
        g_autoptr(CwPage) page = page_under(cw_ruleset_find(RULES[i]), "B[RB]GBR");
        g_autofree char *typed = explain(cw_page_get_position(page));

        /* Any edit makes a drawing of what was typed. */
        cw_page_select(page, (CwPlace){0, 1});
        edit_selection(page, (CwEdit){.kind = CW_EDIT_RECOLOUR, .colour = CW_BLUE});
        g_assert_true(cw_position_has_graphs(cw_page_get_position(page)));

        g_autofree char *drawn = explain(cw_page_get_position(page));
        g_assert_nonnull(typed);
        g_assert_cmpstr(drawn, ==, typed);
    }
}

/* An arch is numbered up one leg and down the other, yet on both the top is the higher end. */
static void test_the_top_of_an_edge_of_a_cycle_is_its_higher_end(void)
{
    for (guint edge = 1; edge <= 4; edge++) {
        g_autoptr(CwPage) page = page_of(
            "hackenbush: drawing(B 0,0 0,60; B 0,60 60,120; B 60,120 120,60; B 120,60 120,0)");
        const CwGraph *arch = cw_graph_try_cast(cw_page_get_position(page)->components[0]);
        gint32 top = MAX(arch->edges[edge].points[0].y, arch->edges[edge].points[1].y);

        cw_page_select_edge(page, (CwPlace){0, edge});
        edit_selection(page, (CwEdit){.kind = CW_EDIT_GROW, .colour = CW_RED});

        const CwGraph *grown = cw_graph_try_cast(cw_page_get_position(page)->components[0]);
        g_assert_cmpint(grown->edges[5].colour, ==, CW_RED);
        g_assert_cmpint(grown->edges[5].points[0].y, ==, top);
    }
}

static void test_a_copied_branch_keeps_its_shape(void)
{
    g_autoptr(CwPage) page = page_of("hackenbush: drawing(B 0,0 0,60; R 0,60 0,90; G 0,90 75,105)");

    cw_page_select(page, (CwPlace){0, 2});

    g_autofree char *copied = cw_page_write_branch(page);
    g_assert_cmpstr(copied, ==, "drawing(R 0,0 0,30; G 0,30 75,45)");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    CW_FOR_EACH_RULESET (ruleset) {
        g_autofree char *edits = g_strdup_printf("/editors/%s/edits", (*ruleset)->name);
        g_autofree char *no_edge = g_strdup_printf("/editors/%s/no-edge", (*ruleset)->name);
        g_autofree char *clipboard = g_strdup_printf("/editors/%s/clipboard", (*ruleset)->name);

        g_test_add_data_func(edits, *ruleset, test_edits);
        g_test_add_data_func(no_edge, *ruleset, test_edits_of_an_edge_need_one);
        g_test_add_data_func(clipboard, *ruleset, test_clipboard);
    }
    g_test_add_func("/editors/edge-of-cycle", test_an_edge_of_a_cycle_is_copied);
    g_test_add_func("/editors/top-on-cycle", test_the_top_of_an_edge_of_a_cycle_is_its_higher_end);
    g_test_add_func("/editors/copied-shape", test_a_copied_branch_keeps_its_shape);
    g_test_add_func("/editors/pasted-cycle", test_a_pasted_cycle_brings_its_rules);
    g_test_add_func("/editors/typed-or-drawn", test_a_tree_is_explained_alike_typed_or_drawn);
    return g_test_run();
}
