/* Presenting to a class. */
#include "driver.h"

#include <X11/Xatom.h>
#include <gdk/x11/gdkx.h>

static CwViewState *state(void)
{
    return cw_window_get_state(window);
}

static guint page_number(void)
{
    return cw_document_get_index(state()->document) + 1;
}

static void present(const char *text)
{
    g_free(open_file("class.clockwise", text));
    xdotool("key F5");
    WAIT_UNTIL(adw_flap_get_reveal_progress(find(window, "flap")) == 0);
    settle();
}

static void assert_hidden(const char *part)
{
    g_autofree char *text = shown_text(window);

    g_assert_null(strstr(text, part));
}

static void test_a_question_comes_in_stages(void)
{
    present("# clockwise 4\nBR + R  # Who moves?\n> Look *closely*.\n@ask move right\n"
            "@hint Count first.\n@after And so on.\n\n@page  # The end\n");

    CwPoint edge = locate("drawing", CW_TARGET_EDGE, 0, 1);

    assert_shows(window, "Look closely.");
    assert_hidden("Count first.");
    xdotool("key Return");
    assert_shows(window, "Count first.");
    g_assert_cmpuint(state()->named.count, ==, 0);
    click_at(find(window, "presenter"), (CwPoint){200, 400});
    g_assert_cmpuint(state()->named.count, >, 0);
    assert_hidden("And so on.");
    xdotool("key Next");
    assert_shows(window, "And so on.");
    g_assert_cmpfloat(locate("drawing", CW_TARGET_EDGE, 0, 1).x, ==, edge.x);
    g_assert_cmpfloat(locate("drawing", CW_TARGET_EDGE, 0, 1).y, ==, edge.y);
    xdotool("key space");
    assert_shows(window, "The end");
    xdotool("key Prior");
    assert_shows(window, "And so on.");
}

static void test_going_back_reveals_nothing(void)
{
    present("# clockwise 4\nBRR\n@ask value\n@hint Climb.\n\n@page  # The end\n");
    xdotool("key End Prior");
    g_assert_cmpuint(page_number(), ==, 1);
    assert_hidden("1/4");
    xdotool("key Next");
    xdotool("key End Prior");
    assert_shows(window, "Climb.");
    assert_hidden("1/4");
    xdotool("key Next");
    assert_shows(window, "1/4");
    xdotool("key End Escape");
    xdotool("key F5");
    xdotool("key Prior");
    g_assert_cmpuint(page_number(), ==, 1);
    assert_hidden("1/4");
}

static gboolean is_in_sight(const char *type, const char *id)
{
    gpointer view = find(window, "explain");
    graphene_rect_t box;

    return gtk_widget_compute_bounds(find(find_type(view, type), id), view, &box) &&
           box.origin.y + box.size.height <= (float)gtk_widget_get_height(view);
}

static void test_a_reason_is_seen_to_its_end(void)
{
    gboolean was_seen = FALSE;

    present("R[BR]B[R]B\nG\n");
    xdotool("key ctrl+i");
    while (cw_view_state_can_walk(state(), 1))
        xdotool("key Next");
    g_assert_true(is_in_sight("CwReasonCard", "number_line"));
    assert_shows(window, "{ | 0} : 1 = {-5/8 | 0} = -1/2");
    for (guint presses = 0; page_number() == 1; presses++) {
        g_assert_cmpuint(presses, <, 4);
        was_seen = is_in_sight("CwReasonCard", "sentences");
        xdotool("key Next");
    }
    g_assert_true(was_seen);
}

/* Whether the first line of Explain takes most of the window's height, and is all inside it. */
static gboolean line_fills_window(void)
{
    float height = (float)gtk_widget_get_height(GTK_WIDGET(window));
    graphene_rect_t line;

    return gtk_widget_compute_bounds(find_type(window, "CwBreakdownView"), GTK_WIDGET(window),
                                     &line) &&
           line.origin.y >= 0 && line.size.height > 0.6F * height &&
           line.origin.y + line.size.height <= height;
}

static void test_a_tall_line_fits_the_screen(void)
{
    present("B[R[BB]R]R[BRB]B[RRB]R[B[R]B]B[R]R[BB]B[RB]R\nG\n");
    xdotool("key ctrl+i");
    WAIT_UNTIL(line_fills_window());
}

static void test_the_tree_is_shown_once(void)
{
    present("# clockwise 4\nB[RB]R\n> Words\n@show tree parts bijection\n");
    g_assert_true(gtk_widget_get_mapped(find(window, "page_picture")));
    g_assert_true(gtk_widget_get_mapped(find(window, "row")));
    g_assert_false(gtk_widget_get_mapped(find(window, "drawing")));
    xdotool("key w");
    g_assert_false(gtk_widget_get_mapped(find(window, "page_picture")));
    g_assert_true(gtk_widget_get_mapped(find(window, "drawing")));
}

static void test_a_row_is_spoken_of_as_dominoes(void)
{
    present("# clockwise 4\n(1,2)(4,7)(3,5)\n@show dominoes\n@ask move left\n");
    click_target("row", CW_TARGET_LEFT_SPOT, 0, 2);
    assert_shows(find(window, "toast"), "Domino 2 must wait for domino 3");
    xdotool("key Next");
    assert_shows(window, "These moves win: cut 1, cut 3.");
    g_assert_cmpuint(state()->named.count, ==, 2);
}

static void test_the_bijection_is_seen_to_its_end(void)
{
    gboolean was_seen = FALSE;

    present("# clockwise 4\n(2,4)(7,3)(1,2)\n@show bijection\n\nG\n");
    xdotool("key ctrl+i");
    g_assert_true(state()->explains_bijection);
    for (guint presses = 0; state()->explaining; presses++) {
        g_assert_cmpuint(presses, <, 10);
        was_seen = is_in_sight("CwBijectionView", "to_row");
        xdotool("key Next");
    }
    g_assert_true(was_seen);
}

static void test_a_click_on_an_edge_plays_it(void)
{
    present("# clockwise 4\nhackenbush: BRB + RB + G\n@ask move left\n");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    click_target("drawing", CW_TARGET_VERTEX, 0, 3);
    g_assert_false(state()->in_play);
    click_target("drawing", CW_TARGET_EDGE, 0, 3);
    WAIT_UNTIL(state()->in_play && cw_page_get_match(state()->page)->shown == 2);
    g_assert_true(state()->asking);
    assert_hidden("Find a winning move");
    xdotool("key Prior");
    g_assert_cmpuint(cw_page_get_match(state()->page)->shown, ==, 0);
    assert_shows(window, "Find a winning move");
    move_to(find(window, "presenter"), (CwPoint){200, 300});
    click(find(window, "leave_button"));
    g_assert_true(state()->presenting && !state()->in_play);
    xdotool("key Next");
    assert_shows(window, "Only this move wins");
    g_assert_false(gtk_widget_get_mapped(find(window, "key_pictures")));

    move_to(find(window, "presenter"), (CwPoint){200, 200});
    click(find(find(window, "remote"), "explain_button"));
    g_assert_true(state()->explaining);
    click(find(find(window, "remote"), "explain_button"));
    g_assert_false(state()->explaining);
}

/* Does what a window manager does when a window enters or leaves full screen. */
static void test_a_row_alone_is_larger_for_a_class(void)
{
    present("# clockwise 4\n(2,5)(6,4)\n> Two dominoes.\n@show dominoes\n");

    double presented = cw_canvas_camera(find(window, "row")).zoom;

    xdotool("key Escape");
    g_assert_false(state()->presenting);
    g_assert_cmpfloat(presented, >, 1.2 * cw_canvas_camera(find(window, "row")).zoom);
}

static void set_full_screen(gboolean is_full)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    Display *display = XOpenDisplay(NULL);
    Atom full = XInternAtom(display, "_NET_WM_STATE_FULLSCREEN", False);

    XChangeProperty(display, gdk_x11_surface_get_xid(surface),
                    XInternAtom(display, "_NET_WM_STATE", False), XA_ATOM, 32, PropModeReplace,
                    (guchar *)&full, is_full ? 1 : 0);
    XCloseDisplay(display);
    WAIT_UNTIL(gtk_window_is_fullscreen(GTK_WINDOW(window)) == is_full);
}

static void test_the_screen_obeys_the_lecturer(void)
{
    present("GGBB\nB\nBRBGRB[RG]GBRG\n");
    xdotool("key period");
    g_assert_cmphex(colour_at(window, (CwPoint){300, 300}), ==, 0);
    xdotool("key Next");
    g_assert_cmphex(colour_at(window, (CwPoint){5, 300}), !=, 0);
    assert_hidden(" wins");
    xdotool("key Next");
    assert_shows(find(window, "verdict_box"), "G = *2 : 2");

    xdotool("key 3 1");
    assert_shows(window, "There is no page 31");
    xdotool("key BackSpace Return Next");
    g_assert_cmpuint(page_number(), ==, 3);
    assert_shows(find(window, "verdict_box"), "G is 3/4 plus an infinitesimal");

    set_full_screen(TRUE);
    g_assert_true(state()->presenting);
    set_full_screen(FALSE);
    g_assert_false(state()->presenting);
}

static void test_a_what_if_is_taken_back(void)
{
    present("# clockwise 4\nBR\n@page  # Only words\n");
    xdotool("key Next w");
    click_target("drawing", CW_TARGET_VERTEX, 0, 2);
    xdotool("key b");
    assert_drawn("BRBB");
    assert_shows(find(window, "verdict_box"), "G = 7/8");
    xdotool("key Escape");
    assert_drawn("BR");
    assert_shows(find(window, "verdict_box"), "G = 1/2");
    xdotool("key w r ctrl+Next w g");
    assert_drawn("G");
    xdotool("key ctrl+Prior");
    assert_drawn("BR");
    g_assert_false(cw_document_file_is_modified(cw_window_get_file(window)));
    xdotool("key b");
    g_assert_true(state()->blank);
}

static void test_a_class_plays_and_explains_a_page(void)
{
    present("BRB # Who wins?\nG\n");
    assert_shows(window, "Who wins?");
    g_assert_false(gtk_widget_get_mapped(find(window, "tools")));
    move_to(find(window, "presenter"), (CwPoint){200, 200});
    click(find(window, "play_menu"));
    click(find_label(window, "Play Each Other"));
    click_target("drawing", CW_TARGET_EDGE, 0, 3);
    click_at(find(window, "drawing"), (CwPoint){100, 100});
    assert_drawn("BR");
    g_assert_true(state()->hides_answers);
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    xdotool("key Prior");
    assert_drawn("BR");
    xdotool("key Escape");
    assert_drawn("BRB");

    xdotool("key ctrl+i");
    for (guint presses = 0; cw_view_state_can_walk(state(), 1); presses++) {
        g_assert_cmpuint(presses, <, 8);
        assert_hidden("3/4");
        xdotool("key Next");
    }
    assert_shows(window, "3/4");
    xdotool(is_in_sight("CwReasonCard", "sentences") ? "key Next" : "key Next Next");
    g_assert_cmpuint(page_number(), ==, 2);
    xdotool("key Escape");
    assert_painted(window);
    g_assert_true(gtk_widget_get_mapped(find(window, "pages")));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/present/stages", test_a_question_comes_in_stages);
    g_test_add_func("/present/back", test_going_back_reveals_nothing);
    g_test_add_func("/present/reason", test_a_reason_is_seen_to_its_end);
    g_test_add_func("/present/tall-line", test_a_tall_line_fits_the_screen);
    g_test_add_func("/present/bijection", test_the_tree_is_shown_once);
    g_test_add_func("/present/dominoes", test_a_row_is_spoken_of_as_dominoes);
    g_test_add_func("/present/bijection-end", test_the_bijection_is_seen_to_its_end);
    g_test_add_func("/present/cut", test_a_click_on_an_edge_plays_it);
    g_test_add_func("/present/screen", test_the_screen_obeys_the_lecturer);
    g_test_add_func("/present/what-if", test_a_what_if_is_taken_back);
    g_test_add_func("/present/class", test_a_class_plays_and_explains_a_page);
    g_test_add_func("/present/row", test_a_row_alone_is_larger_for_a_class);
    return driver_run();
}
