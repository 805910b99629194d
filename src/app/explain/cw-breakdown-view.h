/* The equation of pictures of one breakdown of an explanation, wrapped to the width of the widget.
 * Each picture is a button, and the parts move out of the whole when the widget appears.
 *
 * Its signal "open" has a pointer to the CwLink of the picture that was clicked. */
#pragma once

#include "cw-breakdown-content.h"
#include <gtk/gtk.h>

#define CW_TYPE_BREAKDOWN_VIEW (cw_breakdown_view_get_type())
G_DECLARE_FINAL_TYPE(CwBreakdownView, cw_breakdown_view, CW, BREAKDOWN_VIEW, GtkWidget)

typedef struct {
    double magnification;
    gboolean is_low; /* the pictures are lower, which leaves room for sentences under them */
    int most_height; /* in pixels, to which the equation shrinks as far as it can; 0 for any */
} CwBreakdownRoom;

void cw_breakdown_view_set(CwBreakdownView *self, CwBreakdown *breakdown, CwBreakdownLook look,
                           CwBreakdownRoom room);

/* Appends the TeX of all names and values that the breakdown shows. */
void cw_breakdown_append_text(const CwBreakdown *breakdown, GString *text);
