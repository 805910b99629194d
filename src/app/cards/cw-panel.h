/* The side panel: a column of cards, each of which shows itself when it has something to say. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PANEL (cw_panel_get_type())
G_DECLARE_FINAL_TYPE(CwPanel, cw_panel, CW, PANEL, CwView)
