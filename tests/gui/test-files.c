/* Files, the clipboard, and work that must not be lost. */
#include "driver.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/resource.h>

static void test_saving_one_of_several(void)
{
    g_autofree char *path =
        write_file("set.clockwise", "# Week 3\nBR # <b>first</b>\n3/8 # second\n");

    driver_open("0");
    check_leaks_early();
    xdotool("key ctrl+o");
    choose_file(path);
    assert_shows(find(window, "pages"), "<b>first</b>");
    focus_window(window);
    xdotool("key ctrl+t g ctrl+s");
    assert_file(path, "# clockwise 1\n# Week 3\n[BR]G  # <b>first</b>\n3/8 # second\n");

    g_free(write_file("set.clockwise", "RRR\n3/8 # second\nB]\n"));
    xdotool("key b ctrl+s");
    answer("Keep Both adds your version", "Cancel");
    assert_file(path, "RRR\n3/8 # second\nB]\n");
    xdotool("key ctrl+s");
    answer("The File Has Changed", "Keep Both");
    assert_file(path, "# clockwise 1\nRRR\n[BR]GB  # <b>first</b>\n3/8 # second\nB]\n");
    assert_shows(find(window, "pages"), "B]");
}

static void test_pages_that_have_left_the_file(void)
{
    for (guint keeps = 0; keeps < 2; keeps++) {
        g_autofree char *path = open_file("cut.clockwise", "# clockwise 1\nB\nBB\nBBB\n");

        g_free(write_file("cut.clockwise", "# clockwise 1\nB\n"));
        xdotool("key g ctrl+s");
        if (keeps) {
            assert_shows(await_dialog("GtkMessageDialog"), "2 pages are no longer in");
            xdotool("key Return");
        } else {
            answer("2 pages are no longer in", "Remove Pages");
            assert_file(path, "# clockwise 1\n[B]G\n");
            xdotool("key ctrl+z ctrl+s");
        }
        g_assert_cmpuint(cw_document_count(cw_window_get_document(window)), ==, 3);
        assert_file(path, "# clockwise 1\n[B]G\nBB\nBBB\n");
    }
}

static void test_a_difference_does_not_reach_the_file(void)
{
    g_autofree char *path = open_file("sum.clockwise", "# clockwise 1\nBR[G]B + G + G[R]GB\n");

    expand("compare");
    click(find(window, "difference_button"));
    assert_drawn("BR[G]B + G");
    click(find_label(window, "Restart"));
    assert_drawn("BR[G]B + G");
    click(find(window, "draw_button"));
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\nBR[G]B + G + G[R]GB\n");
}

static void feed(const char *fifo, const char *text)
{
    int fd = -1;

    WAIT_UNTIL((fd = g_open(fifo, O_WRONLY | O_NONBLOCK, 0)) >= 0);
    g_assert_true(write(fd, text, strlen(text)) == (gssize)strlen(text) && close(fd) == 0);
}

/* Until something is written into a pipe, reading it is as slow as a disk can be. */
static void test_a_slow_file_does_not_stop_the_window(void)
{
    g_autofree char *path = open_file("slow.clockwise", "B\n");
    g_autoptr(GFile) file = g_file_new_for_path(path);

    g_assert_true(g_unlink(path) == 0 && mkfifo(path, 0600) == 0);
    xdotool_hurried("key r ctrl+s g");
    assert_drawn("[B]RG");
    feed(path, "R\n");
    answer("The File Has Changed", "Cancel");

    driver_open("0");
    cw_window_open_file(window, file);
    xdotool_hurried("key g");
    assert_drawn("G");
    xdotool_hurried("key ctrl+z");
    feed(path, "a,b\n2,4\n");
    settle();
    assert_drawn("B");
    assert_shows(window, "“a” was taken as the left spot");
    g_unlink(path); /* a file chooser would wait for it too */
}

static void test_a_failed_save(void)
{
    g_autofree char *path = open_file("full.clockwise", "BR\n");
    struct rlimit usual;

    xdotool("key g");
    /* As a full disk does, and for root too. */
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    xdotool("key ctrl+s");
    setrlimit(RLIMIT_FSIZE, &usual);
    answer("File too large", "Cancel");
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
    WAIT_UNTIL(cw_page_get_position(page)->count == 2);
    assert_row(cw_page_get_position(page), "(2,4)(7,3) + (1,1)");

    /* More than an entry can hold. */
    g_autofree char *huge = repeat("", "BR", 50000, "");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), huge);
    xdotool("key ctrl+l ctrl+a ctrl+v");
    WAIT_UNTIL(cw_page_get_position(page)->edges == 100000);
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
    gtk_widget_add_controller(folder, g_object_new(GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
    gtk_window_present(GTK_WINDOW(folder));
    focus_window(folder);
    move_to(folder, (CwPoint){50, 50});
    xdotool("mousedown 1 sleep 0.3");
    for (guint step = 1; step <= 10; step++)
        xdotool("mousemove_relative 30 25 sleep 0.05");
    xdotool("mouseup 1");
    WAIT_UNTIL(cw_page_get_position(page)->edges > 0);
    assert_row(cw_page_get_position(page), "(2,4)(7,3)");
    run_for(500);
    gtk_window_destroy(GTK_WINDOW(folder));
}

static void test_printing_to_a_file(void)
{
    g_autofree char *text = NULL;

    g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
    driver_open("BR[RB[B]RB]BR");
    xdotool("key ctrl+shift+p");
    gpointer dialog = await_dialog("GtkPrintUnixDialog");
    gpointer button = gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_OK);
    click(find_label(dialog, "Print to File"));
    WAIT_UNTIL(gtk_widget_is_sensitive(button));
    click(button);
    WAIT_UNTIL(g_spawn_command_line_sync("pdftotext output.pdf -", &text, NULL, NULL, NULL) &&
               *text);
    assert_contains(text, "16");
}

/* `path` may be NULL. */
static GSubprocess *launch(const char *state, const char *path)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);

    g_subprocess_launcher_setenv(launcher, "XDG_STATE_HOME", state, TRUE);
    g_subprocess_launcher_setenv(launcher, "G_DEBUG", "fatal-warnings", TRUE);
    GSubprocess *process = g_subprocess_launcher_spawn(launcher, NULL, PROGRAM, path, NULL);
    xdotool("search --sync --onlyvisible --name %s windowfocus --sync",
            path ? "notes" : "Untitled");
    return process;
}

static gboolean copies_as(const char *expected)
{
    xdotool("key ctrl+c");
    g_autofree char *text = clipboard_text();
    return g_str_equal(text, expected);
}

static void test_a_kill_while_editing(void)
{
    g_autofree char *state = g_build_filename(g_get_home_dir(), "killed", NULL);

    driver_close();
    for (guint launches = 0; launches < 2; launches++) {
        g_autoptr(GSubprocess) process = launch(state, NULL);

        WAIT_UNTIL(copies_as(launches == 0 ? "BR[RB[B]RB]BR" : "[BR[RB[B]RB]BR]GR"));
        if (launches == 0)
            xdotool("key g r");
        WAIT_UNTIL(has_draft_with(state, "]GR"));
        g_subprocess_force_exit(process);
        WAIT_UNTIL(!g_subprocess_get_identifier(process));
    }
}

static void test_a_file_is_opened_after_a_kill(void)
{
    g_autofree char *state = g_build_filename(g_get_home_dir(), "reopened", NULL);
    g_autofree char *path = write_file("notes.clockwise", "B\nR\n");

    driver_close();
    for (guint launches = 0; launches < 2; launches++) {
        g_autoptr(GSubprocess) process = launch(state, path);
        g_autofree char *windows = NULL;

        WAIT_UNTIL(copies_as(launches == 0 ? "B" : "[R]G"));
        if (launches == 0)
            xdotool("key ctrl+Next g");
        WAIT_UNTIL(has_draft_with(state, "[R]G"));
        g_spawn_command_line_sync("xdotool search --onlyvisible --name notes getwindowname %@",
                                  &windows, NULL, NULL, NULL);
        g_assert_cmpstr(windows, ==, "• notes.clockwise – Clockwise\n");
        g_subprocess_force_exit(process);
        WAIT_UNTIL(!g_subprocess_get_identifier(process));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/files/failed-save", test_a_failed_save);
    g_test_add_func("/files/missing-pages", test_pages_that_have_left_the_file);
    g_test_add_func("/files/difference", test_a_difference_does_not_reach_the_file);
    g_test_add_func("/files/slow", test_a_slow_file_does_not_stop_the_window);
    g_test_add_func("/files/one-of-several", test_saving_one_of_several);
    g_test_add_func("/files/clipboard", test_copy_and_paste);
    g_test_add_func("/files/drop", test_dropping_a_file);
    g_test_add_func("/files/print", test_printing_to_a_file);
    g_test_add_func("/files/kill", test_a_kill_while_editing);
    g_test_add_func("/files/kill-and-open", test_a_file_is_opened_after_a_kill);
    return driver_run();
}
