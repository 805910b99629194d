/* A table with a line for each edge of a graph: from, to, colour. */
#pragma once

#include "cw-position.h"
#include "cw-scanner.h"

gboolean cw_is_edge_table(CwScanner text);

/* For a text that is one. */
CwPosition *cw_read_edge_table(CwScanner text, CwRules rules, char **title, GError **error);
