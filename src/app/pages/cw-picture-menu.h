/* The author's choice of what the current page shows: its position in some forms, an equation, or
 * no picture. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PICTURE_MENU (cw_picture_menu_get_type())
G_DECLARE_FINAL_TYPE(CwPictureMenu, cw_picture_menu, CW, PICTURE_MENU, CwView)

/* A new record of the equation that a page starts with in place of a position, under its rules. */
CwRecord *cw_picture_menu_new_equation(const CwPosition *position);
