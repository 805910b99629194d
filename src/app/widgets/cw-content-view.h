/* Content, laid out afresh for the room that the widget is given, and centred there. */
#pragma once

#include "cw-content.h"
#include "cw-widget.h"

#define CW_TYPE_CONTENT_VIEW (cw_content_view_get_type())
G_DECLARE_FINAL_TYPE(CwContentView, cw_content_view, CW, CONTENT_VIEW, GtkWidget)

/* NULL shows nothing. */
void cw_content_view_set(CwContentView *self, CwContent *content);

/* Content grows to fill its room, up to a magnification of `most`. It wraps rather than shrink
 * below `usual`, at which the widget asks for its height. */
void cw_content_view_set_magnification(CwContentView *self, double usual, double most);
