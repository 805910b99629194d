/* Presenting to a class. The widget holds the views of the page as its "child". While the window is
 * presenting, it fills the screen, and adds the page's title above them, the verdict below, and
 * buttons that stand in for a clicker. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PRESENTER (cw_presenter_get_type())
G_DECLARE_FINAL_TYPE(CwPresenter, cw_presenter, CW, PRESENTER, CwView)
