/* The list of pages in a document, and its file. */
#include "cw-disk.h"
#include "cw-document-file.h"
#include "cw-rulesets.h"
#include "support.h"

#include <glib/gstdio.h>

static void insert(CwDocument *document, guint index, const char *lines)
{
    g_autoptr(GPtrArray) records = records_of(lines);

    cw_document_insert(document, index, records);
}

/* The pages with these indices, one digit each. */
static GPtrArray *pages_at(CwDocument *document, const char *digits)
{
    GPtrArray *pages = cw_pages_new();

    for (; *digits; digits++)
        g_ptr_array_add(pages, g_object_ref(cw_document_page_at(document, (guint)(*digits - '0'))));
    return pages;
}

/* The current page is marked by a ">". */
static void assert_pages(CwDocument *document, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < cw_document_count(document); i++) {
        g_autofree char *line =
            cw_record_write(cw_page_get_record(cw_document_page_at(document, i)));

        g_string_append_printf(text, "%s%s%s", i ? ", " : "",
                               i == cw_document_get_index(document) ? ">" : "", line);
    }
    g_assert_cmpstr(text->str, ==, expected);
}

/* Its one empty page is as if from a file, and so stays when others are added. */
static CwDocument *new_document(void)
{
    CwDocument *document = cw_document_new();
    g_autoptr(CwPosition) empty = position_of("0");
    g_autoptr(CwRecord) record = cw_record_new((CwRecord){.position = empty, .line = 1});
    g_autoptr(GPtrArray) pages = cw_pages_new();

    g_ptr_array_add(pages, cw_page_new_for_record(record, CW_TITLE_OF_USER));
    cw_document_reset(document, pages, NULL);
    return document;
}

static void test_pages_take_the_place_of_an_unused_one(void)
{
    g_autoptr(CwDocument) document = cw_document_new();

    insert(document, 1, "B\nR");
    assert_pages(document, ">B, R");
    cw_document_travel(document, -1);
    assert_pages(document, ">0");
}

static void test_all_can_be_undone(void)
{
    static const char *const STATES[] = {">0",           "0, >B, R, G", "0, >BB, R, G",
                                         "R, G, 0, >BB", "G, >BB",      ">0"};
    g_autoptr(CwDocument) document = new_document();

    insert(document, 1, "B\nR\nG");
    replace_drawing(cw_document_get_page(document), position_of("BB"), 0);
    g_autoptr(GPtrArray) moved = pages_at(document, "23");
    cw_document_move(document, moved, 0);
    g_autoptr(GPtrArray) some = pages_at(document, "02");
    cw_document_remove(document, some);
    g_autoptr(GPtrArray) all = pages_at(document, "01");
    cw_document_remove(document, all);

    guint state = G_N_ELEMENTS(STATES) - 1;
    for (int direction = -1; direction <= 1; direction += 2)
        while (cw_document_can_travel(document, direction)) {
            cw_document_travel(document, direction);
            state += (guint)direction;
            g_assert_true(state < G_N_ELEMENTS(STATES));
            assert_pages(document, STATES[state]);
        }
    g_assert_cmpuint(state, ==, G_N_ELEMENTS(STATES) - 1);
}

static void test_each_page_has_its_rules_and_history(void)
{
    g_autoptr(CwDocument) document = new_document();

    insert(document, 1, "misere: G # mine");
    replace_drawing(cw_document_get_page(document), position_of("misere: GG"), 0);
    cw_document_go_to(document, 0);
    replace_drawing(cw_document_get_page(document), position_of("B"), 0);
    cw_document_go_to(document, 1);
    assert_pages(document, "B, >misere: GG  # mine");
    cw_document_travel(document, -1);
    assert_pages(document, "B, >misere: G  # mine");
}

static void test_a_page_does_not_go_with_later_edits(void)
{
    g_autoptr(CwDocument) document = new_document();

    insert(document, 1, "B");
    replace_drawing(cw_document_get_page(document), position_of("BB"), 0);
    cw_document_go_to(document, 0);
    cw_document_travel(document, -1);
    assert_pages(document, "0, >B");
}

static void test_redo_brings_back_what_was_last_undone(void)
{
    g_autoptr(CwDocument) document = cw_document_new();

    replace_drawing(cw_document_get_page(document), position_of("B"), 0);
    cw_document_travel(document, -1);
    insert(document, 1, "R");
    cw_document_travel(document, -1);
    cw_document_travel(document, 1);
    assert_pages(document, "0, >R");
}

static void test_undo_leaves_a_page_for_the_latest_edit(void)
{
    g_autoptr(CwDocument) document = new_document();

    insert(document, 1, "B");
    insert(document, 2, "R");
    replace_drawing(cw_document_get_page(document), position_of("RR"), 0);
    cw_document_go_to(document, 1);
    replace_drawing(cw_document_get_page(document), position_of("BB"), 0);
    cw_document_go_to(document, 0);
    cw_document_travel(document, -1);
    assert_pages(document, "0, >B, RR");
    cw_document_travel(document, -1);
    assert_pages(document, "0, B, >R");
}

static void on_saved(gpointer flag, const GError *error)
{
    g_assert_no_error(error);
    *(gboolean *)flag = TRUE;
}

static void open_sample(CwDocument *document, CwDocumentFile *own)
{
    g_autoptr(CwPosition) position = position_of("BR");

    cw_document_file_open(own, cw_storage_new(position), CW_TITLE_OF_USER);
    cw_document_set_sample(document, TRUE);
}

static void test_a_sample_stays_only_if_it_was_used(void)
{
    g_autoptr(CwDocument) document = cw_document_new();
    CwDocumentFile *own = cw_document_file_new(document);
    g_autoptr(GFile) file = g_file_new_build_filename(g_get_user_state_dir(), "s.clockwise", NULL);
    g_autoptr(CwPosition) chosen = position_of("BR");
    static gboolean is_saved;

    open_sample(document, own);
    insert(document, 1, "B\nR");
    assert_pages(document, ">B, R");
    cw_document_travel(document, -1);
    assert_pages(document, ">BR");
    insert(document, 1, "0");
    insert(document, 1, "G");
    assert_pages(document, "0, >G");

    open_sample(document, own);
    replace_drawing(cw_document_get_page(document), position_of("BRR"), 0);
    insert(document, 1, "G");
    assert_pages(document, "BRR, >G");

    open_sample(document, own);
    cw_document_file_open(own, cw_storage_new(chosen), CW_TITLE_OF_USER);
    insert(document, 1, "G");
    assert_pages(document, "BR, >G");

    open_sample(document, own);
    cw_document_file_save(own, file, CW_SAVE_OR_ASK, on_saved, &is_saved);
    WAIT_UNTIL(is_saved);
    insert(document, 1, "G");
    assert_pages(document, "BR, >G");
    cw_document_file_free(own);
    g_file_delete(file, NULL, NULL);
}

static void test_lines_of_others_become_pages(void)
{
    g_autoptr(CwDocument) document = cw_document_new();
    g_autoptr(GFile) file = g_file_new_build_filename(g_get_user_state_dir(), "a.clockwise", NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_static("B\nR[ # mend\nG\n", 14);
    CwDocumentFile *own = cw_document_file_new(document);
    static gboolean saved;

    cw_document_file_open(own, cw_storage_new_for_bytes(file, bytes, NULL), CW_TITLE_OF_USER);
    g_assert_false(cw_document_file_is_modified(own));
    cw_document_go_to(document, 1);
    assert_contains(cw_page_get_record(cw_document_get_page(document))->cause, "never closed");
    cw_page_set_rules(cw_document_get_page(document), (CwRules){&cw_clockwise, TRUE});
    assert_pages(document, "B, >R[  # mend, G");
    replace_drawing(cw_document_get_page(document), position_of("RB"), 0);
    g_assert_true(cw_document_file_is_modified(own));
    g_assert_true(g_file_set_contents(g_file_peek_path(file), "GG\nB\nR[ # mend\nG\n", -1, NULL));
    cw_document_file_save(own, NULL, CW_SAVE_OR_ASK, on_saved, &saved);
    WAIT_UNTIL(saved);
    assert_pages(document, "GG, B, >RB  # mend, G");
    assert_file(g_file_peek_path(file), "# clockwise 1\nGG\nB\nRB  # mend\nG\n");
    g_assert_false(cw_document_file_is_modified(own));
    cw_document_file_free(own);
    g_file_delete(file, NULL, NULL);
}

static void assert_line(CwPage *page, const char *expected, gboolean has_mistake)
{
    g_autofree char *line = cw_record_write(cw_page_get_record(page));

    g_assert_cmpstr(line, ==, expected);
    g_assert_cmpint(cw_page_has_mistake(page), ==, has_mistake);
}

static void test_a_mistake_stays_mended(void)
{
    g_autoptr(CwRecord) record = cw_file_read_record("R[");
    g_autoptr(CwPage) page = cw_page_new_for_record(record, CW_TITLE_OF_USER);

    replace_drawing(page, position_of("0"), 0);
    assert_line(page, "0", FALSE);
    cw_page_travel(page, -1);
    assert_line(page, "R[", TRUE);
    replace_drawing(page, position_of("RB"), 0);
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_CLEAR});
    assert_line(page, "0", FALSE);
    cw_page_travel(page, -1);
    cw_page_travel(page, -1);
    cw_page_set_title(page, "Later", 0);
    assert_line(page, "R[  # Later", TRUE);
}

static void test_rules_come_from_the_nearest_page(void)
{
    static const struct {
        const char *line, *rules;
    } PAGES[] = {{"@page", "hackenbush"},
                 {"hackenbush: B", "hackenbush"},
                 {"@page", "hackenbush"},
                 {"B((", "hackenbush"},
                 {"childish: B == B", "childish"},
                 {"@page", "childish"},
                 {"B", "clockwise"},
                 {"@page", "clockwise"}};
    g_autoptr(CwDocument) document = cw_document_new();
    g_autoptr(GPtrArray) records = cw_records_new();

    for (gsize i = 0; i < G_N_ELEMENTS(PAGES); i++)
        g_ptr_array_add(records, cw_file_read_record(PAGES[i].line));
    g_assert_false(cw_document_get_overview(document).mixes_rules);
    cw_document_insert(document, 0, records);
    g_assert_true(cw_document_get_overview(document).mixes_rules);
    for (guint i = 0; i < G_N_ELEMENTS(PAGES); i++) {
        cw_document_go_to(document, i);
        g_assert_cmpstr(cw_document_get_rules(document).set->name, ==, PAGES[i].rules);
    }

    g_autoptr(GPtrArray) last = pages_at(document, "7");

    cw_document_move(document, last, 2);
    g_assert_true(cw_page_get_rules(last->pdata[0]).set == &cw_hackenbush);
    cw_document_go_to(document, 5);

    CwPage *equation = cw_document_get_page(document);

    cw_page_set_rules(equation, (CwRules){.set = &cw_hackenbush});
    g_assert_cmpstr(cw_page_get_record(equation)->text, ==, "hackenbush: B == B");
    cw_page_set_rules(equation, CW_USUAL_RULES);
    g_assert_cmpstr(cw_page_get_record(equation)->text, ==, "B == B");
}

static void test_rules_outlast_a_game_and_a_picture(void)
{
    g_autoptr(CwRecord) equation = cw_file_read_record("B + B == BB");
    g_autoptr(CwRecord) words = cw_file_read_record("@page");
    g_autoptr(CwPage) page = cw_page_new_for_record(equation, CW_TITLE_OF_USER);
    g_autoptr(CwPosition) game = position_of("B + R");
    g_autoptr(CwPosition) other = position_of("childish: B");

    cw_page_start_play(page, game, CW_LEFT, -1);
    cw_page_set_rules(page, other->rules);
    g_assert_cmpstr(cw_page_get_record(page)->text, ==, "childish: B + B == BB");
    cw_page_set_picture(page, words, 0);
    g_assert_true(cw_rules_equal(cw_page_get_rules(page), other->rules));
}

int main(int argc, char **argv)
{
    g_autofree char *home = g_dir_make_tmp("clockwise-test-XXXXXX", NULL);

    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pages/undo", test_all_can_be_undone);
    g_test_add_func("/pages/sample", test_a_sample_stays_only_if_it_was_used);
    g_test_add_func("/pages/unused", test_pages_take_the_place_of_an_unused_one);
    g_test_add_func("/pages/own-history", test_each_page_has_its_rules_and_history);
    g_test_add_func("/pages/later-edits", test_a_page_does_not_go_with_later_edits);
    g_test_add_func("/pages/undo-latest", test_undo_leaves_a_page_for_the_latest_edit);
    g_test_add_func("/pages/redo", test_redo_brings_back_what_was_last_undone);
    g_test_add_func("/pages/others", test_lines_of_others_become_pages);
    g_test_add_func("/pages/mended", test_a_mistake_stays_mended);
    g_test_add_func("/pages/rules", test_rules_come_from_the_nearest_page);
    g_test_add_func("/pages/rules-outlast", test_rules_outlast_a_game_and_a_picture);
    int status = g_test_run();

    g_rmdir(home);
    return status;
}
