/* One picture of the bijection, laid out for the width of the widget. Each domino is a button.
 *
 * The signal "chosen" has the index of a domino that was clicked, or whose edge was. */
#pragma once

#include "cw-draw-bijection.h"
#include <gtk/gtk.h>

#define CW_TYPE_BIJECTION_AREA (cw_bijection_area_get_type())
G_DECLARE_FINAL_TYPE(CwBijectionArea, cw_bijection_area, CW, BIJECTION_AREA, GtkWidget)

typedef struct {
    CwBijectionWay way;
    guint selected; /* a domino, or 0 */
    int height;     /* in pixels, that a tree shrinks to */
    double magnification;
} CwBijectionLook;

/* `row` must not be empty. */
void cw_bijection_area_set(CwBijectionArea *self, CwTree *row, CwBijectionLook look);

/* Plays the animation from the row to the tree, which a change of the selection cuts short. */
#define CW_BIJECTION_MILLISECONDS 2600
void cw_bijection_area_play(CwBijectionArea *self);

/* Once the buttons are laid out, that of the selected domino takes the focus from any widget that
 * holds this one. */
void cw_bijection_area_take_focus(CwBijectionArea *self);

/* Where a target of the picture is in the widget; FALSE if it is not shown. */
gboolean cw_bijection_area_locate(CwBijectionArea *self, CwTarget target, CwPoint *point);
