/* The title and the prose of the current page as fields, while it is being written. Each key goes
 * to the page at once, and a run of typing in one field is one step to undo. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PAGE_EDITOR (cw_page_editor_get_type())
G_DECLARE_FINAL_TYPE(CwPageEditor, cw_page_editor, CW, PAGE_EDITOR, CwView)
