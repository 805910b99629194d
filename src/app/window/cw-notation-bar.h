/* The rules and the position as text, and under it one line: a mistake, a hint, or whose turn it
 * is. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_NOTATION_BAR (cw_notation_bar_get_type())
G_DECLARE_FINAL_TYPE(CwNotationBar, cw_notation_bar, CW, NOTATION_BAR, CwView)

/* The name of the drawing, shown at the end of that line. */
void cw_notation_bar_set_title(CwNotationBar *self, const char *title);

/* Says how the text of the position was read, if that was in doubt. A note on a list stays under
 * the entry, with a button that offers to read the text otherwise, until the position changes. */
void cw_notation_bar_show_notes(CwNotationBar *self, const GPtrArray *notes, GBytes *text);

/* The text that the button offers to read, or NULL. */
GBytes *cw_notation_bar_get_list(CwNotationBar *self);
