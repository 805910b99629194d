/* One page in the sidebar: its thumbnail, its number and its title. */
#pragma once

#include "cw-page.h"

#include <gtk/gtk.h>

#define CW_TYPE_PAGE_ROW (cw_page_row_get_type())
G_DECLARE_FINAL_TYPE(CwPageRow, cw_page_row, CW, PAGE_ROW, GtkBox)

/* Follows a page, or none, that is at an index of its document. */
void cw_page_row_set(CwPageRow *self, CwPage *page, guint index);

guint cw_page_row_get_index(CwPageRow *self);
