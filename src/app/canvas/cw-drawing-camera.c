/* Where the drawing canvas looks. The view is fitted to a new position, and from then on it moves
 * only when the user moves it, or when the drawing outgrows it. */
#include "cw-drawing-canvas-private.h"

#define MAX_ZOOM 4.0
#define MAX_FIT_ZOOM 1.9
#define LEAST_ZOOM_BESIDE_LABELS 0.42

/* A drawing that can be edited is fitted with room for so many levels, unless it then gets less
 * than this zoom. One that has outgrown the view gets room for a few more. */
#define LEVELS_TO_DRAW_IN 6.8
#define LEAST_ROOMY_ZOOM 0.8
#define SPARE_LEVELS 1.5

/* In pixels */
#define CAPTIONS_HEIGHT 26.0
#define FOLDED_VALUE_HEIGHT 32.0
#define LOW_MARGIN 12.0 /* under the drawing, in a low window */
#define MARGIN 30.0
#define PAN_STEP 60.0
#define PAN_SLACK 160.0
#define ZOOM_BUTTONS_HEIGHT 12.0
#define ZOOM_BUTTONS_WIDTH 66.0 /* beyond the margin */

/* A "what if" keeps the size that the class has seen, unless it starts from nothing. */
static gboolean is_for_drawing(CwDrawingCanvas *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));

    return state->editable && (!state->presenting || self->layout->position->edges == 0);
}

/* The drawing, with room for one more edge on top. */
static CwRect extent(const CwDrawingCanvas *self)
{
    CwRect box = self->layout->bounds;

    return (CwRect){box.left - CW_UNIT / 2, box.top - CW_UNIT * 0.8, box.right + CW_UNIT / 2, 0};
}

/* While drawing there is a line for captions, so that a second component moves nothing; but a low
 * window cannot spare it. */
static double captions_height(CwDrawingCanvas *self)
{
    guint least = cw_drawing_canvas_is_named(self) ||
                          (is_for_drawing(self) && !cw_view_state(CW_VIEW(self))->low)
                      ? 1
                      : 0;

    return CAPTIONS_HEIGHT * MAX(cw_count_captions(self->layout->position), least);
}

/* The zoom at which a length fills some pixels, beside text that does not shrink with it. */
static double zoom_for(double pixels, double length, double text, double magnification)
{
    return fmin((pixels - text * magnification) / length, pixels / (length + text));
}

/* The zoom at which a box on the ground fills a frame, with labels of that width to its right. */
static double zoom_to_fit(CwDrawingCanvas *self, CwRect frame, CwRect box, double labels)
{
    double magnification = cw_view_magnification(CW_VIEW(self));

    return fmin(zoom_for(frame.right - frame.left, box.right - box.left, labels, magnification),
                zoom_for(frame.bottom - frame.top, -box.top, captions_height(self), magnification));
}

/* The part of the widget that a drawing and its captions may fill. That is under a folded value or,
 * in a low window, beside it if the drawing is then larger. */
static CwRect frame_of(CwDrawingCanvas *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    double magnification = cw_view_magnification(CW_VIEW(self));
    gboolean is_folded = cw_view_state_folds_value(state);
    double top = is_folded ? FOLDED_VALUE_HEIGHT * magnification : ZOOM_BUTTONS_HEIGHT;
    double bottom = gtk_widget_get_height(GTK_WIDGET(self)) -
                    (state->low ? LOW_MARGIN : MARGIN) * magnification;
    CwRect under = {CW_TOOLS_WIDTH, top,
                    MAX(gtk_widget_get_width(GTK_WIDGET(self)) - MARGIN, CW_TOOLS_WIDTH + 50),
                    MAX(bottom, top + 80)};
    CwRect beside = {under.left + CW_FOLDED_VALUE_WIDTH * magnification, 0,
                     under.right - ZOOM_BUTTONS_WIDTH, under.bottom};

    return is_folded && state->low && self->layout->position->edges > 0 &&
                   zoom_to_fit(self, beside, extent(self), 0) >
                       zoom_to_fit(self, under, extent(self), 0)
               ? beside
               : under;
}

/* How far down the ground may be at a zoom. */
static double lowest_ground(CwDrawingCanvas *self, double zoom)
{
    return frame_of(self).bottom -
           captions_height(self) * cw_canvas_text_size(CW_CANVAS(self), zoom);
}

static CwCamera fit_beside(CwDrawingCanvas *self, double labels)
{
    CwRect box = extent(self);
    CwRect frame = frame_of(self);
    double magnification = cw_view_magnification(CW_VIEW(self));
    double zoom = fmin(zoom_to_fit(self, frame, box, labels), MAX_FIT_ZOOM * magnification);
    CwRect roomy = {.top = -LEVELS_TO_DRAW_IN * CW_UNIT, .right = 1};

    if (is_for_drawing(self))
        zoom =
            fmin(zoom, fmax(zoom_to_fit(self, frame, roomy, 0), LEAST_ROOMY_ZOOM * magnification));

    double taken = labels * cw_canvas_text_size(CW_CANVAS(self), zoom);
    double ground = lowest_ground(self, zoom);

    /* In front of a class a low drawing stands in the middle, where no head hides it. */
    if (cw_view_state(CW_VIEW(self))->presenting && !is_for_drawing(self))
        ground = fmin(ground, (frame.top + ground - zoom * box.top) / 2);
    return (CwCamera){
        .origin = {(frame.left + frame.right - taken - zoom * (box.left + box.right)) / 2, ground},
        .zoom = zoom};
}

static gboolean stand_too_close_for_labels(const CwLayout *layout)
{
    return layout->position->count > 1 &&
           layout->boxes[1].left - layout->boxes[0].right < CW_PART_LABEL_WIDTH;
}

/* The labels of the parts get their room, unless that makes the trees too small, or they are too
 * close for them. In front of a class they keep it while they are hidden. */
CwCamera cw_drawing_camera_fitted(CwDrawingCanvas *self)
{
    const CwViewState *state = cw_view_state(CW_VIEW(self));
    gboolean is_labelled = state->decomposition && state->has_dominoes &&
                           cw_position_has_values(self->layout->position) &&
                           !stand_too_close_for_labels(self->layout) &&
                           (state->shows_parts || (state->presenting && !state->is_quiet));
    CwCamera camera = fit_beside(self, is_labelled ? CW_PART_LABEL_WIDTH - CW_UNIT / 2 : 0);
    CwCamera bare = fit_beside(self, 0);
    double least = LEAST_ZOOM_BESIDE_LABELS * cw_view_magnification(CW_VIEW(self));

    return camera.zoom >= fmin(least, bare.zoom) ? camera : bare;
}

gboolean cw_drawing_camera_shows_all(CwDrawingCanvas *self, CwCamera camera)
{
    CwRect box = self->layout->bounds;
    /* The next stroke on a tree goes up, but that on a graph may go anywhere. */
    double headroom = cw_view_state(CW_VIEW(self))->places_vertices ? 0 : 0.6 * CW_UNIT;

    return cw_rect_holds(
        (CwRect){CW_TOOLS_WIDTH - 16, 4, gtk_widget_get_width(GTK_WIDGET(self)) - 4,
                 lowest_ground(self, camera.zoom) + 8},
        cw_rect_around(cw_camera_to_widget(camera, (CwPoint){box.left, box.top - headroom}),
                       cw_camera_to_widget(camera, (CwPoint){box.right, 0}), 0));
}

CwCamera cw_drawing_camera_make_room(CwDrawingCanvas *self, CwCamera camera, double x)
{
    CwRect frame = frame_of(self);
    CwRect box = extent(self);

    if (cw_drawing_camera_shows_all(self, camera))
        return camera;
    if (camera.origin.y + box.top * camera.zoom < frame.top)
        box.top -= SPARE_LEVELS * CW_UNIT;
    if (camera.origin.x + box.left * camera.zoom < frame.left)
        box.left -= SPARE_LEVELS * CW_UNIT;

    double zoom = fmin(camera.zoom, zoom_to_fit(self, frame, box, 0));
    CwPoint origin = {camera.origin.x + x * (camera.zoom - zoom), camera.origin.y};

    origin.x = fmin(fmax(origin.x, frame.left - box.left * zoom), frame.right - box.right * zoom);
    origin.y = fmin(fmax(origin.y, frame.top - box.top * zoom), lowest_ground(self, zoom));
    return (CwCamera){.origin = origin, .zoom = zoom};
}

CwCamera cw_drawing_camera_reveal(CwDrawingCanvas *self, CwCamera camera, CwPlace vertex)
{
    CwPoint point = cw_camera_to_widget(camera, cw_layout_point(self->layout, vertex));
    CwRect frame = frame_of(self);

    camera.origin.x += CLAMP(point.x, frame.left, frame.right) - point.x;
    camera.origin.y += CLAMP(point.y, MARGIN, frame.bottom + 1) - point.y;
    return camera;
}

void cw_drawing_canvas_look_through(CwDrawingCanvas *self, CwCamera camera)
{
    self->showed_all = cw_drawing_camera_shows_all(self, camera);
    cw_canvas_set_camera(CW_CANVAS(self), camera);
    cw_drawing_scrollbars_update(self);
}

/* Along one axis: where an origin ends up that is moved by `change`. The drawing lies from `low` to
 * `high` pixels from it. If that fits between `start` and `end`, it is not moved out. */
static double pan_axis(double origin, double change, double low, double high, double start,
                       double end)
{
    double slack = high - low > end - start ? PAN_SLACK : 0;
    double one = start + slack - low;
    double other = end - slack - high;

    return CLAMP(origin + change, fmin(origin, fmin(one, other)), fmax(origin, fmax(one, other)));
}

void cw_drawing_canvas_pan(CwCanvas *canvas, double dx, double dy)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);

    cw_drawing_motion_settle(self);

    CwCamera camera = cw_canvas_camera(canvas);
    CwRect frame = frame_of(self);
    CwRect box = extent(self);

    camera.origin.x = pan_axis(camera.origin.x, dx, box.left * camera.zoom, box.right * camera.zoom,
                               frame.left, frame.right);
    camera.origin.y = pan_axis(camera.origin.y, dy, box.top * camera.zoom, 0, frame.top,
                               lowest_ground(self, camera.zoom));
    self->is_fitted = FALSE;
    cw_drawing_canvas_look_through(self, camera);
}

/* A stroke that misses its vertex must not move a drawing that is all in view. */
gboolean cw_drawing_canvas_can_pan(CwCanvas *canvas)
{
    return !cw_drawing_camera_shows_all(CW_DRAWING_CANVAS(canvas), cw_canvas_camera(canvas));
}

void cw_drawing_pan(const CwCall *call)
{
    cw_drawing_canvas_pan(CW_CANVAS(call->widget), -cw_call_way(call).x * PAN_STEP,
                          cw_call_way(call).y * PAN_STEP);
}

/* Some of the drawing's box stays in view. */
void cw_drawing_canvas_zoom_at(CwDrawingCanvas *self, double factor, CwPoint centre)
{
    cw_drawing_motion_settle(self);

    CwCamera camera = cw_canvas_camera(CW_CANVAS(self));
    CwRect box = extent(self);
    double zoom = CLAMP(camera.zoom * factor, cw_drawing_camera_fitted(self).zoom / 3, MAX_ZOOM);
    CwPoint origin = cw_point_mix(centre, camera.origin, zoom / camera.zoom);

    origin.x = CLAMP(origin.x, MARGIN - box.right * zoom,
                     gtk_widget_get_width(GTK_WIDGET(self)) - MARGIN - box.left * zoom);
    origin.y =
        CLAMP(origin.y, MARGIN,
              gtk_widget_get_height(GTK_WIDGET(self)) - MARGIN - self->layout->bounds.top * zoom);
    self->is_fitted = FALSE;
    cw_drawing_canvas_look_through(self, (CwCamera){.origin = origin, .zoom = zoom});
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

/* A view that is no longer the fitted one keeps the ground as far from the bottom, so that a bar
 * which comes or goes above the canvas moves nothing on the screen. */
void cw_drawing_canvas_resized(CwCanvas *canvas)
{
    CwDrawingCanvas *self = CW_DRAWING_CANVAS(canvas);
    int height = gtk_widget_get_height(GTK_WIDGET(self));

    cw_drawing_motion_settle(self);

    CwCamera camera = cw_canvas_camera(canvas);

    camera.origin.y += height - self->height;
    self->height = height;
    if (self->is_fitted)
        camera = cw_drawing_camera_fitted(self);
    else if (self->showed_all)
        camera = cw_drawing_camera_make_room(self, camera, 0);
    cw_drawing_canvas_look_through(self, camera);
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

void cw_drawing_camera_init(CwDrawingCanvas *self)
{
    GtkGesture *pinch = gtk_gesture_zoom_new();

    self->is_fitted = TRUE;
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pinch));
}
