/* Writing pages in the window, and reading them. */
#include "cw-limits.h"
#include "driver.h"

static void choose_picture(const char *item)
{
    click(find(window, "picture_button"));
    click(find_label(find(window, "picture_menu"), item));
}

static gboolean is_shown(const char *id)
{
    return gtk_widget_get_mapped(find(window, id));
}

static void test_a_lecture_is_written_and_read(void)
{
    static const char LECTURE[] = "# clockwise 4\n"
                                  "BR  # A half\n"
                                  "> Red is *above* blue, so $G > 0$.\n"
                                  "@show tree parts\n\n"
                                  "BR + BR == B  # Two halves\n";
    g_autofree char *path = open_file("lecture.clockwise", "# clockwise 1\nB\n");

    g_assert_false(is_shown("page_view"));
    click(find(window, "menu_button"));
    click(find_label(find(window, "header"), "Write on This Page"));
    xdotool("type 'A half'");
    xdotool("key Return type 'Red is *above* blue, so $G > 0$.'");
    assert_drawn("B");
    xdotool("key ctrl+z");
    g_assert_null(cw_page_get_body(page)->prose);
    g_assert_cmpstr(cw_page_get_title(page).text, ==, "A half");
    g_assert_true(is_shown("placeholder"));
    xdotool("key ctrl+shift+z ctrl+l End type R");
    choose_picture("Its Dominoes");

    click(find(window, "new_button"));
    xdotool("type 'Two halves'");
    xdotool("key ctrl+l type 'BR + BR == R'");
    assert_shows(find(window, "page_picture"), "This is false");
    xdotool("key BackSpace type B");
    click(find(window, "done_button"));
    xdotool("key ctrl+s");
    assert_file(path, LECTURE);

    g_free(open_file("lecture.clockwise", LECTURE));
    assert_shows(find(window, "page_view"), "Red is above blue, so G > 0.");
    assert_shows(find(window, "footer"), "1 of 2");
    g_assert_false(is_shown("notation") || is_shown("row"));
    click(find(window, "next_page_button"));
    g_assert_true(is_shown("page_picture") && !is_shown("drawing"));
}

static void test_new_pages_keep_the_rules(void)
{
    g_autofree char *path = open_file("sheet.clockwise", "# clockwise 4\n@page\n\nhackenbush: B\n");

    assert_shows(find(window, "footer"), "sheet.clockwise");
    click(find(window, "write_button"));
    xdotool("type A");
    xdotool("key Tab type Words");
    assert_shows(find(window, "footer"), "• sheet.clockwise");
    g_assert_cmpuint(g_list_model_get_n_items(gtk_drop_down_get_model(
                         find(find_type(window, "CwQuestionForm"), "kind"))),
                     ==, 2);
    click(find(window, "new_button"));
    choose_picture("An Equation");
    g_assert_cmpstr(gtk_editable_get_text(find(find(window, "notation"), "entry")), ==,
                    "B + B == BB");
    xdotool("key ctrl+a type '[B]B == 2'");
    click(find(window, "new_button"));
    xdotool("key ctrl+l type R");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 4\n@page  # A\n> Words\n\nhackenbush: [B]B == 2\n"
                      "hackenbush: R\nhackenbush: B\n");
}

static void test_a_document_starts_with_an_equation(void)
{
    driver_open("hackenbush: BR");
    cw_document_set_sample(cw_window_get_document(window), TRUE);
    click(find(window, "menu_button"));
    click(find_label(find(window, "header"), "New Page with an Equation"));
    xdotool("type '[B]B == 2'");
    g_assert_cmpstr(cw_page_get_record(page)->text, ==, "hackenbush: [B]B == 2");
    g_assert_cmpuint(cw_document_count(cw_window_get_document(window)), ==, 1);

    driver_open("BR");
    cw_document_set_sample(cw_window_get_document(window), TRUE);
    xdotool("key ctrl+j");
    g_assert_cmpuint(cw_document_count(cw_window_get_document(window)), ==, 2);
}

static void test_a_refused_line_is_not_dropped_in_silence(void)
{
    g_free(open_file("equation.clockwise", "# clockwise 4\nB + B == BB\n"));
    click(find(window, "write_button"));
    xdotool("key ctrl+l End type '['");
    click(find(window, "done_button"));
    assert_shows(window, "Your line has a mistake");
    g_assert_cmpstr(cw_page_get_record(page)->text, ==, "B + B == BB");
}

static void test_a_closed_list_takes_no_click(void)
{
    driver_open("BR");
    xdotool("key ctrl+F2");

    gpointer form = find_type(window, "CwQuestionForm");

    click(find(form, "kind"));
    click(find_label(find_type(form, "GtkListView"), "Say who wins"));
    click(find(form, "after"));
    xdotool("type Half");
    g_assert_cmpstr(cw_page_get_body(page)->after, ==, "Half");
}

static void test_the_field_of_prose_grows(void)
{
    driver_open("BR");
    xdotool("key ctrl+F2 Return a Return b Return c");
    xdotool("key Return");

    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(find(window, "prose_field"));

    WAIT_UNTIL(gtk_adjustment_get_upper(scroll) <= gtk_adjustment_get_page_size(scroll));
    g_assert_cmpfloat(gtk_adjustment_get_value(scroll), ==, 0);
}

static void test_the_field_of_prose_leaves_room_for_the_tools(void)
{
    g_autofree char *text = repeat("# clockwise 4\nBR\n", "> Words\n", 12, "\nB\n");

    g_free(open_file("tall.clockwise", text));
    xdotool("key ctrl+F2");

    int tall = gtk_widget_get_height(find(window, "prose_field"));

    g_assert_cmpint(gtk_widget_get_height(find(window, "tree_area")), >,
                    gtk_widget_get_height(find(window, "tools")));
    xdotool("key Escape ctrl+Next");
    xdotool("key ctrl+F2");
    WAIT_UNTIL(gtk_widget_get_height(find(window, "prose_field")) < tall);
}

static void test_long_prose_leaves_room(void)
{
    g_autofree char *text =
        repeat("# clockwise 4\nBR\n> ", "Words and ", CW_MAX_PAGE_CHARACTERS / 10 - 1, "the end\n");

    g_free(open_file("long.clockwise", text));
    g_assert_cmpint(gtk_widget_get_height(find(window, "draw")), >,
                    gtk_widget_get_height(find(window, "page_view")));
    click(find(window, "write_button"));
    xdotool("key Return ctrl+End type ings.");
    g_assert_true(g_str_has_suffix(cw_page_get_body(page)->prose, "the ending"));
    assert_shows(find(window, "notes"), "characters");
}

static void test_a_line_of_the_calculator_stands_alone(void)
{
    driver_open("BR");
    xdotool("key ctrl+k");

    gpointer dialog = await_dialog("CwCalculator");

    xdotool("type 'H := B'");
    xdotool("key Return type 'G + G = H'");
    click(find(dialog, "more_button"));
    click(find_label(dialog, "Keep as a Page"));
    g_assert_cmpint(cw_page_get_kind(page), ==, CW_RECORD_EQUATION);
    g_assert_cmpstr(cw_page_get_record(page)->text, ==, "G := BR; H := B; G + G = H");
    g_assert_false(gtk_widget_get_visible(find(find(window, "page_picture"), "fault")));
}

static void open_course(void)
{
    driver_open("0");
    click(find(window, "learn_button"));
    click(find_label(find(window, "header"), "The Course"));
}

static void test_the_course_goes_on_where_it_was_left(void)
{
    open_course();
    assert_shows(find(window, "footer"), "1 of");
    click(find(window, "next_page_button"));
    open_course();
    assert_shows(find(window, "footer"), "2 of");
}

static double hidden_height(gpointer scroller)
{
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(scroller);

    return gtk_adjustment_get_upper(scroll) - gtk_adjustment_get_page_size(scroll);
}

static void test_a_small_window_has_the_whole_question(void)
{
    open_course();
    gtk_window_set_default_size(GTK_WINDOW(window), 640, 480);
    WAIT_UNTIL(cw_window_get_state(window)->low);

    CwDocument *course = cw_window_get_document(window);
    gpointer prose = find(find(window, "page_view"), "scroller");

    for (guint i = 0; i < cw_document_count(course); i++) {
        const CwRecord *record = cw_page_get_record(cw_document_page_at(course, i));

        /* Dominoes and parts take the most room. */
        if (!record->body->ask ||
            (record->body->shows == CW_SHOWS_TREE && !g_str_equal(record->body->ask, "parts")))
            continue;
        cw_document_go_to(course, i);
        settle();
        g_test_message("%s", record->title);
        g_assert_true(is_shown("dock"));
        g_assert_cmpfloat(hidden_height(find(window, "dock")), <, 1);
        g_assert_true(hidden_height(prose) < 1 || gtk_widget_get_height(prose) >= 80);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/writing/lecture", test_a_lecture_is_written_and_read);
    g_test_add_func("/writing/rules", test_new_pages_keep_the_rules);
    g_test_add_func("/writing/equation", test_a_document_starts_with_an_equation);
    g_test_add_func("/writing/list", test_a_closed_list_takes_no_click);
    g_test_add_func("/writing/growing", test_the_field_of_prose_grows);
    g_test_add_func("/writing/long", test_long_prose_leaves_room);
    g_test_add_func("/writing/calculator", test_a_line_of_the_calculator_stands_alone);
    g_test_add_func("/writing/course", test_the_course_goes_on_where_it_was_left);
    g_test_add_func("/writing/small", test_a_small_window_has_the_whole_question);
    g_test_add_func("/writing/refused", test_a_refused_line_is_not_dropped_in_silence);
    g_test_add_func("/writing/tools", test_the_field_of_prose_leaves_room_for_the_tools);
    return driver_run();
}
