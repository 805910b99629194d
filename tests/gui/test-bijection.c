/* "Row and tree" in Explain, with real clicks and keys. */
#include "driver.h"

#include "cw-bijection-area.h"

#define ROW "(2,4)(7,3)(1,2)(4,4)(3,2)"

static CwPoint point_in(const char *area, CwTargetKind kind, guint edge)
{
    CwPoint point;

    g_assert_true(cw_bijection_area_locate(find(window, area),
                                           (CwTarget){.kind = kind, .place.edge = edge}, &point));
    return point;
}

static void click_in(const char *area, CwTargetKind kind, guint edge)
{
    click_at(find(window, area), point_in(area, kind, edge));
}

static void assert_says(const char *part)
{
    assert_shows(find(window, "bijection_card"), part);
}

static void open_bijection(const char *text)
{
    driver_open(text);
    click(find(window, "bijection_button"));
}

static void test_clicks_say_what_a_domino_stands_on_and_waits_for(void)
{
    open_bijection(ROW);
    assert_says("Left takes blue dominoes");
    assert_says("A domino may be taken only if none on its right is lower");
    assert_painted(window);

    CwPoint first = point_in("to_tree", CW_TARGET_LEFT_SPOT, 1);

    click_in("to_tree", CW_TARGET_LEFT_SPOT, 4);
    assert_says("It stands on domino 3,");
    assert_says("It waits for domino 5,");
    g_assert_cmpfloat_with_epsilon(point_in("to_tree", CW_TARGET_LEFT_SPOT, 1).x, first.x, 0.01);
    g_assert_cmpfloat_with_epsilon(point_in("to_tree", CW_TARGET_LEFT_SPOT, 1).y, first.y, 0.01);
    click_in("to_row", CW_TARGET_EDGE, 1);
    assert_says("It stands on the ground");
    assert_says("It waits for domino 3,");
    click_in("to_row", CW_TARGET_LEFT_SPOT, 5);
    assert_says("It waits for nothing");
    click(find(find(window, "bijection_card"), "by_table"));
    assert_says("E1 = {3, 5}");
    assert_row(cw_page_get_position(page), ROW);

    xdotool("key F9");
    assert_shows(find(window, "bijection"), "It waits for nothing");
    click(find(window, "value_topic"));
    g_assert_false(gtk_widget_get_mapped(find(window, "bijection")));
}

static void test_next_walks_the_dominoes_of_a_sum(void)
{
    open_bijection("(2,4)(1,1) + 0 + (5,3)");
    click(find(find(window, "explain"), "next_button"));
    assert_says("so it is blue, at height 2");
    xdotool("key Right Right");
    assert_shows(find(window, "bijection"), "This row has no dominoes");
    /* The keys still work after one that went past the end. */
    xdotool("key Right Right Right Left Right");
    assert_says("so it is red, at height 3");
    g_assert_false(gtk_widget_get_sensitive(find(find(window, "explain"), "next_button")));
    click_at(find(window, "component"), (CwPoint){10, 10});
    xdotool("key ctrl+a 1 Return");
    g_assert_cmpuint(cw_page_get_marks(page)->selected.component, ==, 0);
    xdotool("key F5");
    xdotool("key space space");
    assert_says("so it is green, at height 1");
}

static void test_keys_reach_every_domino_of_a_long_row(void)
{
    g_autofree char *row = repeat("", "(3,4)(5,5)", 15, "(1,0)");

    open_bijection(row);
    assert_shows(find(window, "bijection"), "From the row to the tree");
    g_assert_false(cw_bijection_area_locate(
        find(window, "to_tree"), (CwTarget){.kind = CW_TARGET_LEFT_SPOT, .place.edge = 31},
        &(CwPoint){0}));
    xdotool("key Tab Return");
    assert_says("Domino 2");
    xdotool("key --repeat 29 Right");
    point_in("to_tree", CW_TARGET_LEFT_SPOT, 31);
    /* The focus has come along. */
    xdotool("key shift+Tab Return");
    assert_says("Domino 30");
}

static void test_a_row_that_fits_alone_is_whole(void)
{
    open_bijection("B[RBR]R[GR][BRG]G[B]RBRB");
    g_assert_cmpfloat(point_in("to_tree", CW_TARGET_LEFT_SPOT, 16).y, <,
                      point_in("to_tree", CW_TARGET_EDGE, 16).y);
}

static void test_export_offers_it_first(void)
{
    open_bijection(ROW);
    xdotool("key ctrl+e");

    gpointer dialog = await_dialog("CwExportDialog");

    assert_shows(find(dialog, "figure"), "Row and tree");
    WAIT_UNTIL(gtk_picture_get_paintable(find(dialog, "preview")));
    /* The figure has no value to offer, unlike the one that the settings hold. */
    g_assert_false(gtk_widget_get_sensitive(find(dialog, "value")));
    xdotool("key Escape");
}

static void test_other_rules_have_only_the_value(void)
{
    open_bijection("BR");
    gtk_widget_activate_action(GTK_WIDGET(window), "view.rules", "s", "hackenbush");
    settle();
    g_assert_false(gtk_widget_get_mapped(find(window, "bijection_topic")));
    g_assert_false(gtk_widget_get_mapped(find(window, "bijection")));
    g_assert_true(gtk_widget_get_mapped(find(window, "reason_card")));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/bijection/clicks", test_clicks_say_what_a_domino_stands_on_and_waits_for);
    g_test_add_func("/bijection/sum", test_next_walks_the_dominoes_of_a_sum);
    g_test_add_func("/bijection/long-row", test_keys_reach_every_domino_of_a_long_row);
    g_test_add_func("/bijection/whole-row", test_a_row_that_fits_alone_is_whole);
    g_test_add_func("/bijection/export", test_export_offers_it_first);
    g_test_add_func("/bijection/other-rules", test_other_rules_have_only_the_value);
    return driver_run();
}
