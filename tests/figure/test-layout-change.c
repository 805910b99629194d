/* A layout that has followed many edits is as sound as a fresh one. */
#include "cw-layout-change.h"
#include "support.h"

static guint pick(GRand *random, guint count)
{
    return (guint)g_rand_int_range(random, 0, (gint32)count);
}

/* Trees stand apart and in order, and each edge rises by a level at least. */
static void assert_sound(const CwLayout *layout)
{
    for (guint c = 0; c < layout->position->count; c++) {
        const CwTree *tree = cw_position_tree(layout->position, c);
        const CwPoint *points = layout->points[c];
        CwRect box = cw_rect_grow(layout->boxes[c], 1e-6);

        g_assert_cmpfloat(points[0].y, ==, 0);
        g_assert_true(cw_rect_holds(layout->bounds, layout->boxes[c]));
        if (c > 0)
            g_assert_cmpfloat(box.left - layout->boxes[c - 1].right, >, 0.99 * layout->pitch);
        for (guint k = 1; k <= tree->length; k++) {
            g_assert_cmpfloat(points[tree->parent[k]].y - points[k].y, >, 0.99 * layout->unit);
            g_assert_true(cw_rect_holds(box, cw_rect_around(points[k], points[k], 0)));
        }
    }
}

static void test_a_pin_holds_through_any_growth(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(26);

    for (guint round = 0; round < 100; round++) {
        g_autoptr(CwPosition) start = random_sum(random, 1 + round % 4, 6);
        g_autoptr(CwLayout) layout = cw_layout_new_for_screen(start);

        for (guint step = 0; step < 30; step++) {
            g_autoptr(CwLayout) earlier = g_steal_pointer(&layout);
            guint c = pick(random, earlier->position->count);
            const CwTree *tree = cw_position_tree(earlier->position, c);
            CwPlace vertex = {c, pick(random, tree->length + 1)};
            CwGrowth growth = {.component = c,
                               .slot = step % 2 ? cw_tree_rightmost_slot(tree, vertex.edge)
                                                : (CwSlot){vertex.edge, vertex.edge + 1},
                               .colour = CW_RED,
                               .count = 1 + pick(random, 3)};
            CwPin pin = {.vertex = vertex, .at = cw_layout_point(earlier, vertex), .tree = c};
            g_autoptr(CwPosition) grown =
                cw_growth_apply(&growth, earlier->position, &(CwSpan){0, 0, 0});

            layout = cw_layout_new_after(earlier, grown, &pin);
            assert_sound(layout);
            g_assert_cmpfloat_with_epsilon(cw_layout_point(layout, vertex).x, pin.at.x, 1e-6);
            g_assert_cmpfloat_with_epsilon(cw_layout_point(layout, vertex).y, pin.at.y, 1e-6);

            g_autoptr(CwLayout) undone = cw_layout_new_after(layout, earlier->position, NULL);

            assert_sound(undone);
        }
    }
}

static void test_a_bystander_stays(void)
{
    g_autoptr(CwPosition) before = position_of("B + R + G");
    g_autoptr(CwLayout) earlier = cw_layout_new_for_screen(before);
    CwGrowth growth = {.component = 2, .slot = {1, 2}, .moved = {0, 1}};
    g_autoptr(CwPosition) after = cw_growth_apply(&growth, before, &(CwSpan){0, 0, 0});
    CwPin pin = {.vertex = {1, 1}, .at = earlier->points[2][1], .tree = 2};
    g_autoptr(CwLayout) layout = cw_layout_new_after(earlier, after, &pin);
    g_autoptr(CwLayout) undone = cw_layout_new_after(layout, before, NULL);

    assert_tree(after, "R + GB");
    g_assert_cmpfloat(layout->points[0][0].x, ==, earlier->points[1][0].x);
    for (guint c = 0; c < 3; c++)
        g_assert_cmpfloat(undone->points[c][0].x, ==, earlier->points[c][0].x);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout-change/pin", test_a_pin_holds_through_any_growth);
    g_test_add_func("/layout-change/bystander", test_a_bystander_stays);
    return g_test_run();
}
