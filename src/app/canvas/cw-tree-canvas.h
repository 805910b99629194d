/* The trees on their ground. */
#pragma once

#include "cw-canvas.h"

#define CW_TYPE_TREE_CANVAS (cw_tree_canvas_get_type())
G_DECLARE_FINAL_TYPE(CwTreeCanvas, cw_tree_canvas, CW, TREE_CANVAS, CwCanvas)

/* Fits the drawing to the widget, and keeps it so until the user pans or zooms. */
void cw_tree_canvas_fit(CwTreeCanvas *self);

/* About the middle of the widget. */
void cw_tree_canvas_zoom(CwTreeCanvas *self, double factor);

/* Lets two scrollbars move the view. Each shows only while the drawing reaches out of it. */
void cw_tree_canvas_set_scrollbars(CwTreeCanvas *self, GtkScrollbar *across, GtkScrollbar *up);

gboolean cw_tree_canvas_is_moving(CwTreeCanvas *self);
