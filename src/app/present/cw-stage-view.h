/* What a class has been told of the current page, beyond its words and its picture: the question,
 * and the hints or the answer as far as the stage has them. What is yet to come keeps its room.
 *
 * For a bare position, a game or a "what if", it is a verdict on the position shown. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_STAGE_VIEW (cw_stage_view_get_type())
G_DECLARE_FINAL_TYPE(CwStageView, cw_stage_view, CW, STAGE_VIEW, CwView)

/* The height that holds any stage of the page. With less, the view scrolls to the latest. */
int cw_stage_view_measure(CwStageView *self, int width);
