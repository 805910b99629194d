/* The words of the current page, above its picture: its title and its prose or, while they are
 * being written, the editor. Over a bare position it is out of sight, but in front of a class. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PAGE_VIEW (cw_page_view_get_type())
G_DECLARE_FINAL_TYPE(CwPageView, cw_page_view, CW, PAGE_VIEW, CwView)

/* The width of the column of words with its margins, where there is room for it. */
int cw_page_view_get_column(CwPageView *self);

/* Shows what follows (+1) or comes before (−1) in prose that is too long for its room. FALSE if
 * there is no more that way. */
gboolean cw_page_view_scroll(CwPageView *self, int direction);

/* A copy of some TeX or, if it shows more than so many characters, its start without formulas. */
char *cw_page_abridge(const char *tex, guint most);
