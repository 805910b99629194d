/* The line under the notation: whose turn it is, a mistake, a note or a hint, and then a title. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_MESSAGE_LINE (cw_message_line_get_type())
G_DECLARE_FINAL_TYPE(CwMessageLine, cw_message_line, CW, MESSAGE_LINE, CwView)

/* The name of the drawing, or NULL. */
void cw_message_line_set_title(CwMessageLine *self, const char *title);

/* What is wrong with the text in the entry, or NULL. */
void cw_message_line_set_mistake(CwMessageLine *self, const GError *error);

/* Shows a button that offers to read a text as a list of edges, until the position changes. NULL
 * withdraws it. */
void cw_message_line_offer_list(CwMessageLine *self, GBytes *text);
GBytes *cw_message_line_get_list(CwMessageLine *self);

/* Says how the text of the position was read, if that was in doubt. A note on a list stays in the
 * line, with that offer. */
void cw_message_line_show_notes(CwMessageLine *self, const GPtrArray *notes, GBytes *text);
