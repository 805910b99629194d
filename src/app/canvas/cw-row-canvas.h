/* The rows of dominoes, end to end in one strip that scrolls. */
#pragma once

#include "cw-canvas.h"
#include "cw-keypad.h"

#define CW_TYPE_ROW_CANVAS (cw_row_canvas_get_type())
G_DECLARE_FINAL_TYPE(CwRowCanvas, cw_row_canvas, CW, ROW_CANVAS, CwCanvas)

/* The canvas opens and closes it. */
void cw_row_canvas_set_keypad(CwRowCanvas *self, CwKeypad *keypad);

/* In pixels. It belongs to the canvas. */
GtkAdjustment *cw_row_canvas_get_adjustment(CwRowCanvas *self);
