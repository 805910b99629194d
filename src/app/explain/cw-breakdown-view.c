#include "cw-breakdown-view.h"

#include "cw-fit.h"
#include "cw-scene-view.h"
#include "cw-settings.h"
#include "cw-tex.h"
#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

/* In pixels */
#define LEAST_WIDTH 240
#define LOW_PICTURE_HEIGHT 72.0
#define LOW_UNIT 18.0 /* the shortest edge that keeps its tint and its vertices */
#define PADDING 10.0
#define BUTTON_MARGIN 4.0
#define ROOMY_WIDTH 780.0 /* in a wider view the pictures grow */

#define MOST_LOWERED_EDGES 200U
#define MAX_GROWTH 1.5
#define LEAST_GROWTH 0.8
#define SHRINKING 0.9
#define MILLISECONDS 500

/* The group of the picture of the subject. Those of the terms follow, in order. */
#define SUBJECT_GROUP 1U

struct _CwBreakdownView {
    GtkWidget parent_instance;
    CwBreakdown *breakdown;
    CwBreakdownLook look;
    CwBreakdownRoom room;
    CwThemedPainter themed;
    AdwAnimation *animation;

    CwSizedFigure *sized; /* the breakdown as laid out for `width`; NULL if it has not been */
    int width;
};

G_DEFINE_FINAL_TYPE(CwBreakdownView, cw_breakdown_view, GTK_TYPE_WIDGET)

/* In a low window the pictures shrink, but only as far as the subject keeps its detail. */
static double find_picture_height(const CwBreakdownView *self)
{
    CwPosition *position = self->breakdown->subject.position;

    if (!self->room.is_low || position->edges > MOST_LOWERED_EDGES)
        return CW_BREAKDOWN_PICTURE_HEIGHT;

    g_autoptr(CwLayout) layout = cw_layout_new(position, LOW_UNIT, LOW_UNIT);
    CwRect box = layout->bounds;

    return CLAMP(fmax(box.bottom - box.top, box.right - box.left), LOW_PICTURE_HEIGHT,
                 CW_BREAKDOWN_PICTURE_HEIGHT);
}

static int measure_height(const CwBreakdownView *self)
{
    return (int)ceil(cw_sized_figure_height(self->sized) + 2 * PADDING);
}

/* To keep to a height, the tall pictures shrink faster than the text. */
static void lay_out(CwBreakdownView *self, int width)
{
    if (self->sized && width == self->width)
        return;

    CwContentBuilder *builder = cw_content_builder_new();

    cw_content_add_breakdown(builder, self->breakdown, self->look);

    g_autoptr(CwContent) content = cw_content_builder_end(builder);
    CwRoom room = {.width = MAX(width, LEAST_WIDTH) - 2 * PADDING,
                   .picture_height = find_picture_height(self)};
    double growth = CLAMP(width / self->room.magnification / ROOMY_WIDTH, 1, MAX_GROWTH);

    do {
        g_clear_pointer(&self->sized, cw_sized_figure_free);
        self->sized = cw_fit_screen(content, cw_themed_painter_get(&self->themed), room,
                                    self->room.magnification * growth);
        room.picture_height *= SHRINKING;
        growth = fmax(growth * sqrt(SHRINKING), LEAST_GROWTH);
    } while (self->room.most_height > 0 && measure_height(self) > self->room.most_height &&
             room.picture_height >= LOW_PICTURE_HEIGHT);
    self->width = width;
}

/* Where the origin of the scene is in the widget. */
static CwPoint origin_of(const CwBreakdownView *self)
{
    return (CwPoint){round(PADDING - self->sized->box.left * self->sized->points),
                     round(PADDING - self->sized->box.top * self->sized->points)};
}

static GtkSizeRequestMode cw_breakdown_view_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_breakdown_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                      int *minimum, int *natural,
                                      G_GNUC_UNUSED int *minimum_baseline,
                                      G_GNUC_UNUSED int *natural_baseline)
{
    CwBreakdownView *self = CW_BREAKDOWN_VIEW(widget);

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH : 0;
    if (orientation == GTK_ORIENTATION_VERTICAL && for_size >= 0 && self->breakdown) {
        lay_out(self, for_size);
        *minimum = *natural = measure_height(self);
    }
}

static void cw_breakdown_view_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                            G_GNUC_UNUSED int baseline)
{
    CwBreakdownView *self = CW_BREAKDOWN_VIEW(widget);
    guint group = SUBJECT_GROUP;

    if (!self->breakdown)
        return;
    lay_out(self, width);
    for (GtkWidget *button = gtk_widget_get_first_child(widget); button;
         button = gtk_widget_get_next_sibling(button), group++) {
        CwRect box = cw_rect_grow(cw_painter_measure_group(cw_themed_painter_get(&self->themed),
                                                           self->sized->scene, group),
                                  BUTTON_MARGIN / self->sized->points);
        GtkAllocation place = {(int)(origin_of(self).x + box.left * self->sized->points),
                               (int)(origin_of(self).y + box.top * self->sized->points)};

        if (!gtk_widget_should_layout(button))
            continue;
        gtk_widget_measure(button, GTK_ORIENTATION_HORIZONTAL, -1, &place.width, NULL, NULL, NULL);
        gtk_widget_measure(button, GTK_ORIENTATION_VERTICAL, -1, &place.height, NULL, NULL, NULL);
        place.width = MAX(place.width, (int)ceil((box.right - box.left) * self->sized->points));
        place.height = MAX(place.height, (int)ceil((box.bottom - box.top) * self->sized->points));
        gtk_widget_size_allocate(button, &place, -1);
    }
}

/* The foot of an edge, or the corner of a domino, in one picture. FALSE if it is not drawn. */
static gboolean locate(const CwScene *scene, guint group, CwPlace edge, CwPoint *point)
{
    for (guint i = 0; i < scene->shapes->len; i++) {
        const CwShape *shape = cw_scene_shape(scene, i);

        if (shape->group == group && cw_place_equal(shape->target.place, edge) &&
            (shape->target.kind == CW_TARGET_EDGE || shape->target.kind == CW_TARGET_LEFT_SPOT)) {
            *point = shape->a;
            return TRUE;
        }
    }
    return FALSE;
}

/* The scene part of the way through the animation. Each term is on its way from where it is in the
 * subject, and the text fades in. */
static CwScene *new_frame(const CwBreakdownView *self, double t)
{
    CwScene *frame = cw_scene_new();
    g_autofree CwPoint *ways = g_new0(CwPoint, SUBJECT_GROUP + 1 + self->breakdown->terms->len);

    for (guint i = 0; i < self->breakdown->terms->len; i++) {
        CwPoint from;
        CwPoint to;

        if (locate(self->sized->scene, SUBJECT_GROUP, cw_breakdown_term(self->breakdown, i)->source,
                   &from) &&
            locate(self->sized->scene, SUBJECT_GROUP + 1 + i, (CwPlace){0, 1}, &to))
            ways[SUBJECT_GROUP + 1 + i] =
                (CwPoint){(from.x - to.x) * (1 - t), (from.y - to.y) * (1 - t)};
    }
    for (guint i = 0; i < self->sized->scene->shapes->len; i++) {
        CwShape shape = *cw_scene_shape(self->sized->scene, i);
        CwPoint way = ways[shape.group];
        gboolean waits =
            shape.group != SUBJECT_GROUP &&
            (shape.group == 0 || shape.kind == CW_SHAPE_TEXT || shape.style == CW_STYLE_GROUND);

        shape.a = (CwPoint){shape.a.x + way.x, shape.a.y + way.y};
        shape.b = (CwPoint){shape.b.x + way.x, shape.b.y + way.y};
        shape.text = g_strdup(shape.text);
        shape.fade = waits ? 1 - pow(t, 6) : shape.fade;
        if (shape.fade < 0.9)
            g_array_append_val(frame->shapes, shape);
        else
            g_free(shape.text);
    }
    return frame;
}

static void cw_breakdown_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwBreakdownView *self = CW_BREAKDOWN_VIEW(widget);

    GTK_WIDGET_CLASS(cw_breakdown_view_parent_class)->snapshot(widget, snapshot);
    if (!self->breakdown)
        return;
    lay_out(self, gtk_widget_get_width(widget));

    g_autoptr(CwScene) frame = adw_animation_get_state(self->animation) == ADW_ANIMATION_PLAYING
                                   ? new_frame(self, adw_animation_get_value(self->animation))
                                   : NULL;
    cw_themed_painter_paint(&self->themed, widget, snapshot, frame ? frame : self->sized->scene,
                            (CwCamera){.origin = origin_of(self), .zoom = self->sized->points});
}

/* libadwaita skips to the end if the system asks for no animation. */
static void cw_breakdown_view_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(cw_breakdown_view_parent_class)->map(widget);
    adw_animation_play(CW_BREAKDOWN_VIEW(widget)->animation);
}

static void on_progress(G_GNUC_UNUSED double t, gpointer widget)
{
    gtk_widget_queue_draw(widget);
}

/* The buttons are that of the subject, and then those of the terms. */
static void on_clicked(CwBreakdownView *self, GtkWidget *button)
{
    guint index = 0;

    while ((button = gtk_widget_get_prev_sibling(button)))
        index++;

    CwLink link = index > 0 ? cw_breakdown_term(self->breakdown, index - 1)->link
                            : (CwLink){.kind = CW_LINK_SUBJECT};
    g_signal_emit_by_name(self, "open", &link);
}

static void append_term(const CwTerm *term, GString *text)
{
    const char *pieces[] = {term->name, term->value, term->mark, term->cause};

    for (gsize i = 0; i < G_N_ELEMENTS(pieces); i++)
        if (pieces[i])
            g_string_append_printf(text, pieces[i] == term->value ? "$%s$ " : "%s ", pieces[i]);
}

void cw_breakdown_append_text(const CwBreakdown *breakdown, GString *text)
{
    g_string_append_printf(text, "$%s$ $%s$ ", breakdown->subject.name,
                           breakdown->value ? breakdown->value : "");
    for (guint i = 0; i < breakdown->terms->len; i++)
        append_term(cw_breakdown_term(breakdown, i), text);
}

/* What a click on a picture does. `term` is NULL for the subject. */
static const char *advise(const CwBreakdown *breakdown, const CwTerm *term)
{
    if (!term)
        return breakdown->kind == CW_BREAKDOWN_MOVES ? _("Show its parts") : _("Show its moves");
    if (term->link.kind == CW_LINK_REST)
        return _("Show the rest");
    if (breakdown->kind == CW_BREAKDOWN_TRUNK && (!term->position || term->position->edges > 1))
        return _("Show what its branches are made of");
    return _("Explain this one");
}

static void describe_button(const CwBreakdownView *self, GtkWidget *button, const CwTerm *term)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (!term)
        g_string_printf(text, "$%s$", self->breakdown->subject.name);
    else
        append_term(self->look.values ? term : &(CwTerm){.name = term->name}, text);

    g_autofree char *name = g_strstrip(cw_tex_to_plain(text->str));
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   *name ? name : advise(self->breakdown, term), -1);
    gtk_widget_set_tooltip_text(button, advise(self->breakdown, term));
    gtk_widget_set_visible(button, term || cw_breakdown_links_subject(self->breakdown));
}

/* Buttons are kept where they can be, so that one keeps the focus when the values come. */
static void update_buttons(CwBreakdownView *self)
{
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self));

    for (guint i = 0; i <= self->breakdown->terms->len;
         i++, button = gtk_widget_get_next_sibling(button)) {
        if (!button) {
            button = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, NULL);
            gtk_widget_set_parent(button, GTK_WIDGET(self));
            g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_clicked), self);
        }
        describe_button(self, button, i > 0 ? cw_breakdown_term(self->breakdown, i - 1) : NULL);
    }
    for (; button; button = gtk_widget_get_next_sibling(button))
        gtk_widget_set_visible(button, FALSE);
}

void cw_breakdown_view_set(CwBreakdownView *self, CwBreakdown *breakdown, CwBreakdownLook look,
                           CwBreakdownRoom room)
{
    g_return_if_fail(CW_IS_BREAKDOWN_VIEW(self) && breakdown);

    if (breakdown == self->breakdown && memcmp(&look, &self->look, sizeof look) == 0 &&
        fabs(room.magnification - self->room.magnification) < 1e-6 &&
        room.is_low == self->room.is_low && room.most_height == self->room.most_height)
        return;
    cw_breakdown_ref(breakdown);
    g_clear_pointer(&self->breakdown, cw_breakdown_unref);
    g_clear_pointer(&self->sized, cw_sized_figure_free);
    self->breakdown = breakdown;
    self->look = look;
    self->room = room;
    update_buttons(self);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void cw_breakdown_view_dispose(GObject *object)
{
    CwBreakdownView *self = CW_BREAKDOWN_VIEW(object);

    g_clear_object(&self->animation);
    while (gtk_widget_get_first_child(GTK_WIDGET(self)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(self)));
    g_clear_pointer(&self->breakdown, cw_breakdown_unref);
    g_clear_pointer(&self->sized, cw_sized_figure_free);
    g_clear_pointer(&self->themed.painter, cw_painter_free);
    G_OBJECT_CLASS(cw_breakdown_view_parent_class)->dispose(object);
}

static void cw_breakdown_view_class_init(CwBreakdownViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = cw_breakdown_view_dispose;
    widget_class->get_request_mode = cw_breakdown_view_get_request_mode;
    widget_class->measure = cw_breakdown_view_measure;
    widget_class->size_allocate = cw_breakdown_view_size_allocate;
    widget_class->snapshot = cw_breakdown_view_snapshot;
    widget_class->map = cw_breakdown_view_map;
    gtk_widget_class_set_css_name(widget_class, "breakdownview");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    g_signal_new("open", CW_TYPE_BREAKDOWN_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void cw_breakdown_view_init(CwBreakdownView *self)
{
    self->animation =
        adw_timed_animation_new(GTK_WIDGET(self), 0, 1, MILLISECONDS,
                                adw_callback_animation_target_new(on_progress, self, NULL));
    adw_timed_animation_set_easing(ADW_TIMED_ANIMATION(self->animation), ADW_EASE_IN_OUT_CUBIC);
    cw_follow_theme(GTK_WIDGET(self));
}
