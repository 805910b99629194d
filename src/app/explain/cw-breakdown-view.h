/* The equation of pictures of one breakdown of an explanation, wrapped to the width of the widget.
 * Each picture is a button, and the parts move out of the whole when the widget appears.
 *
 * Its signal "open" has a pointer to the CwLink of the picture that was clicked. */
#pragma once

#include "cw-breakdown-content.h"
#include <gtk/gtk.h>

#define CW_TYPE_BREAKDOWN_VIEW (cw_breakdown_view_get_type())
G_DECLARE_FINAL_TYPE(CwBreakdownView, cw_breakdown_view, CW, BREAKDOWN_VIEW, GtkWidget)

/* In a low window the pictures are lower, which leaves room for sentences under them. */
void cw_breakdown_view_set(CwBreakdownView *self, CwBreakdown *breakdown, CwBreakdownLook look,
                           double magnification, gboolean is_low);

/* Appends the TeX of all names and values that the breakdown shows. */
void cw_breakdown_append_text(const CwBreakdown *breakdown, GString *text);
