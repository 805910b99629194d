/* Undo, analysis in the background, and play. */
#include "cw-history.h"
#include "cw-job.h"
#include "cw-page.h"
#include "cw-rulesets.h"
#include "support.h"

static void test_history_is_unlimited_in_bounded_memory(void)
{
    g_autoptr(GPtrArray) positions =
        g_ptr_array_new_with_free_func((GDestroyNotify)cw_position_unref);
    g_autoptr(GRand) random = g_rand_new_with_seed(16);

    for (guint i = 0; i < 300; i++) {
        g_autoptr(CwPosition) sum = random_sum(random, 3, 50);

        g_ptr_array_add(positions,
                        cw_position_with_rules(sum, (CwRules){cw_rulesets[i % 2], i % 3 == 0}));
    }
    g_autoptr(CwHistory) history =
        cw_history_new((CwPageState){.position = positions->pdata[0]}, 20000);
    for (guint i = 1; i < 300; i++)
        cw_history_push(history, (CwPageState){.position = positions->pdata[i]}, (CwSelections){0},
                        FALSE);

    guint present = 299;
    for (int direction = -1; direction <= 1; direction += 2)
        while (cw_history_time_of_step(history, direction) > 0) {
            g_assert_true(cw_history_step(history, direction, &(CwPlace){0}, NULL));
            present += (guint)direction;
            g_assert_true(
                cw_position_equal(cw_history_present(history).position, positions->pdata[present]));
            /* All but the nearest have been put away, and come back as copies. */
            g_assert_true(present > 270 ||
                          cw_history_present(history).position != positions->pdata[present]);
        }
    g_assert_cmpuint(present, ==, 299);
}

static void test_one_step_a_gesture(void)
{
    g_autoptr(CwPage) page = page_of("0");
    guint gesture = cw_history_now();

    replace_drawing(page, position_of("(2,4)(7,3)"), 0);
    replace_drawing(page, position_of("B"), gesture);
    replace_drawing(page, position_of("BG"), gesture);
    replace_drawing(page, position_of("BG"), 0);
    cw_page_travel(page, -1);
    assert_row(cw_page_get_position(page), "(2,4)(7,3)");
    cw_page_travel(page, 1);
    assert_tree(cw_page_get_position(page), "BG");
    g_assert_false(cw_page_can_travel(page, 1));
}

static void test_moving_a_branch_between_trees(void)
{
    g_autoptr(CwPage) page = page_of("0");

    replace_drawing(page, position_of("RG + (5,9)(7,7)"), 0);
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_PLACE,
                                 .growth = {1, .slot = {1, 2}, .moved = (CwPlace){1, 2}}});
    assert_row(cw_page_get_position(page), "(2,1)(1,1) + (5,9)(7,7)");
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_PLACE,
                                 .growth = {1, .slot = {1, 2}, .moved = (CwPlace){0, 1}}});
    assert_tree(cw_page_get_position(page), "B[RG]G");
    g_assert_true(cw_place_equal(cw_page_get_marks(page)->selected, (CwPlace){0, 2}));
}

static const CwAnswer *await_answer(CwPage *page, CwQuery query)
{
    CwAnalyst *analyst = cw_page_get_analyst(page);

    WAIT_UNTIL(cw_analyst_ask(analyst, query));
    return cw_analyst_ask(analyst, query);
}

static const CwAnswer *await(CwPage *page, CwQueryKind kind)
{
    return await_answer(page, (CwQuery){.kind = kind});
}

static void test_an_old_answer_is_never_shown(void)
{
    g_autoptr(CwPage) page = page_of("0");
    g_autofree char *first = repeat("B", "GBR", 300, "");
    g_autofree char *second = repeat("RR", "GBR", 300, "");

    replace_drawing(page, position_of(first), 0);
    g_assert_null(cw_analyst_ask(cw_page_get_analyst(page), (CwQuery){.kind = CW_ASK_TOTAL}));
    replace_drawing(page, position_of(second), 0);
    WAIT_UNTIL(!cw_job_any_running());
    g_assert_cmpstr(await(page, CW_ASK_TOTAL)->summary, ==, "$-2$ plus an infinitesimal");
    g_assert_cmpuint(await(page, CW_ASK_PARTS)->count, >, 300);
}

static void test_past_the_limit_the_outcome_is_still_known(void)
{
    g_autoptr(CwPage) page = page_of("0");
    g_autofree char *text = repeat("R", "GB", 20000, "");

    replace_drawing(page, position_of(text), 0);
    assert_contains(await(page, CW_ASK_TOTAL)->error->message, "12000 edges");
    g_assert_cmpint(await(page, CW_ASK_OUTCOME)->outcome, ==, CW_OUTCOME_R);
    g_assert_cmpuint(cw_moves_choose(await(page, CW_ASK_MOVES)->moves, CW_RIGHT)->wins, ==,
                     CW_VERDICT_YES);
}

static void test_play_and_take_back(void)
{
    g_autoptr(CwPage) page = page_of("0");

    replace_drawing(page, position_of("(2,4)(7,3)(2,9) + BRR"), 0);
    cw_page_start_play(page, cw_page_get_drawing(page), CW_LEFT, CW_RIGHT);
    cw_page_play(page, (CwPlace){0, 2});
    g_assert_cmpuint(cw_page_get_match(page)->shown, ==, 0);
    cw_page_play(page, (CwPlace){0, 3});
    g_assert_false(cw_page_check_move(page, (CwPlace){1, 3}, NULL));
    WAIT_UNTIL(!cw_page_is_thinking(page));
    assert_row(cw_page_get_position(page), "(2,4)(7,3) + (1,2)(2,1)");
    cw_page_show_move(page, 1);
    assert_tree(cw_page_get_position(page), "BR + BRR");
    cw_page_travel(page, 1);
    cw_page_travel(page, -1);
    g_assert_cmpuint(cw_page_get_match(page)->moves->len, ==, 0);
    cw_page_end_play(page);
    assert_row(cw_page_get_position(page), "(2,4)(7,3)(2,9) + (1,2)(2,1)(2,1)");
    WAIT_UNTIL(!cw_job_any_running());
}

static void test_moves_within_the_limit_have_values(void)
{
    g_autoptr(CwPage) page = page_of("0");
    g_autofree char *text = repeat("BR", "GB", 6001, "");

    replace_drawing(page, position_of(text), 0);
    g_assert_nonnull(await(page, CW_ASK_TOTAL)->error);
    g_assert_cmpstr(await_answer(page, (CwQuery){.kind = CW_ASK_MOVE, .move = {0, 3}})->label, ==,
                    "\\frac{1}{2}");
}

static void assert_selected(CwPage *page, guint component, guint edge)
{
    g_assert_cmpuint(cw_page_get_marks(page)->selected.component, ==, component);
    g_assert_cmpuint(cw_page_get_marks(page)->selected.edge, ==, edge);
}

static void test_undo_brings_the_selection_back(void)
{
    g_autoptr(CwPage) page = page_of("0");

    replace_drawing(page, position_of("G + BRB"), 0);
    cw_page_select(page, (CwPlace){1, 2});
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_PLACE, .growth = {1, FALSE, {2, 4}, CW_RED, 1}});
    cw_page_select(page, (CwPlace){0, 0});
    cw_page_travel(page, -1);
    assert_selected(page, 1, 2);
    cw_page_travel(page, 1);
    assert_selected(page, 1, 4);
}

static void test_a_game_beside_the_drawing(void)
{
    g_autoptr(CwPosition) drawing = position_of("BR + G");
    g_autoptr(CwPage) page = cw_page_new(drawing, (CwTitle){NULL});
    g_autoptr(CwPosition) puzzle = position_of("GG");

    cw_page_start_play(page, puzzle, CW_LEFT, -1);
    cw_page_play(page, (CwPlace){0, 2});
    assert_tree(cw_page_get_drawing(page), "BR + G");
    cw_page_end_play(page);
    assert_tree(cw_page_get_position(page), "BR + G");
    g_assert_false(cw_page_can_travel(page, -1));
}

static void assert_title(CwPage *page, const char *text)
{
    g_assert_cmpstr(cw_page_get_title(page).text, ==, text);
}

static void test_a_title_goes_with_its_position(void)
{
    g_autoptr(CwPage) page = page_of("0");
    g_autoptr(CwPosition) loop = position_of("hackenbush: :aBR:a");
    guint typing = cw_history_now();

    cw_page_set_title(page, "Mine", 0);
    replace_drawing(page, position_of("B"), typing);
    replace_drawing(page, position_of("BR"), typing);
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_GROW, .place = {0, 2}, .colour = CW_RED});
    assert_title(page, "Mine");

    typing = cw_history_now();
    replace_drawing(page, position_of("BR"), typing);
    assert_title(page, NULL);
    replace_drawing(page, position_of("BRR"), typing);
    assert_title(page, "Mine");

    edit_selection(page, (CwEdit){.kind = CW_EDIT_PASTE, .position = loop});
    assert_title(page, "Mine");
    cw_page_edit(page, &(CwEdit){.kind = CW_EDIT_CLEAR});
    assert_title(page, NULL);
    cw_page_set_title(page, "Another", 0);
    cw_page_travel(page, -1);
    assert_title(page, NULL);
    cw_page_travel(page, -1);
    assert_title(page, "Mine");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/history", test_history_is_unlimited_in_bounded_memory);
    g_test_add_func("/document/gestures", test_one_step_a_gesture);
    g_test_add_func("/document/move-branch", test_moving_a_branch_between_trees);
    g_test_add_func("/document/old-answers", test_an_old_answer_is_never_shown);
    g_test_add_func("/document/past-limit", test_past_the_limit_the_outcome_is_still_known);
    g_test_add_func("/document/play", test_play_and_take_back);
    g_test_add_func("/document/moves-past-limit", test_moves_within_the_limit_have_values);
    g_test_add_func("/document/undo-selection", test_undo_brings_the_selection_back);
    g_test_add_func("/document/game-beside", test_a_game_beside_the_drawing);
    g_test_add_func("/document/title", test_a_title_goes_with_its_position);
    return g_test_run();
}
