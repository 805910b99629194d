/* The "edit" actions: every command that changes the selected edge, domino or component. Menus and
 * keys reach them by name. */
#pragma once

#include "cw-page.h"
#include <gio/gio.h>

/* A new group, whose actions are enabled only while they apply. */
GSimpleActionGroup *cw_edit_actions_new(CwPage *page);
