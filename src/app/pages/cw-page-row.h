/* One page in the sidebar: its thumbnail, its number and its title. It shows no more of a
 * position than the page itself does. */
#pragma once

#include "cw-view-state.h"

#define CW_TYPE_PAGE_ROW (cw_page_row_get_type())
G_DECLARE_FINAL_TYPE(CwPageRow, cw_page_row, CW, PAGE_ROW, GtkBox)

/* The state says which questions are open. */
GtkWidget *cw_page_row_new(CwViewState *state);

/* Follows a page, or none, that is at an index of its document. */
void cw_page_row_set(CwPageRow *self, CwPage *page, guint index);

/* In a document that mixes rules, a row names even the usual ones. */
void cw_page_row_set_mixed(CwPageRow *self, gboolean is_mixed);

guint cw_page_row_get_index(CwPageRow *self);
