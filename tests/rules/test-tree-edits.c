/* Edits of a row, and which of them keep its spots. */
#include "cw-tree-edits.h"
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
    g_autoptr(CwPosition) position = position_of("[BR]B[G]R");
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
    edge = 3;
    assert_shape(cw_tree_move_branch(row, &edge, (CwSlot){0, 1}), "[B[G]R]BR");
    g_assert_cmpuint(edge, ==, 1);
}

static void test_a_change_of_shape_raises_only_what_it_must(void)
{
    g_autoptr(CwPosition) position = position_of("(2,4)(7,3)(1,2)(4,4)(3,2)");
    g_autoptr(CwPosition) largest = position_of("(2147483647,2147483647)(5,5)");
    const CwTree *row = cw_position_tree(position, 0);
    guint edge = 3;

    assert_spots(cw_tree_grow(row, (CwSlot){5, 6}, CW_BLUE, 1), "(2,4)(7,3)(1,2)(4,4)(3,2)(2,3)");
    assert_spots(cw_tree_erase(row, 4), "(2,4)(7,3)(1,2)(3,2)");
    assert_spots(cw_tree_move_branch(row, &edge, (CwSlot){0, 1}), "(3,4)(4,4)(4,3)(2,4)(7,3)");
    assert_spots(cw_tree_grow(cw_position_tree(largest, 0), (CwSlot){0, 1}, CW_GREEN, 1),
                 "(5,5)(3,3)(1,1)");
}

/* One random change of shape. `sources` gets, for each new domino, the one that it was, or 0. */
static CwTree *change_shape(GRand *random, const CwTree *row, GArray *sources)
{
    guint edge = (guint)g_rand_int_range(random, 1, (gint32)row->length + 1);
    guint other = (guint)g_rand_int_range(random, 1, (gint32)row->length + 1);
    CwSlot slot = g_rand_boolean(random) ? (CwSlot){row->parent[other], other}
                                         : cw_tree_rightmost_slot(row, other);
    guint size = row->last[edge] - edge + 1;
    int kind = g_rand_int_range(random, 0, 5);

    for (guint k = 1; k <= row->length; k++)
        g_array_append_val(sources, k);
    if (kind == 0) {
        g_array_remove_index(sources, edge - 1);
        return cw_tree_remove_edge(row, edge);
    }
    if (kind == 1) {
        g_array_insert_vals(sources, edge - 1, &(guint){0}, 1);
        return cw_tree_insert_edge(row, edge, CW_RED);
    }
    if (kind == 2 || (slot.vertex >= edge && slot.vertex < edge + size)) {
        g_array_insert_vals(sources, slot.before - 1, (guint[]){0, 0}, 2);
        return cw_tree_grow(row, slot, CW_BLUE, 2);
    }
    g_array_remove_range(sources, edge - 1, size);
    if (kind == 3)
        return cw_tree_erase(row, edge);

    guint moved = edge;
    CwTree *changed = cw_tree_move_branch(row, &moved, slot);

    for (guint i = 0; i < size; i++)
        g_array_insert_vals(sources, moved - 1 + i, &(guint){edge + i}, 1);
    return changed;
}

static gboolean have_one_shape(const CwTree *a, const CwTree *b)
{
    return a->length == b->length &&
           memcmp(a->parent, b->parent, (a->length + 1) * sizeof *a->parent) == 0;
}

/* Each domino keeps the difference of its spots, and is never lowered. If it has been raised, then
 * lowering it by one gives another tree. Returns how many have been. */
static guint assert_least_raised(const CwTree *row, const CwTree *changed, const GArray *sources)
{
    guint raised = 0;

    for (guint k = 1; k <= changed->length; k++) {
        guint source = g_array_index(sources, guint, k - 1);
        CwDomino now = changed->dominoes[k];
        CwDomino then = row->dominoes[source];
        CwDomino lower = {now.left - 1, now.right - 1};

        if (!source)
            continue;
        g_assert_cmpuint(now.left, >=, then.left);
        g_assert_cmpuint(now.left - then.left, ==, now.right - then.right);

        g_autoptr(CwTree) lowered =
            now.left > then.left ? cw_tree_splice(changed, k, 1, &lower) : NULL;

        g_assert_false(lowered && have_one_shape(lowered, changed));
        raised += lowered != NULL;
    }
    return raised;
}

static void test_spots_outlast_any_change_of_shape(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(26);
    guint raised = 0;

    for (guint round = 0; round < 3000; round++) {
        g_autoptr(CwTree) row = random_row(random, "BRG", 1 + round % 12);
        g_autoptr(CwTree) normal = cw_tree_normalize(row);
        g_autoptr(GRand) same = g_rand_copy(random);
        g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(guint));
        g_autoptr(GArray) unused = g_array_new(FALSE, FALSE, sizeof(guint));
        g_autoptr(CwTree) changed = change_shape(random, row, sources);
        g_autoptr(CwTree) expected = change_shape(same, normal, unused);
        g_autoptr(CwTree) tree = cw_tree_normalize(changed);

        g_assert_true(cw_tree_equal(tree, expected));
        if (!cw_tree_is_normal(row))
            raised += assert_least_raised(row, changed, sources);
    }
    g_assert_cmpuint(raised, >, 300);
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
    g_test_add_func("/tree-edits/shape", test_changes_of_shape);
    g_test_add_func("/tree-edits/spots", test_spots_are_kept);
    g_test_add_func("/tree-edits/raising", test_a_change_of_shape_raises_only_what_it_must);
    g_test_add_func("/tree-edits/any-change", test_spots_outlast_any_change_of_shape);
    g_test_add_func("/tree-edits/families", test_families);
    return g_test_run();
}
