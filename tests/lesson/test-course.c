/* The course: every question can be answered rightly and wrongly, and every equation is true. */
#include "cw-disk.h"
#include "cw-page-content.h"
#include "cw-prose.h"
#include "support.h"

static CwFile *course;

static gboolean is_right(const CwQuestion *question, const CwResponse *response, CwStore *store)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(CwJudgement) judgement = cw_question_judge(question, response, store, &error);

    g_assert_no_error(error);
    return judgement->is_right;
}

static gboolean has_losing_move(const CwQuestion *question, CwStore *store)
{
    const CwPosition *position = question->position;

    for (guint c = 0; c < position->count; c++)
        for (guint edge = 1; edge <= cw_position_length(position, c); edge++) {
            CwResponse response = {.move = {.component = c, .edge = edge}};
            g_autoptr(CwJudgement) judgement = cw_question_judge(question, &response, store, NULL);

            if (judgement && !judgement->is_right)
                return TRUE;
        }
    return FALSE;
}

static void test_questions(void)
{
    const char *const texts[] = {"{7|}", "{7|}", "{7|}", NULL};
    g_autoptr(CwPosition) other = position_of("(1,2)(1,2)(1,2)");
    guint asked = 0;

    for (guint i = 0; i < course->records->len; i++) {
        if (!cw_file_record(course, i)->body->ask)
            continue;

        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(CwQuestion) question = cw_question_new(cw_file_record(course, i), NULL);
        g_autoptr(CwResponse) right = cw_question_solve(question, store, NULL);
        g_auto(GStrv) blanks = cw_question_list_blanks(question);
        CwResponse wrong = {.outcome = right->outcome ^ CW_OUTCOME_L,
                            .texts = texts + 3 - (blanks ? g_strv_length(blanks) : 0),
                            .position = other};

        g_test_message("page %u", i + 1);
        g_assert_true(is_right(question, right, store));
        g_assert_true(question->kind == CW_QUESTION_MOVE ? has_losing_move(question, store)
                                                         : !is_right(question, &wrong, store));
        g_assert_nonnull(cw_file_record(course, i)->body->hints[0]);
        asked++;
    }
    g_assert_cmpuint(asked, >, course->records->len / 2);
}

/* Checks each relation of a formula such as a = b = c, in which G is the position of the page. */
static guint check_formula(const char *formula, const CwRecord *record)
{
    g_auto(GStrv) terms = g_regex_split_simple(" ([=<>]) ", formula, 0, 0);
    CwScope scope = {.drawing = record->position};
    guint count = 0;

    for (char **term = terms; term[1]; term += 2, count++) {
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(GError) error = NULL;
        g_autofree char *relation = g_strjoin(" ", term[0], term[1], term[2], NULL);
        CwScanner scanner = cw_scanner_new(relation);
        g_autoptr(CwExpression) expression = cw_expression_parse(&scanner, &scope, store, &error);
        CwResult result = {0};

        g_test_message("%s", relation);
        g_assert_no_error(error);
        g_assert_true(cw_calc_run(expression, NULL, &result, NULL) && result.holds);
    }
    return count;
}

/* Checks the formulas of a text that have no variable but G, and returns how many relations they
 * state. The text may be NULL. */
static guint check_text(const char *text, const CwRecord *record)
{
    g_auto(GStrv) pieces = g_strsplit(text ? text : "", "$", 0);
    g_autoptr(GPtrArray) notes = cw_prose_notes(text ? text : "");
    guint count = 0;

    g_assert_cmpuint(notes->len, ==, 0);
    for (guint i = 1; i < g_strv_length(pieces); i += 2)
        if (!g_regex_match_simple("\\b[xyabH]\\b|M_", pieces[i], 0, 0))
            count += check_formula(pieces[i], record);
    return count;
}

static void test_equations(void)
{
    guint relations = 0;

    for (guint i = 0; i < course->records->len; i++) {
        const CwRecord *record = cw_file_record(course, i);
        g_autoptr(CwStore) store = cw_store_new();
        g_autoptr(GError) error = NULL;
        CwContentBuilder *content = cw_content_builder_new();

        cw_page_add_picture(content, record, cw_page_shows(record, TRUE), TRUE, store, &error);
        cw_content_unref(cw_content_builder_end(content));
        g_assert_no_error(error);
        relations += check_text(record->body->prose, record);
        relations += check_text(record->body->after, record);
        for (const char *const *hint = record->body->hints; *hint; hint++)
            relations += check_text(*hint, record);
    }
    g_assert_cmpuint(relations, >, 20);
}

static void test_no_value_comes_before_its_meaning(void)
{
    g_autoptr(CwStore) store = cw_store_new();
    g_autoptr(CwQuestion) question = cw_question_new(cw_file_record(course, 1), NULL);
    CwContentBuilder *builder = cw_content_builder_new();

    cw_question_add_key(question, store, builder);

    g_autoptr(CwContent) key = cw_content_builder_end(builder);

    g_assert_cmpuint(cw_content_count(key), ==, 1);
    g_assert_cmpstr(cw_content_at(key, 0)->paragraph.text, ==, "Left wins, whoever starts.");
}

int main(int argc, char **argv)
{
    g_autoptr(GFile) file = g_file_new_for_path(SOURCE_ROOT "/data/course.clockwise");
    g_autoptr(GBytes) bytes = cw_disk_read(file, NULL);
    g_autoptr(CwFile) contents = cw_disk_parse(bytes, NULL);

    g_test_init(&argc, &argv, NULL);
    course = contents;
    g_test_add_func("/course/questions", test_questions);
    g_test_add_func("/course/equations", test_equations);
    g_test_add_func("/course/first-key", test_no_value_comes_before_its_meaning);
    return g_test_run();
}
