/* Answering and setting questions. */
#include "cw-canvas-private.h"
#include "cw-tex.h"
#include "driver.h"

static CwViewState *state;

static void open_pages(const char *lines)
{
    g_autofree char *text = g_strconcat("# clockwise 4\n", lines, NULL);

    g_free(open_file("questions.clockwise", text));
    state = cw_window_get_state(window);
}

static gpointer in_panel(const char *id)
{
    return find(find(window, "side"), id);
}

static void assert_unmodified(void)
{
    g_assert_false(cw_document_file_is_modified(cw_window_get_file(window)));
}

static void test_a_wrong_value_is_refuted_by_play(void)
{
    open_pages("BR\n@ask value\n@hint Take two copies.\n@after Each is half a move.\n\n"
               "BR + R\n@ask winner\n");
    xdotool("key 1 Return");
    assert_shows(in_panel("verdict_card"), "1 is too high");
    click(in_panel("refute_button"));
    assert_tree(cw_page_get_match(page)->start, "BR + R");
    WAIT_UNTIL(!cw_page_is_thinking(page));
    settle();
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    WAIT_UNTIL(cw_match_is_over(cw_page_get_match(page)));
    settle();
    assert_shows(in_panel("verdict_card"), "You lost");
    click(in_panel("back_button"));
    click(in_panel("next_hint"));
    assert_shows(window, "Take two copies.");
    xdotool("key ctrl+a 1 slash 2 Return");
    assert_shows(in_panel("verdict_card"), "Each is half a move.");
    g_assert_true(cw_page_is_done(page));

    xdotool("key Return");
    click(find_label(window, "Whoever moves first"));
    g_assert_true(state->asking);
    click(find_label(window, "Right, whoever starts"));
    g_assert_true(cw_page_is_done(page));
    assert_unmodified();
}

static void test_cutting_and_drawing_in_a_narrow_window(void)
{
    open_pages("B + BR + R\n@ask move left\n\n0\n@ask build 1\n");
    gtk_window_set_default_size(GTK_WINDOW(window), 640, 480);
    WAIT_UNTIL(!state->shows_panel);
    settle();
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    assert_shows(find(window, "dock"), "That move loses");
    click_target("drawing", CW_TARGET_EDGE, 1, 1);
    assert_shows(find(window, "dock"), "That is right");
    assert_drawn("B + BR + R");
    click(find(find(window, "dock"), "onward_button"));
    xdotool("key r ctrl+Return");
    g_assert_true(state->asking);
    xdotool("key ctrl+z b ctrl+Return");
    g_assert_true(cw_page_is_done(page));
    assert_unmodified();
}

static void test_a_refusal_goes_with_its_drawing(void)
{
    open_pages("(1,2)\n@ask tree\n\n@page  # The end\n");
    xdotool("key ctrl+Return");
    assert_shows(find(find_type(find(window, "side"), "CwResponseCard"), "problem"),
                 "Draw the tree first");
    xdotool("key b");
    g_assert_false(
        gtk_widget_get_visible(find(find_type(find(window, "side"), "CwResponseCard"), "problem")));
    xdotool("key ctrl+Next");
    assert_shows(find(window, "footer"), "1 question is left, on page 1");
    xdotool("key ctrl+Prior");
    xdotool("key ctrl+Return");
    xdotool("key ctrl+Next");
    assert_shows(find(window, "footer"), "Every question is answered");
    click(find(window, "new_button"));
    g_assert_false(gtk_widget_get_visible(find(window, "intro")));
}

/* The words of the window, and those on its canvases. */
static char *all_text(void)
{
    g_autofree char *words = shown_text(window);
    GString *text = g_string_new(words);

    for (const char *const *id = (const char *[]){"drawing", "row", NULL}; *id; id++) {
        CwCanvas *canvas = find(window, *id);
        const CwScene *scene =
            gtk_widget_get_mapped(GTK_WIDGET(canvas)) ? cw_canvas_scene(canvas) : NULL;

        for (guint i = 0; scene && i < scene->shapes->len; i++) {
            const CwShape *shape = cw_scene_shape(scene, i);
            g_autofree char *plain =
                shape->kind == CW_SHAPE_TEXT ? cw_tex_to_plain(shape->text) : g_strdup("");

            g_string_append_printf(text, "%s\n", plain);
        }
        if (scene)
            g_string_append(text, cw_canvas_private(canvas)->description);
    }
    return g_string_free(text, FALSE);
}

/* Whether the value of the position of the next test, its winner, a move or a part is told. */
static gboolean tells(void)
{
    g_autofree char *text = all_text();

    return g_regex_match_simple("5/8|Left wins|value is|cut \\d|M\\d ?= ?\\S", text, 0, 0);
}

static void test_nothing_gives_an_answer_away(void)
{
    static const char *const ASKS[] = {"winner", "value", "move left", "build 3/4", "parts",
                                       "tree",   "row",   "normal",    "open"};
    static const char *const ACTIONS[] = {
        "win.copy-image", "win.copy-tikz",         "win.copy-value", "win.copy-working",
        "win.normalize",  "win.explain-bijection", "win.balance",    "view.hide-values"};
    static const char ROW[] = "(2,4)(7,3)(4,6)(9,5)";
    g_autoptr(GString) lines = g_string_new(NULL);

    G_STATIC_ASSERT(G_N_ELEMENTS(ASKS) == CW_N_QUESTION_KINDS);
    for (gsize i = 0; i < G_N_ELEMENTS(ASKS); i++)
        g_string_append_printf(lines, "%s\n@show tree dominoes parts\n@ask %s\n\n", ROW, ASKS[i]);
    open_pages(lines->str);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "untouched");
    for (guint i = 0; i < G_N_ELEMENTS(ASKS); i++) {
        cw_document_go_to(state->document, i);
        if (state->editable)
            replace_drawing(page, position_of(ROW), 0);
        for (gsize k = 0; k < G_N_ELEMENTS(ACTIONS); k++)
            gtk_widget_activate_action(GTK_WIDGET(window), ACTIONS[k], NULL);
        settle();
        g_assert_false(tells());
        g_assert_cmpint(state->mode, ==, CW_MODE_DRAW);
        assert_row(cw_page_get_position(page), ROW);
        if (cw_attempt_is_drawn(state->attempt))
            g_assert_cmpint(gtk_widget_get_mapped(find(window, "drawing")), !=,
                            gtk_widget_get_mapped(find(window, "row")));

        g_object_set(state, "mode", CW_MODE_PLAY, NULL);
        g_object_set(state, "hide-values", FALSE, NULL);
        settle();
        g_assert_false(tells());
        g_assert_false(
            gtk_widget_get_sensitive(find(find_type(window, "CwPlayCard"), "hint_button")));
        g_object_set(state, "mode", CW_MODE_DRAW, NULL);
    }

    g_autofree char *copied = clipboard_text();

    g_assert_cmpstr(copied, ==, "untouched");
    click(in_panel("give_up_button"));
    g_assert_true(tells());
    assert_unmodified();
}

static void test_setting_a_question(void)
{
    driver_open("BRR");
    state = cw_window_get_state(window);
    g_object_set(state, "writing", TRUE, NULL);
    settle();
    gtk_drop_down_set_selected(in_panel("kind"), 1 + CW_QUESTION_BUILD);
    settle();
    assert_shows(in_panel("ask_fault"), "Say which value to build");
    click(in_panel("target"));
    xdotool("key 1 slash 4 Tab 3");
    g_assert_cmpstr(cw_page_get_body(page)->ask, ==, "build 1/4 in 3");
    click(in_panel("add_hint_button"));
    xdotool("type Halve");
    g_assert_cmpstr(cw_page_get_body(page)->hints[0], ==, "Halve");
    xdotool("key ctrl+z ctrl+z");
    g_assert_null(cw_page_get_body(page)->hints[0]);
    g_assert_cmpstr(gtk_editable_get_text(in_panel("most_edges")), ==, "");
    g_object_set(state, "writing", FALSE, NULL);
    settle();
    g_assert_true(state->asking);
    g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 0);
    assert_tree(cw_page_get_record(page)->position, "BRR");
}

static void test_the_pencil_asks_first(void)
{
    open_pages("BR\n@ask value\n@hint Take two copies.\n");
    click(in_panel("next_hint"));
    click(find(window, "write_button"));

    gpointer alert = await_dialog("GtkMessageDialog");

    g_assert_false(state->writing);
    click(find_label(alert, "Write"));
    WAIT_UNTIL(state->writing);
    settle();
    g_assert_cmpint(gtk_widget_get_height(find_type(find(window, "side"), "GtkTextView")), >, 10);
    g_object_set(state, "writing", FALSE, NULL);
    settle();
    g_assert_cmpuint(state->attempt->hints, ==, 1);
    click(find(window, "write_button"));
    g_assert_true(state->writing);
}

static void test_an_equation_is_played_as_a_difference(void)
{
    open_pages("BR + BR == B\n");
    xdotool("key ctrl+3");
    WAIT_UNTIL(state->in_play);
    assert_tree(cw_page_get_match(page)->start, "BR + BR + R");
    xdotool("key ctrl+1");
    g_assert_cmpint(cw_page_get_kind(page), ==, CW_RECORD_EQUATION);
    assert_unmodified();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/questions/pencil", test_the_pencil_asks_first);
    g_test_add_func("/questions/equation", test_an_equation_is_played_as_a_difference);
    g_test_add_func("/questions/refuted", test_a_wrong_value_is_refuted_by_play);
    g_test_add_func("/questions/no-spoilers", test_nothing_gives_an_answer_away);
    g_test_add_func("/questions/setting", test_setting_a_question);
    g_test_add_func("/questions/narrow", test_cutting_and_drawing_in_a_narrow_window);
    g_test_add_func("/questions/refusal", test_a_refusal_goes_with_its_drawing);
    return driver_run();
}
