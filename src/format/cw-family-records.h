/* The members of a family as the records of a file. */
#pragma once

#include "cw-family.h"

/* A new array with a record for each member, under its title. An error names the member. */
GPtrArray *cw_family_read(const CwFamily *self, CwReadOptions options, GPtrArray *notes,
                          GError **error);
