#include "cw-bijection-area.h"

#include "cw-scene-view.h"
#include "cw-settings.h"
#include <glib/gi18n.h>
#include <math.h>

/* In pixels */
#define LEAST_WIDTH 240
#define PADDING 8.0
#define REACH 10.0

#define LEAST_ZOOM 0.46
#define LEAST_WRAPPING_ZOOM 0.6 /* for the normal row */
#define MOST_ZOOM 0.85
#define STACKED_SHARE 0.82 /* of the height, for a row and for the tree under it */
#define MOST_SQUEEZE 1.04  /* which narrower columns of the tree can make up for */

struct _CwBijectionArea {
    GtkWidget parent_instance;
    CwPosition *position; /* of one row */
    CwBijectionLook look;
    CwThemedPainter themed;
    AdwAnimation *animation;
    gboolean moves_focus; /* at the next allocation */

    /* The picture as laid out for `width`; the scene is NULL if it has not been. */
    CwScene *scene;
    int width;
    CwSpan shown;
    CwRect box;
    gboolean keeps_box; /* only the selection has changed, whose marks must not move the picture */
    double zoom;
};

G_DEFINE_FINAL_TYPE(CwBijectionArea, cw_bijection_area, GTK_TYPE_WIDGET)

/* Dominoes shrink until the whole row has room, but stay large enough to read. */
static double choose_zoom(const CwBijectionArea *self, double room)
{
    double text = self->look.magnification;
    double least = text * fmax(self->look.way == CW_ROW_TO_TREE ? LEAST_ZOOM : LEAST_WRAPPING_ZOOM,
                               1 / cw_draw_bijection_text_limit(self->position, self->look.way));
    double fitting = room / cw_draw_bijection_width(self->position, text / least);

    return fmax(fmin(fitting, text * MOST_ZOOM), least);
}

/* A lifted row that has room only without its tree beside it gets that under it. */
static gboolean needs_stacking(const CwBijectionArea *self, double width)
{
    double text_scale = self->scene->text_scale;

    return self->look.way == CW_ROW_TO_TREE &&
           cw_draw_lifted_row_width(cw_position_row(self->position, 0), text_scale) <= width &&
           cw_draw_bijection_width(self->position, text_scale) > MOST_SQUEEZE * width;
}

static void lay_out(CwBijectionArea *self, int width)
{
    if (self->scene && width == self->width)
        return;

    double room = MAX(width, LEAST_WIDTH) - 2 * PADDING;
    CwPainter *painter = cw_themed_painter_get(&self->themed);

    CwSpan before = self->shown;
    gboolean keeps_box = self->keeps_box && width == self->width;

    self->width = width;
    self->zoom = choose_zoom(self, room);
    g_clear_pointer(&self->scene, cw_scene_free);
    self->scene = cw_scene_new();
    self->scene->text_scale = self->look.magnification / self->zoom;

    gboolean stacks = needs_stacking(self, room / self->zoom);
    CwBijectionPicture picture = {.position = self->position,
                                  .selected = self->look.selected,
                                  .width = room / self->zoom,
                                  .height =
                                      (stacks ? STACKED_SHARE : 1) * self->look.height / self->zoom,
                                  .stacks = stacks,
                                  .ruler = painter};

    self->shown = cw_draw_bijection(self->scene, &picture, self->look.way);
    if (!keeps_box || before.after != self->shown.after)
        self->box = cw_painter_measure(painter, self->scene);
    self->keeps_box = TRUE;
}

static CwCamera camera_of(const CwBijectionArea *self)
{
    return (CwCamera){
        .origin = {round((self->width - (self->box.left + self->box.right) * self->zoom) / 2),
                   round(PADDING - self->box.top * self->zoom)},
        .zoom = self->zoom};
}

gboolean cw_bijection_area_locate(CwBijectionArea *self, CwTarget target, CwPoint *point)
{
    g_return_val_if_fail(CW_IS_BIJECTION_AREA(self), FALSE);

    if (!self->scene || !cw_scene_locate(self->scene, target, point))
        return FALSE;
    *point = cw_camera_to_widget(camera_of(self), *point);
    return TRUE;
}

static GtkSizeRequestMode cw_bijection_area_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_bijection_area_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                      int *minimum, int *natural,
                                      G_GNUC_UNUSED int *minimum_baseline,
                                      G_GNUC_UNUSED int *natural_baseline)
{
    CwBijectionArea *self = CW_BIJECTION_AREA(widget);

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH : 0;
    if (orientation == GTK_ORIENTATION_VERTICAL && for_size >= 0 && self->position) {
        lay_out(self, for_size);
        *minimum = *natural =
            (int)ceil((self->box.bottom - self->box.top) * self->zoom + 2 * PADDING);
    }
}

static void on_button_clicked(CwBijectionArea *self, GtkWidget *button)
{
    guint domino = self->shown.after + 1;

    while ((button = gtk_widget_get_prev_sibling(button)))
        domino++;
    g_signal_emit_by_name(self, "chosen", domino);
}

static void place_button(CwBijectionArea *self, GtkWidget *button, const CwShape *tile)
{
    g_autofree char *name = g_strdup_printf(_("Domino %u, with spots %u and %u"),
                                            cw_position_number(self->position, tile->target.place),
                                            tile->domino.left, tile->domino.right);
    CwPoint corner = cw_camera_to_widget(camera_of(self), tile->a);
    GtkAllocation place = {.x = (int)round(corner.x) - 3,
                           .y = (int)round(corner.y) - 3,
                           .width = (int)round(CW_DOMINO_WIDTH * self->zoom) + 6,
                           .height = (int)round(CW_DOMINO_HEIGHT * self->zoom) + 6};

    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_widget_measure(button, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(button, &place, -1);
}

/* How many buttons there are depends on the width. One that has the focus passes it on to that of
 * the selected domino. */
static void cw_bijection_area_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                            G_GNUC_UNUSED int baseline)
{
    CwBijectionArea *self = CW_BIJECTION_AREA(widget);
    GtkWidget *button = gtk_widget_get_first_child(widget);
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
    gboolean moves_focus =
        self->moves_focus && focus &&
        (gtk_widget_is_ancestor(widget, focus) || gtk_widget_is_ancestor(focus, widget));

    if (!self->position)
        return;
    lay_out(self, width);
    for (guint i = 0; i < self->scene->shapes->len; i++) {
        const CwShape *tile = cw_scene_shape(self->scene, i);

        if (tile->kind != CW_SHAPE_DOMINO)
            continue;
        if (!button) {
            button = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, NULL);
            gtk_widget_set_parent(button, widget);
            g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_button_clicked), self);
        }
        gtk_widget_set_child_visible(button, TRUE);
        place_button(self, button, tile);
        if (moves_focus && tile->target.place.edge == MAX(self->look.selected, 1))
            gtk_widget_grab_focus(button);
        button = gtk_widget_get_next_sibling(button);
    }
    self->moves_focus = FALSE;
    for (; button; button = gtk_widget_get_next_sibling(button))
        gtk_widget_set_child_visible(button, FALSE);
}

static void cw_bijection_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwBijectionArea *self = CW_BIJECTION_AREA(widget);

    if (!self->position)
        return;
    lay_out(self, gtk_widget_get_width(widget));

    g_autoptr(CwScene) frame =
        adw_animation_get_state(self->animation) == ADW_ANIMATION_PLAYING
            ? cw_bijection_frame_new(self->scene, adw_animation_get_value(self->animation))
            : NULL;

    cw_themed_painter_paint(&self->themed, widget, snapshot, frame ? frame : self->scene,
                            camera_of(self));
    if (!frame)
        GTK_WIDGET_CLASS(cw_bijection_area_parent_class)->snapshot(widget, snapshot);
}

/* Tab follows the row. GTK would take the highest domino first. */
static gboolean cw_bijection_area_focus(GtkWidget *widget, GtkDirectionType direction)
{
    gboolean goes_back = direction == GTK_DIR_TAB_BACKWARD;
    GtkWidget *(*next)(GtkWidget *) =
        goes_back ? gtk_widget_get_prev_sibling : gtk_widget_get_next_sibling;
    GtkWidget *button = gtk_widget_get_focus_child(widget);

    if (!goes_back && direction != GTK_DIR_TAB_FORWARD)
        return GTK_WIDGET_CLASS(cw_bijection_area_parent_class)->focus(widget, direction);
    if (button)
        button = next(button);
    else
        button = goes_back ? gtk_widget_get_last_child(widget) : gtk_widget_get_first_child(widget);
    while (button && !gtk_widget_get_child_visible(button))
        button = next(button);
    return button && gtk_widget_grab_focus(button);
}

static guint domino_at(const CwBijectionArea *self, double x, double y)
{
    if (!self->scene)
        return 0;
    return cw_scene_hit(self->scene, cw_camera_to_scene(camera_of(self), (CwPoint){x, y}),
                        REACH / self->zoom)
        .place.edge;
}

static void on_click(CwBijectionArea *self, G_GNUC_UNUSED int presses, double x, double y)
{
    if (domino_at(self, x, y) > 0)
        g_signal_emit_by_name(self, "chosen", domino_at(self, x, y));
}

static void on_motion(CwBijectionArea *self, double x, double y)
{
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), domino_at(self, x, y) > 0 ? "pointer" : NULL);
}

static void on_progress(G_GNUC_UNUSED double t, gpointer widget)
{
    gtk_widget_queue_draw(widget);
}

void cw_bijection_area_take_focus(CwBijectionArea *self)
{
    g_return_if_fail(CW_IS_BIJECTION_AREA(self));

    self->moves_focus = TRUE;
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

/* libadwaita skips to the end if the system asks for no animation. */
void cw_bijection_area_play(CwBijectionArea *self)
{
    g_return_if_fail(CW_IS_BIJECTION_AREA(self));

    adw_animation_reset(self->animation);
    adw_animation_play(self->animation);
}

void cw_bijection_area_set(CwBijectionArea *self, CwTree *row, CwBijectionLook look)
{
    g_return_if_fail(CW_IS_BIJECTION_AREA(self) && row && row->length > 0);

    gboolean is_same_row = self->position && cw_position_row(self->position, 0) == row;

    self->keeps_box &= is_same_row && look.height == self->look.height &&
                       fabs(look.magnification - self->look.magnification) < 1e-6;
    if (self->keeps_box && look.selected == self->look.selected)
        return;
    if (!is_same_row) {
        g_clear_pointer(&self->position, cw_position_unref);
        self->position = cw_position_new_row(cw_tree_ref(row));
    }
    if (look.selected != self->look.selected) {
        adw_animation_skip(self->animation);
        self->moves_focus |= gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;
    }
    self->look = look;
    g_clear_pointer(&self->scene, cw_scene_free);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void cw_bijection_area_dispose(GObject *object)
{
    CwBijectionArea *self = CW_BIJECTION_AREA(object);

    g_clear_object(&self->animation);
    while (gtk_widget_get_first_child(GTK_WIDGET(self)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(self)));
    g_clear_pointer(&self->position, cw_position_unref);
    g_clear_pointer(&self->scene, cw_scene_free);
    g_clear_pointer(&self->themed.painter, cw_painter_free);
    G_OBJECT_CLASS(cw_bijection_area_parent_class)->dispose(object);
}

static void cw_bijection_area_class_init(CwBijectionAreaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_bijection_area_dispose;
    widget_class->get_request_mode = cw_bijection_area_get_request_mode;
    widget_class->measure = cw_bijection_area_measure;
    widget_class->size_allocate = cw_bijection_area_size_allocate;
    widget_class->focus = cw_bijection_area_focus;
    widget_class->snapshot = cw_bijection_area_snapshot;
    gtk_widget_class_set_css_name(widget_class, "bijectionarea");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    g_signal_new("chosen", CW_TYPE_BIJECTION_AREA, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void cw_bijection_area_init(CwBijectionArea *self)
{
    GtkGesture *click = gtk_gesture_click_new();
    GtkEventController *motion = gtk_event_controller_motion_new();

    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 1, CW_BIJECTION_MILLISECONDS,
                                adw_callback_animation_target_new(on_progress, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_LINEAR);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_click), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    cw_follow_theme(GTK_WIDGET(self));
}
