/* The widget that holds the views of the page, as its "child". While the window is presenting, it
 * takes clicks, shows a page number that is being typed, and has buttons that stand in for a
 * clicker. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PRESENTER (cw_presenter_get_type())
G_DECLARE_FINAL_TYPE(CwPresenter, cw_presenter, CW, PRESENTER, CwView)

/* The stage at which this talk last showed a page; 0 if it has not shown it. */
guint cw_presenter_recall_stage(CwPresenter *self, CwPage *page);
