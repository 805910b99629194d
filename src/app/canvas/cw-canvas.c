#include "cw-canvas-private.h"

#include "cw-math-label.h"
#include "cw-settings.h"
#include "cw-tex.h"
#include "cw-text-scale.h"
#include "cw-words.h"
#include <glib/gi18n.h>
#include <math.h>

/* A scene with more is slow to paint at each step of a drag. */
#define MANY_SHAPES 400

/* In front of a class the numbers of edges and dominoes grow by this much, up to a size in the
 * scene that still fits between edges. */
#define NUMBER_GROWTH 1.45
#define LARGEST_NUMBER (0.38 * CW_UNIT)

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(CwCanvas, cw_canvas, CW_TYPE_VIEW)

CwCanvasPrivate *cw_canvas_private(CwCanvas *self)
{
    return cw_canvas_get_instance_private(self);
}

CwCamera cw_canvas_camera(CwCanvas *self)
{
    return cw_canvas_private(self)->camera;
}

void cw_canvas_set_camera(CwCanvas *self, CwCamera camera)
{
    g_return_if_fail(CW_IS_CANVAS(self));

    CwPointer pointer;

    cw_canvas_private(self)->camera = camera;
    cw_canvas_invalidate(self);
    /* An edge that moves away from the pointer is no longer pointed at. */
    if (cw_canvas_private(self)->has_pointer && cw_view_marks(CW_VIEW(self))->hovered.edge > 0 &&
        cw_canvas_pointer(self, &pointer) &&
        !(cw_target_is_edge(pointer.target) &&
          cw_place_equal(pointer.target.place, cw_view_marks(CW_VIEW(self))->hovered)))
        cw_page_point(cw_view_page(CW_VIEW(self)), (CwPlace){0, 0}, (CwSpan){0, 0, 0});
}

void cw_canvas_invalidate(CwCanvas *self)
{
    g_return_if_fail(CW_IS_CANVAS(self));

    g_clear_pointer(&cw_canvas_private(self)->scene, cw_scene_free);
    g_clear_pointer(&cw_canvas_private(self)->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void cw_canvas_reset(CwCanvas *self)
{
    g_return_if_fail(CW_IS_CANVAS(self));

    cw_canvas_private(self)->width = 0;
    cw_canvas_private(self)->has_pointer = FALSE;
    cw_canvas_private(self)->press = CW_PRESS_NONE;
    cw_canvas_invalidate(self);
}

CwRect cw_canvas_view(CwCanvas *self)
{
    CwCamera camera = cw_canvas_camera(self);

    return cw_rect_around(
        cw_camera_to_scene(camera, (CwPoint){0, 0}),
        cw_camera_to_scene(camera, (CwPoint){gtk_widget_get_width(GTK_WIDGET(self)),
                                             gtk_widget_get_height(GTK_WIDGET(self))}),
        0);
}

static const char *value_of_span(CwSpan span, gpointer view)
{
    return cw_analyst_brief(cw_page_get_analyst(cw_view_page(view)),
                            (CwQuery){.kind = CW_ASK_SPAN, .span = span});
}

static CwAttemptMarks attempt_marks(CwCanvas *self)
{
    const CwAttempt *attempt = cw_view_state(CW_VIEW(self))->attempt;

    return attempt ? cw_attempt_get_marks(attempt) : (CwAttemptMarks){0};
}

/* What would fall: after the move that is pointed at, here or in the panel, or under the eraser.
 * Otherwise it is what has fallen to a reader's answer. */
static CwSpan doomed_span(CwCanvas *self)
{
    CwPage *page = cw_view_page(CW_VIEW(self));
    CwPlace hovered = cw_view_marks(CW_VIEW(self))->hovered;
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    if (hovered.edge == 0)
        return attempt_marks(self).gone;
    if (cw_view_marks(CW_VIEW(self))->is_move ||
        (cw_view_state_asks_move(state) &&
         cw_position_cutters(cw_page_get_position(page), hovered) &
             1U << state->attempt->question->player) ||
        (state->in_play && cw_page_check_move(page, hovered, NULL)))
        return cw_position_branch(cw_view_position(CW_VIEW(self)), hovered);
    return cw_eraser_is_chosen(self) && cw_canvas_private(self)->has_pointer
               ? cw_eraser_span_at(self, hovered)
               : attempt_marks(self).gone;
}

double cw_canvas_text_size(CwCanvas *self, double zoom)
{
    double magnification = cw_view_magnification(CW_VIEW(self));

    return magnification * sqrt(fmax(zoom / magnification, 1));
}

static CwScene *new_scene(CwCanvas *self)
{
    CwScene *scene = cw_scene_new();
    double zoom = cw_canvas_camera(self).zoom;

    scene->text_scale = cw_canvas_text_size(self, zoom) / zoom;
    return scene;
}

static void enlarge_numbers(CwCanvas *self, const CwScene *scene)
{
    for (guint i = 0; cw_view_state(CW_VIEW(self))->presenting && i < scene->shapes->len; i++) {
        CwShape *shape = cw_scene_shape(scene, i);

        if (shape->style != CW_STYLE_NUMBER)
            continue;

        double growth = CLAMP(LARGEST_NUMBER / shape->size, 1, NUMBER_GROWTH);

        shape->size *= growth;
        shape->width *= growth;
        shape->ink = CW_INK_TEXT;
    }
}

/* The parts of the current component, if the decomposition is shown. In play it is not. */
static CwParts parts_of(CwCanvas *self)
{
    g_auto(CwSubject) whole = cw_subject_of(cw_view_position(CW_VIEW(self)));

    return cw_view_state(CW_VIEW(self))->shows_parts && !cw_view_state(CW_VIEW(self))->in_play
               ? cw_parts_of_trunk(&whole, cw_view_marks(CW_VIEW(self))->selected.component)
               : (CwParts){0};
}

static CwDrawContext context_of(CwCanvas *self, const CwRect *view, const CwParts *parts)
{
    const CwMarks *marks = cw_view_marks(CW_VIEW(self));
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    gboolean shows_selection = marks->picked || cw_canvas_shows_focus(self);
    /* To a reader, the current component matters only where it is taken apart. */
    gboolean has_current =
        !state->reading || state->editable || state->explaining || state->shows_parts;
    CwAttemptMarks faults = attempt_marks(self);
    CwSpan lit =
        cw_parts_count(parts) > 0 ? cw_page_get_lit(cw_view_page(CW_VIEW(self))) : marks->pointed;

    return (CwDrawContext){
        .numbers = state->numbers,
        .decomposition = state->shows_parts,
        .view = view,
        .zoom = cw_canvas_camera(self).zoom,
        .ruler = cw_themed_painter_get(&cw_canvas_private(self)->themed),
        .current = has_current ? marks->selected.component : G_MAXUINT,
        .parts = parts,
        .lit = lit.last > 0 ? lit : faults.lit,
        .faded = doomed_span(self),
        .selected = shows_selection ? marks->selected : (CwPlace){0, 0},
        .hovered = marks->hovered,
        .named = state->attempt ? (CwNamedMoves){1, {faults.edge}} : state->named,
        .value = state->shows_values ? value_of_span : NULL,
        .data = self,
    };
}

const CwScene *cw_canvas_scene(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);

    if (!priv->scene) {
        CwRect view = cw_canvas_view(self);
        g_auto(CwParts) parts = parts_of(self);
        CwDrawContext context = context_of(self, &view, &parts);

        priv->scene = new_scene(self);
        CW_CANVAS_GET_CLASS(self)->build(self, priv->scene, &context);
        enlarge_numbers(self, priv->scene);
        if (priv->press == CW_PRESS_ERASING)
            cw_eraser_veil(self, priv->scene);
    }
    return priv->scene;
}

gboolean cw_canvas_locate(CwCanvas *self, CwTarget target, CwPoint *point)
{
    g_return_val_if_fail(CW_IS_CANVAS(self), FALSE);

    if (!cw_scene_locate(cw_canvas_scene(self), target, point))
        return FALSE;
    *point = cw_camera_to_widget(cw_canvas_camera(self), *point);
    return gtk_widget_contains(GTK_WIDGET(self), point->x, point->y);
}

/* Takes a node that covers the widget, and returns one of its pixels. A software renderer copies
 * those where a stroke has passed, in place of painting each shape there again. */
static GskRenderNode *flatten(GtkWidget *widget, GskRenderNode *node)
{
    int scale = gtk_widget_get_scale_factor(widget);
    graphene_rect_t area = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                              (float)gtk_widget_get_height(widget));
    cairo_surface_t *pixels =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, scale * gtk_widget_get_width(widget),
                                   scale * gtk_widget_get_height(widget));
    GskRenderNode *flat = gsk_cairo_node_new(&area);

    cairo_surface_set_device_scale(pixels, scale, scale);

    cairo_t *cr = cairo_create(pixels);

    gsk_render_node_draw(node, cr);
    gsk_render_node_unref(node);
    cairo_destroy(cr);
    cr = gsk_cairo_node_get_draw_context(flat);
    cairo_set_source_surface(cr, pixels, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(pixels);
    return flat;
}

/* While only a gesture changes, GTK is given the same node again, and need not paint it. */
static void append_scene(CwCanvas *self, GtkSnapshot *snapshot)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwTheme theme = cw_current_theme();

    if (!priv->node || memcmp(&theme, &priv->node_theme, sizeof theme) != 0) {
        GtkSnapshot *own = gtk_snapshot_new();

        cw_themed_painter_paint(&priv->themed, GTK_WIDGET(self), own, cw_canvas_scene(self),
                                priv->camera);
        g_clear_pointer(&priv->node, gsk_render_node_unref);
        priv->node = gtk_snapshot_free_to_node(own);
        priv->node_theme = theme;
        if (priv->node && priv->press == CW_PRESS_DRAGGING &&
            priv->scene->shapes->len > MANY_SHAPES)
            priv->node = flatten(GTK_WIDGET(self), priv->node);
    }
    if (priv->node)
        gtk_snapshot_append_node(snapshot, priv->node);
}

static void cw_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwCanvas *self = CW_CANVAS(widget);
    CwCanvasPrivate *priv = cw_canvas_private(self);
    CwCanvasClass *klass = CW_CANVAS_GET_CLASS(self);
    g_autoptr(CwScene) extra = new_scene(self);
    CwRect view = cw_canvas_view(self);
    CwDrawContext context = context_of(self, &view, NULL);

    if (!klass->preview || !klass->preview(self, extra, &context))
        append_scene(self, snapshot);
    enlarge_numbers(self, extra);
    if (priv->press == CW_PRESS_ERASING)
        cw_eraser_decorate(self, extra);
    else
        klass->decorate(self, extra, &context);
    cw_themed_painter_paint(&priv->themed, widget, snapshot, extra, priv->camera);
}

/* GTK may ask while another view is being told of an edit, and this one has not been. So the answer
 * comes from the scene that is on show, and none is built for it. */
static gboolean cw_canvas_query_tooltip(GtkWidget *widget, int x, int y,
                                        G_GNUC_UNUSED gboolean by_key, GtkTooltip *tooltip)
{
    const CwScene *scene = cw_canvas_private(CW_CANVAS(widget))->scene;
    CwPoint at = cw_camera_to_scene(cw_canvas_camera(CW_CANVAS(widget)), (CwPoint){x, y});

    for (guint i = 0; scene && i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->kind == CW_SHAPE_TEXT &&
            cw_rect_meets(cw_shape_text_box(shape), cw_rect_around(at, at, 0)))
            return cw_math_explain_symbols(widget, shape->text, tooltip);
    }
    return FALSE;
}

static void cw_canvas_size_allocate(GtkWidget *widget, int width, int height,
                                    G_GNUC_UNUSED int baseline)
{
    CwCanvasPrivate *priv = cw_canvas_private(CW_CANVAS(widget));

    if (priv->menu)
        gtk_popover_present(GTK_POPOVER(priv->menu));
    if (width == priv->width && height == priv->height)
        return;
    priv->width = width;
    priv->height = height;
    CW_CANVAS_GET_CLASS(widget)->resized(CW_CANVAS(widget));
}

static void describe(CwCanvas *self)
{
    CwCanvasPrivate *priv = cw_canvas_private(self);
    g_autofree char *selection =
        CW_CANVAS_GET_CLASS(self)->describe(self, cw_view_marks(CW_VIEW(self))->selected);
    g_autoptr(GString) text = g_string_new(selection);
    const CwAnswer *outcome = cw_view_state(CW_VIEW(self))->shows_answers
                                  ? cw_view_ask(CW_VIEW(self), (CwQuery){.kind = CW_ASK_OUTCOME})
                                  : NULL;

    if (outcome && cw_view_state(CW_VIEW(self))->shows_values) {
        g_autofree char *formula = cw_view_formula(CW_VIEW(self), (CwQuery){.kind = CW_ASK_TOTAL});
        g_autofree char *value = cw_tex_to_plain(formula);

        g_string_append_c(text, ' ');
        g_string_append_printf(text, _("The value is %s."), value);
    }
    if (outcome)
        g_string_append_printf(text, " %s.", cw_words_winner(outcome->outcome));
    if (g_strcmp0(text->str, priv->description) == 0)
        return;
    g_free(priv->description);
    priv->description = g_strdup(text->str);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text->str, -1);
}

/* An announcement may have taken the place of the description when the canvas last had the focus.
 */
static void describe_afresh(CwCanvas *self)
{
    g_clear_pointer(&cw_canvas_private(self)->description, g_free);
    describe(self);
}

static void on_focus(CwCanvas *self)
{
    cw_canvas_private(self)->is_keyed = FALSE;
    describe_afresh(self);
}

static void on_text_scaled(CwCanvas *self)
{
    cw_canvas_reset(self);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

static void cw_canvas_update(CwView *view, CwChanges changes)
{
    CwCanvasPrivate *priv = cw_canvas_private(CW_CANVAS(view));

    /* Whatever was picked up may be gone. */
    if (changes & CW_CHANGED_POSITION && priv->press != CW_PRESS_PANNING)
        priv->press = CW_PRESS_NONE;
    if (changes != CW_CHANGED_POINTER)
        describe(CW_CANVAS(view));
    cw_canvas_invalidate(CW_CANVAS(view));
}

/* Without the layout of a box, GTK tells the canvas its size. */
static void cw_canvas_constructed(GObject *object)
{
    G_OBJECT_CLASS(cw_canvas_parent_class)->constructed(object);
    gtk_widget_set_layout_manager(GTK_WIDGET(object), NULL);
}

static void cw_canvas_dispose(GObject *object)
{
    CwCanvasPrivate *priv = cw_canvas_private(CW_CANVAS(object));

    g_clear_pointer(&priv->menu, gtk_widget_unparent);
    g_clear_pointer(&priv->scene, cw_scene_free);
    g_clear_pointer(&priv->node, gsk_render_node_unref);
    g_clear_pointer(&priv->trail, g_array_unref);
    g_clear_pointer(&priv->swept, g_array_unref);
    g_clear_pointer(&priv->themed.painter, cw_painter_free);
    g_clear_pointer(&priv->description, g_free);
    G_OBJECT_CLASS(cw_canvas_parent_class)->dispose(object);
}

static void cw_canvas_class_init(CwCanvasClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->constructed = cw_canvas_constructed;
    G_OBJECT_CLASS(klass)->dispose = cw_canvas_dispose;
    widget_class->snapshot = cw_canvas_snapshot;
    widget_class->query_tooltip = cw_canvas_query_tooltip;
    widget_class->size_allocate = cw_canvas_size_allocate;
    /* A box passes the focus on to its children, but a canvas takes it. */
    widget_class->focus = GTK_WIDGET_CLASS(g_type_class_peek(GTK_TYPE_WIDGET))->focus;
    widget_class->grab_focus = GTK_WIDGET_CLASS(g_type_class_peek(GTK_TYPE_WIDGET))->grab_focus;
    gtk_widget_class_set_css_name(widget_class, "canvas");
    CW_VIEW_CLASS(klass)->update = cw_canvas_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_ANYTHING;
    CW_VIEW_CLASS(klass)->eager = TRUE;
}

static void cw_canvas_init(CwCanvas *self)
{
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_focus), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
    cw_text_scale_follow(G_CALLBACK(on_text_scaled), self);
    cw_canvas_private(self)->camera.zoom = 1;
    cw_canvas_private(self)->trail = g_array_new(FALSE, FALSE, sizeof(CwPoint));
    cw_canvas_private(self)->swept = g_array_new(FALSE, FALSE, sizeof(CwPlace));
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    cw_follow_theme(GTK_WIDGET(self));
    cw_canvas_add_controllers(self);
}
