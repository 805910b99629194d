/* The layout of the drawing canvas, and how it and the camera move from one state to the next. */
#include "cw-drawing-canvas-private.h"

#define TIDY_MILLISECONDS 220
#define FALL_MILLISECONDS 480
#define MAX_ANIMATED_EDGES 5000

/* In a small window the canvas is a strip, about so many times as wide as high. A sum of so many
 * trees is spread along it, by this factor at most. */
#define STRIP_SHAPE 5.0
#define MANY_TREES 5
#define MAX_SPREAD 2.0

static void on_progress(double t, gpointer data)
{
    CwDrawingCanvas *self = data;

    self->progress = t;
    if (self->moving)
        cw_layout_mix(self->moving, self->start, self->layout, t);
    cw_drawing_canvas_look_through(
        self,
        (CwCamera){.origin = cw_point_mix(self->camera_from.origin, self->camera_to.origin, t),
                   .zoom = self->camera_from.zoom +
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

void cw_drawing_motion_settle(CwDrawingCanvas *self)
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

static CwLayout *lay_out_afresh(CwDrawingCanvas *self, CwPosition *position)
{
    if (!self->is_strip || position->count < MANY_TREES || !cw_position_has_dominoes(position))
        return cw_layout_new_for_screen(position);

    g_autoptr(CwLayout) square = cw_layout_new(position, CW_UNIT, CW_UNIT);
    CwRect box = square->bounds;

    return cw_layout_new(position, CW_UNIT,
                         CW_UNIT *
                             CLAMP(STRIP_SHAPE * -box.top / (box.right - box.left), 1, MAX_SPREAD));
}

/* A game keeps the layout of its start. Any other position keeps what it can of `earlier`, the
 * layout before an edit, unless that is NULL. */
static CwLayout *lay_out(CwDrawingCanvas *self, const CwLayout *earlier)
{
    CwPosition *position = cw_view_position(CW_VIEW(self));
    const CwMatch *match = cw_page_get_match(cw_view_page(CW_VIEW(self)));

    if (self->whole && (!match || match->start != self->whole->position))
        g_clear_pointer(&self->whole, cw_layout_free);
    if (match && !self->whole)
        self->whole = lay_out_afresh(self, match->start);
    if (match)
        return cw_layout_new_within(self->whole, position);
    /* Under rules with cycles, an edit turns a tree into a graph just where it is laid out. */
    return earlier && !cw_view_state(CW_VIEW(self))->places_vertices
               ? cw_layout_new_after(earlier, position, self->pin)
               : lay_out_afresh(self, position);
}

/* The view stays as it is. If it showed all of the drawing it still does, and if the user has
 * chosen a closer one, that keeps the selection in sight. */
static CwCamera camera_after_edit(CwDrawingCanvas *self, CwCamera camera, gboolean showed_all)
{
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;

    if (self->whole)
        return camera;
    if (showed_all)
        return cw_drawing_camera_make_room(self, camera, cw_layout_point(self->layout, selected).x);
    if (selected.edge > 0)
        return cw_drawing_camera_reveal(self, camera, selected);
    return cw_rect_meets(self->layout->bounds, cw_canvas_view(CW_CANVAS(self)))
               ? camera
               : cw_drawing_camera_fitted(self);
}

static void follow_position(CwDrawingCanvas *self, gboolean wholly)
{
    CwPosition *position = cw_view_position(CW_VIEW(self));
    CwCamera camera =
        cw_drawing_canvas_is_moving(self) ? self->camera_to : cw_canvas_camera(CW_CANVAS(self));
    gboolean showed_all = self->layout && cw_drawing_camera_shows_all(self, camera);
    g_autoptr(CwLayout) old = g_steal_pointer(&self->layout);
    g_autoptr(CwLayout) shown = g_steal_pointer(&self->moving);

    drop_motion(self);
    self->layout = lay_out(self, wholly ? NULL : old);
    if (old && MAX(position->edges + position->count, old->position->edges) <= MAX_ANIMATED_EDGES) {
        self->start = cw_layout_new_within(self->held ? self->held : self->layout, position);
        if (self->whole && !wholly && position->edges < old->position->edges)
            self->falling = capture_cut(old, self->layout);
        else if (!self->held)
            cw_layout_rewind(self->start, shown ? shown : old);
        self->moving = cw_layout_copy(self->layout);
        cw_layout_mix(self->moving, self->start, self->layout, 0);
    }
    cw_canvas_invalidate(CW_CANVAS(self));
    self->is_fitted = wholly || (self->is_fitted && self->whole);
    move_to(self,
            wholly ? cw_drawing_camera_fitted(self) : camera_after_edit(self, camera, showed_all));
    if (!self->start)
        cw_drawing_motion_settle(self);
    self->carried = self->joined = (CwPlace){0, 0};
}

void cw_drawing_canvas_fit(CwDrawingCanvas *self)
{
    g_return_if_fail(CW_IS_DRAWING_CANVAS(self));

    follow_position(self, TRUE);
}

void cw_drawing_motion_update(CwDrawingCanvas *self, CwChanges changes)
{
    CwPlace selected = cw_view_marks(CW_VIEW(self))->selected;
    CwPosition *position = cw_view_position(CW_VIEW(self));
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    gboolean is_strip = state->low && state->narrow && !state->presenting;
    gboolean wholly = changes & CW_CHANGED_WHOLLY || !self->layout ||
                      self->layout->position->rules.set != position->rules.set ||
                      self->presenting != state->presenting ||
                      (self->is_fitted && self->is_strip != is_strip);

    self->presenting = state->presenting;
    self->is_strip = is_strip;
    if (changes & CW_CHANGED_POSITION || wholly) {
        follow_position(self, wholly);
    } else if (changes & CW_CHANGED_MARKS && selected.edge > 0 &&
               !cw_drawing_canvas_is_moving(self)) {
        CwPoint point = cw_layout_point(self->layout, selected);

        if (!cw_rect_meets(cw_canvas_view(CW_CANVAS(self)), cw_rect_around(point, point, 0)))
            move_to(self,
                    cw_drawing_camera_reveal(self, cw_canvas_camera(CW_CANVAS(self)), selected));
    }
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

void cw_drawing_motion_init(CwDrawingCanvas *self)
{
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 1, TIDY_MILLISECONDS,
                                adw_callback_animation_target_new(on_progress, self, NULL));
    g_signal_connect_swapped(self->animation, "done", G_CALLBACK(drop_motion), self);
}

void cw_drawing_motion_dispose(CwDrawingCanvas *self)
{
    if (self->animation)
        cw_drawing_motion_settle(self);
    g_clear_object(&self->animation);
    drop_motion(self);
    g_clear_pointer(&self->layout, cw_layout_free);
    g_clear_pointer(&self->whole, cw_layout_free);
}
