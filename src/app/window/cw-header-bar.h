/* The header bar. In a narrow window it has fewer buttons, and icons in place of words. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_HEADER_BAR (cw_header_bar_get_type())
G_DECLARE_FINAL_TYPE(CwHeaderBar, cw_header_bar, CW, HEADER_BAR, CwView)

/* Whether a window of this width counts as narrow. Long words and large text make it so sooner, or
 * the bar would keep it from ever shrinking that far. */
gboolean cw_header_bar_is_cramped(CwHeaderBar *self, int width);
