/* The keys that only graphs have: walking by direction, and moving, bending and joining. */
#include "cw-drawing-canvas-private.h"

#include <glib/gi18n.h>

static CwPoint middle_of(const CwLayout *layout, CwPlace edge)
{
    if (edge.edge == 0)
        return cw_layout_point(layout, edge);

    CwShape line = {.a = cw_layout_foot(layout, edge), .b = cw_layout_point(layout, edge)};
    line.bulge = layout->curves[edge.component] ? layout->curves[edge.component][edge.edge].bulge
                                                : line.bulge;
    return cw_shape_middle(&line);
}

/* To the nearest edge that way, where a step aside counts double; or down to the ground. */
static void walk(CwDrawingCanvas *self, CwGridPoint way)
{
    const CwPosition *position = self->layout->position;
    CwPlace best = cw_view_marks(CW_VIEW(self))->selected;
    CwPoint from = middle_of(self->layout, best);
    double least = G_MAXDOUBLE;

    best.edge = way.y < 0 ? 0 : best.edge;
    for (guint c = 0; c < position->count; c++)
        for (CwPlace edge = {c, cw_position_length(position, c)}; edge.edge > 0; edge.edge--) {
            CwPoint to = middle_of(self->layout, edge);
            double ahead = (to.x - from.x) * way.x - (to.y - from.y) * way.y;
            double distance = ahead + 2 * fabs((to.x - from.x) * way.y + (to.y - from.y) * way.x);

            if (ahead > 1 && distance < least) {
                least = distance;
                best = edge;
            }
        }
    cw_page_select(cw_view_page(CW_VIEW(self)), best);
}

static void nudge(CwDrawingCanvas *self, CwGridPoint way, gboolean bends)
{
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    g_autoptr(CwSketch) sketch = cw_sketch_new(self->layout);
    CwStroke *stroke = cw_sketch_select(sketch, selected);
    CwGridPoint from = bends ? stroke->bend : stroke->points[1];
    CwGridPoint to = cw_point_to_grid(
        cw_point_from_grid((CwGridPoint){from.x + CW_GRID * way.x, from.y + CW_GRID * way.y}));

    if (bends)
        stroke->bend = to;
    else
        cw_sketch_move_vertex(sketch, from, (CwGridPoint){to.x, MAX(to.y, 0)});
    cw_drawing_canvas_edit(self, sketch);
}

/* The first press marks a vertex, and the second joins it to the one then selected, or to the
 * ground. */
static void join(CwDrawingCanvas *self)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwPlace first = self->joined;
    CwPlace second = cw_view_marks(CW_VIEW(self))->selected;

    self->joined = first.edge > 0 ? (CwPlace){0, 0} : second;
    cw_canvas_invalidate(CW_CANVAS(self));
    if (self->joined.edge > 0)
        cw_page_notice(page, _("Press J again for a loop, or go to another vertex first; "
                               "Escape goes to the ground"));
    if (first.edge == 0)
        return;

    g_autoptr(CwSketch) sketch = cw_sketch_new(self->layout);
    CwPoint from = cw_layout_point(self->layout, first);
    CwPoint to = second.edge > 0 ? cw_layout_point(self->layout, second)
                                 : (CwPoint){from.x + CW_UNIT / 2, 0};
    cw_sketch_add(sketch, cw_point_to_grid(from), cw_point_to_grid(to), (CwGridPoint){0, 0},
                  cw_view_options(CW_VIEW(self))->colour);
    cw_drawing_canvas_edit(self, sketch);
}

gboolean cw_graph_keys_handle(CwDrawingCanvas *self, guint key, CwGridPoint way,
                              GdkModifierType modifiers)
{
    gboolean is_arrow = way.x != 0 || way.y != 0;

    if (is_arrow && modifiers == 0)
        walk(self, way);
    else if (is_arrow && (modifiers == GDK_SHIFT_MASK || modifiers == GDK_ALT_MASK) &&
             cw_view_marks(CW_VIEW(self))->selected.edge > 0)
        nudge(self, way, modifiers == GDK_ALT_MASK);
    else if (key == GDK_KEY_j && modifiers == 0)
        join(self);
    else if (key == GDK_KEY_F2)
        cw_canvas_act(CW_CANVAS(self), "win.label", NULL);
    else
        return FALSE;
    return TRUE;
}
