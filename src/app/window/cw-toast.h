/* Shows each notice of the document for a few seconds, or until the position changes or its
 * question is answered.
 *
 * Not an AdwToast: that would cover the dominoes, and libadwaita 1.2 uses freed memory if one is
 * dismissed while it slides in. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_TOAST (cw_toast_get_type())
G_DECLARE_FINAL_TYPE(CwToast, cw_toast, CW, TOAST, CwView)

/* `message` is plain text. */
void cw_toast_show(CwToast *self, const char *message);
