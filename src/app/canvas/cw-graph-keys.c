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
void cw_graph_walk(const CwCall *call)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
    CwGridPoint way = cw_call_way(call);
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

static void nudge(const CwCall *call, CwEditKind kind)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
    CwGridPoint way = cw_call_way(call);
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    const CwCurve *curves = self->layout->curves[selected.component];
    CwEdit edit = cw_drawing_canvas_start_edit(self, kind, selected);
    CwPoint step = cw_point_from_grid((CwGridPoint){CW_GRID * way.x, CW_GRID * way.y});
    CwPoint bend = curves ? curves[selected.edge].bend : (CwPoint){0, 0};
    CwPoint end = curves ? curves[selected.edge].ends[1] : cw_layout_point(self->layout, selected);

    edit.offset = cw_point_to_grid((CwPoint){bend.x + step.x, bend.y + step.y});
    edit.from = cw_point_to_grid(end);
    edit.to = cw_point_to_grid((CwPoint){end.x + step.x, fmin(end.y + step.y, 0)});
    cw_page_edit(cw_view_page(CW_VIEW(self)), &edit);
}

void cw_graph_move_vertex(const CwCall *call)
{
    nudge(call, CW_EDIT_MOVE_VERTEX);
}

void cw_graph_bend(const CwCall *call)
{
    if (cw_page_get_marks(call->state->page)->selected.edge > 0)
        nudge(call, CW_EDIT_BEND);
}

void cw_graph_join(const CwCall *call)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(call->widget);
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

    CwEdit edit = cw_drawing_canvas_start_edit(self, CW_EDIT_JOIN, first);
    CwPoint from = cw_layout_point(self->layout, first);

    edit.from = cw_point_to_grid(from);
    edit.to = cw_point_to_grid(second.edge > 0 ? cw_layout_point(self->layout, second)
                                               : (CwPoint){from.x + CW_UNIT / 2, 0});
    cw_page_edit(cw_view_page(CW_VIEW(self)), &edit);
}
