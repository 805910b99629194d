/* The two theorems on strings of three colours, against the literal evaluator. */

#include "cw-limits.h"
#include "cw-string.h"
#include "cw-value.h"
#include "cw-write-value.h"
#include "support.h"

/* All of 1 to `longest` edges. */
static GPtrArray *all_strings(guint longest)
{
    GPtrArray *strings = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(strings, g_strdup(""));
    for (guint i = 0; strlen(strings->pdata[i]) < longest; i++)
        for (const char *letter = "BRG"; *letter; letter++)
            g_ptr_array_add(strings, g_strdup_printf("%s%c", (char *)strings->pdata[i], *letter));
    g_ptr_array_remove_index(strings, 0);
    return strings;
}

static Slow *slow_prefix(const char *string, guint length)
{
    g_autofree char *prefix = g_strndup(string, length);

    return slow_tree(prefix, "clockwise");
}

static void test_canonical_forms(void)
{
    g_autoptr(GPtrArray) strings = all_strings(6);

    for (guint i = 0; i < strings->len; i++) {
        g_autoptr(CwPosition) position = position_of(strings->pdata[i]);
        Slow *form = slow_new();

        CW_FOR_EACH_PLAYER (player) {
            g_autoptr(GArray) edges =
                cw_string_options(cw_position_tree(position, 0), 0, position->edges, player);

            for (guint k = 0; k < edges->len; k++)
                g_ptr_array_add(player == CW_LEFT ? form->left : form->right,
                                slow_prefix(strings->pdata[i], g_array_index(edges, guint, k) - 1));
        }
        g_assert_true(slow_equal(form, slow_position(position)));
        g_assert_true(slow_is_simplified(form));
        slow_forget();
    }
}

static void check_pair(const char *a, const char *b)
{
    g_autofree char *sum = g_strconcat(a, " + ", b, NULL);
    g_autofree char *minus = g_strconcat(a, " - ", b, NULL);
    g_autoptr(CwPosition) both = position_of(sum);
    g_autoptr(CwPosition) difference = position_of(minus);
    g_autoptr(CwMoves) moves = cw_moves_new(difference);
    CwOutcome outcome = cw_strings_decide(&(CwInquiry){.position = difference, .moves = moves});
    guint edge = cw_strings_deciding_edge(both, 0, 1);

    g_assert_cmpint(*cw_write_outcome(outcome), ==, slow_winner(difference));
    g_assert_cmpint(outcome == CW_OUTCOME_P, ==, g_str_equal(a, b));
    g_assert_cmpint(edge == 0, ==, g_str_equal(a, b));
    g_assert_true(edge == 0 || (strncmp(a, b, edge - 1) == 0 && a[edge - 1] != b[edge - 1]));
    CW_FOR_EACH_PLAYER (player)
        for (guint k = 0; k < moves->of[player]->len; k++) {
            g_autoptr(CwPosition) after =
                cw_position_cut(difference, cw_moves_at(moves, player, k)->place);
            char winner = slow_winner(after);

            g_assert_cmpint(cw_moves_at(moves, player, k)->wins, ==,
                            cw_verdict(winner == 'P' || winner == "LR"[player]));
        }
    slow_forget();
}

static void test_order(void)
{
    g_autoptr(GPtrArray) strings = all_strings(4);

    for (guint i = 0; i < strings->len; i++)
        for (guint k = 0; k < strings->len; k += 1 + i / 40)
            check_pair(strings->pdata[i], strings->pdata[k]);
}

/* Neither values nor a grid could decide these. */
static void test_the_longest_strings(void)
{
    static const char *const ENDS[][3] = {
        {"GB", "GR", "L"}, {"R", "G", "R"}, {"BG", "B", "N"}, {"GG", "GG", "P"}};

    for (gsize i = 0; i < G_N_ELEMENTS(ENDS); i++) {
        g_autofree char *first = repeat("", "GBRG", CW_MAX_EDGES / 4 - 1, ENDS[i][0]);
        g_autofree char *second = repeat("", "GBRG", CW_MAX_EDGES / 4 - 1, ENDS[i][1]);
        g_autoptr(CwPosition) a = position_of(first);
        g_autoptr(CwPosition) b = position_of(second);
        g_autoptr(CwPosition) difference = cw_position_difference(a, b);
        g_autoptr(CwStore) store = cw_store_new();

        g_assert_cmpstr(cw_write_outcome(cw_position_outcome(difference, store, NULL, NULL)), ==,
                        ENDS[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/strings/forms", test_canonical_forms);
    g_test_add_func("/strings/order", test_order);
    g_test_add_func("/strings/longest", test_the_longest_strings);
    return g_test_run();
}
