/* Edits of a row, and which of them keep its spots. */
#include "cw-edit.h"
#include "support.h"

static void assert_shape(CwTree *row, const char *tree)
{
    g_autoptr(CwPosition) position = cw_position_new_row(row);

    assert_tree(position, tree);
    g_assert_true(cw_tree_is_normal(cw_position_tree(position, 0)));
}

static void assert_spots(CwTree *row, const char *dominoes)
{
    g_autoptr(CwPosition) position = cw_position_new_row(row);

    assert_row(position, dominoes);
}

static void test_changes_of_shape(void)
{
    g_autoptr(CwPosition) position = position_of("(2,4)(7,3)(1,2)(4,4)(3,2)"); /* [BR]B[G]R */
    const CwTree *row = cw_position_tree(position, 0);
    guint edge = 1;

    assert_shape(cw_tree_grow(row, (CwSlot){3, 4}, CW_BLUE, 2), "[BR]B[BB][G]R");
    assert_shape(cw_tree_grow(row, (CwSlot){3, 5}, CW_RED, 1), "[BR]B[G][R]R");
    assert_shape(cw_tree_grow(row, cw_tree_rightmost_slot(row, 0), CW_GREEN, 1), "[BR][B[G]R]G");
    assert_shape(cw_tree_erase(row, 3), "BR");
    assert_shape(cw_tree_remove_edge(row, 3), "[BR][G]R");
    assert_shape(cw_tree_insert_edge(row, 3, CW_GREEN), "[BR]GB[G]R");
    assert_shape(cw_tree_move_branch(row, &edge, cw_tree_rightmost_slot(row, 4)), "B[GBR]R");
    g_assert_cmpuint(edge, ==, 3);
    assert_shape(cw_tree_move_branch(row, &edge, (CwSlot){0, 1}), "[B[G]R]BR");
    g_assert_cmpuint(edge, ==, 1);
}

static void test_spots_are_kept(void)
{
    g_autoptr(CwPosition) position = position_of("(2,4)(7,3)(5,5)");
    g_autoptr(CwPosition) largest = position_of("(2147483647,2147483647)");
    const CwTree *row = cw_position_tree(position, 0);

    assert_spots(cw_tree_recolour(row, 2, CW_BLUE), "(2,4)(3,7)(5,5)");
    assert_spots(cw_tree_recolour(row, 2, CW_GREEN), "(2,4)(3,3)(5,5)");
    assert_spots(cw_tree_recolour(row, 3, CW_RED), "(2,4)(7,3)(6,5)");
    assert_spots(cw_tree_flip(row, 1, 3), "(4,2)(3,7)(5,5)");
    assert_spots(cw_tree_move_domino(row, 1, 3), "(7,3)(5,5)(2,4)");
    assert_spots(cw_tree_splice(row, 2, 1, NULL), "(2,4)(5,5)");
    assert_spots(cw_tree_recolour(cw_position_tree(largest, 0), 1, CW_BLUE), "(1,2)");
}

static void test_families(void)
{
    static const struct {
        const char *position;
        CwSpecialCase family;
    } CASES[] = {
        {"nim: 3 4", CW_SPECIAL_NIM},        {"stirling: 3 1 2", CW_SPECIAL_STIRLING_SHAVE},
        {"3/8", CW_SPECIAL_BLUE_RED_STRING}, {"BGR", CW_SPECIAL_BLUE_RED_GREEN_STRING},
        {"[B]R", CW_SPECIAL_NONE},           {"0", CW_SPECIAL_NONE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(CwPosition) position = position_of(CASES[i].position);

        g_assert_cmpint(cw_position_special_case(position), ==, CASES[i].family);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit/shape", test_changes_of_shape);
    g_test_add_func("/edit/spots", test_spots_are_kept);
    g_test_add_func("/edit/families", test_families);
    return g_test_run();
}
