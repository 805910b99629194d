/* A new ruleset, all of it in this file, is drawn, pasted, explained, played and exported. */
#include "driver.h"

#include "cw-explain.h"
#include "cw-export.h"
#include "cw-rulesets.h"

static gboolean may_cut(const CwComponent *component, guint edge)
{
    return edge == cw_component_length(component);
}

static char *why_not(const CwComponent *component, G_GNUC_UNUSED guint edge)
{
    return g_strdup_printf("Only edge %u is the last", cw_component_length(component));
}

/* Its pieces do not add, for a piece on the left must wait for those on its right. */
static const CwRuleset LAST = {
    .name = "last",
    .label = "Last",
    .title = "Last Edge",
    .summary = "Only the last edge of a tree may be cut.",
    .components = &cw_tree_class,
    .may_cut = may_cut,
    .why_not = why_not,
};

/* The linker takes this list in place of that in cw-rulesets.c. */
const CwRuleset *const cw_rulesets[] = {&cw_clockwise, &cw_hackenbush, &LAST, NULL};

static void test_draw_and_paste(void)
{
    driver_open("last: 0");
    xdotool("key b r");
    assert_drawn("last: BR");
    assert_shows(find(window, "value_card"), "Second player wins");
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    xdotool("key ctrl+c Up ctrl+v");
    assert_drawn("last: BRBR");
}

/* [B]R is {|1} = 0, though B + R would be worked as 1 − 1. */
static void test_explain(void)
{
    g_autoptr(CwPosition) position = position_of("last: [B]R");
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwSymbols) symbols = cw_symbols_new();
    g_autofree char *working = cw_explain(position, 0, symbols, store, NULL);

    assert_contains(working, "{ | 1} = 0");
    g_assert_null(strstr(working, "T2"));
}

static void test_play(void)
{
    driver_open("last: RB");
    click(find(window, "play_button"));
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    assert_shows(find(window, "toast"), "edge");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    WAIT_UNTIL(cw_match_is_over(cw_page_get_match(page)));
    g_assert_cmpint(cw_match_winner(cw_page_get_match(page)), ==, CW_RIGHT);
}

static void test_export(void)
{
    static const CwFigureKind KINDS[] = {CW_FIGURE_TREE, CW_FIGURE_OPTIONS};
    g_autoptr(CwPosition) position = position_of("last: [B]RBB");

    for (gsize i = 0; i < G_N_ELEMENTS(KINDS); i++) {
        g_autoptr(CwStore) store = cw_store_new();
        CwExport export = {{KINDS[i], TRUE, TRUE, TRUE}, CW_FORMAT_TIKZ, 1};
        g_autoptr(GBytes) bytes = cw_export(&export, position, NULL, store, NULL);
        g_autofree char *tikz = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

        assert_contains(tikz, "= 2$");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/ruleset/explain", test_explain);
    g_test_add_func("/ruleset/export", test_export);
    g_test_add_func("/ruleset/play", test_play);
    g_test_add_func("/ruleset/draw-and-paste", test_draw_and_paste);
    return driver_run();
}
