/* The rows of dominoes, end to end in one strip that scrolls. */
#pragma once

#include "cw-canvas.h"

#define CW_TYPE_ROW_CANVAS (cw_row_canvas_get_type())
G_DECLARE_FINAL_TYPE(CwRowCanvas, cw_row_canvas, CW, ROW_CANVAS, CwCanvas)

/* In pixels. It belongs to the canvas. */
GtkAdjustment *cw_row_canvas_get_adjustment(CwRowCanvas *self);
