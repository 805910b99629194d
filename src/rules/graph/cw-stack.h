/* Ordinal sums that are positions: each term stands on the top of the one before it. */
#pragma once

#include "cw-position.h"

/* The position terms[0] : (terms[1] : …), for terms under the same rules and within the limit on
 * edges together. If no position is that game move for move, the result is NULL, the error says
 * why, and *culprit is the index of the term at fault. */
CwPosition *cw_position_stack(CwPosition *const *terms, guint count, guint *culprit,
                              GError **error);
