/* The group "edit": an action for each edit in cw-editor.h, made at the current page's selection.
 */
#pragma once

#include "cw-document.h"

GSimpleActionGroup *cw_edit_actions_new(CwDocument *document);
