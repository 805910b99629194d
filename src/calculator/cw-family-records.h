/* The members of a family as the records of a file. */
#pragma once

#include "cw-cases.h"

/* A new array with a record for each member, under its title. An error names the member. */
GPtrArray *cw_family_read(const CwFamilyPlan *plan, CwCaseTally *tally, GError **error);
