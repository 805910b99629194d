/* What goes with a position into figures and lists: the choices of export, values and the title. */
#include "cw-disk.h"
#include "driver.h"

static gpointer open_dialog(const char *action, const char *type)
{
    gtk_widget_activate_action(GTK_WIDGET(window), action, NULL);
    return await_dialog(type);
}

static void leave_dialog(gpointer dialog, const char *button)
{
    click(find_label(dialog, button));
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);
}

static void assert_does_not_show(gpointer widget, const char *part)
{
    g_autofree char *text = shown_text(widget);

    g_assert_null(strstr(text, part));
}

static void type_position(const char *text)
{
    xdotool("key ctrl+l ctrl+a type '%s'", text);
    xdotool("key Return ctrl+t");
}

static void test_hidden_values_in_another_window(void)
{
    driver_open("B");
    xdotool("key r F11");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.examples", "s", "lesson");
    gpointer other = await_dialog("CwWindow");
    g_assert_false(cw_view_shows_answers(find(other, "drawing")));
    gtk_window_destroy(other);
}

static void test_hidden_values_in_the_preview(void)
{
    driver_open("BR");
    xdotool("key F11");
    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    g_assert_false(gtk_check_button_get_active(find(dialog, "value")));
    leave_dialog(dialog, "Cancel");
    xdotool("key ctrl+h");
    dialog = open_dialog("win.export", "CwExportDialog");
    g_assert_true(gtk_check_button_get_active(find(dialog, "value")));
    leave_dialog(dialog, "Cancel");
}

static void test_the_title_of_an_example(void)
{
    static const char *const CHANGES[] = {"key ctrl+l ctrl+a type GRG", "key ctrl+t g"};

    driver_open("0");
    click(find(window, "examples_button"));
    click(find_label(gtk_menu_button_get_popover(find(window, "examples_button")), "Examples"));
    click(find_label(window, "The paper’s exercise"));
    for (gsize i = 0; i < G_N_ELEMENTS(CHANGES); i++) {
        xdotool("%s", CHANGES[i]);
        g_assert_null(cw_window_get_title(window));
        xdotool("key ctrl+z");
        g_assert_cmpstr(cw_window_get_title(window), ==, "The paper’s exercise");
    }
}

static void test_a_file_keeps_its_title(void)
{
    g_autofree char *path = open_file("titled.clockwise", "# clockwise 1\nBR  # A half\n");

    type_position("RRR");
    assert_does_not_show(window, "A half");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\nRRR  # A half\n");
    assert_shows(window, "Saved. In the file, its title is still “A half”");
    g_assert_null(strstr(gtk_window_get_title(GTK_WINDOW(window)), "•"));

    open_dialog("win.title", "GtkMessageDialog");
    xdotool("key ctrl+a BackSpace");
    answer("Title", "Set Title");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\nRRR\n");
}

static void test_a_draft_of_a_replaced_position(void)
{
    g_autofree char *path = open_file("drafted.clockwise", "# clockwise 1\nBR  # A half\n");

    type_position("GRG");
    cw_document_file_write_draft(cw_window_get_file(window));
    driver_open("0");

    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();
    g_assert_cmpuint(drafts->len, ==, 1);
    g_assert_true(cw_document_file_restore(cw_window_get_file(window), drafts->pdata[0], NULL));
    assert_does_not_show(window, "A half");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\nGRG  # A half\n");
}

static void assert_exports_title(const char *title)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "titled.tex", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    click(find(open_dialog("win.export", "CwExportDialog"), "save_button"));
    choose_file(path);
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);

    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwFile) contents = cw_disk_parse(bytes, NULL);
    g_assert_cmpstr(cw_file_record(contents, 0)->title, ==, title);
    g_assert_true(g_file_delete(file, NULL, NULL));
}

static void test_the_title_of_a_figure(void)
{
    check_leaks_early();
    g_free(open_file("carried.clockwise", "BR # A half\n"));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), "GG");
    xdotool("key ctrl+t ctrl+v");
    WAIT_UNTIL(!cw_window_get_title(window));
    assert_exports_title(NULL);
    xdotool("key ctrl+z");
    assert_exports_title("A half");
    cw_page_explore(page, (CwPlace){0, 2});
    assert_exports_title(NULL);
}

static gboolean copies_a_value(void)
{
    gtk_widget_activate_action(GTK_WIDGET(window), "win.copy", "s", "tex");
    settle();

    g_autofree char *text = clipboard_text();
    assert_contains(text, "tikzpicture");
    return strstr(text, "$G = ") != NULL;
}

static void test_a_cancelled_export(void)
{
    g_autofree char *printed = NULL;

    g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
    driver_open("BR[G]B");
    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    click(find(dialog, "value"));
    leave_dialog(dialog, "Cancel");
    g_assert_true(copies_a_value());

    dialog = open_dialog("win.print", "GtkPrintUnixDialog");
    click(find_label(dialog, "Print to File"));
    WAIT_UNTIL(
        gtk_widget_is_sensitive(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_OK)));
    leave_dialog(dialog, "Print");
    WAIT_UNTIL(g_spawn_command_line_sync("pdftotext output.pdf -", &printed, NULL, NULL, NULL) &&
               *printed);
    assert_contains(printed, "{0 | }");

    dialog = open_dialog("win.export", "CwExportDialog");
    click(find(dialog, "value"));
    leave_dialog(dialog, "Copy");
    g_assert_false(copies_a_value());
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    /* This comes first, while no other window has left a draft. */
    g_test_add_func("/draft/title", test_a_draft_of_a_replaced_position);

    g_test_add_func("/hidden/window", test_hidden_values_in_another_window);
    g_test_add_func("/hidden/preview", test_hidden_values_in_the_preview);
    g_test_add_func("/title/example", test_the_title_of_an_example);
    g_test_add_func("/title/file", test_a_file_keeps_its_title);
    g_test_add_func("/title/figure", test_the_title_of_a_figure);
    g_test_add_func("/choices/cancelled", test_a_cancelled_export);
    return driver_run();
}
