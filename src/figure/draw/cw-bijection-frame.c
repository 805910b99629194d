/* The animation from a row to its tree, made of the shapes of the finished picture. */
#include "cw-draw-bijection.h"

#include <math.h>

/* How far a stage that runs between two times has come, with a soft start and end. */
static double progress(double t, double start, double end)
{
    double part = CLAMP((t - start) / (end - start), 0, 1);

    return part * part * (3 - 2 * part);
}

/* Puts an edge or a vertex of the tree on its way there from a join. */
static void straighten(CwShape *shape, const CwShape *join, double part)
{
    shape->a = cw_point_mix(shape->kind == CW_SHAPE_DOT ? join->b : join->a, shape->a, part);
    shape->b = cw_point_mix(join->b, shape->b, part);
    shape->stem *= part;
}

CwScene *cw_bijection_frame_new(const CwScene *picture, double t)
{
    CwScene *frame = cw_scene_new_like(picture);
    g_autoptr(GHashTable) joins = g_hash_table_new(NULL, NULL); /* by edge */
    double risen = progress(t, 0.1, 0.38);
    double joined = progress(t, 0.4, 0.6);
    double arrived = progress(t, 0.66, 1);
    double drop = 0; /* of the latest domino, which its numerals follow */

    for (guint i = 0; i < picture->shapes->len; i++) {
        CwShape shape = *cw_scene_shape(picture, i);
        gpointer edge = GUINT_TO_POINTER(shape.target.place.edge);

        if (shape.group == CW_BIJECTION_DOMINO) {
            drop = shape.kind == CW_SHAPE_DOMINO ? (-2 - shape.b.y) * (1 - risen) : drop;
            shape.a.y += drop;
            shape.b.y += drop;
        } else if (shape.group == CW_BIJECTION_JOIN) {
            g_hash_table_insert(joins, edge, cw_scene_shape(picture, i));
            shape.a = cw_point_mix(shape.b, shape.a, joined);
            shape.fade =
                joined > 0 ? 0.7 * sin(G_PI * arrived) : 1; /* pale while its copy leaves */
        } else if (shape.group == CW_BIJECTION_EDGE) {
            straighten(&shape, g_hash_table_lookup(joins, edge), arrived);
            shape.fade = arrived > 0 ? 0 : 1;
        } else if (shape.group != CW_BIJECTION_STILL) {
            shape.fade = shape.group == CW_BIJECTION_LATE ? 1 - pow(arrived, 8) : 1;
        }
        if (shape.fade < 0.8) {
            shape.text = g_strdup(shape.text);
            g_array_append_val(frame->shapes, shape);
        }
    }
    return frame;
}
