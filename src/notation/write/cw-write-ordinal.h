/* A value as a short ordinal sum, where its braces would be long. */
#pragma once

#include "cw-names.h"

typedef struct {
    CwGame *base, *top;
} CwShortSum;

/* All NULL if no such sum is found in so many steps, or the value is short already. It leaves no
 * more steps than those in the store of the value, so call it last. */
CwShortSum cw_find_short_sum(CwGame *value, guint steps);
/* A new string such as "*3 : 3", without dollars; NULL for no sum. */
char *cw_write_short_sum(CwShortSum sum, CwSyntax syntax);
