/* The scrollbars over the drawing canvas. They count pixels from the origin of the scene. */
#include "cw-drawing-canvas-private.h"

#include <math.h>

#define MARGIN 80.0

/* The drawing lies from `low` to `high`, and the view from `start` on. */
static void update(GtkScrollbar *bar, double low, double high, double start, double size)
{
    gboolean needed = low < start || high > start + size;

    gtk_widget_set_opacity(GTK_WIDGET(bar), needed ? 1 : 0);
    gtk_widget_set_can_target(GTK_WIDGET(bar), needed);
    if (needed)
        gtk_adjustment_configure(gtk_scrollbar_get_adjustment(bar), start,
                                 fmin(low - MARGIN, start), fmax(high + MARGIN, start + size),
                                 size / 10, size * 0.9, size);
}

void cw_drawing_scrollbars_update(CwDrawingCanvas *self)
{
    CwCamera camera = cw_canvas_camera(CW_CANVAS(self));
    CwRect box = self->layout->bounds;

    if (self->syncing || !self->scrollbars[0])
        return;
    self->syncing = TRUE;
    update(self->scrollbars[GTK_ORIENTATION_HORIZONTAL], box.left * camera.zoom,
           box.right * camera.zoom, -camera.origin.x, gtk_widget_get_width(GTK_WIDGET(self)));
    update(self->scrollbars[GTK_ORIENTATION_VERTICAL], box.top * camera.zoom,
           box.bottom * camera.zoom, -camera.origin.y, gtk_widget_get_height(GTK_WIDGET(self)));
    self->syncing = FALSE;
}

static void on_scrolled(CwDrawingCanvas *self, GtkAdjustment *adjustment)
{
    CwPoint origin = cw_canvas_camera(CW_CANVAS(self)).origin;
    double value = gtk_adjustment_get_value(adjustment);

    if (self->syncing || !self->scrollbars[0])
        return;
    gboolean across =
        adjustment == gtk_scrollbar_get_adjustment(self->scrollbars[GTK_ORIENTATION_HORIZONTAL]);
    self->syncing = TRUE;
    cw_drawing_canvas_pan(CW_CANVAS(self), across ? -value - origin.x : 0,
                          across ? 0 : -value - origin.y);
    self->syncing = FALSE;
}

void cw_drawing_canvas_set_scrollbars(CwDrawingCanvas *self, GtkScrollbar *across, GtkScrollbar *up)
{
    g_return_if_fail(CW_IS_DRAWING_CANVAS(self));

    self->scrollbars[GTK_ORIENTATION_HORIZONTAL] = g_object_ref(across);
    self->scrollbars[GTK_ORIENTATION_VERTICAL] = g_object_ref(up);
    for (guint i = 0; i < 2; i++)
        g_signal_connect_object(gtk_scrollbar_get_adjustment(self->scrollbars[i]), "value-changed",
                                G_CALLBACK(on_scrolled), self, G_CONNECT_SWAPPED);
}

void cw_drawing_scrollbars_dispose(CwDrawingCanvas *self)
{
    g_clear_object(&self->scrollbars[0]);
    g_clear_object(&self->scrollbars[1]);
}
