/* The eraser. What it is swiped across fades at once, and goes when it is lifted: a drawing that
 * closed its gaps meanwhile would slide into its way. */
#include "cw-canvas-private.h"

#include <math.h>

/* In pixels: how near it must pass, and how often along its way that is looked at. */
#define TOUCH 4.0

static CwPlace swept_at(CwCanvas *self, guint index)
{
    return g_array_index(cw_canvas_private(self)->swept, CwPlace, index);
}

/* FALSE if the target is no edge, or has been swept already. */
static gboolean sweep(CwCanvas *self, CwTarget target)
{
    GArray *swept = cw_canvas_private(self)->swept;
    guint index = 0;

    while (index < swept->len &&
           cw_place_compare(&g_array_index(swept, CwPlace, index), &target.place) < 0)
        index++;
    if (!cw_target_is_any_edge(target) ||
        (index < swept->len && cw_place_equal(swept_at(self, index), target.place)))
        return FALSE;
    g_array_insert_val(swept, index, target.place);
    return TRUE;
}

void cw_eraser_begin(CwCanvas *self, const CwPointer *at)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);

    g_array_set_size(priv->swept, 0);
    g_array_append_val(g_array_set_size(priv->trail, 0), at->point);
    sweep(self, at->target);
}

void cw_eraser_move(CwCanvas *self, CwPoint to)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwPoint from = g_array_index(priv->trail, CwPoint, priv->trail->len - 1);
    double touch = TOUCH / priv->camera.zoom;
    guint steps = (guint)ceil(hypot(to.x - from.x, to.y - from.y) / touch);
    gboolean has_more = FALSE;

    for (guint i = 1; i <= steps; i++)
        has_more |= sweep(self, cw_scene_hit(cw_canvas_scene(self),
                                             cw_point_mix(from, to, (double)i / steps), touch));
    g_array_append_val(priv->trail, to);
    if (has_more)
        cw_canvas_invalidate(self);
}

static CwEdit erasure_of(CwCanvas *self)
{
    return CW_CANVAS_GET_CLASS(self)->erasure(self, cw_canvas_private(self)->modifiers);
}

gboolean cw_eraser_is_chosen(CwCanvas *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    return state->editable && state->tool == CW_TOOL_ERASER;
}

CwSpan cw_eraser_span_at(CwCanvas *self, CwPlace edge)
{
    CwEdit edit = erasure_of(self);

    return cw_edit_erased_at(&edit, cw_view_position(CW_VIEW(self)), edge);
}

void cw_eraser_finish(CwCanvas *self)
{
    GArray *swept = cw_canvas_private(self)->swept;
    CwEdit edit = erasure_of(self);

    if (swept->len == 0)
        return;
    edit.place = swept_at(self, 0);
    edit.others = g_array_remove_index(swept, 0);
    cw_page_select(cw_view_page(CW_VIEW(self)), (CwPlace){edit.place.component, 0});
    cw_page_edit(cw_view_page(CW_VIEW(self)), &edit);
}

void cw_eraser_veil(CwCanvas *self, CwScene *scene)
{
    for (guint i = 0; i < cw_canvas_private(self)->swept->len; i++) {
        CwSpan erased = cw_eraser_span_at(self, swept_at(self, i));

        for (guint k = 0; k < scene->shapes->len; k++) {
            CwShape *shape = cw_scene_shape(scene, k);

            if ((cw_target_is_any_edge(shape->target) || shape->target.kind == CW_TARGET_VERTEX) &&
                cw_span_holds(erased, shape->target.place))
                shape->fade = MAX(shape->fade, CW_FADE);
        }
    }
}

void cw_eraser_decorate(CwCanvas *self, CwScene *scene)
{
    const GArray *trail = cw_canvas_private(self)->trail;

    for (guint i = 1; i < trail->len; i++)
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, g_array_index(trail, CwPoint, i - 1),
                     g_array_index(trail, CwPoint, i))
            ->ink = CW_INK_MARK;
}
