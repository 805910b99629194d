/* The Explain view: the open lines of the page's explanation, or the bijection in their place, and
 * the buttons that walk them. While the side panel is out of sight, the reason for the current line
 * is shown under that line.
 */
#pragma once

#include "cw-view.h"

#define CW_TYPE_EXPLAIN_VIEW (cw_explain_view_get_type())
G_DECLARE_FINAL_TYPE(CwExplainView, cw_explain_view, CW, EXPLAIN_VIEW, CwView)

/* Scrolls on through a reason under its line or, after the last domino, through the rest of the
 * bijection. Returns FALSE if its end is in sight already. */
gboolean cw_explain_view_read_on(CwExplainView *self);
