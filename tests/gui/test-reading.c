/* Text that may be read in two ways, and the names of infinitesimals in copied working. */
#include "driver.h"

static void read_as_edges(const char *ground)
{
    gpointer dialog = await_dialog("CwListDialog");

    assert_shows(dialog, "No edge touches the ground");
    g_assert_false(gtk_widget_is_sensitive(find(dialog, "read_button")));
    click(find(dialog, "ground"));
    xdotool("type '%s'", ground);
    click(find(dialog, "read_button"));
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);
}

static void test_typed_pairs_can_be_read_as_edges(void)
{
    driver_open("hackenbush: B");
    xdotool("key ctrl+l ctrl+a type '(1,2)(1,3)(3,4)'");
    assert_drawn("hackenbush: BBB");
    assert_shows(window, "were read as dominoes");
    click(find(window, "read_as"));
    read_as_edges("1");
    assert_drawn("hackenbush: [G]GG");
    g_assert_false(gtk_widget_get_visible(find(window, "read_as")));
    xdotool("key ctrl+z");
    assert_drawn("hackenbush: BBB");
}

static void test_a_file_without_a_ground_asks_for_it(void)
{
    g_autofree char *path = write_file("rooted.txt", "1 2 R\n2 3 B\n1 3 B\n");
    g_autoptr(GFile) file = g_file_new_for_path(path);

    driver_open("B");
    cw_window_open_file(window, file);
    read_as_edges("1");
    assert_drawn("hackenbush: :aRBB:a");
    assert_shows(window, "read as ordinary Hackenbush");
    g_assert_false(cw_page_can_travel(page, -1));
}

/* The lines of a file that names no rules must not change their game when they are saved. */
static void test_what_took_the_rules_of_the_window_is_saved_with_them(void)
{
    g_autofree char *path = write_file("plain.txt", "# Mine\nB[B]R # One\n");
    g_autofree char *saved = g_build_filename(g_get_home_dir(), "plain.clockwise", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    driver_open("hackenbush: B");
    cw_window_open_file(window, file);
    settle();
    assert_drawn("hackenbush: B[B]R");
    xdotool("key ctrl+s");
    choose_file(saved);
    assert_file(saved, "# clockwise 2\n# Mine\nhackenbush: B[B]R  # One\n");
}

static void test_copied_working_has_the_names_on_screen(void)
{
    driver_open("GGGBBB");

    g_autofree char *shown = shown_text(find(window, "steps_card"));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.copy-working", NULL);
    settle();

    g_autofree char *copied = clipboard_text();
    g_auto(GStrv) lines = g_strsplit(shown, "\n", -1);
    guint compared = 0;

    /* A row has three lines: its name, its sum and its result. */
    for (char **line = lines; *line; line++)
        if (g_str_has_prefix(*line, "= ") && strstr(*line, "ε")) {
            g_autofree char *result = g_strconcat(" ", *line, "\n", NULL);
            g_autofree char *start = g_strdup_printf("\n%s :", line[-2]);
            const char *step = strstr(copied, start);

            g_assert_nonnull(step);
            g_assert_true(step &&
                          strstr(step, result) + strlen(result) == strchr(step + 1, '\n') + 1);
            compared++;
        }
    g_assert_cmpuint(compared, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/reading/typed", test_typed_pairs_can_be_read_as_edges);
    g_test_add_func("/reading/ground", test_a_file_without_a_ground_asks_for_it);
    g_test_add_func("/reading/rules", test_what_took_the_rules_of_the_window_is_saved_with_them);
    g_test_add_func("/reading/names", test_copied_working_has_the_names_on_screen);
    return driver_run();
}
