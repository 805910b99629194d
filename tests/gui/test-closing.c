/* Every way of closing a window, with every answer to "Save Changes?". */
#include "cw-settings.h"
#include "driver.h"

static void close_by(guint way)
{
    GtkWidget *bar = find_type(window, "AdwHeaderBar");

    if (way == 0) /* the close button is the last thing in the header bar */
        click_at(bar, (CwPoint){gtk_widget_get_width(bar) - 22, gtk_widget_get_height(bar) / 2.0});
    else
        xdotool("key %s", way == 1 ? "ctrl+w" : "ctrl+q");
}

static void test_with_a_file(void)
{
    for (guint way = 0; way < 3; way++) {
        g_autofree char *path = open_file("work.clockwise", "B\n");

        xdotool("key g");
        close_by(way);
        answer("Save Changes?", "Cancel");
        close_by(way);
        answer("Save Changes?", "Discard");
        WAIT_UNTIL(!window);
        assert_file(path, "B\n");

        g_free(open_file("work.clockwise", "B\n"));
        xdotool("key g");
        close_by(way);
        answer("Save Changes?", "Save");
        WAIT_UNTIL(!window);
        assert_file(path, "# clockwise 1\n[B]G\n");
    }
}

static void test_straight_after_saving(void)
{
    g_autofree char *path = open_file("quick.clockwise", "B\n");

    xdotool("key --delay 0 g ctrl+s ctrl+w");
    WAIT_UNTIL(!window);
    assert_file(path, "# clockwise 1\n[B]G\n");
}

static void test_through_a_conflict(void)
{
    g_autofree char *path = open_file("both.clockwise", "B\n");

    g_free(write_file("both.clockwise", "R\n"));
    xdotool("key g ctrl+w");
    await_dialog("GtkMessageDialog");
    xdotool("key Return");
    answer("The File Has Changed", "Keep Both");
    WAIT_UNTIL(!window);
    assert_file(path, "# clockwise 1\nR\n[B]G\n");
}

static gboolean has_said(const char *part)
{
    g_autofree char *text = shown_text(find(window, "toast"));

    return strstr(text, part) != NULL;
}

static void test_with_the_last_copy(void)
{
    g_autofree char *path = open_file("last.clockwise", "# clockwise 1\nB\nR\n");

    g_free(write_file("last.clockwise", "# clockwise 1\nB\nR\nG\n"));
    WAIT_UNTIL(has_said("has been changed elsewhere"));
    xdotool("key ctrl+s");
    g_assert_true(has_said("Page 3 was added or changed elsewhere"));
    xdotool("key ctrl+z");
    g_assert_true(has_said("undid changes that were made elsewhere"));
    xdotool("key ctrl+y");

    g_free(write_file("last.clockwise", "# clockwise 1\nB\n"));
    WAIT_UNTIL(has_said("Pages have gone"));
    xdotool("key ctrl+w");
    answer("may hold their last copy", "Save");
    answer("The File Has Changed", "Keep Pages");
    WAIT_UNTIL(!window);
    assert_file(path, "# clockwise 1\nB\nR\nG\n");
}

static void test_with_dialogs_open(void)
{
    driver_open("GB");
    xdotool("key ctrl+k");
    await_dialog("CwCalculator");
    focus_window(window);
    xdotool("key ctrl+w");
    WAIT_UNTIL(!window && !find_dialog(NULL));
}

static void test_and_reopening_narrow(void)
{
    g_settings_set(cw_settings(), "window-size", "(ii)", 620, 460);
    for (guint launch = 0; launch < 2; launch++) {
        driver_open("BR");
        g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 620);
        assert_painted(window);
        click(find(window, "menu_button"));
        assert_shows(window, "Learn");
        xdotool("key Escape");
        xdotool("key ctrl+w");
        WAIT_UNTIL(!window);
    }
    g_settings_reset(cw_settings(), "window-size");
}

static void test_without_a_file(void)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "new.clockwise", NULL);

    driver_open("0");
    check_leaks_early();
    xdotool("key g ctrl+w");
    answer("Save Changes?", "Save");
    choose_file(path);
    WAIT_UNTIL(!window);
    assert_file(path, "# clockwise 1\nG\n");
}

/* GTK may keep a widget alive for a while, and an answer may arrive in that time. */
static void test_a_view_that_outlives_its_window(void)
{
    driver_open("BR");
    xdotool("key ctrl+i");

    g_autoptr(CwDocument) document = g_object_ref(cw_window_get_document(window));
    g_autoptr(GtkWidget) view = g_object_ref(find(window, "explain"));
    g_autofree char *before = shown_text(view);

    driver_close();
    g_assert_null(gtk_widget_get_root(view));
    replace_drawing(cw_document_get_page(document), position_of("GGB"), 0);

    g_autofree char *after = shown_text(view);
    g_assert_cmpstr(after, ==, before);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/closing/with-a-file", test_with_a_file);
    g_test_add_func("/closing/after-saving", test_straight_after_saving);
    g_test_add_func("/closing/conflict", test_through_a_conflict);
    g_test_add_func("/closing/last-copy", test_with_the_last_copy);
    g_test_add_func("/closing/dialogs", test_with_dialogs_open);
    g_test_add_func("/closing/narrow", test_and_reopening_narrow);
    g_test_add_func("/closing/without-a-file", test_without_a_file);
    g_test_add_func("/closing/outliving", test_a_view_that_outlives_its_window);
    return driver_run();
}
