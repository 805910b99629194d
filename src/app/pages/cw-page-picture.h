/* The picture of the current page, where the canvases do not show it: an equation, the bijection,
 * or what a question gives while they hold the reader's attempt. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PAGE_PICTURE (cw_page_picture_get_type())
G_DECLARE_FINAL_TYPE(CwPagePicture, cw_page_picture, CW, PAGE_PICTURE, CwView)
