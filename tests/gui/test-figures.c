/* What goes with a position into figures and lists: the choices of export, values and the title. */
#include "cw-dialogs.h"
#include "cw-disk.h"
#include "cw-settings.h"
#include "cw-sheet.h"
#include "driver.h"

#include <glib/gstdio.h>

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
    gtk_widget_activate_action(GTK_WIDGET(window), "win.open-examples", NULL);
    gpointer other = await_dialog("CwWindow");
    g_assert_false(cw_window_get_state(other)->shows_answers);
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
    click(find(window, "learn_button"));
    click(find_label(gtk_menu_button_get_popover(find(window, "learn_button")), "Examples"));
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

    xdotool("key ctrl+F2 Escape ctrl+s");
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
    gtk_widget_activate_action(GTK_WIDGET(window), "win.copy-tikz", NULL);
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

static void test_a_page_with_a_mistake(void)
{
    g_free(open_file("faulty.clockwise", "B\nBX\n"));
    xdotool("key ctrl+Next");
    g_assert_cmpint(cw_page_get_record(page)->kind, ==, CW_RECORD_MISTAKE);

    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    assert_shows(dialog, "Page 2: ");
    g_assert_null(gtk_picture_get_paintable(find(dialog, "preview")));
    g_assert_false(gtk_widget_is_sensitive(find(dialog, "print_button")));
    leave_dialog(dialog, "Cancel");
}

static void test_the_heading_is_saved(void)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "sheet.pdf", NULL);

    g_free(open_file("words.clockwise", "# clockwise 4\n@heading Week\n@page  # Words\nBR\n"));

    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    assert_shows(dialog, "1 printed page");
    click(find(dialog, "heading"));
    xdotool("key End 2 Return");
    choose_file(path);
    WAIT_UNTIL(!find_dialog(NULL));
    g_assert_cmpstr(cw_document_get_heading(cw_window_get_document(window)), ==, "Week2");
    focus_window(window);
    xdotool("key ctrl+z");
    g_assert_cmpstr(cw_document_get_heading(cw_window_get_document(window)), ==, "Week");
}

/* The text of the figure of this page, as TikZ. */
static char *export_as_tikz(const char *name)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), name, NULL);
    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    char *text = NULL;

    gtk_drop_down_set_selected(find(dialog, "layout"), CW_SHEET_FIGURES);
    gtk_drop_down_set_selected(find(dialog, "pages"), 0);
    click(find(dialog, "save_button"));
    choose_file(path);
    WAIT_UNTIL(!find_dialog(NULL));
    focus_window(window);
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static void test_the_figures_of_a_question_and_an_equation(void)
{
    g_free(open_file("asks.clockwise", "# clockwise 4\n(1,2)(3,2)\n@ask tree\nBR + BR == B\n"));

    g_autofree char *question = export_as_tikz("question.tex");
    assert_contains(question, "\\pic{tile}");
    g_assert_null(strstr(question, "ground"));
    g_assert_null(strstr(question, "G ="));

    xdotool("key ctrl+Next");
    g_autofree char *equation = export_as_tikz("equation.tex");
    assert_contains(equation, "% BR + BR == B");
    assert_contains(equation, "{$+$}");
}

static void assert_export_opens_on(CwSheetKind layout)
{
    gpointer dialog = open_dialog("win.export", "CwExportDialog");

    g_assert_cmpuint(gtk_drop_down_get_selected(find(dialog, "layout")), ==, layout);
    if (layout == CW_SHEET_QUESTIONS)
        assert_shows(dialog, "Page 2: line 1, column 1: “\\foo” is shown as typed");
    leave_dialog(dialog, "Cancel");
}

static void test_questions_open_as_a_worksheet(void)
{
    g_free(open_file("week.clockwise", "# clockwise 4\nBR\nBB\n> \\foo\n@ask value\n"));
    assert_export_opens_on(CW_SHEET_QUESTIONS);
    g_free(export_as_tikz("first.tex"));
    assert_export_opens_on(CW_SHEET_FIGURES);
}

static void test_the_dialog_gives_the_pixels_of_a_png(void)
{
    g_autoptr(CwStore) store = cw_store_new();

    g_settings_reset(cw_settings(), "export-format");
    driver_open("BR");
    for (int size = 3; size >= 0; size--) {
        g_settings_set_enum(cw_settings(), "export-size", size);

        CwExport export = cw_export_choices(cw_settings(), cw_page_get_position(page));
        g_autoptr(GBytes) png = cw_export(&export, cw_page_get_position(page), NULL, store, NULL);
        g_autoptr(GdkTexture) image = gdk_texture_new_from_bytes(png, NULL);
        g_autofree char *pixels = g_strdup_printf("%d × %d pixels", gdk_texture_get_width(image),
                                                  gdk_texture_get_height(image));
        gpointer dialog = open_dialog("win.export", "CwExportDialog");

        g_assert_cmpint(gdk_texture_get_height(image), >=, 1080);
        assert_shows(dialog, pixels);
        g_assert_true(gtk_widget_is_sensitive(find(dialog, "print_button")));
        leave_dialog(dialog, "Cancel");
    }
}

static void test_explain_exports_its_sentences(void)
{
    g_settings_reset(cw_settings(), "export-value");
    g_settings_set_string(cw_settings(), "export-format", "tex");
    driver_open("BR");
    click(find(window, "explain_button"));
    click(find(window, "next_button"));

    gpointer dialog = open_dialog("win.export", "CwExportDialog");
    click(find(dialog, "sentences"));
    leave_dialog(dialog, "Copy");

    g_autofree char *copied = clipboard_text();
    assert_contains(copied, "best move, cut 2");
    g_settings_reset(cw_settings(), "export-format");
    g_settings_reset(cw_settings(), "export-sentences");
}

static void test_export_remembers_its_folder(void)
{
    g_autofree char *folder = g_build_filename(g_get_home_dir(), "figures", NULL);
    g_autofree char *first = g_build_filename(folder, "first.png", NULL);
    g_autofree char *second = g_build_filename(folder, "position.png", NULL);

    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    g_settings_reset(cw_settings(), "export-format");
    driver_open("BR");
    click(find(open_dialog("win.export", "CwExportDialog"), "save_button"));
    choose_file(first);
    WAIT_UNTIL(!find_dialog(NULL));

    driver_open("RB");
    click(find(open_dialog("win.export", "CwExportDialog"), "save_button"));
    await_dialog("GtkFileChooserDialog");
    WAIT_UNTIL(accept_file());
    WAIT_UNTIL(!find_dialog(NULL));
    g_assert_true(g_file_test(second, G_FILE_TEST_EXISTS));
}

static void test_enter_exports(void)
{
    driver_open("BR");
    open_dialog("win.export", "CwExportDialog");
    xdotool("key Return");
    g_assert_nonnull(find_dialog("CwExportDialog"));
    click(find_label(await_dialog("GtkFileChooserDialog"), "Cancel"));
    leave_dialog(await_dialog("CwExportDialog"), "Cancel");
}

static void test_enter_adds_questions(void)
{
    driver_open("BR");
    open_dialog("win.add-puzzles", "CwExercisesDialog");
    xdotool("key Return");
    WAIT_UNTIL(cw_document_count(cw_window_get_document(window)) > 1);
}

static void test_undo_takes_back_a_question_to_draw(void)
{
    g_autoptr(CwBody) body = cw_body_new((CwBody){.ask = "build 1"});

    driver_open("BR");

    CwDocument *document = cw_window_get_document(window);
    g_autoptr(GPtrArray) records =
        cw_records_new_one((CwRecord){.position = cw_page_get_position(page), .body = body});

    cw_window_add_pages(window, records);
    WAIT_UNTIL(cw_page_is_on_trial(cw_window_get_page(window)));
    xdotool("key ctrl+z");
    WAIT_UNTIL(!cw_page_is_on_trial(cw_window_get_page(window)));
    g_assert_cmpuint(cw_document_count(document), ==, 1);
    xdotool("key ctrl+shift+z");
    WAIT_UNTIL(cw_page_is_on_trial(cw_window_get_page(window)));
}

static void test_slides_start_in_colour(void)
{
    g_settings_set_boolean(cw_settings(), "export-print", TRUE);
    driver_open("BR");

    gpointer dialog = open_dialog("win.export", "CwExportDialog");

    gtk_drop_down_set_selected(find(dialog, "layout"), CW_SHEET_SLIDES);
    g_assert_false(gtk_check_button_get_active(find(dialog, "print")));
    gtk_drop_down_set_selected(find(dialog, "layout"), CW_SHEET_QUESTIONS);
    g_assert_true(gtk_check_button_get_active(find(dialog, "print")));
    leave_dialog(dialog, "Cancel");
    g_settings_reset(cw_settings(), "export-print");
}

/* Our own dialog for printing, which a document of several pages gets. */
static gpointer open_print_dialog(CwSheetKind layout)
{
    g_object_set(gtk_settings_get_default(), "gtk-print-backends", "file", NULL);
    g_free(open_file("two.clockwise", "BR\nGB\n"));
    xdotool("key ctrl+shift+p");

    gpointer dialog = await_dialog("CwExportDialog");
    gtk_drop_down_set_selected(find(dialog, "layout"), layout);
    settle();
    return dialog;
}

static gpointer await_printer(gboolean must_choose)
{
    gpointer dialog = await_dialog("GtkPrintUnixDialog");

    if (must_choose)
        click(find_label(dialog, "Print to File"));
    WAIT_UNTIL(
        gtk_widget_is_sensitive(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_OK)));
    return dialog;
}

/* Prints, and checks two things that pdfinfo says of the result. */
static void assert_prints(gpointer dialog, const char *pages, const char *size)
{
    g_autofree char *facts = NULL;

    g_unlink("output.pdf");
    leave_dialog(dialog, "Print");
    WAIT_UNTIL(g_spawn_command_line_sync("sh -c 'pdfinfo output.pdf 2>&1 | tr -s \" \"'", &facts,
                                         NULL, NULL, NULL) &&
               strstr(facts, "Page size"));
    assert_contains(facts, pages);
    assert_contains(facts, size);
}

static void test_enter_prints(void)
{
    open_print_dialog(CW_SHEET_FIGURES);
    xdotool("key Return");
    leave_dialog(await_dialog("GtkPrintUnixDialog"), "Cancel");

    click(find(open_print_dialog(CW_SHEET_QUESTIONS), "heading"));
    xdotool("key W Return");
    leave_dialog(await_dialog("GtkPrintUnixDialog"), "Cancel");
}

static void test_the_paper(void)
{
    static const char *const SIZES[] = {[CW_PAPER_A4] = "(A4)", [CW_PAPER_LETTER] = "612 x 792"};

    for (CwPaper paper = CW_PAPER_A4; paper <= CW_PAPER_LETTER; paper++) {
        gpointer dialog = open_print_dialog(CW_SHEET_QUESTIONS);

        gtk_drop_down_set_selected(find(dialog, "paper"), paper);
        click(find(dialog, "print_button"));
        assert_prints(await_printer(TRUE), "Pages: 1\n", SIZES[paper]);
    }
    click(find(open_print_dialog(CW_SHEET_SLIDES), "print_button"));
    assert_prints(await_printer(TRUE), "Pages: 4\n", "792 x 612");
}

static void test_print_remembers_its_settings(void)
{
    click(find(open_print_dialog(CW_SHEET_SLIDES), "print_button"));

    gpointer dialog = await_printer(TRUE);
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    GtkPaperSize *small = gtk_paper_size_new(GTK_PAPER_NAME_A5);

    gtk_page_setup_set_paper_size(setup, small);
    gtk_paper_size_free(small);
    g_object_set(dialog, "page-setup", setup, NULL);
    click(find_label(dialog, "Reverse"));
    click(find_label(dialog, "Pages:"));
    click(gtk_widget_get_next_sibling(gtk_widget_get_parent(find_label(dialog, "Pages:"))));
    xdotool("key ctrl+a 2");
    assert_prints(dialog, "Pages: 1\n", "419.528 x 595.276");

    click(find(open_print_dialog(CW_SHEET_SLIDES), "print_button"));
    dialog = await_printer(FALSE);
    g_assert_true(gtk_check_button_get_active(
        GTK_CHECK_BUTTON(gtk_widget_get_parent(find_label(dialog, "Reverse")))));
    assert_prints(dialog, "Pages: 4\n", "595.276 x 419.528");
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
    g_test_add_func("/export/mistake", test_a_page_with_a_mistake);
    g_test_add_func("/export/heading", test_the_heading_is_saved);
    g_test_add_func("/export/questions", test_questions_open_as_a_worksheet);
    g_test_add_func("/export/pages", test_the_figures_of_a_question_and_an_equation);
    g_test_add_func("/export/pixels", test_the_dialog_gives_the_pixels_of_a_png);
    g_test_add_func("/export/sentences", test_explain_exports_its_sentences);
    g_test_add_func("/export/folder", test_export_remembers_its_folder);
    g_test_add_func("/export/enter", test_enter_exports);
    g_test_add_func("/export/slides", test_slides_start_in_colour);
    g_test_add_func("/exercises/undo", test_undo_takes_back_a_question_to_draw);
    g_test_add_func("/exercises/enter", test_enter_adds_questions);
    g_test_add_func("/print/enter", test_enter_prints);
    g_test_add_func("/print/paper", test_the_paper);
    g_test_add_func("/print/settings", test_print_remembers_its_settings);
    return driver_run();
}
