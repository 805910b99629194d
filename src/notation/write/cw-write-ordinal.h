/* A value as a short ordinal sum, where its braces would be long. */
#pragma once

#include "cw-names.h"

typedef struct {
    CwGame *base, *top;
} CwShortSum;

/* All NULL if no such sum is found, or the value is short already. It leaves few steps in the store
 * of the value, so call it last. */
CwShortSum cw_find_short_sum(CwGame *value);
/* A new string such as "*3 : 3", without dollars; NULL for no sum. */
char *cw_write_short_sum(CwShortSum sum, CwSyntax syntax);
