/* Shares the height of a page between its first child, the words, and its last, all that is under
 * them. The words get what they need, but no more than a part of it if what is under them expands.
 * While the stage view between the two is visible, cw-stage-layout.h places all three. */
#pragma once

#include <gtk/gtk.h>

#define CW_TYPE_PAGE_FRAME (cw_page_frame_get_type())
G_DECLARE_FINAL_TYPE(CwPageFrame, cw_page_frame, CW, PAGE_FRAME, GtkWidget)
