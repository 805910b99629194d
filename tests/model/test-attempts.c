/* A reader's attempts at questions, and the progress that outlasts them. */
#include "cw-attempt.h"
#include "cw-done-list.h"
#include "cw-limits.h"
#include "support.h"
#include <glib/gstdio.h>

/* A page, in format version 4, with a reader at it. */
static CwPage *read_page(const char *lines)
{
    g_autofree char *text = g_strconcat("# clockwise 4\n", lines, "\n", NULL);
    g_autoptr(GPtrArray) records = records_of(text);
    CwPage *page = cw_page_new_for_record(records->pdata[0], CW_TITLE_OF_USER);

    cw_page_set_read(page, TRUE);
    return page;
}

static void respond(CwAttempt *attempt, CwResponse response)
{
    cw_attempt_respond(attempt, response);
    WAIT_UNTIL(!attempt->judging);
}

static void type(CwAttempt *attempt, const char *text)
{
    respond(attempt, (CwResponse){.texts = (const char *[]){text, NULL}});
}

static CwAttemptState state_when_opened(const char *lines)
{
    g_autoptr(CwPage) page = read_page(lines);

    return cw_page_get_attempt(page)->state;
}

static char *progress_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "clockwise", "progress", NULL);
}

static char *read_progress(void)
{
    g_autofree char *path = progress_path();
    char *text = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

/* As another process would. */
static void write_progress(const char *text)
{
    g_autofree char *path = progress_path();
    g_autofree char *folder = g_path_get_dirname(path);

    g_mkdir_with_parents(folder, 0700);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void test_a_wrong_value_is_played_and_a_right_one_kept(void)
{
    g_autoptr(CwPage) page = read_page("BR  # Half\n@ask value\n@hint One\n@hint Two");
    CwAttempt *attempt = cw_page_get_attempt(page);

    type(attempt, "1/");
    g_assert_nonnull(attempt->problem);
    g_assert_null(attempt->judgement);
    type(attempt, "1");
    g_assert_null(attempt->problem);
    g_assert_null(cw_attempt_get_key(attempt));
    cw_attempt_play(attempt);
    g_assert_true(cw_attempt_is_played(attempt));
    assert_tree(cw_page_get_position(page), "BR + R");
    for (guint i = 1; i <= 3; i++) {
        cw_attempt_show_hint(attempt);
        g_assert_cmpuint(attempt->hints, ==, MIN(i, 2));
    }
    g_assert_cmpint(state_when_opened("BR\n@ask value"), ==, CW_ATTEMPT_OPEN);

    type(attempt, "0.5");
    g_assert_cmpint(attempt->state, ==, CW_ATTEMPT_ANSWERED);
    g_assert_null(cw_page_get_match(page));
    WAIT_UNTIL(cw_attempt_get_key(attempt));
    g_assert_cmpstr(attempt->texts[0], ==, "0.5");
    g_assert_cmpint(state_when_opened("BR  # Demi\n> Des mots.\n@ask VALUE"), ==,
                    CW_ATTEMPT_ANSWERED);
    g_assert_cmpint(state_when_opened("BR\n@ask winner"), ==, CW_ATTEMPT_OPEN);
    g_assert_cmpint(state_when_opened("childish: BR\n@ask value"), ==, CW_ATTEMPT_OPEN);
    cw_attempt_restart(attempt);
    g_assert_cmpuint(attempt->hints, ==, 0);
    g_assert_cmpint(state_when_opened("BR\n@ask value"), ==, CW_ATTEMPT_OPEN);
}

static void test_drawing_never_changes_the_record(void)
{
    g_autoptr(CwPage) page = read_page("BRB\n@ask build 3/4");
    g_autoptr(CwRecord) record = cw_record_ref(cw_page_get_record(page));
    CwAttempt *attempt = cw_page_get_attempt(page);

    g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 0);
    replace_drawing(page, position_of("BR"), 0);
    cw_page_set_rules(page, (CwRules){.set = record->position->rules.set, .misere = TRUE});
    respond(attempt, (CwResponse){0});
    g_assert_false(attempt->judgement->is_right);

    /* The drawing waits while the reader is away. */
    cw_page_set_read(page, FALSE);
    assert_tree(cw_page_get_position(page), "BRB");
    cw_page_set_read(page, TRUE);
    assert_tree(cw_page_get_position(page), "BR");

    /* What is drawn while the answer is being judged does not pass for it. */
    replace_drawing(page, position_of("BR + BRR"), 0);
    cw_attempt_respond(attempt, (CwResponse){0});
    replace_drawing(page, position_of("R"), 0);
    WAIT_UNTIL(attempt->state == CW_ATTEMPT_ANSWERED);
    replace_drawing(page, position_of("G"), 0);
    g_assert_false(cw_page_can_travel(page, -1));
    assert_tree(cw_page_get_position(page), "BR + BRR");
    g_assert_true(cw_page_get_record(page) == record);
}

static void test_only_an_author_changes_the_question(void)
{
    g_autoptr(CwPage) page = read_page("RB\n@ask winner");

    replace_drawing(page, position_of("B"), 0);
    assert_tree(cw_page_get_position(page), "RB");
    respond(cw_page_get_attempt(page), (CwResponse){.outcome = CW_OUTCOME_R});
    cw_page_set_read(page, FALSE);
    cw_page_set_title(page, "Renamed", 0);
    g_assert_nonnull(cw_page_get_attempt(page)->judgement);
    replace_drawing(page, position_of("B"), 0);
    g_assert_cmpint(cw_page_get_attempt(page)->state, ==, CW_ATTEMPT_OPEN);
    cw_page_set_body(page, cw_body_none(), 0);
    g_assert_null(cw_page_get_attempt(page));
}

static void test_giving_up_shows_an_answer_and_is_not_kept(void)
{
    static const char PAGE[] = "(2,4)(7,3)(1,2)\n@ask normal";
    g_autoptr(CwPage) page = read_page(PAGE);
    CwAttempt *attempt = cw_page_get_attempt(page);

    g_assert_false(cw_tree_is_normal(cw_position_row(cw_page_get_position(page), 0)));
    cw_attempt_give_up(attempt);
    WAIT_UNTIL(cw_attempt_get_key(attempt));
    g_assert_true(cw_tree_is_normal(cw_position_row(cw_page_get_position(page), 0)));
    respond(attempt, (CwResponse){0});
    g_assert_cmpint(attempt->state, ==, CW_ATTEMPT_GIVEN_UP);
    g_assert_cmpint(state_when_opened(PAGE), ==, CW_ATTEMPT_OPEN);
}

/* The reply is found in the position after the cut, and marked in the one before it. */
static void test_the_reply_is_marked_where_it_stands(void)
{
    static const char *const POSITIONS[] = {"BRB + [R]BR + RB", "hackenbush: [BB][RB]BR + G",
                                            "hackenbush: [B][B][RR]GB",
                                            "hackenbush: (0,1,B)(1,2,R)(0,2,B)(2,3,R)(0,4,G)"};
    guint marked = 0;

    for (gsize i = 0; i < G_N_ELEMENTS(POSITIONS); i++) {
        g_autofree char *lines = g_strconcat(POSITIONS[i], "\n@ask move left", NULL);
        g_autoptr(CwPage) page = read_page(lines);
        CwAttempt *attempt = cw_page_get_attempt(page);
        const CwPosition *position = attempt->question->position;

        for (guint edge = 1; edge <= cw_position_length(position, 0); edge++) {
            cw_attempt_restart(attempt);
            respond(attempt, (CwResponse){.move = {0, edge}});
            if (!attempt->judgement || attempt->judgement->is_right)
                continue;

            CwAttemptMarks marks = cw_attempt_get_marks(attempt);

            g_assert_true(cw_span_holds(marks.gone, (CwPlace){0, edge}));
            g_assert_false(cw_span_holds(marks.gone, marks.edge));
            g_assert_cmpuint(
                cw_position_number(position, marks.edge), ==,
                cw_position_number(attempt->judgement->game, attempt->judgement->mark));
            marked++;
        }
    }
    g_assert_cmpuint(marked, >, 2);
}

static void test_restarting_a_document_spares_others(void)
{
    g_autoptr(CwDocument) document = cw_document_new();
    g_autoptr(GPtrArray) pages = cw_pages_new();
    g_autoptr(CwPage) other = read_page("BBB\n@ask value");

    g_ptr_array_add(pages, read_page("BB\n@ask value"));
    g_ptr_array_add(pages, read_page("G"));
    g_ptr_array_add(pages, read_page("RR\n@ask value"));
    cw_document_reset(document, pages, NULL);
    type(cw_page_get_attempt(other), "3");
    type(cw_page_get_attempt(pages->pdata[0]), "2");
    type(cw_page_get_attempt(pages->pdata[2]), "-2");
    g_assert_cmpint(state_when_opened("RR\n@ask value"), ==, CW_ATTEMPT_ANSWERED);
    cw_document_restart_attempts(document);
    g_assert_cmpint(cw_page_get_attempt(pages->pdata[0])->state, ==, CW_ATTEMPT_OPEN);
    g_assert_cmpint(state_when_opened("RR\n@ask value"), ==, CW_ATTEMPT_OPEN);
    g_assert_cmpint(state_when_opened("BBB\n@ask value"), ==, CW_ATTEMPT_ANSWERED);
}

static void test_progress_is_merged_and_bounded(void)
{
    g_autoptr(GString) full = g_string_new("[Answered]\n");

    for (guint i = 0; i < CW_MAX_KEPT_ANSWERS; i++)
        g_string_append_printf(full, "theirs%u=1\n", i);
    write_progress(full->str);
    g_assert_true(cw_done_list_add("ours", NULL));

    g_autofree char *text = read_progress();

    assert_contains(text, "\nours=");
    assert_contains(text, "\ntheirs1=");
    g_assert_null(strstr(text, "theirs0="));
    g_assert_true(cw_done_list_has("theirs7"));
}

static void test_progress_outlasts_a_bad_file(void)
{
    g_autofree char *path = progress_path();
    g_autoptr(GError) error = NULL;

    write_progress("\xff not a key file");
    g_assert_true(cw_done_list_add("first", NULL));
    g_assert_true(cw_done_list_has("first"));
    g_assert_cmpint(g_unlink(path), ==, 0);
    g_assert_cmpint(g_mkdir(path, 0700), ==, 0);
    g_assert_false(cw_done_list_add("second", &error));
    assert_contains(error->message, "progress");
    g_assert_cmpint(g_rmdir(path), ==, 0);
}

int main(int argc, char **argv)
{
    g_autofree char *home = make_quick_folder();

    g_setenv("XDG_STATE_HOME", home, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/attempts/value", test_a_wrong_value_is_played_and_a_right_one_kept);
    g_test_add_func("/attempts/drawing", test_drawing_never_changes_the_record);
    g_test_add_func("/attempts/author", test_only_an_author_changes_the_question);
    g_test_add_func("/attempts/giving-up", test_giving_up_shows_an_answer_and_is_not_kept);
    g_test_add_func("/attempts/reply", test_the_reply_is_marked_where_it_stands);
    g_test_add_func("/attempts/restart", test_restarting_a_document_spares_others);
    g_test_add_func("/progress/merged", test_progress_is_merged_and_bounded);
    g_test_add_func("/progress/bad-file", test_progress_outlasts_a_bad_file);
    int status = g_test_run();

    remove_folder(home);
    return status;
}
