/* The Explain view: the open lines of the page's explanation, and the buttons that walk them. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_EXPLAIN_VIEW (cw_explain_view_get_type())
G_DECLARE_FINAL_TYPE(CwExplainView, cw_explain_view, CW, EXPLAIN_VIEW, CwView)

/* While the side panel is out of sight, the reason for the current line is shown under that line.
 */
void cw_explain_view_show_reason(CwExplainView *self, gboolean shows);
