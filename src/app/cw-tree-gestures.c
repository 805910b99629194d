/* What the pointer does to a tree. Each gesture is first turned into a plan, which both draws the
 * ghost and makes the edit, so the two cannot differ. */
#include "cw-tree-canvas-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define GROUND_REACH 14.0
#define UPRIGHT 0.16 /* radians from the vertical that still count as straight up */
#define MAX_STRING 50
#define NOTE_WIDTH 220.0

typedef struct {
    CwGrowth growth;
    CwPoint foot, tip;
} Plan;

static double lean(CwPoint foot, CwPoint top)
{
    return atan2(top.x - foot.x, foot.y - top.y);
}

/* The place among the branches on a vertex of one that points at `tip`. */
static CwSlot slot_towards(const CwLayout *layout, CwPlace vertex, CwPoint tip)
{
    const CwRow *row = layout->position->rows[vertex.component];
    const CwPoint *points = layout->points[vertex.component];
    double angle = lean(points[vertex.edge], tip);
    guint child = vertex.edge + 1;

    while (child <= row->last[vertex.edge] &&
           (angle > -UPRIGHT || lean(points[vertex.edge], points[child]) < angle))
        child = row->last[child] + 1;
    return (CwSlot){vertex.edge, child};
}

static gboolean on_bare_ground(CwTreeCanvas *self, const CwPointer *pointer)
{
    return pointer->target.kind == CW_TARGET_NONE &&
           fabs(pointer->point.y) * cw_canvas_camera(self).zoom < GROUND_REACH;
}

/* The edges that a click at `from` would grow or, if `to` is not NULL, a drag. */
static gboolean plan_growth(CwTreeCanvas *self, const CwPointer *from, const CwPointer *to,
                            Plan *plan)
{
    const CwLayout *layout = cw_tree_canvas_shown(self);
    const CwViewOptions *options = cw_document_get_options(cw_view_document(self));
    CwPlace vertex = from->target.place;
    gboolean bare = on_bare_ground(self, from);

    if (options->erasing || (from->target.kind != CW_TARGET_VERTEX && !bare))
        return FALSE;
    *plan = (Plan){.growth = {.component = vertex.component,
                              .is_new = bare && layout->position->edges > 0,
                              .colour = options->colour,
                              .count = 1}};
    plan->foot =
        plan->growth.is_new ? (CwPoint){from->point.x, 0} : cw_layout_point(layout, vertex);
    plan->tip = to ? to->point : (CwPoint){plan->foot.x, plan->foot.y - CW_UNIT};
    if (bare && !plan->growth.is_new && to) /* the first tree stands where it does */
        plan->tip.x += plan->foot.x - from->point.x;

    double rise = (plan->foot.y - plan->tip.y) / CW_UNIT;
    plan->growth.count = (guint)CLAMP(floor(rise + 0.35), 1, MAX_STRING);
    if (plan->growth.is_new)
        while (plan->growth.component < layout->position->count &&
               layout->points[plan->growth.component][0].x < plan->foot.x)
            plan->growth.component++;
    else
        plan->growth.slot = slot_towards(layout, vertex, plan->tip);
    if (!to && !plan->growth.is_new && plan->growth.slot.before > vertex.edge + 1)
        plan->tip.x += CW_UNIT / 3; /* beside the edge that is there now */
    /* Dragging back to the start, or well below it, calls the edge off. */
    return rise > -0.5 && hypot(plan->tip.x - plan->foot.x, plan->tip.y - plan->foot.y) *
                                  cw_canvas_camera(self).zoom >
                              6;
}

/* A branch goes onto the vertex under the pointer, or one just below it, or else stays on its own.
 */
static void plan_move(CwTreeCanvas *self, CwPlace edge, const CwPointer *to, Plan *plan)
{
    const CwLayout *layout = cw_tree_canvas_shown(self);
    const CwRow *source = layout->position->rows[edge.component];
    CwSpan branch = {edge.component, edge.edge - 1, source->last[edge.edge]};
    CwPlace vertex = {edge.component, source->parent[edge.edge]};
    gboolean on_vertex =
        to->target.kind == CW_TARGET_VERTEX && !cw_span_holds(branch, to->target.place);
    double nearest = 0.55 * CW_UNIT;

    for (guint c = 0; c < layout->position->count && !on_vertex; c++)
        for (guint k = 0; k <= layout->position->rows[c]->length; k++) {
            CwPoint offset = {to->point.x - layout->points[c][k].x,
                              to->point.y - layout->points[c][k].y + CW_UNIT / 2};

            if (fabs(offset.y) < nearest && hypot(offset.x, offset.y) < nearest &&
                !cw_span_holds(branch, (CwPlace){c, k})) {
                nearest = hypot(offset.x, offset.y);
                vertex = (CwPlace){c, k};
            }
        }
    if (on_vertex)
        vertex = to->target.place;
    plan->foot = cw_layout_point(layout, vertex);
    plan->tip =
        on_vertex ? (CwPoint){plan->foot.x + CW_UNIT / 3, plan->foot.y - CW_UNIT} : to->point;
    plan->growth = (CwGrowth){vertex.component, FALSE, slot_towards(layout, vertex, plan->tip),
                              cw_row_colour(source, edge.edge), 1};
}

static void add_ghost(CwScene *scene, const Plan *plan)
{
    CwShape *line = cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_GHOST, plan->foot, plan->tip);

    line->colour = plan->growth.colour;
    line->fade = 0.3;
    for (guint i = 0; i <= plan->growth.count; i++) {
        CwPoint at = cw_point_mix(plan->foot, plan->tip, (double)i / plan->growth.count);
        CwShape *dot =
            cw_scene_add(scene, CW_SHAPE_DOT, i ? CW_STYLE_VERTEX : CW_STYLE_ACTIVE_VERTEX, at, at);

        dot->colour = plan->growth.colour;
        dot->fade = i ? 0.5 : 0;
    }
}

static void add_prediction(CwTreeCanvas *self, CwScene *scene, const Plan *plan)
{
    g_autofree char *value =
        cw_view_formula(self, (CwQuestion){.kind = CW_ASK_GROWTH, .growth = plan->growth});
    CwRect view = cw_canvas_view(self);
    /* Away from the tree, where there is room. */
    gboolean to_left = plan->tip.x + NOTE_WIDTH > view.right ||
                       (plan->tip.x < plan->foot.x - 1 && plan->tip.x - NOTE_WIDTH > view.left);
    CwPoint at = {plan->tip.x + (to_left ? -22 : 22), MAX(plan->tip.y, view.top + 20)};

    cw_scene_add_text(scene, CW_STYLE_NOTE, at, to_left ? 1 : 0, _("adding here gives %s"), value)
        ->backed = TRUE;
}

void cw_tree_gestures_decorate(CwTreeCanvas *self, CwScene *scene)
{
    const CwPointer *drag = cw_canvas_drag(self);
    CwPlace selected = cw_view_marks(self)->selected;
    CwPointer pointer;
    Plan plan;

    if (gtk_widget_has_visible_focus(GTK_WIDGET(self))) {
        CwPoint at = cw_layout_point(cw_tree_canvas_shown(self), selected);

        cw_scene_add(scene, CW_SHAPE_DOT, CW_STYLE_ACTIVE_VERTEX, at, at)->colour =
            cw_document_get_options(cw_view_document(self))->colour;
    }
    if (!cw_canvas_pointer(self, &pointer))
        return;
    if (drag && drag->target.kind == CW_TARGET_EDGE) {
        plan_move(self, drag->target.place, &pointer, &plan);
        add_ghost(scene, &plan);
    } else if (plan_growth(self, drag ? drag : &pointer, drag ? &pointer : NULL, &plan)) {
        add_ghost(scene, &plan);
        add_prediction(self, scene, &plan);
    }
}

static void anchor(CwTreeCanvas *self, guint component, guint vertex)
{
    self->anchor = (CwPlace){component, vertex};
    self->has_anchor = TRUE;
}

static void grow(CwTreeCanvas *self, const Plan *plan)
{
    if (!plan->growth.is_new)
        anchor(self, plan->growth.component, plan->growth.slot.vertex);
    cw_document_grow(cw_view_document(self), &plan->growth);
}

static void click(CwCanvas *canvas, const CwPointer *at, gboolean is_double)
{
    CwTreeCanvas *self = CW_TREE_CANVAS(canvas);
    CwDocument *document = cw_view_document(self);
    const CwViewOptions *options = cw_document_get_options(document);
    CwPlace place = at->target.place;
    const CwRow *row = cw_view_position(self)->rows[place.component];
    Plan plan;

    if (plan_growth(self, at, NULL, &plan)) {
        grow(self, &plan);
        return;
    }
    cw_document_select(
        document, at->target.kind ? place : (CwPlace){cw_view_marks(self)->selected.component, 0});
    if (at->target.kind != CW_TARGET_EDGE || (!options->erasing && !is_double))
        return;
    anchor(self, place.component, row->parent[place.edge]);
    if (options->erasing)
        cw_canvas_act(self, at->modifiers & GDK_SHIFT_MASK ? "edit.remove-edge" : "edit.erase",
                      NULL);
    else
        cw_document_edit_row(document, cw_row_recolour(row, place.edge, options->colour), place, 0);
}

static gboolean can_drag(CwCanvas *canvas, const CwPointer *from)
{
    Plan plan;

    return plan_growth(CW_TREE_CANVAS(canvas), from, NULL, &plan) ||
           (from->target.kind == CW_TARGET_EDGE &&
            !cw_document_get_options(cw_view_document(canvas))->erasing);
}

static void drop(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    CwTreeCanvas *self = CW_TREE_CANVAS(canvas);
    Plan plan;

    if (from->target.kind == CW_TARGET_EDGE) {
        plan_move(self, from->target.place, to, &plan);
        cw_document_move_branch(cw_view_document(self), from->target.place, plan.growth.component,
                                plan.growth.slot);
    } else if (plan_growth(self, from, to, &plan)) {
        grow(self, &plan);
    }
}

static void scroll(CwCanvas *canvas, const CwPointer *at, double dx, double dy)
{
    if (at->modifiers & GDK_CONTROL_MASK)
        cw_tree_canvas_zoom_at(CW_TREE_CANVAS(canvas), exp(-dy / 200),
                               cw_camera_to_widget(cw_canvas_camera(canvas), at->point));
    else
        cw_tree_canvas_pan(canvas, -dx, -dy);
}

void cw_tree_gestures_class_init(CwCanvasClass *klass)
{
    klass->click = click;
    klass->can_drag = can_drag;
    klass->drop = drop;
    klass->scroll = scroll;
}
