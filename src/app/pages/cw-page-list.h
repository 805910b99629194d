/* The sidebar with the pages of a document. It is out of sight while there is only one. */
#pragma once

#include "cw-command.h"
#include "cw-view.h"

#define CW_TYPE_PAGE_LIST (cw_page_list_get_type())
G_DECLARE_FINAL_TYPE(CwPageList, cw_page_list, CW, PAGE_LIST, CwView)

/* The selected pages, in order, in a new array. The current page is always among them. `first` and
 * `last` get the indices of the ends, and may be NULL. */
GPtrArray *cw_page_list_get_selected(CwPageList *self, guint *first, guint *last);

/* The command that opens the menu of the selected pages. */
void cw_page_list_show_menu(const CwCall *call);
