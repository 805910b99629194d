#include "cw-page-view.h"

#include "cw-math-label.h"
#include "cw-page-editor.h"
#include "cw-tex.h"
#include "cw-text-scale.h"
#include "cw-title.h"
#include <math.h>

/* Of the column of words, at a magnification of 1. Longer lines are hard to read. */
#define WIDTH 780
#define PRESENTED_WIDTH 1100

/* A longer title is cut short, since it does not scroll. */
#define MAX_TITLE_CHARACTERS 120

/* Scrolling goes by this much of what is in sight, and counts only from so many pixels. */
#define SCROLLED_SHARE 0.8
#define LEAST_SCROLL 8

struct _CwPageView {
    CwView parent_instance;
    AdwClamp *column;
    GtkWidget *reading, *write_button, *prose_room, *editor;
    CwMathLabel *page_title, *prose;
    GtkScrolledWindow *scroller;
    guint id; /* of the record that is shown */
};

G_DEFINE_FINAL_TYPE(CwPageView, cw_page_view, CW_TYPE_VIEW)

char *cw_page_abridge(const char *tex, guint most)
{
    g_autofree char *plain = cw_tex_to_plain(tex);

    if ((gsize)g_utf8_strlen(plain, -1) <= most)
        return g_strdup(tex);

    g_autofree char *start = g_strchomp(g_utf8_substring(plain, 0, (int)most - 1));
    g_autofree char *abridged = g_strconcat(start, "…", NULL);

    return cw_tex_quote(abridged);
}

int cw_page_view_get_column(CwPageView *self)
{
    return (int)((cw_view_state(CW_VIEW(self))->presenting ? PRESENTED_WIDTH : WIDTH) *
                 cw_view_magnification(CW_VIEW(self)));
}

static void cw_page_view_update(CwView *view, G_GNUC_UNUSED CwChanges changes)
{
    CwPageView *self = CW_PAGE_VIEW(view);
    const CwViewState *state = cw_view_state(view);
    const CwRecord *record = cw_page_get_record(state->page);
    gboolean is_typed = state->writing && state->mode == CW_MODE_DRAW;
    gboolean is_read = !is_typed && (state->presenting || cw_page_is_for_reading(state->page));
    gboolean is_whole =
        is_read && (state->presenting ? !state->explaining : state->mode == CW_MODE_DRAW);
    g_autofree char *tex = is_read ? cw_title_to_tex(record->title) : NULL;
    g_autofree char *title = tex ? cw_page_abridge(tex, MAX_TITLE_CHARACTERS) : NULL;
    int width = cw_page_view_get_column(self);

    gtk_widget_set_visible(GTK_WIDGET(self), is_typed || is_whole || title);
    gtk_widget_set_visible(self->reading, is_read);
    gtk_widget_set_visible(self->write_button, is_whole && !state->presenting);
    gtk_widget_set_hexpand(self->write_button, !title);
    gtk_widget_set_visible(self->prose_room, is_whole && record->body->prose);
    cw_widget_set_class(GTK_WIDGET(self), "aside", !is_typed && !is_whole);
    g_object_set(self->column, "maximum-size", width, "tightening-threshold", width, NULL);
    cw_math_label_set(self->page_title, title);
    cw_math_label_set_prose(self->prose, is_whole ? record->body->prose : NULL);
    if (record->id != self->id)
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    self->id = record->id;
}

gboolean cw_page_view_scroll(CwPageView *self, int direction)
{
    g_return_val_if_fail(CW_IS_PAGE_VIEW(self), FALSE);

    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(self->scroller);
    double before = gtk_adjustment_get_value(adjustment);

    if (!gtk_widget_get_mapped(GTK_WIDGET(self->scroller)))
        return FALSE;
    gtk_adjustment_set_value(adjustment, before + direction * SCROLLED_SHARE *
                                                      gtk_adjustment_get_page_size(adjustment));
    return fabs(gtk_adjustment_get_value(adjustment) - before) >= LEAST_SCROLL;
}

static GtkSizeRequestMode get_room_mode(G_GNUC_UNUSED GtkWidget *room)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A scrolled window does not ask how tall its child is at a width, so the room around it does. */
static void measure_room(GtkWidget *room, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline)
{
    GtkWidget *scroller = gtk_widget_get_first_child(room);

    gtk_widget_measure(scroller, orientation, -1, minimum, natural, NULL, NULL);
    if (orientation == GTK_ORIENTATION_VERTICAL)
        gtk_widget_measure(gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(scroller)),
                           orientation, for_size, NULL, natural, NULL, NULL);
    *natural = MAX(*natural, *minimum);
    *minimum_baseline = *natural_baseline = -1;
}

static void allocate_room(GtkWidget *room, int width, int height, int baseline)
{
    gtk_widget_allocate(gtk_widget_get_first_child(room), width, height, baseline, NULL);
}

static gboolean cw_page_view_grab_focus(GtkWidget *widget)
{
    CwPageView *self = CW_PAGE_VIEW(widget);

    if (gtk_widget_get_visible(self->editor))
        return gtk_widget_grab_focus(self->editor);
    return gtk_widget_get_visible(self->prose_room) &&
           gtk_widget_grab_focus(GTK_WIDGET(self->scroller));
}

static void cw_page_view_class_init(CwPageViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    CW_ENSURE_TYPES(CW_TYPE_MATH_LABEL, CW_TYPE_PAGE_EDITOR);
    CW_VIEW_CLASS(klass)->update = cw_page_view_update;
    CW_VIEW_CLASS(klass)->interests = CW_CHANGED_POSITION | CW_CHANGED_WORDS | CW_CHANGED_STATE;
    CW_VIEW_CLASS(klass)->eager = TRUE;
    widget_class->grab_focus = cw_page_view_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class, CW_RESOURCE("page-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, CwPageView, column);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, reading);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, write_button);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, prose_room);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, editor);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, page_title);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, prose);
    gtk_widget_class_bind_template_child(widget_class, CwPageView, scroller);
}

static void cw_page_view_init(CwPageView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_layout_manager(
        self->prose_room, gtk_custom_layout_new(get_room_mode, measure_room, allocate_room));
    cw_text_scale_follow(G_CALLBACK(cw_view_refresh), self);
}
