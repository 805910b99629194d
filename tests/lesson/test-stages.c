/* The stages in which a class is shown a page. */
#include "cw-stages.h"
#include "support.h"

static CwRecord *new_page(CwRecordKind kind, CwBody fields)
{
    g_autoptr(CwPosition) position = position_of(kind == CW_RECORD_POSITION ? "B + BR + R" : "0");
    g_autoptr(CwBody) body = cw_body_new(fields);

    return cw_record_new((CwRecord){.position = position, .kind = kind, .body = body});
}

/* A word for each stage, with "h" for each hint, "k" for the key and "a" for what comes after. It
 * ends in "?" while the picture hides anything, and otherwise in ".". */
static void assert_stages(CwRecordKind kind, CwBody fields, const char *expected)
{
    g_autoptr(CwRecord) record = new_page(kind, fields);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < cw_stages_count(record); i++) {
        CwStage stage = cw_stage_at(record, i);

        g_string_append_printf(text, " %.*s%s%s%s", (int)stage.hints, "hhh",
                               stage.shows_answer ? "k" : "", stage.shows_after ? "a" : "",
                               stage.is_answered ? "." : "?");
        g_assert_cmpint(stage.is_answered, ==, i >= cw_stages_find_answer(record));
    }
    g_assert_cmpstr(text->str + 1, ==, expected);
    g_assert_true(cw_stage_at(record, G_MAXUINT).is_answered);
}

static void test_one_thing_comes_at_a_time(void)
{
    const char *const hints[] = {"One", "Two", NULL};

    assert_stages(CW_RECORD_POSITION, (CwBody){0}, "? k.");
    assert_stages(CW_RECORD_POSITION, (CwBody){.after = "So"}, "? k. ka.");
    assert_stages(CW_RECORD_POSITION, (CwBody){.prose = "Look"}, ".");
    assert_stages(CW_RECORD_POSITION, (CwBody){.prose = "Look", .ask = "value"}, "? k.");
    assert_stages(CW_RECORD_POSITION, (CwBody){.ask = "winner", .hints = hints, .after = "So"},
                  "? h? hh? k. ka.");
    assert_stages(CW_RECORD_POSITION, (CwBody){.ask = "open", .hints = hints, .after = "So"},
                  "? h? hh? a.");
    assert_stages(CW_RECORD_WORDS, (CwBody){.prose = "Read"}, ".");
    assert_stages(CW_RECORD_WORDS, (CwBody){.prose = "Read", .after = "So"}, "? a.");
    assert_stages(CW_RECORD_MISTAKE, (CwBody){0}, ".");
}

/* The author asks for the tree too, but only the key may have it. */
static void test_the_picture_stays(void)
{
    g_autoptr(CwPosition) position = position_of("B[R]G");
    g_autoptr(CwBody) body =
        cw_body_new((CwBody){.ask = "tree", .shows = CW_SHOWS_TREE | CW_SHOWS_DOMINOES});
    g_autoptr(CwRecord) record = cw_record_new((CwRecord){.position = position, .body = body});

    g_assert_cmpuint(cw_stages_count(record), ==, 2);
    for (guint i = 0; i < cw_stages_count(record); i++)
        g_assert_cmpint(cw_stage_shows(record, cw_stage_at(record, i)), ==, CW_SHOWS_DOMINOES);
}

static void test_the_forms_that_a_page_shows(void)
{
    static const struct {
        const char *position, *ask;
        CwShows chosen, shown;
    } CASES[] = {
        {"B[R]B", NULL, CW_SHOWS_TREE | CW_SHOWS_BIJECTION, CW_SHOWS_BIJECTION},
        {"B[R]B", NULL, CW_SHOWS_PARTS | CW_SHOWS_BIJECTION,
         CW_SHOWS_DOMINOES | CW_SHOWS_PARTS | CW_SHOWS_BIJECTION},
        {"B[R]B", "move left", CW_SHOWS_BIJECTION, CW_SHOWS_TREE},
        {"B[R]B", "winner", 0, CW_SHOWS_TREE},
        {"(5,3)(1,2)", "winner", 0, CW_SHOWS_TREE | CW_SHOWS_DOMINOES},
        {"(5,3)(1,2)", "row", 0, CW_SHOWS_TREE},
        {"(5,3)(1,2)", "tree", CW_SHOWS_BIJECTION, CW_SHOWS_DOMINOES},
        {"(5,3)(1,2)", "build 1", 0, 0},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwPosition) position = position_of(CASES[i].position);
        g_autoptr(CwBody) body =
            cw_body_new((CwBody){.ask = CASES[i].ask, .shows = CASES[i].chosen});
        g_autoptr(CwRecord) record = cw_record_new((CwRecord){.position = position, .body = body});

        g_assert_cmpint(cw_page_shows(record, FALSE), ==, CASES[i].shown);
    }
}

static void test_the_key_lights_a_move_that_it_names(void)
{
    g_autoptr(CwPosition) position = position_of("R + RB + B");
    g_autoptr(CwBody) body = cw_body_new((CwBody){.ask = "move right"});
    g_autoptr(CwRecord) record = cw_record_new((CwRecord){.position = position, .body = body});
    g_autoptr(CwStore) store = cw_store_new();
    CwNamedMoves named;
    g_autoptr(CwContent) key = cw_page_find_key(record, store, &named);

    assert_contains(cw_content_at(key, 0)->paragraph.text, "Only this move wins");
    g_assert_cmpuint(named.count, ==, 1);
    g_assert_true(cw_place_equal(named.places[0], (CwPlace){1, 1}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stages/order", test_one_thing_comes_at_a_time);
    g_test_add_func("/stages/picture", test_the_picture_stays);
    g_test_add_func("/stages/forms", test_the_forms_that_a_page_shows);
    g_test_add_func("/stages/move", test_the_key_lights_a_move_that_it_names);
    return g_test_run();
}
