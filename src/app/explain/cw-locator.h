/* The whole position, beside the lines of Explain once there are several. The edges that the
 * current line is about are lit. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_LOCATOR (cw_locator_get_type())
G_DECLARE_FINAL_TYPE(CwLocator, cw_locator, CW, LOCATOR, CwView)
