/* Evaluating every position of a family, on all cores. */
#pragma once

#include "cw-game.h"
#include "cw-hetyei.h"

typedef enum {
    CW_CENSUS_TREES,
    CW_CENSUS_STRINGS,
    CW_CENSUS_STIRLING, /* the permutations of (1,1) … (n,n) */
    CW_CENSUS_HETYEI,
} CwCensusFamily;

static inline gboolean cw_census_has_trees(CwCensusFamily family)
{
    return family == CW_CENSUS_TREES || family == CW_CENSUS_STRINGS;
}

/* Whether a family can be played by these rules. */
static inline gboolean cw_census_has_rules(CwCensusFamily family, CwRules rules)
{
    return cw_census_has_trees(family) ||
           (rules.set == &cw_clockwise && !(rules.misere && family == CW_CENSUS_HETYEI));
}

typedef struct {
    CwCensusFamily family;
    CwRules rules;
    guint size;
    gboolean up_to;    /* every size from 0 to `size` */
    guint colours;     /* for trees and strings: bit 1 << colour for each colour allowed */
    CwHetyeiRule rule; /* for Hetyei's game */
    CwGame *wanted;    /* a value whose positions are to be listed, or NULL */

    double budget; /* for each position, as for cw_store_set_budget(); 0 is the usual */

    /* Called on the caller's thread a few times a second, if not NULL. */
    void (*progress)(guint64 done, guint64 total);
} CwCensusPlan;

typedef struct {
    guint64 positions, values; /* under misère play there are no values */
    guint64 outcomes[CW_OUTCOME_UNKNOWN];
    GPtrArray *matches; /* of CwTree, in an order that does not depend on the threads */
} CwCensus;

/* Runs a census. NULL on error; a size past the limits is refused before any work. */
CwCensus *cw_census_run(const CwCensusPlan *plan, GError **error);
void cw_census_free(CwCensus *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CwCensus, cw_census_free)
