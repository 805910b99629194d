/* The rules and the position as text, over the line of messages. */
#pragma once

#include "cw-message-line.h"

#define CW_TYPE_NOTATION_BAR (cw_notation_bar_get_type())
G_DECLARE_FINAL_TYPE(CwNotationBar, cw_notation_bar, CW, NOTATION_BAR, CwView)

CwMessageLine *cw_notation_bar_get_line(CwNotationBar *self);
