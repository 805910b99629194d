/* What the drawing canvas shows. */
#include "cw-drawing-canvas-private.h"

#include "cw-canvas-private.h"
#include "cw-keys.h"
#include "cw-words.h"
#include <glib/gi18n.h>

#define SWATCH_SIZE 24.0 /* in pixels */
#define SWATCH_REACH 5U  /* how far the swatches move aside to find room, in swatches */

G_DEFINE_FINAL_TYPE(CwDrawingCanvas, cw_drawing_canvas, CW_TYPE_CANVAS)

static void cw_drawing_canvas_update(CwView *view, CwChanges changes)
{
    cw_drawing_motion_update(CW_DRAWING_CANVAS(view), changes);
    CW_VIEW_CLASS(cw_drawing_canvas_parent_class)->update(view, changes);
}

/* A line that has no room is left out; the hint line says the same. */
static void add_prompt(CwScene *scene, const CwDrawContext *context, CwStyle style, double y,
                       const char *text)
{
    CwRect view = *context->view;
    double left = view.left + CW_TOOLS_WIDTH / context->zoom;

    if (cw_context_width(context, scene, style, text) < view.right - left)
        cw_scene_add_text(scene, style, (CwPoint){(left + view.right) / 2, y}, 0.5, "%s", text);
}

static void draw_layout(CwScene *scene, const CwLayout *layout, const CwDrawContext *context)
{
    double inset = 20 / context->zoom;

    if (cw_draw_position(scene, layout, context, context->view->left + inset,
                         context->view->right - inset) &&
        context->decomposition)
        cw_draw_decomposition(scene, layout, context);
    cw_draw_captions(scene, layout, context);
}

/* An arrow at the edge that decides a comparison, or above a string that ends before it. */
static void add_pointer(CwScene *scene, const CwLayout *layout, const CwDrawContext *context,
                        CwPlace edge)
{
    guint length = cw_position_length(layout->position, edge.component);
    CwPoint tip = cw_layout_point(layout, (CwPlace){edge.component, MIN(edge.edge, length)});
    double size = MAX(4.5, 5 / context->zoom);

    tip.x -= 2.5 * size;
    tip.y += (edge.edge <= length ? 0.72 : -0.28) * layout->unit;
    for (int side = -1; side <= 1; side++)
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_POINTER, tip,
                     (CwPoint){tip.x - (side ? size : 3 * size), tip.y + side * size});
}

/* Room for two swatches, side by side or one above the other, by the middle of an edge or else by
 * its top: the nearest place in view that hides no edge and no text, if there is one. */
static CwRect place_swatches(const CwScene *scene, CwRect view, const CwShape *line, CwPoint middle)
{
    /* In swatches; for an upright edge, and for a level one. */
    static const CwRect PLACES[2][4] = {
        {{0.8, -0.5, 2.8, 0.5}, {-2.8, -0.5, -0.8, 0.5}, {0.6, -1, 1.6, 1}, {-1.6, -1, -0.6, 1}},
        {{-1, 1, 1, 2}, {-1, -2, 1, -1}, {-0.5, 0.6, 0.5, 2.6}, {-0.5, -2.6, 0.5, -0.6}}};
    double size = SWATCH_SIZE * scene->text_scale;
    g_autoptr(CwScene) obstacles = cw_scene_new();
    gboolean is_level = fabs(line->a.y - line->b.y) < size;
    guint ways = G_N_ELEMENTS(PLACES[0]);
    CwRect first = {0};

    g_array_set_clear_func(obstacles->shapes, NULL); /* their texts are borrowed */
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == CW_SHAPE_TEXT ||
            (shape->kind == CW_SHAPE_LINE && cw_target_is_any_edge(shape->target)))
            g_array_append_vals(obstacles->shapes, shape, 1);
    }
    for (guint aside = 0; aside <= SWATCH_REACH; aside++)
        for (guint i = 0; i < 2 * ways; i++) {
            CwRect place = PLACES[is_level][i % ways];
            CwPoint at = i < ways ? middle : line->b;

            at.x += is_level ? 0 : copysign(aside * size, place.left);
            at.y += is_level ? copysign(aside * size, place.top) : 0;

            CwRect box = {at.x + size * place.left, at.y + size * place.top,
                          at.x + size * place.right, at.y + size * place.bottom};

            if (cw_rect_holds(view, box) &&
                !cw_scene_covers(obstacles, cw_rect_grow(box, size / 8)))
                return box;
            if (aside == 0 && i == 0)
                first = box;
        }
    return first;
}

/* Beside an edge, a swatch of each colour that it does not have. */
static void add_swatches(CwScene *scene, const CwLayout *layout, CwRect view, CwPlace edge)
{
    g_autoptr(CwScene) alone = cw_scene_new();
    CwShape *line = cw_layout_add_edge(layout, alone, CW_STYLE_BRANCH, edge);
    double size = SWATCH_SIZE * scene->text_scale;
    CwPoint middle = {0, 0};

    line->target.kind = CW_TARGET_EDGE;
    cw_scene_locate(alone, line->target, &middle);
    view.left += CW_TOOLS_WIDTH * scene->text_scale;

    CwRect room = place_swatches(scene, view, line, middle);
    CwRect rim = cw_rect_grow(room, size / 16);
    CwPoint at = {room.left, room.top};

    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, (CwPoint){rim.left, rim.top},
                 (CwPoint){rim.right, rim.bottom})
        ->ink = CW_INK_FAINT;
    cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, at, (CwPoint){room.right, room.bottom})->ink =
        CW_INK_PAPER;
    for (CwColour colour = CW_BLUE; colour <= CW_GREEN; colour++) {
        if (colour == line->colour)
            continue;

        CwShape *box = cw_scene_add(scene, CW_SHAPE_BOX, CW_STYLE_BAND, at,
                                    (CwPoint){at.x + size, at.y + size});

        box->ink = CW_INK_PAPER;
        box->target = (CwTarget){.kind = CW_TARGET_BLUE_SWATCH + colour - CW_BLUE, .place = edge};
        cw_scene_add(scene, CW_SHAPE_LINE, CW_STYLE_SMALL_TRUNK,
                     (CwPoint){at.x + 0.28 * size, at.y + 0.72 * size},
                     (CwPoint){at.x + 0.72 * size, at.y + 0.28 * size})
            ->colour = colour;
        at = (CwPoint){room.right - size, room.bottom - size};
    }
}

gboolean cw_drawing_canvas_is_named(CwDrawingCanvas *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    const CwAttempt *attempt =
        state->presenting && !state->what_if ? cw_page_get_attempt(state->page) : state->attempt;

    return attempt && attempt->question->kind == CW_QUESTION_VALUE && !state->in_play &&
           cw_count_captions(self->layout->position) == 0;
}

static void cw_drawing_canvas_build(CwCanvas *canvas, CwScene *scene, const CwDrawContext *base)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    const CwLayout *layout = cw_drawing_canvas_shown(self);
    const CwPointer *drag = cw_canvas_drag(CW_CANVAS(self));
    CwPlace lifted = drag && drag->target.kind == CW_TARGET_EDGE &&
                             cw_drawing_canvas_gestures(self)->moves_branches
                         ? drag->target.place
                         : self->carried;
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));
    CwDrawContext context = *base;

    if (lifted.edge > 0)
        context.faded = cw_position_branch(layout->position, lifted);
    draw_layout(scene, layout, &context);
    if (cw_drawing_canvas_is_named(self))
        cw_scene_add_text(scene, CW_STYLE_LABEL,
                          (CwPoint){layout->points[0][0].x, 10 + 15 * scene->text_scale}, 0.5,
                          "$G$");
    if (marks->picked && !drag && cw_view_state(CW_VIEW(self))->editable &&
        cw_view_state(CW_VIEW(self))->tool != CW_TOOL_ERASER &&
        layout->position == cw_view_position(CW_VIEW(self)))
        add_swatches(scene, layout, *context.view, marks->selected);
    if (marks->deciding > 0 && cw_view_state(CW_VIEW(self))->comparing &&
        layout->position == cw_view_position(CW_VIEW(self)) &&
        cw_view_state(CW_VIEW(self))->shows_values) {
        add_pointer(scene, layout, &context, (CwPlace){marks->selected.component, marks->deciding});
        add_pointer(scene, layout, &context, (CwPlace){marks->compared, marks->deciding});
    }
    if (layout->position->edges == 0 && layout->bounds.top >= 0 &&
        !cw_page_has_mistake(cw_view_page(CW_VIEW(self))) &&
        cw_view_state(CW_VIEW(self))->editable && !cw_view_state(CW_VIEW(self))->presenting) {
        double y = MAX(-2.3 * CW_UNIT, context.view->top + CW_UNIT);

        add_prompt(scene, &context, CW_STYLE_VALUE, y,
                   _("Drag up from the ground to grow an edge"));
        if (!cw_view_state(CW_VIEW(self))->reading)
            add_prompt(scene, &context, CW_STYLE_CAPTION, y + 32 * scene->text_scale,
                       _("Or type a position above, or pick an example"));
    }
}

const CwGestures *cw_drawing_canvas_gestures(CwDrawingCanvas *self)
{
    return cw_view_state(CW_VIEW(self))->places_vertices ? &cw_graph_gestures : &cw_tree_gestures;
}

static const CwGestures *gestures_of(CwCanvas *canvas)
{
    return cw_drawing_canvas_gestures(CW_DRAWING_CANVAS(canvas));
}

void cw_drawing_canvas_add_ring(CwDrawingCanvas *self, CwScene *scene, CwPoint at)
{
    cw_scene_add(scene, CW_SHAPE_DOT, CW_STYLE_ACTIVE_VERTEX, at, at)->colour =
        cw_view_state(CW_VIEW(self))->colour;
}

CwEdit cw_drawing_canvas_start_edit(CwDrawingCanvas *self, CwEditKind kind, CwPlace place)
{
    return (CwEdit){.kind = kind,
                    .place = place,
                    .colour = cw_view_state(CW_VIEW(self))->colour,
                    .layout = self->layout};
}

static CwEdit erasure(CwCanvas *canvas, GdkModifierType modifiers)
{
    return cw_drawing_canvas_start_edit(
        CW_DRAWING_CANVAS(canvas), modifiers & GDK_SHIFT_MASK ? CW_EDIT_REMOVE_EDGE : CW_EDIT_ERASE,
        (CwPlace){0, 0});
}

static void cw_drawing_canvas_decorate(CwCanvas *canvas, CwScene *scene,
                                       const CwDrawContext *context)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);

    cw_drawing_motion_decorate(self, scene);
    if (!cw_view_state(CW_VIEW(self))->editable)
        return;

    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    if (cw_canvas_shows_focus(CW_CANVAS(self)))
        cw_drawing_canvas_add_ring(self, scene,
                                   cw_layout_point(cw_drawing_canvas_shown(self), selected));
    gestures_of(canvas)->decorate(self, scene, context);
}

/* A swatch recolours the selected edge, and a double click gives an edge the colour of the tool. */
static void click(CwCanvas *canvas, const CwPointer *at, gboolean is_double)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    CwEdit edit = cw_drawing_canvas_start_edit(self, CW_EDIT_RECOLOUR, at->target.place);

    if (cw_target_colour(at->target))
        edit.colour = cw_target_colour(at->target);
    if (cw_target_colour(at->target) || (at->target.kind == CW_TARGET_EDGE && is_double))
        cw_page_edit(cw_view_page(CW_VIEW(self)), &edit);
    else
        gestures_of(canvas)->click(self, at);
}

static gboolean can_drag(CwCanvas *canvas, const CwPointer *from)
{
    return gestures_of(canvas)->can_drag(CW_DRAWING_CANVAS(canvas), from);
}

static void drop(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    gestures_of(canvas)->drop(CW_DRAWING_CANVAS(canvas), from, to);
}

static CwEdit propose(CwCanvas *canvas, const CwPointer *from, const CwPointer *to)
{
    const CwGestures *gestures = gestures_of(canvas);

    return gestures->propose ? gestures->propose(CW_DRAWING_CANVAS(canvas), from, to) : (CwEdit){0};
}

/* What a drag would give, here or among the dominoes. */
static gboolean preview(CwCanvas *canvas, CwScene *scene, const CwDrawContext *base)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    CwPosition *position = self->layout->position;
    CwDrawContext context = {
        .numbers = base->numbers, .view = base->view, .zoom = base->zoom, .ruler = base->ruler};
    CwEdit edit = cw_view_state(CW_VIEW(self))->proposed;

    edit.layout = self->layout;

    g_autoptr(CwPosition) after = position->edges <= CW_MAX_PREVIEWED_EDGES
                                      ? cw_edit_apply(&edit, position, &context.hovered)
                                      : NULL;

    if (!after)
        return FALSE;

    g_autoptr(CwLayout) layout = cw_layout_new_after(self->layout, after, NULL);

    context.current = context.hovered.component;
    draw_layout(scene, layout, &context);
    return TRUE;
}

static const char *advise(CwCanvas *canvas, const CwPointer *at)
{
    static const char *const RECOLOURINGS[] = {[CW_BLUE] = N_("Click to make the edge blue"),
                                               [CW_RED] = N_("Click to make the edge red"),
                                               [CW_GREEN] = N_("Click to make the edge green")};

    return cw_target_colour(at->target)
               ? _(RECOLOURINGS[cw_target_colour(at->target)])
               : gestures_of(canvas)->advise(CW_DRAWING_CANVAS(canvas), at);
}

static void scroll(CwCanvas *canvas, const CwPointer *at, double dx, double dy)
{
    if (at->modifiers & cw_key_modifier())
        cw_drawing_canvas_zoom_at(CW_DRAWING_CANVAS(canvas), exp(-dy / 200),
                                  cw_camera_to_widget(cw_canvas_camera(canvas), at->point));
    else
        cw_drawing_canvas_pan(canvas, -dx, -dy);
}

static char *cw_drawing_canvas_describe(CwCanvas *canvas, CwPlace selected)
{
    const CwComponent *tree = cw_view_position(CW_VIEW(canvas))->components[selected.component];
    guint length = cw_component_length(tree);

    if (selected.edge == 0)
        return g_strdup_printf(ngettext("The ground of component %u, which has %u edge.",
                                        "The ground of component %u, which has %u edges.", length),
                               selected.component + 1, length);
    return g_strdup_printf(cw_position_cutters(cw_view_position(CW_VIEW(canvas)), selected)
                               ? _("Edge %u of component %u, %s, playable.")
                               : _("Edge %u of component %u, %s, blocked."),
                           cw_component_number(tree, selected.edge), selected.component + 1,
                           cw_words_colour(cw_component_colour(tree, selected.edge)));
}

static void cw_drawing_canvas_dispose(GObject *object)
{
    cw_drawing_motion_dispose(CW_DRAWING_CANVAS(object));
    cw_drawing_scrollbars_dispose(CW_DRAWING_CANVAS(object));
    G_OBJECT_CLASS(cw_drawing_canvas_parent_class)->dispose(object);
}

static void cw_drawing_canvas_class_init(CwDrawingCanvasClass *klass)
{
    CwCanvasClass *canvas_class = CW_CANVAS_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_drawing_canvas_dispose;
    CW_VIEW_CLASS(klass)->update = cw_drawing_canvas_update;
    canvas_class->build = cw_drawing_canvas_build;
    canvas_class->decorate = cw_drawing_canvas_decorate;
    canvas_class->resized = cw_drawing_canvas_resized;
    canvas_class->pan = cw_drawing_canvas_pan;
    canvas_class->can_pan = cw_drawing_canvas_can_pan;
    canvas_class->erasure = erasure;
    canvas_class->propose = propose;
    canvas_class->describe = cw_drawing_canvas_describe;
    canvas_class->menu = "edge";
    canvas_class->click = click;
    canvas_class->can_drag = can_drag;
    canvas_class->drop = drop;
    canvas_class->preview = preview;
    canvas_class->advise = advise;
    canvas_class->scroll = scroll;
}

static void cw_drawing_canvas_init(CwDrawingCanvas *self)
{
    cw_drawing_motion_init(self);
    cw_drawing_camera_init(self);
    cw_commands_add_keys(GTK_WIDGET(self), CW_SCOPE_DRAWING);
}
