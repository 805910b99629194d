/* A label for the TeX of cw-tex.h, or for prose. It wraps, and its menu copies it as text or as
 * LaTeX. */
#pragma once

#include "cw-widget.h"

#define CW_TYPE_MATH_LABEL (cw_math_label_get_type())
G_DECLARE_FINAL_TYPE(CwMathLabel, cw_math_label, CW, MATH_LABEL, GtkWidget)

/* NULL hides the label. */
void cw_math_label_set(CwMathLabel *self, const char *text);
void cw_math_label_printf(CwMathLabel *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Shows the Markdown of cw-prose.h. NULL hides the label. */
void cw_math_label_set_prose(CwMathLabel *self, const char *markdown);

/* What the label shows, in the TeX of cw-tex.h. */
const char *cw_math_label_get(CwMathLabel *self);

/* Fills a tooltip with the definitions of the symbols in a text that a widget shows. They are those
 * of the page in its window. FALSE if there are none. */
gboolean cw_math_explain_symbols(GtkWidget *widget, const char *text, GtkTooltip *tooltip);

/* Makes a box hold one label for each line, reusing those that it has. `lines` may be NULL. The box
 * should start with one label, or GTK 4.8 may not notice that its text wraps. */
void cw_math_label_fill(GtkBox *box, const GPtrArray *lines);
