/* Drawing any graph under Hackenbush rules. */
#include "driver.h"

#include "cw-write.h"

static CwPoint on_screen(CwGridPoint point)
{
    return cw_camera_to_widget(cw_canvas_camera(find(window, "drawing")),
                               cw_point_from_grid(point));
}

static void draw_by_way_of(CwGridPoint from, CwGridPoint via, CwGridPoint to)
{
    gpointer canvas = find(window, "drawing");

    move_to(canvas, on_screen(from));
    xdotool("mousedown 1");
    move_to(canvas, on_screen(via));
    move_to(canvas, on_screen(to));
    xdotool("mouseup 1");
}

static void draw(CwGridPoint from, CwGridPoint to)
{
    draw_by_way_of(from, (CwGridPoint){(from.x + to.x) / 2, (from.y + to.y) / 2}, to);
}

static void assert_drawing(const char *expected)
{
    g_autofree char *text = cw_write_sum(cw_page_get_drawing(page), CW_NOTATION_FAITHFUL);

    g_assert_cmpstr(text, ==, expected);
}

static void play_it_out(void)
{
    click(find(window, "play_button"));
    while (!cw_match_is_over(cw_page_get_match(page))) {
        xdotool("key ctrl+t");
        cw_page_hint(page);
        WAIT_UNTIL(cw_page_get_marks(page)->selected.edge > 0);
        click_target("drawing", CW_TARGET_EDGE, cw_page_get_marks(page)->selected.component,
                     cw_page_get_marks(page)->selected.edge);
        WAIT_UNTIL(!cw_page_is_thinking(page));
    }
}

static void test_drawing_playing_and_saving(void)
{
    static const char HOUSE[] =
        "drawing{A $hut}(B -90,0 -90,90; B -90,90 30,90; R 30,90 30,0 bent 30,0; R -30,180 -90,90; "
        "B 30,90 -30,180; R -30,180 -30,180 bent 0,60)";
    g_autofree char *path = open_file("house.clockwise", "hackenbush: 0\n");
    g_autofree char *saved = g_strconcat("# clockwise 3\nhackenbush: ", HOUSE, "\n", NULL);
    g_autoptr(CwStore) store = cw_store_new();

    draw((CwGridPoint){-90, 0}, (CwGridPoint){-90, 90});
    draw((CwGridPoint){-90, 90}, (CwGridPoint){30, 90});
    click(find(window, "red_button"));
    draw((CwGridPoint){30, 90}, (CwGridPoint){30, 0});
    draw((CwGridPoint){-90, 90}, (CwGridPoint){-30, 150});
    click(find(window, "blue_button"));
    draw((CwGridPoint){-30, 150}, (CwGridPoint){30, 90});
    click(find(window, "mover_button"));
    draw((CwGridPoint){-30, 150}, (CwGridPoint){-30, 180});
    click(find(window, "red_button"));
    draw_by_way_of((CwGridPoint){-30, 180}, (CwGridPoint){-30, 240}, (CwGridPoint){-30, 180});
    draw((CwGridPoint){30, 45}, (CwGridPoint){60, 45});
    xdotool("key F2");
    await_dialog("GtkMessageDialog");
    xdotool("type 'A $hut'");
    xdotool("key Return");
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);
    assert_drawing(HOUSE);
    assert_value(calculate("0", store),
                 slow_graph("(0,1,B)(1,2,B)(2,0,R)(1,3,R)(3,2,B)(3,3,R)", "hackenbush"));
    assert_shows(find(window, "value_card"), "0\nSecond player wins");
    slow_forget();

    play_it_out();
    assert_shows(find(window, "notation"), "Left has no move: Right wins!");
    click(find(window, "draw_button"));
    xdotool("key ctrl+s");
    assert_file(path, saved);
    g_free(open_file("again.clockwise", saved));
    assert_drawing(HOUSE);
}

static void test_the_keyboard_draws_too(void)
{
    driver_open("hackenbush: drawing(B 0,0 0,60)");
    xdotool("key ctrl+t Up r shift+Right shift+Right j j Down j Escape j alt+Right");
    assert_drawing("drawing(B 0,0 0,60; R 0,60 30,120; B 30,120 30,120; B 30,120 60,0 bent 15,0)");
    xdotool("key Delete Down shift+Delete");
    assert_drawing("drawing(R 0,60 30,120; B 30,120 30,120)");
    assert_shows(find(window, "value_card"), "0\nSecond player wins");
    xdotool("key ctrl+z ctrl+z");
    assert_drawn("hackenbush: :aBR:c[B:c]B:a");
}

static void test_cutting_and_pasting_an_edge_of_a_cycle(void)
{
    check_leaks_early();
    driver_open("hackenbush: :aBRG:a");
    click_target("drawing", CW_TARGET_EDGE, 0, 2);
    xdotool("key ctrl+x");

    g_autofree char *copied = clipboard_text();
    g_assert_cmpstr(copied, ==, "R");
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    xdotool("key ctrl+v i");
    assert_drawn("hackenbush: BBR + G");
}

static void test_clockwise_offers_the_switch(void)
{
    driver_open("BR");
    draw((CwGridPoint){0, 120}, (CwGridPoint){90, 0});
    answer("Clockwise Hackenbush is played on trees", "Switch to Hackenbush");
    assert_drawn("hackenbush: :aBRB:a");
    g_object_set(cw_window_get_state(window), "rules", "clockwise", NULL);
    assert_shows(find(window, "toast"), "First erase an edge of each cycle");
    xdotool("key ctrl+z");
    assert_drawn("BR");
}

static gboolean shows_bounds(void)
{
    g_autofree char *text = shown_text(find(window, "value_card"));

    return g_regex_match_simple(" <=? G <=? ", text, 0, 0) && strstr(text, "Left wins");
}

static void test_the_reason_and_the_bounds(void)
{
    g_autofree char *grid = grid_edges(9, 5, "BBBBBBBR", 1);
    g_autofree char *large = g_strconcat("hackenbush: ", grid, NULL);

    driver_open("hackenbush: :aGGG[G]G:a");
    g_autofree char *row = shown_text(find_row(find(window, "steps_card"), "T1\n"));

    g_assert_null(strstr(strstr(row, "T1") + 1, "T1"));
    assert_contains(row, "= ");
    move_to(find_row(find(window, "steps_card"), "T1\n"), (CwPoint){20, 10});
    g_assert_true(cw_span_equal(cw_page_get_marks(page)->pointed, (CwSpan){0, 0, 5}));
    driver_open("hackenbush: :aBRB:a");
    click(find_row(find(window, "steps_card"), "T1\n"));
    assert_shows(find(window, "reason_card"), "Right’s best move, cut 2, leaves 2.");
    xdotool("key ctrl+d");

    replace_drawing(page, position_of(large), 0);
    WAIT_UNTIL(shows_bounds());
    cw_page_travel(page, -1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/graphs/keyboard", test_the_keyboard_draws_too);
    g_test_add_func("/graphs/cycle-offer", test_clockwise_offers_the_switch);
    g_test_add_func("/graphs/reason", test_the_reason_and_the_bounds);
    g_test_add_func("/graphs/mouse", test_drawing_playing_and_saving);
    g_test_add_func("/graphs/clipboard", test_cutting_and_pasting_an_edge_of_a_cycle);
    return driver_run();
}
