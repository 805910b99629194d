/* Turns the pages of a long list, so that only the rows in view are ever built. It hides while all
 * fit on one page, and emits "turned". */
#pragma once

#include "cw-desktop.h"

#define CW_TYPE_PAGER (cw_pager_get_type())
G_DECLARE_FINAL_TYPE(CwPager, cw_pager, CW, PAGER, GtkBox)

/* Returns the index of the first row on the current page. */
guint cw_pager_update(CwPager *self, guint total, guint per_page);

/* From the next update on, the page is the one with this row. */
void cw_pager_reveal(CwPager *self, guint index);
