/* A document of pages: building it, presenting it, and making sheets of it. */
#include "cw-disk.h"
#include "cw-page-row.h"
#include "cw-sheet.h"
#include "driver.h"

#include <signal.h>

static CwDocument *document(void)
{
    return cw_window_get_document(window);
}

/* The row of a page in the sidebar; NULL if it has none on show. */
static GtkWidget *row_of(guint index)
{
    for (GtkWidget *item = gtk_widget_get_first_child(find(find(window, "pages"), "list")); item;
         item = gtk_widget_get_next_sibling(item)) {
        GtkWidget *row = gtk_widget_get_first_child(item);

        if (CW_IS_PAGE_ROW(row) && gtk_widget_get_mapped(row) &&
            cw_page_row_get_index(CW_PAGE_ROW(row)) == index)
            return row;
    }
    return NULL;
}

static void assert_pages(const char *lines)
{
    g_autoptr(GPtrArray) records = cw_document_list_records(document(), NULL);
    g_autofree char *text = cw_file_write_records(records, NULL);

    g_assert_cmpstr(strchr(text, '\n') + 1, ==, lines);
}

/* Drops a page above another. */
static void drag_page(guint from, guint to)
{
    g_autofree char *end = motion_to(row_of(to), (CwPoint){40, 8});

    move_to(row_of(from), (CwPoint){40, 40});
    xdotool("mousedown 1 sleep 0.3");
    for (guint step = 0; step < 4; step++)
        xdotool("mousemove_relative -- 0 -12 sleep 0.05");
    xdotool("%s sleep 0.2", end);
    xdotool("mousemove_relative 2 0 sleep 0.2");
    xdotool("mouseup 1");
    WAIT_UNTIL(cw_document_get_index(document()) == to);
}

static void choose_for_page(guint index, const char *item)
{
    move_to(row_of(index), (CwPoint){40, 40});
    xdotool_at_once("click 3");
    settle();
    click(find_label(find(window, "pages"), item));
}

static void build_a_lecture(void)
{
    driver_open("0");
    g_assert_false(gtk_widget_get_visible(find(window, "pages")));
    for (guint i = 0; i < 5; i++) {
        if (i > 0)
            click(find(window, "new_button"));
        click(find(window, i % 2 ? "red_button" : "blue_button"));
        for (guint edge = 0; edge <= i; edge++)
            click_target("drawing", CW_TARGET_VERTEX, 0, edge);
    }
    choose_for_page(1, "Write on This Page");
    xdotool("type '<Two> & more'");
    click(find(window, "done_button"));
    drag_page(3, 0);
    assert_pages("RRRR\nB\nRR  # <Two> & more\nBBB\nBBBBB\n");
}

/* Another process builds the lecture, and is killed as soon as it has written its draft. */
static void test_a_lecture_survives_a_kill(void)
{
    if (g_test_subprocess()) {
        build_a_lecture();
        WAIT_UNTIL(has_draft_with(g_get_user_state_dir(), "Pages=0 RRRR;"));
        raise(SIGKILL);
    }
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_failed();

    g_autoptr(GPtrArray) drafts = cw_draft_claim_abandoned();
    driver_open("0");
    g_assert_cmpuint(drafts->len, ==, 1);
    g_assert_true(cw_document_file_restore(cw_window_get_file(window), drafts->pdata[0], NULL));
    settle();
    assert_pages("RRRR\nB\nRR  # <Two> & more\nBBB\nBBBBB\n");

    click(find(window, "present_button"));
    WAIT_UNTIL(adw_flap_get_reveal_progress(find(window, "flap")) == 0);
    settle();
    for (const char *const *value = (const char *[]){"= -4", "= 1", "= -2", "= 3", "= 5", NULL};
         *value; value++) {
        CwPoint top = locate("drawing", CW_TARGET_EDGE, 0, 1);
        g_autofree char *before = shown_text(find(window, "verdict_box"));

        g_assert_null(strchr(before, '='));
        xdotool("key Next");
        assert_shows(find(window, "verdict_box"), *value);
        g_assert_cmpfloat(locate("drawing", CW_TARGET_EDGE, 0, 1).x, ==, top.x);
        g_assert_cmpfloat(locate("drawing", CW_TARGET_EDGE, 0, 1).y, ==, top.y);
        xdotool("key space");
    }
    cw_document_file_discard_draft(cw_window_get_file(window));
}

static void test_by_keyboard(void)
{
    g_free(open_file("keys.clockwise", "B\nR\nmisere: G\n"));
    xdotool("key ctrl+Next ctrl+j ctrl+t g ctrl+shift+Next");
    assert_pages("B\nR\nmisere: G\n[R]G\n");
    xdotool("key ctrl+g");
    xdotool("key Up");
    assert_shows(find(window, "value_card"), "Second player wins");
    xdotool("key Delete");
    assert_pages("B\nR\n[R]G\n");
    xdotool("key ctrl+z ctrl+z ctrl+z ctrl+z");
    assert_pages("B\nR\nmisere: G\n");
}

static void test_a_faulty_line_is_mended(void)
{
    g_autofree char *path = open_file("faulty.clockwise", "# clockwise 1\n1/2\nB[R # typo\nG]\n");

    click(row_of(1));
    assert_shows(find(window, "notation"), "never closed");
    xdotool("key ctrl+l End type ']G'");
    xdotool("key ctrl+s");
    assert_file(path, "# clockwise 1\n1/2\nB[R]G  # typo\nG]\n");
}

static void assert_no_verdict(void)
{
    g_autofree char *text = shown_text(window);

    g_assert_null(strstr(text, " wins"));
}

static void test_a_faulty_page_has_no_value(void)
{
    g_free(open_file("faulty.clockwise", "# clockwise 1\nB\nB[R\nR\n"));
    xdotool("key ctrl+i ctrl+Next");
    assert_shows(find(window, "value_card"), "has no value");
    assert_no_verdict();
    click(find(window, "play_button"));
    assert_shows(window, "Mend it first");
    assert_no_verdict();

    xdotool("key ctrl+k");
    gpointer dialog = await_dialog("CwCalculator");
    xdotool("type G");
    assert_shows(dialog, "has a mistake");
    xdotool("key Escape");
    focus_window(window);
    xdotool("key ctrl+e");
    assert_shows(await_dialog("CwExportDialog"), "Page 2: This bracket");
    xdotool("key Escape");

    focus_window(window);
    xdotool("key F5");
    assert_no_verdict();
    xdotool("key Next");
    g_assert_cmpuint(cw_document_get_index(document()), ==, 2);
}

static void test_dragging_to_a_window_of_one_page(void)
{
    g_free(open_file("from.clockwise", "B\nR # two\n"));

    CwWindow *other = cw_window_new(gtk_window_get_application(GTK_WINDOW(window)));

    gtk_window_set_default_size(GTK_WINDOW(other), 600, 440);
    gtk_window_present(GTK_WINDOW(other));
    focus_window(other);
    xdotool("getwindowfocus windowmove 400 200");
    move_to(row_of(1), (CwPoint){40, 40});
    xdotool("mousedown 1 sleep 0.3");
    for (guint step = 0; step < 10; step++)
        xdotool("mousemove_relative 60 20 sleep 0.05");
    xdotool("mouseup 1");
    WAIT_UNTIL(cw_page_get_title(cw_window_get_page(other)).text);
    g_assert_cmpstr(cw_page_get_title(cw_window_get_page(other)).text, ==, "two");
    assert_pages("B\nR  # two\n");
    run_for(500);
    gtk_window_destroy(GTK_WINDOW(other));
}

static void test_a_long_file(void)
{
    g_autofree char *text = repeat("", "BRG\n", 20000, "RRB\n");

    g_free(open_file("long.clockwise", text));
    g_assert_null(row_of(30));
    xdotool("key ctrl+g");
    xdotool("key End");
    assert_shows(find(window, "value_card"), "-3/2");
    WAIT_UNTIL(row_of(20000));
}

static void test_from_questions_to_a_sheet(void)
{
    g_autofree char *path = g_build_filename(g_get_home_dir(), "key.pdf", NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    g_free(open_file("sheet.clockwise", "B\nR\n"));
    check_leaks_early();
    choose_for_page(1, "Add Questions…");
    gpointer dialog = await_dialog("CwExercisesDialog");
    guint count = 2 + 3 + 3;

    gtk_spin_button_set_value(find(dialog, "count"), 3);
    click(find(dialog, "misere"));
    click(find(dialog, "add_button"));
    WAIT_UNTIL(cw_document_count(document()) == count - 3 && !find_dialog(NULL));
    g_assert_cmpuint(cw_document_get_index(document()), ==, 2);

    /* A second batch has the same choices, and follows the first. */
    CwPage *last = cw_document_page_at(document(), 4);

    focus_window(window);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.add-puzzles", NULL);
    click(find(await_dialog("CwExercisesDialog"), "add_button"));
    WAIT_UNTIL(cw_document_count(document()) == count);
    g_assert_true(cw_document_page_at(document(), 4) == last);
    g_assert_true(cw_page_get_rules(page).misere);

    focus_window(window);
    click(find(window, "export_button"));
    dialog = await_dialog("CwExportDialog");
    gtk_drop_down_set_selected(find(dialog, "layout"), CW_SHEET_ANSWERS);
    settle();
    assert_shows(dialog, "printed page");
    click(find(dialog, "save_button"));
    choose_file(path);
    WAIT_UNTIL(!find_dialog(NULL));
    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwFile) carried = cw_disk_parse(bytes, NULL);
    g_assert_cmpuint(carried->records->len, ==, count);

    /* The key is offered again, though not from a question that is still open. */
    focus_window(window);
    while (cw_document_get_index(document()) > 1)
        xdotool("key ctrl+Page_Up");
    click(find(window, "export_button"));
    assert_shows(await_dialog("CwExportDialog"), "printed page");
    xdotool("key Escape");
}

static void test_copying_to_another_window(void)
{
    g_free(open_file("from.clockwise", "B # one\nhackenbush: R # two\nG\n"));
    xdotool("key ctrl+g");
    xdotool("key shift+Down ctrl+c");
    driver_open("GG");
    xdotool("key ctrl+v");
    WAIT_UNTIL(cw_document_count(document()) == 3);
    assert_pages("GG\nB  # one\nhackenbush: R  # two\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    /* This comes first, while no other window has left a draft. */
    g_test_add_func("/pages/lecture", test_a_lecture_survives_a_kill);
    g_test_add_func("/pages/keyboard", test_by_keyboard);
    g_test_add_func("/pages/faulty", test_a_faulty_line_is_mended);
    g_test_add_func("/pages/no-value", test_a_faulty_page_has_no_value);
    g_test_add_func("/pages/long", test_a_long_file);
    g_test_add_func("/pages/sheet", test_from_questions_to_a_sheet);
    g_test_add_func("/pages/copy", test_copying_to_another_window);
    g_test_add_func("/pages/drag-away", test_dragging_to_a_window_of_one_page);
    return driver_run();
}
