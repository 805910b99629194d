/* The layout and the camera of the drawing canvas, and how they move between states. */
#include "cw-drawing-canvas-private.h"

#include <math.h>

#define MAX_ZOOM 4.0
#define MAX_FIT_ZOOM 1.9
#define EMPTY_ZOOM 1.15 /* leaves room to draw in */
#define LEAST_ZOOM_BESIDE_LABELS 0.42
#define CAPTIONS_HEIGHT 26.0
#define MARGIN 30.0
#define ZOOM_BUTTONS_HEIGHT 12.0
#define TIDY_MILLISECONDS 170
#define FALL_MILLISECONDS 480
#define MAX_ANIMATED_EDGES 5000

/* The drawing, with room for one more edge on top. */
static CwRect extent(const CwDrawingCanvas *self)
{
    CwRect box = self->layout->bounds;

    return (CwRect){box.left - CW_UNIT / 2, box.top - CW_UNIT * 0.8, box.right + CW_UNIT / 2, 0};
}

/* The zoom at which a length fills some pixels, beside text that does not shrink with it. */
static double zoom_for(double pixels, double length, double text, double magnification)
{
    return fmin((pixels - text * magnification) / length, pixels / (length + text));
}

static CwCamera fit_beside(CwDrawingCanvas *self, double labels)
{
    CwRect box = extent(self);
    double magnification = cw_view_magnification(CW_VIEW(self));
    double captions = CAPTIONS_HEIGHT * cw_count_captions(self->layout->position);
    double width = MAX(gtk_widget_get_width(GTK_WIDGET(self)) - CW_TOOLS_WIDTH - MARGIN, 50);
    double height = MAX(
        gtk_widget_get_height(GTK_WIDGET(self)) - MARGIN * magnification - ZOOM_BUTTONS_HEIGHT, 80);
    double zoom =
        fmin((self->layout->position->edges > 0 ? MAX_FIT_ZOOM : EMPTY_ZOOM) * magnification,
             fmin(zoom_for(width, box.right - box.left, labels, magnification),
                  zoom_for(height, box.bottom - box.top, captions, magnification)));
    double text = cw_canvas_text_size(CW_CANVAS(self), zoom);

    return (CwCamera){{CW_TOOLS_WIDTH + (width - labels * text - zoom * (box.left + box.right)) / 2,
                       ZOOM_BUTTONS_HEIGHT + height - captions * text},
                      zoom};
}

/* The labels of the parts get their room, unless that would leave the trees too small for them. */
static CwCamera fitted_camera(CwDrawingCanvas *self)
{
    CwCamera camera = fit_beside(self, self->labelled ? CW_PART_LABEL_WIDTH - CW_UNIT / 2 : 0);

    return camera.zoom >= LEAST_ZOOM_BESIDE_LABELS * cw_view_magnification(CW_VIEW(self))
               ? camera
               : fit_beside(self, 0);
}

static void set_camera(CwDrawingCanvas *self, CwCamera camera)
{
    cw_canvas_set_camera(CW_CANVAS(self), camera);
    cw_drawing_scrollbars_update(self);
}

static void on_progress(double t, gpointer data)
{
    CwDrawingCanvas *self = data;

    self->progress = t;
    if (self->moving)
        cw_layout_mix(self->moving, self->start, self->layout, t);
    set_camera(self, (CwCamera){cw_point_mix(self->camera_from.origin, self->camera_to.origin, t),
                                self->camera_from.zoom +
                                    (self->camera_to.zoom - self->camera_from.zoom) * t});
}

static void drop_motion(CwDrawingCanvas *self)
{
    g_clear_pointer(&self->start, cw_layout_free);
    g_clear_pointer(&self->moving, cw_layout_free);
    g_clear_pointer(&self->falling, cw_scene_free);
}

gboolean cw_drawing_canvas_is_moving(CwDrawingCanvas *self)
{
    g_return_val_if_fail(CW_IS_DRAWING_CANVAS(self), FALSE);

    return adw_animation_get_state(self->animation) == ADW_ANIMATION_PLAYING;
}

static void settle(CwDrawingCanvas *self)
{
    if (cw_drawing_canvas_is_moving(self))
        adw_animation_skip(self->animation);
}

/* libadwaita skips to the end if the system asks for no animation. */
static void move_to(CwDrawingCanvas *self, CwCamera camera)
{
    self->camera_from = cw_canvas_camera(CW_CANVAS(self));
    self->camera_to = camera;
    adw_timed_animation_set_duration(ADW_TIMED_ANIMATION(self->animation),
                                     self->falling ? FALL_MILLISECONDS : TIDY_MILLISECONDS);
    adw_animation_play(self->animation);
}

void cw_drawing_canvas_fit(CwDrawingCanvas *self)
{
    g_return_if_fail(CW_IS_DRAWING_CANVAS(self));

    settle(self);
    self->fitting = TRUE;
    move_to(self, fitted_camera(self));
}

/* The user may look anywhere, as long as some of the drawing's box stays in view. */
static void look_through(CwDrawingCanvas *self, CwCamera camera)
{
    CwRect box = extent(self);

    camera.origin.x =
        CLAMP(camera.origin.x, MARGIN - box.right * camera.zoom,
              gtk_widget_get_width(GTK_WIDGET(self)) - MARGIN - box.left * camera.zoom);
    camera.origin.y = CLAMP(camera.origin.y, MARGIN,
                            gtk_widget_get_height(GTK_WIDGET(self)) - MARGIN -
                                self->layout->bounds.top * camera.zoom);
    self->fitting = FALSE;
    set_camera(self, camera);
}

void cw_drawing_canvas_pan(CwCanvas *canvas, double dx, double dy)
{
    settle(CW_DRAWING_CANVAS(canvas));

    CwCamera camera = cw_canvas_camera(canvas);
    look_through(CW_DRAWING_CANVAS(canvas),
                 (CwCamera){{camera.origin.x + dx, camera.origin.y + dy}, camera.zoom});
}

void cw_drawing_canvas_zoom_at(CwDrawingCanvas *self, double factor, CwPoint centre)
{
    settle(self);

    CwCamera camera = cw_canvas_camera(CW_CANVAS(self));
    double zoom = CLAMP(camera.zoom * factor, fitted_camera(self).zoom / 3, MAX_ZOOM);
    look_through(self, (CwCamera){cw_point_mix(centre, camera.origin, zoom / camera.zoom), zoom});
}

void cw_drawing_canvas_zoom(CwDrawingCanvas *self, double factor)
{
    g_return_if_fail(CW_IS_DRAWING_CANVAS(self));

    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPoint centre = {gtk_widget_get_width(GTK_WIDGET(self)) / 2.0,
                      gtk_widget_get_height(GTK_WIDGET(self)) / 2.0};
    CwPoint point = cw_camera_to_widget(cw_canvas_camera(CW_CANVAS(self)),
                                        cw_layout_point(self->layout, selected));

    /* Towards the selection, or the root, for the middle of a large tree is often empty. */
    cw_drawing_canvas_zoom_at(
        self, factor, gtk_widget_contains(GTK_WIDGET(self), point.x, point.y) ? point : centre);
}

static CwCamera reveal(CwDrawingCanvas *self, CwCamera camera, CwPlace vertex)
{
    CwPoint point = cw_camera_to_widget(camera, cw_layout_point(self->layout, vertex));

    camera.origin.x += CLAMP(point.x, CW_TOOLS_WIDTH,
                             MAX(CW_TOOLS_WIDTH, gtk_widget_get_width(GTK_WIDGET(self)) - MARGIN)) -
                       point.x;
    camera.origin.y +=
        CLAMP(point.y, MARGIN, MAX(MARGIN, gtk_widget_get_height(GTK_WIDGET(self)) - MARGIN + 1)) -
        point.y;
    return camera;
}

/* The edges that a move has just taken, as they were. */
static CwScene *capture_cut(const CwLayout *old, const CwLayout *now)
{
    CwScene *scene = cw_scene_new();

    for (guint c = 0; c < now->position->count; c++) {
        g_autoptr(GHashTable) left = g_hash_table_new(NULL, NULL);

        for (CwPlace edge = {c, 1}; edge.edge <= cw_position_length(now->position, c); edge.edge++)
            g_hash_table_add(left, GUINT_TO_POINTER(cw_position_number(now->position, edge)));
        for (CwPlace edge = {c, 1}; edge.edge <= cw_position_length(old->position, c); edge.edge++)
            if (!g_hash_table_contains(left,
                                       GUINT_TO_POINTER(cw_position_number(old->position, edge))))
                cw_layout_add_edge(
                    old, scene, cw_layout_stands_out(old, edge) ? CW_STYLE_TRUNK : CW_STYLE_BRANCH,
                    edge);
    }
    return scene;
}

/* After an edit made here, the vertex worked on stays put. After any other the drawing is fitted
 * again, unless the user has chosen a view. In play nothing moves. */
static CwCamera camera_after_edit(CwDrawingCanvas *self)
{
    CwCamera camera = cw_canvas_camera(CW_CANVAS(self));
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPointer pointer;

    if (self->whole || self->holds_still ||
        (!cw_drawing_canvas_gestures(self)->moves_branches &&
         cw_rect_holds(cw_canvas_view(CW_CANVAS(self)), self->layout->bounds)))
        return camera;
    if (self->has_anchor && self->anchor.component < self->layout->position->count &&
        self->anchor.edge <= cw_position_length(self->layout->position, self->anchor.component))
        camera.origin.x +=
            camera.zoom * (self->anchor_x - cw_layout_point(self->layout, self->anchor).x);
    else if (self->fitting && !(selected.edge > 0 && cw_canvas_pointer(CW_CANVAS(self), &pointer)))
        return fitted_camera(self);

    CwRect box = self->layout->bounds;
    if (selected.edge > 0)
        return reveal(self, camera, selected);
    return cw_rect_meets(box, cw_canvas_view(CW_CANVAS(self))) ? camera : fitted_camera(self);
}

static void follow_position(CwDrawingCanvas *self, gboolean wholly)
{
    CwPosition *position = cw_view_position(CW_VIEW(self));
    const CwMatch *match = cw_page_get_match(cw_view_page(CW_VIEW(self)));
    g_autoptr(CwLayout) old = g_steal_pointer(&self->layout);
    g_autoptr(CwLayout) shown = g_steal_pointer(&self->moving);

    drop_motion(self);
    if (self->whole && (!match || match->start != self->whole->position))
        g_clear_pointer(&self->whole, cw_layout_free);
    if (match && !self->whole)
        self->whole = cw_layout_new_for_screen(match->start);
    self->layout =
        match ? cw_layout_new_within(self->whole, position) : cw_layout_new_for_screen(position);
    if (old && !self->previewed && !self->holds_still &&
        MAX(position->edges + position->count, old->position->edges) <= MAX_ANIMATED_EDGES) {
        self->start = cw_layout_copy(self->layout);
        if (match && !wholly && position->edges < old->position->edges)
            self->falling = capture_cut(old, self->layout);
        else
            cw_layout_rewind(self->start, shown ? shown : old);
        self->moving = cw_layout_copy(self->start);
    }
    cw_canvas_invalidate(CW_CANVAS(self));
    self->fitting = self->fitting || wholly;
    gboolean regrouped = self->fitting && !self->holds_still && old &&
                         (cw_count_captions(old->position) != cw_count_captions(position) ||
                          (cw_drawing_canvas_gestures(self)->moves_branches &&
                           old->position->count != position->count));
    move_to(self, wholly || regrouped ? fitted_camera(self) : camera_after_edit(self));
    if (!self->start)
        settle(self);
    self->has_anchor = self->previewed = FALSE;
    self->carried = self->joined = (CwPlace){0, 0};
}

void cw_drawing_motion_update(CwDrawingCanvas *self, CwChanges changes)
{
    const CwViewOptions *options = cw_view_options(CW_VIEW(self));
    /* In front of a class the labels keep their room while hidden, so that nothing jumps. */
    gboolean labelled = options->decomposition &&
                        cw_position_has_dominoes(cw_view_position(CW_VIEW(self))) &&
                        cw_position_has_values(cw_view_position(CW_VIEW(self))) &&
                        (cw_view_shows_answers(CW_VIEW(self)) || options->presenting);
    gboolean relabelled = labelled != self->labelled || options->presenting != self->presenting;
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;

    self->labelled = labelled;
    self->presenting = options->presenting;
    if (changes & CW_CHANGED_POSITION || relabelled) {
        follow_position(self, changes & CW_CHANGED_WHOLLY || relabelled);
    } else if (changes & CW_CHANGED_MARKS && selected.edge > 0 &&
               !cw_drawing_canvas_is_moving(self)) {
        CwPoint point = cw_layout_point(self->layout, selected);

        if (!cw_rect_meets(cw_canvas_view(CW_CANVAS(self)), cw_rect_around(point, point, 0)))
            move_to(self, reveal(self, cw_canvas_camera(CW_CANVAS(self)), selected));
    }
}

void cw_drawing_canvas_resized(CwCanvas *canvas)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);

    settle(self);
    set_camera(self, self->fitting ? fitted_camera(self) : cw_canvas_camera(CW_CANVAS(self)));
}

/* A drawing that has grown out of view comes back when the pointer no longer needs it to stay. */
static void on_leave(CwDrawingCanvas *self)
{
    if (!self->layout || !self->fitting || cw_canvas_drag(CW_CANVAS(self)))
        return;

    CwRect view = cw_canvas_view(CW_CANVAS(self));
    CwRect box = self->layout->bounds;
    if (box.left < view.left + CW_TOOLS_WIDTH / cw_canvas_camera(CW_CANVAS(self)).zoom ||
        box.right > view.right || box.top < view.top || box.bottom > view.bottom)
        cw_drawing_canvas_fit(self);
}

/* The cut branch tips over about its foot, drops and fades. */
void cw_drawing_motion_decorate(const CwDrawingCanvas *self, CwScene *scene)
{
    double t = self->progress;

    if (!self->falling || self->falling->shapes->len == 0)
        return;
    CwPoint foot = cw_scene_shape(self->falling, 0)->a;

    for (guint i = 0; i < self->falling->shapes->len; i++) {
        CwShape shape = *cw_scene_shape(self->falling, i);

        for (CwPoint *end = &shape.a; end; end = end == &shape.a ? &shape.b : NULL) {
            CwPoint arm = {end->x - foot.x, end->y - foot.y};

            *end = (CwPoint){foot.x + arm.x * cos(t) - arm.y * sin(t) + 40 * t,
                             foot.y + arm.x * sin(t) + arm.y * cos(t) + 90 * t * t};
        }
        shape.stem *= 1 - fmin(4 * t, 1);
        shape.fade = t * t;
        g_array_append_val(scene->shapes, shape);
    }
}

static void on_pinch(GtkGesture *gesture, double scale, CwDrawingCanvas *self)
{
    CwPoint centre = {0, 0};

    gtk_gesture_get_bounding_box_center(gesture, &centre.x, &centre.y);
    cw_drawing_canvas_zoom_at(self, scale / self->pinched, centre);
    self->pinched = scale;
}

static void on_pinch_begin(CwDrawingCanvas *self)
{
    self->pinched = 1;
}

void cw_drawing_motion_init(CwDrawingCanvas *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkGesture *pinch = gtk_gesture_zoom_new();

    self->fitting = TRUE;
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 1, TIDY_MILLISECONDS,
                                adw_callback_animation_target_new(on_progress, self, NULL));
    g_signal_connect_swapped(self->animation, "done", G_CALLBACK(drop_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pinch));
}

void cw_drawing_motion_dispose(CwDrawingCanvas *self)
{
    if (self->animation)
        settle(self);
    g_clear_object(&self->animation);
    drop_motion(self);
    g_clear_pointer(&self->layout, cw_layout_free);
    g_clear_pointer(&self->whole, cw_layout_free);
}
