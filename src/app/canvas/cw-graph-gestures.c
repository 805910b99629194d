/* What the pointer does to a graph. Each drag makes a sketch, which is both its preview and its
 * edit. */
#include "cw-drawing-canvas-private.h"

#include "cw-alert.h"
#include "cw-canvas-private.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

#define MAX_PREVIEWED_EDGES 5000
#define LEAST_LOOP 26.0 /* a shorter trip from a vertex and back is a slip of the hand */
#define MAX_LOOP 75.0
#define LEAST_BEND 7.0

static gboolean is_vertex(CwTarget target)
{
    return target.kind == CW_TARGET_VERTEX || target.kind == CW_TARGET_POINT;
}

static gboolean is_edge(CwTarget target)
{
    return target.kind == CW_TARGET_EDGE || target.kind == CW_TARGET_LOOSE;
}

/* To the grid, or level with `near`. */
static double snap(CwDrawingCanvas *self, double value, double near)
{
    if (!cw_view_options(CW_VIEW(self))->snaps)
        return value;
    return fabs(value - near) <= CW_GRID / 2.0 ? near : CW_GRID * round(value / CW_GRID);
}

static CwGridPoint snap_offset(CwDrawingCanvas *self, CwPoint from, CwPoint to)
{
    return cw_point_to_grid((CwPoint){snap(self, to.x - from.x, 0), snap(self, to.y - from.y, 0)});
}

/* The vertex under the pointer, or else a place for one. None is below the ground. */
static CwGridPoint grid_point_at(CwDrawingCanvas *self, const CwPointer *pointer, CwPoint near)
{
    CwPoint point = {snap(self, pointer->point.x, near.x), snap(self, pointer->point.y, near.y)};

    if (pointer->point.y * cw_canvas_camera(CW_CANVAS(self)).zoom > -CW_GROUND_REACH)
        point.y = 0;
    if (is_vertex(pointer->target))
        cw_scene_locate(cw_canvas_scene(CW_CANVAS(self)), pointer->target, &point);
    return cw_point_to_grid(point);
}

static gboolean moves(CwDrawingCanvas *self, const CwPointer *from)
{
    return cw_view_options(CW_VIEW(self))->moving || from->modifiers & GDK_SHIFT_MASK;
}

static gboolean starts_edge(CwDrawingCanvas *self, const CwPointer *at)
{
    return !cw_view_options(CW_VIEW(self))->erasing && !moves(self, at) &&
           (is_vertex(at->target) || cw_drawing_canvas_on_bare_ground(self, at));
}

/* A loop reaches as far as the pointer went. FALSE if that was nowhere. */
static gboolean add_loop(CwDrawingCanvas *self, CwSketch *sketch, CwGridPoint vertex)
{
    double reach = hypot(self->farthest.x, self->farthest.y);
    CwGridPoint bend = snap_offset(
        self, (CwPoint){0, 0},
        cw_point_mix((CwPoint){0, 0}, self->farthest, MAX_LOOP / fmax(reach, MAX_LOOP)));

    bend.y = MAX(bend.y, CW_GRID - vertex.y);
    cw_sketch_add(sketch, vertex, vertex, bend, cw_view_options(CW_VIEW(self))->colour);
    return reach >= LEAST_LOOP;
}

static void bend(CwDrawingCanvas *self, CwStroke *stroke, CwPoint through)
{
    CwPoint middle = cw_point_mix(cw_point_from_grid(stroke->points[0]),
                                  cw_point_from_grid(stroke->points[1]), 0.5);
    CwShape chord = {.a = cw_point_from_grid(stroke->points[0]),
                     .b = cw_point_from_grid(stroke->points[1])};

    through.y = fmin(through.y, -CW_GRID);
    stroke->bend = cw_shape_distance(&chord, through) < LEAST_BEND
                       ? (CwGridPoint){0, 0}
                       : snap_offset(self, middle, through);
}

/* NULL if the drag does nothing. */
static CwSketch *sketch_drag(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    g_autoptr(CwSketch) sketch = cw_sketch_new(self->layout);
    CwGridPoint start = grid_point_at(self, from, (CwPoint){G_MAXFLOAT, 0});
    CwGridPoint end = grid_point_at(self, to, cw_point_from_grid(start));

    if (is_edge(from->target) && moves(self, from))
        cw_sketch_move_piece(sketch, from->target.place, snap_offset(self, from->point, to->point));
    else if (is_edge(from->target))
        bend(self, cw_sketch_select(sketch, from->target.place), to->point);
    else if (moves(self, from))
        cw_sketch_move_vertex(sketch, start, end);
    else if (!cw_grid_point_equal(start, end))
        cw_sketch_add(sketch, start, end, (CwGridPoint){0, 0},
                      cw_view_options(CW_VIEW(self))->colour);
    else if (!add_loop(self, sketch, start))
        return NULL;
    return g_steal_pointer(&sketch);
}

static gboolean can_drag(CwDrawingCanvas *self, const CwPointer *from)
{
    self->farthest = (CwPoint){0, 0};
    return !cw_view_options(CW_VIEW(self))->erasing &&
           (is_vertex(from->target) || is_edge(from->target) || starts_edge(self, from));
}

static gboolean preview(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *base)
{
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwDrawContext context = {
        .numbers = base->numbers, .view = base->view, .zoom = base->zoom, .ruler = base->ruler};
    CwPointer pointer;

    if (!drag || !cw_canvas_pointer(CW_CANVAS(self), &pointer))
        return FALSE;

    CwPoint way = {pointer.point.x - drag->point.x, pointer.point.y - drag->point.y};
    if (hypot(way.x, way.y) > hypot(self->farthest.x, self->farthest.y))
        self->farthest = way;

    g_autoptr(CwSketch) sketch = self->layout->position->edges <= MAX_PREVIEWED_EDGES
                                     ? sketch_drag(self, drag, &pointer)
                                     : NULL;
    if (!sketch)
        return FALSE;

    g_autoptr(CwPosition) after = cw_sketch_finish(sketch, &context.hovered);
    g_autoptr(CwLayout) layout = cw_layout_new_for_screen(after);
    context.current = context.hovered.component;
    cw_drawing_canvas_draw(scene, layout, &context);
    if (is_vertex(pointer.target) && !is_edge(drag->target))
        cw_drawing_canvas_add_ring(
            self, scene, cw_point_from_grid(grid_point_at(self, &pointer, pointer.point)));
    return TRUE;
}

static void decorate(CwDrawingCanvas *self, CwScene *scene,
                     G_GNUC_UNUSED const CwDrawContext *context)
{
    CwPointer pointer;

    if (self->joined.edge > 0)
        cw_drawing_canvas_add_ring(self, scene, cw_layout_point(self->layout, self->joined));
    if (cw_canvas_pointer(CW_CANVAS(self), &pointer) &&
        (starts_edge(self, &pointer) ||
         (is_vertex(pointer.target) && cw_view_options(CW_VIEW(self))->moving)))
        cw_drawing_canvas_add_ring(
            self, scene,
            cw_point_from_grid(grid_point_at(self, &pointer, (CwPoint){G_MAXFLOAT, 0})));
}

static void drop(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    g_autoptr(CwSketch) sketch = sketch_drag(self, from, to);

    if (sketch)
        cw_drawing_canvas_edit(self, sketch);
}

static void click(CwDrawingCanvas *self, const CwPointer *at, gboolean is_double)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwPlace place = at->target.place;
    gboolean erases = cw_view_options(CW_VIEW(self))->erasing && is_edge(at->target);

    if (erases && at->target.kind == CW_TARGET_EDGE) {
        cw_page_select(page, place);
        self->holds_still = TRUE;
        cw_drawing_canvas_erase(self, at);
        self->holds_still = FALSE;
        return;
    }

    g_autoptr(CwSketch) sketch =
        erases || starts_edge(self, at) ? cw_sketch_new(self->layout) : NULL;

    if (erases) { /* a loose edge, which cannot be selected */
        cw_sketch_erase(sketch, (CwSpan){place.component, place.edge - 1, place.edge});
        cw_drawing_canvas_edit(self, sketch);
    } else if (sketch) {
        cw_sketch_grow(sketch, grid_point_at(self, at, (CwPoint){G_MAXFLOAT, 0}),
                       cw_view_options(CW_VIEW(self))->colour);
        cw_drawing_canvas_edit(self, sketch);
    } else if (at->target.kind == CW_TARGET_EDGE) {
        cw_page_select_edge(page, place);
        if (is_double)
            cw_canvas_act(CW_CANVAS(self), "edit.recolour", "");
    } else {
        cw_page_select(page, (CwPlace){cw_view_marks(CW_VIEW(self))->selected.component, 0});
    }
}

static const char *advise(CwDrawingCanvas *self, const CwPointer *at)
{
    if (at->target.kind == CW_TARGET_LOOSE)
        return _("This is not joined to the ground, so it does not count");
    if (at->target.kind == CW_TARGET_COMPONENT)
        return _("Click to compare this with the one before");
    if (cw_view_options(CW_VIEW(self))->moving && is_edge(at->target))
        return _("Drag to move the whole piece; to bend an edge, choose a colour first");
    if (cw_view_options(CW_VIEW(self))->erasing || cw_view_options(CW_VIEW(self))->moving)
        return NULL;
    if (is_vertex(at->target))
        return _("Drag to empty space, another vertex or the ground, or out and back for a loop; "
                 "with Shift, move it");
    if (is_edge(at->target))
        return _("Drag to bend; click to select; right-click for more");
    return cw_drawing_canvas_on_bare_ground(self, at) ? _("Drag from the ground to draw an edge")
                                                      : NULL;
}

const CwGestures cw_graph_gestures = {
    click, can_drag, drop, preview, decorate, advise, cw_graph_keys_handle};

#define OFFER "offered-position"

static void take_offer(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    CwDrawingCanvas *self = g_object_get_data(G_OBJECT(window), OFFER);

    cw_page_edit(cw_view_page(CW_VIEW(self)), g_object_steal_data(G_OBJECT(self), OFFER),
                 (CwPlace){0, 0}, 0);
}

void cw_graph_offer_cycle(CwDrawingCanvas *self, CwPoint from, CwPoint to)
{
    static const CwChoice CHOICES[] = {
        {N_("_Cancel")}, {N_("_Switch to Hackenbush"), "suggested-action", take_offer}, {NULL}};
    GtkRoot *window = gtk_widget_get_root(GTK_WIDGET(self));
    g_autoptr(CwSketch) sketch = cw_sketch_new(self->layout);
    CwRules rules = {&cw_hackenbush, self->layout->position->rules.misere};

    cw_sketch_add(sketch, cw_point_to_grid(from), cw_point_to_grid(to), (CwGridPoint){0, 0},
                  cw_view_options(CW_VIEW(self))->colour);

    g_autoptr(CwPosition) closed = cw_sketch_finish(sketch, &(CwPlace){0, 0});
    g_autofree char *reason =
        g_strdup_printf(_("%s is played on trees. Ordinary Hackenbush is played on any graph."),
                        _(closed->rules.set->title));
    g_object_set_data_full(G_OBJECT(self), OFFER, cw_position_with_rules(closed, rules),
                           (GDestroyNotify)cw_position_unref);
    g_object_set_data(G_OBJECT(window), OFFER, self);
    cw_alert_ask(GTK_WINDOW(window), _("That Edge Would Close a Cycle"), reason, NULL, CHOICES);
}
