/* The rules for what a window shows, hides and allows. Only the view state calls them. */
#pragma once

#include "cw-view-state.h"

/* Sets all that follows from the page and from what the user has chosen. `before` is a copy of the
 * state from before those changed. */
void cw_view_state_derive(CwViewState *self, const CwViewState *before);
