/* What the pointer does to a graph. */
#include "cw-drawing-canvas-private.h"

#include "cw-alert.h"
#include "cw-canvas-private.h"
#include "cw-rulesets.h"
#include <glib/gi18n.h>

#define LEAST_LOOP 26.0 /* a shorter trip from a vertex and back is a slip of the hand */
#define MAX_LOOP 75.0
#define LEAST_BEND 7.0

static gboolean is_vertex(CwTarget target)
{
    return target.kind == CW_TARGET_VERTEX || target.kind == CW_TARGET_POINT;
}

/* To the grid, or level with `near`. */
static double snap(CwDrawingCanvas *self, double value, double near)
{
    if (!cw_view_state(CW_VIEW(self))->snaps)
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
    return cw_view_state(CW_VIEW(self))->tool == CW_TOOL_MOVER || from->modifiers & GDK_SHIFT_MASK;
}

static gboolean starts_edge(CwDrawingCanvas *self, const CwPointer *at)
{
    return cw_view_state(CW_VIEW(self))->tool != CW_TOOL_ERASER && !moves(self, at) &&
           (is_vertex(at->target) || cw_drawing_canvas_on_bare_ground(self, at));
}

/* A loop reaches as far as the pointer went. */
static CwGridPoint bend_of_loop(CwDrawingCanvas *self, CwGridPoint vertex)
{
    double reach = hypot(self->farthest.x, self->farthest.y);
    CwGridPoint bend = snap_offset(
        self, (CwPoint){0, 0},
        cw_point_mix((CwPoint){0, 0}, self->farthest, MAX_LOOP / fmax(reach, MAX_LOOP)));

    bend.y = MAX(bend.y, CW_GRID - vertex.y);
    return bend;
}

static CwGridPoint bend_through(CwDrawingCanvas *self, CwPlace edge, CwPoint through)
{
    const CwCurve *curves = self->layout->curves[edge.component];
    CwShape chord = {.a = cw_layout_foot(self->layout, edge),
                     .b = curves ? curves[edge.edge].ends[1] : cw_layout_point(self->layout, edge)};

    through.y = fmin(through.y, -CW_GRID);
    return cw_shape_distance(&chord, through) < LEAST_BEND
               ? (CwGridPoint){0, 0}
               : snap_offset(self, cw_point_mix(chord.a, chord.b, 0.5), through);
}

static CwEdit interpret_drag(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    CwEdit edit = cw_drawing_canvas_start_edit(
        self, CW_EDIT_JOIN,
        cw_target_is_any_edge(from->target) ? from->target.place : (CwPlace){0, 0});

    edit.from = grid_point_at(self, from, (CwPoint){G_MAXFLOAT, 0});
    edit.to = grid_point_at(self, to, cw_point_from_grid(edit.from));
    if (cw_target_is_any_edge(from->target) && moves(self, from)) {
        edit.kind = CW_EDIT_MOVE_PIECE;
        edit.offset = snap_offset(self, from->point, to->point);
    } else if (cw_target_is_any_edge(from->target)) {
        edit.kind = CW_EDIT_BEND;
        edit.offset = bend_through(self, edit.place, to->point);
    } else if (moves(self, from)) {
        edit.kind = CW_EDIT_MOVE_VERTEX;
    } else if (cw_grid_point_equal(edit.from, edit.to)) {
        edit.kind =
            hypot(self->farthest.x, self->farthest.y) < LEAST_LOOP ? CW_EDIT_NONE : CW_EDIT_JOIN;
        edit.offset = bend_of_loop(self, edit.from);
    }
    return edit;
}

static gboolean can_drag(CwDrawingCanvas *self, const CwPointer *from)
{
    self->farthest = (CwPoint){0, 0};
    return is_vertex(from->target) || cw_target_is_any_edge(from->target) ||
           starts_edge(self, from);
}

static CwEdit propose(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    CwPoint way = {to->point.x - from->point.x, to->point.y - from->point.y};

    if (hypot(way.x, way.y) > hypot(self->farthest.x, self->farthest.y))
        self->farthest = way;
    return interpret_drag(self, from, to);
}

static void decorate(CwDrawingCanvas *self, CwScene *scene,
                     G_GNUC_UNUSED const CwDrawContext *context)
{
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwPointer pointer;

    if (self->joined.edge > 0)
        cw_drawing_canvas_add_ring(self, scene, cw_layout_point(self->layout, self->joined));
    if (!cw_canvas_pointer(CW_CANVAS(self), &pointer))
        return;
    if (drag ? is_vertex(pointer.target) && !cw_target_is_any_edge(drag->target)
             : starts_edge(self, &pointer) || (is_vertex(pointer.target) && moves(self, &pointer)))
        cw_drawing_canvas_add_ring(
            self, scene,
            cw_point_from_grid(grid_point_at(self, &pointer, (CwPoint){G_MAXFLOAT, 0})));
}

static void drop(CwDrawingCanvas *self, const CwPointer *from, const CwPointer *to)
{
    CwEdit edit = interpret_drag(self, from, to);

    cw_page_edit(cw_view_page(CW_VIEW(self)), &edit);
}

static void click(CwDrawingCanvas *self, const CwPointer *at)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwEdit edit = cw_drawing_canvas_start_edit(self, CW_EDIT_SPROUT, at->target.place);

    edit.from = grid_point_at(self, at, (CwPoint){G_MAXFLOAT, 0});
    if (at->target.kind == CW_TARGET_EDGE)
        cw_page_select_edge(page, at->target.place);
    else if (starts_edge(self, at))
        cw_page_edit(page, &edit);
    else
        cw_page_select(page, (CwPlace){cw_view_marks(CW_VIEW(self))->selected.component, 0});
}

static const char *advise(CwDrawingCanvas *self, const CwPointer *at)
{
    if (at->target.kind == CW_TARGET_LOOSE)
        return _("This is not joined to the ground, so it does not count");
    if (at->target.kind == CW_TARGET_COMPONENT)
        return _("Click to compare this with the one before");
    if (cw_view_state(CW_VIEW(self))->tool == CW_TOOL_MOVER && cw_target_is_any_edge(at->target))
        return _("Drag to move the whole piece; to bend an edge, choose a colour first");
    if (cw_view_state(CW_VIEW(self))->tool == CW_TOOL_ERASER ||
        cw_view_state(CW_VIEW(self))->tool == CW_TOOL_MOVER)
        return NULL;
    if (is_vertex(at->target))
        return _("Drag to empty space, another vertex or the ground, or out and back for a loop; "
                 "with Shift, move it");
    if (cw_target_is_any_edge(at->target))
        return _("Drag to bend; click for its colours; right-click for more");
    return cw_drawing_canvas_on_bare_ground(self, at) ? _("Drag from the ground to draw an edge")
                                                      : NULL;
}

const CwGestures cw_graph_gestures = {.click = click,
                                      .can_drag = can_drag,
                                      .drop = drop,
                                      .propose = propose,
                                      .decorate = decorate,
                                      .advise = advise};

/* The key of the window's data that gives the canvas which has made the offer. */
#define OFFERER "offerer"

static void take_offer(GtkWindow *window, G_GNUC_UNUSED const char *typed)
{
    CwDrawingCanvas *self = g_object_get_data(G_OBJECT(window), OFFERER);

    self->offered.layout = self->layout;
    cw_page_edit(cw_view_page(CW_VIEW(self)), &self->offered);
}

void cw_graph_offer_cycle(CwDrawingCanvas *self, CwPoint from, CwPoint to)
{
    static const CwChoice CHOICES[] = {
        {.label = N_("_Cancel")},
        {.label = N_("_Switch to Hackenbush"), .style = "suggested-action", .chosen = take_offer},
        {NULL}};
    GtkRoot *window = gtk_widget_get_root(GTK_WIDGET(self));
    CwRules rules = self->layout->position->rules;
    g_autofree char *reason =
        g_strdup_printf(_("%s is played on trees. Ordinary Hackenbush is played on any graph."),
                        _(rules.set->title));

    self->offered = cw_drawing_canvas_start_edit(self, CW_EDIT_JOIN, (CwPlace){0, 0});
    self->offered.rules = (CwRules){.set = &cw_hackenbush, .misere = rules.misere};
    self->offered.from = cw_point_to_grid(from);
    self->offered.to = cw_point_to_grid(to);
    g_object_set_data(G_OBJECT(window), OFFERER, self);
    cw_alert_ask(GTK_WINDOW(window), _("That Edge Would Close a Cycle"), reason, NULL, CHOICES);
}
