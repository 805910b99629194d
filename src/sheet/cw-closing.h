/* What follows the last question on paper: the definitions that the questions need, and the hints.
 */
#pragma once

#include "cw-entry.h"

/* Whether the question of an entry needs a definition. */
gboolean cw_closing_defines(const CwEntry *entry);

/* Each adds an entry to an array of entries, unless it would be empty. */
void cw_closing_add_definitions(GPtrArray *entries);
void cw_closing_add_hints(GPtrArray *entries);
