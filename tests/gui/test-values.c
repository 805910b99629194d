/* What the window says of values: hard ones, strings, and those in the calculator. */
#include "cw-canvas-private.h"
#include "driver.h"

static void click_without_settling(gpointer button)
{
    WAIT_UNTIL(gtk_widget_get_mapped(button));
    run_for(500);

    g_autofree char *motion = motion_to(button, (CwPoint){10, 10});
    xdotool_hurried(motion);
    xdotool_at_once("mousedown 1 mouseup 1");
}

/* Its tables alone take many seconds, so it cannot finish before the click. */
static void test_a_long_calculation_can_be_cancelled(void)
{
    g_autoptr(GPtrArray) rows = cw_components_new();

    g_ptr_array_add(rows, cw_tree_new_string("", 7));
    for (guint32 seed = 0; seed < 20; seed++)
        g_ptr_array_add(rows, workload("tree", "BRG", 12000, seed));
    driver_open("0");
    expand("compare");
    gpointer stop = find(window, "stop_button");
    gpointer retry = find(window, "retry");
    replace_drawing(page, cw_position_new_from_array(CW_USUAL_RULES, rows), 0);
    click_without_settling(stop);
    WAIT_UNTIL(gtk_widget_get_mapped(retry));
    assert_shows(find(window, "value_card"), "The calculation was cancelled");
    assert_shows(find(window, "sum_card"), "G1 = *7");
    click_without_settling(retry);
    WAIT_UNTIL(gtk_widget_get_mapped(stop));
    cw_page_travel(page, -1);
}

static void test_past_the_budget_the_rest_is_shown(void)
{
    g_autofree char *text = repeat("", "GBRGRBG", 60, " + *4000 + 1/2");

    driver_open(text);
    assert_shows(find(window, "value_card"),
                 "The value could not be computed. The calculation needs more than");
    assert_shows(find(window, "value_card"), "Left wins");
    expand("compare");
    assert_shows(find(window, "sum_card"), "G2 = *4000");
}

static void test_keep_trying(void)
{
    driver_open("*700 + GBR");
    gpointer card = find(window, "value_card");

    assert_shows(card, "An infinitesimal\nLeft wins");
    assert_shows(card, "The value could not");
    assert_shows(card, "Infinitesimal part\ngreater than 0\nAtomic weight\n1\n");
    click_without_settling(find(card, "harder"));
    WAIT_UNTIL(gtk_widget_get_mapped(find(card, "braces")));
    g_autofree char *braces = shown_text(find(card, "braces"));
    assert_contains(braces, "G = {0 | *700, ^*701}");
    g_assert_false(gtk_widget_get_visible(find(card, "problem")));
    replace_drawing(page, position_of("B"), 0);
    g_assert_cmpuint(cw_analyst_get_budget(cw_page_get_analyst(page)), ==, 1);
}

static void test_words_come_before_braces(void)
{
    driver_open("BRGBR");
    assert_shows(find(window, "value_card"), "1/2 plus an infinitesimal\nLeft wins");
    assert_shows(find(window, "value_card"), "whoever starts\nG = {1/2, 1/2* |");
    assert_shows(find(window, "value_card"), "confused with 0\nAtomic weight\n1\n");
    assert_contains(gtk_widget_get_tooltip_text(find_label(window, "Atomic weight")),
                    "copies of ↑");
    expand("more");
    assert_contains(gtk_widget_get_tooltip_text(find_label(window, "Right stop")), "Right starts");
    assert_contains(gtk_widget_get_tooltip_text(find_label(window, "Birthday")), "most moves");
}

static guint count_pointers(void)
{
    const CwScene *scene = cw_canvas_scene(find(window, "drawing"));
    guint lines = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        lines += cw_scene_shape(scene, i)->style == CW_STYLE_POINTER;
    return lines / 3;
}

static void test_the_deciding_edge(void)
{
    driver_open("GBRB + GBGR + GB + [B]G");
    g_assert_cmpuint(count_pointers(), ==, 0);
    expand("compare");
    assert_shows(find(window, "sum_card"), "Edge 3 from the ground decides: red against green");
    click(find_row(find(window, "sum_card"), "G3 ="));
    g_assert_cmpuint(count_pointers(), ==, 2);
    assert_shows(find(window, "sum_card"), "Edge 3 from the ground decides: red against none");
    click(find(window, "decider"));
    g_assert_true(cw_place_equal(cw_page_get_marks(page)->selected, (CwPlace){0, 3}));
    click_target("drawing", CW_TARGET_COMPONENT, 3, 0);
    g_assert_false(gtk_widget_get_visible(find(window, "decider")));
    g_assert_cmpuint(count_pointers(), ==, 0);
}

static void test_calculator(void)
{
    driver_open("0");
    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");
    xdotool("type '1/3'");
    assert_shows(dialog, "not dyadic");
    xdotool("key ctrl+a type '5/2^3'");
    assert_shows(dialog, "was read as 5/2 + 3·↑");
    xdotool("key ctrl+a type '{-2|}:-3/2'");
    assert_shows(dialog, "as printed in the paper does not hold");
    click(find(dialog, "draw_button"));
    assert_drawn("[RR]BRRB");
    xdotool("key Escape");
    g_assert_null(find_dialog(NULL));
}

static void test_tables_and_searches_show_every_note(void)
{
    driver_open("B");
    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");

    xdotool("type 'aw({n|0}) + ({0|2}:0):1 + 1*n for n=0..1'");
    assert_shows(find(dialog, "note"), "1 member has no answer");
    assert_shows(find(dialog, "note"), "was read as a product");
    assert_shows(find(dialog, "note"), "For n = 0: A base that is computed");

    xdotool("key ctrl+a type 'trees 2 where ({0|2}:0):G = 2*3'");
    assert_shows(find(dialog, "note"), "for a product");
    assert_shows(find(dialog, "note"), "For G = 2: A base that is computed");

    xdotool("key ctrl+a type 'BR^n for n=1'");
    assert_shows(find(dialog, "table"), "value");
    gtk_widget_activate_action(dialog, "calculator.copy", NULL);

    g_autofree char *copied = clipboard_text();

    g_assert_cmpstr(copied, ==,
                    "\"=\"\"n\"\"\"\t\"=\"\"value\"\"\"\n\"=\"\"1\"\"\"\t\"=\"\"1/2\"\"\"\n");
    gtk_window_destroy(dialog);

    gtk_widget_activate_action(GTK_WIDGET(window), "win.hetyei", NULL);
    dialog = await_dialog("CwHetyeiDialog");
    click(find(dialog, "entry"));
    xdotool("key ctrl+a type 'G:1'");
    assert_shows(find(dialog, "note"), "for the ordinal sum");
    gtk_window_destroy(dialog);
}

static void test_tables_searches_and_equations(void)
{
    driver_open("B");
    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");
    CwDocument *document = cw_window_get_document(window);

    xdotool("type 'G^n B^2 for n=1..3'");
    assert_shows(find(dialog, "table"), "3\n*3 : 2");
    click(find(dialog, "pages_button"));
    g_assert_cmpuint(cw_document_count(document), ==, 4);
    assert_drawn("GBB");

    click(find(dialog, "entry"));
    xdotool("key ctrl+a type 'first trees 5 where G = 3/8'");
    click(find(dialog, "pages_button"));
    assert_drawn("BRRB");

    click(find(dialog, "entry"));
    xdotool_hurried("key ctrl+a type 'trees 9 where G = 1'");
    WAIT_UNTIL(gtk_progress_bar_get_fraction(find(dialog, "progress")) > 0);
    g_autofree char *motion = motion_to(find(dialog, "stop_button"), (CwPoint){8, 8});
    xdotool_hurried(motion);
    xdotool_at_once("mousedown 1 mouseup 1");
    settle();
    g_assert_false(gtk_widget_get_visible(find(dialog, "outcome")));

    click(find(dialog, "entry"));
    xdotool("key ctrl+a type 'H := BR; H + H > G'");
    g_assert_true(gtk_widget_get_mapped(find(dialog, "pictures")));
    click(find(dialog, "export_button"));
    click(find(await_dialog("CwExportDialog"), "copy_button"));
    gtk_window_destroy(dialog);
    focus_window(window);
    xdotool("key ctrl+v");
    dialog = await_dialog("CwCalculator");
    g_assert_cmpstr(gtk_editable_get_text(find(dialog, "entry")), ==,
                    "G := BRRB; H := BR; H + H > G");
    xdotool("key Escape");
}

static void test_a_counterexample_is_drawn_and_kept(void)
{
    driver_open("BR");
    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");
    CwDocument *document = cw_window_get_document(window);

    xdotool("type 'L < G for all L in left(G)'");
    assert_shows(dialog, "It holds in the 1 case");
    g_assert_false(gtk_widget_get_mapped(find(dialog, "pictures")));

    /* Its G is a green edge, and not the drawing. */
    xdotool("key ctrl+a type 'number(A) = A for all A in trees(2)'");
    assert_shows(dialog, "the left side is 0, and the right side is *");
    click(find(dialog, "draw_button"));
    assert_drawn("G");

    click(find(dialog, "entry"));
    xdotool("key ctrl+a type 'A : n > A for all n=-1..1, A in strings(1, R) where A < n'");
    assert_shows(dialog, "The smallest counterexample is n = 0, A = R.");
    g_assert_true(gtk_widget_get_mapped(find(dialog, "pictures")));
    gtk_widget_activate_action(dialog, "calculator.keep-page", NULL);

    g_autoptr(GPtrArray) records = cw_document_list_records(document, NULL);
    const CwRecord *kept = records->pdata[1];

    g_assert_cmpint(kept->kind, ==, CW_RECORD_EQUATION);
    g_assert_cmpstr(kept->title, ==, "n = 0, A = R");
    g_assert_cmpstr(kept->text, ==, "A := R; A : n == A for n = 0");
    gtk_window_destroy(dialog);
}

static void test_the_calculator_knows_the_drawing_and_its_past(void)
{
    driver_open("BR + GB");
    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");
    xdotool("type 'G2 > 0'");
    assert_shows(dialog, "False\nThe two sides are confused");
    click(find(dialog, "keep_button"));
    xdotool("type 'was := G1'");
    xdotool("key Return");
    assert_shows(find(dialog, "history"), "was := G1\n1/2\nG2 > 0\nFalse");
    xdotool("type 'G1 + was'");
    assert_shows(find(dialog, "outcome"), "1\n");
    replace_drawing(page, position_of("7 + GG"), 0);
    settle();
    assert_shows(find(dialog, "outcome"), "15/2");
    assert_shows(find(dialog, "history"), "was := G1\nearlier drawing\n1/2");

    xdotool("key Escape");
    focus_window(window);
    xdotool("key ctrl+k");
    dialog = await_dialog("CwCalculator");
    click(find_label(dialog, "G2 > 0"));
    assert_shows(find(dialog, "outcome"), "False");
    xdotool("key ctrl+a type was");
    click(find(dialog, "forget_button"));
    assert_shows(dialog, "“was” has not been defined");
    xdotool("key Escape");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/values/cancel", test_a_long_calculation_can_be_cancelled);
    g_test_add_func("/values/past-budget", test_past_the_budget_the_rest_is_shown);
    g_test_add_func("/values/keep-trying", test_keep_trying);
    g_test_add_func("/values/words", test_words_come_before_braces);
    g_test_add_func("/values/deciding-edge", test_the_deciding_edge);
    g_test_add_func("/calculator/working", test_calculator);
    g_test_add_func("/calculator/history", test_the_calculator_knows_the_drawing_and_its_past);
    g_test_add_func("/calculator/language", test_tables_searches_and_equations);
    g_test_add_func("/calculator/claim", test_a_counterexample_is_drawn_and_kept);
    g_test_add_func("/calculator/notes", test_tables_and_searches_show_every_note);
    return driver_run();
}
