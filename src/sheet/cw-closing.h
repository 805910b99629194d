/* What follows the last question on paper: the definitions that the questions need, the hints, and
 * the head of the workings. */
#pragma once

#include "cw-entry.h"

/* Whether the question of an entry needs a definition. */
gboolean cw_closing_defines(const CwEntry *entry);

/* Each adds an entry to an array of entries, unless it would be empty. */
void cw_closing_add_definitions(GPtrArray *entries);
void cw_closing_add_hints(GPtrArray *entries);

/* Adds the entry that heads the workings of a key, and names their letters. */
void cw_closing_start_workings(GPtrArray *entries);
