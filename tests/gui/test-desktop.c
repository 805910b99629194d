/* The window on a desktop unlike the usual one: in Hebrew, with a dark theme that libadwaita does
 * not know of, and with a portal that grants single files. */
#include "cw-settings.h"
#include "cw-typeset.h"
#include "driver.h"

#include <glib/gstdio.h>

static int brightness(guint32 rgb)
{
    return (int)((rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 3;
}

static void test_a_dark_theme(void)
{
    driver_open("BR[G]B");
    assert_painted(window);

    CwTheme theme = cw_current_theme();
    guint32 paper = colour_at(find(window, "drawing"), (CwPoint){200, 20});
    g_assert_cmpint(brightness(paper), <, 100);
    g_assert_cmpint(brightness(cw_theme_rgb(&theme, CW_INK_TEXT)), >, 200);
    g_assert_cmphex(paper, ==, cw_theme_rgb(&theme, CW_INK_PAPER));
}

static void assert_left_to_right(PangoLayout *layout)
{
    g_autoptr(PangoLayoutIter) iter = pango_layout_get_iter(layout);

    do {
        const PangoLayoutRun *run = pango_layout_iter_get_run_readonly(iter);

        g_assert_true(!run || run->item->analysis.level == 0);
    } while (pango_layout_iter_next_run(iter));
}

static double left_of(GtkWidget *widget)
{
    graphene_rect_t box;

    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(window), &box));
    return box.origin.x;
}

static void test_a_right_to_left_locale(void)
{
    if (gtk_check_version(4, 14, 0)) {
        g_test_skip("Before 4.14, GTK mirrors only programs that are translated into the language");
        return;
    }
    g_assert_cmpint(gtk_get_locale_direction(), ==, GTK_TEXT_DIR_RTL);
    driver_open("BR");
    g_assert_cmpfloat(left_of(find(window, "drawing")), <, left_of(find(window, "panel")));

    PangoContext *context = gtk_widget_get_pango_context(find_type(window, "CwMathLabel"));
    CwTypeset *formula = cw_typeset_new(context, pango_context_get_font_description(context),
                                        "$\\{0|1\\}$", &(CwTheme){0});
    assert_left_to_right(cw_typeset_layout(formula));
    cw_typeset_free(formula);

    g_autoptr(GtkWidget) label = g_object_ref_sink(gtk_label_new("-3/8 > -1"));
    assert_left_to_right(gtk_label_get_layout(GTK_LABEL(label)));
}

static void test_formulas_are_in_latin_modern(void)
{
    driver_open("BR");

    PangoContext *context = gtk_widget_get_pango_context(find_type(window, "CwMathLabel"));
    g_autoptr(CwTypeset) formula =
        cw_typeset_new(context, pango_context_get_font_description(context),
                       "$M_{1} = {\\uparrow}$", &(CwTheme){.on_screen = TRUE});
    PangoLayoutLine *line = pango_layout_get_line_readonly(cw_typeset_layout(formula), 0);

    for (const GSList *link = line->runs; link; link = link->next) {
        g_autoptr(PangoFontDescription) font =
            pango_font_describe(((PangoLayoutRun *)link->data)->item->analysis.font);

        g_assert_true(g_str_has_prefix(pango_font_description_get_family(font), "Latin Modern"));
    }
}

static double cursor_place(GtkText *text, gsize position)
{
    graphene_rect_t cursor;

    gtk_text_compute_cursor_extents(text, position, &cursor, NULL);
    return cursor.origin.x;
}

static void use_layout(const char *name, PangoDirection direction)
{
    g_autofree char *command = g_strconcat("setxkbmap ", name, NULL);
    GdkSeat *seat = gdk_display_get_default_seat(gdk_display_get_default());

    g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, NULL, NULL));
    xdotool("key Shift_L");
    WAIT_UNTIL(gdk_device_get_direction(gdk_seat_get_keyboard(seat)) == direction);
}

static void test_a_right_to_left_keyboard(void)
{
    driver_open("0");
    xdotool("key ctrl+l ctrl+a");
    use_layout("il", PANGO_DIRECTION_RTL);
    xdotool("type (2,4)(7,3)");
    assert_row(cw_page_get_position(page), "(2,4)(7,3)");

    GtkText *text = GTK_TEXT(gtk_root_get_focus(GTK_ROOT(window)));
    for (gsize i = 0; i < strlen("(2,4)(7,3)"); i++)
        g_assert_cmpfloat(cursor_place(text, i), <, cursor_place(text, i + 1));
    use_layout("us", PANGO_DIRECTION_LTR);
}

static void test_a_suffix_is_added(void)
{
    g_autofree char *bare = g_build_filename(g_get_home_dir(), "plain", NULL);
    g_autofree char *whole = g_strconcat(bare, ".clockwise", NULL);

    driver_open("GB");
    check_leaks_early();
    xdotool("key ctrl+s");
    choose_file(bare);
    assert_file(whole, "# clockwise 1\nGB\n");
}

static gboolean note_answer(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                            const GValue *values, gpointer paths)
{
    g_autoptr(GFile) file = gtk_file_chooser_get_file(g_value_get_object(&values[0]));

    /* A chooser stops its first response while it looks the name up, and then repeats it. */
    if (file && !g_ptr_array_find_with_equal_func(paths, g_file_peek_path(file), g_str_equal, NULL))
        g_ptr_array_add(paths, g_file_get_path(file));
    return TRUE;
}

/* Answers the chooser with a bare name in a folder of the document portal, and then accepts the
 * whole name. Returns the path with that name. */
static char *choose_through_a_portal(const char *name, const char *suffix)
{
    g_autofree char *folder = g_build_filename(g_get_user_runtime_dir(), "doc", name, NULL);
    g_autofree char *bare = g_build_filename(folder, name, NULL);
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func(g_free);
    char *path = g_strconcat(bare, suffix, NULL);

    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    enter_file(bare);

    guint response = g_signal_lookup("response", g_type_from_name("GtkFileChooserDialog"));
    gulong hook = g_signal_add_emission_hook(response, 0, note_answer, answers, NULL);

    WAIT_UNTIL(answers->len > 0 || accept_file());
    if (answers->len < 2)
        await_dialog("GtkFileChooserDialog");
    WAIT_UNTIL(accept_file());
    g_signal_remove_emission_hook(response, hook);
    g_assert_cmpuint(answers->len, ==, 2);
    g_assert_cmpstr(answers->pdata[1], ==, path);
    settle();
    g_assert_false(g_file_test(bare, G_FILE_TEST_EXISTS));
    return path;
}

static void test_saving_through_a_portal(void)
{
    driver_open("GB");
    xdotool("key ctrl+s");
    g_autofree char *path = choose_through_a_portal("work", ".clockwise");
    assert_file(path, "# clockwise 1\nGB\n");
}

static void test_exporting_through_a_portal(void)
{
    driver_open("GB");
    xdotool("key ctrl+e");
    click(find_label(await_dialog("CwExportDialog"), "Export…"));
    g_autofree char *path = choose_through_a_portal("figure", ".png");
    g_assert_true(g_file_test(path, G_FILE_TEST_EXISTS));
}

int main(int argc, char **argv)
{
    g_setenv("GTK_THEME", "Adwaita:dark", TRUE);
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/desktop/dark-theme", test_a_dark_theme);
    g_test_add_func("/desktop/fonts", test_formulas_are_in_latin_modern);
    g_test_add_func("/desktop/locale", test_a_right_to_left_locale);
    g_test_add_func("/desktop/keyboard", test_a_right_to_left_keyboard);
    g_test_add_func("/desktop/suffix", test_a_suffix_is_added);
    g_test_add_func("/desktop/portal/save", test_saving_through_a_portal);
    g_test_add_func("/desktop/portal/export", test_exporting_through_a_portal);
    return driver_run();
}
