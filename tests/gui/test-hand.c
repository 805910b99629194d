/* What the canvas owes the hand: it keeps still, follows the stroke, and does what a tool says. */
#include "driver.h"

#include "cw-canvas-private.h"
#include "cw-settings.h"
#include <math.h>

static gpointer tree(void)
{
    return find(window, "drawing");
}

static CwPoint vertex(guint component, guint number)
{
    return locate("drawing", CW_TARGET_VERTEX, component, number);
}

static double unit(void)
{
    return CW_UNIT * cw_canvas_camera(tree()).zoom;
}

static gboolean is_same_camera(CwCamera a, CwCamera b)
{
    return a.zoom == b.zoom && a.origin.x == b.origin.x && a.origin.y == b.origin.y;
}

static void assert_near(CwPoint a, CwPoint b)
{
    g_assert_cmpfloat(hypot(a.x - b.x, a.y - b.y), <, 1.5);
}

/* Where the foot of the edge that has just been drawn is. */
static CwPoint foot_of_new_edge(void)
{
    CwPlace edge = cw_page_get_marks(page)->selected;

    return vertex(edge.component,
                  cw_position_tree(cw_page_get_position(page), edge.component)->parent[edge.edge]);
}

/* One edge, which leans by so many columns. Returns whether the view has moved for it. */
static gboolean stroke(char colour, CwPoint from, double lean)
{
    CwCamera before = cw_canvas_camera(tree());

    click(find(window, colour == 'B'   ? "blue_button"
                       : colour == 'R' ? "red_button"
                                       : "green_button"));
    g_assert_true(is_same_camera(cw_canvas_camera(tree()), before));
    drag(tree(), from, (CwPoint){from.x + lean * unit(), from.y - 0.7 * unit()});
    if (!is_same_camera(cw_canvas_camera(tree()), before))
        return TRUE;
    assert_near(foot_of_new_edge(), from);
    return FALSE;
}

static void test_twenty_edges_in_two_trees(void)
{
    static const struct {
        char colour;
        guint component, vertex;
        double lean;
    } STROKES[] = {{'R', 0, 1, 0},   {'G', 0, 2, 0},  {'B', 0, 1, -0.7}, {'R', 0, 2, 0},
                   {'G', 0, 4, 0.7}, {'B', 0, 6, 0},  {'R', 0, 3, 0},    {'B', 0, 0, 0.7},
                   {'G', 0, 9, 0},   {'B', 1, 1, 0},  {'G', 1, 1, -0.7}, {'R', 1, 3, 0},
                   {'B', 1, 4, 0},   {'R', 1, 2, 0},  {'G', 1, 6, 0},    {'B', 1, 0, -2.5},
                   {'R', 0, 10, 0},  {'B', 1, 8, 0.7}};

    driver_open("0");

    CwPoint ground = {gtk_widget_get_width(tree()) * 0.45, vertex(0, 0).y};

    ground.x = floor(ground.x - unit());
    g_assert_false(stroke('B', ground, 0));
    for (gsize i = 0; i < G_N_ELEMENTS(STROKES); i++) {
        if (STROKES[i].component == cw_page_get_position(page)->count)
            g_assert_false(stroke('R', (CwPoint){ground.x + 5 * unit(), ground.y}, 0));
        g_assert_false(stroke(STROKES[i].colour, vertex(STROKES[i].component, STROKES[i].vertex),
                              STROKES[i].lean));
    }
    assert_drawn("[B[BRR]R[G]GB]BGR + [B]R[GR]BRBGB");
}

static void test_the_view_moves_only_for_what_would_not_fit(void)
{
    guint moves = 0;

    driver_open("B");
    for (guint top = 1; top < 12; top++) {
        gboolean is_at_the_top = vertex(0, top).y < 1.7 * unit();
        double ground = vertex(0, 0).y;

        if (stroke('R', vertex(0, top), 0)) {
            g_assert_true(is_at_the_top);
            moves++;
        }
        g_assert_cmpfloat_with_epsilon(vertex(0, 0).y, ground, 1);
    }
    assert_drawn("BRRRRRRRRRRR");
    g_assert_cmpuint(moves, >, 0);
    g_assert_cmpuint(moves, <=, 3);

    /* Nor does a stroke that misses, or the wheel, take the ground away. */
    CwCamera camera = cw_canvas_camera(tree());

    drag(tree(), (CwPoint){150, 200}, (CwPoint){180, 100});
    g_assert_true(is_same_camera(cw_canvas_camera(tree()), camera));
    xdotool("click --repeat 10 --delay 10 4");
    g_assert_cmpfloat(vertex(0, 0).y, <=, camera.origin.y);
}

static void test_a_stroke_is_under_the_pointer(void)
{
    driver_open("R");

    CwPoint from = vertex(0, 1);
    CwPoint to = {from.x + 2 * unit(), from.y - unit()};
    g_autofree char *motion = motion_to(tree(), to);

    move_to(tree(), from);
    xdotool("mousedown 1 %s", motion);
    g_assert_cmphex(colour_at(tree(), cw_point_mix(from, to, 0.75)), ==, 0x1C71D8);
    xdotool("key Escape mouseup 1");
    assert_drawn("R");
}

static void test_the_eraser_is_swiped(void)
{
    static const struct {
        const char *before, *after;
        guint component, last; /* the swipe goes from edge 2 of the first tree to this one */
    } CASES[] = {{"B[RG][G]BR + RB + G", "B + R + G", 1, 2}, {"hackenbush: BR + GB", NULL, 1, 2}};

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        driver_open(CASES[i].before);

        g_autoptr(CwPosition) before = cw_position_ref(cw_page_get_position(page));
        CwPoint from = locate("drawing", CW_TARGET_EDGE, 0, 2);
        CwPoint to = locate("drawing", CW_TARGET_EDGE, CASES[i].component, CASES[i].last);

        click(find(window, "eraser_button"));
        drag(tree(), (CwPoint){from.x - 25, from.y}, (CwPoint){to.x + 25, to.y});
        if (CASES[i].after)
            assert_drawn(CASES[i].after);
        else
            g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 2);
        xdotool("key ctrl+z");
        g_assert_true(cw_position_equal(cw_page_get_position(page), before));
    }
    driver_open("(2,4)(7,3)(1,2)(4,4)");
    click(find(window, "eraser_button"));
    drag(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2),
         locate("row", CW_TARGET_LEFT_SPOT, 0, 3));
    assert_row(cw_page_get_position(page), "(2,4)(4,4)");
}

static void test_a_swatch_recolours(void)
{
    driver_open("B[B][B][B]B");
    /* The swatches of each edge leave the next one in reach. */
    for (guint edge = 2; edge <= 5; edge++) {
        click_target("drawing", CW_TARGET_EDGE, 0, edge);
        g_assert_cmpuint(cw_page_get_marks(page)->selected.edge, ==, edge);
    }
    click_target("drawing", CW_TARGET_GREEN_SWATCH, 0, 5);
    assert_drawn("B[B][B][B]G");
}

static void test_the_users_spots_stay(void)
{
    driver_open("(2,4)(7,3)(1,2)(4,4)(3,2)");
    click_at(tree(), vertex(0, 5));
    assert_row(cw_page_get_position(page), "(2,4)(7,3)(1,2)(4,4)(3,2)(2,3)");

    CwPoint root = vertex(0, 0);
    int height = gtk_widget_get_height(tree());

    click_target("row", CW_TARGET_RIGHT_SPOT, 0, 2);
    click(find_label(find_type(window, "CwKeypad"), "9"));
    assert_row(cw_page_get_position(page), "(2,4)(7,9)(1,2)(4,4)(3,2)(2,3)");
    assert_near(vertex(0, 0), root);
    g_assert_cmpint(gtk_widget_get_height(tree()), ==, height);
}

static void test_a_dragged_domino_shows_its_tree(void)
{
    driver_open("(1,2)(2,1)");

    CwPoint lower = locate("drawing", CW_TARGET_EDGE, 0, 1);
    g_autofree char *motion =
        motion_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 1));

    move_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2));
    xdotool("mousedown 1 %s", motion);
    g_assert_cmphex(colour_at(tree(), lower), ==, 0xE01B24);
    xdotool("key Escape mouseup 1");
    g_assert_cmphex(colour_at(tree(), lower), ==, 0x1C71D8);
    assert_drawn("BR");
    drag(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2),
         locate("row", CW_TARGET_LEFT_SPOT, 0, 1));
    assert_drawn("RB");
    g_assert_false(gtk_widget_get_visible(find_type(window, "CwKeypad")));
}

static void test_the_end_of_a_row_is_in_reach(void)
{
    driver_open("BR[RB[B]RB]BRGG[R]BR");
    locate("row", CW_TARGET_LEFT_SPOT, 0, 1);
    locate("row", CW_TARGET_RIGHT_SPOT, 0, 14);
    locate("row", CW_TARGET_ROW_END, 0, 0);

    driver_open("BRBRBRBRBRBRBRBRBRBRBRBRBRBRBR");
    click_target("row", CW_TARGET_ROW_END, 0, 0);
    xdotool("type 11");
    assert_drawn("BRBRBRBRBRBRBRBRBRBRBRBRBRBRBRG");
    locate("row", CW_TARGET_RIGHT_SPOT, 0, 31);
}

static void test_a_refused_cut_is_told_as_it_was_clicked(void)
{
    driver_open("B[B]RB");
    move_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2));
    assert_shows(find(window, "notation"), "until the one at the arrow");
    xdotool("key ctrl+3");
    assert_shows(find(window, "notation"), "You are Left: cut a blue edge.");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    assert_shows(find(window, "toast"), "Edge 2 is not on the trunk");
    click_target("row", CW_TARGET_LEFT_SPOT, 0, 2);
    assert_shows(find(window, "toast"), "Domino 2 must wait for domino 3");
    click_target("row", CW_TARGET_LEFT_SPOT, 0, 3);
    assert_shows(find(window, "toast"), "Domino 3 is red");
}

static void test_a_cut_in_the_computers_turn_is_refused_for_that(void)
{
    driver_open("BRB");
    xdotool("key ctrl+3");
    click_target("drawing", CW_TARGET_EDGE, 0, 3);
    WAIT_UNTIL(cw_page_get_match(page)->shown == 2);
    cw_page_show_move(page, 1);
    settle();
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    assert_shows(find(window, "toast"), "It is the computer’s turn");
}

static void test_the_first_line_goes_for_good(void)
{
    driver_open("B");
    assert_shows(find(window, "intro"), "Whoever cannot move loses");
    click(find(window, "dismiss_button"));
    g_assert_false(gtk_widget_get_visible(find(window, "intro")));
    driver_open("B");
    g_assert_false(gtk_widget_get_visible(find(window, "intro")));
    g_settings_reset(cw_settings(), "shows-intro");
}

static void open_small(const char *text)
{
    g_settings_set(cw_settings(), "window-size", "(ii)", 640, 480);
    g_free(open_file("small.clockwise", text));
    g_settings_reset(cw_settings(), "window-size");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 640);
}

static void assert_whole(GtkLabel *label)
{
    g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(label)));
}

static void test_a_small_window_says_all_and_keeps_still(void)
{
    open_small("B[B]RB\nR\n");

    GtkLabel *message = find(find(window, "notation"), "message");
    int height = gtk_widget_get_height(tree());

    assert_whole(find(window, "row_legend"));
    move_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 2));
    assert_shows(message, "until the one at the arrow");
    assert_whole(message);
    g_assert_cmpint(gtk_widget_get_height(tree()), ==, height);
    click_target("row", CW_TARGET_ROW_END, 0, 0);
    assert_whole(find_label(window, "New domino (?, ?): choose its left spot"));
    g_assert_cmpint(gtk_widget_get_height(tree()), ==, height);
    xdotool("key Escape ctrl+3");
    assert_shows(message, "a blue edge. Only the trunk");
    assert_whole(message);
}

static graphene_rect_t folded_box(void)
{
    graphene_rect_t box;

    g_assert_true(gtk_widget_compute_bounds(adw_clamp_get_child(find(window, "folded_value")),
                                            GTK_WIDGET(tree()), &box));
    return box;
}

static void test_a_drawing_keeps_clear_of_the_folded_value(void)
{
    /* A tall tree stands beside it, and has the whole height. */
    open_small("B[R[BB]G]RGG[R]G\n");
    assert_shows(find(window, "folded_value"), "Left wins");
    assert_shows(find(window, "folded_value"), "1, confused with 0, atomic weight");
    g_assert_cmpfloat(vertex(0, 4).x - unit() / 2, >,
                      folded_box().origin.x + folded_box().size.width);
    g_assert_cmpfloat(vertex(0, 0).y - vertex(0, 10).y, >, 0.75 * gtk_widget_get_height(tree()));

    /* A wide sum stands under it, with room for the next edge. */
    open_small("BRBR + B + B + B + B + B + B + B + B + B\n");
    g_assert_cmpfloat(vertex(0, 4).y - unit() / 2, >,
                      folded_box().origin.y + folded_box().size.height);
}

static void test_seven_trees_use_the_canvas(void)
{
    const char *seven = "BRB + B[R]BG + RRB + G[BR]B + BB[RR]B + B[R]B + BGR";

    open_small(seven);
    g_assert_cmpfloat(vertex(6, 0).x - vertex(0, 0).x, >, gtk_widget_get_width(tree()) / 2.0);
    driver_open(seven);
    g_assert_cmpfloat(vertex(4, 0).y - vertex(4, 4).y, >, gtk_widget_get_height(tree()) / 2.0);
    g_assert_cmpfloat(vertex(6, 0).x - vertex(0, 0).x, >, gtk_widget_get_width(tree()) * 0.7);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/hand/twenty-edges", test_twenty_edges_in_two_trees);
    g_test_add_func("/hand/outgrowing", test_the_view_moves_only_for_what_would_not_fit);
    g_test_add_func("/hand/stroke", test_a_stroke_is_under_the_pointer);
    g_test_add_func("/hand/eraser", test_the_eraser_is_swiped);
    g_test_add_func("/hand/swatch", test_a_swatch_recolours);
    g_test_add_func("/hand/spots", test_the_users_spots_stay);
    g_test_add_func("/hand/dragged-domino", test_a_dragged_domino_shows_its_tree);
    g_test_add_func("/hand/row-end", test_the_end_of_a_row_is_in_reach);
    g_test_add_func("/hand/refusal", test_a_refused_cut_is_told_as_it_was_clicked);
    g_test_add_func("/hand/computers-turn", test_a_cut_in_the_computers_turn_is_refused_for_that);
    g_test_add_func("/hand/intro", test_the_first_line_goes_for_good);
    g_test_add_func("/hand/small", test_a_small_window_says_all_and_keeps_still);
    g_test_add_func("/hand/folded-value", test_a_drawing_keeps_clear_of_the_folded_value);
    g_test_add_func("/hand/seven", test_seven_trees_use_the_canvas);
    return driver_run();
}
