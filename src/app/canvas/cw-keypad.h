/* Ten digits, which set the selected spot, or add dominoes to the end of a row spot by spot. It is
 * visible only while it does either. It never takes the focus, so the row canvas hands it the keys.
 */
#pragma once

#include "cw-view.h"

#define CW_TYPE_KEYPAD (cw_keypad_get_type())
G_DECLARE_FINAL_TYPE(CwKeypad, cw_keypad, CW, KEYPAD, CwView)

/* The spot that a digit sets while no domino is being added; edge 0 for none. */
void cw_keypad_set_spot(CwKeypad *self, CwTarget spot);

/* Dominoes go to the current component. */
void cw_keypad_start_adding(CwKeypad *self);
void cw_keypad_stop_adding(CwKeypad *self);
gboolean cw_keypad_is_adding(CwKeypad *self);

/* While adding: a digit is a spot, or within brackets part of one. FALSE if the key means nothing
 * here. */
gboolean cw_keypad_type(CwKeypad *self, guint key);

/* Whether a spot is within the limit. If not, the user is told. */
gboolean cw_check_spot(CwPage *page, gint64 spot);

/* Edits one half of a domino, as part of a gesture or, with 0, alone. */
void cw_set_spot(CwPage *page, CwTarget spot, guint32 value, guint gesture);
