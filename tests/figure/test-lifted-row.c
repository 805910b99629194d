/* The bijection: its facts against the rules of both games, and its pictures against those facts.
 */
#include "support.h"

#include "cw-draw-bijection.h"
#include "cw-write.h"

static guint32 height_of(const CwTree *row, guint k)
{
    return MIN(row->dominoes[k].left, row->dominoes[k].right);
}

/* Whether the rules of Domino Shave let anyone take domino k from the first `length`. Each move
 * leaves a row of its own length, so the slow evaluator has one more option with k than without. */
static gboolean may_take(CwTree *row, guint k, guint length)
{
    guint options[2];

    for (guint i = 0; i < 2; i++) {
        g_autoptr(CwTree) end = cw_tree_slice(row, k - i, length);
        g_autofree char *text = cw_write_row(end, CW_NOTATION_DOMINOES);
        Slow *game = end->length > 0 ? slow_dominoes(text) : slow_new();

        options[i] = game->left->len + game->right->len;
    }
    return options[1] > options[0];
}

static void test_facts_follow_the_rules(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(26);

    for (guint round = 0; round < 300; round++) {
        g_autoptr(CwTree) row = random_row(random, "BRG", 1 + round % 9);

        for (guint k = 1; k <= row->length; k++) {
            guint support = k - 1;
            guint awaited = cw_bijection_waits_for(row, k);

            while (support > 0 && height_of(row, support) > height_of(row, k))
                support--;
            g_assert_cmpuint(cw_bijection_stands_on(row, k), ==, support);
            /* It may be taken from just those prefixes that lack the one that it waits for. */
            for (guint length = k; length <= row->length; length++)
                g_assert_cmpint(may_take(row, k, length), ==, awaited == 0 || length < awaited);
        }
        slow_forget();
    }
}

static const CwShape *find_shape(const CwScene *scene, CwShapeKind kind, guint group, guint edge)
{
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == kind && shape->group == group && shape->target.place.edge == edge)
            return shape;
    }
    g_assert_not_reached();
}

static CwPoint middle_of(const CwScene *scene, guint k)
{
    return cw_shape_middle(find_shape(scene, CW_SHAPE_DOMINO, CW_BIJECTION_DOMINO, k));
}

static void check_lifted(const CwScene *scene, const CwTree *row, CwSpan shown)
{
    g_autoptr(CwScene) start = cw_bijection_frame_new(scene, 0);
    g_autoptr(CwScene) end = cw_bijection_frame_new(scene, 1);

    for (guint k = shown.after + 1; k <= shown.last; k++) {
        const CwShape *join = find_shape(scene, CW_SHAPE_LINE, CW_BIJECTION_JOIN, k);
        guint support = cw_bijection_stands_on(row, k);

        for (guint other = shown.after + 1; other <= shown.last; other++)
            g_assert_cmpint(
                middle_of(scene, k).y<middle_of(scene, other).y - 1, ==, height_of(row, k)>
                    height_of(row, other));
        if (support == 0)
            g_assert_cmpfloat_with_epsilon(join->a.y, 0, 0.01);
        else if (support > shown.after)
            g_assert_cmpfloat_with_epsilon(join->a.x, middle_of(scene, support).x, 0.01);
        g_assert_cmpfloat_with_epsilon(middle_of(start, k).y, -CW_DOMINO_HEIGHT / 2, 3);
        g_assert_cmpfloat_with_epsilon(find_shape(end, CW_SHAPE_LINE, CW_BIJECTION_EDGE, k)->b.x,
                                       find_shape(scene, CW_SHAPE_LINE, CW_BIJECTION_EDGE, k)->b.x,
                                       0.01);
    }
}

/* At the largest text that is allowed, a spot without pips still has its numeral. */
static void check_spots(const CwScene *scene)
{
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *tile = cw_scene_shape(scene, i);
        guint numerals = 0;

        while (i + numerals + 1 < scene->shapes->len &&
               (tile[numerals + 1].style == CW_STYLE_SPOT ||
                tile[numerals + 1].style == CW_STYLE_FILLED_SPOT))
            numerals++;
        if (tile->kind == CW_SHAPE_DOMINO)
            g_assert_cmpuint(numerals, >=,
                             (guint)(tile->domino.left > CW_MAX_PIPS) +
                                 (tile->domino.right > CW_MAX_PIPS));
    }
}

static void test_pictures_show_the_selection_within_their_width(void)
{
    static const guint LENGTHS[] = {1, 2, 5, 14, 60, 1000, 3000};
    g_autoptr(GRand) random = g_rand_new_with_seed(27);
    g_autoptr(CwPainter) ruler = cw_painter_new(&(CwTheme){0});

    for (guint round = 0; round < 8 * G_N_ELEMENTS(LENGTHS); round++) {
        guint length = LENGTHS[round % G_N_ELEMENTS(LENGTHS)];
        CwBijectionWay way = round % 2;
        g_autoptr(CwPosition) position = cw_position_new_row(random_row(random, "BRG", length));
        g_autoptr(CwScene) scene = cw_scene_new();
        gboolean crowded = FALSE;
        CwBijectionPicture picture = {
            .position = position,
            .selected = round % 3 == 0 ? 1 : (guint)g_rand_int_range(random, 1, (int)length + 1),
            .width = g_rand_int_range(random, 700, 2000),
            .height = 300,
            .stacks = round % 3 == 0,
            .ruler = ruler,
            .crowded = &crowded};

        scene->text_scale = MIN(2, cw_draw_bijection_text_limit(position, way));

        CwSpan shown = cw_draw_bijection(scene, &picture, way);
        CwRect box = cw_painter_measure(ruler, scene);

        g_assert_true(cw_span_holds(shown, (CwPlace){.edge = picture.selected}));
        g_assert_true(crowded || shown.last - shown.after == length);
        g_assert_cmpfloat(box.right - box.left, <=, picture.width + 4);
        check_spots(scene);
        if (way == CW_ROW_TO_TREE && !picture.stacks)
            check_lifted(scene, cw_position_row(position, 0), shown);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bijection/facts", test_facts_follow_the_rules);
    g_test_add_func("/bijection/pictures", test_pictures_show_the_selection_within_their_width);
    return g_test_run();
}
