/* A row of dominoes saved from a spreadsheet: two columns, and one domino a line. */
#pragma once

#include "cw-read.h"

/* Whether the text is meant as such a table, even if a wrong one. */
gboolean cw_is_table(CwScanner scanner);

/* `title`, if not NULL, gets the line above the table and its header, or NULL. */
CwPosition *cw_read_table(CwScanner scanner, char **title, GError **error);
