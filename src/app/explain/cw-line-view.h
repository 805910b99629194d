/* The equation of pictures of one line of an explanation, wrapped to the width of the widget. Each
 * picture is a button, and the parts move out of the whole when the widget appears.
 *
 * Its signal "open" has a pointer to the CwLink of the picture that was clicked. */
#pragma once

#include "cw-equation.h"
#include <gtk/gtk.h>

#define CW_TYPE_LINE_VIEW (cw_line_view_get_type())
G_DECLARE_FINAL_TYPE(CwLineView, cw_line_view, CW, LINE_VIEW, GtkWidget)

void cw_line_view_set(CwLineView *self, CwLine *line, CwLineLook look, double magnification);

/* Appends the TeX of all names and values that the line shows. */
void cw_line_append_text(const CwLine *line, GString *text);
