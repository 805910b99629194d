/* Files, the clipboard, and work that must not be lost. */
#include "driver.h"

#include <sys/resource.h>

static char *write_file(const char *name, const char *text)
{
    char *path = g_build_filename(g_get_home_dir(), name, NULL);

    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static void answer(const char *heading, const char *keys)
{
    assert_shows(await_dialog("AdwMessageDialog"), heading);
    xdotool("key %s", keys);
    WAIT_UNTIL(!find_dialog("AdwMessageDialog"));
    focus_window(window);
}

static void test_saving_one_of_several(void)
{
    g_autofree char *path =
        write_file("set.clockwise", "# Week 3\nBR # <b>first</b>\n3/8 # second\n");

    driver_open("0");
    xdotool("key ctrl+o");
    choose_file(path);
    gpointer chooser = await_dialog("CwGallery");
    assert_shows(chooser, "<b>first</b>");
    click(find(chooser, "tile"));
    focus_window(window);
    xdotool("key ctrl+t g ctrl+s");
    assert_file(path, "# clockwise 1\n# Week 3\n[BR]G  # <b>first</b>\n3/8 # second\n");

    g_free(write_file("set.clockwise", "RRR\n3/8 # second\n"));
    xdotool("key b ctrl+s");
    answer("The File Has Changed", "Escape");
    assert_file(path, "RRR\n3/8 # second\n");

    xdotool("key ctrl+w");
    answer("Save Changes?", "Escape");
    assert_drawn("[BR]GB");
}

static void test_a_failed_save(void)
{
    g_autofree char *path = write_file("full.clockwise", "BR\n");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    struct rlimit usual;

    driver_open("0");
    cw_window_open_file(window, file);
    xdotool("key g");
    /* As a full disk does, and for root too. */
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    xdotool("key ctrl+s");
    setrlimit(RLIMIT_FSIZE, &usual);
    answer("File too large", "Return");
    assert_file(path, "BR\n");
    assert_drawn("[BR]G");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\n[BR]G\n");
}

static void test_copy_and_paste(void)
{
    driver_open("(2,4)(7,3) + G");
    xdotool("key ctrl+c");
    g_autofree char *text = clipboard_text();
    g_assert_cmpstr(text, ==, "(2,4)(7,3) + G");
    xdotool("key ctrl+shift+c");
    xdotool("key n ctrl+v");
    WAIT_UNTIL(cw_document_get_position(document)->count == 2);
    assert_row(cw_document_get_position(document), "(2,4)(7,3) + (1,1)");

    /* More than an entry can hold. */
    g_autofree char *huge = repeat("", "BR", 50000, "");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), huge);
    xdotool("key ctrl+l ctrl+a ctrl+v");
    WAIT_UNTIL(cw_document_get_position(document)->edges == 100000);
}

static void test_dropping_a_file(void)
{
    g_autofree char *path = write_file("dropped.csv", "left;right\r\n2;4\r\n7;3\r\n");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_typed(GDK_TYPE_FILE_LIST, &(GSList){file, NULL});
    GtkWidget *folder = g_object_new(GTK_TYPE_WINDOW, "decorated", FALSE, "default-width", 100,
                                     "default-height", 100, NULL);

    driver_open("0");
    check_leaks_early();
    gtk_widget_add_controller(folder, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    gtk_window_present(GTK_WINDOW(folder));
    focus_window(folder);
    move_to(folder, (CwPoint){50, 50});
    xdotool("mousedown 1 sleep 0.3");
    for (guint step = 1; step <= 10; step++)
        xdotool("mousemove_relative 30 25 sleep 0.05");
    xdotool("mouseup 1");
    WAIT_UNTIL(cw_document_get_position(document)->edges > 0);
    assert_row(cw_document_get_position(document), "(2,4)(7,3)");
    run_for(500);
    gtk_window_destroy(GTK_WINDOW(folder));
}

static GSubprocess *launch(void)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_autofree char *state = g_build_filename(g_get_home_dir(), "killed", NULL);

    g_subprocess_launcher_setenv(launcher, "XDG_STATE_HOME", state, TRUE);
    g_subprocess_launcher_setenv(launcher, "G_DEBUG", "fatal-warnings", TRUE);
    GSubprocess *process = g_subprocess_launcher_spawn(launcher, NULL, PROGRAM, NULL);
    xdotool("search --sync --onlyvisible --name Untitled windowfocus --sync");
    return process;
}

static gboolean has_draft_with(const char *text)
{
    g_autofree char *folder =
        g_build_filename(g_get_home_dir(), "killed", "clockwise", "drafts", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    gboolean found = FALSE;

    for (const char *name = dir ? g_dir_read_name(dir) : NULL; name; name = g_dir_read_name(dir)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *contents = NULL;

        found |= g_str_has_suffix(name, ".draft") &&
                 g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, text);
    }
    return found;
}

static gboolean copies_as(const char *expected)
{
    xdotool("key ctrl+c");
    g_autofree char *text = clipboard_text();
    return g_str_equal(text, expected);
}

static void test_a_kill_while_editing(void)
{
    driver_close();
    for (guint launches = 0; launches < 2; launches++) {
        g_autoptr(GSubprocess) process = launch();

        WAIT_UNTIL(copies_as(launches == 0 ? "BR[RB[B]RB]BR" : "[BR[RB[B]RB]BR]GR"));
        if (launches == 0)
            xdotool("key g r");
        WAIT_UNTIL(has_draft_with("]GR"));
        g_subprocess_force_exit(process);
        g_assert_true(g_subprocess_wait(process, NULL, NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/files/failed-save", test_a_failed_save);
    g_test_add_func("/files/clipboard", test_copy_and_paste);
    g_test_add_func("/files/drop", test_dropping_a_file);
    g_test_add_func("/files/kill", test_a_kill_while_editing);
    g_test_add_func("/files/one-of-several", test_saving_one_of_several);
    return driver_run();
}
