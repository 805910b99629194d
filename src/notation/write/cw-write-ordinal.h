/* A value as a short ordinal sum, where its braces would be long. */
#pragma once

#include "cw-names.h"

/* A new string such as "*3 : 3", without dollars; NULL if no such form is found, or the value is
 * short already. It leaves few steps in the store of the value, so call it last. */
char *cw_write_as_ordinal_sum(CwGame *value, CwSyntax syntax);
