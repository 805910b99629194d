#include "cw-content-view.h"

#include "cw-fit.h"
#include "cw-scene-view.h"
#include "cw-settings.h"
#include <math.h>

#define MARGIN 2
#define UNWRAPPED 1e5 /* a width that nothing needs */
#define SHRINKING 0.88
#define MAX_TRIES 5

/* At a magnification of 1: the most height that is asked for, and that of a picture in an equation
 * that has to wrap. */
#define MOST_HEIGHT 220
#define PICTURE_HEIGHT 160

struct _CwContentView {
    GtkWidget parent_instance;
    CwContent *content;
    double usual, most;
    CwSizedFigure *figure; /* NULL until it is drawn */
    CwRoom room;           /* that the figure was made for */
    CwThemedPainter themed;
};

G_DEFINE_FINAL_TYPE(CwContentView, cw_content_view, GTK_TYPE_WIDGET)

static CwSizedFigure *lay_out(CwContentView *self, double width, double magnification)
{
    CwRoom room = {.width = width, .picture_height = width < UNWRAPPED ? PICTURE_HEIGHT : 0};

    return cw_fit_screen(self->content, cw_themed_painter_get(&self->themed), room, magnification);
}

/* By how much a figure can grow in a room. */
static double find_slack(const CwSizedFigure *figure, CwRoom room)
{
    return fmin(room.width / fmax(cw_sized_figure_width(figure), 1),
                room.height / fmax(cw_sized_figure_height(figure), 1));
}

/* One line is best. Otherwise the layout wins that can be shown the largest. */
static CwSizedFigure *fit(CwContentView *self, CwRoom room)
{
    CwSizedFigure *best = lay_out(self, UNWRAPPED, 1);
    double reached = fmin(find_slack(best, room), self->most);

    best->points *= reached;
    for (guint tries = 0; tries < MAX_TRIES; tries++) {
        double magnification = self->usual * pow(SHRINKING, tries);

        if (reached >= SHRINKING * magnification)
            break;

        g_autoptr(CwSizedFigure) wrapped = lay_out(self, room.width, magnification);
        double slack = fmin(find_slack(wrapped, room), 1);

        if (slack * magnification > reached) {
            reached = slack * magnification;
            wrapped->points *= slack;
            cw_sized_figure_free(best);
            best = g_steal_pointer(&wrapped);
        }
    }
    return best;
}

static void cw_content_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    CwContentView *self = CW_CONTENT_VIEW(widget);
    CwRoom room = {.width = gtk_widget_get_width(widget) - 2 * MARGIN,
                   .height = gtk_widget_get_height(widget) - 2 * MARGIN};

    if (!self->content || room.width < 1 || room.height < 1)
        return;
    if (room.width != self->room.width || room.height != self->room.height)
        g_clear_pointer(&self->figure, cw_sized_figure_free);
    self->room = room;
    self->figure = self->figure ? self->figure : fit(self, room);

    CwRect box = self->figure->box;
    double zoom = self->figure->points;
    CwPoint origin = {round(MARGIN + (room.width - zoom * (box.left + box.right)) / 2),
                      round(MARGIN + (room.height - zoom * (box.top + box.bottom)) / 2)};

    cw_themed_painter_paint(&self->themed, widget, snapshot, self->figure->scene,
                            (CwCamera){.origin = origin, .zoom = zoom});
}

static GtkSizeRequestMode cw_content_view_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void cw_content_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                    int *minimum, int *natural, int *minimum_baseline,
                                    int *natural_baseline)
{
    CwContentView *self = CW_CONTENT_VIEW(widget);

    *minimum = *natural = 0;
    *minimum_baseline = *natural_baseline = -1;
    if (orientation == GTK_ORIENTATION_HORIZONTAL || !self->content)
        return;

    g_autoptr(CwSizedFigure) figure =
        lay_out(self, for_size > 2 * MARGIN ? for_size - 2 * MARGIN : UNWRAPPED, self->usual);

    *natural =
        (int)ceil(fmin(cw_sized_figure_height(figure), MOST_HEIGHT * self->usual)) + 2 * MARGIN;
}

static void cw_content_view_finalize(GObject *object)
{
    CwContentView *self = CW_CONTENT_VIEW(object);

    g_clear_pointer(&self->figure, cw_sized_figure_free);
    g_clear_pointer(&self->content, cw_content_unref);
    g_clear_pointer(&self->themed.painter, cw_painter_free);
    G_OBJECT_CLASS(cw_content_view_parent_class)->finalize(object);
}

static void cw_content_view_class_init(CwContentViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = cw_content_view_finalize;
    widget_class->get_request_mode = cw_content_view_get_request_mode;
    widget_class->measure = cw_content_view_measure;
    widget_class->snapshot = cw_content_view_snapshot;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void cw_content_view_init(CwContentView *self)
{
    self->usual = self->most = 1;
    cw_follow_theme(GTK_WIDGET(self));
}

static void start_again(CwContentView *self)
{
    g_clear_pointer(&self->figure, cw_sized_figure_free);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void cw_content_view_set(CwContentView *self, CwContent *content)
{
    g_return_if_fail(CW_IS_CONTENT_VIEW(self));

    if (content == self->content)
        return;
    start_again(self);
    g_clear_pointer(&self->content, cw_content_unref);
    self->content = content && cw_content_count(content) > 0 ? cw_content_ref(content) : NULL;
}

void cw_content_view_set_magnification(CwContentView *self, double usual, double most)
{
    g_return_if_fail(CW_IS_CONTENT_VIEW(self));

    if (usual != self->usual || most != self->most)
        start_again(self);
    self->usual = usual;
    self->most = most;
}
