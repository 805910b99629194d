/* The part of Explain that shows why the current component's row is its tree. While the side panel
 * is out of sight, its card is shown under the first picture. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_BIJECTION_VIEW (cw_bijection_view_get_type())
G_DECLARE_FINAL_TYPE(CwBijectionView, cw_bijection_view, CW, BIJECTION_VIEW, CwView)

/* Plays the animation, as the view does by itself when it appears or turns to another row. */
void cw_bijection_view_play(CwBijectionView *self);

/* Scrolls on by a share of its height. Returns FALSE if its end is in sight already. */
gboolean cw_bijection_view_read_on(CwBijectionView *self, double share);
