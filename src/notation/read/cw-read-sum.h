/* One position on one line. */
#pragma once

#include "cw-position.h"
#include "cw-read-rules.h"

/* A sum of components, to the end of the scanner's text. It may stand in a sentence, after a name
 * and "=" and before a full stop or a comma. */
CwPosition *cw_read_sum(CwScanner *scanner, CwReadOptions options, GError **error);

/* Whether cw_read_sum() can read the text, under rules that allow graphs. */
gboolean cw_is_sum(CwScanner scanner);
