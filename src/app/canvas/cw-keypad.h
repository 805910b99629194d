/* Adds dominoes to the end of a row, spot by spot: from its buttons, or from what is typed. It
 * never takes the focus, so the row canvas hands it the keys. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_KEYPAD (cw_keypad_get_type())
G_DECLARE_FINAL_TYPE(CwKeypad, cw_keypad, CW, KEYPAD, CwView)

/* Shows it, for the current component. */
void cw_keypad_open(CwKeypad *self);

/* A digit is a spot, or within brackets part of one. FALSE if the key means nothing here. */
gboolean cw_keypad_type(CwKeypad *self, guint key);

/* Whether a spot is within the limit. If not, the user is told. */
gboolean cw_check_spot(CwPage *page, gint64 spot);
