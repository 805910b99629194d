/* Editing pictures, and laying out those that were typed. */
#include "cw-curves.h"
#include "cw-page.h"
#include "cw-rulesets.h"
#include "cw-sketch.h"
#include "cw-write.h"
#include "support.h"

static void assert_written(CwPage *page, const char *expected)
{
    g_autofree char *text = cw_write_sum(cw_page_get_position(page), CW_NOTATION_FAITHFUL);

    g_assert_cmpstr(text, ==, expected);
}

static void move_vertex(CwPage *page, CwGridPoint from, CwGridPoint to)
{
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(cw_page_get_position(page));
    g_autoptr(CwSketch) sketch = cw_sketch_new(layout);

    cw_sketch_move_vertex(sketch, from, to);
    replace_drawing(page, cw_sketch_finish(sketch, &(CwPlace){0}), 0);
}

static void test_components_are_what_hangs_together(void)
{
    g_autoptr(CwPage) page = page_of("0");

    replace_drawing(page, position_of("hackenbush: drawing{a}(B 0,0 0,60) + drawing(R 90,0 90,60)"),
                    0);
    move_vertex(page, (CwGridPoint){90, 60}, (CwGridPoint){0, 60});
    assert_written(page, "drawing{a}(B 0,0 0,60; R 0,60 90,0)");
    cw_page_travel(page, -1);
    move_vertex(page, (CwGridPoint){90, 0}, (CwGridPoint){90, 15});
    assert_written(page, "drawing{a}(B 0,0 0,60; R 90,15 90,60)");
    g_assert_cmpuint(cw_page_get_position(page)->edges, ==, 1);
    move_vertex(page, (CwGridPoint){90, 60}, (CwGridPoint){-90, 0});
    assert_written(page, "drawing(R -90,0 90,15) + drawing{a}(B 0,0 0,60)");
}

static void test_moving_a_vertex_discards_no_answer(void)
{
    g_autoptr(CwPage) page = page_of("0");
    CwAnalyst *analyst = cw_page_get_analyst(page);
    CwQuery total = {.kind = CW_ASK_TOTAL};

    replace_drawing(
        page,
        position_of("hackenbush: drawing(B 0,0 0,60; R 0,60 60,0; R 0,60 0,60; R 0,60 0,60; B 0,60 "
                    "0,60; B 0,60 0,60; B 0,60 0,60; R 0,60 0,60)"),
        0);
    g_assert_null(cw_analyst_ask(analyst, total));
    WAIT_UNTIL(cw_analyst_ask(analyst, total));
    move_vertex(page, (CwGridPoint){0, 60}, (CwGridPoint){30, 90});
    g_assert_nonnull(cw_analyst_ask(analyst, total));
    move_vertex(page, (CwGridPoint){60, 0}, (CwGridPoint){60, 30});
    g_assert_null(cw_analyst_ask(analyst, total));
    WAIT_UNTIL(cw_analyst_ask(analyst, total));
}

static void test_a_forest_goes_back_in_the_order_drawn(void)
{
    g_autoptr(CwPage) page = page_of("0");

    replace_drawing(page,
                    position_of("hackenbush: drawing(B 0,0 0,60; R 0,60 60,30; G 0,60 -60,30; "
                                "B 0,60 0,120; R 0,0 -60,60) + :aGG:a"),
                    0);
    cw_page_set_rules(page, CW_USUAL_RULES);
    g_assert_true(cw_page_get_rules(page).set == &cw_hackenbush);
    replace_drawing(page, cw_position_splice(cw_page_get_position(page), 1, 1, NULL), 0);
    cw_page_set_rules(page, CW_USUAL_RULES);
    assert_tree(cw_page_get_position(page), "[R]B[G][B]R");
}

/* If two vertices shared a point, or one lay on the ground, the first edit would change the game.
 */
static void test_a_layout_keeps_the_graph(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(34);

    for (guint i = 0; i < 200; i++) {
        g_autofree char *edges =
            random_edges(random, "BRG", i % 20 ? 4 + i % 17 : 400, i % 20 ? 3 + i % 11 : 200);
        g_autofree char *text = g_strconcat("hackenbush: ", edges, " + B[R]G", NULL);
        g_autoptr(CwPosition) position = position_of(text);
        g_autoptr(CwLayout) layout = cw_layout_new_for_screen(position);
        g_autoptr(CwSketch) sketch = cw_sketch_new(layout);
        g_autoptr(CwPosition) drawn = cw_sketch_finish(sketch, &(CwPlace){0, 0});
        guint vertices[2] = {0, 0};

        for (guint c = 0; c < position->count + drawn->count; c++) {
            g_autoptr(CwGraph) graph =
                cw_graph_new_for(c < position->count ? position->components[c]
                                                     : drawn->components[c - position->count]);

            vertices[c < position->count] += graph->all_vertices - 1;
        }
        g_assert_cmpuint(drawn->edges, ==, position->edges);
        g_assert_cmpuint(vertices[0], ==, vertices[1]);
    }
}

/* The last is too large to be relaxed. */
static void test_a_grid_is_laid_out_as_one(void)
{
    static const guint SIZES[][2] = {{2, 8}, {3, 5}, {4, 5}, {12, 8}, {14, 10}};

    for (gsize i = 0; i < G_N_ELEMENTS(SIZES); i++) {
        g_autofree char *edges = grid_edges(SIZES[i][0], SIZES[i][1], "BR", 1);
        g_autofree char *text = g_strconcat("hackenbush: ", edges, NULL);
        g_autoptr(CwPosition) position = position_of(text);
        g_autofree CwCurve *curves = cw_curves_new(cw_graph_try_cast(position->components[0]));

        for (const CwCurve *curve = curves + 1; curve <= curves + position->edges; curve++) {
            CwGridPoint a = cw_point_to_grid(curve->ends[0]);
            CwGridPoint b = cw_point_to_grid(curve->ends[1]);

            g_assert_true(a.x == b.x || a.y == b.y);
            g_assert_cmpint(abs(a.x - b.x) + abs(a.y - b.y), ==, -(gint32)curves[1].ends[1].y);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sketch/components", test_components_are_what_hangs_together);
    g_test_add_func("/sketch/answers", test_moving_a_vertex_discards_no_answer);
    g_test_add_func("/sketch/back-to-trees", test_a_forest_goes_back_in_the_order_drawn);
    g_test_add_func("/sketch/layout", test_a_layout_keeps_the_graph);
    g_test_add_func("/sketch/grids", test_a_grid_is_laid_out_as_one);
    return g_test_run();
}
