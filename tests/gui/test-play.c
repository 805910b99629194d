/* Sums, play and the dialogs. */
#include "cw-rulesets.h"
#include "driver.h"

static void wait_for_the_computer(void)
{
    WAIT_UNTIL(!cw_page_is_thinking(page));
    settle();
}

static void show_values(void)
{
    click(find(window, "hide_switch"));
    WAIT_UNTIL(gtk_widget_get_visible(find(window, "value_card")));
    settle();
}

static void test_a_whole_game(void)
{
    driver_open("[B]BRB + BR + RR");
    click(find(window, "play_button"));
    click_target("row", CW_TARGET_LEFT_SPOT, 0, 1);
    assert_shows(window, "Domino 1 must wait for domino 2, which has a lower spot");
    click_target("drawing", CW_TARGET_EDGE, 1, 2);
    assert_shows(window, "Edge 2 is red");

    for (guint turn = 0; !cw_match_is_over(cw_page_get_match(page)); turn++) {
        guint made = cw_page_get_match(page)->shown;

        click(find(window, "hint_button"));
        CwPlace hint = cw_page_get_marks(page)->selected;
        click_target(turn % 2 ? "row" : "drawing", turn % 2 ? CW_TARGET_RIGHT_SPOT : CW_TARGET_EDGE,
                     hint.component, hint.edge);
        g_assert_cmpuint(cw_page_get_match(page)->shown, >, made);
        wait_for_the_computer();
    }
    g_assert_cmpuint(cw_page_get_match(page)->shown, >, 4);
    assert_shows(find(window, "notation"), "Right has no move: Left wins!");
    xdotool("key ctrl+z");
    g_assert_false(cw_match_is_over(cw_page_get_match(page)));
    click(find(window, "draw_button"));
    assert_drawn("[B]BRB + BR + RR");
}

static void test_each_mode_is_painted(void)
{
    driver_open("BR + G");
    for (guint i = 0; i < 4; i++) {
        click(find(window, i % 2 ? "draw_button" : "play_button"));
        assert_painted(window);
        g_assert_cmpint(gtk_widget_get_mapped(find(window, "sum_button")), ==, i % 2);
    }
}

static void test_keeping_the_position_and_hiding_values(void)
{
    driver_open("BRB");
    click(find(window, "play_button"));
    g_assert_false(gtk_widget_get_visible(find(window, "value_card")));
    g_assert_false(gtk_widget_get_visible(find(window, "moves_card")));
    show_values();
    assert_shows(window, "3/4");
    click_target("drawing", CW_TARGET_EDGE, 0, 3);
    wait_for_the_computer();
    click(find(window, "keep_button"));
    g_assert_null(cw_page_get_match(page));
    assert_drawn("B");
    assert_shows(find(window, "value_card"), "Left wins");
    xdotool("key ctrl+Prior");
    assert_drawn("BRB");
}

static void test_balancing_and_comparing(void)
{
    driver_open("BR[RB[B]RB]BR");
    click(find(window, "sum_button"));
    xdotool("key Down Return");
    assert_drawn("BR[RB[B]RB]BR + RBBRR");
    assert_shows(find(window, "value_card"), "0\nSecond player wins");
    expand("compare");
    assert_shows(find(window, "sum_card"), "G1 > G2");
    click(find(window, "difference_button"));
    assert_drawn("BR[RB[B]RB]BR + BRRBB");
    g_assert_nonnull(cw_page_get_match(page));
}

static void test_hetyei_and_puzzle(void)
{
    driver_open("(2,4)(7,3)(1,2)(4,4)(3,2)");
    g_action_group_activate_action(G_ACTION_GROUP(window), "hetyei", NULL);
    gpointer dialog = await_dialog("CwHetyeiDialog");
    assert_shows(dialog, "G = *2.  Take domino 2 to win.");
    assert_shows(dialog, "The two values differ");
    click(find(dialog, "open_button"));
    assert_row(cw_page_get_position(page), "(2,2)(1,1)");

    g_action_group_activate_action(G_ACTION_GROUP(window), "puzzle", NULL);
    dialog = await_dialog("CwExercisesDialog");
    assert_shows(dialog, "Find a winning move");
    click(find(dialog, "add_button"));
    WAIT_UNTIL(cw_document_count(cw_window_get_document(window)) == 2);

    const CwRecord *puzzle = cw_page_get_record(cw_window_get_page(window));

    g_assert_cmpuint(puzzle->position->edges, ==, 10);
    assert_contains(puzzle->body->ask, "move");
}

static void test_help_opens(void)
{
    driver_open("0");
    xdotool("key F1");
    assert_shows(await_dialog("AdwWindow"), "Whoever cannot move loses");
    xdotool("key Escape");
    focus_window(window);
    xdotool("key ctrl+question");
    assert_shows(await_dialog("CwShortcuts"), "Move past a sibling");
    xdotool("key Escape");
    g_assert_null(find_dialog(NULL));
}

static void choose_rules(CwRules rules)
{
    gpointer button = find(window, "rules");

    if (rules.set && cw_page_get_rules(page).set != rules.set) {
        click(button);
        click(find_label(gtk_menu_button_get_popover(button), rules.set->title));
    }
    if (cw_page_get_rules(page).misere != rules.misere) {
        click(button);
        click(find_type(gtk_menu_button_get_popover(button), "GtkSwitch"));
        xdotool("key Escape");
    }
    g_assert_true(cw_rules_equal(cw_page_get_rules(page), rules));
}

static void test_switching_rules_keeps_the_drawing(void)
{
    const CwRuleset *hackenbush = cw_ruleset_find("hackenbush");

    driver_open("(1,2)(7,9)(3,1)(1,5)");
    assert_shows(find(window, "value_card"), "Left wins");
    choose_rules((CwRules){hackenbush, FALSE});
    assert_shows(find(window, "value_card"), "3/2\nLeft wins");
    assert_shows(find(window, "steps_card"), "Colon principle");
    assert_shows(find(window, "steps_card"), "T1\n{0 | } : 1/2\n= 3/2");
    g_assert_false(gtk_widget_get_mapped(find(window, "row")));
    assert_painted(window);
    click_target("drawing", CW_TARGET_BRANCH, 0, 1);
    assert_shows(find(window, "reason_card"), "By the colon principle");
    xdotool("key ctrl+d");

    choose_rules((CwRules){hackenbush, TRUE});
    assert_shows(find(window, "value_card"), "Right wins");
    assert_shows(find(window, "value_card"), "hold only in normal play");
    g_assert_false(gtk_widget_get_mapped(find(window, "steps_card")));
    assert_painted(window);

    click(find(window, "undo_button"));
    click(find(window, "undo_button"));
    assert_row(cw_page_get_position(page), "(1,2)(7,9)(3,1)(1,5)");
    g_assert_cmpfloat(cw_canvas_camera(find(window, "row")).zoom, ==, 1);
    assert_painted(window);
}

static void test_edges_keep_their_numbers_in_play(void)
{
    driver_open("hackenbush: [BB][R]BR");
    click(find(window, "play_button"));
    click_target("drawing", CW_TARGET_EDGE, 0, 1);
    wait_for_the_computer();
    assert_shows(find_type(window, "CwPlayCard"), "2. Right: cut 5");
    show_values();
    expand("all");
    assert_shows(find(window, "moves_card"), "cut 4 -> -1");
    click(find(window, "keep_button"));
    assert_shows(find(window, "moves_card"), "cut 2 -> -1");
}

/* The person follows the hints, so whoever should win does. */
static void test_a_game_under_each_set_of_rules(void)
{
    CW_FOR_EACH_RULESET (ruleset)
        for (gboolean misere = FALSE; misere <= TRUE; misere++) {
            driver_open("[BR]G[R]B + RB");
            choose_rules((CwRules){*ruleset, misere});

            char outcome = slow_winner(cw_page_get_position(page));
            click(find(window, "play_button"));

            const CwMatch *match = cw_page_get_match(page);
            CwPoint root = locate("drawing", CW_TARGET_VERTEX, 1, 0);
            while (!cw_match_is_over(match)) {
                guint made = match->shown;

                click(find(window, "hint_button"));

                CwPlace hint = cw_page_get_marks(page)->selected;
                click_target("drawing", CW_TARGET_EDGE, hint.component, hint.edge);
                g_assert_cmpuint(match->shown, >, made);
                wait_for_the_computer();
                g_assert_cmpfloat_with_epsilon(locate("drawing", CW_TARGET_VERTEX, 1, 0).x, root.x,
                                               0.5);
            }
            assert_shows(find_type(window, "CwPlayCard"),
                         outcome == 'L' || outcome == 'N' ? "Left wins" : "Right wins");
        }
    slow_forget();
}

/* The first game makes the card of Play, which has a button for the mode too. */
static void test_one_mode_is_lit(void)
{
    driver_open("BR");
    xdotool("key ctrl+2");
    xdotool("key ctrl+3");
    g_assert_true(gtk_toggle_button_get_active(find(window, "play_button")));
    g_assert_false(gtk_toggle_button_get_active(find(window, "explain_button")));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/play/one-mode", test_one_mode_is_lit);
    g_test_add_func("/play/whole-game", test_a_whole_game);
    g_test_add_func("/play/modes", test_each_mode_is_painted);
    g_test_add_func("/play/keep", test_keeping_the_position_and_hiding_values);
    g_test_add_func("/play/balance", test_balancing_and_comparing);

    g_test_add_func("/dialogs/others", test_hetyei_and_puzzle);
    g_test_add_func("/dialogs/help", test_help_opens);
    g_test_add_func("/play/switching-rules", test_switching_rules_keeps_the_drawing);
    g_test_add_func("/play/numbers", test_edges_keep_their_numbers_in_play);
    g_test_add_func("/play/each-ruleset", test_a_game_under_each_set_of_rules);
    return driver_run();
}
