/* The side panel, the view for a class, and small screens. */
#include "driver.h"

#include "cw-canvas-private.h"
#include "cw-dialogs.h"
#include "cw-math-label.h"
#include "cw-settings.h"

static guint count_faded_edges(void)
{
    const CwScene *scene = cw_canvas_scene(find(window, "drawing"));
    guint count = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        count += cw_scene_shape(scene, i)->target.kind == CW_TARGET_EDGE &&
                 cw_scene_shape(scene, i)->fade > 0;
    return count;
}

static void test_exploring_a_sum(void)
{
    static const char SUM[] = "B + R + RR + BRR + B + BRRRB + BR";

    driver_open(SUM);
    gpointer card = find(window, "moves_card");
    gpointer winning = find_row(card, "cut 4 in G6, and win");
    CwPoint root = locate("drawing", CW_TARGET_VERTEX, 6, 0);
    graphene_rect_t place;

    g_assert_true(gtk_widget_compute_bounds(winning, GTK_WIDGET(window), &place));
    g_assert_cmpfloat(place.origin.y + place.size.height, <, 480);
    move_to(winning, (CwPoint){20, 10});
    g_assert_cmpuint(count_faded_edges(), ==, 2);
    click(winning);
    click(find_type(find(card, "all"), "GtkLabel"));
    click(find_row(card, "cut 1 in G2 ->"));
    assert_drawn("B + 0 + RR + BRR + B + BRR + BR");
    g_assert_cmpfloat(locate("drawing", CW_TARGET_VERTEX, 6, 0).x, ==, root.x);
    click(find(find(window, "notation"), "back"));
    click(find(find(window, "notation"), "back"));
    g_assert_null(cw_page_get_match(page));
    assert_drawn(SUM);
    g_assert_false(cw_page_can_travel(page, -1));

    click(find_type(find(card, "all"), "GtkLabel"));
    click(find_label(window, "Compare the components"));
    click_target("drawing", CW_TARGET_COMPONENT, 5, 0);
    click_target("drawing", CW_TARGET_EDGE, 3, 1);
    assert_shows(find(window, "sum_card"), "G4 > G6");
}

static void test_a_long_list_turns_pages(void)
{
    driver_open("600");
    gpointer card = find(window, "steps_card");

    assert_shows(card, "M600\n{0 | }\n= 1\n");
    assert_shows(card, "M1\n{0 | } : 599\n= 600\n");
    assert_shows(card, "⋮");
    click(gtk_widget_get_last_child(find(card, "pager")));
    assert_shows(card, "7–12 of 600");
    move_to(find_row(card, "= 600"), (CwPoint){20, 10});
    g_assert_true(cw_span_equal(cw_page_get_marks(page)->pointed, (CwSpan){0, 0, 1}));
    click(gtk_widget_get_first_child(find(card, "pager")));
    click(gtk_widget_get_first_child(find(card, "pager")));
    assert_shows(card, "= 599\nM1\n{0 | } : 599\n= 600\n595–600 of 600");
    driver_open("7");
    g_assert_false(gtk_widget_get_mapped(find(find(window, "steps_card"), "pager")));
}

static void test_the_equals_signs_are_aligned(void)
{
    static const char *const POSITIONS[] = {"BR[RB[B]RB]BR", "B[R[BB]G]RGG[R]G",
                                            "hackenbush: B[R[BB]G]R"};

    for (gsize i = 0; i < G_N_ELEMENTS(POSITIONS); i++) {
        driver_open(POSITIONS[i]);

        GtkWidget *rows = find(find(window, "steps_card"), "rows");
        float column = 0;

        for (int k = 0; k < 4; k++) {
            GtkWidget *result = gtk_widget_get_last_child(
                gtk_list_box_row_get_child(gtk_list_box_get_row_at_index(GTK_LIST_BOX(rows), k)));
            graphene_rect_t sum;
            graphene_rect_t box;

            g_assert_true(gtk_widget_compute_bounds(result, rows, &box));
            g_assert_true(
                gtk_widget_compute_bounds(gtk_widget_get_prev_sibling(result), rows, &sum));
            g_assert_false(graphene_rect_intersection(&sum, &box, NULL));
            column = k == 0 ? box.origin.x : column;
            g_assert_cmpfloat_with_epsilon(box.origin.x, column, 0.5);
        }
    }
}

static gboolean shows_right_losing(void)
{
    g_autofree char *text = shown_text(find(window, "moves_card"));

    return strstr(text, "Right\nhas no winning move") != NULL;
}

static void test_winning_moves_do_not_wait_for_the_value(void)
{
    g_autoptr(GFile) file = g_file_new_for_path(SOURCE_ROOT "/tests/cases/reported/blue-legs.txt");

    driver_open("hackenbush: B");
    cw_window_open_file(window, file);
    WAIT_UNTIL(shows_right_losing());
    g_assert_null(cw_analyst_ask(cw_page_get_analyst(page), (CwQuery){.kind = CW_ASK_MOVES}));
    assert_shows(find(window, "moves_card"), ", and win");
    replace_drawing(page, position_of("B"), 0);
}

static void undo_and_point_at(GtkWidget *row)
{
    g_autofree char *motion = motion_to(row, (CwPoint){20, 10});
    g_autofree char *command = g_strconcat("key ctrl+z ", motion, NULL);

    xdotool_at_once(command);
    settle();
}

static void test_pointing_at_a_row_that_is_about_to_go(void)
{
    static const struct {
        const char *text;
        guint falling; /* by the move that takes its place, if any does */
    } ROWS[] = {{"cut 1 ->", 0}, {"cut 3 ->", 2}};

    for (guint i = 0; i < G_N_ELEMENTS(ROWS); i++) {
        driver_open("BR");
        replace_drawing(page, position_of("BBB"), 0);
        gtk_expander_set_expanded(find(window, "all"), TRUE);
        settle();
        undo_and_point_at(find_row(find(window, "moves_card"), ROWS[i].text));
        assert_drawn("BR");
        g_assert_cmpuint(count_faded_edges(), ==, ROWS[i].falling);
    }
}

static void test_symbols_are_defined(void)
{
    driver_open("GBRBRB");
    gpointer label = find_type(gtk_widget_get_last_child(gtk_list_box_row_get_child(
                                   find_row(find(window, "steps_card"), "= ε"))),
                               "CwMathLabel");

    move_to(label, (CwPoint){8, 8});
    xdotool("mousemove_relative 2 0");
    WAIT_UNTIL(g_object_get_data(label, "definitions"));
    gpointer box = adw_clamp_get_child(g_object_get_data(label, "definitions"));
    assert_contains(cw_math_label_get(CW_MATH_LABEL(gtk_widget_get_first_child(box))),
                    "\\parallel 0");
}

/* Left can win, but not by cutting at the ground. */
static void test_the_move_that_lost(void)
{
    driver_open("BRB + RB");
    click(find(window, "play_button"));
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    WAIT_UNTIL(!cw_page_is_thinking(page));
    settle();
    assert_shows(find(window, "blunder"), "Move 1 lost the game; the way to win was to cut ");
    click(find(window, "blunder"));
    g_assert_cmpuint(cw_page_get_match(page)->shown, ==, 0);
    g_assert_cmpuint(cw_page_get_marks(page)->selected.edge, >, 1);
}

static void assert_fits(GtkWidget *toplevel)
{
    g_assert_cmpint(gtk_widget_get_width(toplevel), <=, 640);
    g_assert_cmpint(gtk_widget_get_height(toplevel), <=, 480);
}

static void test_all_fits_a_small_screen(void)
{
    static const char *const DIALOGS[][2] = {
        {"export", "CwExportDialog"},   {"add-puzzles", "CwExercisesDialog"},
        {"calculator", "CwCalculator"}, {"hetyei", "CwHetyeiDialog"},
        {"shortcuts", "CwShortcuts"},   {"how-to-play", "AdwWindow"},
    };

    g_settings_set(cw_settings(), "window-size", "(ii)", 640, 480);
    driver_open("BR[RB[B]RB]BR");
    assert_fits(GTK_WIDGET(window));
    for (gsize i = 0; i < G_N_ELEMENTS(DIALOGS); i++) {
        g_action_group_activate_action(G_ACTION_GROUP(window), DIALOGS[i][0], NULL);
        assert_fits(await_dialog(DIALOGS[i][1]));
        xdotool("key Escape");
    }
    driver_close();
    g_settings_reset(cw_settings(), "window-size");
}

static void test_a_copied_figure_comes_with_a_png(void)
{
    driver_open("BR");
    g_settings_set_string(cw_settings(), "export-format", "svg");
    click(find(window, "export_button"));
    click(find(await_dialog("CwExportDialog"), "copy_button"));

    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(window));
    WAIT_UNTIL(gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard),
                                                     "image/svg+xml"));
    g_assert_true(
        gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"));
    g_settings_reset(cw_settings(), "export-format");
}

static void assert_left_is(gpointer label, guint32 rgb)
{
    GdkRGBA colour;

    gtk_style_context_get_color(gtk_widget_get_style_context(label), &colour);
    g_assert_cmpfloat_with_epsilon(colour.red * 255, (float)(rgb >> 16), 1);
}

static void test_following_the_dark_style(void)
{
    AdwStyleManager *manager = adw_style_manager_get_default();

    driver_open("B");
    for (guint changes = 1; changes <= 4; changes++) {
        CwTheme theme = {.dark = changes % 2 == 1};
        AdwColorScheme scheme =
            theme.dark ? ADW_COLOR_SCHEME_PREFER_DARK : ADW_COLOR_SCHEME_DEFAULT;

        adw_style_manager_set_color_scheme(manager, scheme);
        settle();
        g_assert_cmpint(adw_style_manager_get_color_scheme(manager), ==, scheme);
        assert_left_is(find_label(window, "Left wins"), cw_theme_rgb(&theme, CW_INK_BLUE));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/panel/dark-style", test_following_the_dark_style);
    g_test_add_func("/panel/explore", test_exploring_a_sum);
    g_test_add_func("/panel/pages", test_a_long_list_turns_pages);
    g_test_add_func("/panel/stale-row", test_pointing_at_a_row_that_is_about_to_go);
    g_test_add_func("/panel/symbols", test_symbols_are_defined);
    g_test_add_func("/panel/blunder", test_the_move_that_lost);

    g_test_add_func("/panel/small-screen", test_all_fits_a_small_screen);
    g_test_add_func("/panel/copy", test_a_copied_figure_comes_with_a_png);

    g_test_add_func("/panel/aligned", test_the_equals_signs_are_aligned);
    g_test_add_func("/panel/wins-first", test_winning_moves_do_not_wait_for_the_value);
    return driver_run();
}
