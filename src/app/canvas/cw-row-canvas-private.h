/* The inside of the row canvas, shared by its view and its input. */
#pragma once

#include "cw-row-canvas.h"

struct _CwRowCanvas {
    CwCanvas parent_instance;
    GtkAdjustment *adjustment;
    GArray *starts; /* the x of each row, and then that of the end */
    guint current;  /* the component, as last shown */

    gboolean right_half; /* which spot of the selected domino is being edited */
    CwTarget clicked;    /* the spot that another click would change */
    CwTarget edited;     /* the spot of the current gesture */
    guint gesture;
    gint64 edited_time;
    gboolean typing;
    double wheel;
    CwKeypad *keypad;
};

static inline double cw_row_canvas_left_of(const CwRowCanvas *self, CwPlace place)
{
    return g_array_index(self->starts, double, place.component) +
           (place.edge - 1.0) * CW_DOMINO_PITCH;
}

/* The number that a domino dragged to `x` would get. */
guint cw_row_canvas_number_at(CwRowCanvas *self, guint component, double x);

/* The first later domino whose smaller spot is lower; edge 0 if there is none, or no domino. */
CwPlace cw_row_canvas_awaited(CwRowCanvas *self, CwPlace domino);

/* cw-row-input.c. The keypad is offered for the spot that the user has picked here, if any. */
void cw_row_canvas_offer_keypad(CwRowCanvas *self);
void cw_row_input_class_init(CwCanvasClass *klass);
void cw_row_input_init(CwRowCanvas *self);
