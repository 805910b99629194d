/* The line that says what the game is, until the user dismisses it for good. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_INTRO (cw_intro_get_type())
G_DECLARE_FINAL_TYPE(CwIntro, cw_intro, CW, INTRO, CwView)
