/* The Explain view, by mouse and by keyboard. */
#include "driver.h"

#include "cw-canvas-private.h"
#include "cw-settings.h"

static CwExplanation *explanation(void)
{
    return cw_page_get_explanation(page);
}

/* Picture 0 of a line is its subject. */
static GtkWidget *picture(guint line, guint index)
{
    GtkWidget *row = gtk_widget_get_first_child(find(window, "lines"));

    for (; !gtk_widget_has_css_class(row, "line") || line-- > 0;
         row = gtk_widget_get_next_sibling(row))
        continue;

    GtkWidget *button = gtk_widget_get_first_child(find_type(row, "CwBreakdownView"));
    while (index-- > 0)
        button = gtk_widget_get_next_sibling(button);
    return button;
}

static void test_why_a_half(void)
{
    driver_open("BR");
    gpointer card = find(window, "reason_card");

    click(find(window, "apart_button"));
    click(find(window, "next_button"));
    click(find(window, "next_button"));
    assert_shows(card, "what stands on it is worth -1. Together they are {0 | } : (-1).");
    assert_shows(card, "Left’s best move, cut 1, leaves 0.");
    assert_shows(card, "So Left wins whoever starts");
    g_assert_true(gtk_widget_get_mapped(find(card, "number_line")));
    click(find_label(card, "The same by formula"));
    assert_shows(card, "van Roode");

    click(find(card, "check_button"));
    assert_drawn("BR + BR + R");
    assert_shows(find(window, "claim"), "2 · 1/2 - 1 = 0");
    click(find(window, "resume_button"));
    assert_drawn("BR");
    assert_shows(card, "{0 | 1} = 1/2");
    xdotool("key Left");
    assert_shows(card, "{ | 0} = -1");
}

static void test_the_tree_stays_and_the_star_is_explained_once(void)
{
    guint paragraphs = 0;

    driver_open("G[BR]B[G]RG");
    click(find(window, "explain_button"));
    while (cw_explanation_can_walk(explanation(), 1)) {
        click(find(window, "next_button"));

        g_autofree char *text = shown_text(find(window, "reason_card"));
        paragraphs += strstr(text, "The star * =") != NULL;
        g_assert_true(gtk_widget_get_mapped(find(window, "locator")));
    }
    g_assert_cmpuint(paragraphs, ==, 1);
    assert_shows(find(window, "reason_card"), "{0, ^* | 0, ^*, {0, ^* | 0, ^*}}\n");
    assert_shows(find(window, "reason_card"), "So the first player wins");
}

static void test_opening_branches_and_exporting_them(void)
{
    driver_open("BR[RB[B]RB]BR");
    click(find(window, "explain_button"));
    click(picture(0, 3));
    assert_shows(find(window, "lines"), "S3, the branches of M3");
    click(picture(1, 3));
    g_assert_cmpstr(cw_explanation_get_breakdown(explanation(), 2)->subject.name, ==, "S_{3,3}");
    click(find(window, "dominoes_button"));
    click(picture(1, 0));
    assert_shows(find(window, "reason_card"), "{-1/2 | -1/4} = -3/8");

    xdotool("key ctrl+e");
    gpointer dialog = await_dialog("CwExportDialog");
    assert_shows(dialog, "The open lines");
    g_assert_true(gtk_check_button_get_active(find(dialog, "dominoes")));
    WAIT_UNTIL(gtk_picture_get_paintable(find(dialog, "preview")));
    xdotool("key Escape");
}

static void test_a_mirror_is_the_reason(void)
{
    driver_open("hackenbush: (0,1,B)(0,2,R)(1,2,G)(1,2,G)(0,3,B)(3,4,R)");
    click(find(window, "explain_button"));
    assert_shows(find(window, "reason_card"), "pairs edge 1 with 2, 3 with 4.");
    click(find(window, "next_button"));
    assert_tree(cw_explanation_get_breakdown(explanation(), 1)->subject.position, "hackenbush: BR");
}

static void test_worse_numbers_are_set_aside(void)
{
    driver_open("hackenbush: (0,1,B)(1,2,G)(2,0,B)(1,3,R)(3,2,B)");
    click(find(window, "explain_button"));
    assert_shows(find(window, "reason_card"), "a worse number");
}

/* The infinitesimal of this grid is past the budget. */
static void test_the_number_comes_before_the_value(void)
{
    g_autoptr(GPtrArray) cases = read_cases("mixed-graphs.tsv");
    g_autofree char *text =
        g_strconcat("hackenbush: ", ((char **)cases->pdata[cases->len - 1])[1], NULL);

    driver_open(text);
    assert_shows(find(window, "value_card"), "0 plus an infinitesimal that is confused with 0");
    assert_shows(find(window, "value_card"), "First player wins");
}

static guint count_inked(const char *canvas, CwInk ink)
{
    const CwScene *scene = cw_canvas_scene(find(window, canvas));
    guint count = 0;

    for (guint i = 0; i < scene->shapes->len; i++)
        count += cw_scene_shape(scene, i)->ink == ink;
    return count;
}

static void assert_third_part_is_lit(void)
{
    g_assert_cmpuint(count_inked("drawing", cw_tint(CW_INK_LIT_TINT, 3)), ==, 7);
    g_assert_cmpuint(count_inked("row", cw_tint(CW_INK_LIT_TINT, 3)), ==, 1);
    g_assert_true(gtk_widget_has_css_class(find_row(find(window, "steps_card"), "M3\n"), "lit"));
    move_to(find(window, "value_card"), (CwPoint){5, 5});
    g_assert_cmpuint(count_inked("drawing", cw_tint(CW_INK_LIT_TINT, 3)), ==, 0);
}

static void test_pointing_lights_a_part_everywhere(void)
{
    driver_open("BR[RB[B]RB]BR");
    move_to(find(window, "drawing"), locate("drawing", CW_TARGET_EDGE, 0, 5));
    assert_third_part_is_lit();
    move_to(find(window, "row"), locate("row", CW_TARGET_LEFT_SPOT, 0, 4));
    assert_third_part_is_lit();
    move_to(find_row(find(window, "steps_card"), "M3\n"), (CwPoint){20, 10});
    assert_third_part_is_lit();
    click_target("drawing", CW_TARGET_PART, 0, 8);
    assert_shows(find(window, "reason_card"), "{-3/8 | 0} = -1/4");
}

static void test_the_reason_comes_under_the_line_on_a_small_screen(void)
{
    g_settings_set(cw_settings(), "window-size", "(ii)", 640, 480);
    driver_open("hackenbush: (0,1,G)(1,2,G)(2,0,G)");
    xdotool("key ctrl+i");
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 640);
    assert_shows(find(window, "explain"), "By the fusion principle");
    driver_close();
    g_settings_reset(cw_settings(), "window-size");
}

static void test_a_drawn_graph_shows_its_notation_when_asked(void)
{
    driver_open("hackenbush: drawing(B 0,0 0,60)");
    gpointer entry = find(find(window, "notation"), "entry");

    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "");
    click(entry);
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "B");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/explain/half", test_why_a_half);
    g_test_add_func("/explain/branches", test_opening_branches_and_exporting_them);
    g_test_add_func("/explain/mirror", test_a_mirror_is_the_reason);
    g_test_add_func("/explain/set-aside", test_worse_numbers_are_set_aside);
    g_test_add_func("/explain/number-first", test_the_number_comes_before_the_value);
    g_test_add_func("/explain/lit", test_pointing_lights_a_part_everywhere);
    g_test_add_func("/explain/small-screen",
                    test_the_reason_comes_under_the_line_on_a_small_screen);
    g_test_add_func("/explain/notation", test_a_drawn_graph_shows_its_notation_when_asked);
    g_test_add_func("/explain/walk", test_the_tree_stays_and_the_star_is_explained_once);
    return driver_run();
}
