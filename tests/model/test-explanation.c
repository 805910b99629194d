/* Walking and opening the lines of an explanation, and following edits. */
#include "cw-job.h"
#include "cw-tex.h"
#include "support.h"

static CwBreakdown *current_breakdown(CwExplanation *explanation)
{
    return cw_explanation_get_current_breakdown(explanation);
}

/* Walks to the end, and returns the titles that were passed. */
static char *walk_all(CwExplanation *explanation, int direction)
{
    g_autoptr(GString) titles = g_string_new(NULL);

    while (cw_explanation_can_walk(explanation, direction)) {
        guint ahead = cw_explanation_count_ahead(explanation, G_MAXUINT);

        cw_explanation_walk(explanation, direction);
        if (direction > 0) {
            g_assert_cmpuint(cw_explanation_count_ahead(explanation, G_MAXUINT), ==, ahead - 1);
            g_assert_cmpuint(cw_explanation_count_ahead(explanation, 2), ==, MIN(ahead - 1, 2));
        }
        g_string_append_printf(
            titles, "%s; ",
            current_breakdown(explanation)->title ? current_breakdown(explanation)->title : "G");
    }
    return cw_tex_to_plain(titles->str);
}

static void test_walking_a_sum_there_and_back(void)
{
    g_autoptr(CwPage) page = page_of("BR + G");
    CwExplanation *explanation = cw_page_get_explanation(page);
    g_autofree char *there = walk_all(explanation, 1);

    g_assert_cmpuint(cw_explanation_count(explanation), ==, 2);

    g_autofree char *back = walk_all(explanation, -1);
    g_assert_cmpstr(
        there, ==,
        "The parts of G1; The moves in M1;2; The moves in G1; The moves in G2; The moves in G; ");
    g_assert_cmpstr(back, ==,
                    "The moves in G2; The moves in G1; The moves in M1;2; The parts of G1; G; ");
    g_assert_cmpuint(cw_explanation_count(explanation), ==, 1);
}

static void test_branches_lead_on_to_the_step_that_needs_them(void)
{
    g_autoptr(CwPage) page = page_of("B[RB]BR");
    CwExplanation *explanation = cw_page_get_explanation(page);

    cw_explanation_open(explanation, 0, (CwLink){CW_LINK_TERM, 1});

    g_autofree char *titles = walk_all(explanation, 1);
    g_assert_cmpstr(titles, ==,
                    "The moves in M2,2; The moves in S2; The moves in M2 : M3; The moves in G; ");
    g_assert_cmpuint(cw_explanation_count(explanation), ==, 3);
}

static void test_lines_follow_edits(void)
{
    g_autoptr(CwPage) page = page_of("B[RB]BR");
    CwExplanation *explanation = cw_page_get_explanation(page);

    cw_explanation_open(explanation, 0, (CwLink){CW_LINK_TERM, 1});
    replace_drawing(page, position_of("B[BB]BR"), 0);
    g_assert_cmpstr(current_breakdown(explanation)->value, ==, "2");
    cw_page_travel(page, -1);
    g_assert_cmpstr(current_breakdown(explanation)->value, ==, "-\\frac{1}{2}");
    cw_page_set_rules(page, (CwRules){&cw_clockwise, TRUE});
    g_assert_cmpuint(cw_explanation_count(explanation), ==, 1);
    cw_page_travel(page, -1);
    cw_explanation_open(explanation, 0, (CwLink){CW_LINK_TERM, 1});
    replace_drawing(page, position_of("0"), 0);
    g_assert_cmpuint(cw_explanation_count(explanation), ==, 1);
}

static void test_a_hard_line_is_there_before_its_values(void)
{
    g_autoptr(CwPosition) position = cw_position_new_row(workload("tree", "BRG", 300, 1));
    g_autoptr(CwPage) page = cw_page_new(position, (CwTitle){NULL});
    CwExplanation *explanation = cw_page_get_explanation(page);

    cw_explanation_open(explanation, 0, (CwLink){CW_LINK_SUBJECT});
    g_assert_false(current_breakdown(explanation)->is_evaluated);
    g_assert_cmpuint(current_breakdown(explanation)->terms->len, >, 0);
    WAIT_UNTIL(current_breakdown(explanation)->is_evaluated);
    g_assert_nonnull(current_breakdown(explanation)->reason);
    WAIT_UNTIL(cw_explanation_ask_formula(explanation));
    g_assert_nonnull(current_breakdown(explanation)->formula);
    cw_job_finish_all();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explanation/walk", test_walking_a_sum_there_and_back);
    g_test_add_func("/explanation/branches", test_branches_lead_on_to_the_step_that_needs_them);
    g_test_add_func("/explanation/edits", test_lines_follow_edits);
    g_test_add_func("/explanation/never-waits", test_a_hard_line_is_there_before_its_values);
    return g_test_run();
}
