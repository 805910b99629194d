/* What the pointer does to a tree. Each gesture is first turned into a plan, which both draws the
 * ghost and makes the edit, so the two cannot differ. */
#include "cw-drawing-canvas-private.h"

#include "cw-canvas-private.h"
#include "cw-tree-plan.h"
#include <glib/gi18n.h>
#include <math.h>

#define UPRIGHT 0.16 /* the slope from the vertical that still counts as straight up */
#define SHORT_DRAG (0.25 * CW_UNIT) /* that takes a branch past its sibling */
#define MAX_STRING 50

/* The place on a vertex for a branch that stands at `x`. */
static CwSlot slot_at(const CwLayout *layout, CwPlace vertex, double x)
{
    const CwTree *tree = cw_position_tree(layout->position, vertex.component);
    guint child = vertex.edge + 1;

    while (child <= tree->last[vertex.edge] && layout->points[vertex.component][child].x < x)
        child = tree->last[child] + 1;
    return (CwSlot){vertex.edge, child};
}

/* The edges that a click at `from` would grow or, if `to` is not NULL, a drag. */
static gboolean plan_growth(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to,
                            CwPlan *plan)
{
    const CwLayout *layout = self->layout;
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    CwPlace vertex = from->target.place;
    gboolean bare = cw_drawing_canvas_on_bare_ground(self, from);

    if (state->tool == CW_TOOL_ERASER || (from->target.kind != CW_TARGET_VERTEX && !bare))
        return FALSE;
    *plan = (CwPlan){.growth = {.component = vertex.component,
                                .is_new = bare && layout->position->edges > 0,
                                .colour = state->colour,
                                .count = 1}};
    plan->foot = bare ? (CwPoint){from->point.x, 0} : cw_layout_point(layout, vertex);
    plan->tip = to ? to->point : (CwPoint){plan->foot.x, plan->foot.y - layout->unit};

    double rise = (plan->foot.y - plan->tip.y) / layout->unit;
    plan->growth.count = (guint)CLAMP(floor(rise + 0.35), 1, MAX_STRING);
    if (plan->growth.is_new)
        while (plan->growth.component < layout->position->count &&
               layout->points[plan->growth.component][0].x < plan->foot.x)
            plan->growth.component++;
    else
        plan->growth.slot =
            slot_at(layout, vertex, plan->tip.x + UPRIGHT * CW_UNIT * fmax(rise, 1));
    /* Dragging back to the start, or well below it, calls the edge off. */
    return rise > -0.5 && hypot(plan->tip.x - plan->foot.x, plan->tip.y - plan->foot.y) *
                                  cw_canvas_camera(CW_CANVAS(self)).zoom >
                              6;
}

/* Where a branch that is dragged sideways comes to stand: past its sibling, however far that is. */
static double x_after_drag(const CwLayout *layout, CwPlace edge, double dx)
{
    const CwTree *tree = cw_position_tree(layout->position, edge.component);
    const CwPoint *points = layout->points[edge.component];
    guint other = cw_tree_sibling(tree, edge.edge, dx < 0 ? -1 : 1);
    double x = points[edge.edge].x;

    if (fabs(dx) < SHORT_DRAG || other == 0)
        return x;
    return dx < 0 ? fmin(x + dx, points[other].x - 1) : fmax(x + dx, points[other].x + 1);
}

/* A branch goes onto the vertex under the pointer, or else stays on its own. */
static void plan_move(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to,
                      CwPlan *plan)
{
    const CwLayout *layout = self->layout;
    CwPlace edge = from->target.place;
    const CwTree *source = cw_position_tree(layout->position, edge.component);
    CwSpan branch = cw_position_branch(layout->position, edge);
    CwPlace under = to->target.place;
    gboolean passes_sibling = under.component == edge.component && under.edge > 0 &&
                              source->parent[under.edge] == source->parent[edge.edge] &&
                              fabs(to->point.y - from->point.y) < CW_UNIT / 6;
    gboolean on_vertex =
        to->target.kind == CW_TARGET_VERTEX && !cw_span_holds(branch, under) && !passes_sibling;
    CwPlace vertex = on_vertex ? under : (CwPlace){edge.component, source->parent[edge.edge]};
    double x = on_vertex ? G_MAXDOUBLE : x_after_drag(layout, edge, to->point.x - from->point.x);

    *plan = (CwPlan){.growth = {.component = vertex.component,
                                .slot = slot_at(layout, vertex, x),
                                .moved = edge},
                     .foot = cw_layout_point(layout, vertex),
                     .tip = to->point,
                     .grip = from->point};
}

/* A drag to a higher vertex of the same tree grows a branch, as it would anywhere else. */
static gboolean closes_cycle(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    gboolean is_other =
        to->target.kind == CW_TARGET_VERTEX && !cw_target_equal(from->target, to->target);

    if (from->target.kind != CW_TARGET_VERTEX)
        return FALSE;
    if (is_other && (from->target.place.edge > 0 || to->target.place.edge > 0))
        return from->target.place.component != to->target.place.component ||
               from->point.y - to->point.y < CW_UNIT / 2;
    return from->target.place.edge > 0 && cw_drawing_canvas_on_bare_ground(self, to);
}

static gboolean plan_drag(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to,
                          CwPlan *plan)
{
    if (closes_cycle(self, from, to))
        return FALSE;
    if (from->target.kind != CW_TARGET_EDGE)
        return plan_growth(self, from, to, plan);
    plan_move(self, from, to, plan);
    return TRUE;
}

static void add_prediction(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context,
                           const CwPlan *plan)
{
    if (!cw_view_state(CW_VIEW(self))->shows_values)
        return;

    CwQuery query = {.kind = CW_ASK_GROWTH, .growth = plan->growth};
    g_autofree char *value = cw_view_formula(CW_VIEW(self), query);
    g_autofree char *result = g_strdup_printf(
        plan->growth.moved.edge > 0 ? _("moving it here gives %s") : _("adding here gives %s"),
        value);
    const CwAnswer *answer = cw_view_ask(CW_VIEW(self), query);
    g_autofree char *text = g_strjoin("\n", result, answer ? answer->symbol : NULL, NULL);

    cw_draw_note(scene, cw_canvas_scene(CW_CANVAS(self)), context, plan->tip, text);
}

static void decorate(CwDrawingCanvas *self, CwScene *scene, const CwDrawContext *context)
{
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwPointer pointer;
    CwPlan plan;

    if (drag && cw_canvas_pointer(CW_CANVAS(self), &pointer) &&
        closes_cycle(self, drag, &pointer)) {
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_RULE, drag->point, pointer.point);
        cw_draw_note(scene, cw_canvas_scene(CW_CANVAS(self)), context, pointer.point,
                     _("this would close a cycle"));
    }
    if (!cw_canvas_pointer(CW_CANVAS(self), &pointer) ||
        !(drag ? plan_drag(self, drag, &pointer, &plan) : plan_growth(self, &pointer, NULL, &plan)))
        return;
    if (self->layout->position->edges <= CW_MAX_PREVIEWED_EDGES) {
        g_auto(CwProspect) prospect = cw_plan_foresee(&plan, self->layout);

        cw_prospect_draw(&prospect, scene, context, drag != NULL);
    }
    cw_drawing_canvas_add_ring(self, scene, plan.foot);
    add_prediction(self, scene, context, &plan);
}

static void carry_out(CwDrawingCanvas *self, const CwPlan *plan)
{
    g_auto(CwProspect) prospect = cw_plan_foresee(plan, self->layout);

    self->pin = &prospect.pin;
    self->held = prospect.held;
    cw_page_edit(cw_view_page(CW_VIEW(self)),
                 &(CwEdit){.kind = CW_EDIT_PLACE, .growth = plan->growth});
    self->pin = NULL;
    self->held = NULL;
}

static void click(CwDrawingCanvas *self, const CwPointer *at)
{
    CwPlace ground = {cw_view_marks(CW_VIEW(self))->selected.component, 0};
    CwPlan plan;

    if (!plan_growth(self, at, NULL, &plan)) {
        cw_page_select(cw_view_page(CW_VIEW(self)), at->target.kind ? at->target.place : ground);
        return;
    }
    plan.tip = plan.foot; /* from which the edge is then seen to grow */
    carry_out(self, &plan);
}

static gboolean can_drag(CwDrawingCanvas *self, const CwPointer *from)
{
    CwPlan plan;

    return plan_growth(self, from, NULL, &plan) || from->target.kind == CW_TARGET_EDGE;
}

static void drop(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    CwPlan plan;

    if (plan_drag(self, from, to, &plan))
        carry_out(self, &plan);
    else if (closes_cycle(self, from, to))
        cw_graph_offer_cycle(self, cw_layout_point(self->layout, from->target.place),
                             to->target.kind ? cw_layout_point(self->layout, to->target.place)
                                             : (CwPoint){to->point.x, 0});
}

static const char *advise(CwDrawingCanvas *self, const CwPointer *at)
{
    CwTargetKind kind = at->target.kind;

    if (kind == CW_TARGET_COMPONENT)
        return cw_view_state(CW_VIEW(self))->shows_values
                   ? _("Click to decompose this tree, and to compare it with the one before")
                   : NULL;
    if (cw_view_state(CW_VIEW(self))->tool == CW_TOOL_ERASER)
        return NULL;
    if (kind == CW_TARGET_VERTEX)
        return _("Click to grow an edge; drag up for several, or to the left for a branch");
    if (kind == CW_TARGET_EDGE)
        return _("Click for its colours; drag past a sibling or onto a vertex; right-click "
                 "for more");
    return cw_drawing_canvas_on_bare_ground(self, at) ? _("Click the ground to start a tree")
                                                      : NULL;
}

const CwGestures cw_tree_gestures = {.click = click,
                                     .can_drag = can_drag,
                                     .drop = drop,
                                     .decorate = decorate,
                                     .advise = advise,
                                     .moves_branches = TRUE};
