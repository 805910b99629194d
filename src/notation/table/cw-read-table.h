/* A row of dominoes as a table: a line for each domino, or a row for each side. */
#pragma once

#include "cw-position.h"
#include "cw-scanner.h"

/* Whether the text is meant as such a table, even if a wrong one. */
gboolean cw_is_table(CwScanner scanner);

/* `title`, if not NULL, gets the line above the table and its header, or NULL. */
CwPosition *cw_read_table(CwScanner scanner, CwRules rules, char **title, GError **error);
