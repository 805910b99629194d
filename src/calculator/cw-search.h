/* A search: the positions of a census for which a condition holds, with G for each in turn. */
#pragma once

#include "cw-census.h"
#include "cw-expression.h"

/* Runs a census for a condition, which is read with the definitions of `scope`. NULL on error. */
CwCensus *cw_search(CwCensusPlan plan, CwScanner condition, const CwScope *scope, GError **error);

/* Moves past the start of a search as the calculator takes it, such as "first BR trees 6 where",
 * and puts that into a plan. FALSE if none comes next. */
gboolean cw_search_accept_plan(CwScanner *scanner, CwCensusPlan *plan);

/* A new sentence on the positions that a search left undecided or, if not `undecided`, on those for
 * which the condition has no meaning. NULL if there are none. */
char *cw_search_note(const CwCensus *census, CwCensusFamily family, gboolean undecided);
/* A new string: a position of a census, in the notation that suits its family. */
char *cw_search_write(const CwTree *tree, CwCensusFamily family);
