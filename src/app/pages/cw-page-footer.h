/* "3 of 32", Back and Next, under the pages of a document that is there to be read. */
#pragma once

#include "cw-view.h"

#define CW_TYPE_PAGE_FOOTER (cw_page_footer_get_type())
G_DECLARE_FINAL_TYPE(CwPageFooter, cw_page_footer, CW, PAGE_FOOTER, CwView)

/* The name of the file with its mark of unsaved changes, or NULL. */
void cw_page_footer_set_file_name(CwPageFooter *self, const char *name);
