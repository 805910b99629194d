/* The canvas on which trees and graphs are drawn and played. */
#pragma once

#include "cw-canvas.h"

/* In a low window: the most pixels that the value over the drawing takes, right of the tools. */
#define CW_FOLDED_VALUE_WIDTH 236.0

#define CW_TYPE_DRAWING_CANVAS (cw_drawing_canvas_get_type())
G_DECLARE_FINAL_TYPE(CwDrawingCanvas, cw_drawing_canvas, CW, DRAWING_CANVAS, CwCanvas)

/* Lays the drawing out afresh, and fits it to the widget. */
void cw_drawing_canvas_fit(CwDrawingCanvas *self);

/* Zooms about the selection or, if that is out of view, the middle of the widget. */
void cw_drawing_canvas_zoom(CwDrawingCanvas *self, double factor);

/* Lets two scrollbars move the view. Each shows only while the drawing reaches out of it. */
void cw_drawing_canvas_set_scrollbars(CwDrawingCanvas *self, GtkScrollbar *across,
                                      GtkScrollbar *up);

gboolean cw_drawing_canvas_is_moving(CwDrawingCanvas *self);
