/* The view for drawing and playing: the drawing with its tools, over the strip of dominoes. */
#pragma once

#include "cw-drawing-canvas.h"

#define CW_TYPE_DRAW_VIEW (cw_draw_view_get_type())
G_DECLARE_FINAL_TYPE(CwDrawView, cw_draw_view, CW, DRAW_VIEW, CwView)

/* Both belong to the view. Its own focus goes to the drawing. */
CwDrawingCanvas *cw_draw_view_get_drawing(CwDrawView *self);
GtkWidget *cw_draw_view_get_row(CwDrawView *self);
