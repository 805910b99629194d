/* The screen during a presentation: it is filled, kept awake, and black while it is blank. The
 * widget is that black, and lies over all else in its window. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_SCREEN (cw_screen_get_type())
G_DECLARE_FINAL_TYPE(CwScreen, cw_screen, CW, SCREEN, CwView)
